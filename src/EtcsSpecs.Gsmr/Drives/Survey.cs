using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Gsmr.Tables;
using EtcsSpecs.Gsmr.Track;

namespace EtcsSpecs.Gsmr.Drives;

/// <summary>What tells which stretch of line is to be accepted.</summary>
internal enum StretchSource
{
    Declared,
    SpeedBands,
    Course,
    Samples,
}

/// <summary>All the drive tests that feed one card, sorted into lanes.</summary>
internal sealed class Survey
{
    private const int RoundPlaces = 10_000;

    public Survey(Campaign campaign, TableFormat format)
    {
        var files = campaign.FilesOf(format);
        var several = campaign.Files.Count(
            file => file.Kinds.Contains(DriveColumns.Coverage) || file.Kinds.Contains(DriveColumns.Quality)) > 1;
        var logs = files.Select(file => Read(campaign, file, format, several)).ToList();
        Logs = format == DriveColumns.Coverage ? logs.ConvertAll(Placed) : WithReports(logs);
        Origin = campaign.Together(format, [.. Logs.Select(log => log.Origin)]);
        var runs = Logs.SelectMany(log => log.Runs).ToList();
        (Stretch, Source) = StretchOf(campaign, Driven(runs, campaign.Settings));
        Lanes = Stretch is { } stretch && runs.Count > 0 ? Lane.Of(runs, stretch, campaign.Settings.Tracks) : [];
    }

    public Origin Origin { get; }

    public IReadOnlyList<DriveLog> Logs { get; }

    /// <summary>Null when nothing tells.</summary>
    public Stretch? Stretch { get; }

    public StretchSource Source { get; }

    /// <summary>None when no sample has a place.</summary>
    public IReadOnlyList<Lane> Lanes { get; }

    public bool IsEmpty => Origin.Files.All(file => file.Rows == 0);

    /// <summary>How many samples lie beyond the ends of the stretch, or of their track.</summary>
    public int Outside => Logs.SelectMany(log => log.Runs).Sum(run => run.Samples.Length)
        - Lanes.Sum(lane => lane.Runs.Sum(run => run.Within(lane.Stretch) is var (first, end) ? end - first : 0));

    /// <summary>The campaign's course, unless it has no kilometrage and these samples go by one of their own.</summary>
    public Course? CourseOf(Campaign campaign) =>
        campaign.Course is { } course && (!course.StartsAtZero || Logs.Any(log => log.Placing.UsedCourse)) ? course : null;

    /// <summary>Whether any sample of a file is judged, or counted for want of places.</summary>
    public bool Judges(DriveLog log) => log.Runs.Count > 0
        ? log.Runs.Any(run => Stretch?.Within(run.Extent) is not null)
        : log.Measured > 0 && log[Aside.OffCourse] == 0 && Origin.Format == DriveColumns.Quality;

    private static DriveLog Read(Campaign campaign, CampaignFile file, TableFormat format, bool several)
    {
        // A file that feeds both cards is read once, and may lack a column for this one only.
        (file.Table?.Layouts(format) is [var layout, ..] ? layout.Header : null)?.Verify(file.Path);
        return campaign.Once(file.Path, () => new DriveLog(campaign, file, several));
    }

    private static DriveLog Placed(DriveLog log) => log.Placing.LacksCourse && log.Runs.Count == 0
        ? throw new InputException(
            Bilingual.Of(
                $"{log.File.Path}: podaje współrzędne bez kilometrażu, więc kampania potrzebuje trasy toru: ",
                $"{log.File.Path}: it gives positions but no kilometrage, so the campaign needs the track's course: ")
            + new Bilingual(
                "track.csv z km, latitude i longitude, track.gpx lub track.geojson",
                "track.csv with km, latitude and longitude, track.gpx or track.geojson"))
        : log;

    // A radio reports RXQual only in a call, so an idle radio's log has the column and nothing in it.
    private static List<DriveLog> WithReports(List<DriveLog> logs) =>
        logs.Select(log => log.QualityError).FirstOrDefault(error => error is not null) is { } error ? throw error
        : logs.FindAll(log => log.HasQuality || log.File.Named.Contains(DriveColumns.Quality)) is [_, ..] reporting ? reporting
        : logs;

    private static Stretch? Driven(List<Run> runs, CampaignSettings settings)
    {
        if (runs.Count == 0)
        {
            return null;
        }

        var driven = new Stretch(runs.Min(run => run.Extent.From), runs.Max(run => run.Extent.To));
        return settings.Chainage.RoundedOut(driven, RoundPlaces, settings.SampleSpacing);
    }

    private (Stretch?, StretchSource) StretchOf(Campaign campaign, Stretch? driven)
    {
        var settings = campaign.Settings;
        if (settings.Extent is not null || Logs.Count == 0)
        {
            return (settings.Extent, StretchSource.Declared);
        }

        if (settings.LineSpeed is null && settings.Bands.Any(band => band.LineSpeed is not null))
        {
            return (new(settings.Bands[0].Stretch.From, settings.Bands[^1].Stretch.To), StretchSource.SpeedBands);
        }

        if (CourseOf(campaign) is { Extent: var course })
        {
            return (Logs.All(log => log.Placing.UsedCourse) ? course : course.Spanning(driven), StretchSource.Course);
        }

        var coverageKnows = Origin.Format == DriveColumns.Quality && campaign.Has(DriveColumns.Coverage)
            && !Logs.Any(log => log.Placing.LacksCourse);
        return ((coverageKnows ? campaign.Coverage.Stretch?.Spanning(driven) : null) ?? driven, StretchSource.Samples);
    }
}
