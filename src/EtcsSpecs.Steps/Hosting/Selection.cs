using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;

namespace EtcsSpecs.Steps.Hosting;

/// <summary>A scenario with the file that holds it.</summary>
internal sealed record SelectedScenario(FeatureFile File, PlannedScenario Scenario);

/// <summary>Which scenarios to run. A path or a filter that matches nothing is an error.</summary>
/// <param name="Paths">Feature files, or folders to search.</param>
internal sealed record Selection(IReadOnlyList<string> Paths)
{
    /// <summary>Ids of cards or of documents; none means all.</summary>
    public IReadOnlyList<string> Cards { get; init; } = [];

    public string? Tags { get; init; }

    public Lang? Language { get; init; }

    /// <summary>./features where there is one, else the workspace that the current folder is, else the cards built in.</summary>
    public static string DefaultPath() =>
        Directory.Exists("features") ? "features"
        : Workspace.RootOf(".") == Path.GetFullPath(".") ? "."
        : Workspace.BuiltIn().Root;

    /// <summary>Every feature file at or below a path, in order.</summary>
    public static IReadOnlyList<string> FeaturePaths(string path) => FilesAt(path, "*.feature");

    /// <summary>The file at a path, or those below it whose names fit a pattern, in order.</summary>
    public static IReadOnlyList<string> FilesAt(string path, string pattern)
    {
        if (!Directory.Exists(path))
        {
            return File.Exists(path) ? [path] : throw new InputException($"{path}: no such file or folder");
        }

        // A link to a folder may lead in a circle; a file that cannot be listed must not be skipped in silence.
        var options = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive, IgnoreInaccessible = false };
        var folders = Directory
            .EnumerateDirectories(path, "*", options)
            .Where(folder => new DirectoryInfo(folder).LinkTarget is null);
        return
        [
            .. Directory
                .EnumerateFiles(path, pattern, options)
                .Concat(folders.SelectMany(folder => FilesAt(folder, pattern)))
                .Order(StringComparer.Ordinal),
        ];
    }

    public IReadOnlyList<SelectedScenario> Load()
    {
        var tags = Tags is null ? null : new TagExpression(Tags);
        var paths = Paths
            .SelectMany(path =>
                FeaturePaths(path) is { Count: > 0 } found ? found : throw new InputException($"{path}: no feature files here"))
            .DistinctBy(Path.GetFullPath)
            .ToList();
        var roots = paths.Select(FolderOf).Distinct().ToDictionary(folder => folder, folder => Workspace.RootOf(folder) ?? "");
        var workspaces = roots.DistinctBy(each => each.Value).ToDictionary(each => each.Value, each => Workspace.Of(each.Key));

        var chosen = paths
            .Select((path, number) => (Path: path, Number: number, Text: TextFile.Read(path)))
            .Where(file => Cards.Count == 0 || Cards.Any(card => MayHold(file.Path, file.Text, card)))
            .Select(file => new FeatureFile(file.Path, file.Text, workspaces[roots[FolderOf(file.Path)]], file.Number))
            .SelectMany(file => file.Scenarios.Select(scenario => new SelectedScenario(file, scenario)))
            .Where(each => Cards.Count == 0 || Cards.Any(card => CardNotation.Covers(card, each.Scenario.CardId)))
            .Where(each =>
                (Language ?? each.Scenario.Language) == each.Scenario.Language && tags?.Matches(each.Scenario.Tags) != false)
            .ToList();

        if (Cards.FirstOrDefault(card => !chosen.Any(each => CardNotation.Covers(card, each.Scenario.CardId))) is { } unmatched)
        {
            var catalogues = workspaces.Values.Select(workspace => workspace.Catalogue).ToList();
            var known = catalogues.SelectMany(each =>
                each.Documents.Select(document => document.Id).Concat(each.Cards.Select(card => card.Id)));
            var hint = Spelling.Nearest(unmatched, known) is { } near && near != unmatched ? $"; did you mean {near}?" : "";
            throw NothingMatches($" --card {unmatched}", hint);
        }

        return chosen.Count > 0 ? chosen : throw NothingMatches("", "");
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) ?? path;

    // Running one card should not cost parsing them all.
    private static bool MayHold(string path, string text, string card) =>
        text.Contains($"@card:{card}", StringComparison.Ordinal) || Path.GetFileNameWithoutExtension(path) == card;

    private InputException NothingMatches(string card, string hint)
    {
        var filters =
            card
            + (Tags is null ? "" : $" --tags \"{Tags}\"")
            + (Language is { } only ? $" --lang {Spelling.Kebab(only)}" : "");
        return new($"No scenario in {string.Join(", ", Paths)} matches{filters}{hint}");
    }
}
