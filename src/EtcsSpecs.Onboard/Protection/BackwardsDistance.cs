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

    /// <summary>With the service brake in PT, and the emergency brake in RV.</summary>
    public bool Braking => brake.IsCommanded;

    public void Update()
    {
        if (state.Mode is not (Mode.PT or Mode.RV))
        {
            return;
        }

        var overpassed = state.Mode == Mode.PT
            ? enteredAt - vehicle.Travelled > national.Current.D_NVPOTRP
            : reversing.Remaining < Distance.Zero;
        if (!overpassed && (state.Mode == Mode.RV || !Braking))
        {
            // 3.14.1.7.1
            brake.Cancel();
        }
        else
        {
            // 4.4.14.1.3.2, 4.4.18.1.4: after a release, any further movement backwards brakes again.
            brake.Update(brake.ReleasedAt is not { } released || vehicle.Travelled < released);
        }
    }

    public void OnModeChanged()
    {
        enteredAt = vehicle.Travelled;
        brake.Cancel();
    }
}
