using EtcsSpecs.Evidence;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;

namespace EtcsSpecs.Reports.Review;

/// <summary>One example row of a card, which may have run in both languages.</summary>
/// <param name="card">The card that it belongs to.</param>
/// <param name="number">Its place among the runs of that card, from 1.</param>
/// <param name="anchor">Its name on the card's page, such as s1-r2.</param>
/// <param name="twins">The scenario in each language in which it ran.</param>
internal sealed class ReviewedRun(ReviewedCard card, int number, string anchor, IReadOnlyList<ScenarioResult> twins)
{
    private readonly ScenarioResult inPolish = Shown(twins, Lang.Pl);
    private readonly ScenarioResult inEnglish = Shown(twins, Lang.En);

    public ReviewedCard Card => card;

    public int Number => number;

    public string Anchor => anchor;

    public Standing Standing { get; } = twins.Max(twin => twin.Verdict).ToStanding();

    public IReadOnlyList<string> Clauses { get; } =
        CardNotation.TagValues(twins.SelectMany(twin => twin.Tags).Select(Srs.Normalised), "srs");

    public IReadOnlyList<string> Findings { get; } = CardNotation.TagValues(twins.SelectMany(twin => twin.Tags), "finding");

    /// <summary>Each level and mode that the on-board reported. Known once the card's page has been written.</summary>
    public IReadOnlyList<StateChange> States { get; set; } = [];

    /// <summary>Those of <see cref="States"/> that held from the first card step on, such as L1/FS.</summary>
    public IReadOnlyList<string> TestedStates { get; set; } = [];

    public static Standing StandingOf(SectionResult section) =>
        section.Verdict == Verdict.NotRun && GsmrEvidence.Measurements(section.Evidence) is [.., { Verdict: Verdict.NotRun }]
            ? Standing.Inapplicable
            : section.Verdict.ToStanding();

    /// <summary>The scenario in this language, unless only the other one ran or the other one fared worse.</summary>
    public ScenarioResult In(Lang language) => language == Lang.Pl ? inPolish : inEnglish;

    /// <summary>The scenario in this language, unless only the other one ran.</summary>
    public ScenarioResult WordedIn(Lang language) => twins.OrderBy(twin => twin.Key.Language != language).First();

    /// <summary>What it failed on, in one card step or in any.</summary>
    public IEnumerable<Ground> Grounds(string? label = null) => twins.SelectMany(twin => twin.Outcome.Problems)
        .Where(problem => label is null || problem.Section == label)
        .Select(problem => problem.Ground)
        .OfType<Ground>();

    /// <summary>The standing of one card step, or of the start or end conditions, in whichever language it fared worse.</summary>
    public Standing StandingOf(string label) =>
        twins.Max(twin =>
            twin.Outcome.Problems.Where(problem => problem.Section == label)
                .Select(problem => problem.Verdict.ToStanding())
                .Concat(twin.Sections.Where(section => section.Label == label).Select(StandingOf))
                .DefaultIfEmpty(
                    label == CardNotation.EndConditions && twin.Verdict == Verdict.Passed ? Standing.Passed : Standing.NotRun)
                .Max());

    /// <summary>The scenario's name, with those example values that the name does not give.</summary>
    public string Title(Lang language)
    {
        var scenario = In(language);
        var values = card.Runs.Count(run => run.In(language).Name == scenario.Name) > 1 ? scenario.Example : [];
        return values.Count == 0
            ? scenario.Name
            : $"{scenario.Name} ({string.Join("; ", values.Select(value => $"{value.Key}: {value.Value}"))})";
    }

    private static ScenarioResult Shown(IReadOnlyList<ScenarioResult> twins, Lang language) =>
        twins.OrderByDescending(twin => twin.Verdict).ThenBy(twin => twin.Key.Language != language).First();
}
