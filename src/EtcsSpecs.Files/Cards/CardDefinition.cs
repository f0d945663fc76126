namespace EtcsSpecs.Files;

/// <summary>A printed card, as far as a run has to cover it.</summary>
/// <param name="Id">Such as utk/1.1.</param>
/// <param name="Title">In our own words.</param>
/// <param name="Version">The card's own version, where it prints one.</param>
/// <param name="Baseline">The ETCS baseline, where the card names one.</param>
/// <param name="Steps">The labels of its steps, in order.</param>
/// <param name="Start">The levels and modes that it may start in, such as L1/FS; none for a card with no train.</param>
/// <param name="End">Those that it may end in.</param>
/// <param name="Alternatives">Each choice that the card leaves open, as the list of its alternatives.</param>
/// <param name="EveryCombination">Whether the choices must be run in every combination, not just each alternative once.</param>
/// <param name="RecognisedFrom">The ESC types under which a pass of this card may be recognised.</param>
internal sealed record CardDefinition(
    string Id,
    Bilingual Title,
    string? Version,
    string? Baseline,
    IReadOnlyList<string> Steps,
    IReadOnlyList<string> Start,
    IReadOnlyList<string> End,
    IReadOnlyList<IReadOnlyList<Alternative>> Alternatives,
    bool EveryCombination,
    IReadOnlyList<string> RecognisedFrom)
{
    /// <summary>The functions of the on-board that it is about, by the names that the fault matrix gives them.</summary>
    public IReadOnlyList<string> Functions { get; init; } = [];

    /// <summary>The other documents by which its source says that it must be carried out.</summary>
    public Bilingual? Binding { get; init; }

    /// <summary>Where it stands in its document, if that is not the section of its own number.</summary>
    public Bilingual? Section { get; init; }

    /// <summary>The speed in its preconditions, where it prints one.</summary>
    public Bilingual? StartSpeed { get; init; }

    public Bilingual? EndSpeed { get; init; }

    /// <summary>The start states, end states and alternatives that none of the scenarios takes, such as "start L0/UN".</summary>
    public IReadOnlyList<string> NotCoveredBy(IReadOnlyCollection<ScenarioCourse> scenarios)
    {
        var required = EveryCombination
            ? Alternatives.Aggregate<IReadOnlyList<Alternative>, IEnumerable<Alternative[]>>(
                [[]], (sets, choice) => sets.SelectMany(set => choice.Select(Alternative[] (next) => [.. set, next])))
            : Alternatives.SelectMany(choice => choice).Select(Alternative[] (alternative) => [alternative]);
        return
        [
            .. Start.Where(state => scenarios.All(scenario => scenario.Start != state)).Select(state => $"start {state}"),
            .. End.Where(state => scenarios.All(scenario => scenario.End != state)).Select(state => $"end {state}"),
            .. required
                .Where(set => !scenarios.Any(scenario => set.All(alternative => alternative.IsTakenBy(scenario))))
                .Select(set => string.Join(" + ", set.Select(alternative => alternative.Id))),
        ];
    }
}

/// <summary>
/// One way through a card. An id in capitals is a level, a mode or both (L1, FS, NTC/SN), and a scenario takes it by starting
/// or ending there. A scenario declares any other with a <c>@variant:</c> tag.
/// </summary>
internal sealed record Alternative(string Id, Bilingual Title)
{
    public bool IsState => char.IsUpper(Id[0]);

    public bool IsTakenBy(ScenarioCourse scenario) =>
        IsState ? Names(scenario.Start) || Names(scenario.End) : scenario.Variants.Contains(Id);

    private bool Names(string? state) => state is not null && (state == Id || state.Split('/').Contains(Id));
}

/// <summary>The states that the on-board reported at the start and end of a scenario, and the variants in its tags.</summary>
internal sealed record ScenarioCourse(string? Start, string? End, IReadOnlyList<string> Variants);
