using System.IO.Enumeration;
using System.Security.Cryptography;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Drives;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>Lists a campaign's folder, with those below it, so that each file is either read or accounted for.</summary>
internal static class CampaignFolder
{
    private const string ReportsMark = "messages.ndjson";

    /// <summary>The folder's campaign.yaml, if it has one.</summary>
    public static string? SettingsIn(string folder) => Directory.EnumerateFiles(folder).Order(StringComparer.Ordinal)
        .FirstOrDefault(path => Path.GetFileName(path).Equals(CampaignSettings.FileName, StringComparison.OrdinalIgnoreCase));

    public static IReadOnlyList<CampaignFile> List(string folder, CampaignSettings settings)
    {
        var yaml = SettingsIn(folder);
        var files = Walk(new(folder), "", settings)
            .Select(file => file.Use != FileUse.Unused ? file
                : file.Path == yaml ? file with { Use = FileUse.Settings }
                : Recognition.Of(file, settings.Files.Where(entry => Fits(entry.Pattern, file.Name)).ToList(), settings.Columns))
            .Select(file => file.Use is FileUse.Read or FileUse.Settings or FileUse.Unused
                ? file with { Sha256 = Checksum(file) }
                : file)
            .ToList();
        if (settings.Files.FirstOrDefault(entry => !files.Exists(file => Fits(entry.Pattern, file.Name))) is { } missing)
        {
            throw new InputException(Bilingual.Of(
                $"{yaml}: files: kampania nie ma pliku {Row.Quote(missing.Pattern)}",
                $"{yaml}: files: the campaign has no file {Row.Quote(missing.Pattern)}"));
        }

        return WithoutCopies(WithoutReportsAsCoverage(files));
    }

    private static bool Fits(string pattern, string name) =>
        FileSystemName.MatchesSimpleExpression(TextFile.Clean(pattern).Replace('\\', '/').TrimEnd('/'), TextFile.Clean(name));

    private static IEnumerable<CampaignFile> Walk(
        DirectoryInfo folder, string above, CampaignSettings settings, string? path = null)
    {
        // Names that start so are a spreadsheet's locks and a system's notes.
        var entries = folder.EnumerateFileSystemInfos()
            .Where(each => each.Name[0] is not ('~' or '.') && each.Name is not ("Thumbs.db" or "desktop.ini" or "__MACOSX"));
        foreach (var entry in entries.OrderBy(each => Path.GetFileNameWithoutExtension(each.Name), StringComparer.Ordinal)
            .ThenBy(each => each.Name, StringComparer.Ordinal))
        {
            var file = new CampaignFile(Path.Combine(path ?? folder.ToString(), entry.Name), above + entry.Name, FileUse.Unused);
            var ignored = settings.Ignored.Any(pattern => Fits(pattern, file.Name));
            IEnumerable<CampaignFile> found = entry switch
            {
                DirectoryInfo when File.Exists(Path.Combine(file.Path, ReportsMark)) => [],
                _ when ignored => [file with { Use = FileUse.Ignored }],
                DirectoryInfo when SettingsIn(file.Path) is not null => [file with { Use = FileUse.OtherCampaign }],
                DirectoryInfo { LinkTarget: null } below => Walk(below, file.Name + "/", settings, file.Path),
                _ => [file],
            };
            foreach (var each in found)
            {
                yield return each;
            }
        }
    }

    // In a call the network turns its power down, so those reports stand for coverage only where nothing else does.
    private static List<CampaignFile> WithoutReportsAsCoverage(List<CampaignFile> files)
    {
        return files.Exists(file => file.Kinds.Contains(DriveColumns.Coverage) && !AreReports(file))
            ? [.. files.Select(
                file => AreReports(file) ? file with { Kinds = [.. file.Kinds.Except([DriveColumns.Coverage])] } : file)]
            : files;

        static bool AreReports(CampaignFile file) =>
            file.Kinds.Intersect(file.Named).Contains(DriveColumns.Quality) && !file.Named.Contains(DriveColumns.Coverage);
    }

    // A copy would double the number of samples without adding one.
    private static List<CampaignFile> WithoutCopies(List<CampaignFile> files)
    {
        var seen = new HashSet<(string?, string, string?, string?)>();
        return
        [
            .. files.Select(file => file is { Use: FileUse.Read, Sha256: not null }
                && !seen.Add((file.Sha256, string.Join(' ', file.Kinds.Select(kind => kind.Name.En)), file.Track, file.Direction))
                    ? file with { Use = FileUse.Copy, Kinds = [] }
                    : file),
        ];
    }

    private static string? Checksum(CampaignFile file)
    {
        try
        {
            using var stream = TextFile.OpenBytes(file.Path, Table.MaxMegabytes * 1024L * 1024);
            return Convert.ToHexStringLower(SHA256.HashData(stream));
        }
        catch (InputException)
        {
            // Such a file is refused, with the cause, by whatever needs it.
            return null;
        }
    }
}
