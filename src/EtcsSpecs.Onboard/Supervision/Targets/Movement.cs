using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision.Targets;

/// <summary>The speed that a limit is valid for, with V_delta0 and the estimated acceleration (3.13.9.3.2).</summary>
internal readonly record struct Movement(Speed Speed, Speed V_delta0 = default, Acceleration Acceleration = default)
{
    /// <summary>As measured now (3.13.9.3.2.1).</summary>
    public static Movement Measured(in Odometry odometry, NationalValues national) =>
        new(odometry.Speed, national.Q_NVINHSMICPERM ? Speed.Zero : odometry.SpeedUncertainty, odometry.Acceleration);

    /// <summary>
    /// For locations that must be predictable: no acceleration, and the inaccuracy of Subset-041 (3.13.9.3.5.9).
    /// </summary>
    public static Movement Assumed(Speed speed, NationalValues national) =>
        new(speed, national.Q_NVINHSMICPERM ? Speed.Zero : FixedValues.F41(speed));
}
