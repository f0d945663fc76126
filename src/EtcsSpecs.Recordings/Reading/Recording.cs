using System.Security.Cryptography;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Recordings.Reading;

/// <summary>A file of juridical records, in any of its three forms. It is read as a stream, and never held whole.</summary>
/// <param name="path">The file.</param>
/// <param name="columns">The mapping, if the file is a supplier's table.</param>
internal sealed class Recording(string path, ExportColumns? columns = null)
{
    public const int MaxMegabytes = 512;

    private const long MaxBytes = MaxMegabytes * 1024L * 1024;
    private const string Remedy = "export it with the supplier's tool, as plain Subset-027 records or as a table for --columns";

    private static readonly (byte[] Start, string Name)[] Containers =
    [
        ([0x50, 0x4B, 3, 4], "a ZIP archive or a workbook"), ([0x1F, 0x8B, 8], "a gzip archive"),
        ([0x37, 0x7A, 0xBC, 0xAF], "a 7z archive"), ([.. "Rar!"u8], "a RAR archive"), ([.. "SQLite format"u8], "a database"),
        ([0xD0, 0xCF, 0x11, 0xE0], "an old Office file"), ([.. "%PDF"u8], "a PDF document"), ([.. "<?xml"u8], "an XML document"),
    ];

    public string Path => path;

    /// <summary>What has been read so far.</summary>
    public Tally Tally { get; private set; } = new();

    /// <summary>SHA-256, in hexadecimal.</summary>
    public string Checksum()
    {
        using var stream = TextFile.OpenBytes(path, MaxBytes);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>Every record and defect, in the order of the file.</summary>
    /// <exception cref="InputException">The file is too large, or holds no record.</exception>
    public IEnumerable<Item> Read()
    {
        Tally = new();
        foreach (var item in Continuity.Watch(columns is null ? ReadPlain() : new Export(path, columns).Read()))
        {
            Tally.Add(item);
            yield return item;
        }

        if (Tally.Records == 0)
        {
            throw new InputException($"{path}: the file holds no record of Subset-027 3.1.0. "
                + (columns is null
                    ? $"It may be of another baseline, or a supplier's container: {Remedy}."
                    : "Check the mapping of its columns."));
        }
    }

    // Every record has bytes below the tab in its header, and text has none but the zeros of UTF-16.
    private static bool IsText(ReadOnlySpan<byte> head) =>
        head is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [>= 0x20, 0, >= 0x20, 0, >= 0x20, 0, ..]
            ? head.Length < 8 || head[..Math.Min(head.Length, 64)].Count((byte)0) * 4 >= Math.Min(head.Length, 64)
            : !head.ContainsAnyInRange((byte)0, (byte)8);

    private IEnumerable<Item> ReadPlain()
    {
        using var stream = TextFile.OpenBytes(path, MaxBytes);
        var head = new byte[Math.Min(stream.Length, 4096)];
        stream.ReadExactly(head);
        if (Array.Find(Containers, each => head.AsSpan().StartsWith(each.Start)).Name is { } container)
        {
            throw new InputException($"{path}: this is {container}, not a stream of records; {Remedy}.");
        }

        var isText = head.Length > 0 ? IsText(head) : throw new InputException($"{path}: the file is empty.");
        if (isText && !HasHexLine())
        {
            throw new InputException(
                $"{path}: this is text, but not one record a line in hexadecimal. A supplier's table needs --columns.");
        }

        using var lines = isText ? new Lines(TextFile.Open(stream, path), path) : null;
        foreach (var item in lines is null ? new RecordStream(stream).Read() : HexLines.Read(lines))
        {
            yield return item;
        }
    }

    private bool HasHexLine()
    {
        using var lines = new Lines(TextFile.Open(path, MaxBytes), path);
        while (lines.Next() && lines.Number <= 1000)
        {
            if (HexLines.Parse(lines.Current)?.Length >= RecordDecoder.ShortestRecord)
            {
                return true;
            }
        }

        return false;
    }
}
