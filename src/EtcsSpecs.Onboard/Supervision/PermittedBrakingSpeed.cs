using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision.Brakes;
using EtcsSpecs.Onboard.Supervision.Curves;
using EtcsSpecs.Onboard.Supervision.Targets;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision;

/// <summary>What trackside gives for one restriction (3.11.11.2). The gradient is positive uphill.</summary>
internal readonly record struct PermittedBraking(Distance Distance, bool WithServiceBrake, double PerMille);

/// <summary>The speed restriction that ensures a permitted braking distance (3.11.11).</summary>
internal sealed class PermittedBrakingSpeed
{
    private const int StepKmh = 5;
    private const int HighestKmh = 600;

    // Subset-041 5.2.1.1
    private static readonly Duration T_41 = Duration.FromSeconds(1);

    private readonly NationalValues national;
    private readonly Distance antennaToFront;
    private readonly BrakeDelays delays;
    private readonly BrakingCurve ebd;
    private readonly BrakingCurve sbd;

    private PermittedBrakingSpeed(PermittedBraking order, SupervisionInputs inputs, TrainData train, Distance antennaToFront)
    {
        (national, this.antennaToFront) = (inputs.National, antennaToFront);
        var brakes = new BrakeModel(train, national);

        // 3.11.11.4 j
        var interfaces = TrainInterfaces.Of(inputs, targetSpeedMonitoring: true) with { TractionCutOff = false };
        delays = BrakeDelays.Of(brakes, interfaces, train.TractionCutOffTime, toStop: true);

        // 3.11.11.4 a to e
        var plain = inputs with { Gradients = [], ReducedAdhesion = [], BrakeInhibitions = [] };
        var track = new TrackProfile(plain, train.Length, order.PerMille);
        BrakingCurve CurveOf(Deceleration deceleration) =>
            new CurveBuilder(deceleration, track, brakes.SpeedSteps, Speed.FromKmh(HighestKmh))
                .To(Location.Origin + order.Distance, Speed.Zero);
        (ebd, sbd) = (CurveOf(brakes.Safe), CurveOf(brakes.Expected));
    }

    /// <summary>
    /// 3.11.11.6, 3.11.11.7. The result is rounded down to 5 km/h, so it is the last such step from which the train still stops.
    /// </summary>
    public static Speed Of(PermittedBraking order, SupervisionInputs inputs, TrainData train, Distance antennaToFront)
    {
        var sums = new PermittedBrakingSpeed(order, inputs, train, antennaToFront);
        return Enumerable.Range(1, HighestKmh / StepKmh)
            .Select(step => CeilingLimits.Of(Speed.FromKmh(step * StepKmh)))
            .TakeWhile(order.WithServiceBrake ? sums.StopsWithServiceBrake : sums.StopsWithEmergencyBrake)
            .LastOrDefault().Permitted;
    }

    // 3.11.11.6
    private bool StopsWithEmergencyBrake(CeilingLimits limits) => IsUnderEbd(limits.Ebi, Duration.Zero);

    // 3.11.11.8, 3.11.11.9
    private bool StopsWithServiceBrake(CeilingLimits limits) =>
        IsUnderEbd(limits.Sbi, delays.T_bs) && limits.Sbi <= sbd.SpeedAt(Offset(limits.Sbi) + (limits.Sbi * delays.T_bs));

    private bool IsUnderEbd(Speed intervention, Duration t_bs2)
    {
        var compensated = intervention + Movement.Assumed(intervention, national).V_delta0;
        var d_bec = compensated * (delays.T_traction + delays.T_berem);
        return compensated <= ebd.SpeedAt(Offset(compensated) + d_bec + (intervention * t_bs2));
    }

    private Location Offset(Speed speed) => Location.Origin + antennaToFront + (speed * T_41);
}
