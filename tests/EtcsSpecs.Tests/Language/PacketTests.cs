using EtcsSpecs.Language;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Language.Decoding;

namespace EtcsSpecs.Tests.Language;

internal sealed class PacketTests
{
    private static Values Reversing => new Values().Set(Q_DIR, 1).Set(D_REVERSE, 100).Set(V_REVERSE, 6);

    [Test]
    public void The_item_before_N_ITER_and_those_after_it_are_one_list()
    {
        var packet = Packet.ToTrain(21, new Values().Set(Q_DIR, 1).Add(
            new Values().Set(D_GRADIENT, 0).Set(Q_GDIR, true).SetNumber(G_A, 5),
            new Values().Set(D_GRADIENT, Distance.FromMetres(1000)).Set(Q_GDIR, false).SetSpecial(G_A)));

        packet.Encode().ShouldBe(
            Binary("00010101 01 0000001001110 01  000000000000000 1 00000101  00001  000001111101000 0 11111111"));
        packet.Items.Select(item => (item.Distance(D_GRADIENT).Metres, item.IsSpecial(G_A))).ShouldBe([(0, false), (1000, true)]);
    }

    [Test]
    public void The_end_section_has_a_timer_of_its_own()
    {
        var packet = Rows(
            "NID_PACKET 15 Q_DIR 1 Q_SCALE 2 V_LOA 0 T_LOA 1023 N_ITER 1 L_SECTION 80 Q_SECTIONTIMER 1 T_SECTIONTIMER 30 "
            + "D_SECTIONTIMERSTOPLOC 5 L_ENDSECTION 120 Q_SECTIONTIMER 0 Q_ENDTIMER 0 Q_DANGERPOINT 0 Q_OVERLAP 0");

        var section = packet.Items.ShouldHaveSingleItem();
        (section.Distance(L_SECTION).Metres, section.Duration(T_SECTIONTIMER).Seconds).ShouldBe((800.0, 30.0));
        (packet.Distance(L_ENDSECTION).Metres, packet.Has(T_SECTIONTIMER)).ShouldBe((1200.0, false));
        packet.Duration(T_LOA).ShouldBe(Duration.Infinite);
        packet[L_PACKET].ShouldBe(25 + 17 + 5 + 41 + 19);
    }

    [Test]
    public void A_text_has_a_start_an_end_and_Latin_1_characters()
    {
        var packet = Rows(
            "NID_PACKET 72 Q_DIR 1 Q_SCALE 1 Q_TEXTCLASS 1 Q_TEXTDISPLAY 0 D_TEXTDISPLAY 10 M_MODETEXTDISPLAY 2 "
            + "M_LEVELTEXTDISPLAY 1 NID_NTC 26 L_TEXTDISPLAY 32767 T_TEXTDISPLAY 20 M_MODETEXTDISPLAY 15 M_LEVELTEXTDISPLAY 2 "
            + "Q_TEXTCONFIRM 0 X_TEXT 83 X_TEXT 116 X_TEXT 243 X_TEXT 106");

        (packet.Text, packet[L_TEXT]).ShouldBe(("Stój", 4));
        packet[Part.Start].Level(M_LEVELTEXTDISPLAY).ShouldBe(new LevelId(Level.Ntc, 26));
        packet[Part.End].Level(M_LEVELTEXTDISPLAY).ShouldBe(new LevelId(Level.One));
        Should.Throw<LanguageException>(() => new Values().SetText("Wjedź")).Message.ShouldContain("has no \"ź\"");
    }

    [Test]
    public void A_group_is_in_the_country_of_the_one_before_unless_it_says_otherwise()
    {
        var packet = Packet.ToTrain(49, new Values().Set(Q_DIR, 1)
            .Add(new Values().SetGroup(new(1, 2), country: 1), new Values().SetGroup(new(3, 4), country: 1)));

        packet.Encode().ShouldBe(Binary("00110001 01 0000001000100 00010  0 00000000000010  1 0000000011 00000000000100"));
        packet.Items.Select(item => item.Group(1)).ShouldBe([new(1, 2), new(3, 4)]);
    }

    [TestCase(0, 123.44, 1234, 123.4)]
    [TestCase(1, 123.5, 124, 124)]
    [TestCase(2, 327_660, 32766, 327_660)]
    [TestCase(1, double.PositiveInfinity, 32767, double.PositiveInfinity)]
    public void Q_SCALE_applies_in_both_directions(int scale, double metres, int raw, double read)
    {
        var packet = Packet.ToTrain(139, Reversing.Set(Q_SCALE, scale).Set(D_REVERSE, Distance.FromMetres(metres)));

        (packet[D_REVERSE], packet.Distance(D_REVERSE).Metres).ShouldBe((raw, read));
    }

    [TestCase(85, 17)]
    [TestCase(89.9, 17)]
    [TestCase(600, 120)]
    public void A_speed_is_rounded_down(double kmh, int raw) =>
        Packet.ToTrain(139, Reversing.Set(V_REVERSE, Speed.FromKmh(kmh)))[V_REVERSE].ShouldBe(raw);

    [Test]
    public void Digits_are_left_adjusted()
    {
        var packet = Packet.ToTrack(5, new Values().SetDigits(NID_OPERATIONAL, "05310"));

        (packet.Raw(NID_OPERATIONAL), packet.Digits(NID_OPERATIONAL)).ShouldBe((0x05310FFFUL, "05310"));
    }

    [Test]
    public void The_builder_names_what_is_wrong()
    {
        static void Refuses(int id, Values values, string reason) =>
            Should.Throw<LanguageException>(() => Packet.ToTrain(id, values)).Message.ShouldEndWith(reason);

        Refuses(139, Reversing.Remove(V_REVERSE), "Packet 139 (Reversing supervision information): V_REVERSE is missing.");
        Refuses(139, Reversing.Set(V_TSR, 1), "V_TSR is superfluous.");
        Refuses(139, Reversing.Add(new Values().Set(NID_C, 1)), "the item (NID_C) is superfluous.");
        Refuses(139, Reversing.Set(Part.End, new Values()), "part End is superfluous.");
        Refuses(139, Reversing.SetText("x"), "X_TEXT is superfluous.");
        Refuses(139, Reversing.Set(V_REVERSE, 128), "V_REVERSE = 128 is out of range (0 to 127).");
        Refuses(139, Reversing.Set(V_REVERSE, 121), "V_REVERSE = 121 is a spare value in version 2.0.");
        Refuses(139, Reversing.Set(V_REVERSE, Distance.Zero), "V_REVERSE cannot be given as Distance.");
        Refuses(139, Reversing.SetSpecial(V_REVERSE), "V_REVERSE has no special value.");
        Refuses(139, Reversing.Set(D_REVERSE, Distance.FromMetres(32767)),
            "D_REVERSE = 32767 m is out of range (0 m to 32766 m).");
        Refuses(139, Reversing.Set(D_REVERSE, Distance.FromMetres(-1)), "D_REVERSE = -1 m is out of range (0 m to 32766 m).");
        Refuses(180, new Values().Set(Q_DIR, 1).Set(Q_LSSMA, 0).Set(T_LSSMA, 5), "T_LSSMA is superfluous.");
        Refuses(21, new Values().Set(Q_DIR, 1), "0 items with D_GRADIENT are given, but it takes 1 to 32.");
        Refuses(21, new Values().Set(Q_DIR, 1).Add(new Values().Set(D_GRADIENT, 0)), "item 1: Q_GDIR is missing.");
        Refuses(99, new Values(), "version 2.0 has no packet 99 from track to train.");
    }

    [TestCase("NID_PACKET 137 Q_DIR 1 L_PACKET 25 Q_SRSTOP 0", "L_PACKET says 25 bits, but the packet has 24.")]
    [TestCase("NID_PACKET 137 Q_DIR 1 Q_ASPECT 0", "Q_SRSTOP is missing where Q_ASPECT is given.")]
    [TestCase("NID_PACKET 137 Q_DIR 1", "Q_SRSTOP is missing at the end.")]
    [TestCase("NID_PACKET 137 Q_SRSTOP 0", "Q_DIR is missing where Q_SRSTOP is given.")]
    [TestCase("NID_PACKET 137 Q_DIR 1 Q_SRSTOP 0 Q_ASPECT 0", "Q_ASPECT is superfluous after Q_SRSTOP.")]
    [TestCase("NID_PACKET 137 Q_DIR 1 Q_STOP 0", "Q_STOP is no ETCS variable.")]
    [TestCase("Q_DIR 1", "A packet starts with NID_PACKET, from 0 to 255.")]
    public void Rows_must_follow_the_layout(string rows, string reason) =>
        Should.Throw<LanguageException>(() => Rows(rows)).Message.ShouldEndWith(reason);

    [Test]
    public void A_copy_may_be_given_a_spare_value_at_any_occurrence()
    {
        var packet = Rows("NID_PACKET 46 Q_DIR 1 M_LEVELTR 2 N_ITER 1 M_LEVELTR 0");

        packet.With(M_LEVELTR, 7, occurrence: 1).Encode().ShouldBe(Binary("00101110 01 0000000100010 010 00001 111"));
        Should.Throw<LanguageException>(() => packet.With(M_LEVELTR, 0, occurrence: 2));
    }

    [Test]
    public void A_special_value_is_never_read_as_a_number()
    {
        var packet = Rows("NID_PACKET 41 Q_DIR 1 Q_SCALE 1 D_LEVELTR 32767 M_LEVELTR 2 L_ACKLEVELTR 32767 N_ITER 0");

        Should.Throw<InvalidOperationException>(() => packet.Distance(D_LEVELTR)).Message.ShouldContain("\"now\"");
        packet.Items[0].Distance(L_ACKLEVELTR).Metres.ShouldBe(32767);
    }

    [TestCase("V_STATIC", 2, 120, "600 km/h")]
    [TestCase("V_STATIC", 2, 121, "spare")]
    [TestCase("V_STATIC", 2, 127, "end of the profile")]
    [TestCase("V_RELEASEDP", 2, 125, "spare")]
    [TestCase("V_RELEASEDP", 2, 126, "calculated on board")]
    [TestCase("A_NVP12", 2, 63, "3.15 m/s²")]
    [TestCase("M_NVKVINT", 2, 35, "0.7")]
    [TestCase("L_NVKRINT", 2, 5, "150 m")]
    [TestCase("L_NVKRINT", 2, 31, "2700 m")]
    [TestCase("M_CURRENT", 2, 1000, "10000 A")]
    [TestCase("M_AXLELOAD", 1, 45, "22.5 t")]
    [TestCase("M_AXLELOAD", 1, 126, "above 40 t")]
    [TestCase("M_AXLELOAD", 1, 127, "spare")]
    [TestCase("M_MAMODE", 2, 2, "LS")]
    [TestCase("M_MAMODE", 1, 2, "spare")]
    [TestCase("M_LINEGAUGE", 2, 5, "G1, GB")]
    [TestCase("M_LINEGAUGE", 2, 0, "spare")]
    [TestCase("M_TRACTION", 1, 6, "DC 1.5 kV, Netherlands")]
    [TestCase("NID_MN", 2, 0x26009F, "26009")]
    [TestCase("NID_MN", 2, 0x2600AF, "spare")]
    [TestCase("NID_OPERATIONAL", 2, 0xFFFFFFFF, "spare")]
    [TestCase("NID_OPERATIONAL", 1, 0xFFFFFFFF, "unknown")]
    [TestCase("T_TRAIN", 2, 12345, "123.45 s")]
    public void A_value_has_its_meaning_and_unit(string name, int version, long raw, string meaning) =>
        Find(name).ShouldNotBeNull().In(new(version, 0)).Meaning((ulong)raw, scale: 1).ShouldBe(meaning);
}
