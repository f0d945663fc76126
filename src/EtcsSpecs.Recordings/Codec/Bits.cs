using System.Buffers.Binary;
using EtcsSpecs.Language;

namespace EtcsSpecs.Recordings.Codec;

/// <summary>Runs of up to 64 bits at any place in some bytes, most significant first.</summary>
internal static class Bits
{
    /// <summary>Bits beyond the end read as zeros.</summary>
    public static ulong Get(ReadOnlySpan<byte> bytes, int start, int length)
    {
        var (index, skipped) = (start >> 3, start & 7);
        if (length <= 56 && index + 8 <= bytes.Length)
        {
            return BinaryPrimitives.ReadUInt64BigEndian(bytes[index..]) << skipped >> (64 - length);
        }

        var (window, count) = (UInt128.Zero, (skipped + length + 7) >> 3);
        for (var i = index; i < index + count; i++)
        {
            window = (window << 8) | (i < bytes.Length ? bytes[i] : 0u);
        }

        return (ulong)(window >> ((count * 8) - skipped - length)) & (ulong.MaxValue >> (64 - length));
    }

    public static void Set(Span<byte> bytes, int start, int length, ulong value)
    {
        for (var i = 0; i < length; i++)
        {
            var (index, mask) = ((start + i) >> 3, 0x80 >> ((start + i) & 7));
            bytes[index] = (byte)(((value >> (length - 1 - i)) & 1) == 1 ? bytes[index] | mask : bytes[index] & ~mask);
        }
    }

    public static BitString Slice(ReadOnlySpan<byte> bytes, int start, int length)
    {
        Span<byte> slice = stackalloc byte[(length + 7) / 8];
        for (var i = 0; i < slice.Length; i++)
        {
            slice[i] = (byte)Get(bytes, start + (8 * i), 8);
        }

        return new(slice, length);
    }
}
