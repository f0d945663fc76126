using EtcsSpecs.Files;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>
/// The lines of a text, each valid until the next is read. An endless line is refused before it has to be held.
/// </summary>
internal sealed class Lines(TextReader text, string path) : IDisposable
{
    // A scanner writes two columns for each of some hundred channels.
    private const int MaxLength = 200_000;

    private char[] buffer = new char[16 * 1024];
    private int start;
    private int length;
    private int next;
    private int end;
    private bool afterReturn;

    /// <summary>From 1.</summary>
    public int Number { get; private set; }

    public ReadOnlySpan<char> Current => buffer.AsSpan(start, length);

    public bool Next()
    {
        if (afterReturn && (next < end || Fill()) && buffer[next] == '\n')
        {
            next++;
        }

        var stop = Break();
        while (stop < 0 && end - next <= MaxLength && Fill())
        {
            stop = Break();
        }

        (start, length) = (next, stop < 0 ? end - next : stop);
        if (length > MaxLength)
        {
            throw InputException.At(
                path, Number + 1, Bilingual.Of(
                    $"wiersz ma ponad {MaxLength} znaków",
                    $"the line is over {MaxLength} characters long"));
        }

        (afterReturn, next) = stop < 0 ? (false, end) : (buffer[start + length] == '\r', start + length + 1);
        Number += stop >= 0 || length > 0 ? 1 : 0;
        return stop >= 0 || length > 0;
    }

    public void Dispose() => text.Dispose();

    private int Break() => buffer.AsSpan(next..end).IndexOfAny('\r', '\n');

    private bool Fill()
    {
        var kept = end - next;
        var room = kept * 2 > buffer.Length ? new char[buffer.Length * 2] : buffer;
        Array.Copy(buffer, next, room, 0, kept);
        (buffer, next) = (room, 0);
        end = kept + text.Read(buffer, kept, buffer.Length - kept);
        return end > kept;
    }
}
