using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Packets;

namespace EtcsSpecs.Trackside.Rbc;

internal enum HandoverRole
{
    None,
    HandingOver,

    /// <summary>The accepting RBC has taken the train over, which is still connected to this one.</summary>
    HandedOver,
    Accepting,
}

/// <summary>How far the handover of one train has got, as one of the two RBCs sees it.</summary>
internal sealed class HandoverState
{
    /// <summary>How long an MA is held back for the neighbour's answer, before the train gets one to the border only.</summary>
    private static readonly Duration Patience = Duration.FromSeconds(5);

    public HandoverRole Role { get; set; }

    public RadioBlockCentre? Partner { get; init; }

    public Duration Since { get; init; }

    /// <summary>The MA beyond the border, as the accepting RBC has granted it.</summary>
    public Plan? Granted { get; set; }

    /// <summary>The accepting RBC's speed restrictions.</summary>
    public IReadOnlyList<SpeedRestriction> Restrictions { get; set; } = [];

    /// <summary>The route information that the accepting RBC last sent.</summary>
    public (Plan Plan, IReadOnlyList<SpeedRestriction> Restrictions)? Offered { get; set; }

    /// <summary>The emergency stops as the two RBCs last agreed on them.</summary>
    public IReadOnlyList<EmergencyStop> SharedStops { get; set; } = [];

    /// <summary>The MA that the train had confirmed when it reached the border, if it had confirmed the last one.</summary>
    public Authority? Confirmed { get; set; }

    /// <summary>When the accepting RBC first saw the train beyond the border.</summary>
    public Duration? CrossedAt { get; set; }

    /// <summary>Whether the border group was the LRBG of the report that showed the crossing.</summary>
    public bool CrossedOnBorderGroup { get; set; }

    public Duration PreAnnouncedAt { get; set; }

    public bool IsRouteRequested { get; set; }

    public bool IsAnnounced { get; set; }

    /// <summary>Whether the train has confirmed a new order to change RBC, after a trip.</summary>
    public bool IsRedirected { get; set; }

    public bool IsResponsible => Role is HandoverRole.None or HandoverRole.HandingOver;

    public bool IsUnanswered(Duration now) =>
        Role == HandoverRole.HandingOver && Granted is null && now - PreAnnouncedAt >= Patience;

    /// <summary>The neighbour announces nothing if the train's report from the border never reached it.</summary>
    public bool IsAnnouncementOverdue(Duration now) => now - CrossedAt >= Patience;

    public bool IsAwaitingRouteInformation(Duration now) =>
        Role == HandoverRole.HandingOver && Granted is null && now - Since < Patience;
}
