using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Recordings.Codec;

/// <summary>Reads records from bytes, one after another. Not for more than one thread.</summary>
internal sealed class RecordDecoder
{
    public const int LongestRecord = 2047;

    private static readonly Coding[] HeaderCodings = [.. RecordLayout.Header.Select(JruVar.Coding)];

    private readonly List<Field> fields = [];
    private readonly ulong[] header = new ulong[HeaderCodings.Length];
    private int position;
    private BitString? data;
    private Bilingual? problem;

    public static int ShortestRecord { get; } = (RecordLayout.HeaderBits + 7) / 8;

    /// <summary>L_MESSAGE of the record with which the bytes begin.</summary>
    public static int StatedLength(ReadOnlySpan<byte> bytes) => (int)Bits.Get(bytes, 8, 11);

    /// <summary>Why the bytes do not begin with a header; null when they do.</summary>
    public Bilingual? HeaderProblem(ReadOnlySpan<byte> bytes) =>
        bytes.Length < ShortestRecord
            ? Bilingual.Of(
                $"jest {bytes.Length} B, a sam nagłówek ma {ShortestRecord} B",
                $"there are {bytes.Length} bytes, and a header alone has {ShortestRecord}")
            : ReadHeader(bytes) is { } wrong ? Impossible(wrong) : null;

    /// <summary>The same with no words, for a search through bytes that are mostly no header.</summary>
    public bool HasHeader(ReadOnlySpan<byte> bytes) => bytes.Length >= ShortestRecord && ReadHeader(bytes) is null;

    /// <summary>Reads bytes that begin with a header and are to be one record. A faulty record keeps only its header.</summary>
    public (JuridicalRecord Record, Bilingual? Problem) Decode(ReadOnlySpan<byte> bytes)
    {
        fields.Clear();
        (position, data, problem) = (RecordLayout.HeaderBits, null, ReadHeader(bytes) is { } wrong ? Impossible(wrong) : null);
        Walk(RecordLayout.Of((int)header[0]).Body, bytes);
        var (stated, needed) = ((int)header[1], (position + 7) / 8);
        if (stated != bytes.Length)
        {
            problem = Bilingual.Of(
                $"L_MESSAGE podaje {stated} B, a jest {bytes.Length} B",
                $"L_MESSAGE says {stated} bytes, but there are {bytes.Length}");
        }
        else if (stated != needed)
        {
            problem = Bilingual.Of(
                $"L_MESSAGE podaje {stated} B, a jego zmienne zajmują {needed} B",
                $"L_MESSAGE says {stated} bytes, but its variables take {needed}");
        }

        return (problem is null ? new([.. header], [.. fields], data) : new([.. header], [], null), problem);
    }

    private static Bilingual Impossible(Field field) => Bilingual.Of(
        $"{field.Variable} = {field.Raw} to wartość niedozwolona", $"{field.Variable} = {field.Raw} is not a valid value");

    private Field? ReadHeader(ReadOnlySpan<byte> bytes)
    {
        for (int i = 0, bit = 0; i < header.Length; bit += HeaderCodings[i++].Length)
        {
            header[i] = Bits.Get(bytes, bit, HeaderCodings[i].Length);
            if (HeaderCodings[i].IsSpare(header[i]) || (i == 1 && (int)header[i] < ShortestRecord))
            {
                return new(RecordLayout.Header[i], header[i]);
            }
        }

        return null;
    }

    private void Walk(Entry[] entries, ReadOnlySpan<byte> bytes)
    {
        foreach (var entry in entries)
        {
            switch (entry)
            {
                case Entry.One { Variable: var variable }:
                    var coding = variable.Coding();
                    fields.Add(new(variable, Bits.Get(bytes, position, coding.Length)));
                    position += coding.Length;
                    problem ??= coding.IsSpare(fields[^1].Raw) ? Impossible(fields[^1]) : null;
                    break;
                case Entry.Block block:
                    for (var left = block.Count(fields.Latest(block.Variable)); left > 0; left--)
                    {
                        Walk(block.Body, bytes);
                    }

                    break;
                case Entry.Data(var unit, var most, var counter):
                    var room = Math.Clamp((bytes.Length * 8) - position, 0, most) / unit * unit;
                    var length = counter is null ? room : (int)fields.Latest(counter);
                    data = Bits.Slice(bytes, position, length);
                    position += length;
                    break;
            }
        }
    }
}
