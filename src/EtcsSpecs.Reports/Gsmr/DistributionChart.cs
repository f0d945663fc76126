using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Markup;

namespace EtcsSpecs.Reports.Gsmr;

/// <summary>
/// A histogram against its limit. Counts go up by powers of ten, because one sample in thousands can decide a row.
/// </summary>
internal static class DistributionChart
{
    private const double BeyondWidth = 64;

    // Below one, so that a single sample still has a bar.
    private const double FloorCount = 0.5;

    /// <summary>SVG, or null for a measurement that has no distribution.</summary>
    public static Raw? Svg(Measurement measurement, Lang language)
    {
        if (measurement.Distribution is not { Bars: [var first, ..] bars } distribution)
        {
            return null;
        }

        var plot = new Plot(measurement, language);
        var (from, to, right) = (first.From, bars[^1].To, Plot.Right - (distribution.Beyond is null ? 0 : BeyondWidth));
        var tallest = Math.Max(bars.Max(bar => bar.Count), distribution.Beyond?.Count ?? 0);
        var decades = Math.Max(1, (int)Math.Ceiling(Math.Log10(Math.Max(1, tallest))));
        var powers = Enumerable.Range(0, decades + 1).Select(power => Math.Pow(10, power));
        plot.Up(powers, Y, plot.T("liczba próbek (skala logarytmiczna)", "samples (log scale)"));
        foreach (var bar in bars.Where(bar => bar.Count > 0))
        {
            Draw(bar, X(bar.From) + 0.5, X(bar.To) - 0.5);
        }

        if (distribution.Beyond is { } beyond)
        {
            var middle = Plot.Right - 20;
            Draw(beyond, middle - 10, middle + 10);
            plot.Text(middle, Plot.Bottom + 17, plot.T("więcej", "more"));
            plot.Text(middle, Plot.Bottom + 29, beyond.MeetsLimit ? "" : plot.T("lub nieudane", "or failed"));
        }

        var ticks = Plot.Ticks(from, to, 10, leastStep: distribution.Unit.Length == 0 ? 1 : 0);
        plot.Across(ticks, X, distribution.Unit);
        var line = Math.Clamp(X(distribution.Limit.Value), Plot.Left, right);
        plot.Line([(line, Plot.Top), (line, Plot.Bottom)], Plot.Ink, 1.5, dashed: true);
        plot.Legend(Plot.Good, plot.T("spełnia wymaganie", "meets the limit"));
        plot.Legend(Plot.Bad, plot.T("nie spełnia", "does not"));
        plot.Legend(Plot.Ink, $"{plot.T("wymaganie", "limit")} {distribution.Limit.Text}", asLine: true, dashed: true);
        return plot.Finish();

        double X(double value) => Plot.Left + ((value - from) / (to - from) * (right - Plot.Left));

        double Y(double count) =>
            Plot.Bottom - (Math.Log10(count / FloorCount) / (decades - Math.Log10(FloorCount)) * (Plot.Bottom - Plot.Top));

        void Draw(Bar bar, double left, double end) =>
            plot.Box(left, Y(bar.Count), end, Plot.Bottom, bar.MeetsLimit ? Plot.Good : Plot.Bad);
    }
}
