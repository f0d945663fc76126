using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision;

/// <summary>What 3.13.10 commands and displays in one cycle. Nothing is rounded; null is not displayed.</summary>
internal readonly record struct MonitorOutput
{
    public MonitoringType Monitoring { get; init; }

    public SupervisionStatus Status { get; init; }

    public TrainCommands Commands { get; init; }

    /// <summary>V_MRSP of 3.13.10.2.8.</summary>
    public Speed CeilingSpeed { get; init; }

    public Speed PermittedSpeed { get; init; }

    /// <summary>
    /// The SBI speed, in the Overspeed, Warning and Intervention statuses, and never in release speed monitoring.
    /// </summary>
    public Speed? InterventionSpeed { get; init; }

    public Speed? TargetSpeed { get; init; }

    public Distance? TargetDistance { get; init; }

    public Speed? ReleaseSpeed { get; init; }

    /// <summary>Where the estimated front end will be when a train at the MRSP meets the next Indication limit.</summary>
    public Location? IndicationLocation { get; init; }
}
