using static System.FormattableString;
using static EtcsSpecs.Language.FromVersion1;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Language;

/// <summary>
/// The inverse of 6.6.3.2 and 6.6.3.3, for a trackside of version 1. It never says something near instead: what an on-board
/// would not translate back to the same meaning is refused. A packet of version 1.1 is used only where 1.0 has no way.
/// </summary>
internal sealed class ToVersion1Train(string subject, SystemVersion version)
{
    // A.3.2, for the variables of packet 203 but the correction factors.
    private static readonly (Variable Variable, int Raw)[] BrakingDefaults =
    [
        (Q_NVGUIPERM, 0), (Q_NVSBFBPERM, 0), (Q_NVINHSMICPERM, 0),
        (A_NVMAXREDADH1, 20), (A_NVMAXREDADH2, 14), (A_NVMAXREDADH3, 14), (M_NVAVADH, 0), (M_NVEBCL, 9),
    ];

    // A.3.2: Kv_int 0.7, Kr_int 0.9 and Kt_int 1.1.
    private static readonly (Variable Variable, int Raw)[] FactorDefaults = [(M_NVKVINT, 35), (M_NVKRINT, 18), (M_NVKTINT, 22)];

    public static IEnumerable<Packet> Translate(Packet packet, SystemVersion version)
    {
        var packets = new ToVersion1Train(packet.Layout.Subject, version).Render(packet);
        Array.ForEach(packets, rendered => rendered.CheckFits(Flow.ToTrain, version, packet.Layout.Subject));
        return packets;
    }

    public static RadioMessage Translate(RadioMessage message, SystemVersion version)
    {
        var values = message.ToValues();
        if (message.Id is 15 or 34)
        {
            new ToVersion1Train(Invariant($"Message {message.Id} ({message.Name})"), version).Imply(values, D_REF, 0);
        }

        // 6.5.1.6.9
        if (message.Id == 38)
        {
            values.Set(M_ACK, 1);
        }

        return RadioMessage.Create(message.Id, values, Translation.ToTrain(message.Packets, version), version);
    }

    private static bool Traction(Values values)
    {
        if (values.Take(M_VOLTAGE) is not { } voltage
            || TractionSystem.OfVersion2(voltage, values.Take(NID_CTRACTION)) is not { } system)
        {
            return false;
        }

        values.Set(M_TRACTION, system.Traction);
        return true;
    }

    private static Values OtherData(Values values)
    {
        if (values.Take(NID_NTC) is { } ntc)
        {
            values.Tail.Insert(0, new(OTHER_DATA, (ulong)ntc));
        }

        return values;
    }

    private Packet[] Render(Packet packet)
    {
        var values = packet.ToValues();
        return packet.Id switch
        {
            0 => [Build(200, values.Set(Q_DIR, 2))],
            3 => NationalValues(packet, values),
            27 => [Build(27, EachItem(values, element => EachItem(element, SpeedCategory)))],
            39 => [Traction(values) ? Build(39, values) : Build(239, packet.ToValues())],
            44 => [Build(44, OtherData(values))],
            51 => [Build(51, EachItem(Imply(values, D_TRACKINIT, 0), area => EachItem(area, AxleLoad)))],
            68 when packet.Items.Any(area => area[M_TRACKCOND] is 1 or 2 or 10) =>
                [Build(206, EachItem(values, area => area.Convert(M_TRACKCOND, M_TRACKCONDBC)))],
            68 => [Build(68, EachItem(values, area => area.Convert(M_TRACKCOND, M_TRACKCOND, kind => kind == 0 ? 2 : kind)))],
            70 => [values.Items.TrueForAll(Traction) ? Build(70, values) : Build(207, packet.ToValues())],
            72 => [Build(72, Imply(Imply(values, Q_CONFTEXTDISPLAY, 0), Q_TEXTREPORT, 0))],
            76 => throw Cannot("send it"),
            79 => [Build(79, EachItem(values, reference => reference.Convert(M_POSITION, M_POSITION, Position)))],
            80 => [Build(80, EachItem(values, area => Imply(area, Q_MAMODE, 1)))],
            _ when PacketLayout.Find(Flow.ToTrain, packet.Id, version) is null => throw Cannot("send it"),
            _ => [Build(packet.Id, values)],
        };
    }

    private Packet Build(int id, Values values) => Packet.ToTrain(id, values, version);

    private Packet[] NationalValues(Packet packet, Values values)
    {
        Array.ForEach(Defaults, entry => Imply(values, entry.Variable, entry.Raw));
        values.Convert(Q_NVSBTSMPERM, Q_NVSRBKTRG);
        if (packet.IsSpecial(D_VALIDNV))
        {
            // Version 1 has no "now", but the reference location is already behind the train.
            values.Set(D_VALIDNV, 0);
        }

        var braking = new Values().Set(Q_DIR, packet[Q_DIR]).Add(values.Items.Where(item => !item.Has(NID_C)));
        values.Items.RemoveAll(braking.Items.Contains);
        foreach (var variable in BrakingDefaults.Select(entry => entry.Variable).Concat([Q_NVKINT, M_NVKTINT]))
        {
            if (values.Take(variable) is { } raw)
            {
                braking.Set(variable, raw);
            }
        }

        if (version != SystemVersion.V1_0)
        {
            return [Build(3, values), Build(203, braking)];
        }

        foreach (var (variable, raw) in BrakingDefaults.Concat(FactorDefaults))
        {
            if (packet.Fields.Any(field => field.Variable == variable && field.Raw != (ulong)raw))
            {
                throw Cannot(Invariant($"send {variable}, and it differs from the default {raw}"));
            }
        }

        return [Build(3, values)];
    }

    private void SpeedCategory(Values category) => _ = category.Take(Q_DIFF) switch
    {
        0 => category.Convert(NC_CDDIFF, NC_DIFF, cant => Categories.OfCantDeficiency[cant]),
        1 => category.Convert(NC_DIFF, NC_DIFF, other => Categories.OfOther[other]),
        var kind => throw Cannot(Invariant($"say Q_DIFF = {kind}")),
    };

    private void AxleLoad(Values restriction) => restriction.Convert(M_AXLELOADCAT, M_AXLELOAD, category =>
        Categories.OfAxleLoad(Categories.AxleLoads[category]) == category
            ? Categories.AxleLoads[category]
            : throw Cannot(Invariant($"say M_AXLELOADCAT = {category}, having loads only for A, HS17, B1, C2, D2 and E4")));

    private int Position(int metres) => metres switch
    {
        16_777_215 => 1_048_575,
        < 1_048_575 => metres,
        _ => throw Cannot(Invariant($"say M_POSITION = {metres}")),
    };

    /// <summary>Removes a variable that version 1 lacks, which must have the value that the on-board will assume.</summary>
    private Values Imply(Values values, Variable variable, int assumed) => values.Take(variable) is { } raw && raw != assumed
        ? throw Cannot(Invariant($"say {variable} = {raw}, only {assumed}"))
        : values;

    private LanguageException Cannot(string what) => new($"{subject}: version {version} cannot {what}.");
}
