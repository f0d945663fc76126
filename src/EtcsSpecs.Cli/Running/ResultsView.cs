using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Protocol;
using EtcsSpecs.Reports;
using Spectre.Console;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Running;

/// <summary>Prints a verdict for each card that ran, each problem in full, and the totals.</summary>
/// <param name="terminal">Where to print.</param>
/// <param name="language">The language of the titles.</param>
/// <param name="paths">The paths by which the user knows the feature files, by their paths within their workspaces.</param>
internal sealed class ResultsView(Terminal terminal, Lang language, IReadOnlyDictionary<string, string> paths)
{
    public void Show(RunResults results)
    {
        var run = results.Cards.Where(card => card.Scenarios.Count > 0).ToList();
        var width = run.Select(card => card.Id.Length).DefaultIfEmpty().Max();
        foreach (var card in run)
        {
            var part =
                card.LeftOut > 0 ? Invariant($" (only {card.Scenarios.Count} of {card.Scenarios.Count + card.LeftOut} scenarios)")
                : card is { Verdict: Verdict.Passed, NotCovered: [_, ..] missing }
                    ? $" (not covered: {string.Join(", ", missing)})"
                : "";
            var mark = card.Scenarios.Any(scenario => scenario.Synthetic) ? " (synthetic data)" : "";
            Line(terminal, card.Verdict, $"{card.Id.PadRight(width)}  {card.Title(language)}{mark}{part}");
        }

        foreach (
            var scenario in results.Scenarios.Where(scenario => scenario.Verdict != Verdict.Passed && !IsAftermath(scenario)))
        {
            ShowProblems(scenario);
        }

        var others = results.Cards.Count - run.Count;
        terminal.Out.WriteLine();
        terminal.Out.WriteLine(
            $"Cards: {Totals(run.Select(card => card.Verdict))}{(others > 0 ? Invariant($" ({others} more not run)") : "")}");
        terminal.Out.WriteLine($"Scenarios: {Totals(results.Scenarios.Select(scenario => scenario.Verdict))}");
        terminal.Out.WriteLine(Invariant($"Simulated time: {results.SimulatedTime.Seconds:0} s"));
    }

    public static string Totals(IEnumerable<Verdict> verdicts) =>
        string.Join(
            ", ",
            verdicts
                .CountBy(verdict => verdict)
                .OrderBy(each => each.Key)
                .Select(each => Invariant($"{each.Value} {Spelling.Kebab(each.Key)}")));

    // Hundreds of these would bury the one scenario that says what happened.
    private static bool IsAftermath(ScenarioResult scenario) =>
        scenario.Outcome.Problems is [var only] && only.Message.Contains(OnboardProgram.StoppedEarlier, StringComparison.Ordinal);

    private void ShowProblems(ScenarioResult scenario)
    {
        var example =
            scenario.Example.Count == 0
                ? ""
                : $" [{string.Join(", ", scenario.Example.Select(cell => $"{cell.Key}: {cell.Value}"))}]";
        terminal.Out.WriteLine();
        Line(terminal, scenario.Verdict, scenario.Name + example);
        foreach (var problem in scenario.Outcome.Problems)
        {
            var step = scenario.Sections.SelectMany(section => section.Steps).FirstOrDefault(step => step.Line == problem.Line);
            var path = paths.GetValueOrDefault(scenario.Feature.Uri, scenario.Feature.Uri);
            terminal.Out.WriteLine(
                Spelling.Printable(Invariant($"  {path}:{problem.Line}: {step?.Keyword} {step?.Text}")).TrimEnd());
            foreach (var line in $"{problem.Message}\n{problem.Trace}".TrimEnd().Split('\n'))
            {
                terminal.Out.WriteLine($"    {Spelling.Printable(line)}".TrimEnd());
            }
        }
    }

    public static void Line(Terminal terminal, Verdict verdict, string text)
    {
        var name = Spelling.Kebab(verdict).PadRight(13);
        if (terminal.Interactive)
        {
            var colour = verdict switch
            {
                Verdict.Passed => Color.Green,
                >= Verdict.Failed => Color.Red,
                _ => Color.Yellow,
            };
            terminal.Console.Write(name, new Style(colour));
        }

        terminal.Out.WriteLine((terminal.Interactive ? "" : name) + Spelling.Printable(text));
    }
}
