using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Markup;

namespace EtcsSpecs.Reports.Gsmr;

/// <summary>
/// A ratio or a rate, which is one number and has no histogram: the observed value and its bound against the limit.
/// </summary>
internal static class RateChart
{
    private const string BoundColour = "#c3c9d1";
    private const double Middle = (Plot.Top + Plot.Bottom) / 2;
    private const double HalfHeight = 26;

    /// <summary>SVG, or null for a measurement that is no rate.</summary>
    public static Raw? Svg(Measurement measurement, Lang language)
    {
        if (measurement is not { IsRate: true, Figure: var (observed, limit, _, bound) })
        {
            return null;
        }

        var plot = new Plot(measurement, language);
        var end = Math.Max(bound.Value, limit.Value) * 1.15;
        var colour = observed.Value < limit.Value ? Plot.Good : Plot.Bad;
        plot.Box(Plot.Left, Middle - HalfHeight, X(observed.Value), Middle + HalfHeight, colour);
        plot.Box(X(observed.Value), Middle - HalfHeight, X(bound.Value), Middle + HalfHeight, BoundColour);
        plot.Across(Plot.Ticks(0, end, 8), X, "");
        plot.Line([(X(limit.Value), Plot.Top), (X(limit.Value), Plot.Bottom)], Plot.Ink, 1.5, dashed: true);
        plot.Legend(colour, plot.T("wynik", "observed"));
        plot.Legend(BoundColour, plot.T("do granicy ufności 95 %", "up to the 95 % confidence bound"));
        plot.Legend(Plot.Ink, $"{plot.T("wymaganie", "limit")} {limit.Text}", asLine: true, dashed: true);
        return plot.Finish();

        double X(double value) => Plot.Left + (value / end * (Plot.Right - Plot.Left));
    }
}
