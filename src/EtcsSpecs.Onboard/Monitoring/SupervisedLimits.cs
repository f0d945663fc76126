using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.Supervision.Targets;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Monitoring;

/// <summary>The result of speed and distance monitoring in whole km/h and metres. Null is none.</summary>
internal readonly record struct SupervisedLimits(
    MonitoringType Monitoring, SupervisionStatus Status, int Permitted, int? Intervention, int? Target, int? TargetDistance,
    int? Release)
{
    private const int FurthestTarget = 32766;

    /// <summary>Limits are rounded down, so that keeping to the figure keeps to the limit.</summary>
    public static SupervisedLimits Of(in MonitorOutput output, Distance? targetDistance) => new(
        output.Monitoring, output.Status, Whole(output.PermittedSpeed), Whole(output.InterventionSpeed),
        Whole(output.TargetSpeed),
        targetDistance is { Metres: var metres } ? (int)Math.Clamp(metres + 1e-6, 0, FurthestTarget) : null,
        Whole(output.ReleaseSpeed));

    public static int Whole(Speed speed) => (int)Math.Clamp((speed.MetresPerSecond * 3.6) + 1e-6, 0, 600);

    private static int? Whole(Speed? speed) => speed is { } value ? Whole(value) : null;
}
