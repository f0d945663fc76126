using EtcsSpecs.Language;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Language.Decoding;

namespace EtcsSpecs.Tests.Language;

/// <summary>Bits worked out by hand from 8.4.4, 8.6 and 8.7.</summary>
internal sealed class RadioMessageTests
{
    // T_TRAIN 10 s, acknowledgement required, LRBG 16/100.
    private const string Stamp = "00000000 00000000 00000011 11101000 1 0000010000 00000001100100";

    // Message 16, 10 bytes, NID_EM 3: 79 bits.
    private const string EmergencyStop = "00010000 0000001010" + Stamp + "0011";

    private static readonly SystemVersion V2 = SystemVersion.V2_0;

    private static Values Header => new Values()
        .Set(T_TRAIN, Duration.FromSeconds(10)).Set(M_ACK, true).Set(NID_LRBG, BaliseGroupId.ToCode(new(16, 100)));

    private static Packet Revocation => Packet.ToTrain(66, new Values().Set(Q_DIR, 1).Set(NID_TSR, 130));

    [Test]
    public void A_message_is_written_with_its_length_and_padding() =>
        RadioMessage.Create(16, Header.Set(NID_EM, 3)).Encode().ShouldBe(Binary(EmergencyStop + "0"));

    [Test]
    public void Padding_is_ignored_and_may_be_absent([Values("", "0", "1")] string padding)
    {
        var message = ReadMessage(Binary(EmergencyStop + padding), Flow.ToTrain, V2);

        (message.Id, message[NID_EM], message.Duration(T_TRAIN).Seconds).ShouldBe((16, 3, 10.0));
    }

    [TestCase("00010000 0000001011" + Stamp + "0011 0", DecodeErrorKind.WrongLength, "L_MESSAGE", 8)]
    [TestCase("00010000 0000001001" + Stamp + "0011 0", DecodeErrorKind.WrongLength, "L_MESSAGE", 8)]
    [TestCase("00010000 0000001011" + Stamp + "0011 0 00000000", DecodeErrorKind.WrongLength, "L_MESSAGE", 8)]
    [TestCase(EmergencyStop + "0 00000000", DecodeErrorKind.WrongLength, "L_MESSAGE", 8)]
    [TestCase("00010000 0000001010 000000", DecodeErrorKind.Truncated, "T_TRAIN", 18)]
    [TestCase("00010000 0000001101" + Stamp + "0011 0 00000000 00000000 00000000", DecodeErrorKind.WrongLength, "L_MESSAGE", 8)]
    [TestCase(
        "00010000 0000001101" + Stamp + "0011 10001001 01 0000000011000 0", DecodeErrorKind.PacketNotAllowed, "NID_PACKET", 79)]
    [TestCase("0001", DecodeErrorKind.Truncated, "NID_MESSAGE", 0)]
    [TestCase("00010001 0000001010" + Stamp, DecodeErrorKind.UnknownMessage, "NID_MESSAGE", 0)]
    [TestCase("10011011 0000001010" + Stamp, DecodeErrorKind.UnknownMessage, "NID_MESSAGE", 0)]
    [TestCase("00000011 0000001010" + Stamp, DecodeErrorKind.MissingPacket, "NID_PACKET", 75)]
    [TestCase("00011000 0000001101" + Stamp + "10001001 01 0000000011000 0", DecodeErrorKind.PacketNotAllowed, "NID_PACKET", 75)]
    [TestCase("00011000 0000001101" + Stamp + "01100011 01 0000000010111", DecodeErrorKind.UnknownPacket, "NID_PACKET", 75)]
    public void A_bad_message_names_the_variable_and_the_bit(string bits, DecodeErrorKind kind, string name, int bit)
    {
        var error = MessageError(Binary(bits), Flow.ToTrain, V2);

        (error.Kind, error.Variable.Name, error.Bit, error.IsConsistencyError).ShouldBe((kind, name, bit, true));
    }

    [Test]
    public void What_a_later_version_2_adds_is_no_consistency_error()
    {
        var later = new SystemVersion(2, 1);
        var general = ReadMessage(Binary("00011000 0000001101" + Stamp + "01100011 01 0000000010111"), Flow.ToTrain, later);

        Translation.Received(general, V2).Packets.ShouldBeEmpty();
        MessageError(Binary("00010001 0000001010" + Stamp), Flow.ToTrain, later).IsConsistencyError.ShouldBeFalse();
    }

    [Test]
    public void The_two_time_stamps_of_an_answer_are_told_apart()
    {
        var sent = RadioMessage.Create(8, Header.Set(Part.Answered, new Values().Set(T_TRAIN, 4_000_000_000)));

        var message = ReadMessage(sent.Encode(), Flow.ToTrain, V2);

        (message.Raw(T_TRAIN), message[Part.Answered].Raw(T_TRAIN)).ShouldBe((1000UL, 4_000_000_000UL));
    }

    [Test]
    public void A_negative_shift_is_in_twos_complement()
    {
        var message = RadioMessage.Create(15, Header.Set(NID_EM, 1).Set(Q_SCALE, 2).Set(Q_DIR, 1)
            .Set(D_REF, Distance.FromMetres(-30)).Set(D_EMERGENCYSTOP, Distance.FromMetres(500)));

        (message[D_REF], message.Distance(D_REF).Metres, message[D_EMERGENCYSTOP]).ShouldBe((65533, -30.0, 50));
    }

    [Test]
    public void A_message_is_built_only_with_the_packets_that_it_takes()
    {
        Should.Throw<LanguageException>(() => RadioMessage.Create(3, Header, [Revocation]))
            .Message.ShouldBe("Message 3 (Movement Authority) in version 2.0: packet 15 is missing.");
        Should.Throw<LanguageException>(() => RadioMessage.Create(41, Header, [Revocation]))
            .Message.ShouldContain("may not carry packet 66");
    }

    [Test]
    public void A_message_holds_1023_bytes_and_no_more()
    {
        // 75 + 261 * 31 = 8166 bits, and one packet more makes 8197.
        RadioMessage.Create(24, Header, Enumerable.Repeat(Revocation, 261))[L_MESSAGE].ShouldBe(1021);
        Should.Throw<LanguageException>(() => RadioMessage.Create(24, Header, Enumerable.Repeat(Revocation, 262)))
            .Message.ShouldContain("L_MESSAGE = 1025 is out of range");
    }

    [Test]
    public void A_changed_copy_has_its_own_length()
    {
        var message = RadioMessage.Create(24, Header, [Revocation]);

        message.Without(66).Encode().ShouldBe(Binary("00011000 0000001010" + Stamp + "00000"));
        ReadMessage(message.With(M_ACK, 0).Encode(), Flow.ToTrain, V2).Flag(M_ACK).ShouldBeFalse();
        (message[L_MESSAGE], message.Flag(M_ACK)).ShouldBe((14, true));
    }
}
