using EtcsSpecs.Language;

namespace EtcsSpecs.Faults.Defects;

/// <summary>Edits of a packet. Each returns the packet itself when it changes nothing.</summary>
internal static class Misreading
{
    /// <summary>In a scaled distance it means "now" or "no limit".</summary>
    public const int SpecialDistance = 32767;

    /// <summary>Another raw value at every occurrence of a variable.</summary>
    public static Packet Misread(this Packet packet, Variable variable, Func<int, int> read) =>
        packet.Misread(variable, read, Range.All);

    /// <summary>A scaled distance longer by some metres, at every occurrence. A special value stays.</summary>
    public static Packet Lengthened(this Packet packet, Variable variable, int metres) =>
        packet.Misread(variable, raw => Lengthened(raw, packet[Var.Q_SCALE], metres));

    /// <summary>The same at the last occurrence only, where a profile ends.</summary>
    public static Packet EndLengthened(this Packet packet, Variable variable, int metres) =>
        packet.Misread(variable, raw => Lengthened(raw, packet[Var.Q_SCALE], metres), ^1..);

    public static int Lengthened(int raw, int scale, int metres) => raw == SpecialDistance
        ? raw
        : Math.Clamp(raw + (scale switch { 0 => metres * 10, 1 => metres, _ => metres / 10 }), 0, SpecialDistance - 1);

    private static Packet Misread(this Packet packet, Variable variable, Func<int, int> read, Range occurrences)
    {
        var raws = packet.Fields.Where(field => field.Variable == variable).Select(field => (int)field.Raw);
        return raws.Index().Take(occurrences).Aggregate(packet, (edited, each) =>
            read(each.Item) is var raw && raw == each.Item ? edited : edited.With(variable, (ulong)raw, each.Index));
    }
}
