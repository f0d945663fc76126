using static EtcsSpecs.Onboard.Storage.Fate;

namespace EtcsSpecs.Onboard.Storage;

/// <param name="Data">The row.</param>
/// <param name="NewSvl">Situations a to d, f and n.</param>
/// <param name="AtTrain">Situations e, g to j, l and m.</param>
/// <param name="DeskClosed">Situation k.</param>
internal sealed record SituationRow(StoredData Data, Fate NewSvl, Fate AtTrain, Fate DeskClosed);

/// <summary>What happens to stored information in the specific situations of A.3.4.</summary>
internal static class SituationTable
{
    public static SituationRow[] Rows { get; } =
    [
        new(StoredData.PendingNationalValues, Beyond, Beyond, D),
        new(StoredData.Linking, Beyond, Beyond, D),
        new(StoredData.MovementAuthority, Beyond, Beyond, D),
        new(StoredData.Gradients, Beyond, Beyond, D),
        new(StoredData.StaticSpeeds, Beyond, Beyond, D),
        new(StoredData.AxleLoadSpeeds, Beyond, Beyond, D),
        new(StoredData.PermittedBrakingDistance, Beyond, Beyond, D),
        new(StoredData.LevelTransitionOrder, U, U, D),
        new(StoredData.StopShuntingOnDeskOpening, U, U, U),
        new(StoredData.ShuntingBalises, D, D9, D),
        new(StoredData.MaRequestParameters, U, U, U),
        new(StoredData.PositionReportParameters, U, U, U),
        new(StoredData.StaffResponsibleData, U, U, D),
        new(StoredData.TemporarySpeedRestrictions, U, U, D),
        new(StoredData.TsrInhibition, U, U, D),
        new(StoredData.DefaultGradient, U, U, D),
        new(StoredData.SignallingSpeed, Beyond, Beyond, D),
        new(StoredData.RouteSuitability, Beyond, Beyond, D),
        new(StoredData.AdhesionFromTrackside, U, U, D),
        new(StoredData.AdhesionFromDriver, U, U, D),
        new(StoredData.Texts, Beyond, Beyond, D),
        new(StoredData.GeographicalPosition, U, U, U),
        new(StoredData.ModeProfile, Beyond, Beyond, D),
        new(StoredData.RbcTransitionOrder, Beyond, Beyond, D),
        new(StoredData.TrackConditions, Beyond, Beyond, R),
        new(StoredData.TrackAdvice, Beyond, Beyond, R),
        new(StoredData.BigMetalMasses, Beyond, Beyond, R),
        new(StoredData.UnconditionalStops, U, U, D),
        new(StoredData.ConditionalStops, U, U, D),
        new(StoredData.TrainPosition, U, U, U),
        new(StoredData.TrainData, U, U, TBR),
        new(StoredData.Level, U, U, U),
        new(StoredData.LevelPriorities, U, U, U),
        new(StoredData.DriverId, U, U, TBR),
        new(StoredData.RbcContact, U, U, U),
        new(StoredData.TrainRunningNumber, U, U, TBR),
        new(StoredData.ReversingArea, Beyond, Beyond, D),
        new(StoredData.ReversingSupervision, U, U, D),
        new(StoredData.TrackAheadFreeRequest, U, U, D),
        new(StoredData.LevelCrossings, U, U, D),
        new(StoredData.LssmaOrder, U, U, D),
    ];
}
