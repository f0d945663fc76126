using static EtcsSpecs.Language.Codings;

namespace EtcsSpecs.Language;

// The variables Q_.
public static partial class Var
{
    public static readonly Variable Q_ASPECT = new(Flag("stop if in SH", "go if in SH"));
    public static readonly Variable Q_CONFTEXTDISPLAY =
        new(Flag("acknowledgement ends the display", "acknowledgement is one more end condition"));
    public static readonly Variable Q_DANGERPOINT = new(Follows("danger point"));
    public static readonly Variable Q_DIFF = new(Choice(
        2, "cant deficiency category", "other category, replaces cant deficiency", "other category, keeps cant deficiency"));
    public static readonly Variable Q_DIR = new(Choice(2, "reverse", "nominal", "both directions"));
    public static readonly Variable Q_DIRLRBG = new(DirectionOrUnknown);
    public static readonly Variable Q_DIRTRAIN = new(DirectionOrUnknown);
    public static readonly Variable Q_DLRBG = new(DirectionOrUnknown);
    public static readonly Variable Q_EMERGENCYSTOP = new(
        Choice(2, "conditional stop accepted, new EOA", "conditional stop accepted, same EOA",
            "unconditional stop accepted", "rejected"),
        version1: Choice(2, "conditional stop accepted", "conditional stop rejected", "unconditional stop"));
    public static readonly Variable Q_ENDTIMER = new(Follows("end section timer"));
    public static readonly Variable Q_FRONT = new(Flag("train length delay", "no train length delay"));
    public static readonly Variable Q_GDIR = new(Flag("downhill", "uphill"));
    public static readonly Variable Q_INFILL = new(Flag("enter", "exit"));
    public static readonly Variable Q_LENGTH = new(Choice(
        2, "no integrity information", "integrity confirmed by a device", "integrity confirmed by the driver", "integrity lost"));
    public static readonly Variable Q_LGTLOC = new(Flag("min safe rear end", "max safe front end"));
    public static readonly Variable Q_LINK = new(Flag("unlinked", "linked"));
    public static readonly Variable Q_LOCACC = new(Metres(6));
    public static readonly Variable Q_LINKORIENTATION = new(Flag("reverse", "nominal"));
    public static readonly Variable Q_LINKREACTION = new(Reaction);
    public static readonly Variable Q_LOOPDIR = new(Flag("opposite", "same"));
    public static readonly Variable Q_LSSMA = new(Flag("toggle off", "toggle on"));
    public static readonly Variable Q_LXSTATUS = new(Flag("protected", "not protected"));
    public static readonly Variable Q_MAMODE = new(Flag("the start is the EOA", "the start is the EOA and the SvL"));
    public static readonly Variable Q_MARQSTREASON = new(BitSet(
        5, none: "no reason", "start selected by the driver", "pre-indication location near", "section or LOA timer near its end",
        "track description deleted", "track ahead free up to the level 2/3 transition"));
    public static readonly Variable Q_MEDIA = new(Flag("balise", "loop"));
    public static readonly Variable Q_MPOSITION =
        new(Flag("counts down in the nominal direction", "counts up in the nominal direction"));
    public static readonly Variable Q_NEWCOUNTRY = new(Flag("same country", "NID_C follows"));
    public static readonly Variable Q_NVDRIVER_ADHES = new(Flag("not allowed", "allowed"));
    public static readonly Variable Q_NVEMRRLS = new(Flag("release at standstill", "release at the permitted speed"));
    public static readonly Variable Q_NVGUIPERM = new(NoYes());
    public static readonly Variable Q_NVINHSMICPERM = new(NoYes());
    public static readonly Variable Q_NVKINT = new(Follows("set of integrated correction factors"));
    public static readonly Variable Q_NVKVINTSET = new(Choice(2, "freight trains", "conventional passenger trains"));
    public static readonly Variable Q_NVLOCACC = new(Metres(6));
    public static readonly Variable Q_NVSBFBPERM = new(NoYes());
    public static readonly Variable Q_NVSBTSMPERM = new(NoYes());

    /// <summary>The name of <see cref="Q_NVSBTSMPERM"/> in version 1 (6.5.1.5.4).</summary>
    public static readonly Variable Q_NVSRBKTRG = new(NoYes());
    public static readonly Variable Q_ORIENTATION =
        new(Flag("passed in the reverse direction", "passed in the nominal direction"));
    public static readonly Variable Q_OVERLAP = new(Follows("overlap"));
    public static readonly Variable Q_PBDSR = new(Flag("emergency brake", "service brake"));
    public static readonly Variable Q_PLATFORM = new(Choice(2, "left", "right", "both sides"));
    public static readonly Variable Q_RBC = new(SessionOrder);
    public static readonly Variable Q_RIU = new(SessionOrder);
    public static readonly Variable Q_SCALE = new(Choice(2, "10 cm", "1 m", "10 m"));
    public static readonly Variable Q_SECTIONTIMER = new(Follows("section timer"));
    public static readonly Variable Q_SLEEPSESSION = new(Flag("ignore when sleeping", "obey when sleeping"));
    public static readonly Variable Q_SRSTOP = new(Flag("stop if in SR", "go if in SR"));
    public static readonly Variable Q_SSCODE = new(Number(4).Or("test code"));
    public static readonly Variable Q_STATUS = new(Choice(2, "invalid", "valid", "unknown"));
    public static readonly Variable Q_STOPLX = new(Flag("no stop required", "stop required"));
    public static readonly Variable Q_SUITABILITY = new(Choice(2, "loading gauge", "axle load", "traction system"));
    public static readonly Variable Q_TEXT = new(Choice(8, "\"Level crossing not protected\"", "\"Acknowledgement\""));
    public static readonly Variable Q_TEXTCLASS = new(Choice(2, "auxiliary", "important"));
    public static readonly Variable Q_TEXTCONFIRM = new(
        Choice(2, [.. Confirmations, "confirmation required, or emergency brake"]), version1: Choice(2, Confirmations));
    public static readonly Variable Q_TEXTDISPLAY = new(Flag("any one condition", "all conditions"));
    public static readonly Variable Q_TEXTREPORT = new(Flag("no report", "report the acknowledgement"));
    public static readonly Variable Q_TRACKDEL = new(Flag("no track description deleted", "track description deleted"));
    public static readonly Variable Q_TRACKINIT = new(Flag("profile follows", "resume the initial state"));
    public static readonly Variable Q_UPDOWN = new(Flag("down-link", "up-link"));
    public static readonly Variable Q_VBCO = new(Flag("remove the cover", "set the cover"));

    private static Coding DirectionOrUnknown => Choice(2, "reverse", "nominal", "unknown");

    private static Coding SessionOrder => Flag("terminate the session", "establish a session");

    private static string[] Confirmations =>
        ["no confirmation", "confirmation required", "confirmation required, or service brake"];

    private static Coding Follows(string what) => Flag($"no {what}", $"{what} follows");
}
