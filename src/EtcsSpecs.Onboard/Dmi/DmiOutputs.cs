using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Mode;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>Table 4.7.2.2: the modes in which each output is shown.</summary>
internal static class DmiOutputs
{
    /// <summary>The level, the train speed and the safe radio connection: the modes with a driver and a working DMI.</summary>
    public static readonly ModeSet Attended = new(SB, SH, FS, LS, SR, OS, NL, UN, TR, PT, SN, RV);

    /// <summary>The modes in which the limits are shown only on the driver's request.</summary>
    public static readonly ModeSet LimitsOnRequest = new(SH, SR, OS);
    public static readonly ModeSet PermittedSpeed = new(SH, FS, SR, OS, RV);
    public static readonly ModeSet InterventionSpeed = new(FS);
    public static readonly ModeSet TargetSpeed = new(FS, SR, OS);
    public static readonly ModeSet TargetDistance = new(FS, SR, OS, RV);
    public static readonly ModeSet ReleaseSpeed = new(FS, LS, OS);
    public static readonly ModeSet BrakeIndication = new(SB, SH, FS, LS, SR, OS, UN, TR, PT, SN, RV);
    public static readonly ModeSet LevelAnnouncement = new(FS, LS, SR, OS, NL, UN, TR, PT, SN);
    public static readonly ModeSet SlipperyRail = new(SB, FS, LS, SR, OS, UN, TR, PT, SN, RV);

    private static readonly ModeSet BrakeReason = new(SB, SH, FS, LS, SR, OS, UN, PT, SN, RV);

    // The reason of a trip is shown in TR besides these (Entry 4.7.2.2.11).
    private static readonly (SystemText Text, ModeSet Modes)[] Texts =
    [
        (SystemText.ShuntingRefused, new(SB, FS, LS, SR, OS, PT)),
        (SystemText.ShuntingRequestFailed, new(SB, FS, LS, SR, OS, PT)),
        (SystemText.EmergencyStop, new(FS, LS, OS, TR, PT)),
        (SystemText.EnteringFullSupervision, new(FS)),
        (SystemText.EnteringOnSight, new(OS)),
        (SystemText.TracksideMalfunction, new(SB, SH, FS, LS, SR, OS, UN, TR, PT, SN, RV)),
        (SystemText.RadioNetworkRegistrationFailed, new(SB, FS, LS, SR, OS, NL, PT)),
        (SystemText.BaliseReadError, BrakeReason),
        (SystemText.CommunicationError, BrakeReason),
        (SystemText.RunawayMovement, BrakeReason),
        (SystemText.ReversingDistanceExceeded, BrakeReason),
        (SystemText.TracksideNotCompatible, Attended),
        (SystemText.TrainDataChanged, ActiveFunctions.TrainDataChange),
        (SystemText.TrainRejected, new(SB)),
        (SystemText.RouteUnsuitableAxleLoad, new(FS, LS, OS)),
        (SystemText.RouteUnsuitableLoadingGauge, new(FS, LS, OS)),
        (SystemText.RouteUnsuitableTractionSystem, new(FS, LS, OS)),
    ];

    private static readonly SystemTextSet[] TextsByMode =
    [
        .. Enum.GetValues<Mode>().Select(mode =>
            Texts.Where(row => row.Modes.Contains(mode)).Aggregate(default(SystemTextSet), (all, row) => all.With(row.Text))),
    ];

    public static SystemTextSet TextsIn(Mode mode) => TextsByMode[(int)mode];
}
