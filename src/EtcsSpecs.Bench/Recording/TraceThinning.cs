using EtcsSpecs.Evidence;
using EtcsSpecs.Language;

namespace EtcsSpecs.Bench.Recording;

/// <summary>Drops the points of a trace that a chart would draw the same without.</summary>
internal static class TraceThinning
{
    private const double ToleranceKmh = 1;

    /// <summary>A point is kept at least this often, which also bounds the work for each point.</summary>
    private const int LongestGap = 60;

    public static List<TracePoint> Thin(IReadOnlyList<TracePoint> trace)
    {
        var kept = new List<TracePoint>();
        var anchor = 0;
        for (var i = 0; i < trace.Count; i++)
        {
            if (i == 0 || i == trace.Count - 1 || i - anchor >= LongestGap || !IsStraight(trace, anchor, i + 1))
            {
                kept.Add(trace[anchor = i]);
            }
        }

        return kept;
    }

    private static bool IsStraight(IReadOnlyList<TracePoint> trace, int from, int to)
    {
        var (first, last) = (trace[from], trace[to]);
        for (var i = from + 1; i < to; i++)
        {
            var point = trace[i];
            var share = last.Front == first.Front ? 0 : (point.Front - first.Front) / (last.Front - first.Front);
            if (point.EndOfAuthority != first.EndOfAuthority || point.EndOfAuthority != last.EndOfAuthority ||
                !IsBetween(first.Speed, point.Speed, last.Speed, share) ||
                !IsBetween(first.Permitted, point.Permitted, last.Permitted, share) ||
                !IsBetween(first.Intervention, point.Intervention, last.Intervention, share))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsBetween(Speed? first, Speed? middle, Speed? last, double share) => (first, middle, last) switch
    {
        (null, null, null) => true,
        ({ } a, { } m, { } b) => Math.Abs((a + ((b - a) * share) - m).MetresPerSecond * 3.6) <= ToleranceKmh,
        _ => false,
    };
}
