using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Modes;

/// <summary>The modes that one row of a table names.</summary>
internal readonly struct ModeSet
{
    private readonly int bits;

    public ModeSet(params ReadOnlySpan<Mode> modes)
    {
        foreach (var mode in modes)
        {
            bits |= 1 << (int)mode;
        }
    }

    public bool Contains(Mode mode) => (bits & (1 << (int)mode)) != 0;
}
