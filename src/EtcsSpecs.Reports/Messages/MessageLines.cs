using System.Text;
using System.Text.Json;

namespace EtcsSpecs.Reports.Messages;

/// <summary>Parses newline-delimited Cucumber Messages, several blocks of lines at once.</summary>
internal static class MessageLines
{
    private const int BlockBytes = 64 * 1024;
    private const int MaxLineBytes = 256 * 1024 * 1024;

    private static readonly Envelope Nothing = new();

    /// <summary>One message for each line, in order. A bad line throws when its turn comes.</summary>
    public static IEnumerable<Envelope> Of(Stream stream)
    {
        var parsing = new Queue<Task<Parsed>>();
        using var blocks = BlocksOf(AsUtf8(stream)).GetEnumerator();
        while (true)
        {
            while (parsing.Count < 4 * Environment.ProcessorCount && blocks.MoveNext())
            {
                var block = blocks.Current;
                parsing.Enqueue(Task.Run(() => Parse(block)));
            }

            if (!parsing.TryDequeue(out var next))
            {
                yield break;
            }

            var (messages, error) = next.GetAwaiter().GetResult();
            foreach (var message in messages)
            {
                yield return message;
            }

            if (error is not null)
            {
                throw error;
            }
        }
    }

    // A shell that redirects the messages may add a byte order mark, or write them as UTF-16.
    private static Stream AsUtf8(Stream stream)
    {
        using var probe = new StreamReader(stream, new UTF8Encoding(false), leaveOpen: true);
        probe.Peek();
        var encoding = probe.CurrentEncoding;
        stream.Position = encoding.Preamble.Length;
        return encoding is UTF8Encoding
            ? stream
            : Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8, leaveOpen: true);
    }

    /// <summary>Each block holds whole lines.</summary>
    private static IEnumerable<ArraySegment<byte>> BlocksOf(Stream stream)
    {
        var rest = ArraySegment<byte>.Empty;
        while (true)
        {
            var block = GC.AllocateUninitializedArray<byte>(Math.Max(BlockBytes, 2 * rest.Count));
            rest.CopyTo(block);
            var filled = rest.Count + stream.ReadAtLeast(block.AsSpan(rest.Count), block.Length - rest.Count, false);
            if (filled < block.Length)
            {
                yield return new(block, 0, filled);
                yield break;
            }

            var whole = block.AsSpan().LastIndexOf((byte)'\n') + 1;
            yield return new(block, 0, whole);
            rest = filled - whole < MaxLineBytes
                ? new(block, whole, filled - whole)
                : throw new InvalidDataException("a line is over 256 MB long");
        }
    }

    private static Parsed Parse(ReadOnlySpan<byte> block)
    {
        var messages = new List<Envelope>();
        try
        {
            while (!block.IsEmpty)
            {
                var line = block.IndexOf((byte)'\n') is >= 0 and var end ? block[..(end + 1)] : block;
                block = block[line.Length..];
                var message = IsUnused(line) ? null : JsonSerializer.Deserialize(line, EnvelopeJson.Default.Envelope);
                messages.Add(message ?? Nothing);
            }

            return new(messages, null);
        }
        catch (JsonException e)
        {
            return new(messages, e);
        }
    }

    private static bool IsUnused(ReadOnlySpan<byte> line) =>
        line.StartsWith("{\"testStepStarted\""u8)
        || line.StartsWith("{\"source\""u8)
        || line.StartsWith("{\"stepDefinition\""u8)
        || !line.ContainsAnyExcept(" \t\r\n"u8);

    /// <summary>The messages of a block, up to its first bad line.</summary>
    private sealed record Parsed(List<Envelope> Messages, JsonException? Error);
}
