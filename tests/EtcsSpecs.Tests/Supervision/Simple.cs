using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Tests.Supervision;

/// <summary>
/// A train that is easy to calculate by hand: 200 m, emergency brake 1 m/s² after 2 s, service brake 0.8 m/s² after 3 s.
/// The line allows 108 km/h, which is 30 m/s, and targets lie at 5000 m.
/// </summary>
internal static class Simple
{
    public static GammaBrakes Brakes { get; } =
        new([Step(0, 1)], [Step(0, 0.8)], Duration.FromSeconds(2), Duration.FromSeconds(3));

    public static TrainData Train { get; } =
        new() { Length = Metres(200), MaxSpeed = Kmh(200), BrakePosition = BrakePosition.PassengerP, Gamma = Brakes };

    public static NationalValues National { get; } = new() { Q_NVINHSMICPERM = true };

    public static SupervisionInputs Line { get; } = new() { Train = Train, National = National, Mrsp = Mrsp((0, 108)) };

    /// <summary>36 km/h, which is 10 m/s.</summary>
    public static SupervisionInputs Restriction { get; } = Line with { Mrsp = Mrsp((0, 108), (5000, 36)) };

    public static SupervisionInputs Stop(double svl, ReleaseSpeed release = default) =>
        Line with
        {
            Authority = new EndOfAuthority(At(5000), At(svl), release),
            TripReference = new(At(4900), Metres(5), Metres(0)),
        };

    public static SpeedStep[] Mrsp(params (double From, double Kmh)[] steps) =>
        [.. steps.Select(step => new SpeedStep(At(step.From), Kmh(step.Kmh)))];

    public static DecelerationStep Step(double fromKmh, double deceleration) => new(Kmh(fromKmh), Mps2(deceleration));

    public static Location At(double metres) => Location.FromMetres(metres);

    public static Distance Metres(double metres) => Distance.FromMetres(metres);

    public static Speed Kmh(double kmh) => Speed.FromKmh(kmh);

    public static Acceleration Mps2(double value) => Acceleration.FromMetresPerSecondSquared(value);

    public static FrontEnd Front(double metres, double doubt = 0) => new(At(metres), Metres(doubt), Metres(doubt));

    public static Odometry Moving(double kmh, double uraKmh = 0, double acceleration = 0) =>
        new(default, default, Kmh(kmh), Kmh(uraKmh), Mps2(acceleration), kmh > 0 ? Motion.CabAFirst : Motion.Standstill);

    public static MonitorOutput Run(
        this SpeedAndDistanceMonitor monitor, SupervisionInputs inputs, double at, double kmh, double doubt = 0) =>
        monitor.Cycle(inputs, Front(at, doubt), Moving(kmh));

    /// <summary>The first cycle of a new monitor.</summary>
    public static MonitorOutput First(this SupervisionInputs inputs, double at, double kmh, double doubt = 0) =>
        new SpeedAndDistanceMonitor().Run(inputs, at, kmh, doubt);

    /// <summary>Such as "TSM Warning TCO".</summary>
    public static string State(this MonitorOutput output) =>
        new[] { "CSM", "PIM", "TSM", "RSM" }[(int)output.Monitoring] + $" {output.Status}"
        + (output.Commands.TractionCutOff ? " TCO" : "")
        + (output.Commands.ServiceBrake ? " SB" : "")
        + (output.Commands.EmergencyBrake ? " EB" : "");

    public static void ShouldBeMetres(this Distance? distance, double expected) =>
        distance.ShouldNotBeNull().Metres.ShouldBe(expected, tolerance: 0.01);

    public static void ShouldBeMetres(this Distance distance, double expected) =>
        distance.Metres.ShouldBe(expected, tolerance: 0.01);

    public static void ShouldBeKmh(this Speed? speed, double expected) => speed.ShouldNotBeNull().ShouldBeKmh(expected);

    public static void ShouldBeKmh(this Speed speed, double expected) => speed.Kmh.ShouldBe(expected, tolerance: 0.02);
}
