namespace EtcsSpecs.Evidence.Gsmr;

/// <summary>The campaign that a scenario judged. Stored results may lack whatever is optional here.</summary>
/// <param name="Name">From campaign.yaml, or else the name of its folder.</param>
/// <param name="Synthetic">Whether campaign.yaml says that it is made up. Each measurement carries its own mark too.</param>
/// <param name="EtcsLevel">The level that chose the coverage variant, if one did.</param>
/// <param name="LineSpeed">Likewise, in km/h.</param>
/// <param name="UnreadFiles">Files of data that nothing reads.</param>
internal sealed record CampaignRecord(
    string Name, bool Synthetic, IReadOnlyList<string> UnreadFiles, int? EtcsLevel = null, double? LineSpeed = null)
{
    /// <summary>Whether only the variants that fit it were run, so that the others are not missing.</summary>
    public bool ChoseVariants { get; init; }

    /// <summary>The stretch to accept, if campaign.yaml gives it.</summary>
    public KmRange? Stretch { get; init; }

    public IReadOnlyList<KmRange>? Jumps { get; init; }

    public IReadOnlyList<BandRecord>? Bands { get; init; }

    /// <summary>The days that campaign.yaml gives. Each file that was read carries its own.</summary>
    public IReadOnlyList<DateOnly>? Dates { get; init; }

    /// <summary>Everything in its folder.</summary>
    public IReadOnlyList<SourceFile>? Sources { get; init; }
}

internal sealed record KmRange(double From, double To);

/// <summary>Part of the line with its own ETCS level, or its own speed in km/h.</summary>
internal sealed record BandRecord(KmRange Stretch, int? EtcsLevel = null, double? LineSpeed = null);

/// <summary>What is made of a file in a campaign's folder.</summary>
internal enum FileUse
{
    /// <summary>By the cards that need it.</summary>
    Read,
    Settings,

    /// <summary>It gives the course of the track.</summary>
    Course,

    /// <summary>Another file has the same bytes.</summary>
    Copy,

    /// <summary>campaign.yaml says so.</summary>
    Ignored,

    /// <summary>A folder with a campaign.yaml of its own.</summary>
    OtherCampaign,

    /// <summary>A document, a picture or a note.</summary>
    NoData,

    /// <summary>It holds data, and nothing reads it.</summary>
    Unused,
}

/// <summary>A file of a campaign, with its SHA-256 and, if it is not used, the reason in English and in Polish.</summary>
internal sealed record SourceFile(
    string Name, FileUse Use, string? Sha256 = null, string? Problem = null, string? PolishProblem = null)
{
    public string? ProblemIn(bool polish) => polish ? PolishProblem ?? Problem : Problem;
}
