using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Onboard.Track;

namespace EtcsSpecs.Tests.Onboard;

internal sealed class LevelTransitionTests
{
    // Announced at 100 m for a border at 600 m, which the estimated front end passes with the antenna at 590 m.
    private static Packet Announcement(params Level[] levels) => LevelOrder(500, 200, levels);

    [TestCase(Zero, false)]
    [TestCase(Ntc, true)]
    public void An_MA_waits_in_the_buffer_until_the_border_and_only_NTC_is_acknowledged(Level from, bool acknowledged)
    {
        var rig = new Rig().Start(from).Pass(100, 1, [Announcement(One), .. Proceed()]);
        rig.Dmi.AnnouncedLevel.ShouldBe(new(One));

        // The acknowledgement area starts at 400 m, and the max safe front end is 22 m ahead of the antenna.
        rig.RunTo(378).Dmi.Request.ShouldBeNull();
        (rig.RunTo(379).Dmi.Request?.Level).ShouldBe(acknowledged ? new(One) : null);
        rig.RunTo(589).Level.ShouldBe(from);
        rig.RunTo(590);

        (rig.Level, rig.Mode, rig.Dmi.AnnouncedLevel, rig.ToEndOfAuthority).ShouldBe((One, Mode.FS, null, 4500));
    }

    [Test]
    public void Without_an_MA_the_border_trips()
    {
        var rig = new Rig().Start(Zero).Pass(100, 1, Announcement(One)).RunTo(590);

        rig.SystemTexts.ShouldBe([SystemText.NoMaAtLevelTransition]);
    }

    [TestCase(160, Mode.FS)]
    [TestCase(0, Mode.TR)]
    public void An_immediate_order_takes_the_MA_or_the_trip_order_of_its_own_group(int mainKmh, Mode mode)
    {
        var rig = new Rig().Start(Zero);

        rig.Pass(100, 1, Level1Ma(Ma(900), mainKmh), Ssp((0, 120), (900, null)), Flat(), LevelOrder(Now, 0, One));

        (rig.Level, rig.Mode).ShouldBe((One, mode));
    }

    [Test]
    public void An_MA_without_an_announcement_is_rejected() =>
        new Rig().Start(Zero).Pass(100, 1, Proceed()).Pass(200, 2, LevelOrder(Now, 0, One)).Mode.ShouldBe(Mode.TR);

    [TestCase(3, Mode.FS)]
    [TestCase(4, Mode.TR)]
    public void The_buffer_keeps_the_last_three_messages(int messages, Mode mode)
    {
        var rig = new Rig().Start(Zero).Pass(100, 1, [Announcement(One), .. Proceed()]);
        for (var group = 2; group <= messages; group++)
        {
            rig.Pass(group * 100, group, Flat());
        }

        rig.RunTo(590).Mode.ShouldBe(mode);
    }

    [Test]
    public void Under_Override_the_border_leads_to_SR() =>
        new Rig().Start(Zero).Press(DmiButton.Override).Pass(50, 1, LevelOrder(Now, 0, One)).Mode.ShouldBe(Mode.SR);

    [TestCase(Zero, Mode.UN)]
    [TestCase(Ntc, Mode.SN)]
    public void An_unacknowledged_transition_brakes_5_s_after_the_border(Level to, Mode mode)
    {
        var rig = new Rig().InFullSupervision(null, Announcement(to)).RunTo(590);
        (rig.Level, rig.Mode).ShouldBe((to, mode));

        rig.Wait(4.9).Commands.ShouldBe(default);
        rig.Step().Commands.ShouldBe(new(ServiceBrake: true, EmergencyBrake: false, TractionCutOff: false));
        rig.Acknowledge().Commands.ShouldBe(default);
    }

    [Test]
    public void A_transition_is_acknowledged_once_although_the_border_group_orders_it_again()
    {
        var rig = new Rig().InFullSupervision(null, Announcement(Ntc)).RunTo(400).Acknowledge();

        rig.Pass(580, 2, LevelOrder(Now, 0, Ntc)).Wait(6);

        (rig.Mode, rig.Dmi.Request, rig.Commands.ServiceBrake).ShouldBe((Mode.SN, null, false));
        rig.Last(JruMessage.NtcSelected).Value("NID_NTC").ShouldBe(Rig.Shp);
    }

    [Test]
    public void An_order_to_leave_level_1_prevails_over_a_mode_profile_of_the_same_group() =>
        new Rig().InFullSupervision(null, Profile(Mode.OS, 0, 900), LevelOrder(Now, 0, Zero)).Mode.ShouldBe(Mode.UN);

    [TestCase(2, Two)]
    [TestCase(0, Ntc)]
    public void The_first_level_that_is_available_is_selected(int radios, Level level) =>
        new Rig(radios: radios).Start(Zero).Pass(100, 1, Announcement(Two, Ntc, One)).Dmi.AnnouncedLevel.ShouldNotBeNull()
            .Level.ShouldBe(level);

    [Test]
    public void A_conditional_order_changes_only_a_level_that_is_not_listed_and_limits_the_drivers_choice()
    {
        var rig = new Rig().Start(Zero).Pass(100, 1, ConditionalOrder(Ntc, Zero)).Stop();
        rig.Do(new DriverInput.SelectLevel(new(One))).Level.ShouldBe(Zero);

        rig.Pass(200, 2, ConditionalOrder(Ntc)).Mode.ShouldBe(Mode.SN);
    }

    [Test]
    public void In_SH_an_order_waits_until_the_shunting_ends()
    {
        var rig = new Rig().Start().Press(DmiButton.Shunting).Pass(50, 1, LevelOrder(Now, 0, Zero)).Stop();
        rig.Level.ShouldBe(One);

        rig.Press(DmiButton.ExitShunting).Step();

        (rig.Level, rig.Mode).ShouldBe((Zero, Mode.SB));
    }

    [Test]
    public void A_sleeping_engine_changes_level_in_the_direction_in_which_it_is_hauled()
    {
        var rig = new Rig().Start().Set(inputs => inputs with { ActiveCab = Cab.None, Sleeping = true });
        rig.Balise(-100, Header(1), Announcement(Zero)).Balise(-102, Header(1) with { Position = 1 });

        rig.RunTo(-589).Level.ShouldBe(One);
        rig.RunTo(-590).Wait(6);

        (rig.Level, rig.Mode, rig.Commands.ServiceBrake, rig.Dmi).ShouldBe((Zero, Mode.SL, false, DmiState.Blank));
    }

    [Test]
    public void A_non_leading_engine_acknowledges_nothing()
    {
        var rig = new Rig().Start().Set(inputs => inputs with { NonLeading = true }).Press(DmiButton.NonLeading);

        rig.Pass(100, 1, Announcement(Ntc)).RunTo(700);

        (rig.Level, rig.Mode, rig.Dmi.Request, rig.Commands.ServiceBrake).ShouldBe((Ntc, Mode.NL, null, false));
        rig.Set(inputs => inputs with { NonLeading = false }).Mode.ShouldBe(Mode.NL);
        rig.Stop().Mode.ShouldBe(Mode.SB);
    }

    [Test]
    public void The_RBCs_MA_is_used_from_the_border_where_the_new_level_is_reported()
    {
        var rig = new Rig().Start(Zero).Pass(100, 1, Session(establish: true), Announcement(Two)).Wait(1);
        rig.Pass(200, 2, TrackAheadFreeUpTo(3)).Radio.Last(132).Find(9)
            .ShouldNotBeNull()[NID_LTRBG].ShouldBe((Country << 14) + 3);

        rig.Radio.Send(3, Level2Ma(Ma(3000)), Ssp((0, 120), (4000, null)), Flat()).RunTo(589).Mode.ShouldBe(Mode.UN);
        rig.RunTo(591);

        (rig.Mode, rig.Radio.Position[M_LEVEL], rig.Radio.Position[M_MODE], rig.Radio.Count(132)).ShouldBe((Mode.FS, 3, 0, 1));
    }

    [Test]
    public void On_leaving_level_2_the_rear_end_is_reported_until_the_RBC_ends_the_session()
    {
        var rig = new Rig().InLevel2(null, Announcement(One)).RunTo(600);
        (rig.Level, rig.Mode, rig.Dmi.Request).ShouldBe((One, Mode.FS, null));
        rig.Radio.Sent.Clear();

        // The min safe rear end is 202 m behind the antenna.
        rig.RunTo(801).Radio.Ids().ShouldBeEmpty();
        rig.RunTo(804).Wait(61).Radio.Ids().ShouldBe([136, 136, 136, 136, 156]);
    }

    [Test]
    public void The_driver_changes_the_level_at_standstill_without_an_acknowledgement()
    {
        var rig = new Rig().InLevel2().Do(new DriverInput.SelectLevel(new(Zero)));
        rig.Level.ShouldBe(Two);

        rig.Stop().Do(new DriverInput.SelectLevel(new(Zero)));

        (rig.Mode, rig.Dmi.Request, rig.Radio.Position[M_LEVEL]).ShouldBe((Mode.UN, null, 0));
    }

    [Test]
    public void After_a_change_to_level_2_he_is_asked_for_the_RBC()
    {
        var rig = new Rig().Start().Do(new DriverInput.SelectLevel(new(Two)));
        rig.Dmi.Prompt.ShouldBe(DmiButton.RbcContact);

        rig.Do(new DriverInput.EnterRbcContact(Rig.Network, Country, 1, 1)).Wait(1);

        rig.Radio.Ids().ShouldBe([155, 159, 129, 136]);
        rig.Dmi.Prompt.ShouldBe(DmiButton.None);
    }

    private static Packet TrackAheadFreeUpTo(int borderGroup) => P(90, (Q_NEWCOUNTRY, 0), (NID_BG, borderGroup));
}
