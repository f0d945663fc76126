using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Jru;

/// <summary>
/// DMI_SYMB_STATUS (Subset-027 4.2.4.21.2), from the numbers of the symbols in chapter 13 of the DMI specification.
/// </summary>
internal static class SymbolStatus
{
    // The bit before the first symbol of each family.
    private const int LE = 0;
    private const int MO = 15;
    private const int ST = 37;
    private const int TC = 43;
    private const int DR = 80;
    private const int LX = 85;
    private const int LS = 86;

    private static readonly (DmiSymbols Symbol, int Bit)[] Others =
    [
        (DmiSymbols.BrakeApplied, ST + 1),
        (DmiSymbols.SlipperyRail, ST + 2),
        (DmiSymbols.RadioConnectionUp, ST + 3),
        (DmiSymbols.RadioConnectionLost, ST + 4),
        (DmiSymbols.ReversingPermitted, ST + 6),
        (DmiSymbols.OverrideActive, MO + 3),
        (DmiSymbols.TrackAheadFreeRequest, DR + 2),
        (DmiSymbols.LevelCrossingNotProtected, LX + 1),
    ];

    public static UInt128 Of(DmiState dmi)
    {
        var bits = Bit(LE + 1 + (int?)dmi.Level?.Level) | Bit(MO + Symbol(dmi.Mode)) | Bit(dmi.Lssma is null ? null : LS + 1);

        // The yellow twin of a symbol follows it. A mode request hides a level announcement, whose place it takes.
        bits |= dmi.Request switch
        {
            { Mode: { } mode } => Bit(MO + Symbol(mode) + 1),
            { Level: { } level } => Bit(LE + 7 + (2 * (int)level.Level)),
            _ => Bit(LE + 6 + (2 * (int?)dmi.AnnouncedLevel?.Level)),
        };
        foreach (var (symbol, bit) in Others)
        {
            bits |= (dmi.Symbols & symbol) == 0 ? UInt128.Zero : Bit(bit);
        }

        for (var i = 0; i < dmi.TrackConditions.Count; i++)
        {
            bits |= Bit(TC + Symbol(dmi.TrackConditions[i]));
        }

        if (dmi.Traction is { } traction)
        {
            bits |= Bit(TC + 23 + (2 * traction.Voltage) + (traction.Announced ? 1 : 0));
        }

        // DMI 8.4.4.6
        var hidesPosition = (dmi.Offered & DmiButton.ToggleGeographicalPosition) != 0 && dmi.GeographicalPosition is null;
        return bits | Bit(hidesPosition ? DR + 3 : null);
    }

    private static UInt128 Bit(int? number) => number is { } bit ? UInt128.One << (bit - 1) : UInt128.Zero;

    private static int? Symbol(Mode? mode) => mode switch
    {
        Mode.SH => 1,
        Mode.TR => 4,
        Mode.PT => 6,
        Mode.OS => 7,
        Mode.SR => 9,
        Mode.FS => 11,
        Mode.NL => 12,
        Mode.SB => 13,
        Mode.RV => 14,
        Mode.UN => 16,
        Mode.SF => 18,
        Mode.SN => 19,
        Mode.LS => 21,
        _ => null,
    };

    // The on-board does not know whether the train acts by itself, so an announcement is the one that asks the driver to act.
    private static int Symbol(TrackConditionSymbol symbol) => symbol.Condition switch
    {
        TrackCondition.LowerPantograph => symbol.Ended ? 5 : symbol.Announced ? 3 : 1,
        TrackCondition.MainPowerSwitchOff => symbol.Ended ? 9 : symbol.Announced ? 7 : 6,
        TrackCondition.NonStoppingArea => symbol.Announced ? 11 : 10,
        TrackCondition.RadioHole => 12,
        TrackCondition.MagneticShoeBrakeOff => symbol.Announced ? 14 : 13,
        TrackCondition.EddyCurrentServiceBrakeOff or TrackCondition.EddyCurrentEmergencyBrakeOff => symbol.Announced ? 16 : 15,
        TrackCondition.RegenerativeBrakeOff => symbol.Announced ? 18 : 17,
        TrackCondition.AirTightness => symbol.Ended ? 22 : symbol.Announced ? 21 : 19,
        TrackCondition.SoundHorn => 35,
        _ => symbol.Announced ? 37 : 36,
    };
}
