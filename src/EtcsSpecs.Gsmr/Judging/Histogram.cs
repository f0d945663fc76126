using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Gsmr.Campaigns;

namespace EtcsSpecs.Gsmr.Judging;

internal static class Histogram
{
    private const int BarsToLimit = 20;

    // A long tail would squeeze the limit against the axis.
    private const int LimitsShown = 4;

    public static Distribution? Of(Series series, Limit limit, Wording say)
    {
        if (series.Count == series.Unknown || limit.Value <= 0)
        {
            return null;
        }

        // A value on the limit goes into the bar on the side that its verdict belongs to. On a scale, a bar is one value wide.
        var upwards = limit.Comparison is Comparison.Below or Comparison.AtLeast;
        var isScale = limit.Unit.Length == 0;
        var line = !isScale ? limit.Value : upwards ? Math.Ceiling(limit.Value) - 0.5m : Math.Floor(limit.Value) + 0.5m;
        var (start, width) = isScale ? (-0.5m, 1m) : (0m, limit.Value / BarsToLimit);
        var counts = new int[(BarsToLimit * LimitsShown) + 1];
        foreach (var (value, count, _) in series.Values)
        {
            var place = (Math.Min(limit.InUnit(value), width * counts.Length) - start) / width;
            counts[Math.Clamp((int)(upwards ? Math.Floor(place) : Math.Ceiling(place) - 1), 0, counts.Length - 1)] += count;
        }

        var pastLimit = (int)Math.Min((line - start) / width, counts.Length) + 3;
        var pastData = Array.FindLastIndex(counts, counts.Length - 2, count => count > 0) + 2;
        var shown = Math.Min(Math.Max(pastData, pastLimit), counts.Length - 1);
        return new(
            limit.Unit,
            new((double)line, limit.Text(say)),
            [.. Enumerable.Range(0, shown).Select(i => BarAt(i, counts[i]))],
            counts[^1] > 0 ? BarAt(counts.Length - 1, counts[^1]) : null);

        Bar BarAt(int i, int count)
        {
            var from = start + (i * width);
            return new((double)from, (double)(from + width), count, limit.Admits(from + (width / 2)));
        }
    }
}
