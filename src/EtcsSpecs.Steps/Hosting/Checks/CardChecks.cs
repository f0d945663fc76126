using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Cards.Snapshots;

namespace EtcsSpecs.Steps.Hosting.Checks;

/// <summary>What can be found wrong with features from a rehearsal, in which steps are matched but no train runs.</summary>
internal sealed class CardChecks
{
    public CardChecks(RunSettings settings, IReadOnlyList<SelectedScenario> scenarios)
    {
        using var runner = new FeatureRunner(settings);
        Rehearsed = Rehearsal.Of(runner, scenarios);
    }

    /// <summary>Leaves the runner ready to run, with the steps already matched.</summary>
    public CardChecks(FeatureRunner runner, IReadOnlyList<SelectedScenario> scenarios) =>
        Rehearsed = Rehearsal.Of(runner, scenarios);

    public IReadOnlyList<FinishedScenario> Rehearsed { get; }

    /// <summary>Steps that are unknown or ambiguous, or whose values cannot be read.</summary>
    public IEnumerable<Remark> Steps() => Rehearsed
        .SelectMany(each => each.Outcome.Problems.Select(problem => new Remark(each.File.Path, problem.Line, problem.Message)))
        .Distinct();

    /// <summary>Scenarios with no check, and each Then that holds only actions.</summary>
    public IEnumerable<Remark> Unchecked() => OncePerOutline(Rehearsed, ClaimCheck.Of);

    /// <summary>Notes around a step that cannot be true of it.</summary>
    public IEnumerable<Remark> Notes() => Rehearsed.SelectMany(NoteCheck.Of).Distinct();

    /// <summary>Markers that are not the steps of the card, in its order. A finding may account for another order.</summary>
    public IEnumerable<Remark> Markers() =>
        OncePerOutline(Rehearsed, each => MarkerCheck.Of(each.File, each.Scenario) is { } remark ? [remark] : []);

    /// <summary>Markers with nothing under them, which a run calls inconclusive.</summary>
    public IEnumerable<Remark> EmptyMarkers() => OncePerOutline(Rehearsed, each => each.Scenario.EmptyMarkers
        .Select(marker => new Remark(each.File.Path, marker.Line, Conclusion.NothingUnderMarker.En)));

    /// <summary>Tags that are nearly ours, and card, variant and finding tags that name nothing.</summary>
    public IEnumerable<Remark> Tags() => Rehearsed.Select(each => each.File).Distinct().SelectMany(TagCheck.Of);

    /// <summary>Scenarios that are switched off, which a run calls not-run.</summary>
    public IEnumerable<Remark> Ignored() => Rehearsed
        .Where(each => each.Scenario.IsIgnored)
        .DistinctBy(each => each.File)
        .Select(each => Remark.At(each, "the scenario is tagged @ignore, so it can never pass"));

    /// <summary>Scenarios that claim different variants, yet do exactly the same.</summary>
    public IEnumerable<Remark> HollowVariants() =>
        from file in Rehearsed.Where(each => each.Outcome.Problems.Count == 0).GroupBy(each => each.File)
        where file.Any(each => each.Scenario.TagValues("variant").Count > 0)
        from same in file.GroupBy(each => string.Join('\n', each.Calls.Select(TwinComparison.Describe)))
        let claims = same.Select(each => string.Join(" + ", each.Scenario.TagValues("variant").Order(StringComparer.Ordinal)))
            .Distinct().ToList()
        where claims.Count > 1
        select Remark.At(same.Last(), $"the variants \"{claims[0]}\" and \"{claims[1]}\" make the very same calls");

    /// <summary>Cards that lack a language, and twins that differ in their tags, calls or arguments.</summary>
    /// <param name="mayLackLanguage">Whether a card may be in one language alone.</param>
    public IEnumerable<Remark> Twins(bool mayLackLanguage = false) => Rehearsed
        .GroupBy(each => (each.File.Workspace, each.Scenario.CardId))
        .Where(card => !mayLackLanguage || card.DistinctBy(each => each.File).Count() > 1)
        .SelectMany(card => TwinComparison.Of([.. card]));

    /// <summary>
    /// Start states, end states and alternatives that a card's scenarios never take. The states come from the approved snapshots,
    /// to which every run is held.
    /// </summary>
    public IEnumerable<Remark> Coverage() =>
        from scenarios in Rehearsed.GroupBy(each => (each.File.Workspace, each.Scenario.CardId, each.Scenario.Language))
        let missing = scenarios.Key.Workspace.Card(scenarios.Key.CardId)?.NotCoveredBy([.. scenarios.Select(Course)])
        where missing?.Count > 0
        select new Remark(
            scenarios.First().File.Path, 1, $"no scenario with an approved snapshot takes: {string.Join(", ", missing)}");

    /// <summary>Snapshots that belong to no scenario. This holds only when the whole workspace has been rehearsed.</summary>
    public IEnumerable<Remark> StraySnapshots(Workspace workspace)
    {
        var folder = Path.Combine(workspace.Root, SnapshotStore.Folder);
        var wanted = Rehearsed.Select(SnapshotOf).OfType<string>();
        return (Directory.Exists(folder) ? Directory.EnumerateFiles(folder, "*.txt", SearchOption.AllDirectories) : [])
            .Except(wanted)
            .Order(StringComparer.Ordinal)
            .Select(path => new Remark(path, 1, "no scenario has this snapshot"));
    }

    private static string? SnapshotOf(FinishedScenario each) =>
        SnapshotStore.RelativePath(each.File.Workspace, each.Scenario) is { } relative
            ? each.File.Workspace.FindFile(relative)
            : null;

    private static ScenarioCourse Course(FinishedScenario each)
    {
        var (start, end) = SnapshotOf(each) is { } path
            ? SnapshotText.States(SnapshotFile.TextOf(path, TextFile.Read(path)))
            : default;
        return new(start, end, each.Scenario.TagValues("variant"));
    }

    // Each row of an outline repeats the mistake.
    private static IEnumerable<Remark> OncePerOutline(
        IEnumerable<FinishedScenario> scenarios, Func<FinishedScenario, IEnumerable<Remark>> check) => scenarios
        .GroupBy(each => (each.File, each.Scenario.Ordinal))
        .SelectMany(rows => rows.Select(row => check(row).ToList()).FirstOrDefault(remarks => remarks.Count > 0) ?? [])
        .Distinct();
}
