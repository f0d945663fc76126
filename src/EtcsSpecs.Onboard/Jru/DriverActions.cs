using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Jru;

/// <summary>The values of M_DRIVER_ACTION (Subset-027 4.2.4.11.2).</summary>
internal static class DriverActions
{
    public const int Shunting = 11;
    public const int NonLeading = 12;
    public const int Override = 14;
    public const int ContinueShunting = 15;
    public const int BrakeRelease = 16;
    public const int ExitShunting = 17;
    public const int Isolation = 18;
    public const int Start = 19;
    public const int TrainDataEntry = 20;
    public const int TrainDataValidation = 21;
    public const int TrackAheadFree = 22;
    public const int PlainText = 23;
    public const int FixedText = 24;
    public const int HideLimits = 25;
    public const int TrainIntegrity = 26;
    public const int ShowLimits = 27;
    public const int ShowGeographicalPosition = 30;
    public const int HideGeographicalPosition = 33;
    public const int ShowTunnelStoppingArea = 39;
    public const int HideTunnelStoppingArea = 40;

    public static int Acknowledging(Mode mode) => mode switch
    {
        Mode.OS => 0,
        Mode.SH => 1,
        Mode.TR => 2,
        Mode.SR => 3,
        Mode.UN => 4,
        Mode.RV => 5,
        Mode.LS => 13,
        _ => 28,
    };

    public static int Acknowledging(Level level) => 6 + Rank(level);

    public static int Selecting(Level level) => 34 + Rank(level);

    // Both runs of values go 0, 1, 2, 3, NTC.
    private static int Rank(Level level) => level switch { Level.Zero => 0, Level.Ntc => 4, _ => (int)level - 1 };
}
