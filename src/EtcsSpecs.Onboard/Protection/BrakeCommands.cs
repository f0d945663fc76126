using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Balises;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Monitoring;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.Texts;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Protection;

/// <summary>Combines every reason to brake into the commands of the train interface (3.14.1).</summary>
internal sealed class BrakeCommands(
    Vehicle vehicle, OperatingState state, SpeedSupervision supervision, RunawayProtection runaway, BackwardsDistance backwards,
    BaliseErrors balises, ContactSupervision contact, ModeAcknowledgement mode, LevelAcknowledgement level, TextMessages texts,
    TrainDataFromVehicle trainData)
{
    private readonly ServiceBrakeCheck serviceBrake = new(vehicle);
    private Reasons beforeModeChange;
    private Reasons orphaned;

    /// <summary>The reasons that the driver ends by an acknowledgement, which another mode may not offer (4.7.2, 4.10).</summary>
    [Flags]
    private enum Reasons
    {
        None = 0,
        Runaway = 1 << 0,
        ModeNotAcknowledged = 1 << 1,
        LevelNotAcknowledged = 1 << 2,
        TextWithServiceBrake = 1 << 3,
        TextWithEmergencyBrake = 1 << 4,
    }

    public TrainCommands Current { get; private set; }

    private Reasons Unacknowledged =>
        If(Reasons.Runaway, runaway.Braking)
        | If(Reasons.ModeNotAcknowledged, mode.IsOverdue)
        | If(Reasons.LevelNotAcknowledged, level.IsOverdue)
        | If(Reasons.TextWithServiceBrake, texts.IsOverdue(Confirmation.OrServiceBrake))
        | If(Reasons.TextWithEmergencyBrake, texts.IsOverdue(Confirmation.OrEmergencyBrake));

    public void OnLeavingMode() => beforeModeChange = Unacknowledged;

    public void Update()
    {
        // 3.14.1 releases no brake at a change of mode. One whose acknowledgement has gone with the mode holds to a standstill.
        var unacknowledged = Unacknowledged;
        var ends = vehicle.AtStandstill || ActiveFunctions.OwnBrakes.Contains(state.Mode);
        (orphaned, beforeModeChange) = (ends ? Reasons.None : orphaned | (beforeModeChange & ~unacknowledged), Reasons.None);

        Current = state.Mode switch
        {
            // 4.4.3.1.1
            Mode.IS => default,

            // 4.4.4.1.2, 4.4.5.1.2
            Mode.NP or Mode.SF => new(ServiceBrake: false, EmergencyBrake: true, TractionCutOff: false),
            _ => Combined(unacknowledged | orphaned),
        };
    }

    private static Reasons If(Reasons reason, bool holds) => holds ? reason : Reasons.None;

    private TrainCommands Combined(Reasons reasons)
    {
        var monitor = supervision.Commands;
        var service = monitor.ServiceBrake || backwards.ServiceBrake || balises.Braking || contact.Braking || trainData.Braking
            || (reasons & ~Reasons.TextWithEmergencyBrake) != Reasons.None;
        var emergency = monitor.EmergencyBrake || backwards.EmergencyBrake || state.Mode == Mode.TR
            || (reasons & Reasons.TextWithEmergencyBrake) != Reasons.None;

        // 3.14.1.2
        emergency |= serviceBrake.HasFailed(service);

        // 3.13.10.2.3
        return vehicle.Configuration.HasServiceBrakeCommand
            ? new(service, emergency, monitor.TractionCutOff)
            : new(false, emergency || service, monitor.TractionCutOff);
    }
}
