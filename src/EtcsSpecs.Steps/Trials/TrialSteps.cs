using EtcsSpecs.Bench;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Judging;
using EtcsSpecs.Rules;
using EtcsSpecs.Rules.Observed;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs;
using EtcsSpecs.Steps.Etcs.Bindings;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using Shouldly;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Trials;

/// <summary>
/// Takes each step of a scenario that is judged from a recording: it looks for an action, makes a check on the records, or hears
/// a witness. A step that none of these decides is inconclusive.
/// </summary>
internal sealed class TrialSteps(Scene scene, CardRun run, ScenarioLog log, Examiner examiner, TrialTravel travel)
{
    /// <summary>The messages from the train that an RBC answers.</summary>
    private static readonly int[] Requests = [129, 130, 132, 150, 155, 156, 157, 159];

    private readonly Dictionary<int, ActSearch> searches = [];
    private Duration lastAction;
    private Duration? tracksideActed;
    private Speed? aimedAt;
    private bool isHeedless;
    private bool isOutOfStep;

    private Hearing Hearing => scene.Hearing ?? throw new InvalidOperationException();

    private RecordedCourse Course => Hearing.CourseOf(scene.Train.Number);

    private ActSearch Search => searches.GetValueOrDefault(scene.Train.Number) ?? (searches[scene.Train.Number] = new(Course));

    /// <summary>An action may have come while the checks before it were still waiting, but no earlier.</summary>
    private Duration Earliest => Duration.Max(lastAction, scene.Now - Allowance.Lag);

    private string Words => examiner.Step.Words;

    public void Take(StepCall call, Action binding)
    {
        var source = call.Source();
        if (source is StepSource.Start or StepSource.Travel or StepSource.RecordedAct && EntryFor(call) is { Confirmed: false })
        {
            Confirm(call);
        }

        (Hearing.LateAnswer, Hearing.ToggleLimits, Hearing.NextAction) = (LateAnswer, ToggleLimits, NextAction(call));
        try
        {
            Take(call, source, binding);
        }
        finally
        {
            NoteStray();
        }

        if (source is StepSource.Start or StepSource.Travel or StepSource.RecordedAct or StepSource.WitnessedAct)
        {
            (lastAction, isOutOfStep) = (scene.Now, false);
        }

        if (scene.HasTrain)
        {
            Hearing.NextAction = NextAction(call, after: 1);
        }
    }

    private void Take(StepCall call, StepSource source, Action binding)
    {
        switch (source)
        {
            case StepSource.Script:
                isHeedless =
                    call.Method.DeclaringType == typeof(DriverSteps) ? call.Method.Name != nameof(DriverSteps.Obey) : isHeedless;
                binding();
                break;
            case StepSource.Engineering:
                binding();
                Confirm(call);
                break;
            case StepSource.Condition:
                travel.FaultyGroups.UnionWith(call.Method.Name == nameof(FaultSteps.FailCrossing)
                    ? [] : call.Arguments.OfType<string>());
                Confirm(call);
                break;
            case StepSource.Start:
                if (!travel.Start(call, () => WitnessedTime(call)))
                {
                    Confirm(call);
                }

                NoteRecords(scene.Now);
                break;
            case StepSource.Travel:
                aimedAt = call is { Method.Name: nameof(DriverSteps.DriveAt), Arguments: [StatedSpeed speed] }
                    ? scene.Figures.Of(speed)
                    : aimedAt;
                travel.Travel(call, () => WitnessedTime(call));
                NoteRecords(scene.Now);
                break;
            case StepSource.RecordedAct:
                FindAct(call);
                break;
            case StepSource.WitnessedAct:
                HearAct(call);
                break;
            case StepSource.None:
                throw run.Inconclusive(Say(
                    $"tego kroku nie da się ocenić z zapisu: {Words}", $"this step cannot be judged from a recording: {Words}"));
            default:
                Check(call, source, binding);
                break;
        }
    }

    private Duration NextAction(StepCall current, int after = 0)
    {
        var next = !scene.HasTrain ? null : Hearing.Prepared.Calls.SkipWhile(each => each.Line != current.Line).Skip(after)
            .FirstOrDefault(each => each.Source() is StepSource.RecordedAct or StepSource.WitnessedAct
                || each.Method.Name is nameof(TrainSteps.Watch) || each.Source() == StepSource.Start);
        return next?.Source() switch
        {
            StepSource.RecordedAct => Search.Find(next, Earliest)?.First - TestBench.CycleTime,
            StepSource.WitnessedAct when EntryFor(next) is { Confirmed: true, At: { } at } => Hearing.TimeOf(at),
            _ => null,
        } ?? Duration.Infinite;
    }

    private void FindAct(StepCall call)
    {
        if (call.Method.Name == nameof(DriverSteps.ShowLimits) && scene.Train.Dmi.PermittedSpeed is not null)
        {
            return;
        }

        if (Search.Find(call, Earliest) is not { } found)
        {
            HearAct(ActSearch.MayLeaveNoTrace(call) ? call : throw travel.NotFound());
            return;
        }

        Search.Claim(found);
        examiner.Act(() => scene.Bench.RunTo(found.Last), () => call.Method.Name == nameof(DriverSteps.Acknowledge), found.Last);
        if (call.Arguments is [Speed, Place place] && found.Acts is [{ Input: DriverInput.EnterStaffResponsibleData entered }]
            && ((scene.Locate(place) - scene.Train.Front).Abs() - entered.Distance).Abs()
                > Allowance.DistanceResolution + scene.Train.PlaceDoubt)
        {
            throw run.Inconclusive(
                Say($"wprowadzono inną odległość: {entered.Distance}", $"another distance was entered: {entered.Distance}"));
        }

        NoteRecords(found.First);
    }

    private void HearAct(StepCall call)
    {
        if (!scene.HasTrain)
        {
            Confirm(call);
            return;
        }

        var at = WitnessedTime(call) ?? throw run.Inconclusive(Unconfirmed(call));
        if (at < scene.Now - Allowance.Lag)
        {
            throw run.Inconclusive(Say(
                $"według świadka „{Words}” nastąpiło przed końcem poprzedniego kroku",
                $"by the witness, “{Words}” came before the step before it was over"));
        }

        examiner.Act(() => scene.Bench.RunTo(at), at: at);
        tracksideActed = at;
    }

    /// <summary>The later steps are still judged, but cannot fail on a railway that may have been another.</summary>
    private void Confirm(StepCall call)
    {
        if (Hear(call) is not { Confirmed: true })
        {
            LeaveOpen(Unconfirmed(call));
            Hearing.Doubt ??= Unconfirmed(call);
        }
    }

    private void Check(StepCall call, StepSource source, Action binding)
    {
        var (timing, began, isAdded) = (call.Arguments.OfType<Timing>().First(), scene.Now, examiner.Step.IsAdded);
        try
        {
            var isShown = source != StepSource.WitnessedCheck && Shows(binding, source);
            if (isShown)
            {
                NoteRecords(Duration.Min(began, lastAction));
                HoldPlace(call);
            }

            if (!isShown || source == StepSource.JointCheck || EntryFor(call) is { Confirmed: false })
            {
                HearCheck(call, isShown ? new Timing.Now() : timing);
            }
        }
        catch (Exception e) when (isAdded && e is ShouldAssertException or ScenarioStoppedException && scene.Now <= Course.End)
        {
            Hearing.Note(run.Place, Basis.Remark, Bare(e));
            isOutOfStep |= !timing.IsLasting && scene.Now > began + Allowance.Lag + Allowance.Lag;
            RunOn(timing, began);
        }
        catch (ShouldAssertException e) when (DoubtAbout(call, timing) is { } why)
        {
            throw new ScenarioStoppedException(
                Verdict.Inconclusive, log.Heading(log.Section) + Hearing.Despite(Bare(e), why).In(run.Language));
        }
    }

    private static bool Shows(Action binding, StepSource source)
    {
        try
        {
            binding();
            return true;
        }
        catch (ScenarioStoppedException e) when (e.Verdict == Verdict.NotRun && source == StepSource.EitherCheck)
        {
            return false;
        }
    }

    private void HoldPlace(StepCall call)
    {
        var end = call.Method.Name is nameof(TrainSteps.IsShortOf) or nameof(TrainSteps.IsPast)
            ? scene.Train.Front : scene.Train.Rear;
        if (call.Arguments is [_, Landmark landmark] && (scene.Locate(landmark) - end).Abs() < scene.Train.PlaceDoubt)
        {
            throw run.Inconclusive(
                new Bilingual("zapis nie podaje miejsca tak dokładnie", "the recording has no place so exact"));
        }
    }

    /// <summary>A lasting check that has failed must still take the train to where the next step expects it.</summary>
    private void RunOn(Timing timing, Duration began)
    {
        try
        {
            PassTime(timing is Timing.For lasting ? new Timing.For(began + lasting.Time - scene.Now) : timing);
        }
        catch (Exception e) when (e is ShouldAssertException or ScenarioStoppedException && scene.Now <= Course.End)
        {
            isOutOfStep = true;
        }
    }

    private void PassTime(Timing timing, Duration? until = null) => examiner.Check(
        until is not null ? new Timing.Within(TestBench.TimeLimit) : timing.IsLasting ? timing : new Timing.Now(),
        Expectation.State(() => !(scene.Now < until), () => Bilingual.Empty).SeenAt(Source.Train));

    private void HearCheck(StepCall call, Timing timing)
    {
        var waits = timing is Timing.Within or Timing.Before or Timing.After;
        if (examiner.Step.IsAdded)
        {
            Hearing.Note(run.Place, Basis.Remark,
                Say($"zapis tego nie pokazuje: {Words}", $"the recording cannot show that {Words}"));
            isOutOfStep |= waits;
            PassTime(timing);
            return;
        }

        var entry = Hear(call);
        if (entry is { Confirmed: false })
        {
            throw run.Failure(Say($"{entry.By} zaprzecza, że {Words}", $"{entry.By} denies that {Words}"));
        }

        if (entry is null || (waits && entry.At is null))
        {
            LeaveOpen(Unconfirmed(call));
            isOutOfStep |= waits;
        }

        PassTime(timing, waits && entry?.At is { } at ? Duration.Min(Hearing.TimeOf(at), Hearing.NextAction) : null);
    }

    private Bilingual? DoubtAbout(StepCall call, Timing timing)
    {
        NoteStray();
        var top = aimedAt is null ? Speed.Zero
            : Course.From(lastAction).TakeWhile(time => time <= scene.Now).Select(time => Course[time].Input.Odometry.Speed)
                .DefaultIfEmpty().Max();
        return Hearing.Doubt ?? (
            EntryFor(call) is { Confirmed: false } ? null
            : isOutOfStep ? new("nie wiadomo, kiedy skończył się poprzedni krok", "it is not known when the step before ended")
            : scene.Now > Hearing.NextAction ? new("następna czynność przyszła za wcześnie", "the next action came too soon")
            : call.Method.Name == nameof(TrainSteps.Runs) ? new("prędkość wybiera maszynista", "the speed is the driver's choice")
            : isHeedless && timing is Timing.Within or Timing.Before && top + Allowance.TrainSpeed < aimedAt
                ? Say($"pociąg nie osiągnął prędkości {aimedAt}", $"the train did not reach {aimedAt}")
            : (Bilingual?)null);
    }

    private void NoteStray()
    {
        if (scene.HasTrain && scene.Train.Playback is Playback { Start.IsInfinite: false } playback && Hearing.Doubt is null
            && scene.Now < Course.End
            && Search.Stray(playback.Start + TestBench.CycleTime, Duration.Min(scene.Now - Allowance.Lag, Hearing.NextAction))
                is var (time, words))
        {
            var where = Hearing.Whereabouts(scene.Train.Number, time);
            Hearing.Doubt = Say(
                $"zapis ma czynność, której karta tu nie przewiduje: {words} ({where})",
                $"the recording has an action that the card does not ask for here: {words} ({where})");
            LeaveOpen(Hearing.Doubt.Value);
        }
    }

    /// <summary>A call that is being set up is not recorded, so message 155 may always be on its way.</summary>
    private Duration? LateAnswer(bool isOfTrackside)
    {
        bool IsTold(Duration time) => Course[time].Input.Radio.OfType<RadioIndication.Received>().Any(each =>
            !RadioMessage.TryDecode(each.Message, Flow.ToTrain, scene.Line.Version, out var message, out _)
            || !Transmission.IsSignOfLife(message));
        var since = Duration.Max(lastAction - TestBench.CycleTime, scene.Now - Hearing.Patience);
        var isAwaited =
            isOfTrackside || tracksideActed >= since || Course.From(since).TakeWhile(time => time <= scene.Now).Aggregate(
            false, (asked, time) => Course.Has(time, JruMessage.MessageToRbc, Requests.Contains) || (asked && !IsTold(time)));
        var next = Course.First(scene.Now + TestBench.CycleTime, time =>
            (isAwaited && IsTold(time)) || Course.Has(time, JruMessage.MessageToRbc, id => id == 155));
        return next <= Duration.Min(Duration.Max(lastAction, examiner.CheckBegan) + Hearing.Patience, Hearing.NextAction)
            ? next : null;
    }

    private bool ToggleLimits(Duration within)
    {
        if (Search.Toggle(Earliest) is not { } found || found.Last > Duration.Min(scene.Now + within, Hearing.NextAction))
        {
            return false;
        }

        Search.Claim(found);
        scene.Bench.RunTo(found.Last);
        return true;
    }

    private Duration? WitnessedTime(StepCall call) => Hear(call) is { Confirmed: true, At: { } at } ? Hearing.TimeOf(at) : null;

    private Testimony? EntryFor(StepCall call) =>
        Hearing.Prepared.Questions.GetValueOrDefault(call.Line).Entry is { By: not null, Confirmed: not null } entry
            ? entry : null;

    private Testimony? Hear(StepCall call)
    {
        var entry = EntryFor(call);
        if (entry is not null)
        {
            var who = entry.Simulated ? new Bilingual("wpis symulowany", "simulated entry") : new($"{entry.By}", $"{entry.By}");
            var answer = entry.Confirmed == true ? new Bilingual("potwierdzono", "confirmed") : new("zaprzeczono", "denied");
            var when = entry.At is { } at && scene.HasTrain ? $" ({Hearing.Clock(Hearing.TimeOf(at))} UTC)" : "";
            Hearing.Note(run.Place, Basis.Witness,
                Say($"{who}: {answer}, że {Words}{when}", $"{who}: {answer} that {Words}{when}"));
        }

        return entry;
    }

    private Bilingual Unconfirmed(StepCall call) =>
        Hearing.Prepared.Questions.GetValueOrDefault(call.Line).Question?.NeedsTime == true
        ? Say($"żaden imienny świadek nie potwierdza, kiedy {Words}", $"no named witness confirms when {Words}")
        : Say($"żaden imienny świadek nie potwierdza, że {Words}", $"no named witness confirms that {Words}");

    private void LeaveOpen(Bilingual why) =>
        log.Unjudged.Add(new(Verdict.Inconclusive, log.Section, log.Line, log.Heading(log.Section) + why.In(run.Language)));

    private void NoteRecords(Duration since)
    {
        var (from, to) = (Hearing.Whereabouts(scene.Train.Number, since), Hearing.Whereabouts(scene.Train.Number, scene.Now));
        Hearing.Note(run.Place, Basis.Records, from == to
            ? Say($"{Words}: {to}", $"{Words}: {to}") : Say($"{Words}: {from} – {to}", $"{Words}: {from} – {to}"));
    }

    private Bilingual Bare(Exception e) =>
        e.Message.Replace(log.Heading(log.Section), "", StringComparison.Ordinal) is var text ? new(text, text) : default;
}
