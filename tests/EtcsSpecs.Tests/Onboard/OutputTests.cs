using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Onboard.Track;

namespace EtcsSpecs.Tests.Onboard;

internal sealed class OutputTests
{
    [Test]
    public void Power_up_records_the_cold_movement_the_mode_and_every_input()
    {
        var records = new Rig().Jru.Select(record => (int)record.Message);

        records.ShouldBe([15, 1, 30, 31, 32, 38, 39, 21]);
    }

    [Test]
    public void The_general_message_comes_every_5_s() =>
        new Rig().Wait(15).All(JruMessage.General).Select(record => record.Time.Seconds).ShouldBe([0.1, 5.1, 10.1, 15.1]);

    [Test]
    public void The_symbols_and_messages_of_a_trip_are_recorded_by_their_bits()
    {
        var rig = new Rig().Start().Pass(50, 1, P(137, (Q_SRSTOP, 0))).Stop();

        // LE03, MO04, MO05 and ST01 are bits 3, 19, 20 and 38; "SR stop order" is bit 16.
        rig.Last(JruMessage.DmiSymbolStatus).Value("DMI_SYMB_STATUS").ShouldBe((1L << 2) | (1L << 18) | (1L << 19) | (1L << 37));
        rig.Last(JruMessage.DmiSystemStatusMessage).Value("SYSTEM_STATUS_MESSAGE").ShouldBe(1 << 15);
        rig.Last(JruMessage.EmergencyBrakeCommand).Value("M_BRAKE_COMMAND_STATE").ShouldBe(1);
        rig.All(JruMessage.TelegramFromBalise).Count().ShouldBe(2);
    }

    [Test]
    public void A_cycle_in_which_nothing_changes_gives_the_same_display_and_no_record()
    {
        var rig = new Rig().InLevel2().Stop().Wait(0.5);
        var (dmi, records) = (rig.Dmi, rig.Jru.Count);

        rig.Wait(2);

        rig.Dmi.ShouldBeSameAs(dmi);
        rig.Jru.Count.ShouldBe(records);
    }

    [Test]
    public void The_planning_area_lists_the_speeds_up_to_the_EOA()
    {
        var plan = new Rig().InFullSupervision(null, Tsr(1, 2000, 100, 60)).Dmi.Planning.ShouldNotBeNull();

        plan.Speeds.Where(step => step.At > plan.Front).Select(step => ((step.At - plan.Front).Metres, step.Speed.Kmh))
            .ShouldBe([(1988, 60), (2088, 120), (4988, 0)]);
    }

    [Test]
    public void An_impossible_configuration_is_refused_by_name()
    {
        var refusal = Should.Throw<ArgumentException>(() => new ReferenceOnboard().Reset(new() { EngineId = 1, Radios = 3 }));

        refusal.Message.ShouldContain("radios");
    }

    [Test]
    public void An_input_that_leaves_out_its_lists_is_one_without_events()
    {
        var (onboard, input) = (new ReferenceOnboard(), new OnboardInput { Train = new() { Powered = true, ActiveCab = Cab.A } });

        onboard.Cycle(input);

        onboard.Cycle(input).Dmi.Prompt.ShouldBe(DmiButton.DriverId);
    }
}
