using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.TrackDescription;

/// <summary>Reads the speed and gradient profiles for one train.</summary>
internal static class ProfilePackets
{
    /// <summary>Packet 27.</summary>
    public static List<(Location From, SpeedLimit? Value)> StaticSpeeds(Information profile, TrainData? train) =>
        Steps<SpeedLimit>(
            profile, D_STATIC, element => element.IsSpecial(V_STATIC) ? null : SpeedLimit.Of(SpeedFor(train, element), element));

    /// <summary>Packet 21, in per mille and positive uphill.</summary>
    public static List<(Location From, double? Value)> Gradients(Information profile) =>
        Steps<double>(profile, D_GRADIENT, element => element.IsSpecial(G_A) ? null : Gradient(element, G_A));

    public static double Gradient(FieldSet fields, Variable value) => fields.Flag(Q_GDIR) ? fields[value] : -fields[value];

    /// <summary>
    /// One element of packet 51: the lowest speed of the categories up to the train's, if any (3.11.4.3, 3.11.4.4).
    /// </summary>
    public static IEnumerable<SpeedLimit> AxleLoadSpeed(FieldSet element, TrainData? train) => element.Items
        .Where(category => category[M_AXLELOADCAT] <= (train?.AxleLoadCategory ?? int.MaxValue))
        .Select(category => SpeedLimit.Of(category.Speed(V_AXLELOAD), element))
        .OrderBy(limit => limit.Speed)
        .Take(1);

    private static List<(Location From, T? Value)> Steps<T>(Information profile, Variable distance, Func<FieldSet, T?> read)
        where T : struct
    {
        var steps = new List<(Location From, T? Value)>();
        var from = profile.Origin;
        foreach (var element in profile.Content.Items)
        {
            from += element.Distance(distance);
            steps.Add((from, read(element)));
            if (steps[^1].Value is null)
            {
                break;
            }
        }

        return steps;
    }

    private static Speed SpeedFor(TrainData? train, FieldSet element)
    {
        var categories = element.Items;
        if (train is null || categories.Count == 0)
        {
            return element.Speed(V_STATIC);
        }

        // 3.11.3.2.3
        var cantDeficiency = categories
            .Where(category => category[Q_DIFF] == 0 && category[NC_CDDIFF] <= train.CantDeficiencyCategory)
            .MaxBy(category => category[NC_CDDIFF])?.Speed(V_DIFF) ?? element.Speed(V_STATIC);

        // 3.11.3.2.5, 3.11.3.2.6
        var others = categories.Where(other => other[Q_DIFF] != 0 && other[NC_DIFF] == TrainDataRules.OtherCategory(train))
            .ToList();
        var speeds = others.Select(other => other.Speed(V_DIFF));
        return (others.Exists(other => other[Q_DIFF] == 1) ? speeds : speeds.Append(cantDeficiency)).Min();
    }
}
