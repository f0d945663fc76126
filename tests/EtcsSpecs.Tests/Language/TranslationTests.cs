using EtcsSpecs.Language;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Language.Decoding;

namespace EtcsSpecs.Tests.Language;

/// <summary>The tables and notes of 6.6.3.</summary>
internal sealed class TranslationTests
{
    private const string Condition = "Q_DIR 1 Q_SCALE 1 Q_TRACKINIT 0 D_TRACKCOND 10 L_TRACKCOND 20";
    private const string Profile = "NID_PACKET 80 Q_DIR 1 Q_SCALE 1 D_MAMODE 0";

    private const string NationalValues =
        "NID_PACKET 3 Q_DIR 2 Q_SCALE 1 D_VALIDNV 32767 N_ITER 1 NID_C 16 V_NVSHUNT 5 V_NVSTFF 8 V_NVONSIGHT 4 V_NVUNFIT 32 "
        + "V_NVREL 4 D_NVROLL 5 Q_NVSRBKTRG 1 Q_NVEMRRLS 0 V_NVALLOWOVTRP 0 V_NVSUPOVTRP 4 D_NVOVTRP 200 T_NVOVTRP 60 "
        + "D_NVPOTRP 0 M_NVCONTACT 1 T_NVCONTACT 20 M_NVDERUN 1 D_NVSTFF 32767 Q_NVDRIVER_ADHES 0";

    private const string BrakingCurves =
        "NID_PACKET 203 Q_DIR 2 Q_NVGUIPERM 0 Q_NVSBFBPERM 0 Q_NVINHSMICPERM 0 A_NVMAXREDADH1 20 A_NVMAXREDADH2 14 "
        + "A_NVMAXREDADH3 14 M_NVAVADH 0 M_NVEBCL 9 Q_NVKINT 1 Q_NVKVINTSET 0 V_NVKVINT 0 M_NVKVINT 35 N_ITER 0 N_ITER 0 "
        + "L_NVKRINT 0 M_NVKRINT 18 N_ITER 0 M_NVKTINT 22";

    private static readonly SystemVersion V1 = SystemVersion.V1_1;

    private static Values FromRbc => new Values().Set(T_TRAIN, 1).Set(M_ACK, 0).Set(NID_LRBG, 5);

    private static Values FromTrain => new Values().Set(T_TRAIN, 1).Set(NID_ENGINE, 7);

    [TestCase("NID_PACKET 39 Q_DIR 1 Q_SCALE 1 D_TRACTION 9 M_TRACTION 1", "D_TRACTION 9 M_VOLTAGE 3 NID_CTRACTION 10")]
    [TestCase("NID_PACKET 51 Q_DIR 1 Q_SCALE 1 Q_TRACKINIT 1", "Q_TRACKINIT 1 D_TRACKINIT 0")]
    [TestCase("NID_PACKET 68 " + Condition + " M_TRACKCOND 1 N_ITER 0", "M_TRACKCOND 0 N_ITER 0")]
    [TestCase(Profile + " M_MAMODE 0 V_MAMODE 4 L_MAMODE 9 L_ACKMAMODE 3 N_ITER 0", "L_ACKMAMODE 3 Q_MAMODE 1 N_ITER 0")]
    [TestCase("NID_PACKET 200 Q_DIR 2 NID_VBCMK 9", "NID_PACKET 0 NID_VBCMK 9")]
    [TestCase(
        "NID_PACKET 79 Q_DIR 1 Q_SCALE 1 Q_NEWCOUNTRY 0 NID_BG 1 D_POSOFF 0 Q_MPOSITION 1 M_POSITION 1048575 N_ITER 0",
        "M_POSITION 16777215 N_ITER 0")]
    [TestCase(
        "NID_PACKET 27 Q_DIR 1 Q_SCALE 1 D_STATIC 0 V_STATIC 20 Q_FRONT 0 N_ITER 3 NC_DIFF 0 V_DIFF 30 NC_DIFF 10 V_DIFF 16 "
        + "NC_DIFF 13 V_DIFF 26 N_ITER 0",
        "Q_DIFF 0 NC_CDDIFF 9 V_DIFF 30 Q_DIFF 1 NC_DIFF 1 V_DIFF 16 Q_DIFF 0 NC_CDDIFF 6 V_DIFF 26 N_ITER 0")]
    [TestCase(
        "NID_PACKET 70 Q_DIR 1 Q_SCALE 1 Q_TRACKINIT 0 D_SUITABILITY 100 Q_SUITABILITY 1 M_AXLELOAD 40 N_ITER 1 "
        + "D_SUITABILITY 50 Q_SUITABILITY 2 M_TRACTION 6",
        "Q_TRACKINIT 0 D_SUITABILITY 150 Q_SUITABILITY 2 M_VOLTAGE 4 NID_CTRACTION 1 N_ITER 0")]
    public void A_version_1_packet_gets_its_version_2_form(string rows, string ending) =>
        Text(Receive(rows).ShouldHaveSingleItem()).ShouldEndWith(ending);

    [TestCase("NID_PACKET 39 Q_DIR 1 Q_SCALE 1 D_TRACTION 9 M_TRACTION 4")]
    [TestCase("NID_PACKET 70 Q_DIR 1 Q_SCALE 1 Q_TRACKINIT 0 D_SUITABILITY 1 Q_SUITABILITY 1 M_AXLELOAD 40 N_ITER 0")]
    [TestCase("NID_PACKET 76 Q_DIR 1 OTHER_DATA 0")]
    [TestCase(BrakingCurves)]
    public void A_version_1_packet_with_no_translation_is_ignored(string rows) => Receive(rows).ShouldBeEmpty();

    [Test]
    public void A_packet_of_version_1_1_displaces_its_counterpart()
    {
        var packets = Receive(
            $"NID_PACKET 68 {Condition} M_TRACKCOND 3 N_ITER 0", $"NID_PACKET 206 {Condition} M_TRACKCONDBC 2 N_ITER 0");

        Text(packets.ShouldHaveSingleItem()).ShouldBe($"NID_PACKET 68 {Condition} M_TRACKCOND 2 N_ITER 0");
    }

    [TestCase(32, 0)]
    [TestCase(33, 1)]
    [TestCase(36, 2)]
    [TestCase(37, 4)]
    [TestCase(45, 7)]
    [TestCase(46, 11)]
    [TestCase(126, 11)]
    public void An_axle_load_becomes_a_category(int halfTonnes, int category) => Receive(
        "NID_PACKET 51 Q_DIR 1 Q_SCALE 1 Q_TRACKINIT 0 D_AXLELOAD 0 L_AXLELOAD 9 Q_FRONT 0 "
        + $"N_ITER 1 M_AXLELOAD {halfTonnes} V_AXLELOAD 8 N_ITER 0")[0].Items[0].Items[0][M_AXLELOADCAT].ShouldBe(category);

    [Test]
    public void The_digits_of_a_running_number_move_to_the_left() =>
        Receive($"NID_PACKET 140 Q_DIR 1 NID_OPERATIONAL {0xFF53F10FU}")[0].Raw(NID_OPERATIONAL).ShouldBe(0x5310FFFFUL);

    [Test]
    public void National_values_leave_out_what_version_1_does_not_affect()
    {
        var underVersion1 = Receive(NationalValues).ShouldHaveSingleItem();
        var underVersion2 = Translation.Received([Rows(NationalValues, V1)], SystemVersion.V2_0).ShouldHaveSingleItem();

        (underVersion1.Distance(Q_NVLOCACC).Metres, underVersion1.Speed(V_NVLIMSUPERV).Kmh).ShouldBe((12.0, 100.0));
        (underVersion1[Q_NVSBTSMPERM], underVersion1.IsSpecial(D_VALIDNV), underVersion1.Has(M_NVEBCL))
            .ShouldBe((1, false, false));
        (underVersion2.Has(Q_NVLOCACC), underVersion2.Has(V_NVLIMSUPERV)).ShouldBe((false, false));
    }

    [Test]
    public void Packet_203_joins_packet_3_and_is_split_from_it_again()
    {
        var joined = Receive(BrakingCurves, NationalValues).ShouldHaveSingleItem();
        var whole = Packet.ToTrain(3, joined.ToValues().SetSpecial(D_VALIDNV));
        var atOnce = NationalValues.Replace("D_VALIDNV 32767", "D_VALIDNV 0", StringComparison.Ordinal);

        joined.ItemsOf(L_NVKRINT).ShouldHaveSingleItem().Number(M_NVKRINT).ShouldBe(0.9);
        Translation.ToTrain([whole], SystemVersion.V1_1).Select(Text).ShouldBe([atOnce, BrakingCurves]);
        Translation.ToTrain([whole], SystemVersion.V1_0).Select(Text).ShouldBe([atOnce]);
        Should.Throw<LanguageException>(() => Translation.ToTrain([whole.With(M_NVKVINT, 36)], SystemVersion.V1_0))
            .Message.ShouldContain("version 1.0 cannot send M_NVKVINT");
    }

    [Test]
    public void A_speed_profile_that_outgrows_L_PACKET_is_still_translated()
    {
        // 20 elements of 31 categories have 7405 bits in version 1, and 1240 more in version 2.
        var element = new Values().Set(D_STATIC, 1).Set(V_STATIC, 20).Set(Q_FRONT, 0)
            .Add(Enumerable.Repeat(new Values().Set(NC_DIFF, 1).Set(V_DIFF, 20), 31));
        var profile = Packet.ToTrain(27, new Values().Set(Q_DIR, 1).Add(Enumerable.Repeat(element, 20)), V1);

        var message = Translation.Received(RadioMessage.Create(24, FromRbc, [profile], V1), V1);

        message.Packets.ShouldHaveSingleItem().Length.ShouldBe(profile.Length + 1240);
    }

    [TestCase("NID_PACKET 181 Q_DIR 1", "version 1.0 cannot send it")]
    [TestCase(Profile + " M_MAMODE 2 V_MAMODE 4 L_MAMODE 9 L_ACKMAMODE 3 Q_MAMODE 1 N_ITER 0", "M_MAMODE = 2")]
    [TestCase(Profile + " M_MAMODE 0 V_MAMODE 4 L_MAMODE 9 L_ACKMAMODE 3 Q_MAMODE 0 N_ITER 0", "cannot say Q_MAMODE = 0")]
    [TestCase("NID_PACKET 68 " + Condition + " M_TRACKCOND 2 N_ITER 0", "packet 206 (Track Condition) needs version 1.1")]
    public void A_trackside_is_told_what_version_1_0_cannot_say(string rows, string reason) =>
        Should.Throw<LanguageException>(() => Translation.ToTrain([Rows(rows)], SystemVersion.V1_0))
            .Message.ShouldContain(reason);

    [Test]
    public void An_emergency_stop_of_version_1_has_no_shift()
    {
        var stop = RadioMessage.Create(15, FromRbc.Set(NID_EM, 1).Set(D_REF, 0).Set(Q_DIR, 1).Set(D_EMERGENCYSTOP, 500));

        var sent = Translation.ToTrain(stop, V1);

        (sent.Has(D_REF), sent[L_MESSAGE]).ShouldBe((false, 13));
        Translation.Received(sent, V1).Fields.ShouldBe(stop.Fields);
        Should.Throw<LanguageException>(() => Translation.ToTrain(stop.With(D_REF, 1), V1)).Message.ShouldContain("D_REF");
    }

    [Test]
    public void A_version_1_rbc_accepts_or_rejects_a_train_with_no_LRBG([Values(40, 41)] int id) =>
        Translation.Received(RadioMessage.Create(id, FromRbc, version: V1), V1).IsSpecial(NID_LRBG).ShouldBeTrue();

    [Test]
    public void Train_data_for_a_version_1_rbc_carry_the_running_number_and_the_old_categories()
    {
        var data = Rows(
            "NID_PACKET 11 NC_CDTRAIN 2 NC_TRAIN 4 L_TRAIN 200 V_MAXTRAIN 32 M_LOADINGGAUGE 1 M_AXLELOADCAT 8 M_AIRTIGHT 0 "
            + "N_AXLE 4 N_ITER 1 M_VOLTAGE 3 NID_CTRACTION 10 N_ITER 1 NID_NTC 26", flow: Flow.ToTrack);

        Text(Send(129, FromTrain, Position(Mode.SB), data).Packets[1]).ShouldBe(
            $"NID_PACKET 11 NID_OPERATIONAL {0x5310FFFF} NC_TRAIN {0b000_1000_0000_1000} L_TRAIN 200 V_MAXTRAIN 32 "
            + "M_LOADINGGAUGE 0 M_AXLELOAD 45 M_AIRTIGHT 0 N_ITER 0 N_ITER 1 NID_NTC 26");
    }

    [TestCase(Mode.PS, Mode.SH)]
    [TestCase(Mode.LS, Mode.LS)]
    public void Only_passive_shunting_is_reported_as_another_mode(Mode mode, Mode reported) =>
        Send(136, FromTrain, Position(mode)).Packets[0][M_MODE].ShouldBe((int)reported);

    [TestCase(5, 5)]
    [TestCase(6, 7)]
    [TestCase(7, null)]
    [TestCase(8, null)]
    public void An_error_is_renumbered_or_not_reported(int error, int? reported)
    {
        var report = Send(136, FromTrain, Position(Mode.FS), Packet.ToTrack(4, new Values().Set(M_ERROR, error)));

        (report.Find(4)?[M_ERROR]).ShouldBe(reported);
    }

    [TestCase(0b01001, 1)]
    [TestCase(0b10111, 0)]
    public void The_reason_for_a_request_shrinks_to_Q_TRACKDEL(int reasons, int deleted) =>
        Send(132, FromTrain.Set(Q_MARQSTREASON, reasons), Position(Mode.FS))[Q_TRACKDEL].ShouldBe(deleted);

    [TestCase(0, 0)]
    [TestCase(1, 0)]
    [TestCase(2, 2)]
    [TestCase(3, 1)]
    public void The_answer_to_an_emergency_stop_is_renumbered(int answer, int sent) =>
        Send(147, FromTrain.Set(NID_EM, 1).Set(Q_EMERGENCYSTOP, answer), Position(Mode.FS))[Q_EMERGENCYSTOP].ShouldBe(sent);

    private static IReadOnlyList<Packet> Receive(params string[] packets) =>
        Translation.Received(packets.Select(rows => Rows(rows, V1)), V1);

    private static RadioMessage Send(int id, Values values, params Packet[] packets) =>
        Translation.ToRbc(RadioMessage.Create(id, values, packets), V1, "5310").ShouldNotBeNull();

    private static Packet Position(Mode mode) => Rows(
        "NID_PACKET 0 Q_SCALE 1 NID_LRBG 5 D_LRBG 10 Q_DIRLRBG 1 Q_DLRBG 1 L_DOUBTOVER 5 L_DOUBTUNDER 5 Q_LENGTH 0 V_TRAIN 0 "
        + $"Q_DIRTRAIN 1 M_MODE {(int)mode} M_LEVEL 3", flow: Flow.ToTrack);

    private static string Text(Packet packet) =>
        string.Join(' ', packet.Fields
            .Where(field => field.Variable != L_PACKET)
            .Select(field => $"{field.Variable} {field.Raw}"));
}
