using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Onboard.Track;

namespace EtcsSpecs.Tests.Onboard;

internal sealed class StartOfMissionTests
{
    [Test]
    public void Without_power_the_emergency_brake_is_commanded_and_the_DMI_is_blank()
    {
        var rig = new Rig().Start().Set(inputs => inputs with { Powered = false });

        (rig.Mode, rig.Commands.EmergencyBrake, rig.Dmi).ShouldBe((Mode.NP, true, DmiState.Blank));
    }

    [Test]
    public void The_prompts_follow_the_flow_chart()
    {
        var rig = new Rig();
        (rig.Dmi.Mode, rig.Dmi.Level, rig.Dmi.Prompt).ShouldBe((Mode.SB, null, DmiButton.DriverId));
        rig.Do(new DriverInput.EnterDriverId("42")).Dmi.Prompt.ShouldBe(DmiButton.Level);
        rig.Do(new DriverInput.SelectLevel(new(One))).Dmi.Prompt.ShouldBe(DmiButton.TrainData);
        rig.Dmi.Offered.HasFlag(DmiButton.Start).ShouldBeFalse();
        rig.Do(new DriverInput.EnterTrainData(Rig.Train)).Dmi.Prompt.ShouldBe(DmiButton.TrainRunningNumber);
        rig.Do(new DriverInput.EnterTrainRunningNumber(5310)).Dmi.Prompt.ShouldBe(DmiButton.None);

        rig.Press(DmiButton.Start);

        (rig.Mode, rig.Dmi.Request?.Mode, rig.Dmi.Sounds).ShouldBe((Mode.SB, Mode.SR, DmiSounds.Info));
        rig.Last(JruMessage.AdditionalData).Value("NID_OPERATIONAL").ShouldBe(0x5310FFFF);
        rig.Last(JruMessage.TrainData).Value("L_TRAIN").ShouldBe(200);
    }

    [TestCase(Zero, Mode.UN, 4)]
    [TestCase(Ntc, Mode.SN, 28)]
    [TestCase(One, Mode.SR, 3)]
    public void The_mission_starts_in_the_mode_of_the_level(Level level, Mode mode, int driverAction)
    {
        var rig = new Rig().Start(level);

        (rig.Level, rig.Mode).ShouldBe((level, mode));
        rig.Last(JruMessage.DriverAction).Value("M_DRIVER_ACTION").ShouldBe(driverAction);
    }

    [Test]
    public void Data_out_of_range_and_inputs_that_are_not_offered_have_no_effect()
    {
        var rig = new Rig().Press(DmiButton.Start).Do(new DriverInput.EnterDriverId(""))
            .Do(new DriverInput.SelectLevel(new(One)));
        rig.Dmi.Prompt.ShouldBe(DmiButton.DriverId);

        rig.Do(new DriverInput.EnterDriverId("42")).Do(new DriverInput.SelectLevel(new(Ntc, 99)))
            .Dmi.Prompt.ShouldBe(DmiButton.Level);
        rig.Do(new DriverInput.SelectLevel(new(One))).EnterTrain(Rig.Train with { Length = Metres(4096) });
        DecelerationStep[] nonsense = [new(Speed.Zero, Acceleration.FromMetresPerSecondSquared(double.NaN))];
        rig.EnterTrain(Rig.Train with { BrakePercentage = null, Gamma = new(nonsense, nonsense, default, default) });
        rig.EnterTrain(Rig.Train with { BrakePercentage = null }).Dmi.Prompt.ShouldBe(DmiButton.TrainData);
    }

    [TestCase(false, false, DmiButton.Level)]
    [TestCase(true, true, DmiButton.Level)]
    [TestCase(true, false, DmiButton.TrainData)]
    public void After_power_off_the_level_is_asked_for_unless_no_cold_movement_is_confirmed(
        bool detector, bool moved, DmiButton next)
    {
        var rig = new Rig(coldMovementDetector: detector).InFullSupervision().Stop()
            .Set(inputs => inputs with { Powered = false });

        rig.Set(inputs => inputs with { Powered = true, MovedWhileUnpowered = moved });

        rig.Do(new DriverInput.EnterDriverId("42")).Dmi.Prompt.ShouldBe(next);
    }

    [Test]
    public void A_second_power_cycle_does_not_hide_a_cold_movement()
    {
        var rig = new Rig(coldMovementDetector: true).InFullSupervision().Stop();
        foreach (var moved in new[] { true, false })
        {
            rig.Set(inputs => inputs with { Powered = false })
                .Set(inputs => inputs with { Powered = true, MovedWhileUnpowered = moved });
        }

        rig.Do(new DriverInput.EnterDriverId("42")).Dmi.Prompt.ShouldBe(DmiButton.Level);
    }

    [Test]
    public void In_level_2_the_session_comes_first_and_Start_waits_for_the_acknowledged_Train_Data()
    {
        var rig = new Rig().CallRbc();
        rig.Radio.Ids().ShouldBe([155, 159, 157]);
        (rig.Radio.Last(157)[Q_STATUS], rig.Dmi.Offered, rig.Shows(DmiSymbols.RadioConnectionUp))
            .ShouldBe((2, DmiButton.None, true));

        rig.Radio.Unanswered.Add(129);
        rig.Radio.Send(41).EnterTrain().Wait(1).Dmi.Offered.ShouldBe(DmiButton.None);
        rig.Radio.Send(8, RadioRig.Answering(rig.Radio.Last(129))).Press(DmiButton.Start);
        (rig.Radio.Last(132)[Q_MARQSTREASON], rig.Dmi.Request).ShouldBe((1, null));

        rig.Radio.Send(2, V((D_SR, 300))).Acknowledge().Mode.ShouldBe(Mode.SR);
        rig.Radio.Position[M_MODE].ShouldBe((int)Mode.SR);
    }

    [TestCase(43, 1)]
    [TestCase(41, null)]
    public void An_invalid_position_is_confirmed_or_deleted_by_the_RBC(int answer, int? group)
    {
        var rig = new Rig().InFullSupervision().Stop().Set(inputs => inputs with { Powered = false });
        rig.Set(inputs => inputs with { Powered = true }).CallRbc();
        (rig.Radio.Last(157)[Q_STATUS], rig.Radio.Position[D_LRBG]).ShouldBe((0, 12));

        rig.Radio.Send(answer).EnterTrain();

        (BaliseGroupId.FromCode(rig.Radio.Position[NID_LRBG])?.Number).ShouldBe(group);
    }

    [Test]
    public void With_a_valid_position_and_level_the_RBC_is_called_at_once_and_an_OS_profile_waits_for_the_driver()
    {
        var rig = new Rig().InLevel2().Stop().Set(inputs => inputs with { ActiveCab = Cab.None });
        rig.Radio.Send(24, Session(establish: false)).Set(inputs => inputs with { ActiveCab = Cab.A });

        rig.Do(new DriverInput.EnterDriverId("42")).Wait(0.3).Radio.Last(157)[Q_STATUS].ShouldBe(1);
        rig.EnterTrain().Step().Press(DmiButton.Start);
        rig.Radio.Send(3, Level2Ma(Ma(900)), Ssp((0, 120), (2000, null)), Flat(), Profile(Mode.OS, 0, 400));

        (rig.Wait(6).Mode, rig.Dmi.Request?.Mode, rig.Commands.ServiceBrake).ShouldBe((Mode.SB, Mode.OS, false));
        rig.Acknowledge().Mode.ShouldBe(Mode.OS);
    }

    [Test]
    public void A_rejected_train_ends_the_session_and_tells_the_driver()
    {
        var rig = new Rig().CallRbc().Radio.Send(40).Wait(0.2);

        rig.Radio.Connected.ShouldBeEmpty();
        rig.SystemTexts.ShouldBe([SystemText.TrainRejected]);
    }

    [Test]
    public void Three_failed_calls_leave_the_driver_to_start_in_SR()
    {
        var rig = new Rig();
        rig.Radio.Reachable = false;

        rig.CallRbc().Wait(5);

        rig.Radio.Requests.OfType<RadioRequest.Connect>().Count().ShouldBe(3);
        rig.Shows(DmiSymbols.RadioConnectionLost).ShouldBeTrue();
        rig.EnterTrain().Press(DmiButton.Start).Acknowledge().Mode.ShouldBe(Mode.SR);
    }

    [Test]
    public void A_network_that_does_not_answer_fails_the_registration()
    {
        var rig = new Rig();
        rig.Radio.Registers = false;

        rig.EnterLevel(Two).Do(new DriverInput.EnterRbcContact(0x26009F, Country, 1, 1)).Wait(41);

        rig.SystemTexts.ShouldBe([SystemText.RadioNetworkRegistrationFailed]);
        rig.Radio.Requests.OfType<RadioRequest.Connect>().ShouldBeEmpty();
    }

    [Test]
    public void Closing_the_desk_during_the_procedure_ends_the_session()
    {
        var rig = new Rig().CallRbc().Set(inputs => inputs with { ActiveCab = Cab.None });

        rig.Radio.Ids().ShouldBe([155, 159, 157, 156]);
    }

    [Test]
    public void A_change_of_cab_ends_the_mission_and_turns_the_reported_position_round()
    {
        var rig = new Rig().InLevel2().RunTo(150).Stop().Set(inputs => inputs with { ActiveCab = Cab.B });
        (rig.Mode, rig.Radio.Count(150), rig.Dmi.Prompt).ShouldBe((Mode.SB, 1, DmiButton.None));

        rig.Radio.Send(24, Session(establish: false)).Wait(0.3).Do(new DriverInput.EnterDriverId("42")).Wait(0.3);

        // The antenna is 50 m past the group, and cab B is 10 m nearer to it.
        var position = rig.Radio.Last(157).Packets[0];
        (position[D_LRBG], position[Q_DLRBG], position[Q_DIRLRBG]).ShouldBe((40, 1, 0));
    }
}
