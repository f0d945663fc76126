using EtcsSpecs.Language;

namespace EtcsSpecs.Bench.Drivers;

/// <summary>Gathers the limits that a driver keeps to in one cycle, and gives the acceleration that meets them all.</summary>
internal struct DrivingPlan(Speed speedometer)
{
    /// <summary>The deceleration of a driver who brakes in good time, in m/s².</summary>
    private const double Gentle = 0.4;

    /// <summary>The acceleration asked for each m/s that the train is off its speed.</summary>
    private const double Gain = 0.9;

    private const double FullBrake = -2;

    /// <summary>A driver holds the needle just under the figure, in m/s.</summary>
    private const double Under = 0.2 / 3.6;

    /// <summary>Within this many metres the train is at its stopping place.</summary>
    private const double Arrived = 0.2;

    private readonly double speed = speedometer.MetresPerSecond;
    private double acceleration = double.PositiveInfinity;

    public readonly Acceleration Acceleration => Acceleration.FromMetresPerSecondSquared(acceleration);

    public void KeepTo(Speed limit)
    {
        var aim = limit.MetresPerSecond - Under;
        Ask(aim <= 0 ? FullBrake : Gain * (aim - speed));
    }

    /// <summary>Be down to a speed at a place ahead; a place in rear makes it a plain limit.</summary>
    public void SlowTo(Speed limit, Distance ahead)
    {
        if (ahead.Metres <= Arrived)
        {
            KeepTo(limit);
            return;
        }

        var aim = Math.Max(0, limit.MetresPerSecond - Under);
        var needed = ((speed * speed) - (aim * aim)) / (2 * ahead.Metres);
        var onCurve = Math.Sqrt((aim * aim) + (2 * Gentle * ahead.Metres));
        Ask(needed >= Gentle ? -needed : (Gain * (onCurve - speed)) - Math.Max(0, needed));
    }

    public void Brake() => Ask(-2 * Gentle);

    private void Ask(double wanted) => acceleration = Math.Min(acceleration, wanted);
}
