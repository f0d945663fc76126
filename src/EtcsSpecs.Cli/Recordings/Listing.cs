using System.Text;
using EtcsSpecs.Recordings.Meaning;
using EtcsSpecs.Recordings.Reading;

namespace EtcsSpecs.Cli.Recordings;

/// <summary>Prints records. It writes in large pieces, since a terminal is slow to take a million lines one by one.</summary>
internal abstract class Listing(TextWriter output) : IDisposable
{
    private const int Piece = 32 * 1024;

    protected StringBuilder Text { get; } = new(2 * Piece);

    public abstract void Add(Found found, Content? content);

    public abstract void Add(Defect defect);

    public void Flush()
    {
        output.Write(Text);
        output.Flush();
        Text.Clear();
    }

    public virtual void Dispose() => Flush();

    protected void EndLine()
    {
        if (Text.Append(output.NewLine).Length > Piece)
        {
            Flush();
        }
    }
}
