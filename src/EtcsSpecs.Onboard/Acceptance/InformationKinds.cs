using EtcsSpecs.Language;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Acceptance;

/// <summary>Which information of 4.8 each packet and message holds.</summary>
internal static class InformationKinds
{
    // Packets 49, 63 and 80 have no entry: they belong to the MA or the authorisation that they come with.
    private static readonly Dictionary<int, InformationKind> OfPacket = new()
    {
        [2] = InformationKind.SystemVersionOrder,
        [3] = InformationKind.NationalValues,
        [5] = InformationKind.Linking,
        [6] = InformationKind.VirtualBaliseCover,
        [16] = InformationKind.Repositioning,
        [21] = InformationKind.Gradients,
        [27] = InformationKind.StaticSpeeds,
        [39] = InformationKind.TrackEquipment,
        [40] = InformationKind.TrackEquipment,
        [41] = InformationKind.LevelTransitionOrder,
        [42] = InformationKind.SessionManagement,
        [44] = InformationKind.OutsideApplications,
        [45] = InformationKind.RadioNetwork,
        [46] = InformationKind.ConditionalLevelTransitionOrder,
        [51] = InformationKind.AxleLoadSpeeds,
        [52] = InformationKind.PermittedBrakingDistance,
        [57] = InformationKind.MaRequestParameters,
        [58] = InformationKind.PositionReportParameters,
        [64] = InformationKind.TsrInhibition,
        [65] = InformationKind.TemporarySpeedRestriction,
        [66] = InformationKind.TsrRevocation,
        [67] = InformationKind.BigMetalMasses,
        [68] = InformationKind.TrackConditions,
        [69] = InformationKind.TrackEquipment,
        [70] = InformationKind.RouteSuitability,
        [71] = InformationKind.AdhesionFactor,
        [72] = InformationKind.PlainText,
        [76] = InformationKind.FixedText,
        [79] = InformationKind.GeographicalPosition,
        [88] = InformationKind.LevelCrossing,
        [90] = InformationKind.TrackAheadFreeToBorder,
        [131] = InformationKind.RbcTransitionOrder,
        [132] = InformationKind.DangerForShunting,
        [133] = InformationKind.RadioInfillArea,
        [134] = InformationKind.EndOfLoopMarker,
        [135] = InformationKind.StopShuntingOnDeskOpening,
        [137] = InformationKind.StopIfInSr,
        [138] = InformationKind.ReversingArea,
        [139] = InformationKind.ReversingSupervision,
        [140] = InformationKind.TrainRunningNumber,
        [141] = InformationKind.DefaultGradient,
        [143] = InformationKind.RiuSessionManagement,
        [181] = InformationKind.LsFunctionMarker,
        [254] = InformationKind.DefaultInformation,
    };

    private static readonly Dictionary<int, InformationKind> OfMessage = new()
    {
        [2] = InformationKind.SrAuthorisation,
        [6] = InformationKind.ExitFromTripRecognised,
        [8] = InformationKind.TrainDataAcknowledged,
        [15] = InformationKind.ConditionalStop,
        [16] = InformationKind.UnconditionalStop,
        [18] = InformationKind.StopRevocation,
        [27] = InformationKind.ShRefused,
        [28] = InformationKind.ShAuthorised,
        [34] = InformationKind.TrackAheadFreeRequest,
        [40] = InformationKind.TrainRejected,
        [41] = InformationKind.TrainAccepted,
        [43] = InformationKind.PositionConfirmed,
        [45] = InformationKind.CoordinateSystem,
    };

    /// <summary>Whether information means nothing without the group that it refers to.</summary>
    public static bool NeedsLrbg(InformationKind kind) => kind
        is InformationKind.Linking or InformationKind.StaticSpeeds or InformationKind.Gradients or InformationKind.AxleLoadSpeeds
        or InformationKind.PermittedBrakingDistance or InformationKind.TemporarySpeedRestriction
        or InformationKind.RouteSuitability or InformationKind.TrackEquipment
        or InformationKind.AdhesionFactor or InformationKind.TrackConditions or InformationKind.LevelCrossing
        or InformationKind.ReversingArea or InformationKind.MovementAuthority or InformationKind.CooperativeShortening
        or InformationKind.ConditionalStop or InformationKind.CoordinateSystem;

    /// <summary>
    /// A permission is one item of 4.8 with the list of balises or the mode profile that limits it, and is not used without them.
    /// </summary>
    public static bool IsWhole(Information information) => !information.Source.Undecided.Any(lost => information.Kind switch
    {
        InformationKind.MovementAuthority or InformationKind.CooperativeShortening => lost.Id is 49 or 80,
        InformationKind.SrAuthorisation => lost.Id == 63,
        InformationKind.ShAuthorised => lost.Id == 49,
        _ => false,
    });

    /// <summary>The information of a balise group, or of a radio message when one is given.</summary>
    public static IEnumerable<Information> In(Source source, RadioMessage? message = null)
    {
        if (message is not null && OfMessage.TryGetValue(message.Id, out var own))
        {
            yield return new(own, message, source);
        }

        foreach (var packet in source.Packets)
        {
            InformationKind[] kinds = (packet.Id, message?.Id) switch
            {
                (12, null) => [InformationKind.SignallingSpeed, InformationKind.MovementAuthority],
                (15, 3 or 33) => [InformationKind.MovementAuthority],
                (15, 9) => [InformationKind.CooperativeShortening],
                (180, _) => [packet.Flag(Q_LSSMA) ? InformationKind.LssmaOn : InformationKind.LssmaOff],
                _ => OfPacket.TryGetValue(packet.Id, out var kind) ? [kind] : [],
            };
            foreach (var kind in kinds)
            {
                yield return new(kind, packet, source);
            }
        }
    }
}
