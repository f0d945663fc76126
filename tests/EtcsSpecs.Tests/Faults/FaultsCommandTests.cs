using System.CommandLine;
using System.Text.Json;
using EtcsSpecs.Cli;
using EtcsSpecs.Cli.Faults;
using EtcsSpecs.Faults;
using EtcsSpecs.Faults.Defects;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Tests.Reports;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Faults;

/// <summary>The matrix of one card about texts, on the real bench and the reference on-board.</summary>
internal sealed class FaultsCommandTests
{
    private const string CardPath = "w/en/own/1.feature";
    private const string Expectation = "Then the DMI shows the text \"Roboty torowe\"";

    private const string Card = $"""
        @card:own/1
        Feature: A text from a balise
          Scenario Outline: At <speed>
            Given the test takes place on line "L1"
            And balise group "T" sends the text "Roboty torowe" with no acknowledgement, for 20 s
            And train 5310 runs at <speed> 200 m before balise group "T", in level 1, in mode FS
            * step 1: the approach
            Then the DMI shows the permitted speed 120 km/h
            * step 2: the group
            When the train passes balise group "T"
            {Expectation}
            * end conditions
            Then in the whole test no brake is commanded

            Examples:
              | speed   |
              | 40 km/h |
              | 60 km/h |
        """;

    private const string Catalogue = """
        documents:
          - id: own
            title: { pl: Własne, en: Our own }
            cards:
              - { id: 1, title: { pl: Tekst, en: A text }, functions: [texts], steps: [1, 2], start: L1/FS, end: L1/FS }
              - { id: 2, title: { pl: Pomiar, en: With no train }, steps: [1] }
        """;

    private TempFolder Folder { get => field ?? throw new InvalidOperationException("No test is running."); set; }

    private static Fault IgnoresTexts => Named("ignores-packet-72");

    private static Fault WrongSpeed => Named("shows-permitted-speed-5-too-high");

    [SetUp]
    public void Create()
    {
        Folder = new();
        Folder.Write("w/cards.yaml", Catalogue);
        Folder.Write(CardPath, Card);
    }

    [TearDown]
    public void Remove() => Folder.Dispose();

    [Test]
    public void It_passes_and_says_which_card_catches_which_fault_at_which_step()
    {
        var result = Matrix(IgnoresTexts, WrongSpeed);

        result.Status.ShouldBe(0, result.Out + result.Error);
        result.Out.ShouldContain("With no fault, the on-board passes 2 of 2 scenarios");
        Trial(IgnoresTexts).ShouldBe(("caught", "2"));
        Trial(WrongSpeed).ShouldBe(("caught", "1"));
        Data().GetProperty("verdict").GetString().ShouldBe("passed");
        Html.Read(Folder.PathOf("out/en/faults.html")).Texts("#fault-ignores-packet-72 td.taken").ShouldBe(["2"]);
        Html.Read(Folder.PathOf("out/pl/faults.html")).One("#fault-ignores-packet-72").TextContent.ShouldContain(IgnoresTexts.Pl);
        Html.DeadLinks(Folder.PathOf("out")).ShouldBeEmpty();
    }

    [Test]
    public void A_weakened_card_fails_it_although_the_card_still_catches_a_fault_of_another_function()
    {
        Folder.Write(CardPath, Card.Replace(Expectation, "Then the DMI shows level 1 and mode FS"));

        var result = Matrix(IgnoresTexts, WrongSpeed);

        result.Status.ShouldBe(1);
        result.Out.ShouldContain("own/1 catches no fault of texts");
        result.Out.ShouldContain("no card catches ignores-packet-72");
        Trial(IgnoresTexts).ShouldBe(("missed", null));
        Html.Read(Folder.PathOf("out/en/faults.html")).Texts(".problem").Length.ShouldBe(2);
    }

    [Test]
    public void A_card_must_catch_a_fault_of_each_function_that_it_names()
    {
        Folder.Write("w/cards.yaml", Catalogue.Replace("[texts]", "[texts, trip]"));

        Matrix(IgnoresTexts).Status.ShouldBe(1);
        Data().GetProperty("cards")[0].GetProperty("blindTo").EnumerateArray().Select(id => id.GetString()).ShouldBe(["trip"]);
    }

    [Test]
    public void A_harmless_fault_fails_it()
    {
        var result = Matrix(IgnoresTexts, Made("harmless", Inject.Dmi(dmi => dmi with { Lssma = Speed.Zero })));

        result.Status.ShouldBe(1);
        result.Out.ShouldContain("no card catches harmless");
        result.Out.ShouldNotContain("own/1 catches no fault");
    }

    [Test]
    public void A_failure_while_setting_up_is_no_catch()
    {
        var fault = Named("ignores-start") with { Function = OnboardFunction.Texts };

        Matrix(fault).Status.ShouldBe(1);
        Trial(fault).ShouldBe(("failed-in-set-up", "start"));
    }

    [Test]
    public void An_error_at_a_numbered_step_is_no_catch()
    {
        var fault = Made("breaks-down", Inject.Packets(72, _ => throw new InvalidOperationException("out of order")));

        var result = Matrix(fault);

        result.Status.ShouldBe(1);
        result.Out.ShouldContain("out of order");
        Trial(fault).ShouldBe(("error", "2"));
    }

    [Test]
    public void A_failure_in_the_end_conditions_is_a_catch()
    {
        var fault = Made("brakes-at-a-text", Inject.Commands((given, now) =>
            given with { ServiceBrake = now.Dmi.Texts.Any(text => text.Plain is not null) }));

        Matrix(fault).Status.ShouldBe(0);
        Trial(fault).ShouldBe(("caught", "end"));
    }

    [Test]
    public void A_later_row_is_tried_when_the_first_misses_the_fault()
    {
        var fault = Made("no-texts-at-speed", Inject.Packets((packet, now) =>
            packet.Id == 72 && now.Speed.Kmh > 50 ? null : packet));

        Matrix(fault).Status.ShouldBe(0);
        Data().GetProperty("faults")[0].GetProperty("cards")[0].GetProperty("row").GetInt32().ShouldBe(2);
    }

    [Test]
    public void An_onboard_that_fails_with_no_fault_gets_no_matrix_and_the_last_one_is_withdrawn()
    {
        Matrix(IgnoresTexts).Status.ShouldBe(0);

        var result = Matrix(new RunSettings(() => WrongSpeed.Into(new ReferenceOnboard())), [IgnoresTexts]);

        result.Status.ShouldBe(1);
        result.Out.ShouldContain("does not pass with no fault");
        File.Exists(Folder.PathOf("out/faults.json")).ShouldBeFalse();
        File.ReadAllText(Folder.PathOf("out/en/faults.html")).ShouldContain("has not been run");
        Html.DeadLinks(Folder.PathOf("out")).ShouldBeEmpty();
    }

    [Test]
    public void A_part_of_the_matrix_judges_what_was_named_and_says_that_it_is_a_part()
    {
        Fault[] faults = [IgnoresTexts, WrongSpeed, Named("ignores-packet-131")];

        Matrix(Program.DefaultSettings, faults, "--fault", "ignores-packet-131").Status.ShouldBe(1);
        Matrix(Program.DefaultSettings, faults, "--fault", WrongSpeed.Name).Status.ShouldBe(0);
        Matrix(Program.DefaultSettings, faults, "--card", "own/1").Status.ShouldBe(0);
        Data().GetProperty("whole").GetBoolean().ShouldBeFalse();
        Html.Read(Folder.PathOf("out/en/faults.html")).One(".facts .badge").ClassList.ShouldContain("incomplete");
    }

    [TestCase("functions: [texts], ", "", "say under \"functions\" what it is about")]
    [TestCase("[texts]", "[text]", "no function \"text\"; did you mean \"texts\"?")]
    [TestCase("steps: [1] }", "functions: [trip], steps: [1], start: L1/FS }", "card own/2 has no English scenario")]
    [TestCase("    cards:", "    official: false\n    cards:", "none is chosen")]
    public void A_catalogue_that_cannot_be_judged_is_refused_before_anything_runs(string from, string to, string message)
    {
        Folder.Write("w/cards.yaml", Catalogue.Replace(from, to));

        var result = Matrix(IgnoresTexts);

        result.Status.ShouldBe(2);
        result.Error.ShouldContain(message);
        Directory.Exists(Folder.PathOf("out")).ShouldBeFalse();
    }

    [Test]
    public void Run_shows_one_fault_at_work_and_names_it_in_the_reports()
    {
        var result = Tool.Run("run", Folder.PathOf("w"), "--out", Folder.PathOf("out"), "--fault", IgnoresTexts.Name);

        result.Status.ShouldBe(1);
        result.Out.ShouldContain(IgnoresTexts.En);
        result.Out.ShouldContain("own/1, step 2: expected that the DMI shows the text");
        File.ReadAllText(Folder.PathOf("out/summary.json")).ShouldContain("with the fault ignores-packet-72");
    }

    [Test]
    public void Run_with_a_fault_compares_no_snapshots() =>
        Tool.Run("run", Folder.PathOf("w"), "--out", Folder.PathOf("out"), "--fault", "ignores-packet-131").Status.ShouldBe(0);

    [Test]
    public void Snapshots_of_a_faulty_onboard_are_never_accepted()
    {
        var result = Tool.Run(
            "run", Folder.PathOf("w"), "--out", Folder.PathOf("out"), "--fault", "ignores-packet-131", "--accept-snapshots");

        result.Status.ShouldBe(2);
        Directory.Exists(Folder.PathOf("w/snapshots")).ShouldBeFalse();
    }

    [TestCase("run", "ignores-pakcet-72", "Did you mean ignores-packet-72?")]
    [TestCase("faults", "q-scale", "Did you mean misreads-q-scale?")]
    [TestCase("run", "", "\"etcs-specs faults --list\" lists them.")]
    public void An_unknown_fault_is_refused_with_the_nearest(string command, string name, string message)
    {
        var result = Tool.Run(command, Folder.PathOf("w"), "--out", Folder.PathOf("out"), "--fault", name);

        result.Status.ShouldBe(2);
        result.Error.ShouldContain(message);
    }

    [Test]
    public void The_list_has_every_fault_in_the_language_asked_for()
    {
        var list = Tool.Run("faults", "--list", "--lang", "pl").Out;

        FaultCatalogue.All.ShouldAllBe(fault => list.Contains(fault.Name) && list.Contains(fault.Pl));
    }

    private static Fault Named(string name) => FaultCatalogue.All.Named(name);

    private static Fault Made(string name, Func<Defect> create) => new(name, OnboardFunction.Texts, name, name, create);

    private ToolResult Matrix(params Fault[] faults) => Matrix(Program.DefaultSettings, faults);

    private ToolResult Matrix(RunSettings settings, Fault[] faults, params string[] options)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var root = new RootCommand { new FaultsCommand(new Terminal(TextReader.Null, output, error), settings, () => faults) };
        var status = root.Parse(["faults", Folder.PathOf("w"), "--out", Folder.PathOf("out"), .. options]).Invoke();
        return new(status, output.ToString(), error.ToString());
    }

    private JsonElement Data() => JsonElement.Parse(File.ReadAllText(Folder.PathOf("out/faults.json")));

    private (string? Result, string? Step) Trial(Fault fault)
    {
        var trial = Data().GetProperty("faults").EnumerateArray()
            .Single(each => each.GetProperty("name").GetString() == fault.Name).GetProperty("cards")[0];
        return (trial.GetProperty("result").GetString(), trial.TryGetProperty("step", out var step) ? step.GetString() : null);
    }
}
