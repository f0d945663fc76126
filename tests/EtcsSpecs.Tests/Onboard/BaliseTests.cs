using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Onboard.Track;

namespace EtcsSpecs.Tests.Onboard;

[TestFixture(Cab.A)]
[TestFixture(Cab.B)]
internal sealed class BaliseTests(Cab cab)
{
    private const int Trip = 0;
    private const int Brake = 1;

    // Group 2 is expected at 600 m and group 3 at 900 m. The doubt is 12 m, so the window of group 2 is 586 to 614 m.
    private Rig Linked(int reaction) => new Rig(cab).InFullSupervision(null, Links(reaction, (500, 2), (300, 3)));

    [TestCase(0, Mode.TR, false)]
    [TestCase(1, Mode.FS, true)]
    [TestCase(2, Mode.FS, false)]
    public void A_missed_group_gets_its_reaction_at_the_end_of_its_window(int reaction, Mode mode, bool serviceBrake)
    {
        var rig = Linked(reaction).RunTo(614);
        rig.BaliseErrors.ShouldBeEmpty();

        rig.RunTo(615);

        (rig.Mode, rig.Commands.ServiceBrake).ShouldBe((mode, serviceBrake));
        rig.BaliseErrors.ShouldBe([0]);
        rig.SystemTexts.Contains(SystemText.BaliseReadError).ShouldBe(reaction != 2);
    }

    [Test]
    public void At_standstill_the_linking_brake_is_released_and_the_MA_ends_at_the_train()
    {
        var rig = Linked(Brake).RunTo(700);
        rig.ToEndOfAuthority.ShouldBe(4390);

        rig.Stop();

        (rig.Mode, rig.Commands.ServiceBrake, rig.ToEndOfAuthority, rig.Permitted).ShouldBe((Mode.FS, false, 0, 0));
    }

    [TestCase(585, Mode.TR)]
    [TestCase(586, Mode.FS)]
    [TestCase(613, Mode.FS)]
    public void A_group_counts_only_inside_its_window(int at, Mode mode) =>
        Linked(Trip).Pass(at, 2).RunTo(700).Mode.ShouldBe(mode);

    [Test]
    public void A_later_group_in_the_window_of_the_expected_one_is_an_error() =>
        Linked(Trip).Pass(600, 3).Mode.ShouldBe(Mode.TR);

    [Test]
    public void A_linked_group_that_is_not_announced_is_ignored_but_an_unlinked_one_is_read()
    {
        var rig = Linked(Trip).Pass(200, 9, Tsr(1, 0, 900, 60)).Balise(250, Header(8)).RunTo(290);
        (rig.Permitted, rig.Commands.ServiceBrake).ShouldBe((120, false));

        rig.Group(300, Header(10) with { Linked = false }, Tsr(1, 0, 900, 60)).RunTo(310);

        (rig.Permitted, rig.Last(JruMessage.SpeedAndDistanceMonitoring).Position?.Lrbg.Number).ShouldBe((60, 1));
    }

    [Test]
    public void A_group_passed_the_wrong_way_trips_whatever_its_reaction()
    {
        var rig = Linked(2).Balise(598, Header(2) with { Position = 1 }).Balise(600, Header(2)).RunTo(601);

        rig.Mode.ShouldBe(Mode.TR);
    }

    [Test]
    public void Two_missed_groups_in_a_row_brake_whatever_their_reaction()
    {
        var rig = Linked(2).RunTo(915);

        rig.BaliseErrors.ShouldBe([0, 0, 7]);
        rig.Commands.ServiceBrake.ShouldBeTrue();
    }

    [TestCase(Duplicate.None, Mode.TR)]
    [TestCase(Duplicate.OfPrevious, Mode.FS)]
    public void A_silent_balise_of_a_linked_group_is_an_error_unless_it_is_duplicated(Duplicate duplicate, Mode mode)
    {
        var rig = Linked(Trip).Balise(602, Header(2) with { Position = 1, Duplicate = duplicate }, Tsr(1, 0, 900, 60)).RunTo(630);

        rig.Mode.ShouldBe(mode);
        rig.BaliseErrors.ShouldBe(mode == Mode.TR ? [1] : []);
        rig.Permitted.ShouldBe(mode == Mode.TR ? 1023 : 60);
    }

    [Test]
    public void Of_two_duplicates_the_one_without_default_information_is_used()
    {
        var rig = Linked(Trip).Balise(600, Header(2) with { Duplicate = Duplicate.OfNext }, Tsr(1, 0, 900, 60));

        rig.Balise(602, Header(2) with { Position = 1, Duplicate = Duplicate.OfPrevious }, P(254), Tsr(2, 0, 900, 40)).RunTo(605);

        rig.Permitted.ShouldBe(60);
        rig.SystemTexts.ShouldBe([SystemText.TracksideMalfunction]);
    }

    [Test]
    public void Linking_relocates_the_train_and_resets_its_confidence_interval()
    {
        var rig = Linked(Trip);
        rig.OverReading = 0.02;

        rig.RunTo(590).ToEndOfAuthority.ShouldBe(4490);
        rig.Pass(600, 2).ToEndOfAuthority.ShouldBe(4488);

        rig.Stop().Wait(5).Last(JruMessage.General).Position.ShouldNotBeNull().DoubtOver.Metres.ShouldBe(2.06, 0.03);
    }

    [TestCase(true, 1)]
    [TestCase(false, 2)]
    public void Without_linking_an_incomplete_group_brakes(bool linked, int error)
    {
        var rig = new Rig(cab).Start().Balise(50, Header(1) with { Linked = linked }).RunTo(62);
        rig.Commands.ServiceBrake.ShouldBeFalse();

        rig.RunTo(63).Commands.ServiceBrake.ShouldBeTrue();
        rig.BaliseErrors.ShouldBe([error]);
    }

    [Test]
    public void Packet_145_inhibits_that_brake()
    {
        var rig = new Rig(cab).Start().Balise(50, Header(1), P(145).BothWays()).Balise(52, bits: null).RunTo(80);

        rig.Commands.ServiceBrake.ShouldBeFalse();
        rig.BaliseErrors.ShouldBe([1]);
    }

    [TestCase(1, 2, true)]
    [TestCase(254, 254, true)]
    [TestCase(1, 255, false)]
    public void Message_counters_have_to_match(int first, int second, bool brakes)
    {
        var rig = new Rig(cab).Start().Balise(50, Header(1) with { MessageCounter = first });

        rig.Balise(52, Header(1) with { Position = 1, MessageCounter = second }).RunTo(53).Commands.ServiceBrake.ShouldBe(brakes);
    }

    [Test]
    public void A_spare_value_rejects_the_whole_message()
    {
        var rig = new Rig(cab).Start().Pass(50, 1, [.. Proceed(), Tsr(1, 0, 9, 40).With(V_TSR, 125)]);

        (rig.Mode, rig.Commands.ServiceBrake).ShouldBe((Mode.SR, true));
    }

    [TestCase(1, 120)]
    [TestCase(0, 60)]
    public void A_group_passed_in_reverse_gives_its_reverse_packets_from_its_first_balise(int direction, int permitted)
    {
        var tsr = Tsr(1, 100, 50, 60).With(Q_DIR, (ulong)direction);
        var rig = new Rig(cab).InFullSupervision().Balise(298, Header(2) with { Position = 1 }).Balise(300, Header(2), tsr);

        // It ends at 450 m, which the min safe front end reaches with the antenna at 452 m.
        rig.RunTo(451).Permitted.ShouldBe(permitted);
        rig.RunTo(453).Permitted.ShouldBe(120);
    }

    [Test]
    public void A_single_balise_gives_directional_information_only_when_linking_orients_it()
    {
        var single = Header(2) with { Count = 1 };

        new Rig(cab).InFullSupervision().Balise(600, single, Tsr(1, 0, 900, 60)).RunTo(601).Permitted.ShouldBe(120);
        Linked(Trip).Balise(600, single, Tsr(1, 0, 900, 60)).RunTo(601).Permitted.ShouldBe(60);
    }

    [TestCase(One, 3, Mode.TR)]
    [TestCase(Zero, 3, Mode.UN)]
    [TestCase(One, 0, Mode.SR)]
    public void A_newer_system_version_trips_in_level_1_and_an_older_one_is_ignored(Level level, int version, Mode mode)
    {
        var rig = new Rig(cab).Start(level).Group(50, Header(1) with { Version = new(version, 0) }, Proceed()).RunTo(80);

        (rig.Mode, rig.Commands.ServiceBrake).ShouldBe((mode, false));
        rig.SystemTexts.Contains(SystemText.TracksideNotCompatible).ShouldBe(mode == Mode.TR);
    }

    [Test]
    public void An_order_lowers_the_operated_version_and_a_newer_balise_raises_it()
    {
        var rig = new Rig(cab).Start().Pass(50, 1, P(2, (M_VERSION, 16)));
        rig.Last(JruMessage.General).Version.ShouldBe(SystemVersion.V1_0);

        rig.Pass(80, 2).Last(JruMessage.General).Version.ShouldBe(SystemVersion.V2_0);
    }

    [TestCase(5, Mode.SR)]
    [TestCase(6, Mode.FS)]
    public void A_virtual_balise_cover_hides_the_telegrams_with_its_marker(int marker, Mode mode)
    {
        var rig = new Rig(cab).Start().Pass(50, 1, P(6, (Q_VBCO, 1), (NID_VBCMK, 5), (NID_C, Country), (T_VBC, 1)));
        var mark = Packet.ToTrain(0, V((NID_VBCMK, marker)));

        rig.Balise(100, Header(2), [mark, .. Proceed()]).Balise(102, Header(2) with { Position = 1 }, mark).RunTo(130);

        (rig.Mode, rig.Commands.ServiceBrake).ShouldBe((mode, false));
    }

    [Test]
    public void Repositioning_moves_the_end_of_the_current_section_and_a_second_such_group_brakes()
    {
        var rig = new Rig(cab).InFullSupervision(Ma(1000), Links(Trip, (600, 16383)));

        rig.Pass(400, 77, P(16, (L_SECTION, 1200))).ToEndOfAuthority.ShouldBe(1188);

        rig.Pass(450, 78, P(16, (L_SECTION, 2000))).ToEndOfAuthority.ShouldBe(1138);
        rig.BaliseErrors.ShouldBe([8]);
    }

    [TestCase(3, 2588)]
    [TestCase(4, 498)]
    public void Infill_extends_the_MA_from_the_main_signal_if_that_is_linked(int mainSignal, int toEnd)
    {
        var rig = new Rig(cab).InFullSupervision(Ma(1010), Links(Trip, (500, 2), (500, 3)));

        rig.Pass(600, 2, P(136, (Q_NEWCOUNTRY, 0), (NID_BG, mainSignal)), Level1Ma(Ma(2100), mainKmh: 60));

        rig.ToEndOfAuthority.ShouldBe(toEnd);
        rig.Dmi.Planning.ShouldNotBeNull().Speeds.Any(step => step == new PlannedSpeed(Metres(1100), Kmh(60)))
            .ShouldBe(mainSignal == 3);
    }

    [Test]
    public void A_packet_that_is_accepted_but_not_used_is_recorded()
    {
        var loop = P(134, (NID_LOOP, 1), (D_LOOP, 100), (L_LOOP, 100), (Q_LOOPDIR, 1), (Q_SSCODE, 1));
        var rig = new Rig(cab).InFullSupervision(null, loop);

        rig.Last(JruMessage.Proprietary).Value("NID_PACKET").ShouldBe(134);
    }
}
