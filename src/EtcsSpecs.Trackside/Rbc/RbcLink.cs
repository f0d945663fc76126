using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Packets;

namespace EtcsSpecs.Trackside.Rbc;

/// <summary>The messages between two RBCs that 3.15.1 describes.</summary>
internal enum HandoverMessageKind
{
    PreAnnouncement,
    RouteInformationRequest,
    RouteInformation,
    Announcement,
    TakingOver,
    Cancellation,

    /// <summary>Not in 3.15.1: the emergency stops that either RBC has ordered or revoked during the handover.</summary>
    EmergencyStops,
}

/// <summary>One message on the link between two RBCs, or its acknowledgement.</summary>
internal sealed record HandoverMessage(
    Duration Time,
    RadioBlockCentre From,
    RadioBlockCentre To,
    HandoverMessageKind Kind,
    bool IsAcknowledgement)
{
    /// <summary>NID_ENGINE of the train that it is about.</summary>
    public int Engine { get; internal init; }

    /// <summary>For the taking over: whether it rests on a report whose LRBG is the border group.</summary>
    public bool IsOnBorderGroup { get; internal init; }

    internal (int? Number, Distance Length, Layout.Way Way)? Train { get; init; }

    internal Plan? Route { get; init; }

    internal Authority? Confirmed { get; init; }

    internal IReadOnlyList<EmergencyStop> Stops { get; init; } = [];

    internal IReadOnlyList<SpeedRestriction> Restrictions { get; init; } = [];
}

/// <summary>The link between the RBCs of a line. A failed RBC receives nothing.</summary>
internal sealed class RbcLink
{
    private static readonly Duration Delay = Duration.FromSeconds(0.3);

    private readonly List<HandoverMessage> sent = [];
    private int delivered;

    /// <summary>Every message so far, in order.</summary>
    public IReadOnlyList<HandoverMessage> Sent => sent;

    internal void Send(HandoverMessage message) => sent.Add(message);

    internal void Deliver(Duration now)
    {
        while (delivered < sent.Count && sent[delivered].Time + Delay <= now)
        {
            var message = sent[delivered++];
            if (!message.To.HasFailed)
            {
                message.To.Handover.Receive(message, now);
                message.To.LookAgain();
            }
        }
    }
}
