using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using EtcsSpecs.Reports;
using EtcsSpecs.Reports.Site;

namespace EtcsSpecs.Tests.Reports;

internal sealed partial class SiteTests : SiteWorkspace
{
    private const string Findings = """
        findings:
          - id: F1
            kind: srs
            cards: { toy/1: [2], toy/2: [1] }
            clauses: [4.6.2.5, 9.9]
            card-says: { pl: Karta mówi., en: The card says. }
            against: { pl: SRS przeczy., en: The SRS denies. }
            we-run: { pl: Jedziemy., en: We run. }
        """;

    [Test]
    public void Actions_and_expected_results_stand_in_their_columns_without_keywords()
    {
        Run();

        var page = Page("pl/cards/toy/1.html");
        page.Texts("#s1-r2-2 th").ShouldBe(["2", "Jazda"]);
        page.Texts("#s1-r2-2 .pair td:first-child p")
            .ShouldBe(["zabawka jedzie 40 km/h w trybie FS", "zabawka wyświetla \"W24\""]);
        page.Texts("#s1-r2-2 .pair td:last-child p").ShouldBe(["zabawka jest w trybie FS"]);
        page.Texts(".runs span").ShouldBe(["Z prędkością 2,5 km/h", "Z prędkością 30 km/h"]);
        page.One("main").TextContent.ShouldNotMatch("Kiedy|Wtedy|Zakładając|@");
    }

    [Test]
    public void A_DMI_state_that_recurs_is_drawn_once()
    {
        Run();

        var page = Page("en/cards/toy/1.html");
        string? Drawing(string step) => page.One($"#{step} svg > use").GetAttribute("href");
        Drawing("s1-r1-2").ShouldBe(Drawing("s1-r2-2"));
        Drawing("s1-r1-1").ShouldNotBe(Drawing("s1-r2-1"));
        page.Texts($"{Drawing("s1-r2-1")} text").ShouldContain("30");
    }

    [Test]
    public void Findings_and_clauses_link_both_ways_and_no_link_is_dead()
    {
        Folder.Write("w/findings.yaml", Findings);
        AddTags("@finding:F1 @srs:4.6.2.5");
        Run();

        Html.DeadLinks(Folder.PathOf("out")).ShouldBeEmpty();
        var findings = Page("en/findings.html");
        findings
            .One(".warning")
            .TextContent.ShouldBe("These readings are model-labelled. They are no ruling of UTK, PKP PLK or ERA.");
        findings
            .Texts("#F1 dd")
            .ShouldBe(["toy/1 (step 2); toy/2 (step 1)", "The card says.", "The SRS denies.", "4.6.2/SB-FS, 9.9", "We run."]);
        findings.One("#F1 a[href$='cards/toy/1.html#s1-r1-2']");
        Page("en/cards/toy/1.html").One("#s1-r1-2 a[href$='findings.html#F1']");
        Page("en/cards/toy/1.html").One("#s1-r2 a[href$='coverage.html#srs-4.6.2_SB-FS']");
        Page("en/coverage.html").One("[id='srs-4.6.2_SB-FS'] a[href$='cards/toy/1.html#s1-r2']");
    }

    [Test]
    public void Our_own_scenarios_are_kept_apart_from_the_printed_cards()
    {
        Edit("w/cards.yaml", "variants:", "  - { id: srs, title: { pl: Własne, en: Own }, official: false }\nvariants:");
        Folder.Write("w/en/srs/a.feature", English.Replace("toy/1", "srs/4.6 @srs:4.6.2.1"));
        Run().Status.ShouldBe(0);

        Page("en/index.html").Texts("main > .facts:first-of-type dd")[2..4].ShouldBe(["passed 1\u2003not run 1", "passed 1"]);
        Text("out/coverage.md").ShouldContain("| All printed cards | 1 / 1 / 2 |");
        Text("out/coverage.md").ShouldContain("of chapters 3 to 5 | 1 | 0 |");
        Files("out").Keys.Where(file => file.Contains("srs")).ShouldBe(["en/cards/srs/4.6.html", "pl/cards/srs/4.6.html"]);
        Html.DeadLinks(Folder.PathOf("out")).ShouldBeEmpty();
    }

    [Test]
    public void Text_from_features_and_onboards_stays_text()
    {
        const string Markup = "<script>alert('&amp;')</script>]]>";
        Edit("w/cards.yaml", "en: Setting off", "en: '=1+1; \"<img src=x>\"'");
        EditAlone(EnglishPath, "W24", "<text>");
        Edit(EnglishPath, "| speed |", "| speed | text |");
        Edit(EnglishPath, "| 2.5   |", $"| 2.5 | {Markup}\u0007 |");
        Edit(EnglishPath, "| 30    |", $"| 30 | {Markup}\u0007 |");
        Edit(EnglishPath, "At <speed> km/h", Markup);
        Edit(EnglishPath, "step 2: running", $"step 2: {Markup}");
        Edit(EnglishPath, "@card:toy/1", "@card:toy/1 @srs:\"><img/src=x>");
        Run("--lang", "en").Status.ShouldBe(1);

        foreach (var file in Files("out").Keys.Where(file => file.EndsWith(".html", StringComparison.Ordinal)))
        {
            Page(file).QuerySelectorAll("body script, img").ShouldBeEmpty(file);
        }

        Page("en/cards/toy/1.html").Texts("#s1-r1-2 .cab li").ShouldContain($"“{Markup}\uFFFD”");
        XElement
            .Parse(Text("out/junit.xml"))
            .Descendants("testcase")
            .First()
            .Attribute("name")
            ?.Value.ShouldBe($"[en 1.1] {Markup}");
        Text("out/coverage.csv").ShouldContain(";\"'=1+1; \"\"<img src=x>\"\"\";");
        Text("out/coverage.md").ShouldContain(@"\>\<img/src=x\>");
        Html.DeadLinks(Folder.PathOf("out")).ShouldBeEmpty();
    }

    [TestCase("utk/1.1", "cards/utk/1.1.html")]
    [TestCase("../../x", "cards/~002e./~002e.~002fx.html")]
    [TestCase("próba #1", "cards/pr~00f3ba~0020~00231.html")]
    public void Any_card_id_gives_a_plain_path_within_the_site(string id, string path) => SitePaths.Card(id).ShouldBe(path);

    [Test]
    public void The_reports_are_the_same_for_any_number_of_jobs_and_any_culture()
    {
        Run("--jobs", "1");
        var (results, workspace) = (Results(), EtcsSpecs.Files.Workspace.Of(Folder.PathOf("w")));
        var first = Files("out");
        Run("--jobs", "8");
        var second = Files("out");
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("")
            {
                NumberFormat = { NumberDecimalSeparator = "#", NegativeSign = "~" },
            };
            AllReports.Write(results, [workspace], ReportFolder.Open(Folder.PathOf("other")), 1, CancellationToken.None);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        second.Keys.ShouldBe(first.Keys);
        foreach (var file in first.Keys.Except([ReportFolder.Messages]))
        {
            Date().Replace(second[file], "").ShouldBe(Date().Replace(first[file], ""), file);
        }

        Files("other").Where(file => file.Key[0] != '.').ShouldAllBe(file => file.Value == first[file.Key]);
        Date().IsMatch(first["coverage.md"]).ShouldBeFalse();
    }

    [Test]
    public void The_page_at_the_top_is_English_only_when_no_Polish_feature_ran()
    {
        Run();
        Page("index.html").DocumentElement.GetAttribute("lang").ShouldBe("pl");
        Run("--lang", "en");
        Page("index.html").DocumentElement.GetAttribute("lang").ShouldBe("en");
    }

    [GeneratedRegex(@"\d{4}-\d\d-\d\d([ T]\d\d:\d\d(:\d\d)?)?| time=""[\d.]+""")]
    private static partial Regex Date();
}
