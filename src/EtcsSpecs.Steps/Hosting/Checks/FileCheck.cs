using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Layout.Reading;

namespace EtcsSpecs.Steps.Hosting.Checks;

/// <summary>Everything that can be found wrong with some feature and YAML files without running a card.</summary>
internal sealed class FileCheck
{
    private readonly List<Remark> remarks = [];
    private readonly List<FeatureFile> features = [];
    private readonly List<string> opened = [];
    private readonly Dictionary<SelectedScenario, List<Problem>> badSteps = [];
    private readonly FeatureShelf shelf = new();

    /// <summary>Checks the files at or below the paths, and the twins that their cards have elsewhere in the workspace.</summary>
    /// <param name="vocabulary">Gives a runner that has not run yet. It is asked for only once the files are parsed.</param>
    /// <param name="paths">Files or folders.</param>
    /// <param name="cards">If any are given, only what may be theirs is checked.</param>
    public FileCheck(Func<FeatureRunner> vocabulary, IReadOnlyList<string> paths, IReadOnlyList<string> cards)
    {
        var all = paths.SelectMany(path => cards.Count == 0 ? FilesAt(path) : Selection.FeaturePaths(path))
            .DistinctBy(Path.GetFullPath)
            .ToList();
        var named = all.Where(path => cards.Count == 0 || MayHold(path, cards)).ToList();
        named.ForEach(path => Try(path, () => Read(path)));
        Named = [.. features];

        var twins = Twins(named).ToList();
        twins.ForEach(path => Try(path, () => Read(path)));
        Files = named.Count + twins.Count;

        // No card can be held against a catalogue that cannot be read.
        var unsound = features.Select(file => file.Workspace).Distinct()
            .Where(workspace => !Try(workspace.Root, () => _ = (workspace.Catalogue, workspace.Findings)))
            .ToList();
        var scenarios = features.Where(file => !unsound.Contains(file.Workspace))
            .SelectMany(file => file.Scenarios.Select(scenario => new SelectedScenario(file, scenario)))
            .ToList();
        Scenarios = scenarios.Count;

        var runner = vocabulary();
        var descriptions = new DescriptionCheck(runner.NewBinder());
        remarks.AddRange(opened.SelectMany(path => descriptions.Of(path, shelf.Text(path))));
        remarks.AddRange(features.SelectMany(OutlineCheck.Of));
        Cards = new(runner, scenarios);
        Cards.Rehearsed.ToList().ForEach(NoteBadSteps);
        remarks.AddRange([.. Cards.Markers(), .. Cards.Tags(), .. Cards.Unchecked(), .. Cards.Notes()]);
        remarks.AddRange([.. Cards.HollowVariants(), .. Cards.Twins(mayLackLanguage: true)]);
    }

    public int Files { get; }

    public int Scenarios { get; }

    /// <summary>The features at the paths that could be read, without the twins from elsewhere.</summary>
    public IReadOnlyList<FeatureFile> Named { get; }

    public IEnumerable<Workspace> Workspaces => shelf.Workspaces;

    public CardChecks Cards { get; }

    /// <summary>In order of file and line. A file below the current folder has its path from there.</summary>
    public IReadOnlyList<Remark> Remarks => InOrder(Mistakes.Concat(Cards.Ignored()));

    /// <summary>What is no mistake of writing, but keeps a scenario from passing.</summary>
    public IReadOnlyList<Remark> Notes => InOrder(Cards.EmptyMarkers());

    /// <summary>What changes no verdict, but would mislead a reader of the coverage.</summary>
    public IReadOnlyList<Remark> Warnings => InOrder(features.SelectMany(ClauseCheck.Of));

    private IEnumerable<Remark> Mistakes => remarks.Concat(
        from each in badSteps
        from problem in each.Value
        select new Remark(each.Key.File.Path, problem.Line, problem.Message));

    /// <summary>Checks everything at the paths.</summary>
    public static FileCheck Of(RunSettings settings, IReadOnlyList<string> paths)
    {
        using var runner = new FeatureRunner(settings);
        return new(() => runner, paths, []);
    }

    /// <summary>Throws every remark at once, unless a run would give each a verdict of its own that is no pass.</summary>
    /// <param name="willRun">Whether a scenario is about to run, and so will show its own bad steps as errors.</param>
    public void Refuse(Func<SelectedScenario, bool> willRun)
    {
        if (remarks.Count > 0 || badSteps.Keys.Any(each => each.Scenario.IsIgnored || !willRun(each)))
        {
            throw new InputException(string.Join('\n', InOrder(Mistakes).Select(each => each.OnOneLine())));
        }
    }

    /// <summary>The steps of a scenario that are unknown, cannot be read, or name what does not exist.</summary>
    public IReadOnlyList<Problem> BadStepsOf(SelectedScenario scenario) => badSteps.GetValueOrDefault(scenario) ?? [];

    private static List<Remark> InOrder(IEnumerable<Remark> found) =>
    [
        .. found.Select(remark => remark with { File = Shortened(remark.File) })
            .Distinct()
            .OrderBy(remark => remark.File, StringComparer.Ordinal)
            .ThenBy(remark => remark.Line),
    ];

    private static string Shortened(string path) =>
        Path.GetRelativePath(".", path) is var near && !near.StartsWith(
            "..", StringComparison.Ordinal) ? near : Path.GetFullPath(path);

    private static bool IsYaml(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";

    private static List<string> FilesAt(string path)
    {
        var yaml = Selection.FilesAt(path, "*.y*ml").Where(file => IsYaml(file) && ReaderOf(file) is not null);
        return Selection.FeaturePaths(path).Union(yaml).ToList() is { Count: > 0 } found
            ? found
            : throw new InputException($"{path}: no feature files here, and no YAML files of a workspace");
    }

    /// <summary>What a YAML file is goes by its name or by that of its folder.</summary>
    private static (string Root, Func<Workspace, object> Read)? ReaderOf(string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
        var (above, name) = (Path.GetDirectoryName(folder) ?? folder, TextFile.Clean(Path.GetFileNameWithoutExtension(path)));
        return (Path.GetFileName(folder), name) switch
        {
            ("lines", _) => (above, workspace => LineFile.Load(workspace, name)),
            ("trains", _) => (above, workspace => TrainFile.Load(workspace, name)),
            ("national-values", _) => (above, workspace => NationalValueSet.Load(workspace, name)),
            (_, "cards") => (folder, workspace => workspace.Catalogue),
            (_, "findings") => (folder, workspace => workspace.Findings),
            (_, "campaign") => (folder, _ => CampaignSettings.Read(path, name)),
            _ => null,
        };
    }

    private void Read(string path)
    {
        if (!IsYaml(path))
        {
            var text = shelf.Text(path);
            opened.Add(path);
            features.Add(new(path, text, shelf.WorkspaceOf(path), features.Count));
            return;
        }

        var (root, read) = ReaderOf(path) ?? throw InputException.At(
            path,
            1,
            "this is not cards.yaml, findings.yaml or campaign.yaml, and lies in no folder lines, trains or national-values");
        read(path.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase)
            ? shelf.At(root)
            : throw InputException.At(path, 1, "the name must end in .yaml, or the file is never read"));
    }

    private void NoteBadSteps(FinishedScenario each)
    {
        var names = NameCheck.Of(each).ToLookup(remark => remark.File == each.File.Path);
        remarks.AddRange(names[false]);
        List<Problem> problems =
        [
            .. each.Outcome.Problems,
            .. from name in names[true]
            let step = each.Scenario.Steps.FirstOrDefault(step => step.Line == name.Line)
            select new Problem(Verdict.Error, step?.Section ?? CardNotation.Preconditions, name.Line, name.Message),
        ];
        if (problems.Count > 0)
        {
            badSteps[new(each.File, each.Scenario)] = problems;
        }
    }

    private bool MayHold(string path, IReadOnlyList<string> cards)
    {
        var mayHold = false;
        Try(path, () => mayHold = CardSearch.MayHold(path, shelf.Text(path), shelf.WorkspaceOf(path), cards));
        return mayHold;
    }

    private IEnumerable<string> Twins(List<string> named)
    {
        var read = named.Select(Path.GetFullPath).ToHashSet();
        return
            from files in features.GroupBy(file => shelf.RootOf(file.Path)).ToList()
            where files.Key is not null
            let ids = files.SelectMany(file => file.Scenarios, (_, scenario) => scenario.CardId).ToHashSet()
            from path in Selection.FeaturePaths(files.Key)
            where !read.Contains(path) && shelf.RootOf(path) == files.Key && HasAny(path, ids)
            select path;
    }

    private bool HasAny(string path, HashSet<string> ids)
    {
        try
        {
            return CardSearch.Ids(shelf.Text(path)).Any(ids.Contains);
        }
        catch (InputException)
        {
            // It was not asked for, and nothing shows it to be a twin.
            return false;
        }
    }

    private bool Try(string path, Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (InputException e)
        {
            remarks.Add(Remark.Of(e, path));
            return false;
        }
    }
}
