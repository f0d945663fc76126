using System.IO.Compression;
using System.Text;

namespace EtcsSpecs.Protocol.Traffic;

/// <summary>Writes the lines of one on-board in one scenario as they crossed, each behind a mark, packed with gzip.</summary>
/// <param name="file">Where to write. The log owns it.</param>
/// <param name="situation">What the scenario is doing, which is noted whenever it changes.</param>
/// <param name="ending">How it ended.</param>
internal sealed class TrafficWriter(Stream file, Func<string> situation, Func<string> ending) : IDisposable
{
    public const string Heading = "# etcs-specs traffic, format ";
    public const int Format = 1;

    private readonly BufferedStream stream = Begin(file);
    private string? noted;

    public void Sent(ReadOnlySpan<byte> line)
    {
        if (situation() is var now && now != noted)
        {
            Note(noted = now);
        }

        Write("> "u8, line);
    }

    public void Received(ReadOnlySpan<byte> line) => Write("< "u8, line);

    public void Note(string text)
    {
        foreach (var line in text.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            Write("# "u8, Encoding.UTF8.GetBytes(line));
        }
    }

    public void Dispose()
    {
        Note(ending());
        stream.Dispose();
    }

    private static BufferedStream Begin(Stream file)
    {
        var stream = new BufferedStream(new GZipStream(file, new ZLibCompressionOptions { CompressionLevel = 3 }), 1 << 16);
        stream.Write(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{Heading}{Format}\n")));
        return stream;
    }

    private void Write(ReadOnlySpan<byte> mark, ReadOnlySpan<byte> line)
    {
        stream.Write(mark);
        stream.Write(line.TrimEnd("\r\n"u8));
        stream.WriteByte((byte)'\n');
    }
}
