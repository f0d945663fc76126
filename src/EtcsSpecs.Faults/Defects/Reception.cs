using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults.Defects;

/// <summary>
/// Misunderstands what the trackside sends. The JRU still gets it as it was sent, as it would from a real on-board that
/// misreads a packet, so a card has to notice the effect.
/// </summary>
internal abstract class Reception : Defect
{
    private const int GeneralMessage = 24;

    private readonly Dictionary<BitString, BitString> asSent = [];

    public override OnboardInput Take(OnboardInput input, Situation now) =>
        input.Balises.Count + input.Radio.Count == 0 ? input : Misread(input, now);

    public override OnboardOutput Give(OnboardOutput output, Situation now) =>
        asSent.Count == 0 || output.Jru.Count == 0 ? output : output with { Jru = output.Jru.Edited(Restored) };

    /// <summary>The packet as it is understood, or null when it is ignored.</summary>
    protected virtual Packet? Understand(Packet packet, Situation now) => packet;

    /// <summary>The message as it is understood, or null when its content is ignored.</summary>
    protected virtual RadioMessage? Understand(RadioMessage message, Situation now) =>
        message.Packets.Edited(packet => Understand(packet, now)) is var packets && packets == message.Packets
            ? message
            : message.WithPackets(packets);

    // An ignored message still shows that the link is alive, and is still acknowledged.
    private static RadioMessage Emptied(RadioMessage message) => RadioMessage.Create(
        GeneralMessage,
        new Values()
            .Set(Var.T_TRAIN, message.Raw(Var.T_TRAIN))
            .Set(Var.M_ACK, message.Raw(Var.M_ACK))
            .Set(Var.NID_LRBG, message.Raw(Var.NID_LRBG)),
        version: message.Version);

    private OnboardInput Misread(OnboardInput input, Situation now) => input with
    {
        Balises = input.Balises.Edited(reading => Misread(reading, now)),
        Radio = input.Radio.Edited(indication => Misread(indication, now)),
    };

    private BaliseReading Misread(BaliseReading reading, Situation now) =>
        reading.Telegram is { } bits && now.Read(reading) is { } telegram
        && telegram.Packets.Edited(packet => Understand(packet, now)) is var packets && packets != telegram.Packets
            ? reading with { Telegram = Remembered(telegram.WithPackets(packets).Encode(), bits) }
            : reading;

    private RadioIndication Misread(RadioIndication indication, Situation now) =>
        indication is RadioIndication.Received received && now.Read(received) is { } message
        && Understand(message, now) is var understood && understood != message
            ? received with { Message = Remembered((understood ?? Emptied(message)).Encode(), received.Message) }
            : indication;

    private BitString Remembered(BitString misread, BitString sent)
    {
        asSent[misread] = sent;
        return misread;
    }

    private JruRecord Restored(JruRecord record) =>
        record.Bits is { } bits && asSent.TryGetValue(bits, out var sent) ? record with { Bits = sent } : record;
}
