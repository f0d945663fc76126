using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Authoring;

internal sealed class CheckCommandTests : StarterWorkspace
{
    [TestCase("the test takes place on line \"DEMU\"", "no line \"DEMU\"; did you mean \"DEMO\"?")]
    [TestCase("the train is of type \"railcat\"", "no train \"railcat\"; did you mean \"railcar\"?")]
    [TestCase("the signaller sets the route from signal \"Z\"", "no signal \"Z\"")]
    [TestCase("the driver sounds the horn in front of block signal \"Z\"", "no signal \"Z\"")]
    [TestCase("until the train is 5 m before signal \"Z\", the DMI shows mode FS", "no signal \"Z\"")]
    [TestCase("balise 1 of group \"Z\" is silent", "no balise group \"Z\"")]
    [TestCase("balise group \"Z\" sends packet 66 (NID_TSR = 1)", "no balise group \"Z\"")]
    [TestCase("the JRU records a balise telegram (group \"Z\")", "no balise group \"Z\"")]
    [TestCase("the train passes border \"Z\"", "no border \"Z\"")]
    [TestCase("the transition at border \"Z\" can be acknowledged 5 m ahead", "no border \"Z\"")]
    [TestCase("level crossing \"Z\" is activated", "no level crossing \"Z\"")]
    [TestCase("the train has a session with RBC \"Z\"", "no RBC \"Z\"")]
    [TestCase("RBC \"Z\" sends its neighbour the announcement", "no RBC \"Z\"")]
    [TestCase("the train has no session with the RBC", "Line \"DEMO\" has no RBC")]
    [TestCase("the train passes km 7", "km 7 is not on it")]
    [TestCase("national value V_NVSHUNTT is 5", "did you mean \"V_NVSHUNT\"?")]
    [TestCase("the JRU records the general message (V_TRAM = 1)", "has a variable V_TRAM")]
    public void A_name_that_does_not_exist_is_found_at_its_line(string step, string message)
    {
        var problem = CheckSteps(step).ShouldHaveSingleItem();

        problem.ShouldStartWith("try.feature:4: ");
        problem.ShouldContain(message, Case.Sensitive);
    }

    [Test]
    public void A_group_that_the_scenario_lays_is_known_from_then_on() =>
        CheckSteps(
            "the train passes balise group \"Z\"", "balise group \"Z\" lies at km 2", "the train passes balise group \"Z\"")
            .ShouldHaveSingleItem().ShouldStartWith("try.feature:4: ");

    [Test]
    public void Every_mistake_of_a_scenario_is_found_at_once() =>
        CheckSteps("the drivr stops the train", "the train passes signal \"Z\"", "the DMI shows mode XY", "the train passes km 9")
            .Select(problem => problem.Split(' ')[0])
            .ShouldBe(["try.feature:4:", "try.feature:5:", "try.feature:6:", "try.feature:7:"]);

    [TestCase("the drivr stops the train", "Given the driver stops the train")]
    [TestCase("within 3 s DMI shows level 1 and mode FS", "Then [when] the DMI shows level {level} and mode {mode}")]
    [TestCase("the DMI shows mode FX", "Then [when] the DMI shows mode {mode}; {mode} is one of: FS | OS | SR")]
    [TestCase(
        "the train passes signal A", "Given the train passes {landmark}; {landmark} is, for example: km 12.5 | signal \"A\"")]
    [TestCase(
        "train 7 runs at 80 km/h 500 m before signal \"A\" in level 1 in mode FS",
        "Given train {number} {moves} {place}, in level {level}, in mode {mode}")]
    [TestCase(
        "dyzurny ruchu nastawia przebieg od semafora \"A\"",
        "Zakładając, że dyżurny ruchu nastawia przebieg od semafora {nazwa}")]
    public void An_unknown_step_is_offered_the_nearest_phrase(string step, string offer) =>
        CheckSteps(step).ShouldHaveSingleItem()
            .ShouldContain($"unknown step: {step}; the nearest known: {offer}", Case.Sensitive);

    [Test]
    public void A_step_like_no_phrase_is_offered_none() =>
        CheckSteps("zzzz qqqq xxxx jjjj").ShouldHaveSingleItem().ShouldEndWith("unknown step: zzzz qqqq xxxx jjjj");

    [Test]
    public void Run_offers_the_nearest_phrase_too()
    {
        Edit(Polish, "Kiedy maszynista jedzie z prędkością do", "Kiedy maszynista jedzie z szybkością do");

        Run().Out.ShouldContain("najbliższy znany: Kiedy maszynista jedzie z prędkością do {prędkość jazdy}\n");
    }

    [TestCase(English, "  Scenario: The", "  Scenario: x\n  Given y\n  Scenari: The", English + ":7: this is not valid Gherkin")]
    [TestCase(
        English, "    Given the test takes place on line \"DEMO\"\n", "", English + ":7: no step before this one names the line")]
    [TestCase(English, "@card:own/1", "@card:own/2", English + ":1: no card \"own/2\"")]
    [TestCase("cards.yaml", "id: own", "id: OWN", English + ":1: cards.yaml has no document \"own\"")]
    [TestCase("cards.yaml", "[1, 2, 3]", "[1, 3, 2]", English + ":17: the markers are [1, 2, 3]")]
    [TestCase("cards.yaml", "  - id: own", "\t- id: own", "cards.yaml:9: the line is indented with a tab")]
    [TestCase(English, "Then", "When", English + ":5: the scenario checks nothing")]
    [TestCase(
        "cards.yaml",
        "[1, 2, 3]",
        "[1, 2, 3, 4]",
        English + ":5: the markers are [1, 2, 3], but own/1 has the steps [1, 2, 3, 4]")]
    [TestCase("cards.yaml", "start:", "strat:", "cards.yaml:15: ")]
    [TestCase("lines/DEMO.yaml", "signal: K", "signal: Q", "lines/DEMO.yaml:26: ")]
    [TestCase("trains/railcar.yaml", "radios: 1", "radios: many", "trains/railcar.yaml:21: ")]
    [TestCase("national-values/demo.yaml", "V_NVREL", "V_NVRELL", "national-values/demo.yaml:5: ")]
    [TestCase(
        "measurements/blank-en/campaign.yaml", "format: 1", "format: 1\nlevel: 2", "measurements/blank-en/campaign.yaml:2: ")]
    public void A_mistake_in_a_file_is_found_once_at_its_line(string file, string from, string to, string problem)
    {
        Edit(file, from, to);

        Check().Count(each => each.StartsWith(problem, StringComparison.Ordinal)).ShouldBe(1, string.Join('\n', Check()));
    }

    [Test]
    public void Twins_that_differ_are_found_from_either_one([Values(Polish, English)] string file)
    {
        Edit(English, "for 10 s", "for 12 s");

        var problem = Check(file).ShouldHaveSingleItem();

        problem.ShouldStartWith($"{Polish}:21: ");
        problem.ShouldContain($"{English}:20");
    }

    [Test]
    public void Extensions_may_be_in_capitals()
    {
        foreach (var stem in new[] { "cards", "lines/DEMO" })
        {
            File.Move(Folder.PathOf($"{stem}.yaml"), Folder.PathOf($"{stem}.YAML"));
        }

        Check().ShouldBeEmpty();
        Run().Out.ShouldContain("Scenarios: 2 passed");
    }

    [Test]
    public void A_code_fence_copied_with_YAML_is_named()
    {
        Folder.Write("lines/DEMO.yaml", $"```yaml\n{Text("lines/DEMO.yaml")}```\n");

        Check().ShouldHaveSingleItem().ShouldContain("remove the ``` lines");
    }

    [Test]
    public void One_letter_in_another_encoding_is_found_at_its_line()
    {
        Folder.Write(Polish, [.. File.ReadAllBytes(Folder.PathOf(Polish)), (byte)'#', 0xB3, (byte)'\n']);

        Check().ShouldHaveSingleItem().ShouldStartWith($"{Polish}:29: the file is in UTF-8, but a letter on this line");
    }

    [Test]
    public void A_card_may_be_in_one_language_alone()
    {
        File.Delete(Folder.PathOf(English));

        Check().ShouldBeEmpty();
    }

    [Test]
    public void A_file_that_no_card_uses_is_checked_and_one_bad_file_hides_no_other()
    {
        Folder.Write("lines/NEW.yaml", "from-km: [");
        Folder.Write("trains/new.yml", Text("trains/railcar.yaml"));
        Folder.Write("empty.feature", "");

        Check().Select(problem => problem.Split(':')[0]).ShouldBe(["empty.feature", "lines/NEW.yaml", "trains/new.yml"]);
    }

    [Test]
    public void A_path_with_nothing_to_check_is_an_error([Values("snapshots", "nowhere")] string path)
    {
        var result = Tool.Run("check", Folder.PathOf(path));

        (result.Status, result.Out).ShouldBe((2, ""));
        result.Error.ShouldStartWith(Folder.PathOf(path));
    }

    private string[] CheckSteps(params string[] steps)
    {
        Folder.Write("try.feature", $"""
            Feature: Trial
              Scenario: Trial
                Given the test takes place on line "DEMO"
                And {string.Join("\n    And ", steps)}
                Then the DMI shows mode FS
            """);
        return Check("try.feature");
    }
}
