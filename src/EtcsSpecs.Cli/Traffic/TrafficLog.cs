using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using EtcsSpecs.Files;
using EtcsSpecs.Protocol.Traffic;

namespace EtcsSpecs.Cli.Traffic;

/// <summary>A line from the bench with its answer, and the notes before it. The notes at the end of a log have no line.</summary>
internal sealed record Turn(IReadOnlyList<string> Notes, string? Sent, JsonObject? Request, string? Received)
{
    public double Seconds => Request?["timeMs"] is JsonValue time && time.TryGetValue<double>(out var ms) ? ms / 1000 : 0;

    public bool IsCycle => Request?["type"]?.ToString() == "cycle";
}

/// <summary>Reads what <see cref="TrafficWriter"/> wrote, packed or not.</summary>
internal static class TrafficLog
{
    private const long MaxBytes = 4L << 30;

    public static IEnumerable<Turn> Read(string path)
    {
        List<string> notes = [];
        Turn? open = null;
        foreach (var (number, line) in Lines(path))
        {
            if (open is not null && line[0] != '<')
            {
                yield return open;
                open = null;
            }

            var text = line[1..].TrimStart(' ');
            switch (line[0])
            {
                case '#':
                    notes.Add(text);
                    break;
                case '>':
                    var request = Parse(text) ?? throw InputException.At(path, number, "the bench's line is no JSON object");
                    (open, notes) = (new(notes, text, request, null), []);
                    break;
                case '<' when open is { Received: null }:
                    open = open with { Received = text };
                    break;
                default:
                    throw InputException.At(path, number, "a line must begin with > or #, or with < straight after a >");
            }
        }

        yield return open ?? new(notes, null, null, null);
    }

    /// <summary>Null for whatever is not one JSON object with no member twice.</summary>
    public static JsonObject? Parse(string? line)
    {
        try
        {
            var strict = new JsonDocumentOptions { AllowDuplicateProperties = false };
            return JsonNode.Parse(line?.TrimStart('\uFEFF') ?? "null", documentOptions: strict) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static IEnumerable<(long Number, string Line)> Lines(string path)
    {
        using var file = TextFile.OpenBytes(path, MaxBytes);
        var isPacked = file.ReadByte() == 0x1F;
        file.Position = 0;
        using var reader = new StreamReader(isPacked ? new GZipStream(file, CompressionMode.Decompress) : file);
        var (number, hasBegun) = (0L, false);
        while (Next() is { } line)
        {
            number++;
            if (string.IsNullOrWhiteSpace(line))
            {
                continue;
            }

            if (hasBegun)
            {
                yield return (number, line.Trim());
            }
            else
            {
                RefuseForeign(path, line.Trim());
                hasBegun = true;
            }
        }

        if (!hasBegun)
        {
            RefuseForeign(path, "");
        }

        string? Next()
        {
            try
            {
                return reader.ReadLine();
            }
            catch (InvalidDataException e)
            {
                throw new InputException($"{path}: the packed log is damaged", e);
            }
        }
    }

    private static void RefuseForeign(string path, string first)
    {
        if (!first.StartsWith(TrafficWriter.Heading, StringComparison.Ordinal)
            || !int.TryParse(first[TrafficWriter.Heading.Length..], CultureInfo.InvariantCulture, out var format))
        {
            throw new InputException($"{path}: this is no log of --traffic, which begins \"{TrafficWriter.Heading}1\"");
        }

        if (format > TrafficWriter.Format)
        {
            throw new InputException($"{path}: {Formats.TooNew(format, TrafficWriter.Format)}");
        }
    }
}
