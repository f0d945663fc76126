namespace EtcsSpecs.Files;

/// <summary>What every versioned file format says alike.</summary>
internal static class Formats
{
    public static Bilingual TooNew(long found, int known) =>
        Bilingual.Of(
            $"format {found} wymaga nowszego etcs-specs; ten czyta format {known}",
            $"format {found} needs a newer etcs-specs; this one reads format {known}");
}
