using EtcsSpecs.Language;
using static EtcsSpecs.Language.Mode;
using static EtcsSpecs.Onboard.Acceptance.ModeRule;

namespace EtcsSpecs.Onboard.Acceptance;

/// <summary>Table 4.8.4. Nothing is received in NP, SF and IS, so they have no column.</summary>
internal static class ModeAcceptance
{
    private static readonly Mode[] Columns = [SB, PS, SH, FS, LS, SR, OS, SL, NL, UN, TR, PT, SN, RV];

    private static readonly Dictionary<InformationKind, ModeRule[]> Rows = new()
    {
        [InformationKind.LevelTransitionOrder] = [A2, A7, A7, A, A, A, A, A, A, A, A, A1_5, A, R],
        [InformationKind.ConditionalLevelTransitionOrder] = [A2, A7, A7, A, A, A, A, A, A, A, A, A1_5, A, R],
        [InformationKind.LocationIdentity] = [A2, A, A, A, A, A, A, A, A, A, A, A, A, A],
        [InformationKind.SystemVersionOrder] = [A, A, A, A, A, A, A, A, A, A, A, A, A, A],
        [InformationKind.VirtualBaliseCover] = [A, A, A, A, A, A, A, A, A, A, A, A, A, A],
        [InformationKind.NationalValues] = [A2, A, A, A, A, A, A, A, A, A, A, A1, A, A],
        [InformationKind.RadioNetwork] = [A2, A, A, A, A, A, A, A, A, A, A, A1, A, A],
        [InformationKind.SessionManagement] = [A, A3, A3, A, A, A, A, A, A, A, A, A1, A, A],
        [InformationKind.SessionInitiation] = [A, R, R, A, A, A, A, A, A, R, A, A, R, A],
        [InformationKind.Linking] = [A2_4, R, R, A, A, A, A, R, A, A, R, A1, A, R],
        [InformationKind.InfillReference] = [R, R, R, A, A, R, R, R, R, R, R, R, R, R],
        [InformationKind.StaticSpeeds] = [A2_4, R, R, A, A, A, A, R, R, A, R, A1, A, R],
        [InformationKind.Gradients] = [A2_4, R, R, A, A, A, A, R, R, A, R, A1, A, R],
        [InformationKind.AxleLoadSpeeds] = [A2_4, R, R, A, A, A, A, R, R, A, R, A1, A, R],
        [InformationKind.PermittedBrakingDistance] = [A2_4, R, R, A, A, A, A, R, R, A, R, A1, A, R],
        [InformationKind.TsrRevocation] = [A2_4, R, R, A, A, A, A, R, R, A, A, A1, A, R],
        [InformationKind.TemporarySpeedRestriction] = [A2_4, R, R, A, A, A, A, R, R, A, A, A1, A, R],
        [InformationKind.TsrInhibition] = [A2, R, R, A, A, A, A, R, R, A, A, A1, A, R],
        [InformationKind.DefaultGradient] = [A2_4, R, R, A, A, A, A, R, R, A, A, A1, A, R],
        [InformationKind.RouteSuitability] = [A2_4, R, R, A, A, A, A, R, R, A, R, A1, A, R],
        [InformationKind.AdhesionFactor] = [A2_4, R, R, A, A, A, A, R, R, A, R, A1, A, R],
        [InformationKind.TrackConditions] = [A2_4, R, R, A, A, A, A, R, A, A, A, A1, A, R],
        [InformationKind.TrackAdvice] = [A2_4, R, R, A, A, A, A, R, R, A, R, A1, A, R],
        [InformationKind.TrackEquipment] = [A2_4, R, R, A, A, A, A, R, A, A, A, A1, A, R],
        [InformationKind.BigMetalMasses] = [A2_4, A, A, A, A, A, A, A, A, A, A, A1, A, R],
        [InformationKind.LevelCrossing] = [A2_4, R, R, A, A, A, A, R, R, A, R, A1, A, R],
        [InformationKind.ReversingArea] = [A2_4, R, R, A, A, A, A, R, R, A, R, A1, A, A],
        [InformationKind.ReversingSupervision] = [A2_4, R, R, A, A, A, A, R, R, A, R, A1, A, A],
        [InformationKind.SignallingSpeed] = [A2_4, R, R, A, A, A, A, R, R, A, R, A1, A, R],
        [InformationKind.MovementAuthority] = [A2_4, R, R, A, A, A, A, R, R, A, R, A1, A, R],
        [InformationKind.Repositioning] = [R, R, R, A, A, R, A, R, R, R, R, R, R, R],
        [InformationKind.CooperativeShortening] = [R, R, R, A, A, R, A, R, R, R, R, R, R, R],
        [InformationKind.LsFunctionMarker] = [A, A, A, A, A, A, A, A, A, A, A, A, A, A],
        [InformationKind.LssmaOn] = [R, R, R, A9, A, A9, A9, R, R, A9, R, R, A9, R],
        [InformationKind.LssmaOff] = [R, R, R, R, A, R, R, R, R, R, R, R, R, R],
        [InformationKind.MaRequestParameters] = [A2, R, R, A, A, A, A, R, R, A, R, A1, A, R],
        [InformationKind.PositionReportParameters] = [A2, R, R, A, A, A, A, R, A, A, R, A1, A, A],
        [InformationKind.SrAuthorisation] = [A2_4, R, R, R, R, A, R, R, R, R, R, A1, R, R],
        [InformationKind.StopIfInSr] = [R, R, R, R, R, A, R, R, R, R, R, R, R, R],
        [InformationKind.DangerForShunting] = [R, R, A, R, R, R, R, R, R, R, R, R, R, R],
        [InformationKind.StopShuntingOnDeskOpening] = [R, A, R, R, R, R, R, R, R, R, R, R, R, R],
        [InformationKind.ShRefused] = [A2, R, R, A, A, A, A, R, R, R, R, A1, R, R],
        [InformationKind.ShAuthorised] = [A2, R, R, A, A, A, A, R, R, R, R, A1, R, R],
        [InformationKind.PlainText] = [A2, R, R, A, A, A, A, R, A, A, A, A1, A, A],
        [InformationKind.FixedText] = [A2, R, R, A, A, A, A, R, A, A, A, A1, A, A],
        [InformationKind.GeographicalPosition] = [A2, R, R, A, A, A, A, R, A, A, A, A1, A, R],
        [InformationKind.RbcTransitionOrder] = [A2_4, A8, A8, A, A, A, A, A, A, R, A, A1, R, R],
        [InformationKind.RadioInfillArea] = [R, R, R, A, A, A, A, R, R, R, R, R, R, R],
        [InformationKind.RiuSessionManagement] = [R, R, R, A, A, A, A, R, R, R, R, R, R, R],
        [InformationKind.EndOfLoopMarker] = [R, R, A, A, A, A, A, A, A, A, A, R, A, A],
        [InformationKind.CoordinateSystem] = [A2, R, R, R, R, A, R, R, A, A, R, A1, A, R],
        [InformationKind.ExitFromTripRecognised] = [R, R, R, R, R, R, R, R, R, R, R, A, R, R],
        [InformationKind.TrainDataAcknowledged] = [A2, R, R, A, A, A, A, R, R, A, A, A, A, A],
        [InformationKind.UnconditionalStop] = [A2, R, R, A, A, A, A, R, R, A, R, R, A, R],
        [InformationKind.ConditionalStop] = [R, R, R, A, A, R, A, R, R, A, R, R, A, R],
        [InformationKind.StopRevocation] = [R, R, R, A, A, R, A, R, R, R, R, A1, R, R],
        [InformationKind.TrackAheadFreeRequest] = [A2, R, R, R, A, A, A, R, R, R, R, A1, R, R],
        [InformationKind.TrackAheadFreeToBorder] = [A2, R, R, A, A, A, A, R, R, A, A, A, A, R],
        [InformationKind.TrainRunningNumber] = [A2, R, R, A, A, A, A, R, A, R, A, A, R, A],
        [InformationKind.TrainRejected] = [A2, R, R, R, R, R, R, R, R, R, R, R, R, R],
        [InformationKind.TrainAccepted] = [A2, R, R, R, R, R, R, R, R, R, R, R, R, R],
        [InformationKind.PositionConfirmed] = [A2, R, R, R, R, R, R, R, R, R, R, R, R, R],
        [InformationKind.DefaultInformation] = [A2, A, A, A, A, A, A, A, A, A, A, A, A, A],
        [InformationKind.OutsideApplications] = [A, A, A, A, A, A, A, A, A, A, A, A, A, A],
    };

    public static ModeRule Rule(InformationKind kind, Mode mode) =>
        Array.IndexOf(Columns, mode) is >= 0 and var column ? Rows[kind][column] : R;
}
