using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Protection;

/// <summary>Roll away protection (3.14.2), reverse movement protection (3.14.3) and standstill supervision (3.14.4).</summary>
internal sealed class RunawayProtection(
    Vehicle vehicle, OperatingState state, NationalValueStore national, AcknowledgementQueue queue)
{
    private readonly HeldBrake brake = new(vehicle, queue);
    private readonly MovementGuard byController = new(vehicle);
    private readonly MovementGuard byMode = new(vehicle);
    private bool wasBraking;

    public bool Braking => brake.IsCommanded;

    public void Update()
    {
        // 3.14.2.7, 3.14.3.5, 3.14.4.4
        if (wasBraking)
        {
            byController.Restart();
            byMode.Restart();
        }

        var limit = national.Current.D_NVROLL;
        brake.Update(RollsAway(limit) | MovesAgainstTheMode(limit));
        wasBraking = Braking;
    }

    public void OnModeChanged(ModeChange change)
    {
        // A change among the modes that run forwards under the same protection does not give the train a new allowance.
        if (change.From is not (Mode.FS or Mode.LS or Mode.OS or Mode.SR)
            || change.To is not (Mode.FS or Mode.LS or Mode.OS or Mode.SR))
        {
            byMode.Restart();
        }

        if (!DmiInputs.BrakeAcknowledgement.Contains(change.To))
        {
            brake.Cancel();
        }
    }

    private bool RollsAway(Distance limit)
    {
        if (!ActiveFunctions.RollAwayProtection.Contains(state.Mode))
        {
            byController.Restart();
            return false;
        }

        // 3.14.2.2, 3.14.2.3. Only a revocation gives a new allowance (3.14.2.7): not the controller, and not a change of mode.
        return byController.IsExceeded(
            vehicle.Inputs.DirectionController switch
            {
                DirectionController.Forward => vehicle.Orientation,
                DirectionController.Backward => vehicle.Orientation.Opposite(),
                _ => null,
            },
            limit);
    }

    // 4.4.7.1.5, 4.4.14.1.3.1, 4.4.18.1.8
    private bool MovesAgainstTheMode(Distance limit) => state.Mode switch
    {
        Mode.SB => byMode.IsExceeded(null, limit),
        Mode.PT or Mode.RV => byMode.IsExceeded(vehicle.Orientation.Opposite(), limit),
        _ => ActiveFunctions.ReverseMovementProtection.Contains(state.Mode) && byMode.IsExceeded(vehicle.Orientation, limit),
    };
}
