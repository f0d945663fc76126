using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Reports.Review;

namespace EtcsSpecs.Reports.Coverage;

/// <summary>Something that a card requires: a printed step, an alternative, or a state to start or end in.</summary>
/// <param name="Name">For a reader.</param>
/// <param name="Runs">Those that carried it out.</param>
/// <param name="Passed">Whether it was carried out, and passed each time.</param>
internal sealed record Requirement(Bilingual Name, IReadOnlyList<ReviewedRun> Runs, bool Passed);

/// <summary>How many things there are, how many of them were run, and how many passed.</summary>
internal readonly record struct Tally(int All, int Run, int Passed)
{
    public static Tally Of(IEnumerable<Requirement> requirements) =>
        Of(requirements, each => each.Runs.Count > 0, each => each.Passed);

    public static Tally Of(IEnumerable<ReviewedCard> cards) =>
        Of(cards, card => card.Runs.Any(run => run.Standing.Ran()), card => card.Standing == Standing.Passed);

    private static Tally Of<T>(IEnumerable<T> items, Func<T, bool> run, Func<T, bool> passed) => items.Aggregate(
        default(Tally),
        (sum, item) => new(sum.All + 1, sum.Run + (run(item) ? 1 : 0), sum.Passed + (passed(item) ? 1 : 0)));
}

internal sealed record CardCoverage(
    ReviewedCard Card,
    IReadOnlyList<Requirement> Steps,
    IReadOnlyList<Requirement> Alternatives,
    IReadOnlyList<Requirement> States,
    IReadOnlyList<string> Clauses)
{
    public IEnumerable<Requirement> Gaps => Steps.Concat(Alternatives).Concat(States).Where(each => !each.Passed);
}

/// <summary>A row of the totals: one document, or all the printed ones.</summary>
internal sealed record CoverageTotals(string? Document, Tally Cards, Tally Steps, Tally Alternatives, Tally States);

/// <summary>A clause of the SRS with the runs that cite it.</summary>
internal sealed record ClauseCoverage(string Id, IReadOnlyList<ReviewedRun> Runs)
{
    public Standing Standing => Runs.Select(run => run.Standing).Together();

    public bool Passed => Standing == Standing.Passed;
}

/// <summary>What the runs covered, out of what cards.yaml and the SRS list.</summary>
internal sealed partial class CoverageReport
{
    public CoverageReport(RunReview review)
    {
        var runs = review.Cards.SelectMany(card => card.Runs).ToList();
        Cards = [.. review.Cards.Select(Of)];
        Totals =
        [
            .. review.Official.Select(document => Total(document.Name, card => card.Document == document.Source)),
            Total(null, card => card.Document.Official),
        ];
        Clauses =
        [
            .. runs.SelectMany(run => run.Clauses, (run, clause) => (run, clause))
                .GroupBy(each => each.clause, (id, citing) => new ClauseCoverage(id, [.. citing.Select(each => each.run)]))
                .OrderBy(clause => SortKey(clause.Id), StringComparer.Ordinal),
        ];
        var cited = Clauses.ToDictionary(clause => clause.Id);
        Sections = [.. Srs.Sections.Select(section => new SectionCoverage(section, cited))];
        AllSections = new(
            new("", new("Rozdziały 3–5", "Chapters 3 to 5"), [.. Srs.Sections.SelectMany(section => section.Requirements)]),
            cited);
        Pairs = Index(
            runs,
            run => run.States.Where(state => state.Level is not null).Select(state => (state.Level ?? default, state.Mode)));

        // Every on-board is unpowered until the bench switches it on.
        Transitions = Index(runs, run => run.States.Select(state => state.Mode).Prepend(Mode.NP)
            .Zip(run.States, (from, state) => (From: from, To: state.Mode))
            .Where(change => change.From != change.To));
    }

    public static IReadOnlyList<Level> Levels { get; } = Enum.GetValues<Level>();

    public IReadOnlyList<CardCoverage> Cards { get; }

    /// <summary>Each printed document, and last all of them together.</summary>
    public IReadOnlyList<CoverageTotals> Totals { get; }

    /// <summary>Whatever the runs cite, requirement or not.</summary>
    public IReadOnlyList<ClauseCoverage> Clauses { get; }

    /// <summary>The values of tags that name no clause of the SRS.</summary>
    public IEnumerable<string> UnknownClauses => Clauses.Select(clause => clause.Id).Where(id => Srs.Find(id) is null);

    public IReadOnlyList<SectionCoverage> Sections { get; }

    public SectionCoverage AllSections { get; }

    /// <summary>The runs in which the on-board reported each level and mode.</summary>
    public ILookup<(Level Level, Mode Mode), ReviewedRun> Pairs { get; }

    /// <summary>The runs in which it reported each change of mode, whether the SRS has that change or not.</summary>
    public ILookup<(Mode From, Mode To), ReviewedRun> Transitions { get; }

    /// <summary>Changes of mode that were reported, but that table 4.6.2 does not have.</summary>
    public IEnumerable<(Mode From, Mode To)> Irregular =>
        Transitions.Select(each => each.Key).Except(ModeTransitions.All).Order();

    /// <summary>How many transitions of table 4.6.2 were taken, by any run or by those of printed cards.</summary>
    public int TransitionsTaken(bool officialOnly) =>
        ModeTransitions.All.Count(change => Transitions[change].Any(run => !officialOnly || run.Card.Document.Official));

    private static ILookup<T, ReviewedRun> Index<T>(List<ReviewedRun> runs, Func<ReviewedRun, IEnumerable<T>> keys) =>
        runs.SelectMany(run => keys(run).Distinct(), (run, key) => (run, key)).ToLookup(each => each.key, each => each.run);

    private static CardCoverage Of(ReviewedCard card)
    {
        var printed = card.Result.Definition;
        var steps = (printed?.Steps ?? []).Select(label => new Requirement(
            CardNotation.SectionName(label),
            [.. card.Runs.Where(run => run.StandingOf(label).Ran())],
            card.Runs.Select(run => run.StandingOf(label)).Together() == Standing.Passed));
        var untaken = card.Runs.Where(run => run.Standing.Ran())
            .Select(run => (Run: run, Courses: printed?.NotCoveredBy([run.In(Lang.En).Course]) ?? []))
            .ToList();
        var courses = (printed?.NotCoveredBy([]) ?? [])
            .Where(course => course.Length > 0)
            .ToLookup(
                course => course.Split(' ') is ["start" or "end", _],
                course =>
                    Course(
                        card.Describe(course),
                        [.. untaken.Where(each => !each.Courses.Contains(course)).Select(each => each.Run)]));
        var clauses = card.Runs.SelectMany(run => run.Clauses).Distinct().OrderBy(SortKey, StringComparer.Ordinal);
        return new(card, [.. steps], [.. courses[false]], [.. courses[true]], [.. clauses]);

        static Requirement Course(Bilingual name, List<ReviewedRun> runs) =>
            new(name, runs, runs.Select(run => run.Standing).Together() == Standing.Passed);
    }

    private static string SortKey(string clause) => Number().Replace(clause, number => number.Value.PadLeft(6, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();

    private CoverageTotals Total(string? name, Func<ReviewedCard, bool> belongs)
    {
        var cards = Cards.Where(each => belongs(each.Card) && each.Card.Result.Definition is not null).ToList();
        return new(
            name,
            Tally.Of(cards.Select(each => each.Card)),
            Tally.Of(cards.SelectMany(each => each.Steps)),
            Tally.Of(cards.SelectMany(each => each.Alternatives)),
            Tally.Of(cards.SelectMany(each => each.States)));
    }
}
