using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Protection;

/// <summary>The distance that may be run backwards in PT (4.4.14.1.3) and in RV (4.4.18.1.3 b).</summary>
internal sealed class BackwardsDistance(
    Vehicle vehicle, OperatingState state, NationalValueStore national, Reversing reversing, AcknowledgementQueue queue)
{
    private readonly HeldBrake brake = new(vehicle, queue);
    private Distance enteredAt;
    private Mode triggeredIn;

    /// <summary>For the distance of PT.</summary>
    public bool ServiceBrake => brake.IsCommanded && triggeredIn == Mode.PT;

    /// <summary>For the distance of RV.</summary>
    public bool EmergencyBrake => brake.IsCommanded && triggeredIn == Mode.RV;

    public void Update()
    {
        var overpassed = state.Mode switch
        {
            Mode.PT => enteredAt - vehicle.Travelled > national.Current.D_NVPOTRP,
            Mode.RV => reversing.Remaining < Distance.Zero,
            _ => false,
        };
        if (state.Mode == Mode.RV && !overpassed)
        {
            // 3.14.1.7.1
            brake.Cancel();
        }

        // 4.4.14.1.3.2, 4.4.18.1.4: after a release, any further movement backwards brakes again.
        var triggers = overpassed && (brake.ReleasedAt is not { } released || vehicle.Travelled < released);
        triggeredIn = triggers ? state.Mode : triggeredIn;
        brake.Update(triggers);
    }

    /// <summary>3.14.1.7.1, 3.14.1.7.4: the brake outlasts its mode, where the driver can still release it.</summary>
    public void OnModeChanged(ModeChange change)
    {
        enteredAt = vehicle.Travelled;
        if (!brake.IsCommanded || !DmiInputs.BrakeAcknowledgement.Contains(change.To))
        {
            brake.Cancel();
        }
    }
}
