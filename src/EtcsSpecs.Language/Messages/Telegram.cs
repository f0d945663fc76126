using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace EtcsSpecs.Language;

/// <summary>The immutable user bits of one balise (8.4.2): a header, packets, and packet 255.</summary>
public sealed class Telegram
{
    /// <summary>The user bits of a long telegram.</summary>
    public const int MaxLength = 830;

    /// <summary>The bits that the header and packet 255 leave for packets.</summary>
    public const int Capacity = MaxLength - TelegramHeader.Length - 8;

    private static readonly Field End = new(Var.NID_PACKET, PacketLayout.EndOfInformation);

    private readonly List<Field> headerFields;

    private Telegram(TelegramHeader header, List<Field> headerFields, IReadOnlyList<Packet> packets)
    {
        Header = header;
        Packets = packets;
        this.headerFields = headerFields;
    }

    public TelegramHeader Header { get; }

    /// <summary>The packets in the order sent, without packet 255.</summary>
    public IReadOnlyList<Packet> Packets { get; }

    /// <summary>The length in bits.</summary>
    public int Length => MaxLength - Capacity + Packets.Sum(packet => packet.Length);

    /// <summary>Every field, in bit order.</summary>
    public IReadOnlyList<Field> Fields => AllFields();

    /// <summary>
    /// A telegram of packets in the form of the header's version. A virtual balise cover marker goes first (8.4.2.3).
    /// The header may give an unsupported version, to see what an on-board makes of it; its packets are then those of 2.0.
    /// </summary>
    /// <exception cref="LanguageException">The header is out of range, or a packet is of another version.</exception>
    public static Telegram Create(TelegramHeader header, params IEnumerable<Packet> packets)
    {
        var subject = Subject(header);
        var version = header.Version.X is 1 or 2 ? header.Version : SystemVersion.V2_0;
        var fields = new ValueWriter(subject, version).Write(TelegramHeader.Layout, header.ToValues());
        new ListReader(fields, version, Leniency.None).ReadAll(TelegramHeader.Layout, subject);
        var ordered = packets.OrderByDescending(IsCoverMarker).ToList();
        ordered.ForEach(packet => packet.CheckFits(Flow.ToTrain, version, subject));
        return new(header, fields, ordered);
    }

    /// <summary>
    /// Reads a telegram in the version that its header gives, and ignores the bits after packet 255. Never throws.
    /// </summary>
    public static bool TryDecode(
        BitString bits, [NotNullWhen(true)] out Telegram? telegram, [NotNullWhen(false)] out DecodeError? error)
    {
        var header = TelegramHeader.Read(bits);
        var reader = new BitReader(bits, header?.Version ?? SystemVersion.V2_0);
        telegram = null;
        error = header?.Version.Refusal(TelegramHeader.VersionBit);
        if (error is not null)
        {
            return false;
        }

        var content = reader.ReadSet(TelegramHeader.Layout);
        var headerFields = reader.Fields[..];
        if (!content.Flag(Var.Q_UPDOWN))
        {
            reader.Fail(DecodeErrorKind.WrongMedium, Var.Q_UPDOWN, 0, "0 marks a down-link telegram");
        }

        if (content.Flag(Var.Q_MEDIA))
        {
            reader.Fail(DecodeErrorKind.WrongMedium, Var.Q_MEDIA, TelegramHeader.MediaBit, "1 marks a loop message");
        }

        var packets = ReadPackets(reader);
        error = reader.Error;
        if (error is not null)
        {
            return false;
        }

        telegram = new(header ?? TelegramHeader.From(content), headerFields, packets);
        return true;
    }

    /// <summary>A copy with other packets, which are not checked: this is how a faulty telegram is made.</summary>
    public Telegram WithPackets(IEnumerable<Packet> packets) => new(Header, headerFields, [.. packets]);

    public Telegram Without(int packetId) => WithPackets(Packets.Where(packet => packet.Id != packetId));

    /// <exception cref="LanguageException">The telegram is longer than <see cref="MaxLength"/>.</exception>
    public BitString Encode() => Length is var length and <= MaxLength
        ? AllFields().ToBits(Header.Version, length)
        : throw new LanguageException(Invariant($"{Subject(Header)} has {Length} bits, but a balise sends at most {MaxLength}."));

    public IReadOnlyList<FieldRow> Describe() =>
    [
        .. headerFields.Rows(Header.Version, ""),
        .. Packets.SelectMany(packet => packet.Describe()),
        new(End.Variable.Name, End.Raw, "End of information"),
    ];

    private List<Field> AllFields()
    {
        var all = headerFields.FollowedBy(Packets);
        all.Add(End);
        return all;
    }

    private static string Subject(TelegramHeader header) => Invariant($"Telegram {header.Position + 1} of group {header.Group}");

    private static bool IsCoverMarker(Packet packet) => packet.Id == (packet.Version.X == 1 ? 200 : 0);

    private static List<Packet> ReadPackets(BitReader reader)
    {
        var packets = new List<Packet>();
        while (reader.Error is null && reader.Peek(Var.NID_PACKET) is { } id and not PacketLayout.EndOfInformation)
        {
            var start = reader.Position;
            if (Packet.Read(reader, Flow.ToTrain, id) is not { } packet)
            {
                break;
            }

            if (IsCoverMarker(packet) && packets.Count > 0 && !IsCoverMarker(packets[^1]))
            {
                reader.Fail(DecodeErrorKind.PacketNotAllowed, Var.NID_PACKET, start, $"{packet} must come first");
            }

            if (reader.Position > TelegramHeader.Length + Capacity)
            {
                var problem = Invariant($"{packet} leaves no room for packet 255 in the {MaxLength} bits of a telegram");
                reader.Fail(DecodeErrorKind.WrongLength, Var.NID_PACKET, start, problem);
            }

            packets.Add(packet);
        }

        return packets;
    }
}
