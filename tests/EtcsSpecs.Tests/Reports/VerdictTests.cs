using System.Xml.Linq;

namespace EtcsSpecs.Tests.Reports;

/// <summary>No report may show as passed what has not passed.</summary>
internal sealed class VerdictTests : SiteWorkspace
{
    [Test]
    public void A_card_that_did_not_run_is_not_run_in_every_report()
    {
        Run().Status.ShouldBe(0);

        (Shown("toy/1"), Shown("toy/2")).ShouldBe(("passed", "not run"));
        Page("en/index.html").Texts(".documents .badge").ShouldBe(["incomplete"]);
        Page("pl/cards/toy/2.html").Texts(".badge").ShouldBe(["niewykonane"]);
        Page("en/protocols/toy.html").Texts("#card-toy_2 .mark").ShouldBe(["not run", "not run"]);
        Page("en/protocols/toy.html").Texts(".overview .mark").ShouldBe(["OK", "not run"]);
        Text("out/coverage.csv").ShouldContain("card;toy/2;toy/2;;Pomiar;Measuring;0;not-run;");
        Text("out/coverage.md").ShouldContain("| toy/2 | not run |");
        Cases().Select(each => each.Elements().FirstOrDefault()?.Name.LocalName).ShouldBe([null, null, null, null, "skipped"]);
    }

    [Test]
    public void A_card_of_which_a_row_was_left_out_is_incomplete()
    {
        Run("--tags", "@variant:slow").Status.ShouldBe(0);

        Shown("toy/1").ShouldBe("incomplete");
        Page("pl/cards/toy/1.html").One(".warning").TextContent.ShouldContain("Nie wykonano: szybko.");
        Page("en/protocols/toy.html").Texts(".mark").ShouldNotContain("OK");
    }

    [Test]
    public void A_failure_stands_at_its_step_and_later_steps_are_not_run()
    {
        ExpectWrongMode("SR");
        Run("--lang", "en").Status.ShouldBe(1);

        var run = Page("en/cards/toy/1.html").One("#s1-r1");
        run.Texts(".steps .badge").ShouldBe(["passed", "failed", "not run", "not run"]);
        run.Texts("#s1-r1-1 .line.failed").ShouldBe(["the toy is in mode OS"]);
        run.One("#s1-r1-1 .problem").TextContent.ShouldStartWith("expected OS, but saw SR");
        run.One("#s1-r1-1 svg").GetAttribute("aria-label").ShouldBe("DMI L1/SR");
        run.QuerySelectorAll("#s1-r1-2 svg").ShouldBeEmpty();
        var record = Page("en/protocols/toy.html").One("#card-toy_1");
        record.Texts(".mark").ShouldBe(["OK", "failed", "not run", "not run"]);
        record.One(".conclusions").TextContent.ShouldContain("Run 2 (At 30 km/h): toy/1, step 1: expected OS, but saw SR");
    }

    [Test]
    public void The_run_that_failed_is_the_one_shown_first()
    {
        Edit("w/snapshots/toy/1-s1-r2.verified.txt", "train 30", "train 31");
        Run();

        Page("en/cards/toy/1.html").One(".run.first").Id.ShouldBe("s1-r2");
    }

    [Test]
    public void A_failure_in_one_language_is_on_the_page_of_the_other_too()
    {
        Edit(EnglishPath, "Then the toy is in mode FS", "Then the toy is in mode OS");
        RunUnchecked();

        var run = Page("pl/cards/toy/1.html").One("#s1-r1");
        run.One("#s1-r1-2 .badge").TextContent.ShouldBe("niezaliczone");
        run.One("#s1-r1-2 .problem").TextContent.ShouldContain("expected OS");
        run.One(".note").TextContent.ShouldContain("po angielsku");
    }

    [Test]
    public void A_step_that_the_scenario_leaves_out_has_its_row()
    {
        EditAlone(EnglishPath, "* step 2: running", "");
        RunUnchecked();

        Page("en/cards/toy/1.html").Texts("#s1-r1-2 :is(.badge, .problem)")
            .ShouldBe(["inconclusive", "the scenario leaves out this step of the card"]);
    }

    [TestCase("doubt", "inconclusive", "failure")]
    [TestCase("absence", "not run", "skipped")]
    [TestCase("assertion", "failed", "failure")]
    [TestCase("bad-input", "error", "error")]
    public void Each_verdict_has_its_word_and_its_JUnit_element(string ending, string word, string element)
    {
        EditAlone(EnglishPath, "Then the toy is in mode FS", $"Then the toy ends with {ending}");
        Run("--lang", "en");

        Shown("toy/1").ShouldBe(word);
        Cases().Take(2).ShouldAllBe(each => each.Elements().Single().Name == element);
        var counter = element == "skipped" ? element : element + "s";
        XElement.Parse(Text("out/junit.xml")).Element("testsuite")?.Attribute(counter)?.Value.ShouldBe("2");
    }

    [Test]
    public void A_JUnit_case_has_its_document_as_its_package_and_the_time_that_it_took()
    {
        Edit("w/cards.yaml", "id: 2,", "id: 2.5.1,");
        Run();

        Cases().Select(each => (string?)each.Attribute("classname")).Distinct().ShouldBe(["toy.1", "toy.2_5_1"]);
        var took = Results().Scenarios.Select(each => (each.Finished - each.Started).TotalSeconds).Append(0).ToList();
        Cases().Select(each => (double?)each.Attribute("time") ?? -1).ShouldBe(took, tolerance: 0.001);
        ((double?)XElement.Parse(Text("out/junit.xml")).Attribute("time") ?? -1).ShouldBe(took.Sum(), tolerance: 0.001);
    }

    [Test]
    public void The_blank_protocol_holds_the_steps_and_no_result()
    {
        Run();

        var blank = Page("pl/blank/toy.html").One("article");
        blank.Texts("#card-toy_1 td > b").ShouldBe(
            ["Warianty:", "Warunki wstępne:", "Ruszanie", "Jazda", "Warunki końcowe:", "Komentarz:", "Wnioski:"]);
        blank.Texts("#card-toy_1 .state b").ShouldBe(["1", "SB", "karta nie podaje", "1", "FS", "karta nie podaje"]);
        blank.Texts(".choice").ShouldBe(["wolno", "szybko"]);
        blank.QuerySelectorAll(".mark, .badge").ShouldBeEmpty();
        blank.TextContent.ShouldNotMatch(@"\d{4}-\d\d-\d\d");
    }

    [Test]
    public void The_protocol_says_where_tests_belong_and_gets_another_number_for_other_results()
    {
        Edit("w/cards.yaml", "    cards:", "    venue: { pl: Na linii., en: On the line. }\n    cards:");
        Run();
        var passed = Page("en/protocols/toy.html");
        BreakStep2();
        Run();

        passed.Texts("dd").ShouldContain("On the line.");
        passed.One("article .note").TextContent.ShouldContain("no ESC statement");
        passed.Texts("dd")[0].ShouldMatch(@"^TOY/\d{4}-\d\d-\d\d/[0-9A-F]{8}$");
        Page("en/protocols/toy.html").Texts("dd")[0][^8..].ShouldNotBe(passed.Texts("dd")[0][^8..]);
    }

    private IEnumerable<XElement> Cases() => XElement.Parse(Text("out/junit.xml")).Descendants("testcase");
}
