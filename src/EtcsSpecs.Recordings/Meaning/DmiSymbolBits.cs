using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;
using static EtcsSpecs.Ports.TrackCondition;

namespace EtcsSpecs.Recordings.Meaning;

/// <summary>What the symbols of record 21 stand for (ERA_ERTMS_015560, chapter 13).</summary>
internal static class DmiSymbolBits
{
    private static readonly Dictionary<string, Mode> Modes = new()
    {
        ["MO01"] = Mode.SH,
        ["MO04"] = Mode.TR,
        ["MO06"] = Mode.PT,
        ["MO07"] = Mode.OS,
        ["MO09"] = Mode.SR,
        ["MO11"] = Mode.FS,
        ["MO12"] = Mode.NL,
        ["MO13"] = Mode.SB,
        ["MO14"] = Mode.RV,
        ["MO16"] = Mode.UN,
        ["MO18"] = Mode.SF,
        ["MO19"] = Mode.SN,
        ["MO21"] = Mode.LS,
    };

    private static readonly Dictionary<string, Mode> ModeRequests = new()
    {
        ["MO02"] = Mode.SH,
        ["MO05"] = Mode.TR,
        ["MO08"] = Mode.OS,
        ["MO10"] = Mode.SR,
        ["MO15"] = Mode.RV,
        ["MO17"] = Mode.UN,
        ["MO20"] = Mode.SN,
        ["MO22"] = Mode.LS,
    };

    private static readonly Dictionary<string, DmiSymbols> Others = new()
    {
        ["ST01"] = DmiSymbols.BrakeApplied,
        ["ST02"] = DmiSymbols.SlipperyRail,
        ["ST03"] = DmiSymbols.RadioConnectionUp,
        ["ST04"] = DmiSymbols.RadioConnectionLost,
        ["ST06"] = DmiSymbols.ReversingPermitted,
        ["MO03"] = DmiSymbols.OverrideActive,
        ["DR02"] = DmiSymbols.TrackAheadFreeRequest,
        ["LX01"] = DmiSymbols.LevelCrossingNotProtected,
    };

    public static DmiState Show(DmiState earlier, UInt128 bits, int? nationalSystem)
    {
        var dmi = earlier with
        {
            Mode = null,
            Level = null,
            AnnouncedLevel = null,
            Request = null,
            Symbols = DmiSymbols.None,
            TrackConditions = [],
            Traction = null,
        };
        for (var bit = 0; bit < JruVar.Symbols.Length; bit++)
        {
            dmi = ((bits >> bit) & 1) == 1 ? With(dmi, JruVar.Symbols[bit], nationalSystem) : dmi;
        }

        return dmi;
    }

    private static DmiState With(DmiState dmi, string symbol, int? nationalSystem)
    {
        var number = ((symbol[2] - '0') * 10) + symbol[3] - '0';
        return symbol[..2] switch
        {
            // Five levels in force, then for each its announcement and its request for acknowledgement.
            "LE" when number <= 5 => dmi with { Level = LevelOf(number - 1) },
            "LE" when number % 2 == 0 => dmi with { AnnouncedLevel = LevelOf((number - 6) / 2) },
            "LE" => dmi with { Request = new(AcknowledgementKind.Level, Level: LevelOf((number - 7) / 2)) },
            "TC" when number is >= 23 and <= 34 => dmi with { Traction = new((number - 23) / 2, Announced: number % 2 == 0) },
            "TC" when ConditionOf(number) is { } condition => dmi with { TrackConditions = [.. dmi.TrackConditions, condition] },
            _ when Modes.TryGetValue(symbol, out var mode) => dmi with { Mode = mode },
            _ when ModeRequests.TryGetValue(symbol, out var mode) => dmi with { Request = new(AcknowledgementKind.Mode, mode) },
            _ => dmi with { Symbols = dmi.Symbols | Others.GetValueOrDefault(symbol) },
        };

        LevelId LevelOf(int code) => new((Level)code, (Level)code == Level.Ntc ? nationalSystem : null);
    }

    private static TrackConditionSymbol? ConditionOf(int number) => number switch
    {
        >= 1 and <= 5 => new(LowerPantograph, number is 2 or 3) { Ended = number >= 4 },
        >= 6 and <= 9 => new(MainPowerSwitchOff, number == 7) { Ended = number >= 8 },
        10 or 11 => new(NonStoppingArea, number == 11),
        12 => new(RadioHole, false),
        13 or 14 => new(MagneticShoeBrakeOff, number == 14),
        15 or 16 => new(EddyCurrentServiceBrakeOff, number == 16),
        17 or 18 => new(RegenerativeBrakeOff, number == 18),
        >= 19 and <= 22 => new(AirTightness, number == 21) { Ended = number is 20 or 22 },
        35 => new(SoundHorn, false),
        36 or 37 => new(TunnelStoppingArea, number == 37),
        _ => null,
    };
}
