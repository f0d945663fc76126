using EtcsSpecs.Language;

namespace EtcsSpecs.Ports;

/// <summary>
/// One message in the text area: a plain text from trackside, or one that the on-board words itself and that is therefore
/// known by its identifier.
/// </summary>
/// <param name="Since">When it appeared.</param>
/// <param name="Plain">The text of packet 72.</param>
/// <param name="System">The identifier of a system status message or a fixed text.</param>
/// <param name="Important">Whether it stands in the upper, bold group.</param>
/// <param name="AwaitsAcknowledgement">Whether the driver has yet to acknowledge it.</param>
public sealed record DmiText(Duration Since, string? Plain, SystemText? System, bool Important, bool AwaitsAcknowledgement);

/// <summary>The system status messages, numbered as the bits of SYSTEM_STATUS_MESSAGE, and the fixed texts as 100 + Q_TEXT.</summary>
public enum SystemText
{
    BaliseReadError = 1,
    TracksideMalfunction = 2,
    CommunicationError = 3,
    EnteringFullSupervision = 4,
    EnteringOnSight = 5,
    RunawayMovement = 6,
    ShuntingRefused = 7,
    ShuntingRequestFailed = 8,
    TracksideNotCompatible = 9,
    TrainDataChanged = 10,
    TrainRejected = 11,
    UnauthorizedPassingOfEoa = 12,
    NoMaAtLevelTransition = 13,
    StaffResponsibleDistanceExceeded = 14,
    ShuntingStopOrder = 15,
    StaffResponsibleStopOrder = 16,
    EmergencyStop = 17,
    ReversingDistanceExceeded = 18,
    NoTrackDescription = 19,
    RouteUnsuitableAxleLoad = 20,
    RouteUnsuitableLoadingGauge = 21,
    RouteUnsuitableTractionSystem = 22,
    RadioNetworkRegistrationFailed = 23,
    LevelCrossingNotProtected = 100,
    Acknowledgement = 101,
}
