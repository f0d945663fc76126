using EtcsSpecs.Language;

namespace EtcsSpecs.Recordings.Codec;

/// <summary>A line, or a block of lines, of a table of Subset-027 4.2.4. Reading and writing both follow these.</summary>
internal abstract record Entry
{
    public static implicit operator Entry(Variable variable) => new One(variable);

    public static Entry If(Variable qualifier, ulong value, params Entry[] body) =>
        new Block(qualifier, raw => raw == value ? 1 : 0, body);

    public static Entry Unless(Variable qualifier, ulong value, params Entry[] body) =>
        new Block(qualifier, raw => raw == value ? 0 : 1, body);

    /// <summary>The body as often as the counter before it says.</summary>
    public static Entry Times(Variable counter, params Entry[] body) =>
        new Block(counter, raw => (int)raw + (counter == JruVar.N_BRAKE_CONF ? 1 : 0), body);

    public sealed record One(Variable Variable) : Entry;

    /// <summary>The body stands as many times as follows from the latest value of the variable.</summary>
    public sealed record Block(Variable Variable, Func<ulong, int> Count, Entry[] Body) : Entry;

    /// <summary>Bits that another document defines. They end the record.</summary>
    /// <param name="Unit">Their length is a multiple of this.</param>
    /// <param name="Most">The most that there can be, with the padding.</param>
    /// <param name="Length">The variable that gives their number. Without one they fill the record.</param>
    public sealed record Data(int Unit, int Most = int.MaxValue, Variable? Length = null) : Entry;
}
