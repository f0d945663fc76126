using EtcsSpecs.Bench;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Running;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Bindings;
using EtcsSpecs.Steps.Etcs.Words;

namespace EtcsSpecs.Steps.Trials;

/// <summary>An action as a recording has it: when it began and ended, and the driver's acts that made it up.</summary>
internal sealed record FoundAct(Duration First, Duration Last, IReadOnlyList<DriverAct> Acts);

/// <summary>Finds the driver's actions in a recording, and those of the signaller that end in one certain message.</summary>
internal sealed class ActSearch(RecordedCourse course)
{
    private const DmiButton Identification = DmiButton.DriverId | DmiButton.Level | DmiButton.RbcContact;
    private const DmiButton MissionData = Identification | DmiButton.TrainData | DmiButton.TrainRunningNumber;

    private readonly HashSet<object> claimed = new(ReferenceEqualityComparer.Instance);

    public static bool Knows(StepCall call) =>
        MessageOf(call) is not null || ControlsOf(call) is not null || ActOf(call) is not null;

    /// <summary>Data that are entered again unchanged need not be recorded, and limits may be shown already.</summary>
    public static bool MayLeaveNoTrace(StepCall call) =>
        call.Method.Name is nameof(DriverSteps.Enter) or nameof(DriverSteps.SignOn);

    public FoundAct? Find(StepCall call, Duration from)
    {
        if (ActOf(call) is not { } isMeant)
        {
            var (message, holds) = (MessageOf(call), ControlsOf(call));
            return course.First(from, time => holds is null
                ? course.Has(time, JruMessage.MessageFromRbc, id => id == message)
                : holds(course[time].Input.Train) && !holds(course[time - TestBench.CycleTime].Input.Train)) is { } at
                ? new(at, at, [])
                : null;
        }

        var open = Unclaimed(from).Where(each => each.Act != DriverAct.Revalidation);
        var isDialogue = call.Method.Name is nameof(DriverSteps.SignOn) or nameof(DriverSteps.EnterAllData);
        var acts = (isDialogue ? open.TakeWhile(each => isMeant(each.Act)) : open.Where(each => isMeant(each.Act)).Take(1))
            .ToList();
        return acts is [] ? null : new(acts[0].Time, acts[^1].Time, [.. acts.Select(each => each.Act)]);
    }

    public FoundAct? Toggle(Duration from) =>
        Unclaimed(from).FirstOrDefault(each => each.Act.Window == DmiButton.ToggleLimits) is (var time, { } act)
            ? new(time, time, [act])
            : null;

    public void Claim(FoundAct found) => claimed.UnionWith(found.Acts);

    /// <summary>The first thing in a period that no step asked for, and that may have changed what the on-board did.</summary>
    public (Duration Time, string Words)? Stray(Duration from, Duration to) =>
        course.First(from, time => !course[time].Input.Train.Powered && course[time - TestBench.CycleTime].Input.Train.Powered)
            is { } off && off <= to ? (off, "power off")
        : Unclaimed(from).TakeWhile(each => each.Time <= to).FirstOrDefault(each => each.Act != DriverAct.Revalidation
            && (each.Act.Window & (DmiButton.ToggleLimits | (MissionData & ~DmiButton.Level))) == 0) is (var at, { } act)
            ? (at, act.Words)
        : null;

    private static int? MessageOf(StepCall call) => call.Method.Name switch
    {
        nameof(SignallerSteps.OrderEmergencyStop) => 16,
        _ => null,
    };

    private static Func<TrainInputs, bool>? ControlsOf(StepCall call) => (call.Method.Name, call.Arguments) switch
    {
        (nameof(DriverSteps.OpenDesk) or nameof(DriverSteps.OpenOtherDesk), _) => now => now.Powered && now.ActiveCab != Cab.None,
        (nameof(DriverSteps.CloseDesk), _) => now => now.ActiveCab == Cab.None,
        (_, [VehicleSignal.Sleeping]) => now => now.Sleeping,
        (_, [VehicleSignal.NoSleeping]) => now => !now.Sleeping,
        (_, [VehicleSignal.NonLeading]) => now => now.NonLeading,
        (_, [VehicleSignal.NoNonLeading]) => now => !now.NonLeading,
        (_, [CabAction.Forward]) => now => now.DirectionController == DirectionController.Forward,
        (_, [CabAction.Neutral]) => now => now.DirectionController == DirectionController.Neutral,
        (_, [CabAction.Backward]) => now => now.DirectionController == DirectionController.Backward,
        _ => null,
    };

    private static Func<DriverAct, bool>? ActOf(StepCall call) => (call.Method.Name, call.Arguments) switch
    {
        _ when call.Method.DeclaringType != typeof(DriverSteps) => null,
        (nameof(DriverSteps.Enter), [DataWindow data]) => act => act.Window == data.Window,
        (nameof(DriverSteps.SelectLevel), [LevelId level]) => act => IsEntry(act, DmiButton.Level, level),
        (nameof(DriverSteps.SignOn), [LevelId level]) => act => IsEntry(act, Identification, level),
        (nameof(DriverSteps.EnterAllData), [LevelId level]) => act => IsEntry(act, MissionData, level),
        (nameof(DriverSteps.Press), [DmiButton button]) => act => act.Window == button,
        (nameof(DriverSteps.ShowLimits), _) => act => act.Window == DmiButton.ToggleLimits,
        (nameof(DriverSteps.Acknowledge), [AcknowledgementRequest asked]) => act => act.Request is { } given
            && (given.Kind, given.Mode, given.Level?.Level) == (asked.Kind, asked.Mode, asked.Level?.Level),
        (_, [Speed speed, var reach]) => act => act.Input is DriverInput.EnterStaffResponsibleData entered
            && Math.Abs((entered.Speed - speed).Kmh) < 1 && (reach is not Distance distance || entered.Distance == distance),
        _ => null,
    };

    private static bool IsEntry(DriverAct act, DmiButton windows, LevelId level) =>
        (act.Window & windows) != 0 && (act.Input is not DriverInput.SelectLevel chosen || chosen.Level.Level == level.Level);

    private IEnumerable<(Duration Time, DriverAct Act)> Unclaimed(Duration from) =>
        course.From(from).SelectMany(time => course[time].Acts.Where(act => !claimed.Contains(act)).Select(act => (time, act)));
}
