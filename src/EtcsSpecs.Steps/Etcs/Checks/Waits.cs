using EtcsSpecs.Bench;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Rules;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>Lets time run as the timing words of one step say, and tells whether its expectation is met.</summary>
/// <param name="scene">The railway.</param>
/// <param name="reaction">What the last action has set off.</param>
/// <param name="expectation">What the step expects.</param>
/// <param name="since">After when an event counts.</param>
internal sealed class Waits(Scene scene, ReactionTime reaction, Expectation expectation, Duration since)
{
    /// <summary>No wait for a place or a stop may take longer than this.</summary>
    private static readonly Duration LongestRun = Duration.FromSeconds(1800);

    private readonly Duration began = scene.Now;

    private TestBench Bench => scene.Bench;

    /// <summary>Whether a state or an absence was met with no wait but that for the reaction time.</summary>
    public bool HeldAtOnce { get; private set; }

    /// <summary>Whether the trackside is a real one, which takes its own time to answer.</summary>
    public bool AwaitsTrackside { get; init; }

    /// <summary>Says that the train was not driven as the step needs, which on a recording decides nothing.</summary>
    public required Func<Bilingual, Bilingual> OffCourse { get; init; }

    /// <summary>Null if it is met, and else what was seen instead.</summary>
    public Bilingual? Judge(Timing timing) => timing switch
    {
        Timing.Within within => Unless(ComesWithin(within.Limit)),
        Timing.For lasting => Unless(Settles() && Lasts(() => IsUp(began + lasting.Time))),
        Timing.Until until => OnTheWay(until.Goal, -1, hasArrived => Settles() && Lasts(hasArrived)),
        Timing.Before before => OnTheWay(before.Goal, 1, ComesBefore),
        Timing.UntilStand => UntilStand(),
        Timing.After after => OnTime(after),
        _ => Unless(Settles()),
    };

    /// <summary>What was so before its cause proves nothing until a reaction to that cause would have shown.</summary>
    public bool IsUnproven()
    {
        var beforeCause = reaction.Cause - TestBench.CycleTime;
        return !reaction.IsOver && expectation switch
        {
            { Kind: ExpectationKind.Event } or { Source: Source.Train } => false,
            { HeldIn: { } heldIn } => scene.Train.History.Between(beforeCause, beforeCause).Any(heldIn),
            { Kind: ExpectationKind.State } => Holds(),
            _ => true,
        };
    }

    private bool Holds() => expectation.HoldsAfter(since);

    /// <summary>A recorded action may come the lag early, since the step's own beginning is known no better.</summary>
    private bool IsUp(Duration end) => scene.Now >= end || (scene.Now >= scene.NextAction && scene.Now + Allowance.Lag >= end);

    /// <summary>Runs on to a late answer of the trackside. What the on-board shows before it is no reaction to it.</summary>
    private bool AwaitAnswer()
    {
        if (!AwaitsTrackside || expectation.Kind == ExpectationKind.Absence
            || scene.Hearing?.LateAnswer(expectation.Source == Source.Trackside) is not { } at
            || Bench.RunUntil(Holds, at - scene.Now - TestBench.CycleTime))
        {
            return false;
        }

        reaction.Allow(at);
        return true;
    }

    private Bilingual? Unless(bool isMet) => isMet ? null : expectation.Seen(since);

    /// <summary>Where the step's own time is up sooner, the state is judged then.</summary>
    private void OutwaitOldState(Duration limit)
    {
        if (IsUnproven())
        {
            Bench.RunUntil(() => reaction.IsOver || scene.Now >= scene.NextAction, limit);
        }
    }

    /// <summary>It first waits out the reaction to the last action, so that a late wrong reaction is seen too.</summary>
    private bool Settles()
    {
        Bench.RunTo(Duration.Min(reaction.Acted + Allowance.Reaction, scene.NextAction));
        var isInTime = true;
        HeldAtOnce = expectation is { Kind: not ExpectationKind.Event, Source: not Source.Train };
        while (!Holds())
        {
            if (expectation.Source == Source.Train || !(reaction.IsUnderWay || AwaitAnswer()))
            {
                return false;
            }

            HeldAtOnce = false;
            Bench.Cycle();
            isInTime = reaction.IsInTime(expectation.Source);
        }

        return isInTime;
    }

    private bool ComesWithin(Duration limit)
    {
        OutwaitOldState(limit);
        return Bench.RunUntil(Holds, began + limit - scene.Now);
    }

    /// <summary>What the on-board does at a place shows the lag later, wherever the train has got to by then.</summary>
    private bool ComesBefore(Func<bool> hasArrived)
    {
        OutwaitOldState(LongestRun);
        Bench.RunUntil(() => Holds() || hasArrived(), LongestRun);
        return Bench.RunUntil(Holds, expectation.Source switch
        {
            Source.Onboard => Allowance.Lag,
            Source.Trackside => Allowance.Lag + reaction.RoundTrip,
            _ => Duration.Zero,
        });
    }

    private bool Lasts(Func<bool> isOver)
    {
        Bench.RunUntil(() => !Holds() || isOver(), TestBench.TimeLimit);
        return Holds();
    }

    /// <summary>A train that is already past the goal, or does not get there, fails the step.</summary>
    /// <remarks>The doubt of a recorded place moves the goal to the given side, in the on-board's favour.</remarks>
    private Bilingual? OnTheWay(Goal goal, int side, Func<Func<bool>, bool> isMet)
    {
        var (train, place) = (scene.Train, scene.Locate(goal.Place));
        bool IsPast(int by) => !train.RunningDirection.IsAhead(
            train.RunningDirection.Advance(place, train.PlaceDoubt * by), goal.IsRear ? train.Rear : train.Front);
        bool HasArrived() => IsPast(side);
        bool IsTooLong() => scene.Now >= began + LongestRun;

        if (IsPast(1))
        {
            return OffCourse(new("pociąg minął to miejsce już wcześniej", "the train was already past that place"));
        }

        var holds = isMet(() => HasArrived() || IsTooLong());
        return IsTooLong()
            ? OffCourse(new("pociąg nie dojechał do tego miejsca", "the train never got to that place"))
            : Unless(holds);
    }

    /// <summary>The cycle in which the train stops is not judged, since the stop may itself end the state.</summary>
    private Bilingual? UntilStand()
    {
        var train = scene.Train;
        if (train.IsAtStandstill)
        {
            return OffCourse(new("pociąg już stał", "the train was already at a stand"));
        }

        var holds = Settles() && (Lasts(() => train.IsAtStandstill || scene.Now >= began + LongestRun) || train.IsAtStandstill);
        return holds && !train.IsAtStandstill ? new("pociąg się nie zatrzymał", "the train did not stop") : Unless(holds);
    }

    private Bilingual? OnTime(Timing.After timing)
    {
        Bench.RunUntil(() => Anchors.IsRecorded(timing.Anchor, scene.Train), Allowance.Lag);
        if (Anchors.TimeOf(timing.Anchor, scene.Train.Recorder) is not { } anchor)
        {
            return new("takiego zdarzenia nie było", "no such event has taken place");
        }

        var due = anchor + timing.Delay
            + (timing.AddsContactTime ? scene.Line.NationalValues.DurationOf(Var.T_NVCONTACT) : Duration.Zero);
        if (due.IsInfinite)
        {
            return new("na tej linii T_NVCONTACT nigdy nie upływa", "on this line T_NVCONTACT never ends");
        }

        var (earliest, latest) = (due - Anchors.EarlyBy(timing.Anchor), due + Allowance.Lag);
        if (scene.Now >= earliest)
        {
            return Recalled(anchor, earliest, latest);
        }

        return Bench.RunUntil(Holds, earliest - scene.Now - TestBench.CycleTime)
            ? Seen.TooEarly(scene.Now - anchor)
            : Unless(Bench.RunUntil(Holds, latest - scene.Now));
    }

    /// <summary>Earlier steps have waited into the timer's window, so what came before it is read from the history.</summary>
    private Bilingual? Recalled(Duration anchor, Duration earliest, Duration latest)
    {
        var lastTooEarly = earliest - TestBench.CycleTime;
        if (expectation.HeldIn is not { } heldIn || scene.Now > latest || lastTooEarly < anchor)
        {
            return OffCourse(new("ta chwila już minęła", "that moment had already passed"));
        }

        return scene.Train.History.Between(lastTooEarly, lastTooEarly).Any(heldIn)
            ? Seen.TooEarly(lastTooEarly - anchor)
            : Unless(Bench.RunUntil(Holds, latest - scene.Now));
    }
}
