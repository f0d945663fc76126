using static System.FormattableString;

namespace EtcsSpecs.Language;

/// <summary>An immutable packet of 7.4. Whatever builds one throws <see cref="LanguageException"/> when it cannot.</summary>
public sealed class Packet : FieldSet
{
    private Packet(PacketLayout layout, FieldSet content, List<Field> fields, int length)
        : base(content)
    {
        Layout = layout;
        FieldList = fields;
        Length = length;
    }

    /// <summary>NID_PACKET.</summary>
    public int Id => Layout.Id;

    public string Name => Layout.Name;

    public Flow Flow => Layout.Flow;

    /// <summary>The length in bits.</summary>
    public int Length { get; }

    /// <summary>Every field, in bit order.</summary>
    public IReadOnlyList<Field> Fields => FieldList;

    internal List<Field> FieldList { get; }

    internal PacketLayout Layout { get; }

    /// <summary>A packet from track to train, in version 2.0 unless another is given.</summary>
    public static Packet ToTrain(int id, Values values, SystemVersion? version = null) =>
        Build(Flow.ToTrain, id, values, version ?? SystemVersion.V2_0);

    /// <summary>A packet from train to track, in version 2.0 unless another is given.</summary>
    public static Packet ToTrack(int id, Values values, SystemVersion? version = null) =>
        Build(Flow.ToTrack, id, values, version ?? SystemVersion.V2_0);

    /// <summary>A packet from raw values in bit order, starting with NID_PACKET. L_PACKET and L_TEXT may be left out.</summary>
    public static Packet FromRows(
        Flow flow, IEnumerable<(string Name, ulong Raw)> rows, SystemVersion? version = null, bool allowSpare = false)
    {
        var fields = rows
            .Select(row => new Field(
                Var.Find(row.Name) ?? throw new LanguageException($"{row.Name} is no ETCS variable."), row.Raw))
            .ToList();
        if (fields is not [var first, ..] || first.Variable != Var.NID_PACKET || first.Raw > byte.MaxValue)
        {
            throw new LanguageException("A packet starts with NID_PACKET, from 0 to 255.");
        }

        var spoken = version ?? SystemVersion.V2_0;
        var layout = PacketLayout.Get(flow, (int)first.Raw, spoken);
        if (layout.Nodes[^1] is Node.Text && !fields.Exists(field => field.Variable == Var.L_TEXT))
        {
            var characters = fields.Count(field => field.Variable == Var.X_TEXT);
            fields.Insert(fields.Count - characters, new(Var.L_TEXT, (ulong)characters));
        }

        return FromFields(layout, fields, spoken, allowSpare ? Leniency.Spare : Leniency.None);
    }

    /// <summary>A packet from track to train, from written values in bit order and usual ones for those left out.</summary>
    public static Packet FromWritten(
        int id, IReadOnlyList<WrittenValue> values, IReadOnlyDictionary<Variable, ulong> usual, SystemVersion version)
    {
        var layout = PacketLayout.Get(Flow.ToTrain, id, version);
        var fields = new WrittenReader(layout.Subject, version, values, usual).Read(layout.Nodes);
        return FromFields(layout, [new(Var.NID_PACKET, (ulong)id), .. fields], version, Leniency.Spare);
    }

    /// <summary>A copy with another raw value, which may be spare, at one occurrence of a variable in bit order.</summary>
    public Packet With(Variable variable, ulong raw, int occurrence = 0) =>
        FromFields(Layout, Fields.Replace(variable, raw, occurrence, Layout.Subject), Version, Leniency.Spare);

    public BitString Encode() => FieldList.ToBits(Version, Length);

    public IReadOnlyList<FieldRow> Describe() => [.. Fields.Rows(Version, Name)];

    public override string ToString() => Invariant($"packet {Id} ({Name})");

    internal static Packet Build(PacketLayout layout, Values values, SystemVersion version, Leniency leniency = Leniency.None)
    {
        var fields = new ValueWriter(layout.Subject, version).Write(layout.Nodes, values);
        fields.Insert(0, new(Var.NID_PACKET, (ulong)layout.Id));
        return FromFields(layout, fields, version, leniency);
    }

    /// <summary>Reads the packet whose NID_PACKET comes next, or leaves an error in the reader.</summary>
    internal static Packet? Read(BitReader reader, Flow flow, int id)
    {
        var (start, firstField) = (reader.Position, reader.Fields.Count);
        if (PacketLayout.Find(flow, id, reader.Version) is not { } layout)
        {
            reader.Fail(DecodeErrorKind.UnknownPacket, Var.NID_PACKET, start, PacketLayout.Undefined(flow, id, reader.Version));
            return null;
        }

        (reader.PacketId, reader.PacketStart) = (id, start);
        var content = reader.ReadSet(layout.Nodes);
        var length = reader.Position - start;
        if (content.Optional(Var.L_PACKET) is { } stated && stated != length)
        {
            var bit = start + reader.Fields.Skip(firstField).Take(LengthIndex(layout)).ToList().BitLength(reader.Version);
            reader.Fail(DecodeErrorKind.WrongLength, Var.L_PACKET, bit, WrongLength(stated, length));
        }

        reader.PacketId = null;
        return reader.Error is null ? new(layout, content, reader.Fields[firstField..], length) : null;
    }

    /// <summary>Throws unless a telegram or a message of that version may hold this packet.</summary>
    internal void CheckFits(Flow flow, SystemVersion version, string subject)
    {
        var isDefined = !Layout.IsKnown || ReferenceEquals(Layout, PacketLayout.Find(flow, Id, version));
        if (Version.X != version.X || Flow != flow || !isDefined)
        {
            throw new LanguageException($"{subject}: {this} is not in the form that version {version} sends {flow.Words()}.");
        }

        if (flow == Flow.ToTrain && version == SystemVersion.V1_0 && Version1Packets.Only1_1.Contains(Id))
        {
            throw new LanguageException($"{subject}: {this} needs version 1.1 (6.5.1.7).");
        }
    }

    private static Packet Build(Flow flow, int id, Values values, SystemVersion version) =>
        Build(PacketLayout.Get(flow, id, version), values, version);

    private static Packet FromFields(PacketLayout layout, List<Field> fields, SystemVersion version, Leniency leniency)
    {
        var index = LengthIndex(layout);
        if (index >= 0 && !fields.Exists(field => field.Variable == Var.L_PACKET))
        {
            var total = fields.BitLength(version) + Var.L_PACKET.In(version).Length;
            fields.Insert(Math.Min(index, fields.Count), new(Var.L_PACKET, (ulong)total));
        }

        var reader = new ListReader(fields, version, leniency);
        var content = reader.ReadAll(layout.Nodes, layout.Subject);
        if (content[Var.NID_PACKET] != layout.Id)
        {
            throw new LanguageException($"{layout.Subject}: NID_PACKET cannot be changed.");
        }

        return content.Optional(Var.L_PACKET) is { } stated && stated != reader.Position
            ? throw new LanguageException($"{layout.Subject}: L_PACKET {WrongLength(stated, reader.Position)}.")
            : new(layout, content, fields, reader.Position);
    }

    private static int LengthIndex(PacketLayout layout) => Node.IndexOf(layout.Nodes, Var.L_PACKET);

    private static string WrongLength(int stated, int length) => Invariant($"says {stated} bits, but the packet has {length}");
}
