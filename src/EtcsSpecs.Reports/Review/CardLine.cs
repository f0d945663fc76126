using EtcsSpecs.Files;

namespace EtcsSpecs.Reports.Review;

/// <summary>A condition, an action or an expected result, once for all the runs that have it.</summary>
/// <param name="Step">As the first of those runs has it.</param>
/// <param name="Words">Its phrase. Values that differ between the runs stand side by side.</param>
/// <param name="Variant">The runs that it is for, in words; null when it is for all.</param>
/// <param name="Standing">How it fared in all of them together.</param>
internal sealed record CardLine(StepResult Step, string Words, string? Variant, Standing Standing)
{
    public bool IsResult => Step.Kind == StepKind.Expectation;

    public static CardLine Of(StepResult step) => new(step, step.Notes.Words, VariantOf(step), step.Verdict.ToStanding());

    /// <summary>The lines of one card step in all the runs, each line once and in the order of every run.</summary>
    public static IReadOnlyList<CardLine> Of(IReadOnlyList<ReviewedRun> runs, string label, Lang language)
    {
        List<List<Use>> lines = [];
        foreach (var run in runs)
        {
            var scenario = run.WordedIn(language);
            var (steps, worst) = (StepsOf(scenario, label), StepsOf(run.In(language), label));
            var next = 0;
            foreach (var (index, step) in steps.Index())
            {
                var verdict = (worst.Count == steps.Count ? worst[index] : step).Verdict;
                var use = new Use(scenario, step, verdict.ToStanding());
                if (lines.FindIndex(next, line => line[0].IsSameLine(use)) is >= 0 and var known)
                {
                    lines[known].Add(use);
                    next = known + 1;
                    continue;
                }

                next += lines.Skip(next).TakeWhile(line => line[0].IsInOutlineOf(use) && line[0].Step.Line < step.Line).Count();
                lines.Insert(next++, [use]);
            }
        }

        return [.. lines.Select(uses => Merged(uses, isInEveryRun: uses.Count == runs.Count))];
    }

    /// <summary>Each run of actions with the results that follow it.</summary>
    public static List<(List<CardLine> Actions, List<CardLine> Results)> Pairs(IEnumerable<CardLine> lines)
    {
        List<(List<CardLine> Actions, List<CardLine> Results)> pairs = [];
        foreach (var line in lines)
        {
            if (pairs.Count == 0 || (!line.IsResult && pairs[^1].Results.Count > 0))
            {
                pairs.Add(([], []));
            }

            (line.IsResult ? pairs[^1].Results : pairs[^1].Actions).Add(line);
        }

        return pairs;
    }

    private static IReadOnlyList<StepResult> StepsOf(ScenarioResult scenario, string label) =>
        scenario.Sections.FirstOrDefault(section => section.Label == label)?.Steps ?? [];

    private static string? VariantOf(StepResult step) => step.Notes.Only.Count > 0 ? string.Join("; ", step.Notes.Only) : null;

    private static CardLine Merged(List<Use> uses, bool isInEveryRun)
    {
        var first = uses[0];
        var words = first.Scenario.Example.Aggregate(
            StepLine.Of(first.Step.Written).Words,
            (text, column) => text.Replace($"<{column.Key}>", Values(column.Key), StringComparison.Ordinal));
        var scenarios = isInEveryRun ? null : string.Join("; ", uses.Select(use => use.Scenario.Name).Distinct());
        return new(first.Step, words, VariantOf(first.Step) ?? scenarios, uses.Select(use => use.Standing).Together());

        string Values(string column) => string.Join(
            " / ",
            uses.SelectMany(use => use.Scenario.Example).Where(cell => cell.Key == column).Select(cell => cell.Value).Distinct());
    }

    private sealed record Use(ScenarioResult Scenario, StepResult Step, Standing Standing)
    {
        public bool IsInOutlineOf(Use other) =>
            (Scenario.Key.File, Scenario.Key.Ordinal) == (other.Scenario.Key.File, other.Scenario.Key.Ordinal);

        public bool IsSameLine(Use other) => IsInOutlineOf(other)
            ? Step.Line == other.Step.Line
            : (Step.Kind, Step.Written) == (other.Step.Kind, other.Step.Written)
                && Step.Table.SelectMany(row => row).SequenceEqual(other.Step.Table.SelectMany(row => row));
    }
}
