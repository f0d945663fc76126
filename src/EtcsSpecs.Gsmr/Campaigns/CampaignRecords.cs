using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Track;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>Describes a campaign for the reports.</summary>
internal static class CampaignRecords
{
    /// <summary>The level and the speeds are given only where they have chosen the variants that run.</summary>
    public static CampaignRecord Record(this Campaign campaign, bool choseVariants)
    {
        var settings = campaign.Settings;
        return new(
            settings.Name,
            settings.Synthetic,
            [.. campaign.Unused.Select(file => file.Name)],
            choseVariants ? settings.EtcsLevel : null,
            choseVariants ? settings.LineSpeed : null)
        {
            ChoseVariants = choseVariants,
            Stretch = settings.Extent is { } extent ? settings.Chainage.Record(extent) : null,
            Jumps = [.. settings.Chainage.Jumps.Select(jump => new KmRange(Km(jump.From), Km(jump.To)))],
            Bands = [.. settings.Bands.Select(
                band => new BandRecord(settings.Chainage.Record(band.Stretch), band.EtcsLevel, band.LineSpeed))],
            Dates = settings.Dates,
            Sources =
            [
                .. campaign.Files.Select(file => new SourceFile(
                    file.Name,
                    file.Kinds.Contains(CourseTable.Format) ? FileUse.Course : file.Use,
                    file.Sha256,
                    ProblemOf(file, Lang.En),
                    ProblemOf(file, Lang.Pl))),
            ],
        };
    }

    public static KmRange Record(this Chainage chainage, Stretch stretch)
    {
        var (from, to) = chainage.KilometragesOf(stretch);
        return new(Km(from), Km(to));
    }

    private static double Km(int centimetres) => Math.Round(centimetres / 100_000.0, 3);

    private static string? ProblemOf(CampaignFile file, Lang language) =>
        file.Use == FileUse.Unused ? file.Problem?.In(language).Replace(file.Path, file.Name, StringComparison.Ordinal) : null;
}
