using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting.Checks;
using EtcsSpecs.Steps.Sites;
using EtcsSpecs.Steps.Trials;

namespace EtcsSpecs.Steps.Hosting;

/// <summary>A scenario with the file that holds it.</summary>
internal sealed record SelectedScenario(FeatureFile File, PlannedScenario Scenario)
{
    /// <summary>Its steps that are known to be bad, which make it an error even if it stops before them.</summary>
    public IReadOnlyList<Problem> BadSteps { get; init; } = [];

    /// <summary>Null unless it runs on a site.</summary>
    public Placement? Placement { get; init; }

    /// <summary>Null unless it is judged from a recording.</summary>
    public PreparedTrial? Trial { get; init; }
}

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

    /// <summary>The scenarios as they are written. Whatever gives a verdict takes <see cref="LoadChecked"/> instead.</summary>
    public IReadOnlyList<SelectedScenario> Load()
    {
        var isChosen = Filter();
        var shelf = new FeatureShelf();
        var chosen = AllPaths()
            .Where(path => Cards.Count == 0 || CardSearch.MayHold(path, shelf.Text(path), shelf.WorkspaceOf(path), Cards))
            .Select((path, number) => new FeatureFile(path, shelf.Text(path), shelf.WorkspaceOf(path), number))
            .SelectMany(file => file.Scenarios.Where(isChosen).Select(scenario => new SelectedScenario(file, scenario)));
        return Matched([.. chosen], shelf.Workspaces);
    }

    /// <summary>
    /// Refuses what <c>check</c> refuses. The files are checked before the filters apply, since a slip may be the very reason
    /// why a filter leaves something out.
    /// </summary>
    /// <param name="vocabulary">Gives a runner that has not run yet.</param>
    /// <param name="refusesBadSteps">For a caller that will not run every scenario chosen and report its errors.</param>
    public IReadOnlyList<SelectedScenario> LoadChecked(Func<FeatureRunner> vocabulary, bool refusesBadSteps = false)
    {
        var isChosen = Filter();
        _ = AllPaths();
        var check = new FileCheck(vocabulary, Paths, Cards);
        var chosen = check.Named
            .SelectMany(file => file.Scenarios.Where(isChosen).Select(scenario => new SelectedScenario(file, scenario)))
            .ToList();
        check.Refuse(each => !refusesBadSteps && check.Named.Contains(each.File) && isChosen(each.Scenario));
        return Matched(chosen.ConvertAll(each => each with { BadSteps = check.BadStepsOf(each) }), check.Workspaces);
    }

    private List<string> AllPaths() =>
    [
        .. Paths
            .SelectMany(path =>
                FeaturePaths(path) is { Count: > 0 } found ? found : throw new InputException($"{path}: no feature files here"))
            .DistinctBy(Path.GetFullPath),
    ];

    private Func<PlannedScenario, bool> Filter()
    {
        var tags = Tags is null ? null : new TagExpression(Tags);
        return scenario => (Cards.Count == 0 || Cards.Any(card => CardNotation.Covers(card, scenario.CardId)))
            && (Language ?? scenario.Language) == scenario.Language
            && tags?.Matches(scenario.Tags) != false;
    }

    private List<SelectedScenario> Matched(List<SelectedScenario> chosen, IEnumerable<Workspace> workspaces)
    {
        if (Cards.FirstOrDefault(card => !chosen.Any(each => CardNotation.Covers(card, each.Scenario.CardId))) is { } unmatched)
        {
            var catalogues = workspaces.Select(workspace => workspace.Catalogue).ToList();
            var known = catalogues.SelectMany(each =>
                each.Documents.Select(document => document.Id).Concat(each.Cards.Select(card => card.Id)));
            var hint = Spelling.Nearest(unmatched, known) is { } near && near != unmatched ? $"; did you mean {near}?" : "";
            throw NothingMatches($" --card {unmatched}", hint);
        }

        return chosen.Count > 0 ? chosen : throw NothingMatches("", "");
    }

    private InputException NothingMatches(string card, string hint)
    {
        var filters =
            card
            + (Tags is null ? "" : $" --tags \"{Tags}\"")
            + (Language is { } only ? $" --lang {Spelling.Kebab(only)}" : "");
        return new($"No scenario in {string.Join(", ", Paths)} matches{filters}{hint}");
    }
}
