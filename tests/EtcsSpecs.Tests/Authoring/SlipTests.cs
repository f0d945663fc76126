using EtcsSpecs.Cli;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Hosting.Checks;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Authoring;

/// <summary>Whatever <c>check</c> refuses, a run refuses in the same words, under any filter.</summary>
internal sealed class SlipTests : StarterWorkspace
{
    private const string FirstStep = "    Given the test takes place";
    private const string FirstPolishStep = "    Zakładając, że próba odbywa się";
    private const string Scenario = "  Scenario: The entry";
    private const string LastStep = "    And in the whole test no brake is commanded\n";

    [TestCase("given the vehicle has SHP")]
    [TestCase("GIVEN the vehicle has SHP")]
    [TestCase("Gvien the vehicle has SHP")]
    [TestCase("Given: the vehicle has SHP")]
    [TestCase("Giventhe vehicle has SHP")]
    [TestCase("Given\tthe vehicle has SHP")]
    [TestCase("Assuming the vehicle has SHP")]
    [TestCase("the vehicle has SHP")]
    [TestCase("*the vehicle has SHP")]
    [TestCase("- the vehicle has SHP")]
    [TestCase("given the vehicle has SHP.")]
    [TestCase("given the vehicel has SHP")]
    [TestCase("Gvien the number of ETCS radios in the vehicle is <radios>")]
    [TestCase("Zakładając, że pojazd ma SHP")]
    [TestCase("*step 0: before")]
    public void A_first_step_with_a_bad_keyword_is_refused(string step)
    {
        Edit(English, FirstStep, $"    {step}\n{FirstStep}");

        ShouldBeRefused($"{English}:6: ", "is read as description, but looks like a step");
    }

    [TestCase("zakładając, że")]
    [TestCase("Zakladajac, ze")]
    [TestCase("Zakładajac że")]
    [TestCase("Zakłądając, że")]
    [TestCase("Majac")]
    [TestCase("Jesli")]
    [TestCase("i")]
    [TestCase("Given")]
    public void A_first_Polish_step_with_a_bad_keyword_is_refused(string keyword)
    {
        Edit(Polish, FirstPolishStep, $"    {keyword} pociąg jest typu \"freight\"\n{FirstPolishStep}");

        ShouldBeRefused($"{Polish}:7: ", "looks like a step");
    }

    [TestCase("Scenario Lost")]
    [TestCase("scenario: Lost")]
    [TestCase("Scenario : Lost")]
    [TestCase("Scenario 2: Lost")]
    [TestCase("Scenaro: Lost")]
    [TestCase("Scenario outline: Lost")]
    [TestCase("Scenariusz: Lost")]
    [TestCase("Background")]
    [TestCase("Backgroud:")]
    public void A_heading_that_takes_its_steps_into_the_description_is_refused(string heading)
    {
        Edit(English, Scenario, $"  {heading}\n    Then the DMI shows mode TR\n\n{Scenario}");

        ShouldBeRefused($"{English}:5: ", "looks like a heading");
    }

    [TestCase(English, "Scenario:", "Scenario", 5, "looks like a heading")]
    [TestCase(Polish, "Scenariusz:", "scenariusz:", 6, "looks like a heading")]
    [TestCase(Polish, "  Scenariusz:", "  Zalozenia:\n    Mając pociąg jest typu \"freight\"\n  Scenariusz:", 6, "a heading")]
    [TestCase(English, Scenario, "  Then the DMI shows mode TR\n" + Scenario, 5, "looks like a step")]
    [TestCase(English, Scenario, "  Rule: R\n  Case one\n  Then the DMI shows mode TR\n" + Scenario, 7, "looks like a step")]
    [TestCase(English, Scenario, "  Background:\n  given the vehicle has SHP\n" + Scenario, 6, "looks like a step")]
    [TestCase(English, Scenario, "  Background:\n  Scenario Lost\n  Given the vehicle has SHP\n" + Scenario, 6, "a heading")]
    [TestCase(English, Scenario, "  | speed |\n  | 60    |\n" + Scenario, 5, "looks like a table row")]
    [TestCase(English, Scenario, "  variant:slow\n" + Scenario, 5, "looks like a tag")]
    [TestCase(English, FirstStep, "    Examples\n    | a |\n    | 1 |\n" + FirstStep, 6, "looks like a heading")]
    [TestCase(English, LastStep, LastStep + "Examples\n| a |\n| 1 |\n", 28, "not valid Gherkin")]
    [TestCase(English, LastStep, LastStep + "Examples:\nThen the DMI shows mode TR\n| a |\n| 1 |\n", 29, "looks like a step")]
    [TestCase(English, "@card:own/1", "@card:own/2", 1, "no card \"own/2\"")]
    [TestCase(English, "@card:own/1", "@card:own1", 1, "cards.yaml has no card \"own1\"; did you mean \"own/1\"?")]
    [TestCase(English, "@card:own/1", "@card:onw/1", 1, "cards.yaml has no document \"onw\"")]
    [TestCase(English, "@card:own/1", "@card:utk/9.9", 1, "no card \"utk/9.9\"")]
    [TestCase(English, "@card:own/1", "@card: own/1", 1, "not valid Gherkin")]
    [TestCase(English, "@card:own/1", "@card:own/1,", 1, "takes one @card: tag")]
    [TestCase(English, "@card:own/1", "", 5, "has markers but no @card: tag")]
    [TestCase(English, "step 2:", "step 1:", 17, "the marker \"step 1\" is repeated")]
    [TestCase(English, "* step 2:", "* end conditions\n* step 2:", 18, "follows the end conditions")]
    [TestCase(English, "step 2:", "step 2b:", 17, "the markers are [1, 2b, 3], but own/1 has the steps [1, 2, 3]")]
    [TestCase(English, "step 2:", "Step 2:", 17, "unknown step: Step 2")]
    [TestCase(English, "* step 3: passing the balise group", "", 5, "the markers are [1, 2], but")]
    [TestCase(English, LastStep, LastStep + "Then the driver stops the train\n", 28, "is an action, and no check follows")]
    [TestCase(English, LastStep, LastStep + "* the card asks for nothing here\n", 28, "under a marker that has no check")]
    [TestCase(English, Scenario, "  Case one\n  Then the DMI shows mode TR\n  It stops.\n" + Scenario, 6, "like a step")]
    [TestCase(English, "route from signal \"A\"", "route from signal \"Z\"", 18, "no signal \"Z\"")]
    [TestCase(English, "for 10 s", "for 12 s", 20, "calls")]
    [TestCase("lines/DEMO.yaml", "signal: K", "signal: Q", 26, "Q")]
    public void A_slip_is_refused_at_its_line(string file, string from, string to, int line, string cause)
    {
        Edit(file, from, to);

        ShouldBeRefused(FormattableString.Invariant($"{file}:{line}"), cause);
    }

    [TestCase("@Card:own/1")]
    [TestCase("@CARD:own/1")]
    [TestCase("@karta:own/1")]
    [TestCase("@card=own/1")]
    [TestCase("@card-own/1")]
    [TestCase("@cardown/1")]
    [TestCase("@cards:own/1")]
    [TestCase("@crad:own/1")]
    [TestCase("@card-id:own/1")]
    [TestCase("@own/1")]
    public void A_card_tag_that_is_nearly_right_is_refused(string tag)
    {
        Edit(English, "@card:own/1", tag);

        ShouldBeRefused($"{English}:1: ", $"the tag {tag} would be ignored; write @card:own/1");
    }

    [TestCase("@Variant:slow", "@variant:slow")]
    [TestCase("@wariant:slow", "@variant:slow")]
    [TestCase("@varient:two-radios", "@variant:two-radios")]
    [TestCase("@finding=B1", "@finding:B1")]
    [TestCase("@findings:F01", "@finding:F01")]
    [TestCase("@SRS:3.8.1", "@srs:3.8.1")]
    [TestCase("@srs3.8.1", "@srs:3.8.1")]
    [TestCase("@srs:", "@srs:")]
    public void Another_tag_that_is_nearly_ours_is_refused(string tag, string meant)
    {
        Edit(English, Scenario, $"  {tag}\n{Scenario}");

        ShouldBeRefused($"{English}:5: ", $"write {meant}");
    }

    [Test]
    public void Tags_of_the_users_own_are_free()
    {
        Edit(English, Scenario, $"""
            @smoke @yard:north @car:3 @hard @cardinal @card-reader @cards @see:utk/1.1 @funding:eu @src:lab @srs-review
            @variants @jira=ETCS-12 @wolne
            {Scenario}
            """);

        ShouldPass();
    }

    [TestCase("When the signal clears, the train learns of it at the balise group.\nThen it goes on.")]
    [TestCase("Given a red signal, the train must stop\nAnd it may go on only later")]
    [TestCase("The signaller waits until\nthe train comes to a stand\nand the DMI shows mode FS\nand then sets the route.")]
    [TestCase("Scenario 4 of the old plan is the source.\nBackground reading: chapter 3.\nRule of thumb: stop short")]
    [TestCase("Scenarios: one for each direction\nExamples: a railcar, a freight train\nStep 2: the card is vague")]
    [TestCase("Background\n\n* the first point\n* the second point\n- the driver opens the desk")]
    [TestCase("| Train | Speed |\n|---|---|\n| railcar | 120 |")]
    [TestCase("Kiedy semafor poda sygnał zezwalający, pociąg rusza.\nI think that ola@example.org wrote it")]
    public void Prose_may_describe_a_feature(string prose)
    {
        Edit(English, Scenario, $"{prose}\n\n{Scenario}");

        ShouldPass();
    }

    [TestCase("The train waits,\n    and the signal clears\n    when the route is set.")]
    [TestCase("The driver opens the desk and waits")]
    [TestCase("when the signal clears, the train goes on.")]
    [TestCase("Scenario 4 of the old plan, run at night")]
    [TestCase("Step 2 is the one that matters\n    Whenever it fails, look at the balise")]
    [TestCase("The train runs at <speed> km/h")]
    public void Prose_may_describe_a_scenario(string prose)
    {
        Edit(English, FirstStep, $"    {prose}\n{FirstStep}");

        ShouldPass();
    }

    [TestCase("Scenario Outline", "Examples:\n| text |\n| x |", "the examples at line 6 have no column \"txet\"; did you mean")]
    [TestCase("Scenario Outline", "Examples:\n| txet |\n| x |\nExamples:\n| text |\n| x |", "the examples at line 9 have no")]
    [TestCase("Scenario", "Examples:\n| text |\n| x |", "no column \"txet\"")]
    [TestCase("Scenario Outline", "", "nothing fills <txet>: the outline has no examples")]
    public void A_placeholder_with_no_column_is_refused(string heading, string examples, string cause)
    {
        WriteTrial(heading, $"Then the DMI does not show the text \"<txet>\"\n{examples}");

        ShouldBeRefused("trial.feature:5: ", cause, everyFilter: false);
    }

    [Test]
    public void Angle_brackets_in_a_plain_scenario_are_text()
    {
        WriteTrial("Scenario", "Then the DMI does not show the text \"<none>\"");

        ShouldPass();
    }

    [Test]
    public void Markers_of_no_card_must_rise_too()
    {
        WriteTrial("Scenario", "* step 10\nThen the DMI shows mode FS\n* step 9\nThen the DMI shows mode FS");

        ShouldBeRefused("trial.feature:5: ", "the markers are [10, 9], which is out of order", everyFilter: false);
    }

    [Test]
    public void A_second_file_for_a_card_is_refused_even_when_only_the_first_is_named()
    {
        Folder.Write("en/own/copy.feature", Text(English));

        ShouldBeRefused("en/own/copy.feature:5: ", "a card has one file in each language");
        Tool.Run("run", Folder.PathOf(English), "--out", Folder.PathOf("reports")).Status.ShouldBe(2);
    }

    [Test]
    public void A_bad_card_tag_is_refused_under_a_filter_whatever_its_file_is_called()
    {
        Folder.Write("elsewhere.feature", Text(English).Replace("@card:own/1", "@card:own/l"));
        File.Delete(Folder.PathOf(English));

        ShouldBeRefused("elsewhere.feature:1: ", "no card \"own/l\"");
    }

    [Test]
    public void A_draft_of_something_else_does_not_stop_the_run_of_one_card()
    {
        Folder.Write("draft.feature", "Feature: Draft\n  Scenario unfinished\n");

        Run("--card", "own/1").Status.ShouldBe(0);
        Run().Status.ShouldBe(2);
    }

    [TestCase("[2, 3]", true)]
    [TestCase("[1, 2]", false)]
    [TestCase("[]", false)]
    public void Only_a_finding_that_lists_the_steps_moved_excuses_their_order(string steps, bool isExcused)
    {
        Edit("cards.yaml", "[1, 2, 3]", "[1, 3, 2]");
        Edit(English, "@card:own/1", "@card:own/1 @finding:B1");
        Edit(Polish, "@card:own/1", "@card:own/1 @finding:B1");
        Folder.Write("findings.yaml", $$"""
            findings:
              - id: B1
                kind: inconsistent
                cards: { own/1: {{steps}} }
                card-says: { pl: a, en: a }
                against: { pl: b, en: b }
                we-run: { pl: c, en: c }
            """);

        if (isExcused)
        {
            ShouldPass();
        }
        else
        {
            ShouldBeRefused($"{English}:17: ", "another order needs a @finding: of your own that lists each step moved");
        }
    }

    [Test]
    public void A_copy_of_a_built_in_card_keeps_its_findings_and_they_excuse_no_order()
    {
        const string Copy = "copy.feature";
        var original = Directory.GetFiles(Repository.PathOf("features/en/esc-pl-05-l2"), "3.10.1-*").Single();
        Folder.Write(Copy, File.ReadAllText(original));
        Check().ShouldBeEmpty();

        // Finding F36 lists both steps, for the number of radios.
        File.Copy(Repository.PathOf("features/findings.yaml"), Folder.PathOf("findings.yaml"));
        File.Copy(Repository.PathOf("features/cards.yaml"), Folder.PathOf("cards.yaml"), overwrite: true);
        Folder.Write(Copy, Text(Copy).Replace("step 8:", "step X:").Replace("step 9:", "step 8:").Replace("step X:", "step 9:"));

        Check(Copy).ShouldNotBeEmpty();
        Check(Copy).ShouldAllBe(problem => problem.Contains("7, 9, 8, 10"));
    }

    [TestCase("mine/7", true)]
    [TestCase("srs/4.6", true)]
    [TestCase("UTK/1.1", false)]
    [TestCase("utk/1.99", false)]
    public void A_workspace_that_lists_no_card_may_make_up_ids_that_are_not_nearly_ours(string id, bool isFree)
    {
        Folder.Write("cards.yaml", "");
        Edit(English, "own/1", id);

        Check(English).Length.ShouldBe(isFree ? 0 : 1);
    }

    [Test]
    public void An_unknown_step_is_an_error_even_after_a_failure()
    {
        WriteTrial("Scenario", "Then the DMI shows mode TR\nAnd the JRU records the general message (V_TRAM = 1)");

        var result = Run();

        result.Status.ShouldBe(2);
        result.Out.ShouldContain("trial.feature:6");
    }

    private void WriteTrial(string heading, string steps) => Folder.Write("trial.feature", $"""
        Feature: Trial
          {heading}: Trial
            Given the test takes place on line "DEMO"
            And train 5310 runs at 60 km/h at km 1.6, in level 1, in mode FS
            {steps}
        """);

    private void ShouldPass()
    {
        Check().ShouldBeEmpty();
        var result = Run();
        result.Status.ShouldBe(0, result.Out + result.Error);
    }

    private void ShouldBeRefused(string place, string cause, bool everyFilter = true)
    {
        var found = Check();
        var problem = found.FirstOrDefault(each => each.Contains(place) && each.Contains(cause, StringComparison.Ordinal));
        problem.ShouldNotBeNull(string.Join('\n', found));

        string[][] filters = [[], ["--card", "own/1"], ["--lang", "pl"], ["--lang", "en"], ["--tags", "@card:own/1"]];
        foreach (var filter in everyFilter ? filters : filters[..1])
        {
            var result = Run(filter);
            var said = (result.Out + result.Error).Replace('\\', '/');
            result.Status.ShouldBe(2, said);
            said.ShouldContain(place.TrimEnd(' ', ':'), Case.Sensitive);
            said.ShouldContain(cause, Case.Sensitive);
        }

        // This is how dotnet test starts.
        Should.Throw<InputException>(() => FileCheck.Of(Program.DefaultSettings, [Folder.Root]).Refuse(_ => false))
            .Message.ShouldContain(cause, Case.Sensitive);
    }
}
