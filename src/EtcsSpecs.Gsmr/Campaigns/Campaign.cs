using System.Collections.Concurrent;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>
/// A folder of measurements. Each file is read once, when a check first needs it. Safe to share between threads.
/// </summary>
internal sealed class Campaign
{
    private static readonly string[] Extensions = [".csv", ".xlsx", ".tsv", ".txt"];
    private static readonly string[] OtherTables = [".xls", ".xlsm", ".ods", ".yml", ".yaml"];

    private readonly ILookup<TableFormat?, string> files;
    private readonly ConcurrentDictionary<object, Lazy<object>> cache = [];

    /// <summary>Opens a folder. A level or a speed given here replaces that of campaign.yaml.</summary>
    public Campaign(string folder, int? etcsLevel = null, double? lineSpeed = null)
    {
        if (!Directory.Exists(folder))
        {
            throw new InputException(
                $"{folder}: {(File.Exists(folder) ? "give the folder that holds this file" : "no such folder")}");
        }

        // Names that start so are a spreadsheet's locks and a system's notes.
        var paths = Directory.EnumerateFiles(folder).Where(path => Path.GetFileName(path)[0] is not ('~' or '.'))
            .Order(StringComparer.Ordinal)
            .ToList();
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        var yaml = paths.Find(path => NameOf(path).Equals(CampaignSettings.FileName, StringComparison.OrdinalIgnoreCase));
        var settings = yaml is null ? new(name) : CampaignSettings.Read(yaml, name);
        Settings = settings with { EtcsLevel = etcsLevel ?? settings.EtcsLevel, LineSpeed = lineSpeed ?? settings.LineSpeed };
        files = paths.Where(path => path != yaml && (HasExtension(path, Extensions) || HasExtension(path, OtherTables)))
            .ToLookup(FormatOf);
    }

    /// <summary>Every kind of file, in the order of the cards.</summary>
    public static IReadOnlyList<TableFormat> Formats { get; } =
    [
        DriveTest.Format,
        ReceptionQuality.Format, Attempts.Handovers, Attempts.Reselections,
        Connections.Format, Attempts.Transfers, Interference.Format, Attempts.Registrations,
        CallLog.Format, NetworkPlan.AreaFormat, NetworkPlan.AccessFormat, Checklist.Format,
        Programmes.Format,
    ];

    public CampaignSettings Settings { get; }

    /// <summary>When set, a checklist row that answers none of these is an error.</summary>
    public IReadOnlyList<Check>? KnownChecks { get; init; }

    public bool IsEmpty => !Formats.Any(files.Contains);

    public CampaignRecord Record => new(
        Settings.Name, Settings.Synthetic, [.. files[null].Select(NameOf)], Settings.EtcsLevel, Settings.LineSpeed);

    public DriveTest Coverage => Once(DriveTest.Format, () => new DriveTest(this));

    public ReceptionQuality Quality => Once(ReceptionQuality.Format, () => new ReceptionQuality(this));

    public Connections Connections => Once(Connections.Format, () => new Connections(this));

    public Interference Interference => Once(Interference.Format, () => new Interference(this));

    public NetworkPlan Plan => Once(NetworkPlan.AreaFormat, () => new NetworkPlan(this));

    public CallLog Log => Once(CallLog.Format, () => new CallLog(this));

    public Checklist Checklist => Once(Checklist.Format, () => new Checklist(this));

    public Programmes Programmes => Once(Programmes.Format, () => new Programmes(this));

    public Attempts AttemptsIn(TableFormat format) => Once(format, () => new Attempts(this, format));

    /// <summary>Hands over each row of a file. A file that is not there has no rows.</summary>
    public Origin Read(TableFormat format, Action<Row> take) => files[format].ToList() switch
    {
        [] => new(format, null, Settings.Synthetic),
        [var path] =>
            TableFile.Read(path, format, take) is var origin && Settings.Synthetic ? origin with { Synthetic = true } : origin,
        var paths => throw new InputException($"{string.Join(" and ", paths)}: these files give the same thing; keep one"),
    };

    /// <summary>Works something out once for each key. An error is kept too.</summary>
    public T Once<T>(object key, Func<T> make)
        where T : class => (T)cache.GetOrAdd(key, _ => new(make)).Value;

    private static string NameOf(string path) => Path.GetFileName(path);

    private static bool HasExtension(string path, string[] extensions) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private static TableFormat? FormatOf(string path)
    {
        var key = HasExtension(path, Extensions) ? Words.Key(Path.GetFileNameWithoutExtension(path)) : null;
        return Formats.FirstOrDefault(format => key == Words.Key(format.Name.En) || key == Words.Key(format.Name.Pl));
    }
}
