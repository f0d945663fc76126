using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Onboard.Track;

namespace EtcsSpecs.Tests.Onboard;

[TestFixture(Cab.A)]
[TestFixture(Cab.B)]
internal sealed class ProtectionTests(Cab cab)
{
    private static Rig Controller(Rig rig, DirectionController position) =>
        rig.Set(inputs => inputs with { DirectionController = position });

    private static void BrakesOnlyBeyond(Rig rig, double antenna)
    {
        var beyond = antenna + (Math.Sign(antenna - rig.Antenna) * 0.5);
        rig.RunTo(antenna, 18).Commands.ServiceBrake.ShouldBeFalse();
        rig.RunTo(beyond, 18).Commands.ServiceBrake.ShouldBeTrue();
        rig.SystemTexts.ShouldContain(SystemText.RunawayMovement);
        rig.Dmi.Request.ShouldBeNull();

        rig.Stop().Dmi.Request.ShouldBe(new(AcknowledgementKind.BrakeRelease));
        rig.Acknowledge().Commands.ServiceBrake.ShouldBeFalse();
    }

    [Test]
    public void Standstill_supervision_allows_D_NVROLL_and_as_much_again_after_a_release()
    {
        var rig = new Rig(cab);

        BrakesOnlyBeyond(rig, 2);
        BrakesOnlyBeyond(rig, 0.5);
    }

    [TestCase(DirectionController.Neutral, 2)]
    [TestCase(DirectionController.Forward, -2)]
    [TestCase(DirectionController.Backward, 2)]
    public void A_movement_against_the_controller_is_braked(DirectionController position, double allowed) =>
        BrakesOnlyBeyond(Controller(new Rig(cab).Start(Zero), position), allowed);

    [Test]
    public void A_reverse_movement_in_SR_is_braked_and_its_balises_are_ignored()
    {
        var rig = Controller(new Rig(cab).Start(), DirectionController.Backward);
        rig.Balise(-1, Header(1) with { Count = 1 }, P(137, (Q_SRSTOP, 0)).BothWays());

        BrakesOnlyBeyond(rig, -2);

        rig.Mode.ShouldBe(Mode.SR);
    }

    [Test]
    public void In_PT_the_train_may_go_back_D_NVPOTRP_and_not_forwards()
    {
        var rig = new Rig(cab).Start().Pass(500, 1, P(137, (Q_SRSTOP, 0))).Stop().Acknowledge();
        BrakesOnlyBeyond(rig, 504);

        BrakesOnlyBeyond(Controller(rig, DirectionController.Backward), 302);

        rig.AtSpeed(-1).Commands.ServiceBrake.ShouldBeTrue();
    }

    [Test]
    public void Reversing_is_offered_in_its_area_and_supervised_for_speed_and_distance()
    {
        // The area is 400 to 500 m, so the front end may go back to 200 m.
        var rig = new Rig(cab).InFullSupervision(
            null, P(138, (D_STARTREVERSE, 300), (L_REVERSEAREA, 100)), P(139, (D_REVERSE, 300), (V_REVERSE, 6)));
        rig.RunTo(389).Stop().Shows(DmiSymbols.ReversingPermitted).ShouldBeFalse();
        rig.RunTo(440).Stop().Shows(DmiSymbols.ReversingPermitted).ShouldBeTrue();

        Controller(rig, DirectionController.Backward).Acknowledge();
        (rig.Mode, rig.Dmi.PermittedSpeed, rig.Dmi.TargetDistance).ShouldBe((Mode.RV, Kmh(30), Metres(250)));
        (rig.AtSpeed(-36).Commands.ServiceBrake, rig.Commands.EmergencyBrake).ShouldBe((false, true));

        rig.RunTo(190, 18).Commands.EmergencyBrake.ShouldBeFalse();
        rig.RunTo(189, 18).Commands.EmergencyBrake.ShouldBeTrue();
        rig.SystemTexts.ShouldBe([SystemText.ReversingDistanceExceeded]);
    }

    [Test]
    public void Without_a_service_brake_command_the_emergency_brake_stands_in() =>
        new Rig(cab, serviceBrake: false).RunTo(3).Commands.ShouldBe(new(false, EmergencyBrake: true, false));

    [Test]
    public void An_impossible_odometer_gives_SF_which_only_isolation_or_power_off_ends()
    {
        var rig = new Rig(cab).Start();
        rig.OdometerFault = measured => measured with { Reading = Metres(double.NaN) };
        rig.Step().OdometerFault = measured => measured;
        (rig.Step().Dmi.Mode, rig.Commands.EmergencyBrake).ShouldBe((Mode.SF, true));

        rig.Set(inputs => inputs with { Isolated = true });

        (rig.Dmi.Mode, rig.Commands.EmergencyBrake).ShouldBe((Mode.IS, false));
    }
}
