using System.Buffers;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Recordings.Reading;

/// <summary>Reads hexadecimal with one record a line. Empty lines and those that start with # are passed over.</summary>
internal static class HexLines
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(" \t,;:-\"\u00A0\uFEFF\u001A");

    public static IEnumerable<Item> Read(Lines lines)
    {
        var decoder = new RecordDecoder();
        while (lines.Next())
        {
            if (IsRecord(lines.Current))
            {
                foreach (var item in ItemsOf(Parse(lines.Current), FilePlace.Line(lines.Number), decoder))
                {
                    yield return item;
                }
            }
        }
    }

    public static bool IsRecord(ReadOnlySpan<char> line) =>
        line.IndexOfAnyExcept(Separators) is >= 0 and var first && line[first] != '#';

    /// <summary>Whole bytes, in either case, in groups or not, with or without 0x. Null for anything else.</summary>
    public static byte[]? Parse(ReadOnlySpan<char> text)
    {
        var (bytes, count) = (new byte[text.Length / 2], 0);
        foreach (var range in text.SplitAny(Separators))
        {
            var group = text[range] is ['0', 'x' or 'X', .. var digits] ? digits : text[range];
            if (Convert.FromHexString(group, bytes.AsSpan(count), out _, out var written) != OperationStatus.Done)
            {
                return null;
            }

            count += written;
        }

        return count == bytes.Length ? bytes : bytes[..count];
    }

    /// <summary>What some bytes give that are to be exactly one record.</summary>
    public static Item[] ItemsOf(byte[]? bytes, FilePlace place, RecordDecoder decoder)
    {
        var problem = bytes is null
            ? new("to nie są całe bajty w zapisie szesnastkowym", "these are not whole bytes in hexadecimal")
            : decoder.HeaderProblem(bytes);
        if (problem is { } why)
        {
            return [Unreadable(place, why)];
        }

        var (record, fault) = decoder.Decode(bytes);
        return fault is { } cause
            ? [Defect.Damaged(place, record.Id, cause), new Found(place, record, IsDamaged: true)]
            : [new Found(place, record)];
    }

    public static Defect Unreadable(FilePlace place, Bilingual why) =>
        new(place, DefectKind.Unreadable, Bilingual.Of($"to nie jest rekord: {why}", $"this is no record: {why}"));
}
