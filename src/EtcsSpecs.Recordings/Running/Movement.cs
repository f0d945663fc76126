using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Recordings.Running;

/// <summary>
/// The odometry behind the headers of a run. Distances from one LRBG are taken as they are recorded. Elsewhere, and between
/// records, the speed changes evenly.
/// </summary>
internal sealed class Movement
{
    /// <summary>Speeds are whole km/h, so a change shows as an acceleration only over some time.</summary>
    private static readonly Duration Smoothing = Duration.FromSeconds(1.5);

    /// <summary>A speed of 0 that is not standstill is below half a km/h.</summary>
    private static readonly Speed Creeping = Speed.FromKmh(0.25);

    private readonly Sample[] samples;
    private readonly double[] times;

    public Movement(IReadOnlyList<Timed> records)
    {
        samples = new Sample[records.Count];
        var (desk, doubted, measured) = (new Desk(), Distance.Zero, Distance.Zero);
        for (var i = 0; i < samples.Length; i++)
        {
            var (time, _, record) = records[i];
            var speed = record.IsAtStandstill ? Speed.Zero : Speed.Max(record.Speed, Creeping);
            var (facing, sense) = (desk.Facing, desk.Sense);
            desk.See(record);
            if (i == 0)
            {
                samples[i] = new(time, speed, Distance.Zero, Distance.Zero, sense, desk.Facing);
                continue;
            }

            var (last, from, to) = (samples[i - 1], records[i - 1].Record.Position, record.Position);
            var length = (last.Speed + speed) / 2 * (time - last.Time);
            sense = last.Speed > Speed.Zero ? last.Sense : sense;
            if (time > last.Time && Recorded(from, to, facing, length) is { } run)
            {
                sense = run == Distance.Zero ? sense : Math.Sign(run.Metres);
                length = run.Abs();
                var growth = to.GetValueOrDefault().DoubtOver - from.GetValueOrDefault().DoubtOver;
                if (growth >= Distance.Zero && growth < length)
                {
                    (doubted, measured) = (doubted + growth, measured + length);
                }
            }

            samples[i] = new(time, speed, last.Reading + (length * sense), last.Run + length, sense, desk.Facing);
        }

        times = [.. samples.Select(sample => sample.Time.Milliseconds)];
        Inaccuracy = measured > Distance.Zero ? doubted / measured : 0.02;
    }

    /// <summary>By how much of the distance run the recorded confidence interval grows.</summary>
    public double Inaccuracy { get; }

    /// <summary>The odometer when a record was made.</summary>
    public Distance ReadingAt(int record) => samples[record].Reading;

    /// <summary>+1 if cab A leads on the way to a record, and -1 if cab B does.</summary>
    public int SenseAt(int record) => samples[record].Sense;

    /// <summary>+1 if the cab that is open at a record, or was open last, is A; -1 if it is B.</summary>
    public int FacingAt(int record) => samples[record].Facing;

    public Odometry At(Duration time)
    {
        var (speed, reading, run, sense) = Between(time);
        var acceleration = (Between(time + Smoothing).Speed - Between(time - Smoothing).Speed) / (Smoothing * 2);
        return speed == Speed.Zero
            ? new(reading, run * Inaccuracy, speed, speed, Acceleration.Zero, Motion.Standstill)
            : new(reading, run * Inaccuracy, speed, speed * Inaccuracy, acceleration,
                sense > 0 ? Motion.CabAFirst : Motion.CabBFirst);
    }

    /// <summary>
    /// The movement toward cab A between two positions. Null if they do not give it, or if it is far from what the speeds
    /// give, as after a change of cab.
    /// </summary>
    private static Distance? Recorded(JruPosition? before, JruPosition? after, int facing, Distance bySpeed)
    {
        if ((before, after) is not ({ } from, { } to) || from.Lrbg != to.Lrbg || from.Orientation != to.Orientation
            || to.Orientation == LrbgOrientation.Unknown)
        {
            return null;
        }

        var run = (to.FromLrbg - from.FromLrbg) * (to.Orientation == LrbgOrientation.Nominal ? facing : -facing);
        return (run.Abs() - bySpeed).Abs() <= Distance.FromMetres(12) + (bySpeed * 0.5) ? run : null;
    }

    private (Speed Speed, Distance Reading, Distance Run, int Sense) Between(Duration time)
    {
        // The first sample that is later: no time is that of a sample plus a thousandth of a millisecond.
        var next = ~Array.BinarySearch(times, time.Milliseconds + 0.001);
        var from = samples[Math.Max(0, next - 1)];
        if (next == 0 || next == samples.Length)
        {
            return (from.Speed, from.Reading, from.Run, from.Sense);
        }

        // A train that starts or stops between two records moves only for as long as its distance takes.
        var to = samples[next];
        var (length, whole) = (to.Run - from.Run, to.Time - from.Time);
        var mean = (from.Speed + to.Speed) / 2;
        var moving = mean > Speed.Zero && (from.Speed == Speed.Zero || to.Speed == Speed.Zero)
            ? Duration.Max(Duration.Min(whole, length / mean), Duration.FromMilliseconds(1))
            : whole;
        var part = Math.Clamp((time - (from.Speed == Speed.Zero ? to.Time - moving : from.Time)) / moving, 0, 1);
        var speed = from.Speed + ((to.Speed - from.Speed) * part);
        var done = length * (mean > Speed.Zero ? part * (from.Speed + speed).MetresPerSecond / 2 / mean.MetresPerSecond : part);
        return (
            mean == Speed.Zero && part > 0 ? Speed.FromMetresPerSecond(length.Metres / whole.Seconds) : speed,
            from.Reading + (done * to.Sense), from.Run + done, to.Sense);
    }

    private readonly record struct Sample(Duration Time, Speed Speed, Distance Reading, Distance Run, int Sense, int Facing);
}
