using EtcsSpecs.Files;

namespace EtcsSpecs.Reports.Coverage;

/// <summary>The requirements of one section of the SRS, or of them all, held against the tags of the runs.</summary>
/// <param name="Section">Its number is empty for them all.</param>
/// <param name="Cited">By the name of the clause.</param>
internal sealed record SectionCoverage(SrsSection Section, IReadOnlyDictionary<string, ClauseCoverage> Cited)
{
    public static Bilingual ForOthersName { get; } =
        new("Dla urządzeń przytorowych lub maszynisty", "For the trackside or the driver");

    public static Bilingual OutOfScopeName { get; } = new("Poza zakresem lub puste", "Out of scope or empty");

    public static Bilingual MissingName { get; } = new("Nieobjęte próbami", "Not exercised");

    /// <summary>The headings of <see cref="Counts"/>.</summary>
    public static IReadOnlyList<Bilingual> Columns { get; } =
    [
        new("Wymagania", "Requirements"),
        ForOthersName,
        OutOfScopeName,
        new("Dla urządzeń pokładowych", "For the on-board"),
        new("Objęte próbami", "Exercised"),
        MissingName,
    ];

    public static Bilingual Meaning { get; } = new(
        "Wymaganie jest objęte próbami, gdy przywołuje je jakaś próba i wszystkie takie próby są zaliczone. To nie dowód: "
            + "próba może sprawdzać tylko jeden z jego przypadków. Poza zakresem są Europętla, uaktualnianie radiowe, "
            + "interfejs STM oraz kryptografia i priorytety Euroradia. Podziału wymagań dokonał model językowy.",
        "A requirement is exercised when a run cites it and all such runs passed. That is no proof: a run may check only "
            + "one of its cases. Euroloop, radio infill, the STM interface and Euroradio's cryptography and priorities are "
            + "out of scope. The division of the requirements is model-labelled.");

    public string Number => Section.Number;

    public IReadOnlyList<string> Onboard => Of(ClauseScope.Onboard);

    public IReadOnlyList<string> ForOthers => Of(ClauseScope.Trackside, ClauseScope.Driver);

    public IReadOnlyList<string> OutOfScope => Of(ClauseScope.Infill, ClauseScope.Stm, ClauseScope.Euroradio, ClauseScope.Empty);

    /// <summary>The on-board's requirements that no run cites, or that a run cites which did not pass.</summary>
    public IReadOnlyList<string> Missing => [.. Onboard.Where(name => !IsExercised(name, officialOnly: false))];

    public IReadOnlyList<int> Counts =>
        [Section.Requirements.Count, ForOthers.Count, OutOfScope.Count, Onboard.Count, Exercised(false), Missing.Count];

    /// <summary>How many of the on-board's requirements are exercised, by any run or by those of printed cards.</summary>
    public int Exercised(bool officialOnly) => Onboard.Count(name => IsExercised(name, officialOnly));

    private bool IsExercised(string name, bool officialOnly) =>
        Cited.GetValueOrDefault(name) is { Passed: true } clause
        && clause.Runs.Any(run => !officialOnly || run.Card.Document.Official);

    private List<string> Of(params ClauseScope[] scopes) =>
        [.. Section.Requirements.Where(clause => scopes.Contains(clause.Scope)).Select(clause => clause.Name)];
}
