namespace EtcsSpecs.Language;

/// <summary>The envelope of system versions (6.4).</summary>
internal static class Versions
{
    /// <summary>A version 2.Y that differs from 2.0 only by additions (3.17.3.11).</summary>
    public static bool IsLaterThanKnown(this SystemVersion version) => version is { X: 2, Y: > 0 };

    public static SystemVersion Checked(this SystemVersion version) =>
        version is { X: 1, Y: 0 or 1 } or { X: 2, Y: >= 0 and < 16 }
            ? version
            : throw new LanguageException($"System version {version} is not supported: use 1.0, 1.1 or 2.0.");

    /// <summary>Refuses a version X other than 1 and 2, as 3.17.3.5 tells them apart.</summary>
    public static DecodeError? Refusal(this SystemVersion version, int bit) => version.X is 1 or 2
        ? null
        : new(version.X < 1 ? DecodeErrorKind.VersionTooOld : DecodeErrorKind.VersionTooNew, Var.M_VERSION, bit, null,
            $"system version {version} is not supported");

    public static string Words(this Flow flow) => flow == Flow.ToTrain ? "from track to train" : "from train to track";
}
