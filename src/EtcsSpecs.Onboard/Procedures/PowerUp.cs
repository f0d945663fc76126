using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>What happens on leaving NP: the cold movement check (4.11) and the registration of the radios (3.5.6.1 a).</summary>
internal sealed class PowerUp(
    Vehicle vehicle, OperatingState state, MissionData mission, TrainPosition position, LevelTransitions levels,
    MobileTerminals terminals, Recorder recorder)
{
    // 4.11.1.3: only what was valid at power-off becomes valid again, so a second power cycle cannot hide a cold movement.
    private (bool WasValid, Action Revalidate)[] atPowerOff = [];

    public void OnLeavingMode(ModeChange change)
    {
        if (change.To == Mode.NP)
        {
            atPowerOff =
            [
                (position.Status == DataStatus.Valid, position.Revalidate),
                (state.LevelIsValid, state.RevalidateLevel),
                (levels.Priorities.IsValid, levels.Priorities.Revalidate),
                (mission.Rbc.IsValid, mission.Rbc.Revalidate),
            ];
        }
    }

    public void OnModeChanged(ModeChange change)
    {
        if (change is { From: Mode.NP, To: Mode.SB })
        {
            var (detector, moved) = (vehicle.Configuration.HasColdMovementDetector, vehicle.Inputs.MovedWhileUnpowered);
            foreach (var (_, revalidate) in atPowerOff.Where(datum => datum.WasValid && detector && !moved))
            {
                revalidate();
            }

            recorder.Record(JruMessage.ColdMovement, [new("M_COLD_MVT", !detector ? 2 : moved ? 1 : 0)]);
            terminals.RegisterAll();
        }
    }
}
