using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>Something that a step expects, and how to say what was seen instead.</summary>
/// <param name="Kind">How it relates to time.</param>
/// <param name="HoldsAfter">Whether it holds now, counting only what has happened after a time.</param>
/// <param name="Seen">What is there instead, as the end of a sentence that begins with "but".</param>
internal sealed record Expectation(ExpectationKind Kind, Func<Duration, bool> HoldsAfter, Func<Duration, Bilingual> Seen)
{
    /// <summary>For a message, to which later steps may expect a reaction: the time of the one that was found.</summary>
    public Func<Duration>? CauseAt { get; init; }

    /// <summary>Something that is so, such as a mode on the DMI.</summary>
    public static Expectation State(Func<bool> holds, Func<Bilingual> seen) =>
        new(ExpectationKind.State, _ => holds(), _ => seen());

    /// <summary>Something that must have happened, such as a message.</summary>
    public static Expectation Event(Func<Duration, bool> happenedAfter, Func<Duration, Bilingual> seen) =>
        new(ExpectationKind.Event, happenedAfter, seen);

    /// <summary>Something that must not have happened, such as a brake command.</summary>
    public static Expectation Absence(Func<Duration, bool> happenedAfter, Func<Duration, Bilingual> seen) =>
        new(ExpectationKind.Absence, since => !happenedAfter(since), seen);
}

internal enum ExpectationKind
{
    State,
    Event,
    Absence,
}

/// <summary>What the steps allow an on-board, where Subset-026 leaves the exact figure free.</summary>
internal static class Tolerances
{
    /// <summary>From a cause to the reaction on any output.</summary>
    public static Duration Reaction { get; } = Duration.FromSeconds(1.5);

    /// <summary>How much too early a timer may be seen to run out, since its start is seen with a delay too.</summary>
    public static Duration EarlyTimer { get; } = Duration.FromSeconds(0.5);

    /// <summary>Between the speedometer and the speed that a step names.</summary>
    public static Speed TrainSpeed { get; } = Speed.FromKmh(1.5);

    /// <summary>Between a place and where the on-board takes it to be, which grows with the run since the last balise.</summary>
    public static Distance Position(Train train) => Distance.FromMetres(20) + (train.RunSinceBalise * 0.05);
}
