using EtcsSpecs.Cli.Running;
using EtcsSpecs.Evidence;
using EtcsSpecs.Faults;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Faults;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Faults;

/// <summary>What <c>faults</c> prints.</summary>
internal sealed class MatrixView(Terminal terminal, Lang language)
{
    private const string WhereItCounts = "at a numbered step or its end conditions";

    public void List(IReadOnlyList<Fault> faults)
    {
        var width = faults.Max(fault => fault.Name.Length);
        foreach (var group in faults.Select(FaultNames.Described).GroupBy(fault => fault.Function))
        {
            terminal.Out.WriteLine($"{group.Key.Id}: {group.Key.Title.In(language)}");
            foreach (var fault in group)
            {
                terminal.Out.WriteLine($"  {fault.Name.PadRight(width)}  {fault.Description.In(language)}");
            }
        }
    }

    public void ShowUnsound(IEnumerable<SoundRun> runs)
    {
        foreach (var (selected, outcome, _) in runs)
        {
            foreach (var problem in outcome.Problems)
            {
                ResultsView.Line(terminal, problem.Verdict, Invariant($"{selected.File.Path}:{problem.Line}: {problem.Message}"));
            }
        }

        terminal.Out.WriteLine("The on-board does not pass with no fault in it, so no fault was tried.");
    }

    public void Show(FaultMatrix matrix)
    {
        var width = matrix.Faults.Max(fault => fault.Name.Length);
        foreach (var fault in matrix.Faults.Where(fault => matrix.CardsThatCatch(fault).Any()))
        {
            var cards = matrix.CardsThatCatch(fault).ToList();
            var first = cards.Find(card => card.Functions.Contains(fault.Function)) ?? cards[0];
            var step = CardNotation.SectionName(matrix[fault, first].Problem?.Section ?? "").En;
            var more = cards.Count > 1 ? Invariant($", and {cards.Count - 1} more") : "";
            terminal.Out.WriteLine($"caught       {fault.Name.PadRight(width)}  {first.Id}, {step}{more}");
        }

        foreach (var (fault, card) in matrix.Errors)
        {
            ResultsView.Line(terminal, Verdict.Error, $"{fault.Name}: {matrix[fault, card].Problem?.Message}");
        }

        foreach (var fault in matrix.Uncaught)
        {
            ResultsView.Line(terminal, Verdict.Failed, $"no card catches {fault.Name} {WhereItCounts}");
        }

        foreach (var (card, function) in matrix.Blind)
        {
            ResultsView.Line(terminal, Verdict.Failed, $"{card.Id} catches no fault of {function.Id} {WhereItCounts}");
        }

        terminal.Out.WriteLine();
        terminal.Out.WriteLine(Invariant($"Faults: {matrix.CaughtCount} of {matrix.Faults.Count} caught"));
        terminal.Out.WriteLine(
            Invariant($"Cards: {matrix.KeenCount} of {matrix.Cards.Count} catch a fault of each of their functions"));
        if (!matrix.IsWhole)
        {
            terminal.Out.WriteLine("This is a part of the matrix: only what was named is judged.");
        }
    }
}
