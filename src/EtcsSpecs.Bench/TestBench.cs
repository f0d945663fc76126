using EtcsSpecs.Bench.Radio;
using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Bench;

/// <summary>The clock of one scenario, and the railway, the radio network and the trains that it drives.</summary>
internal sealed class TestBench
{
    private readonly List<Train> trains = [];

    public TestBench(Line line)
    {
        Railway = new Railway(line);
        Network = new RadioNetwork(Railway);
        Signaller = new Signaller(this);
        Watch = new RailwayWatch(this);
    }

    public static Duration CycleTime { get; } = Duration.FromMilliseconds(100);

    /// <summary>The most simulated time that one scenario may take.</summary>
    public static Duration TimeLimit { get; } = Duration.FromSeconds(24 * 3600);

    public Duration Now { get; private set; }

    /// <summary>How long a driver takes before an action whose time is free.</summary>
    public Duration DriverWait { get; init; }

    /// <summary>Called at the end of each cycle.</summary>
    public Action? Cycled { get; init; }

    public Line Line => Railway.Line;

    public Railway Railway { get; }

    public RadioNetwork Network { get; }

    public Signaller Signaller { get; }

    public RailwayWatch Watch { get; }

    /// <summary>Where metal in any track raises the alarm of a balise antenna above it (3.15.7.1).</summary>
    public List<Stretch> MetalMasses { get; } = [];

    public IReadOnlyList<Train> Trains => trains;

    /// <summary>Whether the trains are recorded ones. The railway then stands still, and is no evidence.</summary>
    public bool IsPlayback { get; private set; }

    /// <summary>
    /// Puts an unpowered train on a track, or the first, with cab A at a kilometrage and looking in a direction.
    /// </summary>
    public Train Place(int number, TrainType type, IOnboard onboard, Distance front, Direction direction, string? track = null)
    {
        track ??= Line.Tracks[0].Id;
        var (stretch, way) = (new Stretch(front, direction.Advance(front, -type.Data.Length)), Railway.WayThrough(track, front));
        if (!Line.Track(track).Extent.Contains(front)
            || !way.Extent.Contains(stretch.Low)
            || !way.Extent.Contains(stretch.High)
            || way.SettingsIn(stretch).Any(setting => Railway.Interlocking.Points.LieOf(setting.Points) != setting.Lie))
        {
            var on = Line.Tracks.Count > 1 ? $"track \"{track}\" of line" : "line";
            throw new InputException(
                FormattableString.Invariant(
                    $"Train {number} does not fit on {on} \"{Line.Name}\" with its front at km {front.Kilometres:0.000}."));
        }

        if (trains.Find(other => other.Number == number || way.Shared(stretch, other.Way, other.Stretch).Any()) is { } other)
        {
            throw new InputException(
                FormattableString.Invariant($"Train {other.Number} already has this number or stands in this place."));
        }

        if (trains.Count == 0 && !Railway.Interlocking.RoutesSet.Any())
        {
            Railway.Interlocking.TurnBlock(track, front, direction);
        }

        var train = new Train(number, engineId: trains.Count + 1, type, onboard, this, way, front, direction);
        trains.Add(train);
        Railway.Detect(number, way, stretch);
        return train;
    }

    /// <summary>Adds a recorded train, with cab A looking in a direction, and plays it up to now.</summary>
    public Train Play(int number, TrainType type, IPlayback playback, Direction facing)
    {
        var (track, at) = (Line.Tracks[0].Id, Line.Tracks[0].Extent.Low);
        var train = new Train(
            number, playback.Installation.EngineId, type, playback, this, Railway.WayThrough(track, at), at, facing);
        for (var time = CycleTime; time <= Now; time += CycleTime)
        {
            train.Cycle(time);
        }

        trains.Add(train);
        IsPlayback = true;
        return train;
    }

    /// <summary>Runs one cycle of everything.</summary>
    public void Cycle()
    {
        Now += CycleTime;
        if (Now > TimeLimit)
        {
            throw new InputException(
                FormattableString.Invariant($"A scenario may take at most {TimeLimit.Seconds / 3600} simulated hours."));
        }

        foreach (var train in trains)
        {
            train.Cycle(Now);
        }

        if (!IsPlayback)
        {
            Railway.Cycle(Now);
            Watch.Look();
        }

        Cycled?.Invoke();
    }

    public void RunFor(Duration time) => RunTo(Now + time);

    public void RunTo(Duration time)
    {
        while (Now < time)
        {
            Cycle();
        }
    }

    /// <summary>Runs until a condition holds, and says whether it did within the limit.</summary>
    public bool RunUntil(Func<bool> condition, Duration limit)
    {
        var deadline = Now + limit;
        while (!condition())
        {
            if (Now >= deadline)
            {
                return false;
            }

            Cycle();
        }

        return true;
    }
}
