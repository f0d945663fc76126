using EtcsSpecs.Bench.Trains;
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
    private readonly Dictionary<string, Workspace> workspaces = [];
    private readonly List<FeatureFile> features = [];

    /// <summary>Checks the files at or below the paths, and the twins that their cards have elsewhere in the workspace.</summary>
    public FileCheck(RunSettings settings, IReadOnlyList<string> paths)
    {
        var named = paths.SelectMany(FilesAt).DistinctBy(Path.GetFullPath).ToList();
        foreach (var path in named)
        {
            Try(path, () => Read(path));
        }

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
        if (scenarios.Count > 0)
        {
            Rehearse(new CardChecks(settings, scenarios));
        }
    }

    public int Files { get; }

    public int Scenarios { get; }

    /// <summary>In order of file and line. A file below the current folder has its path from there.</summary>
    public IReadOnlyList<Remark> Remarks =>
    [
        .. remarks.Select(remark => remark with { File = Shortened(remark.File) })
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
            features.Add(new(path, TextFile.Read(path), WorkspaceOf(path), features.Count));
            return;
        }

        var (root, read) = ReaderOf(path) ?? throw InputException.At(
            path,
            1,
            "this is not cards.yaml, findings.yaml or campaign.yaml, and lies in no folder lines, trains or national-values");
        read(path.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase)
            ? new Workspace(root, Workspace.BuiltIn())
            : throw InputException.At(path, 1, "the name must end in .yaml, or the file is never read"));
    }

    private Workspace WorkspaceOf(string path)
    {
        var root = Workspace.RootOf(path) ?? "";
        return workspaces.TryGetValue(root, out var known) ? known : workspaces[root] = Workspace.Of(path);
    }

    private IEnumerable<string> Twins(List<string> named)
    {
        var read = named.Select(Path.GetFullPath).ToHashSet();
        return
            from workspace in workspaces.Where(each => each.Key != "")
            let tags = features.Where(file => file.Workspace == workspace.Value)
                .SelectMany(file => file.Scenarios, (_, scenario) => $"@card:{scenario.CardId}")
                .ToHashSet()
            from path in Selection.FeaturePaths(workspace.Key)
            where !read.Contains(path) && Workspace.RootOf(path) == workspace.Key && HasAny(path, tags)
            select path;
    }

    private static bool HasAny(string path, HashSet<string> tags)
    {
        try
        {
            return TextFile.Read(path).Split(' ', '\t', '\n').Any(tags.Contains);
        }
        catch (InputException)
        {
            // It was not asked for, and nothing shows it to be a twin.
            return false;
        }
    }

    private void Rehearse(CardChecks checks)
    {
        remarks.AddRange([.. checks.Steps(), .. checks.Names(), .. checks.Markers(), .. checks.Tags(), .. checks.Unchecked()]);
        remarks.AddRange([.. checks.HollowVariants(), .. checks.Twins(mayLackLanguage: true)]);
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
