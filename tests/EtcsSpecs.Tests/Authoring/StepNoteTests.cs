using System.Text.Json;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Authoring;

/// <summary>"Also", the rows that a step is for, and its findings, from the feature to the reports.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class StepNoteTests : IDisposable
{
    private const string Rows = """

        Examples:
          | speed | fitted     |
          | 60    | has SHP    |
          | 80    | has no SHP |
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestCase("Then the DMI shows mode TR", "check", "a printed result")]
    [TestCase("Then the DMI shows mode FS\nAnd also the DMI shows mode TR", "added-check", "an added check")]
    [TestCase("When the driver acknowledges mode OS\nThen the DMI shows mode FS", "action", "an action not possible")]
    public void A_failure_says_which_kind_of_step_it_rests_on(string steps, string ground, string words)
    {
        var result = Run(steps);

        result.Status.ShouldBe(1, result.Out);
        result.Out.Contains("(an added check)", StringComparison.Ordinal).ShouldBe(ground == "added-check");
        Scenarios()[0].GetProperty("problems")[0].GetProperty("ground").GetString().ShouldBe(ground);
        Page("cards/own/1").ShouldContain($"Failed on: {words}.");
        Page("protocols/own").ShouldContain($"Failed on: {words}.");
    }

    [Test]
    public void A_step_is_carried_out_in_its_own_rows_and_in_no_other()
    {
        Run("Then the DMI shows mode FS\nAnd [speed: 80] the DMI shows mode TR");
        Verdicts().ShouldBe(["passed", "failed"]);

        Run("Then the DMI shows mode FS\nAnd [speed: 60, 80; fitted: has SHP] the DMI shows mode TR");
        Verdicts().ShouldBe(["failed", "passed"]);

        Run("When [speed: 60] the driver stops the train\nThen the train is at a stand");
        Verdicts().ShouldBe(["passed", "failed"]);
    }

    [Test]
    public void A_row_for_which_a_card_step_has_no_line_does_not_pass()
    {
        Run("Then [speed: 60] the DMI shows mode FS\n* end conditions\nThen the DMI shows mode FS");
        Verdicts().ShouldBe(["passed", "inconclusive"]);
    }

    [TestCase("Then [sped: 60] the DMI shows mode FS", "no column \"sped\"; did you mean \"speed\"?")]
    [TestCase("Then [speed: 70] the DMI shows mode FS", "the column \"speed\" has no value \"70\"")]
    [TestCase("Then [speed:] the DMI shows mode FS", "the column \"speed\" has no value \"\"")]
    [TestCase("Then the DMI shows mode FS\n* [speed: 60] end conditions", "not before a marker")]
    [TestCase("When also the driver stops the train\nThen the train is at a stand", "is no check")]
    [TestCase("Then the DMI shows mode FS [B2]", "there is no tag @finding:B2")]
    public void A_note_that_cannot_be_true_is_refused(string steps, string cause)
    {
        var result = Run(steps);

        result.Status.ShouldBe(2);
        (result.Out + result.Error).ShouldContain(cause);
    }

    [Test]
    public void Twins_must_mark_the_same_checks()
    {
        folder.Write("pl/own/1.feature", """
            @card:own/1 @finding:B1
            Funkcja: 1 Próba
            Szablon scenariusza: Jazda
            Zakładając, że próba odbywa się na linii "L1"
            Oraz pojazd <wyposażenie>
            Oraz pociąg 1 jedzie z prędkością <prędkość> km/h na km 15,4, w poziomie 1, w trybie FS
            * krok 1: jazda
            Wtedy DMI pokazuje tryb FS
            Przykłady:
              | prędkość | wyposażenie |
              | 60       | ma SHP      |
              | 80       | nie ma SHP  |
            """);

        Run("Then also the DMI shows mode FS").Error.ShouldContain("differ in \"also\"");
        Run("Then the DMI shows mode FS").Status.ShouldBe(0);
    }

    [Test]
    public void A_protocol_gives_a_card_once_with_its_interfaces_results_variants_and_findings()
    {
        Run("""
            Then the DMI shows the train speed <speed> km/h [B1]
            And also no brake is commanded
            And [speed: 80] the DMI shows mode FS
            """).Status.ShouldBe(0);

        foreach (var (page, mark) in new[] { (Page("protocols/own"), "passed"), (Page("blank/own"), "open") })
        {
            page.ShouldContain("section 1");
            page.ShouldContain("Level: <b>1</b>");
            page.ShouldContain("Speed: <b>as timetabled</b>");
            page.Split("the DMI shows the train speed").Length.ShouldBe(2);
            page.ShouldMatch(
                $"""<td class="interface">DMI</td><td><p class="line {mark}">the DMI shows the train speed 60 / 80 km/h """
                + """<span class="cited"><a [^>]+>B1</a></span></p>"""
                + $"""<p class="line {mark}"><span class="variant">speed: 80</span> the DMI shows mode FS</p>""");
            page.ShouldContain($"""<td class="interface">TIU</td><td><p class="line {mark} added">also no brake is commanded""");
            page.ShouldContain("We read the speedometer.");
        }

        Page("blank/own").ShouldNotContain("line passed");
    }

    [TestCase("DMI pokazuje prędkość dopuszczalną 100 km/h")]
    [TestCase("DMI pokazuje prędkość maksymalną 100 km/h")]
    [TestCase("hamowanie nagłe jest zwolnione")]
    [TestCase("ponadto hamowanie awaryjne jest zwolnione")]
    [TestCase("JRU nie zapisuje stanu hamowania nagłego")]
    public void A_released_Polish_term_means_the_same_as_the_present_one(string check)
    {
        var feature = folder.Write("terms.feature", $"""
            Funkcja: Słowa
            Scenariusz: Jazda
            Zakładając, że próba odbywa się na linii "L1"
            Oraz liczba radiotelefonów ETCS w pojeździe wynosi 1
            Oraz pociąg 1 jedzie z prędkością 80 km/h na km 15,4, w poziomie 1, w trybie FS
            Kiedy odtąd mowa o pociągu 1
            Wtedy {check}
            """);

        var result = Tool.Run("run", feature, "--out", folder.PathOf("out"));
        result.Status.ShouldBe(0, result.Out + result.Error);
    }

    private ToolResult Run(string steps)
    {
        folder.Write("cards.yaml", """
            documents:
              - id: own
                title: { pl: Próby, en: Trials }
                cards:
                  - id: "1"
                    title: { pl: Próba, en: Trial }
                    steps: [1]
                    start: [L1/FS]
                    start-speed: { pl: rozkładowa, en: as timetabled }
                    end: [L1/FS]
            """);
        folder.Write("findings.yaml", """
            findings:
              - id: B1
                kind: open
                cards: { own/1: [1] }
                card-says: { pl: Prędkość., en: The speed. }
                against: { pl: Która?, en: Which? }
                we-run: { pl: Czytamy prędkościomierz., en: We read the speedometer. }
            """);
        folder.Write("en/own/1.feature", $"""
            @card:own/1 @finding:B1
            Feature: 1 Trial
            Scenario Outline: Running
            Given the test takes place on line "L1"
            And the vehicle <fitted>
            And train 1 runs at <speed> km/h at km 15.4, in level 1, in mode FS
            * step 1: running
            {steps}{Rows}
            """);
        return Tool.Run("run", folder.PathOf(""), "--accept-snapshots", "--out", folder.PathOf("out"));
    }

    private string Page(string name) => File.ReadAllText(folder.PathOf($"out/en/{name}.html"));

    private List<JsonElement> Scenarios() =>
        [.. JsonElement.Parse(File.ReadAllText(folder.PathOf("out/summary.json"))).GetProperty("cards")[0]
            .GetProperty("scenarios").EnumerateArray()];

    private IEnumerable<string?> Verdicts() => Scenarios().Select(scenario => scenario.GetProperty("verdict").GetString());
}
