using EtcsSpecs.Language;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Language.Decoding;

namespace EtcsSpecs.Tests.Language;

/// <summary>Bits worked out by hand from 7.4 and 8.4.2.</summary>
internal sealed class TelegramTests
{
    private const string V1_0 = "001 0000";
    private const string V2_0 = "010 0000";
    private const string V2_1 = "010 0001";
    private const string End = "11111111";

    // Packet 65, nominal, 71 bits, scale 1 m: TSR 7 starts in 500 m, is 200 m long, with train length delay, at 40 km/h.
    private const string Restriction = "01000001 01 0000001000111 01 00000111 000000111110100 000000011001000 0 0001000";

    // Packet 99, both directions, 26 bits.
    private const string Unknown = "01100011 10 0000000011010 101";

    private static readonly TelegramHeader Second = new(SystemVersion.V2_0, new(16, 100), Position: 1, Count: 2);

    [Test]
    public void A_telegram_is_written_bit_for_bit()
    {
        var restriction = Packet.ToTrain(65, new Values()
            .Set(V_TSR, Speed.FromKmh(40)).Set(D_TSR, Distance.FromMetres(500)).Set(L_TSR, Distance.FromMetres(200))
            .Set(Q_FRONT, false).Set(NID_TSR, 7).Set(Q_DIR, 1));

        Telegram.Create(Second, restriction).Encode().ShouldBe(Binary(Header(V2_0) + Restriction + End));
    }

    [Test]
    public void A_telegram_is_read_up_to_packet_255_and_no_further()
    {
        var telegram = ReadTelegram(Binary(Header(V2_0) + Restriction + End + "0101 1111 0000"));

        telegram.Header.ShouldBe(Second);
        telegram.Length.ShouldBe(50 + 71 + 8);
        var packet = telegram.Packets.ShouldHaveSingleItem();
        (packet.Id, packet.Distance(D_TSR).Metres, packet.Speed(V_TSR).Kmh).ShouldBe((65, 500.0, 40.0));
    }

    [TestCase("01000001 01 0000001000111 01 00000111 0000", DecodeErrorKind.Truncated, "D_TSR", 83)]
    [TestCase(Restriction, DecodeErrorKind.Truncated, "NID_PACKET", 121)]
    [TestCase("10001001 01 0000000011001 0" + End, DecodeErrorKind.WrongLength, "L_PACKET", 60)]
    [TestCase("10001001 01 0000000010111 0" + End, DecodeErrorKind.WrongLength, "L_PACKET", 60)]
    [TestCase("00101100 01 0000000000011 000000001" + End, DecodeErrorKind.WrongLength, "L_PACKET", 60)]
    [TestCase("10001001 11 0000000011000 0" + End, DecodeErrorKind.SpareValue, "Q_DIR", 58)]
    [TestCase(Unknown + End, DecodeErrorKind.UnknownPacket, "NID_PACKET", 50)]
    [TestCase(Restriction + "00000000 000001" + End, DecodeErrorKind.PacketNotAllowed, "NID_PACKET", 121)]
    public void A_bad_body_is_a_consistency_error_under_a_readable_header(string body, DecodeErrorKind kind, string name, int bit)
    {
        var bits = Binary(Header(V2_0) + body);

        var error = TelegramError(bits);

        (error.Kind, error.Variable.Name, error.Bit, error.IsConsistencyError).ShouldBe((kind, name, bit, true));
        TelegramHeader.Read(bits).ShouldBe(Second);
    }

    [TestCase("000 0001", DecodeErrorKind.VersionTooOld, false)]
    [TestCase("011 0000", DecodeErrorKind.VersionTooNew, false)]
    [TestCase("001 0010", DecodeErrorKind.SpareValue, true)]
    public void A_version_outside_the_envelope_says_which_side_it_is_on(string version, DecodeErrorKind kind, bool inconsistent)
    {
        var bits = Binary(Header(version) + End);

        var error = TelegramError(bits);

        (error.Kind, error.Variable, error.Bit, error.IsConsistencyError).ShouldBe((kind, M_VERSION, 1, inconsistent));
        TelegramHeader.Read(bits).ShouldNotBeNull().Group.ShouldBe(Second.Group);
    }

    [TestCase("0 0100000 0", "Q_UPDOWN")]
    [TestCase("1 0100000 1", "Q_MEDIA")]
    public void A_down_link_telegram_or_a_loop_message_is_refused(string start, string name)
    {
        var error = TelegramError(Binary(start + new string('0', 41) + End));

        (error.Kind, error.Variable.Name).ShouldBe((DecodeErrorKind.WrongMedium, name));
    }

    [Test]
    public void An_unknown_packet_of_a_later_version_2_is_skipped()
    {
        var telegram = ReadTelegram(Binary(Header(V2_1) + Unknown + Restriction + End));

        Translation.Received(telegram.Packets, SystemVersion.V2_0).Select(packet => packet.Id).ShouldBe([65]);
    }

    [Test]
    public void The_header_decides_which_packets_exist()
    {
        const string GenericLsMarker = "10110101 01 0000000010111";

        ReadTelegram(Binary(Header(V2_0) + GenericLsMarker + End)).Packets.ShouldHaveSingleItem().Id.ShouldBe(181);
        TelegramError(Binary(Header(V1_0) + GenericLsMarker + End)).Kind.ShouldBe(DecodeErrorKind.UnknownPacket);
    }

    [Test]
    public void A_telegram_holds_830_bits_and_no_more()
    {
        // Packet 44 has 32 bits before its data, and the header and packet 255 have 58.
        static Telegram WithData(int bits) => Telegram.Create(
            Second, Packet.ToTrain(44, new Values().Set(Q_DIR, 1).Set(NID_XUSER, 1).SetOtherData(new(new byte[100], bits))));

        ReadTelegram(WithData(740).Encode()).Length.ShouldBe(830);
        Should.Throw<LanguageException>(() => WithData(741).Encode()).Message.ShouldContain("831 bits");
        TelegramError(WithData(741).Fields.ToList().ToBits(SystemVersion.V2_0, 831)).Kind.ShouldBe(DecodeErrorKind.WrongLength);
    }

    [Test]
    public void A_cover_marker_is_sent_first_and_a_packet_can_be_dropped()
    {
        var telegram = Telegram.Create(
            Second, Packet.ToTrain(254, new Values().Set(Q_DIR, 2)), Packet.ToTrain(0, new Values().Set(NID_VBCMK, 5)));

        telegram.Packets.Select(packet => packet.Id).ShouldBe([0, 254]);
        telegram.Without(254).Encode().ShouldBe(Binary(Header(V2_0) + "00000000 000101" + End));
    }

    [Test]
    public void A_telegram_takes_only_packets_of_its_version()
    {
        var header = Second with { Version = SystemVersion.V1_0 };
        var values = new Values().Set(Q_DIR, 2);

        Should.Throw<LanguageException>(() => Telegram.Create(header, Packet.ToTrain(254, values)));
        Should.Throw<LanguageException>(() => Telegram.Create(header, Packet.ToTrain(145, values, SystemVersion.V1_1)))
            .Message.ShouldContain("needs version 1.1");
    }

    // Up-link, balise, second of two, no duplicate, fits every message, country 16, group 100, linked.
    private static string Header(string version) => $"1 {version} 0 001 001 00 11111111 0000010000 00000001100100 1";
}
