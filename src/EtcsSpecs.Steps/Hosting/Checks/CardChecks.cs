using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Cards.Snapshots;
using Reqnroll.Bindings;

namespace EtcsSpecs.Steps.Hosting.Checks;

/// <summary>What can be found wrong with features from a rehearsal, in which steps are matched but no train runs.</summary>
internal sealed class CardChecks
{
    public CardChecks(RunSettings settings, IReadOnlyList<SelectedScenario> scenarios)
    {
        using var runner = new FeatureRunner(settings with { Rehearsal = true, Snapshots = SnapshotMode.Off });
        Rehearsed = runner.Run(scenarios, Environment.ProcessorCount);
    }

    public IReadOnlyList<FinishedScenario> Rehearsed { get; }

    /// <summary>Steps that are unknown or ambiguous, or whose values cannot be read.</summary>
    public IEnumerable<Remark> Steps() => Rehearsed
        .SelectMany(each => each.Outcome.Problems.Select(problem => new Remark(each.File.Path, problem.Line, problem.Message)))
        .Distinct();

    /// <summary>Lines, trains and things on the line that do not exist, and files of theirs that cannot be read.</summary>
    public IEnumerable<Remark> Names() => Rehearsed.SelectMany(NameCheck.Of).Distinct();

    /// <summary>Scenarios with no Then, which can never pass.</summary>
    public IEnumerable<Remark> Unchecked() => Rehearsed.DistinctBy(each => (each.File, each.Scenario.Ordinal))
        .Where(each => !each.Scenario.Steps.Any(step => step is { IsMarker: false, Kind: StepDefinitionType.Then }))
        .Select(each => Remark.At(each, "the scenario checks nothing: it has no \"Then\" step"));

    /// <summary>Markers that are not the steps of the card, in its order. A finding may account for another order.</summary>
    public IEnumerable<Remark> Markers() =>
        from each in Rehearsed.DistinctBy(each => (each.File, each.Scenario.Ordinal))
        let card = each.File.Workspace.Card(each.Scenario.CardId)
        let labels = each.Scenario.Steps.Where(step => step is { IsMarker: true, Section: not CardNotation.EndConditions })
            .Select(step => step.Section)
        where card is not null && !labels.SequenceEqual(card.Steps)
        where each.Scenario.TagValues("finding").Count == 0
            || !labels.Order(StringComparer.Ordinal).SequenceEqual(card.Steps.Order(StringComparer.Ordinal))
        select Remark.At(
            each,
            $"the markers are [{string.Join(", ", labels)}], but {card.Id} has the steps [{string.Join(", ", card.Steps)}]");

    /// <summary>Card, variant and finding tags that name nothing, and scenarios that are switched off.</summary>
    public IEnumerable<Remark> Tags() => Rehearsed
        .SelectMany(each => TagErrors(each.File.Workspace, each.Scenario).Select(error => Remark.At(each, error)))
        .DistinctBy(remark => (remark.File, remark.Message));

    /// <summary>Scenarios that claim different variants, yet do exactly the same.</summary>
    public IEnumerable<Remark> HollowVariants() =>
        from same in Rehearsed.Where(each => each.Outcome.Problems.Count == 0)
            .GroupBy(each => (each.File, string.Join('\n', each.Calls.Select(TwinComparison.Describe))))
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

    private static IEnumerable<string> TagErrors(Workspace workspace, PlannedScenario scenario)
    {
        var id = scenario.CardId;
        var card = workspace.Card(id);
        if (card is null && workspace.Catalogue.DocumentOf(id) is { Official: true } document)
        {
            yield return Spelling.Unknown("card", id, document.Cards.Select(each => each.Id));
        }

        // Such a scenario would be held to no card.
        if (card is null && id.Split('/') is [var prefix, _] && workspace.Catalogue.DocumentOf(id) is null
            && workspace is { IsBuiltIn: false, Catalogue.Documents: [_, ..] all })
        {
            yield return $"cards.yaml has {Spelling.Unknown("document", prefix, all.Select(each => each.Id))}";
        }

        var variants = scenario.TagValues("variant");
        var choices = (card?.Alternatives ?? []).Select(choice => choice.Where(each => !each.IsState).Select(each => each.Id));
        var known = choices.SelectMany(choice => choice).ToList();
        foreach (var unknown in card is null ? [] : variants.Except(known))
        {
            yield return Spelling.Unknown("variant", unknown, known);
        }

        foreach (var taken in choices.Select(choice => choice.Intersect(variants).ToList()).Where(taken => taken.Count > 1))
        {
            yield return $"one scenario cannot take both {taken[0]} and {taken[1]}; give each its own block of examples";
        }

        foreach (var name in scenario.TagValues("finding"))
        {
            if (workspace.Findings.FirstOrDefault(finding => finding.Id == name) is not { } finding)
            {
                yield return $"findings.yaml has no finding {name}";
            }
            else if (card is not null && !finding.Places.Any(place => CardNotation.Covers(place.Card, id)))
            {
                yield return $"findings.yaml does not list {id} under {name}";
            }
        }

        if (scenario.Tags.Contains("@ignore", StringComparer.OrdinalIgnoreCase))
        {
            yield return "the scenario is tagged @ignore, so it can never pass";
        }
    }
}
