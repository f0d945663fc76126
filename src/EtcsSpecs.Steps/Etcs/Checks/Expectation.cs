using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Rules.Observed;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>Something that a step expects, and how to say what was seen instead.</summary>
/// <param name="Kind">How it relates to time.</param>
/// <param name="HoldsAfter">Whether it holds now, counting only what has happened after a time.</param>
/// <param name="Seen">What is there instead, as the end of a sentence that begins with "but".</param>
internal sealed record Expectation(ExpectationKind Kind, Func<Duration, bool> HoldsAfter, Func<Duration, Bilingual> Seen)
{
    public Source Source { get; init; }

    /// <summary>
    /// Whether it is about messages, sessions or an RBC's panel, which change as an exchange of messages goes on.
    /// </summary>
    public bool IsOfRadio { get; init; }

    /// <summary>For a state at the ports: whether it held in a frame, which may be an earlier one.</summary>
    public Func<Frame, bool>? HeldIn { get; init; }

    /// <summary>What a second look asks instead of <see cref="HoldsAfter"/>, if that has the driver do something.</summary>
    public Func<Duration, bool>? StillHolds { get; init; }

    /// <summary>For a message, to which later steps may expect a reaction: the time of the one that was found.</summary>
    public Func<Duration>? FoundAt { get; init; }

    /// <summary>Whether that message goes to the train.</summary>
    public bool IsCause { get; init; }

    /// <summary>For the absence of a message or record: the time of the last such one that an earlier step expected.</summary>
    public Duration LastExpected { get; init; }

    /// <summary>Set if the on-board has no port at which this could be seen. It then holds only to let the time pass.</summary>
    public Bilingual? UnjudgedBecause { get; init; }

    public Expectation SeenAt(Source source) => this with { Source = source };

    /// <summary>Something that is so, such as the aspect of a signal.</summary>
    public static Expectation State(Func<bool> holds, Func<Bilingual> seen) =>
        new(ExpectationKind.State, _ => holds(), _ => seen());

    /// <summary>Something that is so at the ports, such as a mode on the DMI.</summary>
    public static Expectation State(History history, Func<Frame, bool> holds, Func<Frame, Bilingual> seen) =>
        State(() => holds(history.Latest), () => seen(history.Latest)) with { HeldIn = holds };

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

/// <summary>Where something is seen, which decides how late it may come.</summary>
internal enum Source
{
    /// <summary>An output of the on-board.</summary>
    Onboard,

    /// <summary>A desk, a panel or a message of the trackside, which may wait for the on-board and the radio.</summary>
    Trackside,

    /// <summary>The true place or speed of the train, which is never late.</summary>
    Train,
}
