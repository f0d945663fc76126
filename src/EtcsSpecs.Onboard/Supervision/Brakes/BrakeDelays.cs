using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Supervision.Brakes;

/// <summary>
/// The times that separate the limits of a target (3.13.9.3). No service brake feedback is fitted (3.13.2.2.7.2).
/// </summary>
/// <param name="T_traction">3.13.9.3.2.3.</param>
/// <param name="T_berem">3.13.9.3.2.6.</param>
/// <param name="T_bs">Both T_bs1 and T_bs2 (3.13.9.3.3.3, 3.13.9.3.3.5).</param>
/// <param name="T_indication">3.13.9.3.6.2.</param>
internal sealed record BrakeDelays(Duration T_traction, Duration T_berem, Duration T_bs, Duration T_indication)
{
    /// <summary>From the pre-indication location to the deceleration curve.</summary>
    public Duration Total { get; } =
        T_traction + T_berem + T_bs + FixedValues.T_driver + T_indication + FixedValues.T_preindication;

    public static BrakeDelays Of(BrakeModel brakes, TrainInterfaces interfaces, Duration tractionCutOff, bool toStop)
    {
        var service = interfaces.ServiceBrake ? brakes.T_bs(toStop) : Duration.Zero;
        var traction = interfaces.TractionCutOff
            ? Duration.Max(tractionCutOff - (FixedValues.T_warning + service), Duration.Zero)
            : tractionCutOff;
        return new(
            traction,
            Duration.Max(brakes.T_be(toStop) - traction, Duration.Zero),
            service,
            Duration.Max(brakes.T_bs(toStop) * 0.8, Duration.FromSeconds(5)));
    }
}

/// <summary>The commands that are available for use.</summary>
internal readonly record struct TrainInterfaces(bool ServiceBrake, bool TractionCutOff)
{
    /// <summary>3.13.10.2.3 and 3.13.10.4.9: the national value counts only in target speed monitoring.</summary>
    public static TrainInterfaces Of(SupervisionInputs inputs, bool targetSpeedMonitoring) => new(
        inputs.HasServiceBrakeCommand && (inputs.National.Q_NVSBTSMPERM || !targetSpeedMonitoring),
        inputs.HasTractionCutOffCommand);
}
