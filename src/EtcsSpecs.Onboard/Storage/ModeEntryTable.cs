using EtcsSpecs.Language;
using static EtcsSpecs.Language.Mode;
using static EtcsSpecs.Onboard.Storage.Fate;

namespace EtcsSpecs.Onboard.Storage;

/// <summary>What happens to stored information on entering a mode (4.10). It is not relevant for SF and IS.</summary>
internal static class ModeEntryTable
{
    public static Mode[] Columns { get; } = [NP, SB, PS, SH, FS, LS, SR, OS, SL, NL, UN, TR, PT, SN, RV];

    public static (StoredData Data, Fate[] Fates)[] Rows { get; } =
    [
        (StoredData.PendingNationalValues, [D, U, U, U, U, U, U, U, U, U, U, U, U, U, U]),
        (StoredData.Linking, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, D]),
        (StoredData.MovementAuthority, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, D]),
        (StoredData.Gradients, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, D]),
        (StoredData.StaticSpeeds, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, D]),
        (StoredData.AxleLoadSpeeds, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, D]),
        (StoredData.PermittedBrakingDistance, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, D]),
        (StoredData.LevelTransitionOrder, [D, D12, U, D2, U, U, D, U, D2, D1, D, U, U, D, D]),
        (StoredData.StopShuntingOnDeskOpening, [D, D, U, U, U, U, U, U, D, U, U, U, U, U, U]),
        (StoredData.ShuntingBalises, [D, D, U, U, U, U, D, U, D, D, D, D, U, D, D]),
        (StoredData.MaRequestParameters, [D, U, U, U, U, U, U, U, U, U, U, U, U, U, U]),
        (StoredData.PositionReportParameters, [D, U, U, U, U, U, U, U, U, U, U, U, U, U, U]),
        (StoredData.StaffResponsibleData, [D, D, D, D, D, D, U, D, D, D, D, D, U, D, D]),
        (StoredData.TemporarySpeedRestrictions, [D, D, D, D, U, U, U, U, D, D, U, U, U, D, D]),
        (StoredData.TsrInhibition, [D, D, D, D, U, U, D, U, D, D, D, U, U, D, D]),
        (StoredData.DefaultGradient, [D, D, D, D, U, U, U, U, D, D, U, U, U, D, D]),
        (StoredData.SignallingSpeed, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, D]),
        (StoredData.RouteSuitability, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, D]),
        (StoredData.AdhesionFromTrackside, [R, R, R, R, U, U, U, U, R, R, U, U, U, R, U]),
        (StoredData.AdhesionFromDriver, [R, R, R, R, U, U, U, U, R, R, U, U, U, U, U]),
        (StoredData.Texts, [D, D, D, D, U, U, U, U, D, U, U, U, U, D, U]),
        (StoredData.GeographicalPosition, [D, U, D, D, U, U, U, U, D, U, U, U, U, D, D]),
        (StoredData.ModeProfile, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, D]),
        (StoredData.RbcTransitionOrder, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, D]),
        (StoredData.TrackConditions, [R, R, R, R, U, U, R, U, R, U, R, U, U, R, R]),
        (StoredData.TrackAdvice, [R, R, R, R, U, U, R, U, R, R, R, R, R, R, R]),
        (StoredData.BigMetalMasses, [R, R, R, R, U, U, R, U, R, U, U, U, U, U, R]),
        (StoredData.UnconditionalStops, [D, D, D, D, U, U, D, U, D, D, D, U, U, D, D]),
        (StoredData.ConditionalStops, [D, D, D, D, U, U, D, U, D, D, D, U, U, D, D]),
        (StoredData.TrainPosition, [TBR, U, U, U, U, U, U, U, U, U, U, U, U, U, U]),
        (StoredData.TrainData, [D, TBR, U, TBR, U, U, U, U, U, U, U, U, U, U, U]),
        (StoredData.Level, [TBR, U, U, U, U, U, U, U, U, U, U, U, U, U, U]),
        (StoredData.LevelPriorities, [TBR, U, U, U, U, U, U, U, U, U, U, U, U, U, U]),
        (StoredData.DriverId, [D, TBR, U, U, U, U, U, U, D, U, U, U, U, U, U]),
        (StoredData.RbcContact, [TBR, U, U, U, U, U, U, U, U, U, D, U, U, D, U]),
        (StoredData.TrainRunningNumber, [D, TBR, U, U, U, U, U, U, D, U, U, U, U, U, U]),
        (StoredData.ReversingArea, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, U]),
        (StoredData.ReversingSupervision, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, U]),
        (StoredData.TrackAheadFreeRequest, [D, D, D, D, D, D, U, U, D, D, D, D, U, D, D]),
        (StoredData.LevelCrossings, [D, D, D, D, U, U, D, U, D, D, D, D, U, D, D]),
        (StoredData.LssmaOrder, [D, D, D, D, D, U, D, D, D, D, D, D, U, D, D]),
    ];
}
