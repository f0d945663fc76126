using System.CommandLine;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Reports;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Running;

internal sealed class CompareCommand : ToolCommand
{
    private static readonly Dictionary<ChangeKind, string> Headings = new()
    {
        [ChangeKind.NewlyFails] = "No longer passes",
        [ChangeKind.Worse] = "Fares worse",
        [ChangeKind.Better] = "Fares better, but does not pass",
        [ChangeKind.NewlyPasses] = "Newly passes",
        [ChangeKind.OtherProblem] = "Has other problems",
        [ChangeKind.OtherDmi] = "Shows another DMI",
        [ChangeKind.OnlyBefore] = "Only in the earlier run",
        [ChangeKind.OnlyAfter] = "Only in the later run",
    };

    private readonly Argument<string> before = new("BEFORE") { Description = "A folder of reports, or its messages.ndjson." };
    private readonly Argument<string> after = new("AFTER") { Description = "The same for the later run." };

    public CompareCommand(Terminal terminal)
        : base(
            terminal,
            "compare",
            "Show what newly fails, newly passes or shows another DMI between two runs.",
            "compare reports-monday reports")
    {
        Add(before);
        Add(after);
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var (earlier, later) = (Read(arguments.GetRequiredValue(before)), Read(arguments.GetRequiredValue(after)));
        var changes = RunComparison.Of(earlier, later);
        if (changes.TrueForAll(change => change.Before is null || change.After is null))
        {
            throw new InputException("The two runs have no scenario in common in the same language.");
        }

        Terminal.Out.WriteLine($"Before: {Heading(earlier)}");
        Terminal.Out.WriteLine($"After:  {Heading(later)}");
        var byKind = changes.ToLookup(change => change.Kind);
        foreach (var (kind, heading) in Headings.Where(each => byKind.Contains(each.Key)))
        {
            Terminal.Out.WriteLine();
            Terminal.Out.WriteLine(Invariant($"{heading}: {byKind[kind].Count()}"));
            foreach (var line in kind is ChangeKind.OnlyBefore or ChangeKind.OnlyAfter ? Cards(byKind[kind]) : Runs(byKind[kind]))
            {
                Terminal.Out.WriteLine($"  {Spelling.Printable(line)}".TrimEnd());
            }
        }

        Terminal.Out.WriteLine();
        Terminal.Out.WriteLine(Invariant($"Unchanged: {byKind[ChangeKind.None].Count()}"));
        return changes.Exists(change => change.IsRegression) ? ExitStatus.Failed : ExitStatus.Success;
    }

    private static RunResults Read(string path) =>
        RunResults.Read([Directory.Exists(path) ? Path.Combine(path, ReportFolder.Messages) : path], []);

    private static string Heading(RunResults run) => Spelling.Printable(
        string.Join("; ", run.Onboards.Prepend(Invariant($"{run.Started.UtcDateTime:yyyy-MM-dd HH:mm} UTC"))));

    private static IEnumerable<string> Cards(IEnumerable<Change> changes) =>
        from change in changes
        group change.Shown.Verdict by change.Shown.Key.Card into card
        select $"{card.Key}: {ResultsView.Totals(card)}";

    private static IEnumerable<string> Runs(IEnumerable<Change> changes) => changes.SelectMany(change =>
    {
        var (shown, was) = (change.Shown, change.Before?.Verdict ?? Verdict.NotRun);
        var verdicts = was == shown.Verdict ? Spelling.Kebab(was) : $"{Spelling.Kebab(was)} -> {Spelling.Kebab(shown.Verdict)}";
        var name = Invariant($"{shown.Key.Card} [{Spelling.Kebab(shown.Key.Language)} {shown.Key.Ordinal}.{shown.Key.Row}]");
        return change.Details.Select(line => "    " + line).Prepend($"{name} {shown.Name}: {verdicts}");
    });
}
