using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace EtcsSpecs.Language;

/// <summary>
/// An immutable Euroradio message (8.4.4). Its own variables are read by name, and the rest through its packets.
/// </summary>
public sealed class RadioMessage : FieldSet
{
    private const int LengthBit = 8;

    private readonly MessageLayout layout;
    private readonly List<Field> ownFields;

    private RadioMessage(MessageLayout layout, FieldSet content, List<Field> ownFields, List<Packet> packets)
        : base(content)
    {
        this.layout = layout;
        this.ownFields = ownFields;
        Packets = packets;
    }

    /// <summary>NID_MESSAGE.</summary>
    public int Id => layout.Id;

    public string Name => layout.Name;

    public Flow Flow => layout.Flow;

    /// <summary>The packets in the order sent.</summary>
    public IReadOnlyList<Packet> Packets { get; }

    /// <summary>Every field, in bit order.</summary>
    public IReadOnlyList<Field> Fields => ownFields.FollowedBy(Packets);

    /// <summary>
    /// A message of version 2.0 unless another is given. Its number tells which way it goes. Required packets go first.
    /// </summary>
    /// <exception cref="LanguageException">A variable or a packet is missing, superfluous or out of range.</exception>
    public static RadioMessage Create(int id, Values values, IEnumerable<Packet>? packets = null, SystemVersion? version = null)
    {
        var spoken = (version ?? SystemVersion.V2_0).Checked();
        var (layout, ordered) = Arrange(id, packets ?? [], spoken);
        return Assemble(layout, values, ordered, spoken, Leniency.None);
    }

    /// <summary>A message from written values in bit order, and usual ones for those left out.</summary>
    /// <exception cref="LanguageException">A variable or a packet is missing, superfluous or out of range.</exception>
    public static RadioMessage FromWritten(
        int id,
        IReadOnlyList<WrittenValue> values,
        IReadOnlyDictionary<Variable, ulong> usual,
        IEnumerable<Packet> packets,
        SystemVersion version)
    {
        var (layout, ordered) = Arrange(id, packets, version.Checked());
        var fields = new WrittenReader(layout.Subject, version, values, usual).Read(layout.Nodes);
        return Assemble(
            layout,
            [new(Var.NID_MESSAGE, (ulong)id), new(Var.L_MESSAGE, 0), .. fields],
            ordered,
            version,
            Leniency.Spare);
    }

    /// <summary>Reads a message in the version of its session, with or without its padding. Never throws.</summary>
    public static bool TryDecode(
        BitString bits,
        Flow flow,
        SystemVersion version,
        [NotNullWhen(true)] out RadioMessage? message,
        [NotNullWhen(false)] out DecodeError? error)
    {
        var reader = new BitReader(bits, version);
        message = null;
        error = version.Refusal(0);
        if (error is not null)
        {
            return false;
        }

        var id = reader.Peek(Var.NID_MESSAGE) ?? -1;
        if (MessageLayout.All(version).GetValueOrDefault(id) is not { } layout || layout.Flow != flow)
        {
            var kind =
                flow == Flow.ToTrain && version.IsLaterThanKnown()
                    ? DecodeErrorKind.NewerMessage
                    : DecodeErrorKind.UnknownMessage;
            error = reader.Fail(kind, Var.NID_MESSAGE, 0, Invariant($"version {version} has no message {id} {flow.Words()}"));
            return false;
        }

        var content = reader.ReadSet(layout.Nodes);
        var ownFields = reader.Fields[..];
        var packets = ReadPackets(reader, layout, content[Var.L_MESSAGE], bits.Bytes.Length, layout.Optional.Length > 0);
        error = reader.Error is { Kind: DecodeErrorKind.WrongLength } wrong
            ? ForbiddenPacket(bits, layout, version) ?? wrong
            : reader.Error;
        if (error is not null)
        {
            return false;
        }

        message = new(layout, content, ownFields, packets);
        return true;
    }

    /// <summary>The first packet with that number, or null.</summary>
    public Packet? Find(int packetId) => Packets.FirstOrDefault(packet => packet.Id == packetId);

    /// <summary>
    /// A copy with another raw value, which may be spare, at one occurrence of one of the message's own variables.
    /// </summary>
    public RadioMessage With(Variable variable, ulong raw, int occurrence = 0) =>
        ValueWriter.FillsIn(variable)
            ? throw new LanguageException($"{layout.Subject}: {variable} cannot be changed.")
            : Assemble(
                layout,
                ownFields.Replace(variable, raw, occurrence, layout.Subject),
                [.. Packets],
                Version,
                Leniency.Spare);

    /// <summary>A copy with other packets, which are not checked: this is how a faulty message is made.</summary>
    public RadioMessage WithPackets(IEnumerable<Packet> packets) =>
        Assemble(layout, [.. ownFields], [.. packets], Version, Leniency.Spare);

    public RadioMessage Without(int packetId) => WithPackets(Packets.Where(packet => packet.Id != packetId));

    /// <summary>The bits, padded with zeros to whole bytes (8.4.4.5).</summary>
    public BitString Encode() => ownFields.FollowedBy(Packets).ToBits(Version, this[Var.L_MESSAGE] * 8);

    public IReadOnlyList<FieldRow> Describe() =>
        [.. ownFields.Rows(Version, Name), .. Packets.SelectMany(packet => packet.Describe())];

    public override string ToString() => Invariant($"message {Id} ({Name})");

    internal static RadioMessage Assemble(
        MessageLayout layout,
        Values values,
        List<Packet> packets,
        SystemVersion version,
        Leniency leniency)
    {
        var fields = new ValueWriter(layout.Subject, version).Write(layout.Nodes, values);
        fields.InsertRange(0, [new(Var.NID_MESSAGE, (ulong)layout.Id), new(Var.L_MESSAGE, 0)]);
        return Assemble(layout, fields, packets, version, leniency);
    }

    /// <summary>The layout of a message, and its packets with the required ones first.</summary>
    private static (MessageLayout Layout, List<Packet> Packets) Arrange(
        int id,
        IEnumerable<Packet> packets,
        SystemVersion version)
    {
        var layout = MessageLayout.All(version).GetValueOrDefault(id)
            ?? throw new LanguageException(Invariant($"Version {version} has no message {id}."));
        var ordered = packets.OrderBy(layout.Rank).ToList();
        string? problem = null;
        for (var index = 0; index < ordered.Count; index++)
        {
            ordered[index].CheckFits(layout.Flow, version, layout.Subject);
            problem ??= layout.Refusal(ordered[index], ordered.Take(index));
        }

        problem ??= layout.Missing(ordered);
        return problem is null
            ? (layout, ordered)
            : throw new LanguageException($"{layout.Subject} in version {version}: {problem}.");
    }

    private static RadioMessage Assemble(
        MessageLayout layout,
        List<Field> fields,
        List<Packet> packets,
        SystemVersion version,
        Leniency leniency)
    {
        fields[1] = new(Var.L_MESSAGE, (ulong)Bytes(fields.BitLength(version) + packets.Sum(packet => packet.Length)));
        return new(layout, new ListReader(fields, version, leniency).ReadAll(layout.Nodes, layout.Subject), fields, packets);
    }

    /// <summary>A message with no optional packets seems too long when it carries one, though its length is true.</summary>
    private static DecodeError? ForbiddenPacket(BitString bits, MessageLayout layout, SystemVersion version)
    {
        var reader = new BitReader(bits, version);
        ReadPackets(reader, layout, reader.ReadSet(layout.Nodes)[Var.L_MESSAGE], bits.Bytes.Length, readsToEnd: true);

        // Towards the train, surplus zeros read as packet 0.
        return reader.Error is { Kind: DecodeErrorKind.PacketNotAllowed } error
            && (layout.Flow == Flow.ToTrack || BitReader.ValueAt(bits, error.Bit, 8) != 0)
                ? error
                : null;
    }

    private static List<Packet> ReadPackets(BitReader reader, MessageLayout layout, int stated, int received, bool readsToEnd)
    {
        // 8.4.4.2.1. Input that is too short is read on, so that the error names the variable where it ends.
        void CheckLength(int real)
        {
            if (stated != real)
            {
                var problem = Invariant($"says {stated} bytes, but the message has {real}");
                reader.Fail(DecodeErrorKind.WrongLength, Var.L_MESSAGE, LengthBit, problem);
            }
        }

        CheckLength(Math.Max(stated, received));
        var packets = new List<Packet>();
        while (reader.Error is null && reader.Remaining >= 8 && (readsToEnd || packets.Count < layout.Required.Length))
        {
            var start = reader.Position;
            if (reader.Peek(Var.NID_PACKET) is { } id && Packet.Read(reader, layout.Flow, id) is { } packet)
            {
                if (layout.Refusal(packet, packets) is { } refusal)
                {
                    var problem = Invariant($"in message {layout.Id}, {refusal}");
                    reader.Fail(DecodeErrorKind.PacketNotAllowed, Var.NID_PACKET, start, problem);
                }

                packets.Add(packet);
            }
        }

        CheckLength(Bytes(reader.Position));
        if (layout.Missing(packets) is { } missing)
        {
            reader.Fail(DecodeErrorKind.MissingPacket, Var.NID_PACKET, reader.Position, missing);
        }

        return packets;
    }

    private static int Bytes(int bits) => (bits + 7) / 8;
}
