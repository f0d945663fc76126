using EtcsSpecs.Bench;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Judging;
using EtcsSpecs.Recordings.Reading;
using EtcsSpecs.Recordings.Running;
using EtcsSpecs.Trackside.Layout;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Trials;

/// <summary>The whole of one vehicle's run, in which a step can look ahead for its action. It ends before any defect.</summary>
internal sealed class RecordedCourse
{
    private readonly List<PortCycle> cycles = [];
    private readonly List<(int Facing, Timed? Latest)> states = [];

    public RecordedCourse(RecordedRun run)
    {
        Run = run;
        Inputs = new(run);

        // The last cycle may lack records, and a record that a defect has spoilt may have been delayed.
        var (end, defect) = (run.Records[^1].Time - TestBench.CycleTime, run.Defects.Count > 0 ? run.Defects[0] : null);
        Ending = new("tu kończy się zapis lub podany okres", "the recording, or the period given, ends here");
        if (defect is not null)
        {
            var sound = run.Records.Where(each => each.Place.Number < defect.Place.Number).Select(each => each.Time);
            end = sound.DefaultIfEmpty().Max() - Duration.FromSeconds(Continuity.Delay.TotalSeconds);
            Ending = Say(
                $"dalej zapis nie jest dowodem ({defect.Place.InWords}: {defect.What})",
                $"from here the recording is no evidence ({defect.Place.InWords}: {defect.What})");
        }

        end = Duration.Max(Duration.Zero, Duration.Min(end, TestBench.TimeLimit - TestBench.CycleTime));
        var (ports, facing, latest) = (new RecordedPorts(NationalSystems.Shp), 1, (Timed?)null);
        foreach (var cycle in Inputs.Cycles(Duration.Zero).TakeWhile(each => each.Input.Time <= end))
        {
            facing = cycle.Input.Train.ActiveCab switch { Cab.A => 1, Cab.B => -1, _ => facing };
            latest = cycle.Records is [.., var last] ? last : latest;
            cycles.Add(ports.See(cycle));
            states.Add((facing, latest));
        }
    }

    public RecordedRun Run { get; }

    public RecordedInputs Inputs { get; }

    public Duration End => cycles[^1].Input.Time;

    /// <summary>Why nothing is known after <see cref="End"/>.</summary>
    public Bilingual Ending { get; }

    public PortCycle this[Duration time] => cycles[IndexOf(time)];

    /// <summary>+1 if the cab that is open, or was open last, is A; -1 if it is B.</summary>
    public int FacingAt(Duration time) => states[IndexOf(time)].Facing;

    /// <summary>The last record up to a time.</summary>
    public Timed? LatestAt(Duration time) => states[IndexOf(time)].Latest;

    public bool Stands(Duration time) => this[time].Input.Odometry.Motion == Motion.Standstill;

    /// <summary>Whether a speed lies within what a train can gain or lose, at 1.5 m/s², half way between two records.</summary>
    public bool MayRunAt(Duration time, Speed speed) =>
        time <= End && Math.Abs((this[time].Input.Odometry.Speed - speed).Kmh) <= 14;

    /// <summary>The time of each cycle from one on.</summary>
    public IEnumerable<Duration> From(Duration time) =>
        time > End ? [] : cycles.Skip(Math.Max(1, IndexOf(time))).Select(each => each.Input.Time);

    public Duration? First(Duration from, Func<Duration, bool> fits) => From(from).Where(fits).Cast<Duration?>().FirstOrDefault();

    public bool Has(Duration time, JruMessage record, Func<int, bool> isMeant) => this[time].Records.Any(each =>
        each.Record.Message == record && each.Record.Data is { Bytes: [var id, ..] } && isMeant(id));

    private int IndexOf(Duration time) => (int)Math.Clamp(Math.Round(time / TestBench.CycleTime), 0, cycles.Count - 1);
}
