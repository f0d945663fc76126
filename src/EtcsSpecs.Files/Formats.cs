namespace EtcsSpecs.Files;

/// <summary>What every versioned file format says alike.</summary>
internal static class Formats
{
    public static string TooNew(long found, int known) =>
        FormattableString.Invariant($"format {found} needs a newer etcs-specs; this one reads format {known}");
}
