using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;

namespace EtcsSpecs.Cli.Curves;

/// <summary>Reads the national values of a study, as physical values within the ranges of chapter 7.</summary>
internal static class StudyNationalValues
{
    // A whole set of A.3.2 may be pasted in, although these move no curve.
    private static readonly string[] WithoutEffect =
    [
        "Q_NVDRIVER_ADHES", "V_NVSHUNT", "V_NVSTFF", "V_NVONSIGHT", "V_NVLIMSUPERV", "V_NVUNFIT", "D_NVROLL", "Q_NVEMRRLS",
        "Q_NVSBFBPERM", "V_NVALLOWOVTRP", "V_NVSUPOVTRP", "D_NVOVTRP", "T_NVOVTRP", "M_NVDERUN", "M_NVCONTACT", "T_NVCONTACT",
        "D_NVPOTRP", "D_NVSTFF",
    ];

    private static readonly double[] ConfidenceLevels =
        [50, 90, 99, 99.9, 99.99, 99.999, 99.9999, 99.99999, 99.999999, 99.9999999];

    public static NationalValues Read(YamlMap map)
    {
        foreach (var name in WithoutEffect.Where(map.Has))
        {
            map.Text(name);
        }

        var defaults = NationalValues.Default;
        var kv = Kv(map) ?? defaults.KvPassenger;
        return new()
        {
            Q_NVSBTSMPERM = map.Flag("Q_NVSBTSMPERM", defaults.Q_NVSBTSMPERM),
            Q_NVGUIPERM = map.Flag("Q_NVGUIPERM", defaults.Q_NVGUIPERM),
            Q_NVINHSMICPERM = map.Flag("Q_NVINHSMICPERM", defaults.Q_NVINHSMICPERM),
            V_NVREL = Speed.FromKmh(map.OptionalNumber("V_NVREL", 0, 600) ?? defaults.V_NVREL.Kmh),
            Q_NVLOCACC = Distance.FromMetres(map.OptionalNumber("Q_NVLOCACC", 0, 63) ?? defaults.Q_NVLOCACC.Metres),
            M_NVAVADH = map.OptionalNumber("M_NVAVADH", 0, 1) ?? defaults.M_NVAVADH,
            M_NVEBCL = map.Optional("M_NVEBCL") is { } level ? ConfidenceLevel(level) : defaults.M_NVEBCL,
            M_NVKTINT = map.OptionalNumber("M_NVKTINT", 0, 1.55) ?? defaults.M_NVKTINT,
            Kr = Kr(map) ?? defaults.Kr,
            KvPassenger = kv,
            KvFreight = new([.. kv.Steps.Select(step => step with { B = step.A })]),
            A_NVMAXREDADH1 = Deceleration(map, "A_NVMAXREDADH1") ?? defaults.A_NVMAXREDADH1,
            A_NVMAXREDADH2 = Deceleration(map, "A_NVMAXREDADH2") ?? defaults.A_NVMAXREDADH2,
            A_NVMAXREDADH3 = Deceleration(map, "A_NVMAXREDADH3") ?? defaults.A_NVMAXREDADH3,
        };
    }

    private static int ConfidenceLevel(YamlValue value)
    {
        var given = value.Number();
        var level = Array.FindIndex(ConfidenceLevels, percent => given == percent || Math.Abs(given * 100 - percent) < 1e-10);
        return level >= 0
            ? level
            : throw value.Error("expected a confidence level in per cent: 50, 90, 99, 99.9 and so on to 99.9999999");
    }

    private static IReadOnlyList<KrStep>? Kr(YamlMap map) => map.Optional("M_NVKRINT") switch
    {
        null => null,
        { IsList: false } factor => [new(Distance.Zero, factor.Number(0.01, 1.55))],
        _ => StepLists.Function(map, "M_NVKRINT", "fromLength", most: 5, step =>
            new KrStep(Distance.FromMetres(step.Number("fromLength", 0, 2700)), step.Number("factor", 0.01, 1.55))),
    };

    private static KvSet? Kv(YamlMap map)
    {
        var (lower, upper) = (Deceleration(map, "A_NVP12"), Deceleration(map, "A_NVP23"));
        var set = map.Optional("M_NVKVINT") switch
        {
            null => null,
            { IsList: false } factor => KvSet.Constant(factor.Number(0.01, 2.54)),
            _ => new(StepLists.Function(map, "M_NVKVINT", "fromSpeed", most: 5, KvStep), lower ?? default, upper ?? default),
        };
        return set?.Steps.Any(step => step.A != step.B) == true && !(lower <= upper)
            ? throw map.Error("M_NVKVINT", "factorB needs both A_NVP12 and A_NVP23, the first no higher than the second")
            : set;
    }

    private static KvStep KvStep(YamlMap map)
    {
        var a = map.Number("factor", 0.01, 2.54);
        return new(Speed.FromKmh(map.Number("fromSpeed", 0, 600)), a, map.OptionalNumber("factorB", 0.01, 2.54) ?? a);
    }

    private static Acceleration? Deceleration(YamlMap map, string key) =>
        map.OptionalNumber(key, 0, 3.15) is { } value ? Acceleration.FromMetresPerSecondSquared(value) : null;
}
