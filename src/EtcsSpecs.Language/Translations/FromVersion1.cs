using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Language;

/// <summary>Table 6.6.3.2.3.1: what the on-board makes of a version 1 packet. The numbers in brackets are its notes.</summary>
internal static class FromVersion1
{
    private const int BothDirections = 2;
    private const int TractionSuitability = 2;
    private const int LongestDistance = 32767;

    /// <summary>The defaults (A.3.2) of the national values that version 1 never sends.</summary>
    public static (Variable Variable, int Raw)[] Defaults => [(Q_NVLOCACC, 12), (V_NVLIMSUPERV, 20)];

    /// <summary>The packet in its version 2 form, or null when it is ignored.</summary>
    public static Packet? Translate(Packet packet, List<Packet> message, SystemVersion operated)
    {
        Packet? Companion(int id) =>
            message.Find(other => other.Id == id && other.Version.X == 1 && ShareDirection(packet, other));

        var values = packet.ToValues();
        return packet.Id switch
        {
            3 => NationalValues(values, Companion(203), operated),
            27 => Build(27, EachItem(values, SpeedCategories)), // [3]
            39 when Companion(239) is null && Traction(values) => Build(39, values), // [13]
            44 => OtherData(values),
            51 when packet.Flag(Q_TRACKINIT) => Build(51, values.Set(D_TRACKINIT, 0)), // [4]
            51 => Build(51, EachItem(values, area => EachItem(area, AxleLoad))), // [5]
            68 when Companion(206) is null => Build(68, EachItem(values, TrackCondition)), // [8] [9]
            70 when Companion(207) is null => RouteSuitability(values),
            72 when packet.Flag(Q_TEXTCONFIRM) => Build(72, values.Set(Q_CONFTEXTDISPLAY, 0).Set(Q_TEXTREPORT, 0)), // [6]
            79 => Build(79, EachItem(values, GeographicalPosition)), // [14]
            80 => Build(80, EachItem(values, area => area.Set(Q_MAMODE, 1))), // [7]

            // [10]. Version 2 has no running number "unknown".
            140 => packet.IsSpecial(NID_OPERATIONAL)
                ? null
                : Build(140, values.SetDigits(NID_OPERATIONAL, packet.Digits(NID_OPERATIONAL))),
            200 => Build(0, values.Remove(Q_DIR)), // [15]
            206 => Build(68, EachItem(values, area => area.Convert(M_TRACKCONDBC, M_TRACKCOND))), // [17]
            207 => Build(70, values), // [18]
            239 => Build(39, values), // [19]
            39 or 68 or 70 or 203 => null,
            _ => Build(packet.Id, values),
        };
    }

    public static Values EachItem(Values values, Action<Values> change)
    {
        values.Items.ForEach(change);
        return values;
    }

    private static bool ShareDirection(Packet one, Packet other) =>
        one[Q_DIR] == other[Q_DIR] || one[Q_DIR] == BothDirections || other[Q_DIR] == BothDirections;

    private static Packet Build(int id, Values values) =>
        Packet.Build(PacketLayout.Get(Flow.ToTrain, id, SystemVersion.V2_0), values, SystemVersion.V2_0, Leniency.Overlong);

    // [1a] [1b] [2] [16]
    private static Packet NationalValues(Values values, Packet? brakingCurves, SystemVersion operated)
    {
        // All ones is the longest distance in version 1 (6.5.1.5.26), and must not turn into "now".
        values.Convert(Q_NVSRBKTRG, Q_NVSBTSMPERM).Convert(D_VALIDNV, D_VALIDNV, raw => Math.Min(raw, LongestDistance - 1));
        foreach (var (variable, raw) in operated.X == 1 ? Defaults : [])
        {
            values.Set(variable, raw);
        }

        if (brakingCurves?.ToValues() is { } more)
        {
            values.Add(more.Items);
            values.Variables.AddRange(more.Variables.FindAll(given => !values.Has(given.Variable)));
        }

        var whole = PacketLayout.Get(Flow.ToTrain, 3, SystemVersion.V2_0);
        var nodes = whole.Nodes
            .Where(node =>
                node is not Node.One one || ValueWriter.FillsIn(one.Variable) || values.Has(one.Variable))
            .Select(node => node is Node.Iteration countries ? Node.Iterate(countries.Body) : node);
        return Packet.Build(whole with { Nodes = [.. nodes] }, values, SystemVersion.V2_0, Leniency.Overlong);
    }

    private static void SpeedCategories(Values element)
    {
        foreach (var category in element.Items)
        {
            var old = category.Take(NC_DIFF) ?? -1;
            if (Categories.OfCantDeficiency.IndexOf(old) is >= 0 and var cant)
            {
                category.Set(Q_DIFF, 0).Set(NC_CDDIFF, cant);
            }
            else if (Categories.OfOther.IndexOf(old) is >= 0 and var other)
            {
                category.Set(Q_DIFF, 1).Set(NC_DIFF, other);
            }
        }

        // The table has no row for category 15, to which no train can belong (6.5.1.5.34.1).
        element.Items.RemoveAll(category => !category.Has(Q_DIFF));
    }

    private static bool Traction(Values values)
    {
        if (values.Take(M_TRACTION) is not { } traction || TractionSystem.OfVersion1((ulong)traction) is not { } system)
        {
            return false;
        }

        values.Set(M_VOLTAGE, system.Voltage);
        if (system.Country is { } country)
        {
            values.Set(NID_CTRACTION, country);
        }

        return true;
    }

    // The bits are unchanged, but version 2 reads the first eight for user 102 as NID_NTC.
    private static Packet? OtherData(Values values)
    {
        if (values.Find(NID_XUSER)?.Raw == 102)
        {
            if (values.Tail is not [var first, ..] || first.Variable != OTHER_DATA)
            {
                return null;
            }

            values.Set(NID_NTC, first.Raw).Tail.RemoveAt(0);
        }

        return Build(44, values);
    }

    private static void AxleLoad(Values category) => category.Convert(M_AXLELOAD, M_AXLELOADCAT, Categories.OfAxleLoad);

    private static void TrackCondition(Values area) => area.Convert(M_TRACKCOND, M_TRACKCOND, kind => kind is 1 or 2 ? 0 : kind);

    private static void GeographicalPosition(Values reference) =>
        reference.Convert(M_POSITION, M_POSITION, position => position == 1_048_575 ? 16_777_215 : position);

    // [11] [12]: only known traction systems are kept. Distances are incremental, so an ignored element passes its own on.
    private static Packet? RouteSuitability(Values values)
    {
        var elements = values.Items.ToList();
        values.Items.Clear();
        var distance = 0;
        foreach (var element in elements)
        {
            distance += element.Take(D_SUITABILITY) ?? 0;
            if (element.Find(Q_SUITABILITY)?.Raw == TractionSuitability && Traction(element))
            {
                // A sum that does not fit brings the element nearer, which is the safe side.
                var written = Math.Min(distance, LongestDistance);
                values.Add(element.Set(D_SUITABILITY, written));
                distance -= written;
            }
        }

        return elements.Count > 0 && values.Items.Count == 0 ? null : Build(70, values);
    }
}
