using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>Something that the driver is asked to acknowledge.</summary>
/// <param name="request">What the DMI shows.</param>
/// <param name="driverAction">M_DRIVER_ACTION of its acknowledgement.</param>
/// <param name="modes">The modes in which 4.7.2 makes it available.</param>
/// <param name="onAcknowledged">What follows.</param>
internal sealed class Acknowledgeable(AcknowledgementRequest request, int driverAction, ModeSet modes, Action onAcknowledged)
{
    public AcknowledgementRequest Request => request;

    public int DriverAction => driverAction;

    public ModeSet Modes => modes;

    public Action OnAcknowledged => onAcknowledged;
}

/// <summary>Presents one request at a time, oldest first, and the next a second later (DMI 5.4.1.7, 5.4.1.9).</summary>
internal sealed class AcknowledgementQueue(Vehicle vehicle, OperatingState state, Recorder recorder)
{
    private static readonly Duration Pause = Duration.FromSeconds(1);

    private readonly List<Acknowledgeable> waiting = [];
    private Duration pausedUntil;

    public Acknowledgeable? Shown { get; private set; }

    /// <summary>Whether a request is shown, or is about to be.</summary>
    public bool IsRequired => Next is not null;

    public Duration? LastAcknowledgedAt { get; private set; }

    private Acknowledgeable? Next
    {
        get
        {
            foreach (var request in waiting)
            {
                if (request.Modes.Contains(state.Mode))
                {
                    return request;
                }
            }

            return null;
        }
    }

    public void Add(Acknowledgeable request) => waiting.Add(request);

    public void Remove(Acknowledgeable? request)
    {
        if (request is not null)
        {
            waiting.Remove(request);
            Shown = Shown == request ? null : Shown;
        }
    }

    public void Update() => Shown = vehicle.DeskOpen && vehicle.Now >= pausedUntil ? Next : null;

    public void Acknowledge()
    {
        if (Shown is { } request)
        {
            Remove(request);
            LastAcknowledgedAt = vehicle.Now;
            pausedUntil = IsRequired ? vehicle.Now + Pause : vehicle.Now;
            recorder.RecordDriverAction(request.DriverAction);
            request.OnAcknowledged();
        }
    }
}
