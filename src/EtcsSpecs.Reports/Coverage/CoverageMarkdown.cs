using System.Text;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Reports.Review;
using static System.FormattableString;
using static EtcsSpecs.Reports.Wording.Figures;

namespace EtcsSpecs.Reports.Coverage;

/// <summary>coverage.md. It is kept under version control, so it holds no date.</summary>
internal sealed class CoverageMarkdown(CoverageReport coverage)
{
    public const string FileName = "coverage.md";

    private readonly StringBuilder text = new();

    public void Write(Stream stream)
    {
        text.Append(ReportFolder.Signature).Append("\n# Coverage\n");
        Totals();
        Sections();
        Cards("Printed cards", official: true);
        Cards("Our own scenarios", official: false);
        States();
        Missing();
        Clauses();
        stream.Write(Encoding.UTF8.GetBytes(text.ToString()));
    }

    private static string Counts(Tally tally) => tally.All == 0 ? "–" : Invariant($"{tally.Passed} / {tally.Run} / {tally.All}");

    private static string Escaped(string cell) => string.Concat(cell.Select(letter =>
        char.IsControl(letter) ? " " : "\\`*_[]<>|&~!".Contains(letter) ? $"\\{letter}" : letter.ToString()));

    private static string Changes(IEnumerable<(Mode From, Mode To)> changes) =>
        string.Join(", ", changes.Select(change => $"{change.From} → {change.To}"));

    private void Totals()
    {
        var all = coverage.AllSections;
        Paragraph("Each count reads passed / run / listed in `cards.yaml`. An example row counts once for both languages.");
        Table(
            ["Document", "Cards", "Printed steps", "Alternatives", "Start and end states"],
            coverage.Totals.Select(row =>
                new[]
                {
                    row.Document ?? "All printed cards",
                    Counts(row.Cards),
                    Counts(row.Steps),
                    Counts(row.Alternatives),
                    Counts(row.States),
                }));
        Table(
            ["Subset-026", "All scenarios", "Printed cards alone"],
            [
                [
                    Invariant($"Requirements exercised, of {all.Onboard.Count} for the on-board")
                        + Invariant($" among the {all.Section.Requirements.Count} of chapters 3 to 5"),
                    Whole(all.Exercised(false)),
                    Whole(all.Exercised(true)),
                ],
                [
                    Invariant($"Mode transitions taken, of {ModeTransitions.All.Count} in 4.6.2"),
                    Whole(coverage.TransitionsTaken(false)),
                    Whole(coverage.TransitionsTaken(true)),
                ],
            ]);
    }

    private void Sections()
    {
        Paragraph("## Requirements by section");
        Paragraph(SectionCoverage.Meaning.En);
        Table(
            ["Section", .. SectionCoverage.Columns.Select(column => column.En)],
            coverage.Sections.Append(coverage.AllSections).Select(string[] (each) =>
                [$"{each.Number} {each.Section.Title.En}".TrimStart(), .. each.Counts.Select(count => Whole(count))]));
        if (coverage.UnknownClauses.Any())
        {
            Paragraph($"These tags name no clause, and are not counted: {Escaped(string.Join(", ", coverage.UnknownClauses))}.");
        }
    }

    private void Missing()
    {
        Paragraph("## What is missing, and what is set apart");
        Table(
            ["Section", SectionCoverage.MissingName.En, SectionCoverage.ForOthersName.En, SectionCoverage.OutOfScopeName.En],
            coverage.Sections.Select(string[] (each) =>
                [each.Number, .. new[] { each.Missing, each.ForOthers, each.OutOfScope }.Select(all => string.Join(", ", all))]));
    }

    private void Cards(string heading, bool official)
    {
        var cards = coverage.Cards.Where(each => each.Card.Document.Official == official).ToList();
        if (cards.Count > 0)
        {
            Paragraph($"## {heading}");
            Table(
                ["Card", "Verdict", "Runs", "Steps", "Alternatives", "Not passed", "SRS clauses"],
                cards.Select(each => new[]
                {
                    each.Card.Id,
                    each.Card.Standing.Name().En + (each.Card.Synthetic ? " (synthetic data)" : ""),
                    Whole(each.Card.Runs.Count),
                    Counts(Tally.Of(each.Steps)),
                    Counts(Tally.Of(each.Alternatives)),
                    each.Card.Runs.Count == 0 ? "all" : string.Join(", ", each.Gaps.Select(gap => gap.Name.In(Lang.En))),
                    string.Join(", ", each.Clauses),
                }));
        }
    }

    private void States()
    {
        Paragraph("## Levels and modes");
        Paragraph("The number of runs in which the on-board reported each pair.");
        Table(
            ["Level", .. ModeTransitions.Modes.Select(mode => mode.ToString())],
            CoverageReport.Levels.Select(
                string[] (level) =>
                    [
                        new LevelId(level).ToString(),
                        .. ModeTransitions.Modes.Select(mode =>
                            coverage.Pairs[(level, mode)].Count() is > 0 and var runs ? Whole(runs) : ""),
                    ]));
        Paragraph("## Mode transitions");
        Table(
            ["From", "Taken to", "Not taken to"],
            ModeTransitions.All.GroupBy(change => change.From).Select(from => new[]
            {
                from.Key.ToString(),
                string.Join(", ", from.Where(coverage.Transitions.Contains).Select(change => change.To)),
                string.Join(", ", from.Where(change => !coverage.Transitions.Contains(change)).Select(change => change.To)),
            }));
        if (coverage.Irregular.Any())
        {
            Paragraph($"Reported, but not in table 4.6.2: {Changes(coverage.Irregular)}.");
        }
    }

    private void Clauses()
    {
        Paragraph("## SRS clauses");
        Paragraph("The numbers after a card are those of the scenarios in its feature file that cite the clause.");
        Table(
            ["Clause", "Verdict", "Scenarios"],
            coverage.Clauses.Select(clause => new[]
            {
                clause.Id,
                clause.Standing.Name().En,
                string.Join(", ", clause.Runs.GroupBy(run => run.Card.Id, run => run.In(Lang.En).Key.Ordinal)
                    .Select(card => $"{card.Key} ({string.Join(", ", card.Distinct().Select(ordinal => Whole(ordinal)))})")),
            }));
    }

    private void Paragraph(string markdown) => text.Append('\n').Append(markdown).Append('\n');

    private void Table(string[] header, IEnumerable<string[]> rows)
    {
        text.Append('\n');
        foreach (var row in rows.Prepend([.. header.Select(_ => "---")]).Prepend(header))
        {
            text.Append("| ").AppendJoin(" | ", row.Select(Escaped)).Append(" |\n");
        }
    }
}
