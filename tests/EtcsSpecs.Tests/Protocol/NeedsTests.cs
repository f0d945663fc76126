using EtcsSpecs.Evidence;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Hosting;

namespace EtcsSpecs.Tests.Protocol;

/// <summary>The official cards on on-boards that declare less, and truly lack it.</summary>
internal sealed class NeedsTests
{
    private static readonly OnboardIdentity Everything = new ReferenceOnboard().Identity with { Name = "Lesser" };

    [Test]
    public void A_level_1_onboard_with_no_radio_passes_the_level_1_cards_and_runs_no_others()
    {
        var results = Run(Everything with { Levels = [Level.Zero, Level.Ntc, Level.One], Radios = 0 });

        results.Where(each => each.Scenario.CardId is ['u', 't', 'k', '/', '1', ..] || Is(each, "esc-pl-l1ls/"))
            .ShouldBeNoWorseThan(Verdict.Passed);
        results.Where(each => Is(each, "utk/2.") || Is(each, "esc-pl-05-l2/"))
            .ShouldAllBe(each => each.Outcome.Verdict == Verdict.NotRun);
        results.Where(each => Is(each, "subset-076/") && each.Outcome.Verdict == Verdict.Passed)
            .Select(each => each.Outcome.Start?[..2]).Distinct().ShouldBe(["L1"]);
        Reason(results, "utk/2.2").ShouldContain("the scenario needs level 2, which the on-board “Lesser” does not declare");
    }

    [Test]
    public void A_level_that_the_line_orders_is_needed_like_one_that_the_driver_selects()
    {
        var results = Run(Everything with { Levels = [Level.Zero, Level.Ntc, Level.Two] }, "utk/2.6", "utk/1.2", "utk/2.9.1");

        Reason(results, "utk/2.6").ShouldContain("needs level 1");
        Reason(results, "utk/1.2").ShouldContain("needs level 1");
        results.Where(each => Is(each, "utk/2.9.1")).ShouldBeNoWorseThan(Verdict.Passed);
    }

    [Test]
    public void Level_2_is_of_no_use_without_a_radio() =>
        Reason(Run(Everything with { Radios = 0 }, "utk/2.9.1"), "utk/2.9.1").ShouldContain("needs a radio");

    [Test]
    public void One_radio_will_do_unless_the_scenario_asks_for_two_or_for_two_sessions_at_once()
    {
        var results = Run(Everything with { Radios = 1 }, "esc-pl-05-l2", "utk/2.2");

        var notRun = results.Where(each => each.Outcome.Verdict == Verdict.NotRun).ToList();
        notRun.ShouldNotBeEmpty();
        notRun.ShouldAllBe(each => each.Outcome.Problems[0].Message.Contains("needs 2 radios"));
        notRun.ShouldBe(results.Where(each => Says(each, "radios in the vehicle is 2") || Is(each, "esc-pl-05-l2/3.10.2")));
    }

    [Test]
    public void A_later_minor_version_serves_a_line_but_another_major_one_does_not()
    {
        var results = Run(Everything with { SystemVersions = [new(1, 0), new(2, 1)] }, "esc-pl-05-l2/3.8.1", "utk/1.1");

        Reason(results, "esc-pl-05-l2/3.8.1").ShouldContain("needs system version 1.1");
        results.Where(each => Is(each, "utk/1.1")).ShouldBeNoWorseThan(Verdict.Passed);
    }

    [Test]
    public void Without_a_JRU_only_scenarios_that_can_be_judged_by_the_DMI_pass()
    {
        var results = Run(Everything with { HasJru = false });

        results.Where(each => Says(each, "JRU")).ShouldAllBe(each => each.Outcome.Verdict == Verdict.NotRun);
        results.Where(each => each.Outcome.Verdict == Verdict.Passed).ShouldContain(each => each.Outcome.End == "L2/FS");
        results.Where(each => each.Outcome.Verdict == Verdict.Passed)
            .ShouldNotContain(each => each.Outcome.End != null && each.Outcome.End.EndsWith("SL"));
    }

    [TestCase(PortExtensions.TrackConditionOutputs, "srs/3.12.1.5", "the train interface")]
    [TestCase(PortExtensions.TrackConditionSymbols, "srs/3.12.1.5", "the traction system:")]
    [TestCase(PortExtensions.TrackConditionSymbols, "srs/3.12.1", "calls off")]
    [TestCase(PortExtensions.GeographicalPosition, "srs/3.6.6", "geographical position")]
    [TestCase(PortExtensions.BrakePressure, "srs/3.14.1", "brake")]
    [TestCase(PortExtensions.BaliseAlarm, "srs/3.15.7", "metal mass")]
    [TestCase(PortExtensions.ExternalTrainData, "srs/5.17", "a change of Train Data")]
    [TestCase(PortExtensions.IncomingCalls, "srs/3.5.3", "calls the train")]
    public void A_scenario_that_needs_an_extension_is_not_run_without_it(PortExtensions missing, string card, string words)
    {
        var reference = new ReferenceOnboard().Identity;

        var results = Run(reference with { Extensions = reference.Extensions & ~missing }, card);

        var notRun = results.Where(each => each.Outcome.Verdict == Verdict.NotRun).ToList();
        notRun.ShouldNotBeEmpty();
        notRun.ShouldBe(results.Where(each => Says(each, words)));
    }

    [Test]
    public void Without_a_JRU_its_checks_are_not_judged_and_the_rest_of_the_scenario_is()
    {
        const string Steps = """
            And train 5310 stands at km 1.15, in level 1, in mode SB
            When the driver selects Start
            Then the JRU records record 11
            And for 10 s by the JRU the on-board is in level 1, in mode SB
            And the DMI asks to acknowledge mode
            """;

        var sound = OwnFeature.Run(() => new Lesser(Everything with { HasJru = false }), Steps + " SR").Outcome;
        var wrong = OwnFeature.Run(() => new Lesser(Everything with { HasJru = false }), Steps + " OS").Outcome;

        sound.Problems.Select(problem => (problem.Verdict, problem.Line)).ShouldBe([(Verdict.NotRun, 7), (Verdict.NotRun, 8)]);
        sound.Problems.ShouldAllBe(problem => problem.Message.Contains("was not judged"));
        sound.SimulatedTime.Seconds.ShouldBeGreaterThan(10);
        wrong.Verdict.ShouldBe(Verdict.Failed);
    }

    [Test]
    public void Without_a_JRU_a_wait_for_a_record_ends_the_scenario() =>
        OwnFeature.Run(() => new Lesser(Everything with { HasJru = false }), """
            And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
            Then within 30 s the JRU records record 6
            And the DMI shows mode TR
            """).Outcome.Problems.ShouldHaveSingleItem().Verdict.ShouldBe(Verdict.NotRun);

    [Test]
    public void Without_a_JRU_a_distance_may_be_as_short_as_any_recorded_interval_would_allow() =>
        Run(Everything with { HasJru = false }, "srs/3.12.1.5").ShouldContain(each => each.Outcome.Verdict == Verdict.Passed);

    [TestCase(EtcsFunctions.Override, "override", "utk/1.5")]
    [TestCase(EtcsFunctions.TextMessages, "text-messages", "utk/1.12")]
    [TestCase(EtcsFunctions.TemporarySpeedRestrictions, "temporary-speed-restrictions", "utk/2.17")]
    [TestCase(EtcsFunctions.EmergencyStops, "emergency-stops", "utk/2.9.1")]
    [TestCase(EtcsFunctions.Shunting, "shunting", "utk/2.16")]
    [TestCase(EtcsFunctions.LimitedSupervision, "limited-supervision", "esc-pl-l1ls/3.2")]
    [TestCase(EtcsFunctions.Handover, "handover", "esc-pl-05-l2/3.10.2")]
    [TestCase(EtcsFunctions.Sleeping | EtcsFunctions.NonLeading, "", "utk/1.3.1")]
    public void A_card_that_uses_a_lacked_function_is_not_run_and_others_are(EtcsFunctions lacked, string name, string card)
    {
        var results = Run(Everything with { Lacks = lacked }, card, "utk/1.1");

        Reason(results, card).ShouldContain($"needs the function {name}");
        results.Where(each => each.Scenario.CardId == "utk/1.1").ShouldBeNoWorseThan(Verdict.Passed);
    }

    private static bool Is(FinishedScenario scenario, string prefix) =>
        scenario.Scenario.CardId.StartsWith(prefix, StringComparison.Ordinal);

    private static bool Says(FinishedScenario scenario, string words) =>
        scenario.Scenario.Steps.Any(step => !step.IsMarker && step.Filled.Text.Contains(words, StringComparison.Ordinal));

    private static string Reason(IEnumerable<FinishedScenario> results, string card)
    {
        var scenarios = results.Where(each => each.Scenario.CardId == card).ToList();
        scenarios.ShouldAllBe(each => each.Outcome.Verdict == Verdict.NotRun);
        return scenarios[0].Outcome.Problems.ShouldHaveSingleItem().Message;
    }

    private static IReadOnlyList<FinishedScenario> Run(OnboardIdentity identity, params string[] cards)
    {
        var results = OfficialCards.Run(() => new Lesser(identity), null, cards);
        results.ShouldBeNoWorseThan(Verdict.NotRun);
        return results;
    }

    /// <summary>The reference on-board, with no records unless it declares a JRU, and no more radios than it declares.</summary>
    private sealed class Lesser(OnboardIdentity identity) : IOnboard
    {
        private readonly ReferenceOnboard onboard = new();

        public OnboardIdentity Identity => identity;

        public void Reset(OnboardConfiguration configuration)
        {
            configuration.Radios.ShouldBeLessThanOrEqualTo(identity.Radios);
            onboard.Reset(configuration);
        }

        public OnboardOutput Cycle(OnboardInput input) =>
            identity.HasJru ? onboard.Cycle(input) : onboard.Cycle(input) with { Jru = [] };
    }
}
