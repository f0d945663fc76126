using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Bench.Drivers;

/// <summary>The state in which a scenario wants its train.</summary>
internal sealed record StartingState(
    Distance Front, Direction Direction, Speed Speed, LevelId Level, Mode Mode, string? Track = null);

/// <summary>
/// Brings a train into a starting state the only way that there is: by powering it up further back, starting a mission and
/// driving, with the signaller setting the routes on the way.
/// </summary>
internal sealed class LeadIn(TestBench bench, StartingState goal)
{
    private static readonly Speed Approach = Speed.FromKmh(100);

    /// <summary>A mission begins in SR or OS, so the train cannot speed up freely over about this distance.</summary>
    private static readonly Distance SlowStart = Distance.FromMetres(250);
    private static readonly Duration Patience = Duration.FromSeconds(30);

    /// <summary>The speed of the mode area in which the scenario begins, if it gives one.</summary>
    private readonly Speed? areaSpeed =
        bench.Line.ModeAreas.FirstOrDefault(area => area.Mode == goal.Mode && area.Stretch.Contains(goal.Front))?.Speed;

    /// <summary>Under an RBC, mode SR with a known position is reached by Override.</summary>
    public bool NeedsOverride => goal.Mode == Mode.SR && IsRadioLevel;

    private bool IsRadioLevel => goal.Level.Level is Level.Two or Level.Three;

    /// <summary>Without an MA the place of a group does not matter, so these modes can begin anywhere.</summary>
    private bool NeedsNoGroups => goal.Mode == Mode.SB || (goal.Mode == Mode.SR && !IsRadioLevel);

    private string Track => goal.Track ?? bench.Line.Tracks[0].Id;

    /// <summary>Where the train must be powered up.</summary>
    public (Distance Front, string Track) StartFor(TrainType type)
    {
        if (
            goal.Mode
            is not (Mode.SB or Mode.SR or Mode.FS or Mode.OS or Mode.LS or Mode.UN or Mode.SN or Mode.NL or Mode.SL or Mode.SH))
        {
            throw new InputException($"A scenario cannot begin in mode {goal.Mode}; begin in another and drive into it.");
        }

        var latest = goal.Direction.Advance(goal.Front, -RunUp(type));
        if (NeedsNoGroups)
        {
            return (latest, bench.Railway.WayThrough(Track, goal.Front).TrackAt(latest));
        }

        latest = goal.Speed > Speed.FromKmh(40) ? goal.Direction.Advance(latest, -SlowStart) : latest;
        var onTrack = bench.Line.Tracks.Count > 1 ? $" of track {Track}, and from which routes lead there" : "";
        var chosen = bench.Line.Starts
            .Select(start => WithRoomFor(type, start))
            .Where(start =>
                start.Direction == goal.Direction
                && start.Levels.Contains(goal.Level.Level)
                && !goal.Direction.IsAhead(start.At, latest))
            .Where(start => GetsAuthorityInTime(start) && NewItinerary().From(start.Track, start.At) is not null)
            .MinBy(start => goal.Direction.Between(start.At, latest))
            ?? throw new InputException(
                FormattableString.Invariant(
                    $"Line \"{bench.Line.Name}\" has no mission start in {goal.Level} at or in rear of km {latest.Kilometres:0.000}, which the train needs to be at {goal.Speed} by km {goal.Front.Kilometres:0.000}{onTrack}."
                ));
        return (chosen.At, chosen.Track);
    }

    public void Drive(Train train)
    {
        train.Desk.AcknowledgesEverything = true;
        bench.Signaller.SetRoutes(train, NewItinerary());
        train.Desk.Open(Cab.A);
        EnterMode(train);
        if (NeedsOverride)
        {
            DriveTo(train, goal.Direction.Advance(goal.Front, -RunUp(train.Type)), Speed.Zero);
            train.Desk.Press(DmiButton.Override);
            bench.RunUntil(() => train.Recorder.Mode == Mode.SR, Patience);
        }

        DriveTo(train, goal.Front, goal.Speed);
        bench.RunUntil(
            () => train.Dmi.Request is null && train.Recorder.Mode == goal.Mode && train.Recorder.Level == goal.Level.Level,
            goal.Speed == Speed.Zero ? Patience : Duration.Zero);
        train.Desk.AcknowledgesEverything = false;
    }

    /// <summary>A train too long for a start near the end of the line stands further on, unless it would miss a group.</summary>
    private MissionStart WithRoomFor(TrainType type, MissionStart start)
    {
        var first = start.Direction.Advance(bench.Line.Extent.Start(start.Direction), type.Data.Length + Distance.FromMetres(1));
        var skipped = new Stretch(start.At, first);
        return start.Direction.IsAhead(first, start.Direction.Advance(start.At, Distance.FromMetres(1)))
            && !bench.Line.Groups.Any(group => skipped.Contains(group.At))
            && !bench.Line.Signals.Any(signal => skipped.Contains(signal.At))
                ? start with { At = first }
                : start;
    }

    /// <summary>The first MA of a mission comes at a signal, so the train must pass one on its way.</summary>
    private bool GetsAuthorityInTime(MissionStart start) =>
        goal.Mode is not (Mode.FS or Mode.OS or Mode.LS or Mode.SR)
        || (bench.Railway.WayThrough(start.Track, start.At).Line.NextMainSignal(start.At, goal.Direction) is { } signal
            && goal.Direction.IsAhead(goal.Front, signal.Joint));

    private Itinerary NewItinerary() => new(bench.Railway, Track, goal.Front, goal.Direction);

    private Distance RunUp(TrainType type)
    {
        var speed = goal.Speed.MetresPerSecond;
        return speed == 0
            ? Distance.Zero
            : Distance.FromMetres((speed * speed / (1.7 * type.Traction.MetresPerSecondSquared)) + (speed * 6));
    }

    private void EnterMode(Train train)
    {
        var desk = train.Desk;
        switch (goal.Mode)
        {
            case Mode.SB:
                desk.AnswerPromptsUntil(DmiButton.Start, goal.Level);
                return;
            case Mode.NL:
                desk.Set(train.Controls with { NonLeading = true });
                desk.AnswerPromptsUntil(DmiButton.NonLeading, goal.Level);
                desk.Press(DmiButton.NonLeading);
                break;
            case Mode.SL:
                // A sleeping unit keeps the level that it was last given.
                desk.AnswerPromptsUntil(DmiButton.TrainData, goal.Level);
                desk.Close();
                desk.Set(train.Controls with { Sleeping = true });
                break;
            case Mode.SH:
                desk.AnswerPromptsUntil(DmiButton.Shunting, goal.Level);
                desk.Press(DmiButton.Shunting);
                break;
            default:
                desk.AnswerPromptsUntil(DmiButton.Start, goal.Level);
                desk.Press(DmiButton.Start);
                bench.Signaller.HelpToStart(train);
                break;
        }

        if (!bench.RunUntil(() => train.Recorder.Mode != Mode.SB, Patience))
        {
            throw new NotReachedException(
                new Bilingual("urządzenia pokładowe pozostały w trybie SB", "the on-board stayed in mode SB"));
        }
    }

    private void DriveTo(Train train, Distance place, Speed speed)
    {
        if (speed == Speed.Zero && (train.Front - place).Abs() < Distance.FromMetres(1))
        {
            return;
        }

        train.Driver.StopAt = speed == Speed.Zero ? place : null;
        var cruise = speed == Speed.Zero ? Approach : speed;
        train.Journey.Await(
            () =>
            {
                train.Driver.DriveAt(Speed.Min(cruise, RuleBookSpeed(train)));
                return speed == Speed.Zero
                    ? train.IsAtStandstill && (train.Front - place).Abs() < Distance.FromMetres(2)
                    : train.Journey.HasReached(place);
            },
            () =>
                new Bilingual(
                    "pociąg nie dojechał do miejsca rozpoczęcia próby",
                    "the train did not get to where the test begins"));
        train.Driver.StopAt = null;
        train.Driver.DriveAt(speed);
    }

    /// <summary>The speed of a mode whose limit the DMI does not show, as the driver knows it from the rules.</summary>
    private Speed RuleBookSpeed(Train train)
    {
        var values = bench.Line.NationalValues;
        if (train.Dmi.Symbols.HasFlag(DmiSymbols.OverrideActive))
        {
            return values.SpeedOf(Var.V_NVSUPOVTRP);
        }

        var mode = train.Recorder.Mode;
        return mode switch
        {
            // The first MA from an RBC begins in OS, so the driver keeps to that speed while waiting for it.
            Mode.SR when IsRadioLevel && train.Recorder.States.All(state => state.Mode != Mode.FS) => Speed.Min(
                values.SpeedOf(Var.V_NVSTFF),
                train.Line.NextMainSignal(train.Front, goal.Direction)?.OnSightSpeed ?? values.SpeedOf(Var.V_NVONSIGHT)),
            Mode.SR when goal.Mode == Mode.OS => Speed.Min(
                values.SpeedOf(Var.V_NVSTFF),
                areaSpeed ?? values.SpeedOf(Var.V_NVONSIGHT)),
            Mode.SR => values.SpeedOf(Var.V_NVSTFF),
            Mode.OS => areaSpeed ?? values.SpeedOf(Var.V_NVONSIGHT),
            Mode.LS => areaSpeed ?? values.SpeedOf(Var.V_NVLIMSUPERV),
            Mode.SH => values.SpeedOf(Var.V_NVSHUNT),
            _ => train.Type.Data.MaxSpeed,
        };
    }
}
