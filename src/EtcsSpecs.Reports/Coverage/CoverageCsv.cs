using System.Text;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Coverage;

/// <summary>
/// coverage.csv, as Polish Excel opens it: UTF-8 with a byte order mark, and semicolons. No cell is a bare 3.1 or 4.6.2,
/// which Excel would turn into a date.
/// </summary>
internal static class CoverageCsv
{
    public const string FileName = "coverage.csv";

    private static readonly string[] Header =
    [
        "rodzaj / kind", "pozycja / item", "karta / card", "scenariusz / scenario", "opis", "description",
        "wykonania / runs", "ocena / verdict", "dane syntetyczne / synthetic data",
    ];

    public static void Write(CoverageReport coverage, Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(true), leaveOpen: true) { NewLine = "\r\n" };
        foreach (var row in Rows(coverage).Prepend(Header))
        {
            writer.WriteLine(string.Join(';', row.Select(Cell)));
        }
    }

    private static IEnumerable<string[]> Rows(CoverageReport coverage) =>
        [
            .. coverage.Cards.SelectMany(each =>
                (IEnumerable<string[]>)
                    [
                        Row(
                            each.Card.Document.Official ? "card" : "own-card",
                            each.Card.Id,
                            each.Card,
                            "",
                            each.Card.Title,
                            each.Card.Runs.Count(run => run.Standing.Ran()),
                            each.Card.Standing.Code()),
                        .. each.Steps.Select(step => Row("step", each.Card, step)),
                        .. each.Alternatives.Select(alternative => Row("alternative", each.Card, alternative)),
                        .. each.States.Select(state => Row("state", each.Card, state)),
                    ]),
            .. coverage.Clauses.SelectMany(
                clause => clause.Runs,
                (clause, run) =>
                    Row(
                        "clause",
                        $"SRS {clause.Id}",
                        run.Card,
                        run.Anchor,
                        new(run.In(Lang.Pl).Name, run.In(Lang.En).Name),
                        run.Standing.Ran() ? 1 : 0,
                        run.Standing.Code())),
            .. coverage
                .Pairs.OrderBy(pair => pair.Key)
                .Select(pair =>
                    Row(
                        "level-and-mode",
                        $"{new LevelId(pair.Key.Level)}/{pair.Key.Mode}",
                        null,
                        "",
                        DmiWords.Of(pair.Key.Mode),
                        pair.Count(),
                        "")),
            .. ModeTransitions.All.Select(change => Transition("transition", change, coverage)),
            .. coverage.Irregular.Select(change => Transition("irregular-transition", change, coverage)),
            .. coverage.Sections.SelectMany(each => each.Section.Requirements, Row),
        ];

    private static string[] Row(SectionCoverage section, SrsClause clause)
    {
        var cited = section.Cited.GetValueOrDefault(clause.Name);
        var runs = cited?.Runs.Count(run => run.Standing.Ran()) ?? 0;
        var title = section.Section.Title;
        return Row(
            $"requirement-{Spelling.Kebab(clause.Scope)}",
            $"SRS {clause.Name}",
            null,
            "",
            new($"SRS {section.Number} {title.Pl}", $"SRS {section.Number} {title.En}"),
            runs,
            Verdict(cited is { Passed: true }, runs));
    }

    private static string Verdict(bool passed, int runs) => passed ? "passed" : runs == 0 ? "not-run" : "not-passed";

    private static string[] Transition(string kind, (Mode From, Mode To) change, CoverageReport coverage)
    {
        var (from, to) = (DmiWords.Of(change.From), DmiWords.Of(change.To));
        var name = new Bilingual($"{from.Pl} → {to.Pl}", $"{from.En} → {to.En}");
        return Row(kind, $"{change.From} → {change.To}", null, "", name, coverage.Transitions[change].Count(), "");
    }

    private static string[] Row(string kind, ReviewedCard card, Requirement item) =>
        Row(kind, item.Name.En, card, "", item.Name, item.Runs.Count, Verdict(item.Passed, item.Runs.Count));

    private static string[] Row(
        string kind, string item, ReviewedCard? card, string scenario, Bilingual name, int runs, string verdict) =>
        [
            kind,
            item,
            card?.Id ?? "",
            scenario,
            name.Pl,
            name.En,
            Figures.Whole(runs),
            verdict,
            card is { Synthetic: true } ? "synthetic" : "",
        ];

    // A spreadsheet runs a cell that begins like a formula, quoted or not.
    private static string Cell(string text)
    {
        var cell = Html.Printable(text);
        cell = cell.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + cell : cell;
        return cell.AsSpan().ContainsAny(";,\"\n\t") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
    }
}
