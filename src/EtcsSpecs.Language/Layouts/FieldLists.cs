namespace EtcsSpecs.Language;

/// <summary>What can be done with fields in bit order, without knowing their layout.</summary>
internal static class FieldLists
{
    /// <summary>The value that the variable was last given, or 0.</summary>
    public static ulong Latest(this List<Field> fields, Variable variable)
    {
        for (var index = fields.Count - 1; index >= 0; index--)
        {
            if (fields[index].Variable == variable)
            {
                return fields[index].Raw;
            }
        }

        return 0;
    }

    public static int BitLength(this List<Field> fields, SystemVersion version)
    {
        var length = 0;
        foreach (var field in fields)
        {
            length += field.Variable.In(version).Length;
        }

        return length;
    }

    /// <summary>A copy with the fields of the packets added.</summary>
    public static List<Field> FollowedBy(this List<Field> fields, IReadOnlyList<Packet> packets)
    {
        var all = new List<Field>(fields.Count + packets.Sum(packet => packet.FieldList.Count) + 1);
        all.AddRange(fields);
        foreach (var packet in packets)
        {
            all.AddRange(packet.FieldList);
        }

        return all;
    }

    /// <summary>Writes the fields into <paramref name="length"/> bits, most significant bit first (7.3.2.10).</summary>
    public static BitString ToBits(this List<Field> fields, SystemVersion version, int length)
    {
        var bytes = new byte[(length + 7) / 8];
        var position = 0;
        foreach (var (variable, raw) in fields)
        {
            for (var bit = variable.In(version).Length - 1; bit >= 0; bit--, position++)
            {
                bytes[position >> 3] |= (byte)(((raw >> bit) & 1) << (7 - (position & 7)));
            }
        }

        return new(bytes, length);
    }

    /// <summary>The rows of one packet or header, whose identifier means <paramref name="title"/>.</summary>
    public static IEnumerable<FieldRow> Rows(this IEnumerable<Field> fields, SystemVersion version, string title)
    {
        var scale = 0UL;
        foreach (var (variable, raw) in fields)
        {
            scale = variable == Var.Q_SCALE ? raw : scale;
            var isIdentifier = variable == Var.NID_PACKET || variable == Var.NID_MESSAGE;
            yield return new(variable.Name, raw, isIdentifier ? title : variable.In(version).Meaning(raw, scale));
        }
    }

    /// <summary>A copy in which one occurrence of a variable, counted from 0, has another value.</summary>
    public static List<Field> Replace(
        this IEnumerable<Field> fields, Variable variable, ulong raw, int occurrence, string subject)
    {
        var seen = 0;
        var copy = fields
            .Select(field => field.Variable == variable && seen++ == occurrence ? new(variable, raw) : field)
            .ToList();
        return occurrence >= 0 && occurrence < seen
            ? copy
            : throw new LanguageException(
                FormattableString.Invariant($"{subject} has {seen} {variable}, so none is at index {occurrence}."));
    }
}
