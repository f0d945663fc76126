using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Balises;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Monitoring;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.Texts;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Protection;

/// <summary>Combines every reason to brake into the commands of the train interface (3.14.1).</summary>
internal sealed class BrakeCommands(
    Vehicle vehicle, OperatingState state, SpeedSupervision supervision, RunawayProtection runaway, BackwardsDistance backwards,
    BaliseErrors balises, ContactSupervision contact, ModeAcknowledgement mode, LevelAcknowledgement level, TextMessages texts)
{
    public TrainCommands Current { get; private set; }

    public void Update() => Current = state.Mode switch
    {
        // 4.4.3.1.1
        Mode.IS => default,

        // 4.4.4.1.2, 4.4.5.1.2
        Mode.NP or Mode.SF => new(ServiceBrake: false, EmergencyBrake: true, TractionCutOff: false),
        _ => Combined(),
    };

    private TrainCommands Combined()
    {
        var monitor = supervision.Commands;
        var service = monitor.ServiceBrake || runaway.Braking || (backwards.Braking && state.Mode == Mode.PT) || balises.Braking
            || contact.Braking || mode.IsOverdue || level.IsOverdue || texts.ServiceBrake;
        var emergency = monitor.EmergencyBrake || state.Mode == Mode.TR || (backwards.Braking && state.Mode == Mode.RV)
            || texts.EmergencyBrake;

        // 3.13.10.2.3
        return vehicle.Configuration.HasServiceBrakeCommand
            ? new(service, emergency, monitor.TractionCutOff)
            : new(false, emergency || service, monitor.TractionCutOff);
    }
}
