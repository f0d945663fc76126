using EtcsSpecs.Bench;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Rules;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Signalling;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>
/// Runs the actions and the checks of a scenario in turn, and words what goes wrong. A check counts only what has happened
/// since the last run of actions began.
/// </summary>
internal sealed class Examiner(Scene scene, CardRun run, ScenarioContext scenario)
{
    private readonly ReactionTime reaction = new(scene);
    private Duration testBegan;
    private Duration actionsBegan;
    private Duration lastWaitBegan;
    private bool hasCheckedSinceAction;
    private bool hasMetMarker;
    private int steps;
    private int lastMovedOn;

    /// <summary>When the latest check began.</summary>
    public Duration CheckBegan { get; private set; }

    public StepLine Step => StepLine.Of(scenario.StepContext.StepInfo.Text);

    /// <summary>Does something to which the on-board or the trackside may react.</summary>
    /// <param name="action">What is done.</param>
    /// <param name="isHurried">Whether the on-board is counting the time until it is done.</param>
    /// <param name="at">When a recording has it, which may be just past.</param>
    public void Act(Action action, Func<bool>? isHurried = null, Duration? at = null)
    {
        scene.FinishChecks(isHurried);
        lastMovedOn = ++steps;
        Travel(action, at);
    }

    /// <summary>Lets the train run on to something to which the on-board or the trackside may react.</summary>
    public void Travel(Action action, Duration? at = null)
    {
        Proceed(action);
        actionsBegan = Duration.Min(actionsBegan, at - TestBench.CycleTime ?? actionsBegan);
        reaction.NoteAction(at ?? scene.Now);
    }

    /// <summary>Lets the run go on to a place or a time, at which the next check is made without delay.</summary>
    public void Proceed(Action action)
    {
        BeginStep();
        if (hasCheckedSinceAction)
        {
            (actionsBegan, hasCheckedSinceAction) = (scene.Now, false);
        }

        var began = scene.Now;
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
            throw CouldNot(new Bilingual($"urządzenia srk odmówiły ({refusal.Reason.Pl})", $"it was refused: {refusal.Message}"));
        }

        if (scene.Now > began)
        {
            reaction.Allow(scene.Now);
        }
    }

    /// <summary>The last action may have ended as late as this, and its reaction so much later.</summary>
    public void AllowFor(Duration latest) => reaction.Allow(latest);

    /// <summary>Ends the lead-in, or the preconditions: no check counts what happened on the way.</summary>
    public void BeginTest() => (testBegan, actionsBegan, hasCheckedSinceAction) = (scene.Now, scene.Now, false);

    public void Check(Timing timing, Expectation expectation)
    {
        RefuseCheckThatCannotFail(timing, expectation.Kind);
        if (expectation.UnjudgedBecause is { } reason)
        {
            // The steps after a wait count on its end, which cannot be told.
            run.LeaveUnjudged(timing is Timing.Within or Timing.Before or Timing.After ? throw run.NotRun(reason) : reason);
        }

        BeginStep();
        (hasCheckedSinceAction, CheckBegan) = (true, scene.Now);
        lastMovedOn = expectation.Kind == ExpectationKind.Event ? ++steps : lastMovedOn;

        // A message that was expected is left out of an absence only if the steps have since spent time looking for another.
        var (began, meansNoMore) = (scene.Now, timing.IsLasting || lastWaitBegan >= expectation.LastExpected);
        var since = timing is Timing.WholeTest ? testBegan
            : meansNoMore ? Duration.Max(actionsBegan, expectation.LastExpected)
            : actionsBegan;
        var waits = new Waits(scene, reaction, expectation, since)
        {
            AwaitsTrackside = scene.Hearing is not null && !Step.IsAdded,
            OffCourse = why => scene.Hearing is null ? why : throw run.Inconclusive(Expected(Step, why)),
        };
        if (waits.Judge(timing) is { } instead)
        {
            throw Missed(Expected(Step, instead));
        }

        if (timing is not Timing.Within && expectation.Source == Source.Onboard && waits.IsUnproven())
        {
            var holds = expectation.StillHolds ?? expectation.HoldsAfter;
            LookAgain(expectation, since, reaction.EndOfThisCause(), () => holds(since), HeldUp.All);
        }

        if (timing is Timing.Now && expectation.IsOfRadio && waits.HeldAtOnce && reaction.Exchange() is { } exchange)
        {
            LookAfter(exchange, expectation, since);
        }

        scene.NoteMoment();
        if (expectation is { FoundAt: { } foundAt, IsCause: true })
        {
            reaction.NoteCause(foundAt());
        }
        else if (expectation.FoundAt is { } sentAt)
        {
            reaction.Allow(sentAt());
        }

        if (timing is not (Timing.Now or Timing.WholeTest))
        {
            reaction.Allow(scene.Now);
            lastWaitBegan = scene.Now > began + Allowance.Reaction ? began : lastWaitBegan;
        }
    }

    private static Bilingual Expected(StepLine step, Bilingual instead)
    {
        var mark = step.IsAdded ? new Bilingual(" (sprawdzenie dodane, spoza karty)", " (an added check)") : new("", "");
        return new(
            $"oczekiwano, że {step.Words}, lecz {instead.Pl}{mark.Pl}", $"expected that {step.Words}, but {instead.En}{mark.En}");
    }

    /// <summary>
    /// An absence or a state of the radio that was there at once must outlast the exchange of messages that is under way. A state
    /// need not where the card goes on to expect more of that exchange, or to act. A balise group begins something new.
    /// </summary>
    private void LookAfter(ReactionTime exchange, Expectation expectation, Duration since)
    {
        var (train, check, held, isState) = (scene.Train, ++steps, true, expectation.Kind == ExpectationKind.State);
        bool IsOver()
        {
            var isOvertaken = train.History.Latest is { IsInsideGroup: true } or { Events.Groups.Count: > 0 }
                || (isState && lastMovedOn > check);
            held = isOvertaken ? held || isState : expectation.HoldsAfter(since);
            return isOvertaken || !exchange.IsUnderWay;
        }

        LookAgain(expectation, since, IsOver, () => held, isState ? HeldUp.None : HeldUp.Unhurried);
    }

    private void LookAgain(Expectation expectation, Duration since, Func<bool> isDue, Func<bool> stillHolds, HeldUp heldUp)
    {
        var (step, place, verdict) = (Step, run.Place, run.IsSettingUp ? Verdict.Inconclusive : Verdict.Failed);
        scene.SecondLooks.Add(isDue, heldUp, () =>
        {
            if (!stillHolds())
            {
                var instead = expectation.Seen(since);
                var what = Expected(step, Seen.Say(
                    $"po czasie na reakcję, w {scene.Now.Seconds:0.0} s, {instead}",
                    $"once the reaction time was over, at {scene.Now.Seconds:0.0} s, {instead}"));
                if (scene.Hearing is { } hearing)
                {
                    hearing.Miss(place, step.IsAdded, what);
                    return;
                }

                run.Flag(scene.Excuse is null ? verdict : Verdict.NotRun, place, Excused(what));
            }
        });
    }

    private Bilingual Excused(Bilingual what) =>
        scene.Excuse is { } excuse ? new($"{excuse.Pl}: {what.Pl}", $"{excuse.En}: {what.En}") : what;

    private void BeginStep()
    {
        scene.NoteStep();
        if (!hasMetMarker && run.Marker is not null)
        {
            hasMetMarker = true;
            BeginTest();
        }
    }

    private Exception CouldNot(Bilingual reason) =>
        Missed(
            new Bilingual(
                $"nie udało się wykonać „{Step.Words}”: {reason.Pl}", $"could not carry out “{Step.Words}”: {reason.En}"));

    /// <summary>A scenario that does not reach its starting state has tested nothing.</summary>
    private Exception Missed(Bilingual what) =>
        scene.Excuse is not null ? run.NotRun(Excused(what))
        : run.IsSettingUp ? run.Inconclusive(
            new Bilingual($"nie osiągnięto stanu początkowego: {what.Pl}", $"the starting state was not reached: {what.En}"))
        : run.Failure(what);

    private void RefuseCheckThatCannotFail(Timing timing, ExpectationKind kind)
    {
        var isMeaningless = timing switch
        {
            Timing.Within or Timing.Before or Timing.After => kind == ExpectationKind.Absence,
            { IsLasting: true } => kind == ExpectationKind.Event,
            Timing.WholeTest => kind == ExpectationKind.State,
            _ => false,
        };
        if (isMeaningless)
        {
            throw new InputException(
                new Bilingual(
                    $"To określenie czasu niczego tu nie sprawdza: „{Step.Words}”.",
                    $"This wording of time would check nothing here: “{Step.Words}”."
                ).In(run.Language));
        }
    }
}
