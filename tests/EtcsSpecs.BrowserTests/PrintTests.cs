using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PuppeteerSharp.Media;

namespace EtcsSpecs.BrowserTests;

internal sealed partial class PrintTests : Tab
{
    // A4 less the margins of the style sheet: 178 mm by 263 mm at 96 pixels an inch.
    private const int TextWidth = 672;
    private const int TextHeight = 994;

    [Test]
    public async Task A_protocol_fits_A4_paper_with_each_step_of_a_card_on_one_sheet(
        [Values("pl", "en")] string language,
        [Values("protocols", "blank")] string kind,
        [Values("esc-pl-05-l2", "utk")] string document)
    {
        await GoAsync($"{language}/{kind}/{document}.html");
        var sheets = Sheet().Matches(Encoding.Latin1.GetString(await Page.PdfDataAsync(new() { PreferCSSPageSize = true })));
        sheets.Count.ShouldBeInRange(20, 90);
        sheets.ShouldAllBe(sheet =>
            Math.Abs(Millimetres(sheet.Groups[1]) - 210) < 1 && Math.Abs(Millimetres(sheet.Groups[2]) - 297) < 1);

        await Page.EmulateMediaTypeAsync(MediaType.Print);
        await Page.SetViewportAsync(new() { Width = TextWidth, Height = TextHeight });
        (await VisibleAsync("header, footer, .screen")).ShouldBeEmpty();
        (await VisibleAsync("table.signatures tbody th")).Length.ShouldBe(3);
        var spilled = await Page.EvaluateExpressionAsync<string[]>("""
            [...document.querySelectorAll('html, td, th, dd')].filter(e => e.scrollWidth > e.clientWidth + 1)
              .concat([...document.querySelectorAll('.record > tbody')].filter(e => e.offsetHeight > innerHeight))
              .map(e => e.textContent.slice(0, 80))
            """);
        spilled.ShouldBeEmpty();
    }

    [Test]
    public async Task A_card_page_fits_the_width_of_the_paper()
    {
        await Page.EmulateMediaTypeAsync(MediaType.Print);
        await Page.SetViewportAsync(new() { Width = TextWidth, Height = TextHeight });
        await GoAsync("pl/cards/esc-pl-05-l2/3.10.2.html");

        (await Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth")).ShouldBeLessThanOrEqualTo(TextWidth);
    }

    private static double Millimetres(Group points) => double.Parse(points.Value, CultureInfo.InvariantCulture) / 72 * 25.4;

    [GeneratedRegex(@"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]")]
    private static partial Regex Sheet();
}
