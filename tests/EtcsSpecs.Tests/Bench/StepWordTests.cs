using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Reports.Wording;
using EtcsSpecs.Tests.Protocol;

namespace EtcsSpecs.Tests.Bench;

/// <summary>Values and names as an author would write them in a step.</summary>
internal sealed class StepWordTests
{
    private const string InLevel2 = """
        And train 5310 runs at 40 km/h at km 1.15, in level 2, in mode FS
        And the RBC from now on sends only what the test gives it
        When the train runs until it is at km 1.5

        """;

    private const string WithNoPosition = """
        And train 5310 stands at km 1.15, in level 2, in mode SB
        When the driver selects Start
        And the driver acknowledges mode SR

        """;

    [TestCase("A", "2.5")]
    [TestCase("G12", "2.7")]
    public void The_LRBG_of_a_message_may_be_given_by_name(string group, string end) => Problems(InLevel2 + $"""
        And the RBC prepares packet 15 (L_ENDSECTION = 1500 m)
        And the RBC transmits message 3 (NID_LRBG = "{group}")
        Then the DMI shows an MA that ends at km {end}
        """).ShouldBeEmpty();

    [Test]
    public void A_group_in_a_packet_may_be_given_by_name() => Problems(InLevel2 + """
        And the RBC prepares packet 63 (NID_C = "G12"; NID_BG = "G12")
        And the RBC transmits message 2 (D_SR = 100 m)
        Then the RBC sends the train an SR authorisation (NID_C = 999; NID_BG = 12)
        """).ShouldBeEmpty();

    [Test]
    public void A_group_that_the_line_lacks_is_refused() =>
        Problems(InLevel2 + "And the RBC transmits message 24 (NID_LRBG = \"Nowhere\")").ShouldContain("Nowhere");

    [Test]
    public void A_train_that_can_have_no_position_is_shown_without_one() => Problems(WithNoPosition + """
        Then the panel of the RBC shows train 5310 with no position
        And the panel of the RBC shows train 5310
        """).ShouldBeEmpty();

    [Test]
    public void A_train_that_is_listed_but_lacks_the_position_that_it_should_have_is_explained() => Problems("""
        And train 5310 stands at km 1.15, in level 2, in mode FS
        When the driver closes the desk
        And the train has no session with the RBC
        And the driver switches ETCS off
        And the driver opens the desk
        And the driver signs on in level 2
        And the driver enters all the data for a mission in level 2
        And the driver selects Start
        And the driver acknowledges mode SR
        Then the panel of the RBC shows train 5310
        """, new Forgetful()).ShouldContain("train 5310 has no position, though it has passed a balise group");

    [TestCase("DMI_SYMB_STATUS_HIGH = 0", "")]
    [TestCase("DMI_SYMB_STATUS = 18446744073709551615", "expected that the JRU records")]
    [TestCase("DMI_SYMB_STATUS = 18446744073709551616", "needs over 64 bits")]
    public void Both_halves_of_the_symbol_status_can_be_asked_for(string condition, string problem)
    {
        var problems = Problems($"""
            And train 5310 stands at km 1.15, in level 1, in mode SB
            When the driver selects Start
            Then the JRU records record 21 ({condition})
            """);

        problems.ShouldContain(problem);
        (problems == "").ShouldBe(problem == "");
    }

    [Test]
    public void A_recorded_value_is_printed_without_a_sign() => JruWords.Content(
        new(JruMessage.DmiSymbolStatus, default, null, Mode.FS, default, null, default, [new("DMI_SYMB_STATUS", long.MinValue)]),
        Lang.En).ShouldBe("DMI_SYMB_STATUS 9223372036854775808");

    private static string Problems(string steps, IOnboard? onboard = null) => string.Join(
        '\n', OwnFeature.Run(() => onboard ?? new ReferenceOnboard(), steps).Outcome.Problems.Select(each => each.Message));

    /// <summary>Keeps nothing while it has no power.</summary>
    private sealed class Forgetful : IOnboard
    {
        private readonly ReferenceOnboard onboard = new();
        private OnboardConfiguration installed = new() { EngineId = 0 };

        public OnboardIdentity Identity => onboard.Identity;

        public void Reset(OnboardConfiguration configuration) => onboard.Reset(installed = configuration);

        public OnboardOutput Cycle(OnboardInput input)
        {
            if (!input.Train.Powered)
            {
                onboard.Reset(installed);
            }

            return onboard.Cycle(input);
        }
    }
}
