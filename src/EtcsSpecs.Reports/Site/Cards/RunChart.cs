using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site.Cards;

/// <summary>
/// Speed over distance where the card steps took place, above a strip of the track. The train runs to the right.
/// </summary>
internal sealed class RunChart
{
    private const int Left = 56;
    private const int Right = 1180;
    private const int Top = 14;
    private const int Bottom = 214;
    private const int StepsY = 256;
    private const int ModesY = 274;
    private const int TrackY = 340;
    private const double LetterWidth = 7;

    private readonly Html svg;
    private readonly Timeline timeline;
    private readonly RunRecord record;
    private readonly List<TracePoint> points;
    private readonly double from;
    private readonly double to;
    private readonly double topSpeed;

    private RunChart(Html svg, Timeline timeline, RunRecord record)
    {
        (this.svg, this.timeline, this.record) = (svg, timeline, record);
        var first = Math.Max(0, record.Trace.Count(point => point.Time <= timeline.TestBegan) - 1);
        var test = record.Trace.Skip(first).ToList();
        var fronts = timeline.StepEnds.Select(step => step.Seen.Front).Concat(test.Skip(1).Select(point => point.Front))
            .Select(front => front.Metres).DefaultIfEmpty(test[0].Front.Metres).ToList();
        var (low, high) = (fronts.Min(), fronts.Max());

        // The nearest thing on the track and the last end of authority are in the picture, unless they would dwarf the run.
        var nearest = record.Track.MinBy(item => Math.Max(item.At.Metres - high, low - item.At.Metres))?.At;
        foreach (var place in new[] { nearest, test[^1].EndOfAuthority }.OfType<Distance>().Select(place => place.Metres))
        {
            if (Math.Max(place - high, low - place) < Math.Max(1000, (high - low) / 2))
            {
                (low, high) = (Math.Min(low, place), Math.Max(high, place));
            }
        }

        var margin = Math.Max(60, (high - low) * 0.06);
        var backwards = timeline.StepEnds is [var start, ..] && start.Seen.Front < record.Trace[0].Front;
        (from, to) = backwards ? (high + margin, low - margin) : (low - margin, high + margin);
        while (first > 0 && IsShown(record.Trace[first].Front))
        {
            first--;
        }

        points = [.. record.Trace.Skip(first)];
        var speeds = points
            .SelectMany(point => new[] { point.Speed, point.Permitted, point.Intervention })
            .Select(speed => speed?.Kmh ?? 0);
        topSpeed = Math.Clamp(speeds.Where(double.IsFinite).DefaultIfEmpty().Max() * 1.08, 30, 700);
    }

    /// <summary>Null if the run has nothing to draw.</summary>
    public static RunChart? Write(Html html, Timeline timeline, RunRecord record)
    {
        if (record.Trace.Count == 0)
        {
            return null;
        }

        var title = html.T("Prędkość w funkcji drogi", "Speed over distance");
        html.Add($"""<h3>{title}</h3><p class="legend"><span class="train">{html.T("prędkość pociągu", "train speed")}</span>""");
        html.Add($"""<span class="permitted">{html.T("maksymalna", "permitted")}</span>""");
        var intervention = html.T(
            "interwencji (podawana tylko po przekroczeniu maksymalnej)", "intervention (given only above the permitted speed)");
        html.Add($"""<span class="intervention">{intervention}</span>""");
        html.Add(
            $"{html.T("▲ grupa balis, ⚲ semafor, ✕ przejazd; linia", "▲ balise group, ⚲ signal, ✕ level crossing; line")}" +
            $" {record.Line}</p>");
        html.Add($"""<div class="wide"><svg class="chart" viewBox="0 0 1200 384" role="img" aria-label="{title}">""");
        var chart = new RunChart(html, timeline, record);
        chart.Axes();
        chart.Curves();
        chart.Modes();
        chart.Steps();
        chart.Track();
        html.Add($"</svg></div>\n");
        return chart;
    }

    public (double X, double Y) PointOf(Distance place, Speed speed) =>
        (Math.Clamp(X(place), Left, Right), Math.Clamp(Y(speed.Kmh), Top, Bottom));

    /// <summary>Round values between two bounds, at most about <paramref name="count"/> of them.</summary>
    private static IEnumerable<double> Ticks(double low, double high, int count)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10((high - low) / count)));
        var step = new[] { power, 2 * power, 5 * power, 10 * power }.FirstOrDefault(each => (high - low) / each <= count);
        return Enumerable.Range(0, count + 1).Select(n => (Math.Ceiling(low / step) + n) * step).Where(tick => tick <= high);
    }

    private double X(Distance place) => Left + ((place.Metres - from) / (to - from) * (Right - Left));

    private double Y(double kmh) => Bottom - (kmh / topSpeed * (Bottom - Top));

    private bool IsShown(Distance place) => X(place) is >= Left and <= Right;

    private void Axes()
    {
        var grid = new Html(svg.Language);
        svg.Add($"""<g class="end"><text x="{Left - 6}" y="10">km/h</text><text x="{Left - 6}" y="{Bottom + 18}">km</text>""");
        svg.Add($"""<text x="{Left - 6}" y="{StepsY + 4}">{svg.T("krok", "step")}</text>""");
        svg.Add($"""<text x="{Left - 6}" y="{ModesY + 13}">{svg.T("tryb", "mode")}</text>""");
        foreach (var kmh in Ticks(0, topSpeed * 0.96, 8))
        {
            grid.Add($"M{Left} {Y(kmh)}H{Right}");
            svg.Add($"""<text x="{Left - 6}" y="{Y(kmh) + 4}">{svg.Number(kmh)}</text>""");
        }

        svg.Add($"</g>");
        foreach (
            var place in Ticks(Math.Min(from, to), Math.Max(from, to), 12)
                .Select(Distance.FromMetres)
                .Where(place => X(place) > Left + 20))
        {
            grid.Add($"M{X(place)} {Top}V{Bottom + 4}");
            svg.Add($"""<text x="{X(place)}" y="{Bottom + 18}">{svg.Km(place)}</text>""");
        }

        svg.Add($"""<path class="grid" d="{grid}"/>""");
    }

    private void Curves()
    {
        svg.Add(
            $"""<svg x="{Left}" width="{Right - Left}" height="{Bottom + 2}" viewBox="{Left} 0 {Right - Left} {Bottom + 2}">""");
        Curve("intervention", point => point.Intervention);
        Curve("permitted", point => point.Permitted);
        Curve("train", point => point.Speed);
        svg.Add($"</svg>");

        void Curve(string kind, Func<TracePoint, Speed?> speedOf)
        {
            svg.Add($"<path class=\"{kind}\" d=\"");
            var drawing = false;
            foreach (var point in points)
            {
                var speed = speedOf(point);
                if (speed is { } shown)
                {
                    svg.Add($"{(drawing ? " " : "M")}{X(point.Front)},{Y(shown.Kmh)}");
                }

                drawing = speed is not null;
            }

            svg.Add($"\"/>");
        }
    }

    private void Modes()
    {
        var states = record
            .States.SkipWhile((_, index) => index + 1 < record.States.Count && record.States[index + 1].Time <= points[0].Time)
            .ToList();
        foreach (var (index, state) in states.Index())
        {
            var (start, end) = (XAt(state.Time), XAt(index + 1 < states.Count ? states[index + 1].Time : points[^1].Time));
            var (left, width, name) = (Math.Min(start, end), Math.Abs(end - start), Timeline.Name(state));
            if (width >= 1 || index == states.Count - 1)
            {
                var room = index == states.Count - 1 ? Math.Max(width, Math.Min(48, Right - left)) : width;
                svg.Add(
                    $"""<rect class="mode" x="{left}" y="{ModesY}" width="{room}" height="18"><title>{name}</title></rect>""");
                svg.Add(
                    $"""<text x="{left + (room / 2)}" y="{ModesY + 13}">""" +
                    $"""{(room >= 46 ? name : room >= 20 ? name[^2..] : "")}</text>""");
            }
        }

        double XAt(Duration time) =>
            Math.Clamp(X(points.FirstOrDefault(point => point.Time >= time, points[^1]).Front), Left, Right);
    }

    // Steps that end in one place share a label.
    private void Steps()
    {
        List<(double X, string Label)> marks = [];
        var steps = timeline.StepEnds.Where(step => step.Label is not (CardNotation.Preconditions or CardNotation.EndConditions));
        foreach (var (x, label) in steps.Select(step => (X: X(step.Seen.Front), step.Label)).OrderBy(step => Math.Round(step.X)))
        {
            svg.Add($"""<path class="step" d="M{x} {Top}V{Bottom}M{x} {Bottom + 24}V{StepsY - 9}"/>""");
            if (marks is [.., var last] && x - last.X < (Width(last.Label) + Width(label)) / 2)
            {
                marks[^1] = (last.X, $"{last.Label}, {label}");
                continue;
            }

            marks.Add((x, label));
        }

        foreach (var (x, label) in marks)
        {
            svg.Add(
                $"""<rect class="number" x="{x - (Width(label) / 2)}" y="{StepsY - 9}" """ +
                $"""width="{Width(label)}" height="18" rx="9"/>""");
            svg.Add($"""<text class="number" x="{x}" y="{StepsY + 4}">{label}</text>""");
        }

        static double Width(string label) => 12 + (6 * label.Length);
    }

    private void Track()
    {
        svg.Add($"""<path class="track" d="M{Left} {TrackY}H{Right}"/>""");
        var taken = new Dictionary<int, double>();
        foreach (var item in record.Track.Where(item => IsShown(item.At)).OrderBy(item => X(item.At)))
        {
            var (kind, shape, rows) = item.Kind switch
            {
                TrackItemKind.BaliseGroup => ("balise", "m0 3l5 9h-10z", new[] { TrackY + 25, TrackY + 38 }),
                TrackItemKind.Signal => ("signal", "v-12a5 5 0 1 1 .1 0", [TrackY - 26, TrackY - 37]),
                TrackItemKind.LevelCrossing => ("signal", "m-7-9l14 18m0-18l-14 18", [TrackY - 26, TrackY - 37]),
                _ => ("border", "m0-22v36", [TrackY - 37, TrackY - 26]),
            };
            svg.Add(
                $"""<path class="{kind}" d="M{X(item.At)} {TrackY}{shape}">""" +
                $"""<title>{item.Id}, km {svg.Km(item.At)}</title></path>""");
            Label(item.Id, X(item.At), rows);
        }

        // An end of authority that was later moved is told apart, or the train would seem to have run past it.
        var ends = points.Where((_, at) => at + 1 == points.Count || points[at + 1].Time > timeline.TestBegan)
            .Select(point => point.EndOfAuthority).OfType<Distance>().Select(end => Math.Round(X(end))).ToList();
        foreach (var x in ends.Where(x => x is >= Left and <= Right).Distinct().Order())
        {
            var (kind, name) = x == ends[^1] ? ("eoa", "EoA") : ("eoa earlier", svg.T("wcześniejszy EoA", "earlier EoA"));
            svg.Add($"""<path class="{kind}" d="M{x} {Top}V{Bottom}M{x} {TrackY - 8}v16"/>""");
            Label(name, x, [Top - 3]);
        }

        // A name takes the first row that has room for it.
        void Label(string name, double x, int[] rows)
        {
            var half = name.Length * LetterWidth / 2;
            if (rows.Where(row => taken.GetValueOrDefault(row) < x - half).ToList() is [var y, ..])
            {
                taken[y] = x + half;
                svg.Add($"""<text x="{x}" y="{y}">{name}</text>""");
            }
        }
    }
}
