using System.Text.Json;

namespace EtcsSpecs.Protocol.Json;

/// <summary>Cuts a stream into lines, without ever holding more than the longest line allowed.</summary>
/// <param name="read">Fills part of a buffer, and gives 0 at the end of the stream.</param>
internal sealed class LineReader(Func<Memory<byte>, int> read)
{
    public const int LongestLine = 1 << 20;

    private readonly byte[] buffer = new byte[LongestLine + 1];
    private int start;
    private int end;

    /// <summary>Whether more has come than the lines taken so far.</summary>
    public bool HasMore => start < end;

    /// <summary>What came last, complete or not.</summary>
    public ReadOnlySpan<byte> Latest => buffer.AsSpan(0, end);

    /// <summary>Parses a line that holds one object. Some runtimes start their output with a byte order mark.</summary>
    public static JsonDocument Parse(ReadOnlyMemory<byte> line)
    {
        try
        {
            return JsonDocument.Parse(line.Span.StartsWith("\uFEFF"u8) ? line[3..] : line);
        }
        catch (JsonException e)
        {
            throw new JsonException(
                FormattableString.Invariant($"the line is not JSON, from byte {e.BytePositionInLine + 1}"), e);
        }
    }

    /// <summary>The next line, which lasts until the next call, or null when the stream ends before a line does.</summary>
    public ReadOnlyMemory<byte>? Next()
    {
        var searched = 0;
        while (true)
        {
            var held = end - start;
            if (buffer.AsSpan(start + searched, held - searched).IndexOf((byte)'\n') is >= 0 and var found)
            {
                var line = buffer.AsMemory(start, searched + found);
                start += line.Length + 1;
                return line;
            }

            if (held > LongestLine)
            {
                throw new JsonException(FormattableString.Invariant($"the line is longer than {LongestLine >> 20} MiB"));
            }

            if (start > 0 && held > 0)
            {
                buffer.AsSpan(start, held).CopyTo(buffer);
                (start, end) = (0, held);
            }

            var count = read(buffer.AsMemory(held));
            if (count == 0)
            {
                return null;
            }

            (start, end, searched) = (0, held + count, held);
        }
    }
}
