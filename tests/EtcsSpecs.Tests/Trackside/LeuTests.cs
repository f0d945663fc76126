using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside;
using EtcsSpecs.Trackside.Balises;
using EtcsSpecs.Trackside.Layout;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Support.Lines;

namespace EtcsSpecs.Tests.Trackside;

internal sealed class LeuTests
{
    private static readonly Line Line = Parse(
        """
        from-km: 0
        to-km: 5
        country: 7
        speeds:
          - { from-km: 0, speed: 100 }
          - { from-km: 1.5, speed: 60, train-length-delay: false }
          - { from-km: 2.5, speed: 120 }
        gradients:
          - { from-km: 0, per-mille: 4 }
          - { from-km: 1.8, per-mille: -6 }
        signals:
          - { id: Z, km: 0.5, kind: entry, direction: down }
          - { id: A, km: 1.0, kind: entry, on-sight-speed: 40, shunting-speed: 25 }
          - { id: C, km: 2.0, kind: exit, joint: 120, release-speed: 20 }
          - { id: K, km: 3.0, kind: entry, release-speed: calculated }
          - { id: D, km: 3.5, kind: entry, direction: down }
        routes: [{ id: shunt, from: A, shunting: true }]
        balise-groups:
          - { id: A, number: 11, km: 0.98, signal: A }
          - { id: C, number: 12, km: 1.98, signal: C }
          - { id: D, number: 13, km: 3.52, signal: D }
        """);

    private Railway railway = null!;

    [SetUp]
    public void Build() => railway = new Railway(Line);

    [Test]
    public void A_signal_at_stop_sends_only_the_order_to_trip()
    {
        var packet = Sent("A").ShouldHaveSingleItem();
        (packet.Id, packet[V_MAIN], packet.Distance(L_ENDSECTION)).ShouldBe((12, 0, M(20)));
    }

    [Test]
    public void The_MA_ends_at_the_first_signal_at_stop_with_that_signals_danger_point()
    {
        Set("A-C");
        var toC = Sent("A", 12);
        (toC.Distance(L_ENDSECTION), toC.Distance(D_DP), toC.Speed(V_RELEASEDP)).ShouldBe((M(1020), M(120), Kmh(20)));

        Set("C-K");
        var toK = Sent("A", 12);
        (toK.Distance(L_ENDSECTION), toK.Distance(D_DP), toK[V_RELEASEDP]).ShouldBe((M(2020), M(50), 126));
    }

    [Test]
    public void Profiles_count_in_increments_from_the_group_and_end_beyond_the_danger_point()
    {
        Set("A-C");
        Sent("A", 27)
            .Items.Select(item => (item[D_STATIC], item[V_STATIC], item[Q_FRONT]))
            .ShouldBe([(0, 20, 0), (520, 12, 1), (670, 127, 0)]);
        Sent("A", 21)
            .Items.Select(item => (item[D_GRADIENT], item[Q_GDIR], item[G_A]))
            .ShouldBe([(0, 1, 4), (820, 0, 6), (370, 0, 255)]);
    }

    [Test]
    public void Down_the_line_the_sections_come_in_reverse_and_the_gradients_change_sign()
    {
        Set("D-Z");
        Sent("D", 27)
            .Items.Select(item => (item[D_STATIC], item[V_STATIC]))
            .ShouldBe([(0, 24), (1020, 12), (1000, 20), (1100, 127)]);
        Sent("D", 21)
            .Items.Select(item => (item[D_GRADIENT], item[Q_GDIR], item[G_A]))
            .ShouldBe([(0, 1, 6), (1720, 0, 4), (1400, 0, 255)]);
    }

    [Test]
    public void A_signal_group_that_faces_the_train_is_linked_with_a_trip_and_any_other_with_the_service_brake()
    {
        static (int, int, int, int) Link(FieldSet link) =>
            (link[D_LINK], link[NID_BG], link[Q_LINKORIENTATION], link[Q_LINKREACTION]);
        Set("A-C");
        Sent("A", 5).Items.Select(Link).ShouldBe([(1000, 12, 1, 0)]);

        railway.Interlocking.PutToStop(Line.Signal("A"));
        Set("D-Z");
        Sent("D", 5).Items.Select(Link).ShouldBe([(1540, 12, 0, 1), (1000, 11, 0, 1)]);
    }

    [Test]
    public void Sz_leads_on_sight_to_the_next_signal_whatever_that_shows()
    {
        Set("C-K");
        railway.Interlocking.ShowSubstitute(Line.Signal("A"));
        Sent("A", 12).Distance(L_ENDSECTION).ShouldBe(M(1020));
        var profile = Sent("A", 80).Items.ShouldHaveSingleItem();
        (profile[M_MAMODE], profile[D_MAMODE], profile.Speed(V_MAMODE)).ShouldBe((0, 0, Kmh(40)));
    }

    [Test]
    public void Ms2_orders_shunting_at_once()
    {
        Set("shunt");
        var profile = Sent("A", 80).Items.ShouldHaveSingleItem();
        (profile[M_MAMODE], profile[D_MAMODE], profile.Speed(V_MAMODE)).ShouldBe((1, 0, Kmh(25)));
    }

    [Test]
    public void Each_fault_changes_its_own_balise_only()
    {
        var group = Line.Group("A");
        BaliseAnswer? With(BaliseFault fault)
        {
            railway.Balises.SetFault(group, 1, fault);
            return railway.Balises.Energise(group, 1);
        }

        With(BaliseFault.Silent).ShouldBeNull();
        With(BaliseFault.Unreadable).ShouldNotBeNull().Telegram.ShouldBeNull();
        Read(With(BaliseFault.DefaultTelegram)).Packets.ShouldHaveSingleItem().Id.ShouldBe(254);
        Read(With(BaliseFault.WrongMessageCounter))
            .Header.MessageCounter.ShouldNotBe(Read(railway.Balises.Energise(group, 0)).Header.MessageCounter);
    }

    [Test]
    public void A_message_that_does_not_fit_its_group_is_an_error_that_names_the_group()
    {
        var group = Line.Group("A") with { Balises = 1, Texts = [new TextMessage(new string('x', 90), TextConfirmation.None)] };
        Should
            .Throw<InputException>(() => railway.Balises.Energise(group, 0))
            .Message.ShouldContain("\"A\" of line \"T\" has no room for packet 72");
    }

    private static Telegram Read(BaliseAnswer? answer)
    {
        Telegram.TryDecode(answer!.Telegram!, out var telegram, out var error).ShouldBeTrue(error?.ToString());
        return telegram!;
    }

    private void Set(string route) => railway.Interlocking.Set(Line.Route(route));

    private List<Packet> Sent(string group) =>
        [.. Enumerable.Range(0, 2).SelectMany(i => Read(railway.Balises.Energise(Line.Group(group), i)).Packets)];

    private Packet Sent(string group, int id) => Sent(group).Single(packet => packet.Id == id);
}
