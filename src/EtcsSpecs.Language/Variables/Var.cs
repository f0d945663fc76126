using System.Collections.Frozen;
using System.Reflection;
using static EtcsSpecs.Language.Codings;

namespace EtcsSpecs.Language;

/// <summary>
/// The variables of 7.5, in its order. Where 6.5.1.5 codes one differently, that coding follows as <c>version1</c>.
/// This file has the accelerations, distances, gradients, lengths, times and speeds.
/// </summary>
public static partial class Var
{
    public static readonly Variable A_NVMAXREDADH1 = new(Deceleration());
    public static readonly Variable A_NVMAXREDADH2 = new(Deceleration());
    public static readonly Variable A_NVMAXREDADH3 = new(Deceleration());
    public static readonly Variable A_NVP12 = new(Deceleration());
    public static readonly Variable A_NVP23 = new(Deceleration());

    public static readonly Variable D_ADHESION = new(Scaled());
    public static readonly Variable D_AXLELOAD = new(Scaled());
    public static readonly Variable D_CURRENT = new(Scaled());
    public static readonly Variable D_CYCLOC = new(Scaled().OrInfinite("no reports by distance"));
    public static readonly Variable D_DP = new(Scaled());
    public static readonly Variable D_EMERGENCYSTOP = new(Scaled());
    public static readonly Variable D_ENDTIMERSTARTLOC = new(Scaled());
    public static readonly Variable D_GRADIENT = new(Scaled());
    public static readonly Variable D_INFILL = new(Scaled());
    public static readonly Variable D_LEVELTR = new(Scaled().Or("now"));
    public static readonly Variable D_LINK = new(Scaled());
    public static readonly Variable D_LOC = new(Scaled());
    public static readonly Variable D_LOOP = new(Scaled().Or("unknown"));
    public static readonly Variable D_LRBG = new(Scaled().Or("unknown"));
    public static readonly Variable D_LX = new(Scaled());
    public static readonly Variable D_MAMODE = new(Scaled());
    public static readonly Variable D_NVOVTRP = new(Scaled());
    public static readonly Variable D_NVPOTRP = new(Scaled());
    public static readonly Variable D_NVROLL = new(Scaled().OrInfinite());
    public static readonly Variable D_NVSTFF = new(Scaled().OrInfinite());
    public static readonly Variable D_OL = new(Scaled());
    public static readonly Variable D_PBD = new(Scaled());
    public static readonly Variable D_PBDSR = new(Scaled());
    public static readonly Variable D_POSOFF = new(Scaled());
    public static readonly Variable D_RBCTR = new(Scaled());
    public static readonly Variable D_REF = new(Metres(16) with { IsScaled = true, IsSigned = true });
    public static readonly Variable D_REVERSE = new(Scaled().OrInfinite());
    public static readonly Variable D_SECTIONTIMERSTOPLOC = new(Scaled());
    public static readonly Variable D_SR = new(Scaled().OrInfinite());
    public static readonly Variable D_STARTOL = new(Scaled());
    public static readonly Variable D_STARTREVERSE = new(Scaled());
    public static readonly Variable D_STATIC = new(Scaled());
    public static readonly Variable D_SUITABILITY = new(Scaled());
    public static readonly Variable D_TAFDISPLAY = new(Scaled());
    public static readonly Variable D_TEXTDISPLAY = new(Scaled().Or("no start location"));
    public static readonly Variable D_TRACKINIT = new(Scaled());
    public static readonly Variable D_TRACKCOND = new(Scaled());
    public static readonly Variable D_TRACTION = new(Scaled());
    public static readonly Variable D_TSR = new(Scaled());
    public static readonly Variable D_VALIDNV = new(Scaled().Or("now"), version1: Scaled());

    public static readonly Variable G_A = new(Measure(8, 1, "‰").Or("end of the profile"));
    public static readonly Variable G_PBDSR = new(Measure(8, 1, "‰"));
    public static readonly Variable G_TSR = new(Measure(8, 1, "‰"));

    public static readonly Variable L_ACKLEVELTR = new(Scaled());
    public static readonly Variable L_ACKMAMODE = new(Scaled());
    public static readonly Variable L_ADHESION = new(Scaled());
    public static readonly Variable L_AXLELOAD = new(Scaled());
    public static readonly Variable L_DOUBTOVER = new(Scaled().Or("unknown"));
    public static readonly Variable L_DOUBTUNDER = new(Scaled().Or("unknown"));
    public static readonly Variable L_ENDSECTION = new(Scaled());
    public static readonly Variable L_LOOP = new(Scaled().Or("unknown"));
    public static readonly Variable L_LX = new(Scaled());
    public static readonly Variable L_MAMODE = new(Scaled().OrInfinite());
    public static readonly Variable L_MESSAGE = new(Measure(10, 1, "bytes"));
    public static readonly Variable L_NVKRINT =
        new(Metres(5) with { Table = [0, 25, 50, 75, 100, 150, .. Enumerable.Range(2, 26).Select(step => step * 100)] });
    public static readonly Variable L_PACKET = new(Measure(13, 1, "bits"));
    public static readonly Variable L_PBDSR = new(Scaled());
    public static readonly Variable L_REVERSEAREA = new(Scaled());
    public static readonly Variable L_SECTION = new(Scaled());
    public static readonly Variable L_STOPLX = new(Scaled());
    public static readonly Variable L_TAFDISPLAY = new(Scaled());
    public static readonly Variable L_TEXT = new(Measure(8, 1, "characters"));
    public static readonly Variable L_TEXTDISPLAY = new(Scaled().OrInfinite("no end location"));
    public static readonly Variable L_TRACKCOND = new(Scaled());
    public static readonly Variable L_TRAIN = new(Metres(12));
    public static readonly Variable L_TRAININT = new(Metres(15));
    public static readonly Variable L_TSR = new(Scaled());

    public static readonly Variable T_CYCLOC = new(Seconds(8).OrInfinite());
    public static readonly Variable T_CYCRQST = new(Seconds(8).OrInfinite("no repetition"));
    public static readonly Variable T_LSSMA = new(Seconds(8));
    public static readonly Variable T_ENDTIMER = new(Seconds(10).OrInfinite());
    public static readonly Variable T_LOA = new(Seconds(10).OrInfinite());
    public static readonly Variable T_MAR = new(Seconds(8).Or("no MA request"));
    public static readonly Variable T_NVCONTACT = new(Seconds(8).OrInfinite());
    public static readonly Variable T_NVOVTRP = new(Seconds(8));
    public static readonly Variable T_OL = new(Seconds(10).OrInfinite());
    public static readonly Variable T_SECTIONTIMER = new(Seconds(10).OrInfinite());
    public static readonly Variable T_TEXTDISPLAY = new(Seconds(10).OrInfinite("no time limit"));
    public static readonly Variable T_TIMEOUTRQST = new(Seconds(10).Or("no MA request"));
    public static readonly Variable T_TRAIN = new(Seconds(32).Or("unknown") with { Step = 0.01m });
    public static readonly Variable T_VBC =
        new(Seconds(8).Worded(days => FormattableString.Invariant($"{days} days")) with { Step = 86400 });

    public static readonly Variable V_AXLELOAD = new(Kmh());
    public static readonly Variable V_DIFF = new(Kmh());
    public static readonly Variable V_LOA = new(Kmh());
    public static readonly Variable V_LX = new(Kmh());
    public static readonly Variable V_MAIN = new(Kmh().Worded(raw => raw == 0 ? "0 km/h, trip order" : null));
    public static readonly Variable V_MAMODE = new(Kmh().Or("national value of the mode"));
    public static readonly Variable V_MAXTRAIN = new(Kmh());
    public static readonly Variable V_NVALLOWOVTRP = new(Kmh());
    public static readonly Variable V_NVKVINT = new(Kmh());
    public static readonly Variable V_NVLIMSUPERV = new(Kmh());
    public static readonly Variable V_NVONSIGHT = new(Kmh());
    public static readonly Variable V_NVSUPOVTRP = new(Kmh());
    public static readonly Variable V_NVREL = new(Kmh());
    public static readonly Variable V_NVSHUNT = new(Kmh());
    public static readonly Variable V_NVSTFF = new(Kmh());
    public static readonly Variable V_NVUNFIT = new(Kmh());
    public static readonly Variable V_RELEASEDP = new(Kmh().Or("calculated on board", "national value"));
    public static readonly Variable V_RELEASEOL = new(Kmh().Or("calculated on board", "national value"));
    public static readonly Variable V_REVERSE = new(Kmh());
    public static readonly Variable V_STATIC = new(Kmh().Or("end of the profile"));
    public static readonly Variable V_TRAIN = new(Kmh());
    public static readonly Variable V_TSR = new(Kmh());

    public static readonly Variable X_TEXT =
        new(Number(8).Worded(raw => char.IsControl((char)raw) ? "control character" : $"\"{(char)raw}\""));

    /// <summary>A byte of what packet 44 or an unknown packet carries. The SRS gives these bits no name.</summary>
    public static readonly Variable OTHER_DATA = new(Number(8));

    /// <summary>One of the bits that are left after the last whole byte of <see cref="OTHER_DATA"/>.</summary>
    public static readonly Variable OTHER_BIT = new(Number(1));

    /// <summary>The variable of that name, or null.</summary>
    public static Variable? Find(string name) => Index.ByName.GetValueOrDefault(name);

    private static class Index
    {
        public static readonly FrozenDictionary<string, Variable> ByName = typeof(Var)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => field.GetValue(null))
            .OfType<Variable>()
            .ToFrozenDictionary(variable => variable.Name, StringComparer.Ordinal);
    }
}
