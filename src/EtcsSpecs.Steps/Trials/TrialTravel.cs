using EtcsSpecs.Bench;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Recordings.Running;
using EtcsSpecs.Rules;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs;
using EtcsSpecs.Steps.Etcs.Bindings;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Trials;

/// <summary>Finds the starting state of a card in a recording, and the steps in which the train gets somewhere.</summary>
internal sealed class TrialTravel(Scene scene, CardRun run, Examiner examiner)
{
    /// <summary>The general message comes this often, so a stop is known only so exactly.</summary>
    private static readonly Duration RecordPeriod = Duration.FromSeconds(5);

    /// <summary>How closely a driver keeps to a speed that tests no limit.</summary>
    private static readonly Speed Steady = Speed.FromKmh(5);

    /// <summary>The groups that a witness has confirmed to be missing or faulty.</summary>
    public HashSet<string> FaultyGroups { get; } = [];

    private Hearing Hearing => scene.Hearing ?? throw new InvalidOperationException();

    private Playback Playback => (Playback)(scene.Train.Playback ?? throw new InvalidOperationException());

    private RecordedCourse Course => Playback.Course;

    /// <summary>Puts a train on the line and plays it to its starting state. False if no balise says where that was.</summary>
    public bool Start(StepCall call, Func<Duration?> witnessed)
    {
        var (number, place) = (call.Arguments.OfType<int>().First(), call.Arguments.OfType<Place>().First());
        var course = Hearing.CourseOf(number);
        var places = new RecordedPlaces(course, scene.Bench.Railway);
        var search = new PlaceSearch(course, places, scene.Line, scene.Direction);
        var opens = Hearing.Trial.Window.From is { } bound ? Hearing.TimeOf(bound) : Duration.Zero;
        var (from, stated) =
            (Duration.Max(opens, scene.Now), call.Arguments.OfType<Etcs.Words.Movement>().FirstOrDefault()?.Speed);
        var start = call.Arguments is not [.., LevelId level, Mode mode] ? search.Unpowered(from, place)
            : stated == new StatedSpeed(Speed.Zero) ? search.Standing(from, place, level.Level, mode)
                ?? (witnessed() is { } at && at >= from && search.MayStand(at, place, level.Level, mode) ? at : null)
            : search.Running(from, place, level.Level, mode);
        if (!places.IsKnown)
        {
            places.Assume(start ?? from, place.On(scene.Line, scene.Direction), scene.Direction, scene.TrackOf(place));
        }

        var name = Hearing.Trial.Vehicles.First(each => each.Train == number).Onboard ?? "JRU";
        scene.Play(
            number,
            scene.TrainType with { OdometryError = 0 },
            new Playback(course, places, scene.Line, name, run.Inconclusive) { Start = start ?? Duration.Infinite });

        // What went wrong before the window belongs to another trial.
        scene.Bench.RunTo(Duration.Min(opens + Allowance.Lag, start ?? course.End));
        scene.Train.Rules.All.Where(rule => rule.Breach is null ? opens > Duration.Zero : rule.Breach.Time < opens)
            .ToList().ForEach(rule => rule.Forget());
        examiner.Proceed(() => scene.Bench.RunTo(start ?? throw NotFound()));
        examiner.BeginTest();
        scene.EndLeadIn();
        (Hearing.Began, Hearing.Line) = (Hearing.Began ?? scene.Now, scene.Line.Name);
        HoldTrainData();
        if (stated is not null)
        {
            HoldSpeed(stated);
        }

        return places.IsKnown;
    }

    public void Travel(StepCall call, Func<Duration?> witnessed)
    {
        Duration? Heard(Speed speed) =>
            witnessed() is { } at && at >= scene.Now - Allowance.Lag && Course.MayRunAt(at, speed) ? at : null;
        var (train, now) = (scene.Train, scene.Now);
        switch (call.Method.Name, call.Arguments)
        {
            case (nameof(DriverSteps.DriveAt), [StatedSpeed speed]):
                // When to move off is the driver's choice, and what follows counts from it.
                var moves = scene.Figures.Of(speed) == Speed.Zero ? now : Course.First(now, time => !Course.Stands(time));
                examiner.Proceed(() => scene.Bench.RunTo(
                    moves > Hearing.NextAction ? now : moves - TestBench.CycleTime ?? throw NotFound()));
                break;
            case (nameof(DriverSteps.ReachSpeed), [StatedSpeed speed]) when scene.Figures.Of(speed) > Speed.Zero:
                Arrive(Reaches(speed, Latest(call)) ?? Heard(scene.Figures.Of(speed)));

                // The speed is known only at the records, so it may truly have been reached as late as the next.
                examiner.AllowFor(
                    Course.First(scene.Now + TestBench.CycleTime, time => Course[time].Records.Count > 0) ?? scene.Now);
                break;
            case (nameof(DriverSteps.StopAt), [Place place]):
                var spot = place.Landmark.Kind == LandmarkKind.LastAuthority ? null : place;
                _ = scene.Locate(place);
                Arrive(Halt(spot is null
                    ? null
                    : new PlaceSearch(Course, Playback.Places, scene.Line, train.Direction).Stand(now, spot, _ => true)));
                break;
            case (nameof(TrainSteps.Pass), [Landmark { Kind: LandmarkKind.BaliseGroup } group]):
                Arrive(Reads(scene.Line.Group(group.Id)));
                break;
            case (nameof(TrainSteps.Pass), [Landmark landmark]):
                Arrive(Passes(scene.Locate(landmark), Distance.Zero));
                break;
            case (nameof(TrainSteps.PassWithRear), [Landmark landmark]):
                Arrive(Passes(scene.Locate(landmark), train.Type.Data.Length));
                break;
            case (nameof(TrainSteps.RunTo), [Place place]):
                examiner.Proceed(() => scene.Bench.RunTo(Passes(scene.Locate(place), Distance.Zero) ?? throw NotFound()));
                break;
            case (nameof(DriverSteps.ReachSpeed) or nameof(DriverSteps.Stop) or nameof(TrainSteps.ComeToStand), _):
                var stops = Course.First(now, Course.Stands);
                Arrive(Halt(stops <= Latest(call) ? stops : null) ?? Heard(Speed.Zero));
                break;
            default:
                throw NotFound();
        }
    }

    /// <summary>The standing rules still judge all that was searched.</summary>
    public Exception NotFound()
    {
        var (since, end, step) = (Hearing.Clock(scene.Now), Hearing.Clock(Course.End), examiner.Step.Words);
        var stop = run.Inconclusive(Say(
            $"od {since} UTC zapis nie pokazuje, że {step}; w {end} {Course.Ending}",
            $"from {since} UTC the recording does not show that {step}; at {end} {Course.Ending}"));
        scene.Bench.RunTo(Course.End);
        return stop;
    }

    private void Arrive(Duration? time) => examiner.Travel(() => scene.Bench.RunTo(time ?? throw NotFound()), time);

    /// <summary>The checks take the train from its own data, and never from what the on-board says that it was told.</summary>
    private void HoldTrainData()
    {
        var entered = Course.Run.Records.Where(each => each.Record.Message == Ports.JruMessage.TrainData).ToList();
        var type = scene.Train.Type;
        if ((entered.FindLast(each => each.Time <= scene.Now) ?? entered.FirstOrDefault()) is not { } used)
        {
            return;
        }

        var data = RecordedTrainData.Of(used.Record);
        if ((data.Length - type.Data.Length).Abs().Metres >= 1 || Math.Abs((data.MaxSpeed - type.Data.MaxSpeed).Kmh) >= 1
            || (type with { Data = data }).Category != type.Category)
        {
            throw run.Inconclusive(Say(
                $"zapisane dane ({data.Length}, {data.MaxSpeed}, kategoria) nie są danymi pociągu z karty lub miejsca prób",
                $"the recorded Train Data ({data.Length}, {data.MaxSpeed}, category) do not fit the card's or site's train"));
        }
    }

    /// <summary>A figure is the card's own, while a speed of the line is only our way of driving there.</summary>
    private void HoldSpeed(StatedSpeed stated)
    {
        var (wanted, seen) = (scene.Figures.Of(stated), scene.Train.Speed);
        var what = Say($"próba zaczyna się przy {seen.Kmh:0} km/h, a nie {wanted}",
            $"the test begins at {seen.Kmh:0} km/h, not {wanted}");
        if (Math.Abs((seen - wanted).Kmh) > Math.Max(Steady.Kmh, wanted.Kmh / 10))
        {
            Hearing.Note(run.Place, Evidence.Basis.Remark, stated.Source is null ? throw run.Inconclusive(what) : what);
        }
    }

    /// <summary>The train stood at the latest when a record says so, and before whatever was done next.</summary>
    private Duration? Halt(Duration? estimate) => estimate is { } time
        && Course.First(time, each => Course.LatestAt(each)?.Record.IsAtStandstill == true || !Course.Stands(each)) is { } known
            ? Duration.Max(scene.Now, Hearing.NextAction >= known - RecordPeriod
                ? Duration.Min(known, Hearing.NextAction) : known)
            : null;

    /// <summary>
    /// A speed that was held only between two records must not be found on a later occasion: after the next action, after the
    /// next group that the card has the train pass, or well after a witness saw it.
    /// </summary>
    private Duration Latest(StepCall call)
    {
        var passing = Hearing.Prepared.Calls.SkipWhile(each => each.Line != call.Line)
            .FirstOrDefault(each => each.Method.Name == nameof(TrainSteps.Pass));
        var read = passing?.Arguments is [Landmark { Kind: LandmarkKind.BaliseGroup, Id: var id }]
            ? Reads(scene.Line.Group(Hearing.OwnName(id)))
            : null;
        var seen = Hearing.Prepared.Questions.GetValueOrDefault(call.Line).Entry is { By: not null, At: { } at }
            ? Hearing.TimeOf(at)
            : Duration.Infinite;
        return Duration.Min(Hearing.NextAction, Duration.Min(read ?? Duration.Infinite, seen)) + RecordPeriod;
    }

    private Duration? Reaches(StatedSpeed stated, Duration latest)
    {
        var wanted = scene.Figures.Of(stated);
        Duration? Within(Speed margin) =>
            Course.First(scene.Now, time => Math.Abs((Course[time].Input.Odometry.Speed - wanted).Kmh) <= margin.Kmh) is { } at
            && at <= latest ? at : null;
        return Within(Allowance.Rounding * 0.55) ?? (stated is { Source: SpeedSource.Line, Figure.Kmh: 0 }
            ? Within(Steady) : null);
    }

    private Duration? Passes(Distance place, Distance behindFront)
    {
        var (direction, running) = (scene.Train.Direction, scene.Train.RunningDirection);
        bool IsPast(Duration time) => !running.IsAhead(place, direction.Advance(Playback.Places.Front(time), -behindFront));
        var wasLongPast = IsPast(scene.Now - RecordPeriod) && !Course.Stands(scene.Now);
        return wasLongPast ? null : Course.First(scene.Now, IsPast);
    }

    /// <summary>The last telegram of the group. Only one that is known to be faulty is passed by its place alone.</summary>
    private Duration? Reads(BaliseGroup group)
    {
        if (FaultyGroups.Contains(group.Id))
        {
            _ = scene.Locate(new Landmark(LandmarkKind.BaliseGroup, group.Id));
            var fitted = Playback.Installation;
            var antenna = Course.FacingAt(scene.Now) > 0 ? fitted.AntennaToCabA : fitted.CabBAntenna ?? fitted.AntennaToCabB;
            return Passes(group.Stretch.End(scene.Train.RunningDirection), antenna);
        }

        var read = Playback.Places.Readings(group).Where(time => time >= scene.Now - RecordPeriod).Take(group.Balises).ToList();
        return read.Count == group.Balises ? read[^1] : null;
    }
}
