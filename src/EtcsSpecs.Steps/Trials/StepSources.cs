using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Writing;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Bindings;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Steps.Hosting.Engine;
using EtcsSpecs.Steps.Sites;

namespace EtcsSpecs.Steps.Trials;

/// <summary>What decides a step when its run was recorded, and not simulated.</summary>
internal enum StepSource
{
    /// <summary>Nothing can.</summary>
    None,

    /// <summary>It says nothing of the run: a marker, the line's name, or how the driver means to drive.</summary>
    Script,

    /// <summary>A change to the line or the vehicle, which is made in their data, and which a witness confirms.</summary>
    Engineering,

    /// <summary>A lasting state of the trackside, such as a silent balise, which a witness confirms.</summary>
    Condition,
    Start,

    /// <summary>The train gets to a place or a speed.</summary>
    Travel,
    RecordedAct,
    WitnessedAct,
    RecordedCheck,
    WitnessedCheck,

    /// <summary>A check that the recording decides where it shows enough, and else a witness.</summary>
    EitherCheck,

    /// <summary>A check that the recording can refute, and only a witness confirm.</summary>
    JointCheck,
}

/// <summary>Sorts the steps by their source. Only what is listed here is ever decided from a recording.</summary>
internal static class StepSources
{
    public static StepSource Source(this StepCall call) => (call.Method.DeclaringType?.Name, call.Method.Name) switch
    {
        _ when call.Method.DeclaringType == typeof(Markers) => StepSource.Script,
        _ when call.Method.DeclaringType?.Namespace != typeof(LineSteps).Namespace => StepSource.None,
        _ when call.Method.IsCheck() => OfCheck(call),
        (_, nameof(LaboratorySteps.RelyOn) or nameof(CabSteps.PressDisabled)) => StepSource.None,
        (_, nameof(LineSteps.UseLine) or nameof(StationSteps.StartOn) or nameof(StationSteps.Allow))
            or (nameof(TrainSteps), nameof(TrainSteps.UseType) or nameof(TrainSteps.FaceDown) or nameof(TrainSteps.FaceUp)
                or nameof(TrainSteps.Watch) or nameof(TrainSteps.Wait))
            or (nameof(DriverSteps), nameof(DriverSteps.IgnoreLimits) or nameof(DriverSteps.IgnoreSignals)
                or nameof(DriverSteps.Obey)) => StepSource.Script,
        (nameof(LineSteps), _)
            or (nameof(TrainSteps), nameof(TrainSteps.FitShp) or nameof(TrainSteps.RemoveShp) or nameof(TrainSteps.FitRadios))
            or (nameof(LaboratorySteps), nameof(LaboratorySteps.GiveTrait) or nameof(LaboratorySteps.Lay)
                or nameof(LaboratorySteps.SetAccuracy) or nameof(LaboratorySteps.SetLineSpeed)
                or nameof(LaboratorySteps.SetCategorySpeeds) or nameof(LaboratorySteps.SetGradient)) => StepSource.Engineering,
        (nameof(FaultSteps), nameof(FaultSteps.FailBalise) or nameof(FaultSteps.RemoveGroup) or nameof(FaultSteps.FailCrossing)
            or nameof(FaultSteps.LoseAcknowledgement)) => StepSource.Condition,
        (nameof(TrainSteps), nameof(TrainSteps.Begin) or nameof(TrainSteps.PlaceUnpowered)) => StepSource.Start,
        (nameof(TrainSteps), _)
            or (nameof(DriverSteps), nameof(DriverSteps.DriveAt) or nameof(DriverSteps.ReachSpeed) or nameof(DriverSteps.Stop)
                or nameof(DriverSteps.StopAt)) => StepSource.Travel,
        _ => ActSearch.Knows(call) ? StepSource.RecordedAct : StepSource.WitnessedAct,
    };

    /// <summary>What a witness is asked about a scenario. Added checks decide nothing, so nobody is asked about them.</summary>
    public static List<Question> Questions(PlannedScenario scenario, IEnumerable<StepCall> calls, Placement? placement)
    {
        var (questions, hasTrain) = (new List<Question>(), false);
        foreach (var call in calls)
        {
            var (step, source) = (scenario.Steps.First(each => each.Line == call.Line), call.Source());
            var isFallback = source is StepSource.Start or StepSource.EitherCheck
                || call.Method.Name is nameof(DriverSteps.ReachSpeed) or nameof(DriverSteps.Stop)
                || (source == StepSource.RecordedAct && ActSearch.MayLeaveNoTrace(call));
            var isAsked = isFallback || source is StepSource.Engineering or StepSource.Condition or StepSource.WitnessedAct
                or StepSource.WitnessedCheck or StepSource.JointCheck;
            var needsTime = source is StepSource.WitnessedAct or StepSource.RecordedAct
                ? hasTrain
                : source is StepSource.Start or StepSource.Travel
                    || call.Arguments is [Timing.Within or Timing.Before or Timing.After, ..];
            if (isAsked && !step.Notes.IsAdded)
            {
                var words = placement is null ? step.Notes.Words : Files.StepLine.Of(placement.TextOf(step)).Words;
                questions.Add(new(step.Section, call.Line, words, needsTime, isFallback));
            }

            hasTrain |= source == StepSource.Start;
        }

        return questions;
    }

    /// <summary>The questions about the steps that the bench has taken, with its own answers.</summary>
    public static List<Question> AnsweredByBench(PlannedScenario scenario, ScenarioLog log) =>
    [
        .. from question in Questions(scenario, log.Taken.Select(each => each.Call), log.Placement)
           let verdict = log.Problems.Where(each => each.Line == question.Line && each.Rule is null)
               .Select(each => each.Verdict).DefaultIfEmpty().Max()
           where verdict == Evidence.Verdict.Passed || (verdict == Evidence.Verdict.Failed && !question.IsFallback)
           let ended = log.Taken.Find(each => each.Call.Line == question.Line).Ended
           select question with { BenchAnswer = (verdict == Evidence.Verdict.Passed, ended) },
    ];

    private static StepSource OfCheck(StepCall call) => (call.Method.DeclaringType?.Name, call.Method.Name) switch
    {
        (nameof(JruSteps), nameof(JruSteps.Supervises) or nameof(JruSteps.SupervisesTarget))
            or (nameof(RadioSteps), nameof(RadioSteps.HasSession) or nameof(RadioSteps.HasNoSession)) => StepSource.EitherCheck,

        // No record says whether a text or the release of a brake awaits acknowledgement, or what speed the DMI shows.
        (nameof(DmiSteps), nameof(DmiSteps.AsksNothing)) => StepSource.JointCheck,
        (nameof(DmiSteps), _) when call.Arguments is
            [_, SpeedKind.Train or AcknowledgementRequest { Kind: AcknowledgementKind.Text or AcknowledgementKind.BrakeRelease },
            ..] => StepSource.WitnessedCheck,
        (nameof(JruSteps) or nameof(TrainSteps), _)
            or (nameof(RadioSteps), nameof(RadioSteps.TrainSends) or nameof(RadioSteps.TrainDoesNotSend)
                or nameof(RadioSteps.RbcSends) or nameof(RadioSteps.RbcDoesNotSend))
            or (nameof(DmiSteps), nameof(DmiSteps.Shows) or nameof(DmiSteps.ShowsMode) or nameof(DmiSteps.Announces)
                or nameof(DmiSteps.AnnouncesNothing) or nameof(DmiSteps.Asks) or nameof(DmiSteps.NeverAsks)
                or nameof(DmiSteps.ShowsSymbol) or nameof(DmiSteps.ShowsNoSymbol) or nameof(DmiSteps.ShowsSpeed)
                or nameof(DmiSteps.ShowsNoSpeed) or nameof(DmiSteps.ShowsTarget) or nameof(DmiSteps.ShowsNoTarget)
                or nameof(DmiSteps.ShowsStatus) or nameof(DmiSteps.ShowsMonitoring) or nameof(DmiSteps.ShowsText)
                or nameof(DmiSteps.ShowsNoText) or nameof(DmiSteps.ShowsFaultText) or nameof(DmiSteps.ShowsNoFaultText)
                or nameof(DmiSteps.ShowsSystemText) or nameof(DmiSteps.ShowsNoSystemText) or nameof(DmiSteps.Plays)
                or nameof(DmiSteps.PlaysNothing)) => StepSource.RecordedCheck,
        _ => StepSource.WitnessedCheck,
    };
}
