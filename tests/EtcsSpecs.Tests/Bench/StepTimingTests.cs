using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Bench;

/// <summary>That each kind of check can fail, says why, and never waits for ever. The train holds 80 km/h toward signal A at stop.</summary>
internal sealed class StepTimingTests
{
    private const string Trip = """
        When the driver pays no heed to signals
        And the signaller puts signal "A" to stop
        """;

    [TestCase("Then the DMI shows level 1 and mode OS", "expected that the DMI shows level 1 and mode OS, but the DMI shows level L1, mode FS")]
    [TestCase("Then within 5 s the DMI shows mode TR", "but the DMI has mode: FS")]
    [TestCase(Trip + "\nThen for 60 s no brake is commanded", "but the emergency brake is commanded")]
    [TestCase(Trip + "\nThen until the train is 100 m beyond signal \"A\", the DMI shows mode FS", "but the DMI has mode: TR")]
    [TestCase(Trip + "\nThen before the train is 100 m before signal \"A\", the DMI shows mode TR", "but the DMI has mode: FS")]
    [TestCase("Then until the train is at km 1, the DMI shows mode FS", "the train was already past that place")]
    [TestCase("When the driver stops the train\nThen until the train is at km 9, the DMI shows mode FS", "the train never got to that place")]
    [TestCase("When the driver stops the train\nAnd the train passes signal \"A\"\nThen the train is at a stand", "the train did not get to km 5.800")]
    [TestCase("When the driver selects Override\nThen the DMI shows mode SR", "the DMI does not offer Override")]
    [TestCase("When the driver acknowledges mode OS\nThen the DMI shows mode OS", "the DMI asks for no acknowledgement")]
    [TestCase("When the signaller gives the substitute signal at signal \"44\"\nThen the DMI shows mode FS", "it was refused: Sz needs a station signal")]
    [TestCase(Trip + "\nAnd the train passes balise group \"A\"\nThen 20 s after the mode change the emergency brake is commanded", "it came about after only")]
    [TestCase(Trip + "\nAnd the train passes balise group \"A\"\nThen 5 s after the mode change the train is at a stand", "the train's speed is")]
    [TestCase("Then the JRU records a balise telegram (group \"44\")", "the last JRU records are")]
    public void A_check_that_is_not_met_fails_with_what_was_seen_and_where(string steps, string seen)
    {
        var result = Run(steps);
        result.Status.ShouldBe(1, result.Out);
        result.Out.ShouldContain(seen);
        result.Out.ShouldMatch(@"own/1, step 1: [\s\S]+at \d+\.\d s, km \d+\.\d{3}, \d+ km/h, L1/");
    }

    [Test]
    public void A_brake_that_has_come_and_gone_still_counts_against_no_brake()
    {
        const string Steps = Trip + """

            And the train passes balise group "A"
            And the train comes to a stand
            And the driver acknowledges mode TR
            Then the emergency brake is released
            """;
        Run(Steps).Status.ShouldBe(0);
        Run(Steps + "\nAnd no brake is commanded").Status.ShouldBe(1);
    }

    [Test]
    public void One_record_meets_only_one_expectation()
    {
        const string Once = Trip + "\nAnd the train passes balise group \"A\"\nThen the JRU records the emergency brake command";
        Run(Once).Status.ShouldBe(0);
        Run(Once + "\nAnd the JRU records the emergency brake command").Status.ShouldBe(1);
    }

    [TestCase("Then within 5 s no brake is commanded", "would check nothing")]
    [TestCase("Then for 5 s the DMI plays the warning sound", "would check nothing")]
    [TestCase("Then in the whole test the DMI shows mode FS", "would check nothing")]
    [TestCase("Then the JRU does not record the general message (M_MOED = 7)", "has a variable M_MOED")]
    [TestCase("Then signal \"Q\" shows S1 Stop", "Line \"L1\" has no signal \"Q\"")]
    [TestCase("Then the panel of the RBC does not show train 1", "has no RBC")]
    [TestCase("When national value V_NVSHUNT is 20\nThen the DMI shows mode FS", "can be changed only before")]
    public void A_step_that_could_not_fail_or_names_nothing_is_an_error(string steps, string cause)
    {
        var result = Run(steps);
        result.Status.ShouldBe(2, result.Out);
        result.Out.ShouldContain(cause);
    }

    private static ToolResult Run(string steps)
    {
        using var folder = new TempFolder();
        var feature = folder.Write("own.feature", $"""
            @card:own/1
            Feature: Timing
            Scenario: One
            Given the test takes place on line "L1"
            And the signaller sets the route from signal "A"
            And the signaller sets the route from signal "C"
            And train 1 runs at 80 km/h 500 m before signal "A", in level 1, in mode FS
            * step 1: the check
            {steps}
            """);
        return Tool.Run("run", feature, "--out", folder.PathOf("out"));
    }
}
