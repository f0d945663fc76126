using System.Globalization;
using System.Xml.Linq;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Supervision;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Curves;

/// <summary>A study as an SVG chart: speed over the distance to the target, with the gradients beneath.</summary>
internal sealed class CurveChart
{
    private const double Width = 1000, Height = 620, Left = 70, Right = 970, Top = 108, Bottom = 510;
    private const double StripTop = 572, StripHeight = 26;
    private const string Ink = "#1b2a41", Faint = "#5c6670", Grid = "#e4e7eb", ReleaseColour = "#00838f";
    private const int Samples = 400;

    private readonly BrakingStudy study;
    private readonly BrakingCurves curves;
    private readonly (double Kmh, BrakingLimits Limits)[] samples;

    // Distances are metres before the target, so the far end of the axis is on the left.
    private readonly double far;
    private readonly double near;
    private readonly double topKmh;

    public CurveChart(BrakingStudy study, BrakingCurves curves)
    {
        (this.study, this.curves) = (study, curves);
        samples = [.. Sample()];
        var beyond = Math.Min(0, Math.Min(Before(study.Target.Svl ?? study.Target.Location), samples[0].Limits.Ebd?.Metres ?? 0));
        var margin = (curves.PreIndication.Metres - beyond) * 0.05;
        (far, near) = (curves.PreIndication.Metres + margin, beyond - margin);
        topKmh = curves.CeilingSpeed.Kmh * 1.12;
    }

    private static XNamespace Svg => "http://www.w3.org/2000/svg";

    public string Draw()
    {
        var title = CurveText.Target(study.Target);
        var chart = Element("svg", ("viewBox", Invariant($"0 0 {Width} {Height}")), ("width", Width), ("height", Height),
            ("role", "img"), ("font-family", "Helvetica, Arial, sans-serif"), ("font-size", 13));
        chart.Add(
            new XElement(Svg + "title", title),
            Element("rect", ("width", Width), ("height", Height), ("fill", "white")),
            Label(Left, 32, title, "start", Ink, size: 19),
            Label(Left, 54, CurveText.Train(study), "start", Faint),
            Legend(),
            Axes(),
            Gradients(),
            Ceiling(),
            Markers(),
            CurveColumn.In(curves).Select(Curve));
        return chart.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static double RoundStep(double range, int ticks)
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10(range / ticks)));
        return decade * (range / ticks / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    private static XElement Element(string name, params (string Name, object? Value)[] attributes) => new(
        Svg + name,
        attributes.Select(pair =>
            pair.Value is { } value ? new XAttribute(pair.Name, value is double number ? Number(number) : value) : null));

    private static string Number(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static XElement Label(double x, double y, string text, string anchor, string colour, double? size = null)
    {
        var label = Element("text", ("x", x), ("y", y), ("text-anchor", anchor), ("fill", colour), ("font-size", size));
        label.Add(text);
        return label;
    }

    private static XElement Line(
        IEnumerable<(double X, double Y)> points, string colour, double width = 1, string? dashes = null) =>
        Element("polyline", ("points", string.Join(' ', points.Select(point => $"{Number(point.X)},{Number(point.Y)}"))),
            ("fill", "none"), ("stroke", colour), ("stroke-width", width), ("stroke-dasharray", dashes));

    private double Before(Distance place) => (study.Target.Location - place).Metres;

    private double X(double before) => Left + (Right - Left) * (far - before) / (far - near);

    private double Y(double kmh) => Bottom - (Bottom - Top) * kmh / topKmh;

    private IEnumerable<(double Kmh, BrakingLimits Limits)> Sample()
    {
        var (lowest, highest) = (study.Target.Speed.Kmh, curves.CeilingSpeed.Kmh);
        for (var i = 0; i <= Samples; i++)
        {
            var kmh = lowest + (highest - lowest) * Math.Max(i, 0.01) / Samples;
            if (curves.LimitsAt(Speed.FromKmh(kmh)) is { } limits)
            {
                yield return (kmh, limits);
            }
        }
    }

    private XElement Curve(CurveColumn column)
    {
        var points = samples.Select(sample => (X(column.Of(sample.Limits)?.Metres ?? 0), Y(sample.Kmh)));
        var curve = Line(points, column.Colour, width: 2, column.Dashes);
        curve.Add(new XElement(Svg + "title", column.Title));
        return curve;
    }

    private IEnumerable<XElement> Legend()
    {
        var x = Left;
        foreach (var column in CurveColumn.In(curves))
        {
            yield return Line([(x, 80), (x + 22, 80)], column.Colour, width: 3, column.Dashes);
            yield return Label(x + 28, 84.5, column.Title, "start", Ink);
            x += 56 + 7 * column.Title.Length;
        }
    }

    private IEnumerable<XElement> Axes()
    {
        var metres = RoundStep(far - near, ticks: 12);
        for (var before = Math.Ceiling(near / metres) * metres; before <= far; before += metres)
        {
            yield return Line([(X(before), Top), (X(before), Bottom)], Grid);
            yield return Label(X(before), Bottom + 19, Number(before), "middle", Faint);
        }

        var step = RoundStep(topKmh, ticks: 10);
        for (var kmh = 0.0; kmh <= topKmh; kmh += step)
        {
            yield return Line([(Left, Y(kmh)), (Right, Y(kmh))], kmh == 0 ? Faint : Grid);
            yield return Label(Left - 8, Y(kmh) + 4.5, Number(kmh), "end", Faint);
        }

        yield return Label(Left - 8, Top + 4, "km/h", "end", Ink);
        yield return Label((Left + Right) / 2, Bottom + 42, "metres before the target", "middle", Ink);
    }

    private IEnumerable<XElement> Ceiling()
    {
        var (high, low) = (Y(curves.CeilingSpeed.Kmh), Y(study.Target.Speed.Kmh));
        yield return Line([(Left, high), (X(0), high), (X(0), low), (Right, low)], "#9aa4ae", width: 1.5);
        yield return Label(X(0) - 6, high - 7, $"MRSP {curves.CeilingSpeed}", "end", Faint);
        if (curves.Release is var (speed, start))
        {
            var y = Y(speed.Kmh);
            yield return Line([(X(start.Metres), y), (X(0), y)], ReleaseColour, width: 3);
            yield return Label(X(curves.PreIndication.Metres) + 6, y - 6,
                $"Release speed {CurveText.ReleaseSpeed(speed)}", "start", ReleaseColour);
            yield return Line([(X(curves.PreIndication.Metres), y), (X(start.Metres), y)], ReleaseColour, dashes: "2 4");
        }
    }

    private IEnumerable<XElement> Markers()
    {
        var x = X(curves.PreIndication.Metres);
        yield return Line([(x, Top), (x, Bottom)], Faint, dashes: "2 4");
        yield return Label(x + 6, Top + 14, Invariant($"Pre-indication {curves.PreIndication.Metres:0} m"), "start", Faint);
        if (study.Target.Svl is { } svl)
        {
            yield return Line([(X(Before(svl)), Top), (X(Before(svl)), Bottom)], Faint, dashes: "2 4");
            yield return Label(X(Before(svl)) + 6, Top + 14, "SvL", "start", Faint);
        }
    }

    private IEnumerable<XElement> Gradients()
    {
        yield return Label(Left - 8, StripTop + 18, "‰", "end", Ink);
        (Distance From, double PerMille)[] steps = [(-Distance.Infinite, 0), .. study.Gradients, (Distance.Infinite, 0)];
        foreach (var (step, next) in steps.Zip(steps.Skip(1)))
        {
            var (from, to) = (Math.Max(Left, X(Before(step.From))), Math.Min(Right, X(Before(next.From))));
            if (to > from)
            {
                var fill = step.PerMille switch { > 0 => "#d5e8d8", < 0 => "#f6dcd7", _ => "#eef0f2" };
                yield return Element("rect", ("x", from), ("y", StripTop), ("width", to - from), ("height", StripHeight),
                    ("fill", fill), ("stroke", "white"));
            }

            if (to - from > 34)
            {
                yield return Label((from + to) / 2, StripTop + 18, Invariant($"{step.PerMille:+0.#;−0.#;0}"), "middle", Ink);
            }
        }
    }
}
