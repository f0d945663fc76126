using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Mode;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>Table 4.7.2.1: the modes in which each input of the driver is available.</summary>
internal static class DmiInputs
{
    /// <summary>The buttons that only show or hide something.</summary>
    public const DmiButton Toggles =
        DmiButton.ToggleLimits | DmiButton.ToggleTunnelStoppingArea | DmiButton.ToggleGeographicalPosition;

    public static readonly ModeSet LevelAcknowledgement = new(SB, FS, LS, SR, OS, UN, TR, SN);

    /// <summary>Entries 26 to 29 and 31 together.</summary>
    public static readonly ModeSet BrakeAcknowledgement = new(SB, SH, FS, LS, SR, OS, UN, PT, RV);

    private static readonly (DmiButton Button, ModeSet Modes)[] Buttons =
    [
        (DmiButton.TrainData, new(SB, FS, LS, SR, OS, UN, SN)),
        (DmiButton.DriverId, new(SB, SH, FS, LS, SR, OS, NL, UN, SN)),
        (DmiButton.TrainRunningNumber, new(SB, FS, LS, SR, OS, NL, UN, SN)),
        (DmiButton.Level, new(SB, FS, LS, SR, OS, NL, UN, SN)),
        (DmiButton.Adhesion, new(SB, FS, LS, SR, OS, UN, SN)),
        (DmiButton.RbcContact, new(SB, FS, LS, SR, OS, NL, PT)),
        (DmiButton.TrainIntegrity, new(SB, FS, LS, SR, OS, PT)),
        (DmiButton.Start, new(SB, SR, PT)),
        (DmiButton.Override, new(SB, SH, FS, LS, SR, OS, UN, PT, SN)),
        (DmiButton.Shunting, new(SB, FS, LS, SR, OS, UN, PT, SN)),
        (DmiButton.MaintainShunting, new(SH)),
        (DmiButton.ExitShunting, new(SH)),
        (DmiButton.NonLeading, new(SB, SH, FS, LS, SR, OS)),
        (DmiButton.TrackAheadFree, new(SB, LS, SR, OS, PT)),
        (DmiButton.StaffResponsibleData, new(SR)),

        // 4.4.8.1.10, 4.4.11.1.7, 4.4.12.1.4
        (DmiButton.ToggleLimits, new(SH, SR, OS)),

        // 5.18.8.2, in the modes of Entry 4.7.2.2.22
        (DmiButton.ToggleTunnelStoppingArea, new(FS, LS, OS)),

        // 3.6.6.1, in the modes of Entry 4.7.2.2.23
        (DmiButton.ToggleGeographicalPosition, ActiveFunctions.GeographicalPosition),
    ];

    private static readonly DmiButton[] ButtonsByMode =
    [
        .. Enum.GetValues<Mode>().Select(mode =>
            Buttons.Where(row => row.Modes.Contains(mode)).Aggregate(DmiButton.None, (all, row) => all | row.Button)),
    ];

    public static DmiButton In(Mode mode) => ButtonsByMode[(int)mode];

    /// <summary>Entries 18 to 25: the modes in which a mode, or a train trip, can be acknowledged.</summary>
    public static ModeSet Acknowledging(Mode mode) => mode switch
    {
        LS or OS => new(SB, FS, LS, OS, PT),
        SH => new(SB, SH, FS, LS, OS, PT),
        SR => new(SB, PT),
        RV => new(FS, LS, OS),
        TR => new(TR),
        _ => new(SB),
    };
}
