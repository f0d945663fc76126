using EtcsSpecs.Evidence;
using EtcsSpecs.Files;

namespace EtcsSpecs.Reports;

/// <summary>A card with the scenarios that were run for it.</summary>
/// <param name="Id">Such as utk/1.1.</param>
/// <param name="Definition">Its entry in cards.yaml, if it has one.</param>
/// <param name="Scenarios">Polish first, then in the order of the file.</param>
/// <param name="LeftOut">How many other scenarios of the same files a filter kept from running.</param>
internal sealed record CardResult(string Id, CardDefinition? Definition, IReadOnlyList<ScenarioResult> Scenarios, int LeftOut)
{
    public Verdict Verdict => Scenarios.Select(scenario => scenario.Verdict).DefaultIfEmpty(Verdict.NotRun).Max();

    /// <summary>The start states, end states and alternatives of the card that no scenario has passed.</summary>
    public IReadOnlyList<string> NotCovered =>
        Definition?.NotCoveredBy([.. Scenarios.Where(each => each.Verdict == Verdict.Passed).Select(each => each.Course)]) ?? [];

    /// <summary>From cards.yaml, or else from the feature file.</summary>
    public string Title(Lang language) =>
        Definition?.Title.In(language)
        ?? Scenarios.OrderBy(scenario => scenario.Key.Language != language).FirstOrDefault()?.Feature.Name
        ?? Id;
}
