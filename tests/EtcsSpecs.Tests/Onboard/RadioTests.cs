using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Onboard.Track;

namespace EtcsSpecs.Tests.Onboard;

internal sealed class RadioTests
{
    private static Packet Reporting(int seconds = 255, int metres = 32767, int atGroups = 2, params Values[] places) =>
        P(58, V((T_CYCLOC, seconds), (D_CYCLOC, metres), (M_LOC, atGroups)).Add(places));

    private static Values Stop(int id, int distance) => V((NID_EM, id), (D_REF, 0), (Q_DIR, 1), (D_EMERGENCYSTOP, distance));

    private static Rig WithContactTime(int reaction) =>
        new Rig().InLevel2(null, National((T_NVCONTACT, 10), (M_NVCONTACT, reaction)));

    [TestCase(1, 0)]
    [TestCase(1, 1)]
    [TestCase(2, 0)]
    public void An_RBC_of_either_version_takes_the_train_to_FS_and_its_version_is_operated(int x, int y)
    {
        var rig = new Rig();
        rig.Radio.Version = new(x, y);

        rig.InLevel2();

        (rig.Mode, rig.ToEndOfAuthority, rig.Last(JruMessage.General).Version).ShouldBe((Mode.FS, 4988, new(x, y)));
        var number = x == 1
            ? rig.Radio.Last(129).Find(11)
            : rig.Radio.Sent.Select(sent => sent.Message.Find(5)).Last(p => p != null);
        number.ShouldNotBeNull().Digits(NID_OPERATIONAL).ShouldBe("5310");
    }

    [Test]
    public void An_incompatible_RBC_is_told_so_and_left()
    {
        var rig = new Rig();
        rig.Radio.Version = new(3, 0);

        rig.CallRbc().Step();

        rig.Radio.Ids().ShouldBe([155, 154, 156]);
        rig.SystemTexts.ShouldBe([SystemText.TracksideNotCompatible]);
    }

    [TestCase(Cab.A)]
    [TestCase(Cab.B)]
    public void A_position_report_gives_the_front_end_from_the_LRBG(Cab cab)
    {
        // The front end is 210.25 m from the group, give or take 12 m: the report has to enclose 198.25 to 222.25 m.
        var rig = new Rig(cab).InLevel2().RunTo(300, 18).AtSpeed(9).Stop();

        var report = rig.Radio.Position;

        (report.Id, report[D_LRBG], report[L_DOUBTOVER], report[L_DOUBTUNDER], report[V_TRAIN]).ShouldBe((0, 210, 12, 13, 0));
        (report[Q_DLRBG], report[Q_DIRLRBG], report[Q_DIRTRAIN], report[M_MODE], report[M_LEVEL]).ShouldBe((1, 1, 1, 0, 3));
    }

    [Test]
    public void A_single_balise_is_reported_with_the_group_before_it_until_the_RBC_orients_it()
    {
        var rig = new Rig().InLevel2StaffResponsible().Balise(200, Header(2) with { Count = 1 }).RunTo(201);
        (rig.Radio.Position.Id, rig.Radio.Position[NID_PRVLRBG] & 0x3FFF, rig.Radio.Position[Q_DIRLRBG]).ShouldBe((1, 1, 1));
        Packet[] authority = [Level2Ma(Ma(900)), Ssp((0, 120), (2000, null)), Flat()];
        rig.Radio.Send(3, authority).Mode.ShouldBe(Mode.SR);

        rig.Radio.Send(45, V((Q_ORIENTATION, 1))).Radio.Send(3, authority);

        (rig.Mode, rig.Radio.Position.Id).ShouldBe((Mode.FS, 0));
    }

    [Test]
    public void Position_reports_follow_the_parameters()
    {
        var rig = new Rig().InLevel2();
        int ReportsUpTo(double antenna)
        {
            var before = rig.Radio.Count(136);
            return rig.RunTo(antenna).Radio.Count(136) - before;
        }

        rig.Radio.Send(24, Reporting(seconds: 10)).Group(150, 2);
        ReportsUpTo(420).ShouldBe(3);
        rig.Radio.Send(24, Reporting(metres: 50, atGroups: 1)).Group(450, 3);
        ReportsUpTo(540).ShouldBe(3);

        // 650 m, which the max safe front end passes with the antenna at 628 m.
        rig.Radio.Send(24, Reporting(places: V((D_LOC, 200), (Q_LGTLOC, 1))));
        ReportsUpTo(627).ShouldBe(0);
        ReportsUpTo(629).ShouldBe(1);
    }

    [Test]
    public void A_message_is_acknowledged_by_its_time_stamp_and_a_repeated_stamp_is_an_error()
    {
        var rig = new Rig().InLevel2();
        var message = rig.Radio.Make(1, 24, new()).With(M_ACK, 1);

        rig.Radio.Deliver(message).Radio.Last(146)[Part.Answered].Raw(T_TRAIN).ShouldBe(message.Raw(T_TRAIN));

        rig.Radio.Deliver(message).Radio.Count(146).ShouldBe(1);
        rig.Radio.Last(136).Find(4).ShouldNotBeNull()[M_ERROR].ShouldBe(4);
        rig.Radio.Deliver(new BitString([24, 1, 2], 24)).Last(JruMessage.RadioError).Value("M_ERROR").ShouldBe(3);
    }

    [Test]
    public void An_MA_counts_from_an_earlier_reported_group_or_a_shifted_reference_but_not_from_a_strange_one()
    {
        var rig = new Rig().InLevel2();
        var late = rig.Radio.Make(1, 3, new(), Level2Ma(Ma(6000)));

        rig.Pass(300, 2).Stop().Radio.Deliver(late).ToEndOfAuthority.ShouldBe(5788);
        rig.Radio.Send(33, new Values().Set(D_REF, Metres(-100)), Level2Ma(Ma(7000))).ToEndOfAuthority.ShouldBe(6888);
        rig.Radio.Deliver(rig.Radio.Make(1, 3, new(), Level2Ma(Ma(9000))).With(NID_LRBG, 99)).ToEndOfAuthority.ShouldBe(6888);
    }

    [Test]
    public void An_MA_is_rejected_while_Train_Data_are_unacknowledged()
    {
        var rig = new Rig().InLevel2().Stop();
        rig.Radio.Unanswered.Add(129);

        rig.Do(new DriverInput.EnterTrainData(Rig.Train)).Radio.Send(3, Level2Ma(Ma(6000))).ToEndOfAuthority.ShouldBe(4988);
    }

    [Test]
    public void An_MA_is_requested_before_the_pre_indication_and_again_until_one_comes()
    {
        var rig = new Rig().InLevel2(null, P(57, (T_MAR, 10), (T_TIMEOUTRQST, 1023), (T_CYCRQST, 20)));
        rig.Radio.Sent.Clear();
        while (rig.Radio.Count(132) == 0)
        {
            rig.Step().Dmi.Monitoring.ShouldBe(MonitoringType.CeilingSpeed);
        }

        rig.Radio.Last(132)[Q_MARQSTREASON].ShouldBe(2);
        rig.Stop().Wait(40).Radio.Count(132).ShouldBe(3);
        rig.Radio.Send(3, Level2Ma(Ma(15000))).Wait(60).Radio.Count(132).ShouldBe(3);
    }

    [TestCase(3000, 137, 2988)]
    [TestCase(100, 138, 4988)]
    public void A_proposed_shorter_MA_is_granted_only_in_rear_of_its_indication_limit(int length, int answer, int toEnd)
    {
        var rig = new Rig().InLevel2().AtSpeed(100);
        var before = rig.ToEndOfAuthority;

        rig.Radio.Send(9, Level2Ma(Ma(length)));

        rig.Radio.Ids().Last().ShouldBe(answer);
        (rig.ToEndOfAuthority - before).ShouldNotBeNull().ShouldBe(toEnd - 4988 - 3, 1);
    }

    [Test]
    public void An_unconditional_stop_trips_and_holds_the_train_until_it_is_revoked_in_PT()
    {
        var rig = new Rig().InLevel2().Radio.Send(16, V((NID_EM, 3)));
        (rig.Mode, rig.Radio.Last(147)[Q_EMERGENCYSTOP], rig.Radio.Position[M_MODE]).ShouldBe((Mode.TR, 2, 7));

        rig.Stop().Acknowledge().Radio.Send(18, V((NID_EM, 3))).Radio.Send(6);
        rig.SystemTexts.ShouldBe([SystemText.EmergencyStop]);
        rig.Dmi.Offered.HasFlag(DmiButton.Start).ShouldBeFalse();

        rig.Radio.Send(18, V((NID_EM, 3))).Press(DmiButton.Start);
        rig.Radio.Send(3, Level2Ma(Ma(900)), Ssp((0, 120), (2000, null)), Flat()).Mode.ShouldBe(Mode.FS);
    }

    [TestCase(2000, 0, 1988)]
    [TestCase(6000, 1, 4988)]
    public void A_conditional_stop_ahead_is_accepted_and_blocks_new_MAs_until_it_is_revoked(int at, int outcome, int toEnd)
    {
        var rig = new Rig().InLevel2().Stop().Radio.Send(15, Stop(1, at));
        rig.Radio.Last(147)[Q_EMERGENCYSTOP].ShouldBe(outcome);
        Packet[] authority = [Level2Ma(Ma(8000)), Ssp((0, 120), (9000, null)), Flat()];

        rig.Radio.Send(3, authority).ToEndOfAuthority.ShouldBe(toEnd);
        rig.Radio.Send(18, V((NID_EM, 1))).Radio.Send(3, authority).ToEndOfAuthority.ShouldBe(7988);
    }

    [Test]
    public void A_conditional_stop_that_the_train_has_passed_is_rejected()
    {
        var rig = new Rig().InLevel2().RunTo(400).Radio.Send(15, Stop(1, 250));

        (rig.Mode, rig.Radio.Last(147)[Q_EMERGENCYSTOP]).ShouldBe((Mode.FS, 3));
    }

    [TestCase(0, Mode.TR, false)]
    [TestCase(1, Mode.FS, true)]
    [TestCase(2, Mode.FS, false)]
    public void T_NVCONTACT_brings_the_national_reaction(int reaction, Mode mode, bool serviceBrake)
    {
        var rig = WithContactTime(reaction).Wait(9.9);
        (rig.Mode, rig.Commands.ServiceBrake).ShouldBe((Mode.FS, false));

        rig.Step();

        (rig.Mode, rig.Commands.ServiceBrake).ShouldBe((mode, serviceBrake));
        rig.SystemTexts.Contains(SystemText.CommunicationError).ShouldBe(reaction != 2);
    }

    [Test]
    public void Its_brake_ends_with_a_new_message_or_at_standstill_where_the_MA_is_shortened_and_requested()
    {
        var rig = WithContactTime(1).Wait(11).Radio.Send(24);
        (rig.Commands.ServiceBrake, rig.Radio.Last(136).Find(4)?[M_ERROR]).ShouldBe((false, 5));

        rig.Wait(11).Stop();

        (rig.Commands.ServiceBrake, rig.ToEndOfAuthority, rig.Radio.Last(132)[Q_MARQSTREASON]).ShouldBe((false, 0, 8));
        rig.Wait(60).Radio.Requests.OfType<RadioRequest.Connect>().Count().ShouldBe(2);
    }

    [Test]
    public void In_a_radio_hole_it_is_not_supervised()
    {
        var rig = WithContactTime(0).Radio.Send(24, Conditions((50, 500, 4)));

        rig.RunTo(730).Mode.ShouldBe(Mode.FS);
        rig.RunTo(750).Mode.ShouldBe(Mode.TR);
    }

    [Test]
    public void A_lost_connection_is_shown_after_45_s_and_the_session_is_opened_anew_after_5_minutes()
    {
        var rig = new Rig().InLevel2().Stop().Radio.LoseConnection();
        rig.Wait(44.9).Shows(DmiSymbols.RadioConnectionUp).ShouldBeTrue();
        rig.Step().Shows(DmiSymbols.RadioConnectionLost).ShouldBeTrue();
        rig.Radio.Reachable = true;
        (rig.Wait(1).Shows(DmiSymbols.RadioConnectionUp), rig.Radio.Count(155)).ShouldBe((true, 1));

        rig.Radio.LoseConnection().Wait(301).Shows(DmiSymbols.RadioConnectionLost).ShouldBeTrue();
        rig.Radio.Reachable = true;

        (rig.Wait(1).Radio.Count(155), rig.Radio.Count(129)).ShouldBe((2, 2));
    }

    [Test]
    public void An_unanswered_end_of_mission_and_termination_are_each_repeated_three_times()
    {
        var rig = new Rig().InLevel2().Stop();
        rig.Radio.Unanswered.Add(156);
        rig.Radio.Sent.Clear();

        rig.Set(inputs => inputs with { ActiveCab = Cab.None }).Wait(119).Radio.Connected.ShouldBe([1]);

        rig.Radio.Ids().ShouldBe([150, 150, 150, 150, 156, 156, 156, 156]);
        rig.Wait(2).Radio.Connected.ShouldBeEmpty();
    }

    [Test]
    public void Shunting_in_level_2_is_requested_and_when_granted_ends_the_mission()
    {
        var rig = new Rig().InLevel2().Stop().Press(DmiButton.Shunting);
        rig.Radio.Send(27, RadioRig.Answering(rig.Radio.Last(130))).SystemTexts.ShouldContain(SystemText.ShuntingRefused);

        rig.Press(DmiButton.Shunting).Mode.ShouldBe(Mode.FS);
        rig.Radio.Send(28, RadioRig.Answering(rig.Radio.Last(130)), Groups(49, 2));

        (rig.Mode, rig.Radio.Ids().Last()).ShouldBe((Mode.SH, 150));
        rig.Pass(200, 2).Mode.ShouldBe(Mode.SH);
        rig.Pass(250, 3).Mode.ShouldBe(Mode.TR);
    }

    [Test]
    public void An_unanswered_shunting_request_fails_after_a_minute()
    {
        var rig = new Rig().InLevel2().Stop().Press(DmiButton.Shunting).Wait(61);

        (rig.Radio.Count(130), rig.Radio.Count(156)).ShouldBe((4, 1));
        rig.SystemTexts.ShouldContain(SystemText.ShuntingRequestFailed);
    }

    [TestCase(2, Mode.SR)]
    [TestCase(1, Mode.TR)]
    public void A_listed_group_does_not_stop_a_train_in_SR_except_in_version_1(int version, Mode mode)
    {
        var rig = new Rig();
        rig.Radio.Version = new(version, 0);
        rig.InLevel2StaffResponsible().Radio.Send(2, V((D_SR, 900)), Groups(63, 2));

        rig.Pass(200, 2, P(137, (Q_SRSTOP, 0))).Mode.ShouldBe(mode);
        rig.Pass(300, 3).Mode.ShouldBe(Mode.TR);
    }

    [Test]
    public void Track_ahead_free_is_asked_in_its_area_and_reported()
    {
        var rig = new Rig().InLevel2StaffResponsible();
        rig.Radio.Send(34, V((D_REF, 0), (Q_DIR, 1), (D_TAFDISPLAY, 100), (L_TAFDISPLAY, 50)));

        rig.RunTo(189, 18).Shows(DmiSymbols.TrackAheadFreeRequest).ShouldBeFalse();
        rig.RunTo(190, 18).Shows(DmiSymbols.TrackAheadFreeRequest).ShouldBeTrue();
        rig.Press(DmiButton.TrackAheadFree);

        (rig.Shows(DmiSymbols.TrackAheadFreeRequest), rig.Radio.Count(149)).ShouldBe((false, 1));
    }

    [Test]
    public void In_level_3_the_safe_train_length_grows_from_the_last_confirmation()
    {
        var rig = new Rig().InLevel2StaffResponsible(Level.Three).Stop().Press(DmiButton.TrainIntegrity);
        (rig.Radio.Position[Q_LENGTH], rig.Radio.Position[L_TRAININT], rig.Radio.Position[M_LEVEL]).ShouldBe((2, 212, 4));

        rig.RunTo(152).Stop().Radio.Position[L_TRAININT].ShouldBe(262);
        rig.Set(inputs => inputs with { Integrity = TrainIntegrity.Lost }).Radio.Position[Q_LENGTH].ShouldBe(3);
    }

    [Test]
    public void The_RBC_can_inhibit_revocable_TSRs_from_balises()
    {
        var rig = new Rig().InLevel2(null, P(64));

        rig.Pass(200, 2, Tsr(1, 0, 900, 40)).Permitted.ShouldBe(120);
        rig.Pass(300, 3, Tsr(255, 0, 900, 60)).Permitted.ShouldBe(60);
    }

    [Test]
    public void With_two_radios_the_accepting_RBC_is_called_at_once_and_used_from_the_border()
    {
        // The border is at 1100 m: the max safe front end passes it at 1078 m, and the min safe rear end at 1302 m.
        var rig = new Rig().InLevel2(null, Handover(1000)).Wait(0.5);
        rig.Radio.Ids(2).ShouldBe([155, 159, 129, 136]);
        rig.Radio.SendFrom(2, 24, new(), Tsr(200, 0, 5000, 80));

        rig.RunTo(1077).Permitted.ShouldBe(120);
        rig.RunTo(1079).Permitted.ShouldBe(80);
        rig.Radio.Send(16, V((NID_EM, 1))).Mode.ShouldBe(Mode.FS);
        rig.Radio.Sent.Clear();
        rig.RunTo(1301).Radio.Ids().ShouldBeEmpty();
        rig.RunTo(1304).Radio.Ids().ShouldBe([136]);

        rig.Radio.Send(24, Session(establish: false)).Step().Radio.Connected.ShouldBe([2]);
    }

    [Test]
    public void With_one_radio_it_is_called_when_the_first_session_has_ended()
    {
        var rig = new Rig(radios: 1).InLevel2(null, Handover(1000)).RunTo(1310);
        rig.Radio.Connected.ShouldBe([1]);

        rig.Radio.Send(24, Session(establish: false)).Wait(0.6);

        rig.Radio.Ids(2).ShouldBe([155, 159, 129, 136]);
        rig.Radio.SendFrom(2, 24, new(), Tsr(200, 0, 5000, 80)).Permitted.ShouldBe(80);
    }

    [Test]
    public void An_order_to_call_is_rejected_until_a_terminal_has_registered_with_the_ordered_network()
    {
        var rig = new Rig().Start(Zero);

        rig.Pass(50, 1, P(45, (NID_MN, 0x26009F)), Session(establish: true)).Wait(1).Radio.Connected.ShouldBeEmpty();
        rig.Radio.Requests.TakeLast(2).ShouldBe([new RadioRequest.Register(0, 0x26009F), new RadioRequest.Register(1, 0x26009F)]);
        rig.Pass(100, 2, Session(establish: true)).Wait(1).Radio.Ids().ShouldBe([155, 159, 129, 136]);
    }
}
