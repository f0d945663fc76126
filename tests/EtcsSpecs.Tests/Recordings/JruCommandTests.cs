using System.Text;
using System.Text.Json;
using AngleSharp.Html.Parser;
using EtcsSpecs.Tests.Support;
using MiniExcelLibs;

namespace EtcsSpecs.Tests.Recordings;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class JruCommandTests : IDisposable
{
    private const string Mapping = """
        columns: { date: Dzień, time: Czas, NID_MESSAGE: Typ, V_TRAIN: V, level: Poziom, M_MODE: Tryb, NID_LRBG: LRBG,
                   variables: Zmienne, data: Dane, text: Tekst }
        constants: { M_VERSION: "2.0", NID_ENGINE: 4711, Q_DIRLRBG: 1, Q_DLRBG: 0, L_DOUBTOVER: 17, L_DOUBTUNDER: 19 }
        words: { NID_MESSAGE: { Nadzór: 20 }, V_RELEASE: { brak: 1023 } }
        utc-offset-hours: 2
        """;

    private const string Limits = "M_SDMTYPE=2, M_SDMSUPSTAT=1, V_PERM=120, V_SBI=126, V_TARGET=0, D_TARGET=850, V_RELEASE=brak";

    private static readonly string[] Records = [Worked.Monitoring, Worked.ToRbc, Worked.Text];

    private static readonly string[][] Table =
    [
        ["Dzień", "Czas", "Typ", "V", "Poziom", "Tryb", "LRBG", "D Lrbg", "Zmienne", "Dane", "Tekst"],
        ["31.03.2026", "10:15:02,35", "Nadzór", "123", "2", "OS", "426/352", "1234", Limits, "", ""],
        ["31.03.2026", "10:15:02,35", "10", "122,8", "L2", "1", "6979936", "1234", "NID_C=426, NID_RBC=7", "9B02800000FA000499C0",
            ""],
        ["31.03.2026", "10:15:02,35", "18", "123", "2.0", "os", "426/352", "1234", "", "", "Stój"],
    ];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Test]
    public void Records_are_listed_with_their_meanings()
    {
        var result = Tool.Run("jru", Stream([.. Records, Worked.Symbols]));

        result.Status.ShouldBe(0);
        result.Out.ShouldContain("20 speed monitoring: M_SDMTYPE TSM; M_SDMSUPSTAT indication; V_PERM 120 km/h; V_SBI 126 km/h");
        result.Out.ShouldContain("10 to the RBC: NID_C 426; NID_RBC 7; message 155 (Initiation of a communication session)");
        result.Out.ShouldContain("18 start of a plain text: \"Stój\"");
        result.Out.ShouldContain("21 DMI symbols: LE04, MO07, ST03, LX01");
    }

    [Test]
    public void The_full_listing_has_the_variables_of_the_message() =>
        Tool.Run("jru", Stream(Records), "--full").Out.ShouldMatch(@"T_TRAIN +1000  10 s");

    [TestCase("--kind", "1", 3)]
    [TestCase("--kind", "radio,18", 2)]
    [TestCase("--from", "08:15:03", 2)]
    [TestCase("--to", "2026-03-31 08:15:03.35", 5)]
    [TestCase("--from", "2026-04-01 00:00", 0)]
    public void A_filter_chooses_records(string option, string value, int count)
    {
        var file = Stream([.. Records, Convert.ToHexString(Worked.GeneralAt(0, 1, 2))]);

        Objects(Tool.Run("jru", file, "--json", option, value)).Count.ShouldBe(count);
    }

    [TestCase("--kind", "45")]
    [TestCase("--from", "noon")]
    [TestCase("--page", "run.jru")]
    [TestCase("--lang", "pl")]
    public void A_bad_option_is_refused(string option, string value)
    {
        var result = Tool.Run("jru", Stream(Records), option, value);

        result.Status.ShouldBe(2);
        result.Error.ShouldStartWith(option);
    }

    [TestCase("")]
    [TestCase("--full")]
    [TestCase("--json")]
    [TestCase("--page")]
    public void The_driver_is_named_only_when_asked_for(string option)
    {
        var page = folder.Write("run.html", "");
        string[] line =
            ["jru", Stream(Records), .. option == "" ? [] : new[] { option }, .. option == "--page" ? [page] : (string[])[]];

        (Tool.Run(line).Out + File.ReadAllText(page)).ShouldNotContain("KOWALSKI");
        (Tool.Run([.. line, "--show-driver"]).Out + File.ReadAllText(page)).ShouldContain("KOWALSKI 77");
    }

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    public void Hexadecimal_reads_as_the_stream_does(string encoding)
    {
        var spaced = string.Join(' ', Worked.ToRbc.Chunk(2).Select(pair => $"0x{pair[0]}{pair[1]}"));
        var text = $"\uFEFF# engine 4711\r\n{Worked.Monitoring.ToLowerInvariant()}\r\n\r\n{spaced}\r\n{Worked.Text}";

        ShouldReadAsTheStream(folder.Write("run.txt", Encoding.GetEncoding(encoding).GetBytes(text)));
    }

    [Test]
    public void A_bad_line_is_named_and_the_rest_is_read()
    {
        var result = Tool.Run("jru", folder.Write("run.txt", $"{Worked.General}\n{Worked.Text[..^1]}\n{Worked.Text[..^2]}\n"));

        result.Out.ShouldContain("DEFECT at line 2: this is no record: these are not whole bytes");
        result.Out.ShouldContain("DEFECT at line 3: record 18 is damaged: L_MESSAGE says 44 bytes, but there are 43");
    }

    [Test]
    public void A_CSV_table_reads_as_the_stream_does() =>
        ShouldReadAsTheStream(Csv(Table), "--columns", folder.Write("map.yaml", Mapping));

    [Test]
    public void A_workbook_reads_as_the_stream_does()
    {
        var rows = Table[1..].Select(row => Table[0].Zip(row).ToDictionary(cell => cell.First, object (cell) => cell.Second));
        MiniExcel.SaveAs(folder.PathOf("run.xlsx"), rows.ToList());

        ShouldReadAsTheStream(folder.PathOf("run.xlsx"), "--columns", folder.Write("map.yaml", Mapping));
    }

    [Test]
    public void A_column_may_hold_the_whole_record() => ShouldReadAsTheStream(
        Csv([["No", "Raw"], .. Records.Select(hex => new[] { "1", hex })]), "--columns",
        folder.Write("map.yaml", "columns: { record: Raw }"));

    [TestCase("Nadzór", "Other", 1, "line 3: this is no record: NID_MESSAGE: \"Other\" is not a coded value")]
    [TestCase("V_SBI=126, ", "", 1, "line 3: this is no record: record 20 lacks V_SBI")]
    [TestCase("31.03.2026;10:15:02,35;18", "01/02/2026;10:15:02,35;18", 1, "line 5: this is no record: time:")]
    [TestCase("Stój", "Стой", 1, "line 5: this is no record: text: a record holds only characters of ISO 8859-1")]
    [TestCase("Tryb", "Mode", 2, "no column \"Tryb\"")]
    public void A_table_that_does_not_fit_its_mapping_says_where(string right, string wrong, int status, string message)
    {
        var file = folder.Write("run.csv", File.ReadAllText(Csv(Table)).Replace(right, wrong, StringComparison.Ordinal));

        var result = Tool.Run("jru", file, "--columns", folder.Write("map.yaml", Mapping));

        result.Status.ShouldBe(status);
        (result.Out + result.Error).ShouldContain(message);
    }

    [Test]
    public void The_page_has_the_defects_the_chart_the_messages_and_the_DMI()
    {
        var path = folder.PathOf("pages/run.html");

        Tool.Run("jru", Stream([Worked.Symbols, .. Records, "0104"]), "--page", path, "--lang", "pl").Status.ShouldBe(1);

        var page = new HtmlParser().ParseDocument(File.ReadAllText(path));
        page.QuerySelector("#defects").ShouldNotBeNull().TextContent.ShouldStartWith("Bajt 192: plik urywa się");
        page.QuerySelector(".chart .train").ShouldNotBeNull().GetAttribute("d").ShouldStartWith("M50 ");
        var panels = page.QuerySelectorAll("#at-96 button")
            .Select(button => page.GetElementById(button.GetAttribute("popovertarget") ?? "")?.TextContent).ToList();
        panels[0].ShouldNotBeNull().ShouldContain("NID_ENGINE");
        panels[1].ShouldNotBeNull().ShouldContain("08:15:02");
    }

    private static List<Dictionary<string, JsonElement>> Objects(ToolResult result) =>
    [
        .. result.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(line).ShouldNotBeNull()),
    ];

    private void ShouldReadAsTheStream(params string[] arguments)
    {
        Content(Tool.Run(["jru", "--json", .. arguments])).ShouldBe(Content(Tool.Run("jru", "--json", Stream(Records))));

        static List<string> Content(ToolResult result) =>
            [.. Objects(result).Select(each => string.Join(' ', each.Skip(1))), $"{result.Status} {result.Error}"];
    }

    private string Stream(string[] records) => folder.Write("run.jru", Convert.FromHexString(string.Concat(records)));

    private string Csv(string[][] rows) =>
        folder.Write("run.csv", "Export of engine 4711\n" + string.Join('\n', rows.Select(row => string.Join(';', row))));
}
