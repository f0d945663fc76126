using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Drives;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>Tells what a file holds: by campaign.yaml, else by its name, else by its header.</summary>
internal static class Recognition
{
    private static readonly string[] Tables = [".csv", ".xlsx", ".tsv", ".txt", ".fmt", ".log", ".dat"];
    private static readonly string[] MayBeProse = [".txt", ".log"];
    private static readonly string[] Courses = [".gpx", ".geojson"];
    private static readonly string[] CourseWords = ["track", "course", "route", "trasa", "przebieg"];

    private static readonly string[] NoData =
    [
        ".pdf", ".md", ".doc", ".docx", ".odt", ".rtf", ".ppt", ".pptx", ".htm", ".html", ".eml", ".msg", ".png", ".jpg", ".jpeg",
        ".gif", ".bmp", ".tif", ".tiff", ".heic", ".svg", ".dwg", ".mp4", ".mov", ".wav", ".mp3", ".py", ".sh", ".bat", ".ps1",
    ];

    private static readonly TableFormat[] Drives = [DriveColumns.Coverage, DriveColumns.Quality];

    public static CampaignFile Of(CampaignFile file, IReadOnlyList<FileEntry> entries, ColumnMap columns)
    {
        var extension = Path.GetExtension(file.Name).ToLowerInvariant();
        var words = Words.Split(file.Name[..^extension.Length]);
        var declared = entries.SelectMany(entry => entry.Holds).Distinct().ToList();
        file = file with
        {
            Named = declared.Count > 0 ? declared : [.. Campaign.AllFormats.Where(format => IsNamed(format, words))],
            Track = entries.Select(entry => entry.Track).LastOrDefault(each => each is not null) ?? LaneNames.TrackIn(words),
            Direction = entries.Select(entry => entry.Direction).LastOrDefault(each => each is not null)
                ?? LaneNames.DirectionIn(words),
        };
        if (Courses.Contains(extension) || (extension == ".json" && file.Named.Contains(CourseTable.Format)))
        {
            return file with { Use = FileUse.Read, Kinds = [CourseTable.Format] };
        }

        if (!Tables.Contains(extension) && entries.Count == 0)
        {
            return NoData.Contains(extension) || (extension == "" && file.Name.All(char.IsUpper))
                ? file with { Use = FileUse.NoData }
                : file with
                {
                    Problem = Bilingual.Of(
                    $"{file.Path}: takich plików się nie czyta; wyeksportuj tabelę jako CSV lub XLSX",
                    $"{file.Path}: this kind of file is not read; export its table as CSV or XLSX")
                };
        }

        var called = Campaign.AllFormats.Where(format => format.IsCalled(Path.GetFileNameWithoutExtension(file.Name))).ToList();
        try
        {
            var table = new Table(file.Path, entries.Aggregate(columns, (map, entry) => entry.Columns.Over(map)));
            var kinds = declared.Count > 0 ? declared : KindsOf(table, file.Named, called.FirstOrDefault());
            return kinds.Count > 0 ? file with { Use = FileUse.Read, Kinds = kinds, Table = table }
                : HoldsData(table, MayBeProse.Contains(extension)) ? Unused(file, table)
                : file with { Use = FileUse.NoData };
        }
        catch (InputException e)
        {
            var kinds = declared.Count > 0 ? declared : called;
            return file with
            {
                Use = kinds.Count > 0 ? FileUse.Read : FileUse.Unused,
                Kinds = kinds,
                Problem = e.Text,
                Nearest = file.Named.Count > 0 ? file.Named[0] : null,
            };
        }
    }

    private static bool IsNamed(TableFormat format, string[] words)
    {
        string[] names = format == CourseTable.Format ? CourseWords : [format.Name.En, format.Name.Pl];
        return names.Any(name => Singular(words).Contains(Singular(Words.Split(name)), StringComparison.Ordinal));

        static string Singular(string[] words) => $" {string.Join(' ', words.Select(word => word.TrimEnd('s')))} ";
    }

    private static List<TableFormat> KindsOf(Table table, IReadOnlyList<TableFormat> named, TableFormat? called)
    {
        var fitting = Campaign.AllFormats.Select(table.Layouts).Where(all => all is [{ Header.IsComplete: true }, ..])
            .ToDictionary(all => all[0].Header.Format, all => all[0]);
        var drives = Drives.Where(fitting.ContainsKey).ToList();
        var mixed = Attempts.Formats.Where(format => fitting.TryGetValue(format, out var layout) && Attempts.NamesKinds(layout))
            .ToList();

        // "Log" and "track" are also what a logger calls its drive.
        var vague = called == CallLog.Format || called == CourseTable.Format;
        var byName = called is not null && !(vague && !fitting.ContainsKey(called) && drives.Count + mixed.Count > 0)
            ? [called]
            : named.Where(fitting.ContainsKey).ToList();
        var others = byName.Except([.. Drives, CourseTable.Format]).ToList();
        if (others.Count > 0)
        {
            return others.Exists(mixed.Contains) ? mixed : others.Count == 1 ? others : [];
        }

        if (drives.Count + mixed.Count > 0 || byName.Count > 0)
        {
            return [.. byName.Where(kind => kind != CourseTable.Format || drives.Count == 0).Union(drives).Union(mixed)];
        }

        // The four kinds of attempt have the same columns, and a table with columns to spare may be anything.
        var exact = fitting.Keys.Except(Attempts.Formats).Where(format => fitting[format].Header.Unused.Count == 0);
        return named.Count > 0 && named.All(kind => kind != CallLog.Format) ? [] : [.. exact.Take(1)];
    }

    private static bool HoldsData(Table table, bool mayBeProse) => table.Sheets.Any(sheet => mayBeProse
        ? sheet.Head.Count(IsFigures) is var rows && rows > 0 && (rows * 2 >= sheet.Head.Count || rows > 10)
        : sheet.Head.Count > 1 || sheet.Head[0].LooksLikeData);

    private static bool IsFigures(TextRow row) =>
        row.Filled.SelectMany(text => text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)).ToList() is [_, _, ..] words
        && words.Count(word => TextRow.StartsAsNumber(word)) * 2 >= words.Count;

    private static CampaignFile Unused(CampaignFile file, Table table)
    {
        var nearest = Campaign.AllFormats.Select(format => table.Layouts(format)[0].Header)
            .MaxBy(header => (
                file.Named.Contains(header.Format) && header.Matches > 0,
                header.IsComplete && header.Format != CourseTable.Format,
                header.Format == CourseTable.Format ? 0 : header.Matches))
            ?? throw new InvalidOperationException("There are no formats.");
        var advice = Bilingual.Of(
            $"podaj to w {CampaignSettings.FileName} jako files: [{{ name: \"{file.Name}\", holds: RODZAJ }}]",
            $"say so in {CampaignSettings.FileName}, as files: [{{ name: \"{file.Name}\", holds: KIND }}]");
        return nearest.Lack() is { } lack
            ? file with
            {
                Problem = InputException.At(file.Path, nearest.Row, lack).Text,
                Nearest = nearest.Matches > 0 || file.Named.Contains(nearest.Format) ? nearest.Format : null,
            }
            : file with
            {
                Problem = Bilingual.Of(
                $"{file.Path}: nazwa nie mówi, co plik zawiera; {advice}",
                $"{file.Path}: its name does not say what it holds; {advice}")
            };
    }
}
