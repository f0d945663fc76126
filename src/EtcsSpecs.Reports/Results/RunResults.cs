using System.Text.RegularExpressions;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Reports.Messages;

namespace EtcsSpecs.Reports;

/// <summary>What one or more runs found. Every report is drawn from this, and it is read from Cucumber Messages alone.</summary>
/// <param name="Cards">Those of cards.yaml in its order, run or not, then any others.</param>
/// <param name="Started">When the earliest run began.</param>
internal sealed partial record RunResults(IReadOnlyList<CardResult> Cards, DateTimeOffset Started)
{
    private const string Release = "3.4.0";

    public IEnumerable<ScenarioResult> Scenarios => Cards.SelectMany(card => card.Scenarios);

    /// <summary>The weightiest verdict of the scenarios that were run; not-run when there were none.</summary>
    public Verdict Verdict => Scenarios.Select(scenario => scenario.Verdict).DefaultIfEmpty(Verdict.NotRun).Max();

    public Duration SimulatedTime =>
        Duration.FromMilliseconds(Scenarios.Sum(scenario => scenario.Outcome.SimulatedTime.Milliseconds));

    /// <summary>The names of the on-boards tested.</summary>
    public IReadOnlyList<string> Onboards =>
        [.. Scenarios.Select(scenario => scenario.Outcome.Onboard).OfType<string>().Distinct()];

    /// <summary>What a reader must know if an on-board follows another release of Subset-026 than the checks do.</summary>
    public Bilingual? OtherRelease =>
        string.Join(", ", Scenarios.Select(each => each.Outcome.SrsRelease).OfType<string>().Except([Release])) is [_, ..] others
            ? new(
                $"Urządzenia pokładowe deklarują Subset-026 {others}, a podstawą oceny jest wydanie {Release}. "
                    + "Niezaliczenie może wynikać z różnicy między wydaniami.",
                $"The on-board declares Subset-026 {others}, but the checks and the standing rules follow {Release}. "
                    + "A failure may be a difference between the releases.")
            : null;

    /// <summary>Reads and merges message files. Of a scenario that ran more than once, the weightiest verdict stands.</summary>
    /// <param name="messageFiles">At least one.</param>
    /// <param name="workspaces">Their catalogues name the cards that ought to have run.</param>
    public static RunResults Read(IReadOnlyList<string> messageFiles, IReadOnlyList<Workspace> workspaces) =>
        Of([.. messageFiles.Select(MessageFile.Read)], workspaces);

    public static RunResults Of(IReadOnlyList<MessageFile> files, IReadOnlyList<Workspace> workspaces)
    {
        var run = files.SelectMany(file => file.Scenarios)
            .GroupBy(scenario => scenario.Key, (_, attempts) => attempts.OrderBy(each => each.Verdict).Last())
            .OrderBy(scenario => scenario.Key.Language)
            .ThenBy(scenario => scenario.Key.File, StringComparer.Ordinal)
            .ThenBy(scenario => (scenario.Key.Ordinal, scenario.Key.Row))
            .ToLookup(scenario => scenario.Key.Card);
        var known = files.SelectMany(file => file.Known).Distinct().CountBy(key => key.Card).ToDictionary();
        var ids = workspaces
            .SelectMany(workspace => workspace.Catalogue.Cards)
            .Select(card => card.Id)
            .Union(
                run.Select(card => card.Key)
                    .OrderBy(id => Number().Replace(id, number => number.Value.PadLeft(9, '0')), StringComparer.Ordinal));
        return new(
            [
                .. ids.Select(id => new CardResult(
                    id,
                    workspaces.Select(workspace => workspace.Card(id)).FirstOrDefault(card => card is not null),
                    [.. run[id]],
                    known.GetValueOrDefault(id) - run[id].Count())),
            ],
            files.Min(file => file.Started));
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
