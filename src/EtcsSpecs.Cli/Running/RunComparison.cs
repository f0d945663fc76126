using System.Text.Json;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Reports;
using EtcsSpecs.Steps.Cards.Snapshots;

namespace EtcsSpecs.Cli.Running;

internal enum ChangeKind
{
    None,
    NewlyFails,
    Worse,
    Better,
    NewlyPasses,
    OtherProblem,
    OtherDmi,
    OnlyBefore,
    OnlyAfter,
}

/// <summary>How one scenario differs between two runs. It is shown as it is in the later one, if it is there.</summary>
internal sealed record Change(
    ChangeKind Kind, ScenarioResult Shown, ScenarioResult? Before, ScenarioResult? After, IReadOnlyList<string> Details)
{
    public bool IsRegression =>
        Kind is ChangeKind.NewlyFails or ChangeKind.Worse || (Kind == ChangeKind.OnlyAfter && Shown.Verdict != Verdict.Passed);
}

internal static class RunComparison
{
    /// <summary>A change for every scenario of either run. Twins that changed alike count once, in English.</summary>
    public static List<Change> Of(RunResults before, RunResults after) =>
    [
        .. Pairs([.. before.Scenarios], [.. after.Scenarios])
            .GroupBy(change => (change.Kind, change.Shown.Key.Card, change.Shown.Key.Ordinal, change.Shown.Key.Row))
            .SelectMany(twins => twins.Where(each => each.Shown.Key.Language == twins.Max(twin => twin.Shown.Key.Language))),
    ];

    // By name first, which survives a scenario inserted above; then by place, which survives rewording.
    private static List<Change> Pairs(List<ScenarioResult> before, List<ScenarioResult> after)
    {
        var partners = new Dictionary<ScenarioKey, ScenarioResult>();
        Match(each => (each.Key.Card, each.Key.Language, each.Name, string.Join('|', each.Example)));
        Match(each => (each.Key.Card, each.Key.Language, each.Key.Ordinal, each.Key.Row));
        return
        [
            .. after.Select(now => partners.TryGetValue(now.Key, out var was)
                ? Between(was, now)
                : new(ChangeKind.OnlyAfter, now, null, now, [])),
            .. before.Select(was => new Change(ChangeKind.OnlyBefore, was, was, null, [])),
        ];

        void Match<T>(Func<ScenarioResult, T> identity)
        {
            var free = before.ToLookup(identity);
            foreach (var alike in after.Where(each => !partners.ContainsKey(each.Key)).GroupBy(identity))
            {
                foreach (var (now, was) in alike.Zip(free[alike.Key]))
                {
                    partners[now.Key] = was;
                }
            }

            var taken = partners.Values.Select(each => each.Key).ToHashSet();
            before.RemoveAll(each => taken.Contains(each.Key));
        }
    }

    private static Change Between(ScenarioResult was, ScenarioResult now)
    {
        var dmi = DmiDifference(was, now);
        var hasOtherProblems = !ProblemsOf(was).SequenceEqual(ProblemsOf(now));
        var kind =
            was.Verdict == now.Verdict
                ? hasOtherProblems ? ChangeKind.OtherProblem : dmi.Length > 0 ? ChangeKind.OtherDmi : ChangeKind.None
            : was.Verdict == Verdict.Passed ? ChangeKind.NewlyFails
            : now.Verdict == Verdict.Passed ? ChangeKind.NewlyPasses
            : now.Verdict > was.Verdict ? ChangeKind.Worse
            : ChangeKind.Better;
        string[] details = hasOtherProblems
            ? [.. now.Outcome.Problems.Select(problem => problem.Message.Split('\n')[0])]
            : dmi;
        return new(kind, now, was, now, details);
    }

    private static IEnumerable<(string Section, string Cause)> ProblemsOf(ScenarioResult scenario) =>
        scenario.Outcome.Problems.Select(problem => (problem.Section, Causes.KeyOf(problem)));

    /// <summary>As a snapshot has it, at the end of each card step that both runs reached.</summary>
    private static string[] DmiDifference(ScenarioResult was, ScenarioResult now)
    {
        var (earlier, later) = (Pictures(was), Pictures(now));
        var both = earlier.Select(each => each.Label).Intersect(later.Select(each => each.Label)).ToHashSet();
        var (first, second) = (
            SnapshotText.Of(earlier.Where(each => both.Contains(each.Label))),
            SnapshotText.Of(later.Where(each => both.Contains(each.Label))));
        return first == second ? [] : SnapshotText.Difference(first, second).Lines.Split('\n');
    }

    private static List<(string Label, Observation Seen)> Pictures(ScenarioResult scenario)
    {
        try
        {
            return
            [
                .. from section in scenario.Sections
                   let seen = section.ReadObservation()
                   where seen is not null
                   select (section.Label, seen is { Dmi: null } ? throw new JsonException("The DMI is missing.") : seen),
            ];
        }
        catch (Exception e) when (e is JsonException or FormatException or InvalidDataException or ArgumentException)
        {
            throw new InputException($"{scenario.Key.Card}: the evidence in the messages is damaged: {e.Message}", e);
        }
    }
}
