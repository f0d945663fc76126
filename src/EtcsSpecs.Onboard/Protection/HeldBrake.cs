using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Protection;

/// <summary>A brake command that is released at standstill, once the driver acknowledges it (3.14.1.5, 3.14.1.8).</summary>
internal sealed class HeldBrake(Vehicle vehicle, AcknowledgementQueue queue, ModeSet? modes = null)
{
    private Acknowledgeable? request;

    public bool IsCommanded { get; private set; }

    /// <summary>Where the driver last released it, if he has in this mode.</summary>
    public Distance? ReleasedAt { get; private set; }

    public void Update(bool trigger)
    {
        IsCommanded |= trigger;
        if (IsCommanded && vehicle.AtStandstill && request is null)
        {
            var offeredIn = modes ?? DmiInputs.BrakeAcknowledgement;
            request = new(new(AcknowledgementKind.BrakeRelease), DriverActions.BrakeRelease, offeredIn, () =>
            {
                Cancel();
                ReleasedAt = vehicle.Travelled;
            });
            queue.Add(request);
        }
        else if (!vehicle.AtStandstill && request is not null)
        {
            queue.Remove(request);
            request = null;
        }
    }

    public void Cancel()
    {
        queue.Remove(request);
        (IsCommanded, request, ReleasedAt) = (false, null, null);
    }
}
