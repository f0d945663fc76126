using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.TrackDescription;
using static EtcsSpecs.Language.Mode;

namespace EtcsSpecs.Onboard.Modes;

/// <summary>The rows of table 4.5.2 that the acceptance and deletion tables do not already enforce.</summary>
internal static class ActiveFunctions
{
    /// <summary>4.5.2.1.3, .9, .26, .29, .30, .35, .36, .38, .43, .47 and .71.</summary>
    public static readonly ModeSet MovementAuthority = new(FS, LS, OS);

    /// <summary>4.5.2.1.5 and .6, less the modes in which 4.4 forbids the service brake.</summary>
    public static readonly ModeSet BaliseErrorBrake = new(SB, SH, FS, LS, SR, OS, UN, TR, SN);

    /// <summary>The modes that decide on the brakes by themselves. Any other inherits the commands in force.</summary>
    public static readonly ModeSet OwnBrakes = new(NP, TR, SF, IS);

    /// <summary>4.5.2.1.13.</summary>
    public static readonly ModeSet GeographicalPosition = new(SB, FS, LS, SR, OS, NL, UN, TR, PT);

    // 4.5.2.1.14 to .24
    public static readonly ModeSet ReportStandstill = new(FS, LS, SR, OS, RV);
    public static readonly ModeSet ReportModeChange = new(SB, SH, FS, LS, SR, OS, SL, NL, UN, TR, PT, SF, IS, SN, RV);
    public static readonly ModeSet ReportIntegrityLost = new(SB, FS, LS, SR, OS, TR, PT, RV);
    public static readonly ModeSet ReportLevelExit = new(FS, LS, SR, OS, UN, TR, SN);
    public static readonly ModeSet ReportLevelChange = new(SB, FS, LS, SR, OS, NL, TR);
    public static readonly ModeSet ReportAsRequested = new(SB, FS, LS, SR, OS, NL, UN, TR, PT, SN, RV);
    public static readonly ModeSet ReportBaliseGroup = new(FS, LS, SR, OS, NL, UN, TR, PT, SN, RV);

    // 4.5.2.1.37, .40 and .45
    public static readonly ModeSet TemporarySpeedRestrictions = new(FS, LS, SR, OS, UN);
    public static readonly ModeSet TrainSpeed = new(FS, LS, SR, OS, UN, RV);
    public static readonly ModeSet OverrideSpeed = new(SH, SR, UN);

    /// <summary>4.5.2.1.47 to .50. SN is monitored only against speeds from an STM, and there is none.</summary>
    public static readonly ModeSet SpeedMonitoring = new(SH, FS, LS, SR, OS, UN, RV);

    // 4.5.2.1.53 and .54
    public static readonly ModeSet RollAwayProtection = new(SH, FS, LS, SR, OS, UN, PT, RV);
    public static readonly ModeSet ReverseMovementProtection = new(FS, LS, SR, OS, PT, RV);

    // 4.5.2.1.67, .68, .72 and .75
    public static readonly ModeSet Override = new(SH, SR, UN, SN);
    public static readonly ModeSet TrackConditions = new(FS, LS, OS, NL, TR, PT);
    public static readonly ModeSet Texts = new(SB, FS, LS, SR, OS, NL, UN, TR, PT, RV);
    public static readonly ModeSet TrackAheadFree = new(SB, LS, SR, OS, PT);

    /// <summary>4.5.2.1.77.</summary>
    public static readonly ModeSet TrainDataChange = new(SB, FS, LS, SR, OS, UN, TR, PT, SN);
}
