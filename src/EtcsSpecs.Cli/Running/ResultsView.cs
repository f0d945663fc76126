using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Protocol;
using EtcsSpecs.Reports;
using EtcsSpecs.Reports.Site;
using Spectre.Console;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Running;

/// <summary>Prints a verdict for each card that ran, the problems and their causes, and the totals.</summary>
/// <param name="terminal">Where to print.</param>
/// <param name="language">The language of the titles.</param>
/// <param name="paths">The paths by which the user knows the feature files, by their paths within their workspaces.</param>
internal sealed class ResultsView(Terminal terminal, Lang language, IReadOnlyDictionary<string, string> paths)
{
    private const int MostInFull = 3;
    private const int MostCauses = 10;
    private const int MostCardsNamed = 6;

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
            var mark = card.Scenarios.Any(scenario => scenario.Synthetic) ? " (synthetic data)"
                : card.Scenarios.Any(scenario => scenario.Outcome.Trial?.Simulated == true) ? " (simulated recording)"
                : "";
            Line(terminal, card.Verdict, $"{card.Id.PadRight(width)}  {card.Title(language)}{mark}{part}");
        }

        ShowProblems(results);
        ShowCauses(results);
        var others = results.Cards.Count - run.Count;
        terminal.Out.WriteLine();
        if (results.OtherRelease is { } release)
        {
            terminal.Out.WriteLine(Spelling.Printable(release.En));
        }

        terminal.Out.WriteLine(
            $"Cards: {Totals(run.Select(card => card.Verdict))}{(others > 0 ? Invariant($" ({others} more not run)") : "")}");
        terminal.Out.WriteLine($"Scenarios: {Totals(results.Scenarios.Select(scenario => scenario.Verdict))}");
        if (results.Scenarios.Sum(each => each.Outcome.Trial?.Steps.Count(step => step.Basis == Basis.Remark))
            is > 0 and var remarks)
        {
            terminal.Out.WriteLine(Invariant($"Remarks, in the reports: {remarks}"));
        }

        var clock = TrialProtocol.AreReal(results.Scenarios) ? "Recorded" : "Simulated";
        terminal.Out.WriteLine(Invariant($"{clock} time: {results.SimulatedTime.Seconds:0} s"));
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

    private void ShowProblems(RunResults results)
    {
        var (shown, left) = (new Dictionary<(Lang, string), int>(), 0);
        foreach (var scenario in results.Scenarios.Where(each => each.Verdict != Verdict.Passed && !IsAftermath(each)))
        {
            var causes = Causes.Roots(scenario).Select(problem => (scenario.Key.Language, Causes.KeyOf(problem))).ToList();
            if (causes.TrueForAll(cause => shown.GetValueOrDefault(cause) >= MostInFull))
            {
                left++;
                continue;
            }

            causes.ForEach(cause => shown[cause] = shown.GetValueOrDefault(cause) + 1);
            ShowProblems(scenario);
        }

        if (left > 0)
        {
            terminal.Out.WriteLine();
            terminal.Out.WriteLine(Invariant($"Scenarios with no other cause than those above, in the reports only: {left}"));
        }
    }

    /// <summary>Twins count once. The list is of no use unless some cause has more than one scenario.</summary>
    private void ShowCauses(RunResults results)
    {
        var causes = Causes.Of(results.Scenarios.Where(each => !IsAftermath(each))
            .GroupBy(each => (each.Key.Card, each.Key.Ordinal, each.Key.Row))
            .Select(twins => twins.MaxBy(each => (each.Verdict, each.Key.Language == language)) ?? twins.First()));
        if (!causes.Exists(cause => cause.Scenarios.Count > 1))
        {
            return;
        }

        terminal.Out.WriteLine();
        terminal.Out.WriteLine("Causes, each with its number of scenarios (twins count once):");
        foreach (var cause in causes.Take(MostCauses))
        {
            var cards = cause.Scenarios.Select(each => each.Key.Card).Distinct().ToList();
            var more = cards.Count > MostCardsNamed ? Invariant($" and {cards.Count - MostCardsNamed} more") : "";
            Line(terminal, cause.Verdict, Invariant($"{cause.Scenarios.Count,4}  {cause.Text}"));
            terminal.Out.WriteLine(Spelling.Printable($"{"",19}{string.Join(", ", cards.Take(MostCardsNamed))}{more}"));
        }

        if (causes.Count > MostCauses)
        {
            terminal.Out.WriteLine(Invariant($"The front page of the reports has {causes.Count - MostCauses} more."));
        }
    }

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
