namespace EtcsSpecs.Onboard.Storage;

/// <summary>
/// The rows of the tables of 4.10 and A.3.4. Left out are those that never change (national values, the radio network, the
/// operated version, virtual balise covers, the generic LS function marker) and those of functions that are not modelled.
/// </summary>
internal enum StoredData
{
    PendingNationalValues,
    Linking,
    MovementAuthority,
    Gradients,
    StaticSpeeds,
    AxleLoadSpeeds,
    LevelTransitionOrder,
    StopShuntingOnDeskOpening,
    ShuntingBalises,
    MaRequestParameters,
    PositionReportParameters,
    StaffResponsibleData,
    TemporarySpeedRestrictions,
    TsrInhibition,
    DefaultGradient,
    SignallingSpeed,
    RouteSuitability,
    AdhesionFromTrackside,
    AdhesionFromDriver,
    Texts,
    ModeProfile,
    RbcTransitionOrder,
    TrackConditions,
    TrackAdvice,
    UnconditionalStops,
    ConditionalStops,
    TrainPosition,
    TrainData,
    Level,
    LevelPriorities,
    DriverId,
    RbcContact,
    TrainRunningNumber,
    ReversingArea,
    ReversingSupervision,
    TrackAheadFreeRequest,
    LevelCrossings,
    LssmaOrder,
}
