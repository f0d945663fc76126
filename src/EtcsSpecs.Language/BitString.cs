namespace EtcsSpecs.Language;

/// <summary>An immutable run of bits, most significant first, as it crosses the air gap.</summary>
public sealed class BitString : IEquatable<BitString>
{
    private readonly byte[] bytes;

    /// <summary>The first <paramref name="length"/> bits of <paramref name="bytes"/>.</summary>
    public BitString(ReadOnlySpan<byte> bytes, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, bytes.Length * 8);
        this.bytes = bytes[..((length + 7) / 8)].ToArray();
        Length = length;
        if (length % 8 != 0)
        {
            this.bytes[^1] &= (byte)(0xFF << (8 - (length % 8)));
        }
    }

    /// <summary>The number of bits.</summary>
    public int Length { get; }

    /// <summary>The bits, with zeros after them up to a whole byte.</summary>
    public ReadOnlySpan<byte> Bytes => bytes;

    public string ToHex() => Convert.ToHexString(bytes);

    public bool Equals(BitString? other) => other is not null && Length == other.Length && Bytes.SequenceEqual(other.Bytes);

    public override bool Equals(object? obj) => Equals(obj as BitString);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(bytes);
        return hash.ToHashCode();
    }

    public override string ToString() => ToHex();
}
