namespace EtcsSpecs.Language;

/// <summary>Reads fields from the bits that crossed the air gap.</summary>
internal sealed class BitReader(BitString bits, SystemVersion version) : FieldReader(version)
{
    public int Remaining => bits.Length - Position;

    public static ulong ValueAt(BitString bits, int start, int length)
    {
        var bytes = bits.Bytes;
        var value = 0UL;
        for (var position = start; position < start + length; position++)
        {
            value = (value << 1) | (uint)((bytes[position >> 3] >> (7 - (position & 7))) & 1);
        }

        return value;
    }

    /// <summary>The value that comes next, which stays unread.</summary>
    public int? Peek(Variable variable) => (int?)Next(variable, variable.In(Version));

    protected override ulong? Next(Variable variable, Coding coding)
    {
        if (coding.Length <= Remaining)
        {
            return ValueAt(bits, Position, coding.Length);
        }

        var problem = FormattableString.Invariant($"the input is truncated, with {Remaining} of its {coding.Length} bits");
        Fail(DecodeErrorKind.Truncated, variable, Position, problem);
        return null;
    }
}
