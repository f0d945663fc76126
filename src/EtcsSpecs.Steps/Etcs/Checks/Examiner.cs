using EtcsSpecs.Bench;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Signalling;
using Reqnroll;
using Shouldly;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>
/// Runs the actions and the checks of a scenario against the clock. A check counts only what has happened since the last
/// run of actions began, and waits out the reaction time first, so that it cannot pass before a wrong reaction would show.
/// </summary>
internal sealed class Examiner(Scene scene, CardRun run, ScenarioContext scenario)
{
    /// <summary>No wait for a place may take longer than this.</summary>
    private static readonly Duration LongestRun = Duration.FromSeconds(1800);

    private Duration testBegan;
    private Duration actionsBegan;
    private Duration settledAt;
    private Duration graceEnds;
    private bool hasCheckedSinceAction;
    private bool hasMetMarker;

    private TestBench Bench => scene.Bench;

    private string StepText => scenario.StepContext.StepInfo.Text;

    /// <summary>Does something to which the on-board or the trackside may react.</summary>
    public void Act(Action action)
    {
        Proceed(action);
        settledAt = graceEnds = scene.Now + Tolerances.Reaction;
    }

    /// <summary>Lets the run go on to a place or a time, at which the next check is made without delay.</summary>
    public void Proceed(Action action)
    {
        BeginAtFirstMarker();
        if (hasCheckedSinceAction)
        {
            (actionsBegan, hasCheckedSinceAction) = (scene.Now, false);
        }

        try
        {
            action();
        }
        catch (NotReachedException missed)
        {
            throw CouldNot(missed.What);
        }
        catch (RefusedException refusal)
        {
            throw CouldNot(new Bilingual($"urządzenia srk odmówiły ({refusal.Message})", $"it was refused: {refusal.Message}"));
        }
    }

    /// <summary>Marks the end of the lead-in, or of the preconditions: nothing that happened on the way counts for or against the test.</summary>
    public void BeginTest() => (testBegan, actionsBegan, hasCheckedSinceAction) = (scene.Now, scene.Now, false);

    public void Check(Timing timing, Expectation expectation)
    {
        RefuseCheckThatCannotFail(timing, expectation.Kind);
        BeginAtFirstMarker();
        hasCheckedSinceAction = true;
        var since = timing is Timing.WholeTest ? testBegan : actionsBegan;
        bool Holds() => expectation.HoldsAfter(since);

        var began = scene.Now;
        var holds = timing switch
        {
            Timing.Within within => Bench.RunUntil(Holds, within.Limit),
            Timing.For lasting => Settles(Holds) && !Bench.RunUntil(() => !Holds(), began + lasting.Time - scene.Now),
            Timing.Until until => Settles(Holds) && !HappensBefore(until.Goal, () => !Holds()),
            Timing.Before before => HappensBefore(before.Goal, Holds),
            Timing.After after => ComesTrueOnTime(after, Holds),
            _ => Settles(Holds),
        };

        ShouldHold(holds, () => expectation.Seen(since));
        scene.NoteMoment();
        if (expectation.CauseAt is { } causeAt)
        {
            // Each link in a chain of messages and reactions has its own reaction time.
            graceEnds = Duration.Max(graceEnds, causeAt() + Tolerances.Reaction);
        }

        if (timing is Timing.Within or Timing.Before or Timing.After)
        {
            graceEnds = Duration.Max(graceEnds, scene.Now + Tolerances.Reaction);
        }
    }

    private void BeginAtFirstMarker()
    {
        if (!hasMetMarker && run.Marker is not null)
        {
            hasMetMarker = true;
            BeginTest();
        }
    }

    private bool Settles(Func<bool> holds)
    {
        Bench.RunTo(settledAt);
        return Bench.RunUntil(holds, graceEnds - scene.Now);
    }

    /// <summary>Whether something happens before the train is at a goal. A train that does not get there fails the step.</summary>
    private bool HappensBefore(Goal goal, Func<bool> happens)
    {
        var (train, place) = (scene.Train, scene.Locate(goal.Place));
        bool HasArrived() => !train.RunningDirection.IsAhead(place, goal.IsRear ? train.Rear : train.Front);

        ShouldHold(!HasArrived(), () =>
            new Bilingual("pociąg minął to miejsce już wcześniej", "the train was already past that place"));
        var hasEnded = Bench.RunUntil(() => happens() || HasArrived(), LongestRun);
        ShouldHold(hasEnded, () => new Bilingual("pociąg nie dojechał do tego miejsca", "the train never got to that place"));
        return happens();
    }

    private bool ComesTrueOnTime(Timing.After timing, Func<bool> holds)
    {
        Bench.RunUntil(() => Anchors.IsRecorded(timing.Anchor, scene.Train), Tolerances.Reaction);
        var anchor = Anchors.TimeOf(timing.Anchor, scene.Train.Recorder);
        ShouldHold(anchor is not null, () => new Bilingual("takiego zdarzenia nie było", "no such event has taken place"));
        var due = anchor.GetValueOrDefault() + timing.Delay;
        var earliest = due - Tolerances.EarlyTimer;
        ShouldHold(scene.Now < earliest, () => new Bilingual("ta chwila już minęła", "that moment had already passed"));

        var isEarly = Bench.RunUntil(holds, earliest - scene.Now - TestBench.CycleTime);
        ShouldHold(!isEarly, () => Seen.TooEarly(scene.Now - anchor.GetValueOrDefault()));
        return Bench.RunUntil(holds, due + Tolerances.Reaction - scene.Now);
    }

    private void ShouldHold(bool holds, Func<Bilingual> seen)
    {
        try
        {
            holds.ShouldBeTrue();
        }
        catch (ShouldAssertException)
        {
            // Shouldly's own words are about C#; a test engineer needs the step, and what was there instead.
            var instead = seen();
            throw run.Failure(
                new Bilingual($"oczekiwano, że {StepText}, lecz {instead.Pl}", $"expected that {StepText}, but {instead.En}"));
        }
    }

    private ShouldAssertException CouldNot(Bilingual reason) =>
        run.Failure(
            new Bilingual($"nie udało się wykonać „{StepText}”: {reason.Pl}", $"could not carry out “{StepText}”: {reason.En}"));

    private void RefuseCheckThatCannotFail(Timing timing, ExpectationKind kind)
    {
        var isMeaningless = timing switch
        {
            Timing.Within or Timing.Before or Timing.After => kind == ExpectationKind.Absence,
            Timing.For or Timing.Until => kind == ExpectationKind.Event,
            Timing.WholeTest => kind == ExpectationKind.State,
            _ => false,
        };
        if (isMeaningless)
        {
            throw new InputException(
                new Bilingual(
                    $"To określenie czasu niczego tu nie sprawdza: „{StepText}”.",
                    $"This wording of time would check nothing here: “{StepText}”."
                ).In(run.Language));
        }
    }
}
