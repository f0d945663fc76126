using System.Collections.Concurrent;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Drives;
using EtcsSpecs.Gsmr.Tables;
using EtcsSpecs.Gsmr.Track;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>
/// A folder of measurements. Each file is read once, when a check first needs it. Safe to share between threads.
/// </summary>
internal sealed class Campaign
{
    private readonly ConcurrentDictionary<object, Lazy<object>> cache = [];

    /// <summary>Opens a folder. A level or a speed given here replaces those of campaign.yaml.</summary>
    public Campaign(string folder, int? etcsLevel = null, double? lineSpeed = null)
    {
        if (!Directory.Exists(folder))
        {
            throw new InputException(File.Exists(folder)
                ? Bilingual.Of(
                    $"{folder}: podaj folder, w którym leży ten plik",
                    $"{folder}: give the folder that holds this file")
                : Bilingual.Of($"{folder}: nie ma takiego folderu", $"{folder}: no such folder"));
        }

        try
        {
            var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
            var settings = CampaignFolder.SettingsIn(folder) is { } yaml ? CampaignSettings.Read(yaml, name) : new(name);
            Settings = settings.Overridden(etcsLevel, lineSpeed);
            Files = CampaignFolder.List(folder, Settings);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(Bilingual.Of(
                $"{folder}: nie można odczytać folderu: {e.Message}",
                $"{folder}: the folder cannot be read: {e.Message}"), e);
        }
    }

    /// <summary>Every kind of measurement, in the order of the cards.</summary>
    public static IReadOnlyList<TableFormat> Formats { get; } =
    [
        DriveColumns.Coverage,
        DriveColumns.Quality, Attempts.Handovers, Attempts.Reselections,
        Connections.Format, Attempts.Transfers, Interference.Format, Attempts.Registrations,
        CallLog.Format, NetworkPlan.AreaFormat, NetworkPlan.AccessFormat, Checklist.Format,
        Programmes.Format,
    ];

    /// <summary>Those, and the track's course.</summary>
    public static IReadOnlyList<TableFormat> AllFormats { get; } = [.. Formats, CourseTable.Format];

    public CampaignSettings Settings { get; }

    public IReadOnlyList<CampaignFile> Files { get; }

    /// <summary>Files of data that nothing reads. While there is one, no row can pass.</summary>
    public IEnumerable<CampaignFile> Unused => Files.Where(file => file.Use == FileUse.Unused);

    /// <summary>When set, a checklist row that answers none of these is an error.</summary>
    public IReadOnlyList<Check>? KnownChecks { get; init; }

    public bool IsEmpty => !Formats.Any(Has);

    /// <summary>Null when the campaign has none.</summary>
    public Course? Course => Has(CourseTable.Format)
        ? Once(
            CourseTable.Format,
            () => new CourseBuilder(Settings).Build([.. FilesOf(CourseTable.Format).Select(CourseTable.Read)]))
        : null;

    public Survey Coverage => Once(DriveColumns.Coverage, () => new Survey(this, DriveColumns.Coverage));

    public Survey Quality => Once(DriveColumns.Quality, () => new Survey(this, DriveColumns.Quality));

    public Connections Connections => Once(Connections.Format, () => new Connections(this));

    public Interference Interference => Once(Interference.Format, () => new Interference(this));

    public NetworkPlan Plan => Once(NetworkPlan.AreaFormat, () => new NetworkPlan(this));

    public CallLog Log => Once(CallLog.Format, () => new CallLog(this));

    public Checklist Checklist => Once(Checklist.Format, () => new Checklist(this));

    public Programmes Programmes => Once(Programmes.Format, () => new Programmes(this));

    public Attempts AttemptsIn(TableFormat format) => Once(format, () => new Attempts(this, format));

    public bool Has(TableFormat format) => Files.Any(file => file.Kinds.Contains(format));

    /// <summary>The files of a kind. If there is none, but one that nearly is, what it lacks is an error.</summary>
    public IReadOnlyList<CampaignFile> FilesOf(TableFormat format) =>
        !Has(format) && Unused.FirstOrDefault(file => file.Nearest == format) is { Problem: { } problem }
            ? throw new InputException(problem)
            : [.. Files.Where(file => file.Kinds.Contains(format))];

    /// <summary>Hands over each row of each file of a kind.</summary>
    public Origin Read(TableFormat format, Action<Row> take)
    {
        var files = FilesOf(format);
        return Together(format, [.. files.Select(file => file.Read(format, files.Count > 1, take))]);
    }

    public Origin Together(TableFormat format, IReadOnlyList<Origin> parts) =>
        new(format, [.. parts.SelectMany(part => part.Files)], Settings.Synthetic || parts.Any(part => part.Synthetic));

    /// <summary>Works something out once for each key. An error is kept too.</summary>
    public T Once<T>(object key, Func<T> make)
        where T : class => (T)cache.GetOrAdd(key, _ => new(make)).Value;
}
