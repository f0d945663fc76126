using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Steps.Hosting.Checks;
using EtcsSpecs.Trackside.Layout.Reading;

namespace EtcsSpecs.Steps.Sites;

/// <summary>
/// Finds which scenarios fit a site. One that meets its demands is also tried there with the reference on-board, since distances,
/// speeds and brakes decide as well: no on-board is blamed for a step that a correct one could not take.
/// </summary>
/// <param name="site">The site.</param>
/// <param name="reference">Settings with the reference on-board.</param>
/// <param name="jobs">How many scenarios run at once.</param>
/// <param name="cancellation">Stops the trials.</param>
internal sealed class Survey(Site site, RunSettings reference, int jobs, CancellationToken cancellation)
{
    /// <summary>Each place is tried by running the card there, so only the likeliest are.</summary>
    private const int PlacesTried = 6;

    /// <summary>The calls that the scenarios would make, in the order given.</summary>
    public IReadOnlyList<FinishedScenario> Rehearse(IReadOnlyList<SelectedScenario> scenarios)
    {
        using var runner = new FeatureRunner(reference);
        return Rehearsal.Of(runner, scenarios);
    }

    /// <summary>The scenarios with their placements, by the site file or, for all of them, at another spot.</summary>
    public List<SelectedScenario> Place(IReadOnlyList<FinishedScenario> rehearsed, Spot? instead = null)
    {
        var placed = rehearsed
            .Select(each => new SelectedScenario(each.File, each.Scenario)
            {
                Placement = Placement.Of(each, site, instead),
                BadSteps = each.Outcome.Problems,
            })
            .ToList();
        var trials = placed.FindAll(each => each is { Placement.Misfit: null, Scenario.IsIgnored: false, BadSteps: [] });
        using var runner = new FeatureRunner(reference with { Snapshots = SnapshotMode.Off });
        var outcomes = trials.Zip(runner.Run(trials, jobs, cancellation: cancellation), (each, trial) => (each, trial.Outcome))
            .ToDictionary();
        return placed.ConvertAll(each =>
            outcomes.GetValueOrDefault(each) is { Problems: [var problem, ..] } && each.Placement is { } at
            ? each with { Placement = at with { Misfit = Unfit(problem) } }
            : each);
    }

    /// <summary>A spot on any of the site's lines where every scenario of a card fits; null if none was found.</summary>
    public Spot? Propose(IReadOnlyList<FinishedScenario> card, Demands demands)
    {
        var train = site.SpotOf(card[0].Scenario.CardId, demands.Model.Name).Train;
        return site.Lines
            .SelectMany(line => Proposals.For(demands, LineFile.Load(site.Workspace, line)))
            .OrderBy(each => each.Difference)
            .Select(each => each.Spot with { Train = train })
            .DistinctBy(spot => spot.AsYaml())
            .Take(PlacesTried)
            .FirstOrDefault(spot => Place(card, spot).TrueForAll(each => each.Placement?.Misfit is null));
    }

    private static Bilingual Unfit(Problem problem) => new(
        $"w tym miejscu karty nie przechodzą nawet referencyjne urządzenia pokładowe: {problem.Message}",
        $"at this place even the reference on-board does not pass the card: {problem.Message}");
}
