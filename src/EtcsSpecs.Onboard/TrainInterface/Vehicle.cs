using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.TrainInterface;

/// <summary>What the clock, the odometer and the train interface say in the current cycle.</summary>
internal sealed class Vehicle(OnboardConfiguration configuration)
{
    private const double FurthestReading = 1e9;
    private const double HighestSpeed = 250;

    private bool usesCabBAntenna;

    public OnboardConfiguration Configuration => configuration;

    public Duration Now { get; private set; }

    /// <summary>The last plausible measurement.</summary>
    public Odometry Odometry { get; private set; }

    /// <summary>The odometer's uncertainty one cycle ago, which is before any balise of this cycle was passed.</summary>
    public Distance EarlierUncertainty { get; private set; }

    public TrainInputs Inputs { get; private set; }

    /// <summary>In the brake cylinder, in bar. Null on a vehicle that does not give it.</summary>
    public double? BrakePressure { get; private set; }

    public bool DeskOpen { get; private set; }

    /// <summary>3.6.1.5: the side of the cab that is, or last was, active.</summary>
    public Heading Orientation { get; private set; } = Heading.CabA;

    /// <summary>The direction of the current or last movement.</summary>
    public Heading Running { get; private set; } = Heading.CabA;

    public Speed Speed => Odometry.Speed;

    public bool AtStandstill { get; private set; } = true;

    public bool JustStopped { get; private set; }

    /// <summary>A fault of the odometer or the balise antenna. It affects safety, so it lasts to power-off (4.4.6.1.6).</summary>
    public bool Faulty { get; private set; }

    /// <summary>The odometer, rising in the train's orientation. Unlike the train position it is never relocated.</summary>
    public Distance Travelled => Orientation.Along(Odometry.Reading);

    public Distance EngineLength => configuration.AntennaToCabA + configuration.AntennaToCabB;

    /// <summary>How far toward cab A the active antenna lies from the first, whose places the odometer gives.</summary>
    public Distance ActiveAntennaOffset =>
        usesCabBAntenna && configuration.CabBAntenna is { } second ? second - configuration.AntennaToCabB : Distance.Zero;

    /// <summary>Where the active antenna is, on the odometer's axis.</summary>
    public Distance ActiveAntenna => Odometry.Reading + ActiveAntennaOffset;

    /// <summary>3.13.10.2.7: the distance between the active antenna and the front end.</summary>
    public Distance ActiveAntennaToFront => AntennaTo(Orientation) - Orientation.Along(ActiveAntennaOffset);

    /// <summary>From the first antenna to an end of the engine.</summary>
    public Distance AntennaTo(Heading end) => end == Heading.CabA ? configuration.AntennaToCabA : configuration.AntennaToCabB;

    public void Read(in OnboardInput input)
    {
        if (input.Time > Now && !input.Time.IsInfinite)
        {
            Now = input.Time;
        }

        ReadOdometry(input.Odometry, input.Train.Powered);
        (Inputs, BrakePressure) = (input.Train, input.BrakePressure);
        ReadCab(input.Train.ActiveCab);
    }

    public void NoteFault() => Faulty = true;

    private static bool IsPlausible(in Odometry measured) =>
        Math.Abs(measured.Reading.Metres) < FurthestReading
        && measured.Uncertainty.Metres is >= 0 and < FurthestReading
        && measured.Speed.MetresPerSecond is >= 0 and < HighestSpeed
        && measured.SpeedUncertainty.MetresPerSecond is >= 0 and < HighestSpeed
        && Math.Abs(measured.Acceleration.MetresPerSecondSquared) < FurthestReading;

    private void ReadOdometry(in Odometry measured, bool powered)
    {
        EarlierUncertainty = Odometry.Uncertainty;
        var plausible = IsPlausible(measured) && (measured.Uncertainty >= Odometry.Uncertainty || !Inputs.Powered);
        Faulty = powered && (Faulty || !plausible);
        if (plausible)
        {
            Odometry = measured;
        }

        var standing = Odometry.Speed == Speed.Zero;
        JustStopped = standing && !AtStandstill;
        AtStandstill = standing;
        if (Odometry.Motion != Motion.Standstill)
        {
            Running = Odometry.Motion == Motion.CabBFirst ? Heading.CabB : Heading.CabA;
        }
    }

    private void ReadCab(Cab active)
    {
        var side = active == Cab.B ? Heading.CabB : Heading.CabA;
        usesCabBAntenna = active is Cab.A or Cab.B ? active == Cab.B : usesCabBAntenna;

        // 5.12.2: one desk closes before the other opens, even when the train interface reports both in one cycle.
        DeskOpen = active is Cab.A or Cab.B && (!DeskOpen || side == Orientation);
        if (DeskOpen)
        {
            Orientation = side;
        }
    }
}
