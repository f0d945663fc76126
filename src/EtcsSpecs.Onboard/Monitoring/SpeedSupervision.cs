using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Monitoring;

/// <summary>Runs speed and distance monitoring in the modes that have it, with inputs rebuilt only after a change.</summary>
internal sealed class SpeedSupervision(
    Vehicle vehicle, OperatingState state, TrainPosition position, MovementAuthority authority, ModeProfile profile,
    Reversing reversing, SupervisionBuilder builder, SpeedAndDistanceMonitor monitor, Revision revision)
{
    private int builtAt;
    private Speed lastPermitted;
    private bool earlyRelease;

    public SpeedAndDistanceMonitor Monitor => monitor;

    /// <summary>Null in a mode without monitoring, like <see cref="Limits"/>.</summary>
    public SupervisionInputs? Inputs { get; private set; }

    public SupervisedLimits? Limits { get; private set; }

    public TrainCommands Commands { get; private set; }

    public Location? IndicationLocation { get; private set; }

    public void Update()
    {
        if (!ActiveFunctions.SpeedMonitoring.Contains(state.Mode))
        {
            RunOut();
            return;
        }

        if (Inputs is null || builtAt != revision.Number)
        {
            (Inputs, builtAt) = (builder.Build(authority.Data, profile.Areas), revision.Number);
        }

        var output = monitor.Cycle(Inputs, position.Front, vehicle.Odometry);
        (Commands, IndicationLocation, lastPermitted) = (output.Commands, output.IndicationLocation, output.PermittedSpeed);

        // 4.4.18.1.5
        Limits = SupervisedLimits.Of(output, state.Mode == Mode.RV ? reversing.Remaining : output.TargetDistance);
    }

    private void RunOut()
    {
        if (Inputs is { } last)
        {
            (Inputs, Limits, IndicationLocation, earlyRelease) = (null, null, null, last.National.Q_NVEMRRLS);
            monitor.Reset();
        }
        else if (Commands == default)
        {
            return;
        }

        // A mode with brakes of its own ends the commands as a standstill does.
        var speed = ActiveFunctions.OwnBrakes.Contains(state.Mode) ? Speed.Zero : vehicle.Speed;
        Commands = monitor.RunOut(speed, lastPermitted, earlyRelease);
    }
}
