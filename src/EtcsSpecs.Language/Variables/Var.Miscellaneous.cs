using static System.FormattableString;
using static EtcsSpecs.Language.Codings;

namespace EtcsSpecs.Language;

// The variables M_, N_, NC_ and NID_.
public static partial class Var
{
    public static readonly Variable M_ACK = new(Flag("no acknowledgement required", "acknowledgement required"));
    public static readonly Variable M_ADHESION = new(Flag("slippery rail", "non slippery rail"));
    public static readonly Variable M_AIRTIGHT = new(Choice(2, "not fitted", "fitted"));
    public static readonly Variable M_AXLELOAD = new(Measure(7, 0.5m, "t").UpTo(80).Or("above 40 t", Spare));
    public static readonly Variable M_AXLELOADCAT =
        new(Choice(7, "A", "HS17", "B1", "B2", "C2", "C3", "C4", "D2", "D3", "D4", "D4XL", "E4", "E5"));
    public static readonly Variable M_CURRENT = new(Measure(10, 10, "A").UpTo(1000).Or("no restriction"));
    public static readonly Variable M_DUP =
        new(Choice(2, "no duplicate", "duplicate of the next balise", "duplicate of the previous balise"));
    public static readonly Variable M_ERROR = new(
        Choice(8, [.. CommonErrors, "safety critical failure", "double linking error", "double repositioning error"]),
        version1: Choice(8, [.. CommonErrors, "non safety critical failure", "safety critical failure"]));
    public static readonly Variable M_LEVEL = new(Choice(3, Levels));
    public static readonly Variable M_LEVELTEXTDISPLAY = new(Choice(3, [.. Levels, "any level"]));
    public static readonly Variable M_LEVELTR = new(Choice(3, Levels));
    public static readonly Variable M_LINEGAUGE = new(BitSet(8, none: Spare, "G1", "GA", "GB", "GC"));
    public static readonly Variable M_LOADINGGAUGE = new(
        Choice(8, "no interoperable profile", "G1", "GA", "GB", "GC"),
        version1: Number(8).Worded(raw => raw == 0 ? "not defined" : "non interoperable value"));
    public static readonly Variable M_LOC = new(Choice(3, "now", "at every LRBG compliant group", "not at balise groups"));
    public static readonly Variable M_MAMODE = new(Choice(2, "OS", "SH", "LS"), version1: Choice(2, "OS", "SH"));
    public static readonly Variable M_MCOUNT = new(Number(8).Or("fits no message", "fits every message"));
    public static readonly Variable M_MODE = new(
        Number(4).Worded(raw => ((Mode)raw).ToString()),
        version1: Number(4).UpTo(14).Worded(raw => raw == 12 ? "SN in level NTC, otherwise LS" : ((Mode)raw).ToString()));
    public static readonly Variable M_MODETEXTDISPLAY = new(TextModes("LS"), version1: TextModes(Spare));
    public static readonly Variable M_NVAVADH = new(Measure(5, 0.05m).UpTo(20));
    public static readonly Variable M_NVCONTACT = new(Reaction);
    public static readonly Variable M_NVDERUN = new(NoYes());
    public static readonly Variable M_NVEBCL = new(Choice(
        4, "50 %", "90 %", "99 %", "99.9 %", "99.99 %", "99.999 %", "99.9999 %", "99.99999 %", "99.999999 %", "99.9999999 %"));
    public static readonly Variable M_NVKRINT = new(Measure(5, 0.05m));
    public static readonly Variable M_NVKTINT = new(Measure(5, 0.05m));
    public static readonly Variable M_NVKVINT = new(Measure(7, 0.02m));
    public static readonly Variable M_PLATFORM = new(Choice(
        4, "200 mm", "300-380 mm", "550 mm", "580 mm", "680 mm", "685 mm", "730 mm", "760 mm", "840 mm", "900 mm", "915 mm",
        "920 mm", "960 mm", "1100 mm"));
    public static readonly Variable M_POSITION = new(
        Metres(24).UpTo(9_999_999).Or("end of geographical position"),
        version1: Metres(20).Or("end of geographical position"));
    public static readonly Variable M_TRACKCOND = new(
        TrackCondition,
        version1: Choice(
            4, ["non stopping area: tunnel", "non stopping area: bridge", "non stopping area", .. CommonConditions]));
    public static readonly Variable M_TRACKCONDBC = new(TrackCondition);
    public static readonly Variable M_TRACTION = new(Number(8).Worded(
        raw => TractionSystem.OfVersion1(raw) is { } system ? system.Meaning : "non interoperable value"));
    public static readonly Variable M_VOLTAGE =
        new(Choice(4, "not electrified", "AC 25 kV 50 Hz", "AC 15 kV 16.7 Hz", "DC 3 kV", "DC 1.5 kV", "DC 600/750 V"));
    public static readonly Variable M_VERSION = new(
        Number(7).Worded(raw => $"version {SystemVersion.FromCode((int)raw)}") with { Excludes = raw => raw is >= 18 and <= 31 });

    public static readonly Variable N_AXLE = new(Measure(10, 1, "axles").Or("unknown"));
    public static readonly Variable N_ITER = new(Number(5));
    public static readonly Variable N_PIG = new(Number(3).Worded(raw => Invariant($"balise {raw + 1}")));
    public static readonly Variable N_TOTAL = new(Number(3).Worded(raw => Invariant($"{raw + 1} in the group")));

    public static readonly Variable NC_CDDIFF = new(CantDeficiency);
    public static readonly Variable NC_CDTRAIN = new(CantDeficiency);
    public static readonly Variable NC_DIFF =
        new(Choice(4, OtherCategories), version1: Choice(4, [.. Version1Categories, "international train category 15"]));
    public static readonly Variable NC_TRAIN =
        new(BitSet(15, "no category", OtherCategories), version1: BitSet(15, "no category", Version1Categories));

    public static readonly Variable NID_BG = new(Number(14).Or("unknown"));
    public static readonly Variable NID_C = new(Number(10));
    public static readonly Variable NID_CTRACTION = new(Number(10));
    public static readonly Variable NID_EM = new(Number(4));
    public static readonly Variable NID_ENGINE = new(Number(24));
    public static readonly Variable NID_LOOP = new(Number(14));
    public static readonly Variable NID_LRBG = new(GroupIdentity().Or("unknown"));
    public static readonly Variable NID_LTRBG = new(GroupIdentity());
    public static readonly Variable NID_LX = new(Number(8));
    public static readonly Variable NID_MESSAGE = new(Number(8));
    public static readonly Variable NID_MN = new(Decimal(6));
    public static readonly Variable NID_OPERATIONAL = new(Decimal(8).Or([Spare]), version1: Decimal(8).Or("unknown"));
    public static readonly Variable NID_PACKET = new(Number(8));
    public static readonly Variable NID_PRVLRBG = new(GroupIdentity().Or("unknown"));
    public static readonly Variable NID_RADIO = new(Decimal(16).Or("the short number stored on board"));
    public static readonly Variable NID_RBC = new(Number(14).Or("last known RBC"));
    public static readonly Variable NID_RIU = new(Number(14));
    public static readonly Variable NID_NTC = new(Number(8));
    public static readonly Variable NID_TEXTMESSAGE = new(Number(8));
    public static readonly Variable NID_TSR = new(Number(8).Or("not revocable"));
    public static readonly Variable NID_VBCMK = new(Number(6));
    public static readonly Variable NID_XUSER = new(Number(9));

    private static string[] Levels => ["level 0", "level NTC", "level 1", "level 2", "level 3"];

    private static Coding Reaction => Choice(2, "train trip", "service brake", "no reaction");

    private static string[] CommonErrors =>
    [
        "linking consistency error", "message consistency error of a linked group",
        "message consistency error of an unlinked group", "radio message consistency error", "radio sequence error",
        "safe radio connection error",
    ];

    private static Coding TrackCondition => Choice(
        4,
        [
            "non stopping area", "tunnel stopping area", "sound horn", .. CommonConditions,
            "no eddy current brake for emergency braking",
        ]);

    private static string[] CommonConditions =>
    [
        "powerless section, lower pantograph", "radio hole", "air tightness", "no regenerative brake",
        "no eddy current brake for service braking", "no magnetic shoe brake", "powerless section, main switch off",
    ];

    private static Coding CantDeficiency => Choice(4, Cant(80, 100, 130, 150, 165, 180, 210, 225, 245, 275, 300));

    private static string[] OtherCategories => ["freight train in P", "freight train in G", "passenger train"];

    private static string[] Version1Categories =>
        [.. Cant(275, 80, 100, 130, 150, 165, 180, 225, 300), .. OtherCategories, .. Cant(245, 210)];

    private static string[] Cant(params int[] millimetres) =>
        [.. millimetres.Select(mm => Invariant($"cant deficiency {mm} mm"))];

    private static Coding TextModes(string? twelve) =>
        Choice(4, "FS", "OS", "SR", Spare, "UN", Spare, "SB", "TR", "PT", Spare, Spare, "NL", twelve, Spare, "RV", "any mode");
}
