using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision.Brakes;

/// <summary>Brake percentage and brake position converted into a braking model (3.13.3, A.3.7 to A.3.9).</summary>
internal static class ConversionModel
{
    // Table A.3.7.6, with the speeds of A.3.7.5.
    private static readonly (double FromKmh, double ToKmh, double A3, double A2, double A1, double A0)[] Polynomials =
    [
        (0, 100, -6.30E-07, 6.10E-05, 4.72E-03, 0.0663),
        (100, 120, 2.73E-07, -4.54E-06, 5.14E-03, 0.1300),
        (120, 150, 5.58E-08, -6.76E-06, 5.81E-03, 0.0479),
        (150, 180, 3.00E-08, -3.85E-06, 5.52E-03, 0.0480),
        (180, double.PositiveInfinity, 3.23E-09, 1.66E-06, 5.06E-03, 0.0559),
    ];

    /// <summary>The validity limit of 3.13.3.2.1 that the train breaks, or null when the model applies.</summary>
    public static string? BrokenLimit(TrainData train) => train switch
    {
        { BrakePercentage: not (>= 30 and <= 250) } => "a brake percentage of 30 to 250",
        { MaxSpeed.Kmh: > 200 } => "a maximum speed of up to 200 km/h",
        { BrakePosition: BrakePosition.PassengerP, Length.Metres: > 900 } => "a passenger train of up to 900 m",
        { Length.Metres: > 1500 } => "a freight train of up to 1500 m",
        _ => null,
    };

    public static DecelerationStep[] EmergencyDeceleration(int brakePercentage) => BasicDeceleration(brakePercentage);

    public static DecelerationStep[] ServiceDeceleration(int brakePercentage) =>
        BasicDeceleration(Math.Min(brakePercentage, 135));

    /// <summary>T_brake_basic_eb (A.3.8.1 to A.3.8.3).</summary>
    public static Duration EmergencyBuildUpTime(BrakePosition position, Distance length) => (position, length.Metres) switch
    {
        (BrakePosition.PassengerP, var l) => BuildUpTime(Math.Max(400, l), a: 2.30, b: 0.00, c: 0.17),
        (BrakePosition.FreightP, <= 900 and var l) => BuildUpTime(Math.Max(400, l), a: 2.30, b: 0.00, c: 0.17),
        (BrakePosition.FreightG, <= 900 and var l) => BuildUpTime(l, a: 12.00, b: 0.00, c: 0.05),
        (_, var l) => BuildUpTime(l, a: -0.40, b: 1.60, c: 0.03),
    };

    /// <summary>T_brake_basic_sb (A.3.9.1 to A.3.9.3).</summary>
    public static Duration ServiceBuildUpTime(BrakePosition position, Distance length) => (position, length.Metres) switch
    {
        (BrakePosition.PassengerP, var l) => BuildUpTime(l, a: 3.00, b: 1.50, c: 0.10),
        (BrakePosition.FreightP, <= 900 and var l) => BuildUpTime(l, a: 3.00, b: 2.77, c: 0.00),
        (BrakePosition.FreightG, <= 900 and var l) => BuildUpTime(Math.Max(400, l), a: 3.00, b: 2.77, c: 0.00),
        (_, var l) => BuildUpTime(l, a: 10.50, b: 0.32, c: 0.18),
    };

    /// <summary>Lengthens both build-up times for a target speed above zero (A.3.8.5).</summary>
    public static double Kto(BrakePosition position) => position == BrakePosition.FreightG ? 1.16 : 1.20;

    private static Duration BuildUpTime(double metres, double a, double b, double c) =>
        Duration.FromSeconds(a + b * (metres / 100) + c * (metres / 100) * (metres / 100));

    // A.3.7.3 to A.3.7.5.
    private static DecelerationStep[] BasicDeceleration(double lambda)
    {
        var vLim = 16.85 * Math.Pow(lambda, 0.428);
        return
        [
            Step(0, 0.0075 * lambda + 0.076),
            .. Polynomials
                .Where(n => vLim < n.ToKmh)
                .Select(n => Step(Math.Max(vLim, n.FromKmh), ((n.A3 * lambda + n.A2) * lambda + n.A1) * lambda + n.A0)),
        ];
    }

    private static DecelerationStep Step(double fromKmh, double deceleration) =>
        new(Speed.FromKmh(fromKmh), Acceleration.FromMetresPerSecondSquared(deceleration));
}
