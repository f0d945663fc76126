using EtcsSpecs.Language;
using static System.FormattableString;
using static EtcsSpecs.Language.Codings;

namespace EtcsSpecs.Recordings.Codec;

/// <summary>
/// The variables that Subset-027 3.1.0 defines itself (4.2.3, 4.2.4). The others are those of <see cref="Var"/>.
/// </summary>
internal static class JruVar
{
    /// <summary>The symbols of the DMI specification in the order of their bits (4.2.4.21.2).</summary>
    public static readonly string[] Symbols =
    [
        .. Family("LE", 15), .. Family("MO", 22), .. Family("ST", 6), .. Family("TC", 37), .. Family("DR", 5), "LX01", "LS01",
    ];

    public static readonly Variable L_MESSAGE = new(Measure(11, 1, "bytes"));
    public static readonly Variable YEAR = new(Number(7).UpTo(99).Or("unknown"));
    public static readonly Variable MONTH = new(Number(4).UpTo(12).Or("unknown") with { Excludes = raw => raw == 0 });
    public static readonly Variable DAY = new(Number(5).Worded(raw => raw == 0 ? "unknown" : null));
    public static readonly Variable HOUR = new(Number(5).UpTo(23).Or("unknown"));
    public static readonly Variable MINUTES = new(Number(6).UpTo(59).Or("unknown"));
    public static readonly Variable SECONDS = new(Number(6).UpTo(59).Or("unknown"));
    public static readonly Variable TTS = new(Measure(5, 50, "ms").UpTo(19).Or("unknown"));
    public static readonly Variable V_TRAIN = new(WholeKmh.Or("standstill"));

    /// <summary>The first 8 of its 16 characters. A field holds no more than 64 bits.</summary>
    public static readonly Variable DRIVER_ID = new(Number(64));
    public static readonly Variable DRIVER_ID_REST = new(Number(64));

    public static readonly Variable T_TRACTION_CUT_OFF = new(Seconds(12) with { Step = 0.01m });
    public static readonly Variable M_BRAKE_POSITION =
        new(Choice(2, "passenger train in P", "freight train in G", "freight train in P"));
    public static readonly Variable M_NOM_ROT_MASS = new(Measure(5, 1, "%").UpTo(16).Worded(raw => raw == 16 ? "unknown" : null));
    public static readonly Variable M_REGENERATIVEBRAKE = new(Choice(2, NoInterface, OnEmergency, OnService, OnBoth));
    public static readonly Variable M_EDDYCURRENTBRAKE = new(Choice(2, NoInterface, OnEmergency, OnService, OnBoth));
    public static readonly Variable M_MAGNETICSHOEBRAKE = new(Choice(2, NoInterface, OnEmergency));
    public static readonly Variable M_ELECTROPNEUMATICBRAKE = new(Choice(2, NoInterface, OnService, OnBoth));
    public static readonly Variable Q_TRACTIONCUTOFFINTERFACE = new(NoYes());
    public static readonly Variable Q_SERVICEBRAKEINTERFACE = new(NoYes());
    public static readonly Variable Q_SERVICEBRAKEFEEDBACK = new(NoYes());
    public static readonly Variable Q_BRAKE_CAPT_TYPE = new(Flag("lambda", "gamma"));
    public static readonly Variable M_BRAKE_PERCENTAGE = new(Measure(8, 1, "%").UpTo(250));

    /// <summary>4.2.4.2.47 gives 1 to 16 in four bits, so the value is one less than the count.</summary>
    public static readonly Variable N_BRAKE_CONF = new(Number(4).Worded(raw => Invariant($"{raw + 1} in all")));
    public static readonly Variable M_BRAKE_LAMBDA_CONF = new(BitSet(3, NoSpecialBrake, "regenerative", "eddy current", "Ep"));
    public static readonly Variable M_BRAKE_GAMMA_CONF =
        new(BitSet(4, NoSpecialBrake, "regenerative", "eddy current", "magnetic shoe", "Ep"));
    public static readonly Variable T_BRAKE_SERVICE = new(Seconds(12) with { Step = 0.05m });
    public static readonly Variable T_BRAKE_EMERGENCY = new(Seconds(12) with { Step = 0.05m });
    public static readonly Variable N_BRAKE_SECTIONS = new(Number(3) with { Excludes = raw => raw == 0 });
    public static readonly Variable V_BRAKE_EMERGENCY_COMP = new(WholeKmh);
    public static readonly Variable A_BRAKE_EMERGENCY_COMP = new(Measure(8, 0.01m, "m/s²"));
    public static readonly Variable M_KDRY_RST = new(Measure(5, 0.05m));
    public static readonly Variable M_KWET_RST = new(Measure(5, 0.05m));
    public static readonly Variable V_BRAKE_SERVICE_COMP = new(WholeKmh);
    public static readonly Variable A_BRAKE_SERVICE_COMP = new(Measure(8, 0.01m, "m/s²"));

    public static readonly Variable M_BRAKE_COMMAND_STATE = new(Commanded);
    public static readonly Variable M_TCO_COMMAND_STATE = new(Commanded);
    public static readonly Variable M_DRIVER_ACTION = new(Choice(
        8,
        "mode OS acknowledged", "mode SH acknowledged", "train trip acknowledged", "mode SR acknowledged", "mode UN acknowledged",
        "mode RV acknowledged", "level 0 acknowledged", "level 1 acknowledged", "level 2 acknowledged", "level 3 acknowledged",
        "level NTC acknowledged", "Shunting selected", "Non Leading selected", "mode LS acknowledged", "Override selected",
        "Maintain Shunting selected", "brake release acknowledged", "Exit Shunting selected", "Isolation selected",
        "Start selected", "Train Data entry requested", "Train Data validated", "track ahead free confirmed",
        "plain text acknowledged", "fixed text acknowledged", "limits hidden", "train integrity confirmed", "limits shown",
        "mode SN acknowledged", "language selected", "geographical position shown", Spare, Spare, "geographical position hidden",
        "level 0 selected", "level 1 selected", "level 2 selected", "level 3 selected", "level NTC selected",
        "tunnel stopping area shown", "tunnel stopping area hidden", "scrolled up", "scrolled down"));

    public static readonly Variable NID_ERRORBG = new(Number(14).Or("unknown"));
    public static readonly Variable NID_STMX = new(Number(8).Or("all STMs"));
    public static readonly Variable NID_STMEVENT = new(Choice(2, "disconnection", "system status message", "STM packet"));
    public static readonly Variable M_DISCSENDER = new(Flag("the STM", "the STM control function"));
    public static readonly Variable M_DISCTYPE = new(Flag("final", "not final"));

    /// <summary>Subset-027 leaves its length to Subset-057. One byte is assumed.</summary>
    public static readonly Variable M_DISCREASON = new(Number(8));
    public static readonly Variable STM_SYSTEM_STATUS_MESSAGE =
        new(BitSet(3, "none", "NTC brake demand", "NTC needs data", "NTC failed"));
    public static readonly Variable NID_STMPACKET = new(Number(8));
    public static readonly Variable L_STMPACKET = new(Measure(13, 1, "bits").UpTo(1867));
    public static readonly Variable M_COLD_MVT = new(Choice(2, "no cold movement", "cold movement", "no information"));

    public static readonly Variable M_SDMTYPE = new(Choice(2, "CSM", "PIM", "TSM", "RSM"));
    public static readonly Variable M_SDMSUPSTAT = new(Choice(3, "normal", "indication", "overspeed", "warning", "intervention"));
    public static readonly Variable V_PERM = new(WholeKmh.Or("none"));
    public static readonly Variable V_SBI = new(WholeKmh.Or("none"));
    public static readonly Variable V_TARGET = new(WholeKmh.Or("none"));
    public static readonly Variable D_TARGET = new(Metres(15).Or("none"));
    public static readonly Variable V_RELEASE = new(WholeKmh.Or("none"));
    public static readonly Variable V_LSSMA = new(WholeKmh.Or("none"));

    /// <summary>Bits 65 to 87 of DMI_SYMB_STATUS, which come first.</summary>
    public static readonly Variable DMI_SYMB_STATUS_HIGH = new(BitSet(23, "none", Symbols[64..]));
    public static readonly Variable DMI_SYMB_STATUS = new(BitSet(64, "none", Symbols[..64]) with { Max = ulong.MaxValue });
    public static readonly Variable DMI_SOUND_STATUS = new(BitSet(3, "none", "Sinfo", "S1 overspeed", "S2 warning"));
    public static readonly Variable SYSTEM_STATUS_MESSAGE = new(BitSet(
        23, "none", "Balise read error", "Trackside malfunction", "Communication error", "Entering FS", "Entering OS",
        "Runaway movement", "SH refused", "SH request failed", "Trackside not compatible", "Train data changed",
        "Train is rejected", "Unauthorized passing of EOA / LOA", "No MA received at level transition", "SR distance exceeded",
        "SH stop order", "SR stop order", "Emergency stop", "RV distance exceeded", "No track description",
        "Route unsuitable - axle load category", "Route unsuitable - loading gauge", "Route unsuitable - traction system",
        "Radio network registration failed"));

    /// <summary>The record of a driver's identity comes before there is a running number, so no digits at all is valid.</summary>
    public static readonly Variable NID_OPERATIONAL = new(Decimal(8).Or("none"));
    public static readonly Variable Q_RBCENTRY = new(Choice(2, "last known RBC", "short number", "RBC data entered"));
    public static readonly Variable D_SR = new(Metres(17).UpTo(100_000));
    public static readonly Variable V_SR = new(WholeKmh);

    public static readonly Variable M_SLEEPING = new(Flag("not requested", "requested"));
    public static readonly Variable M_PASSIVE_SHUNTING = new(Flag("not permitted", "permitted"));
    public static readonly Variable M_NON_LEADING = new(Flag("not permitted", "permitted"));
    public static readonly Variable M_RB_STATUS = new(Active);

    /// <summary>4.2.4.34.2 has this one the other way round.</summary>
    public static readonly Variable M_MSB_STATUS = new(Flag("active", "not active"));
    public static readonly Variable M_ECB_STATUS = new(Active);
    public static readonly Variable M_EP_STATUS = new(Active);
    public static readonly Variable M_AB_STATUS = new(Active);
    public static readonly Variable M_CAB_A_STATUS = new(Active);
    public static readonly Variable Q_CAB_B = new(NoYes());
    public static readonly Variable M_CAB_B_STATUS = new(Active);
    public static readonly Variable M_DIRECTION_CONTROLLER = new(Choice(2, "neutral", "backward", "forward"));
    public static readonly Variable M_TRACTION_STATUS = new(Flag("off", "on"));
    public static readonly Variable M_TRAIN_DATA_ENTRY = new(Choice(2, "fixed", "flexible", "switchable"));
    public static readonly Variable M_NATIONAL_SYSTEM_ISOLATION = new(Flag("isolated", "not isolated"));

    private const string NoInterface = "no interface";
    private const string OnEmergency = "affects the emergency brake";
    private const string OnService = "affects the service brake";
    private const string OnBoth = "affects both brakes";
    private const string NoSpecialBrake = "no special brake";

    private static Coding WholeKmh => new(10) { Dimension = Dimension.Speed, Unit = "km/h", Max = 600 };

    private static Coding Commanded => Flag("not commanded", "commanded");

    private static Coding Active => Flag("not active", "active");

    /// <summary>A record codes each variable as version 2 does, whichever version is operated.</summary>
    public static Coding Coding(this Variable variable) => variable.In(SystemVersion.V2_0);

    private static IEnumerable<string> Family(string letters, int count) =>
        Enumerable.Range(1, count).Select(number => Invariant($"{letters}{number:00}"));
}
