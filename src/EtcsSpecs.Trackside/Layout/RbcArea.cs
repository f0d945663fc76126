using EtcsSpecs.Language;

namespace EtcsSpecs.Trackside.Layout;

/// <summary>An RBC, the track that it controls, and how it is engineered.</summary>
internal sealed record RbcArea(string Id, int Number, Stretch Stretch, RbcSettings Settings)
{
    /// <summary>NID_RADIO: an invented number in binary-coded decimal, filled with F as 7.5.1.95 asks.</summary>
    public ulong PhoneNumber => Convert.ToUInt64(FormattableString.Invariant($"1500{Number:00000}").PadRight(16, 'F'), 16);
}

/// <summary>The choices that Subset-026 leaves to the supplier of an RBC.</summary>
internal sealed record RbcSettings
{
    /// <summary>An MA is extended signal by signal until it reaches at least this far ahead of the train.</summary>
    public Distance Reach { get; init; } = Distance.FromMetres(5000);

    /// <summary>Whether an MA is extended only in answer to a request, and not as soon as a route is set.</summary>
    public bool ExtendsOnRequestOnly { get; init; }

    /// <summary>T_MAR of packet 57; null when the train is not to ask for extensions.</summary>
    public Duration? RequestLeadTime { get; init; }

    /// <summary>T_CYCLOC of packet 58.</summary>
    public Duration ReportCycle { get; init; } = Duration.FromSeconds(6);

    /// <summary>How near to the entry border an approaching train gets its first MA.</summary>
    public Distance EntryWithin { get; init; } = Distance.FromMetres(1200);

    /// <summary>Whether the MA out of the area is an LOA at the border, and not an EOA at the first signal beyond it.</summary>
    public bool ExitsWithLimitOfAuthority { get; init; }

    /// <summary>Whether the RBC itself announces the level transition out of its area.</summary>
    public bool AnnouncesExit { get; init; }

    /// <summary>How long after a train reports standstill on a released route its MA is cut to its front; null for never.</summary>
    public Duration? ShortensAfterStop { get; init; }

    /// <summary>The release speed of an MA that was cut to the front of a standing train.</summary>
    public Speed ReleaseSpeedAfterStop { get; init; }

    /// <summary>Whether an OS start ends at the signal, and not at the track joint beyond it.</summary>
    public bool OnSightEndsAtSignal { get; init; }

    /// <summary>How near to a signal at proceed a train in SR must be to get an MA.</summary>
    public Distance OnSightWithin { get; init; } = Distance.FromMetres(300);

    /// <summary>Whether a train in SR must also stand still to get an MA.</summary>
    public bool OnSightAtStandstillOnly { get; init; }

    /// <summary>Whether Start with a known position is answered with an SR authorisation, and not with an OS start.</summary>
    public bool StartsInStaffResponsible { get; init; }

    /// <summary>The text that answers Start while no route is set.</summary>
    public string? RequestReceivedText { get; init; }

    /// <summary>The text that answers Start while the position of the train is unknown.</summary>
    public string? PositionUnknownText { get; init; }

    /// <summary>Whether a train that has reported a balise error gets no new MA until the signaller allows it.</summary>
    public bool HoldsAfterBaliseError { get; init; }

    /// <summary>How long after End of Mission the order to terminate the session is sent.</summary>
    public Duration TerminatesAfter { get; init; }

    public bool RefusesShunting { get; init; }

    /// <summary>Whether a train whose position cannot be validated is rejected at Start of Mission.</summary>
    public bool RejectsUnknownPosition { get; init; }

    /// <summary>How near to the border with the next RBC a train is pre-announced.</summary>
    public Distance HandoverWithin { get; init; } = Distance.FromMetres(5000);

    /// <summary>Whether the RBC takes a train over once the border group is its LRBG, and not by its max safe front end.</summary>
    public bool TakesOverAtBorderGroup { get; init; }

    /// <summary>A laboratory RBC: it keeps sessions and acknowledges Train Data, and otherwise sends only what it is told to.</summary>
    public bool IsManual { get; init; }

    /// <summary>A laboratory fault: the RBC takes calls and listens, but sends nothing except what it is told to.</summary>
    public bool IsSilent { get; init; }

    /// <summary>A laboratory fault: each message bears the time stamp of the one before.</summary>
    public bool RepeatsTimeStamp { get; init; }
}
