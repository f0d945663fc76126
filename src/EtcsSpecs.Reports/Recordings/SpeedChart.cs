using System.Globalization;
using EtcsSpecs.Reports.Gsmr;
using EtcsSpecs.Reports.Markup;

namespace EtcsSpecs.Reports.Recordings;

/// <summary>
/// The recorded speeds against time, over the levels and modes. However long the recording, it keeps few points.
/// </summary>
internal sealed class SpeedChart
{
    private const int MostPoints = 4000;
    private const double Left = 50, Right = 1250, Top = 24, Bottom = 264;
    private const double LetterWidth = 8;

    private static readonly int[] StepsInSeconds = [1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21_600, 86_400];

    private List<Point> points = [];
    private Point? latest;
    private TimeSpan spacing = TimeSpan.FromMilliseconds(50);
    private int stretch;

    public bool IsEmpty => latest is null;

    /// <summary>Leaves a break in the lines, where a defect lies or the power was off.</summary>
    public void Break() => stretch++;

    public void Add(DateTime time, string state, double speed, double? permitted, double? intervention)
    {
        var point = new Point(time, stretch, state, speed, permitted, intervention);
        if (points is [.., var last] && (last.Stretch, last.State) == (stretch, state) && (time - last.Time).Duration() < spacing)
        {
            latest = point;
            return;
        }

        // A limit holds until it changes, so a change that came too soon for a point of its own gets one now.
        points.AddRange(latest is { } before && before.Permitted != points[^1].Permitted ? [before, point] : [point]);
        latest = point;
        if (points.Count > MostPoints)
        {
            spacing = TimeSpan.FromTicks(Math.Max(spacing.Ticks, (time - points[0].Time).Duration().Ticks / MostPoints) * 2);
            spacing = spacing > TimeSpan.FromDays(1) ? TimeSpan.FromDays(1) : spacing;
            points = [.. points.Chunk(2).Select(pair => pair.MaxBy(each => each.Speed))];
        }
    }

    public void Draw(Html html)
    {
        List<Point> all = [.. points, .. latest is { } last ? [last] : (Point[])[]];
        var (start, end) = (all.Min(point => point.Time), all.Max(point => point.Time));
        var seconds = Math.Max(1, (end - start).TotalSeconds);
        var highest = Math.Max(40, all.Max(point => Math.Max(point.Speed, point.Intervention ?? point.Permitted ?? 0))) * 1.05;
        html.Add($"""<p class="legend"><span class="train">{html.T("prędkość pociągu", "train speed")}</span>""");
        html.Add($"""<span class="permitted">{html.T("dozwolona", "permitted")}</span>""");
        html.Add($"""<span class="intervention">{html.T("interwencji", "intervention")}</span></p>""");
        html.Add($"""<div class="wide"><svg class="chart" viewBox="0 0 1280 320" role="img">""");
        html.Each("title", html.T("Prędkość w km/h w czasie UTC", "Speed in km/h against time in UTC"));
        html.Add($"""<text class="end" x="{Left - 6}" y="12">km/h</text>""");
        foreach (var kmh in Plot.Ticks(0, highest, 6))
        {
            html.Add($"""<path class="grid" d="M{Left} {Y(kmh)}H{Right}"/>""");
            html.Add($"""<text class="end" x="{Left - 6}" y="{Y(kmh) + 4}">{html.Number(kmh)}</text>""");
        }

        DrawTimes(html, start, seconds, X);
        DrawStates(html, all, X);
        DrawLine("permitted", point => point.Permitted, isHeld: true);
        DrawLine("intervention", point => point.Intervention, isHeld: true);
        DrawLine("train", point => point.Speed, isHeld: false);
        html.Add($"</svg></div>\n");

        double X(DateTime time) => Left + ((time - start).TotalSeconds / seconds * (Right - Left));

        double Y(double kmh) => Bottom - (kmh / highest * (Bottom - Top));

        void DrawLine(string kind, Func<Point, double?> value, bool isHeld)
        {
            html.Add($"<path class=\"{kind}\" d=\"");
            for (var i = 0; i < all.Count; i++)
            {
                var goesOn = i > 0 && all[i - 1].Stretch == all[i].Stretch && value(all[i - 1]) is not null;
                _ = goesOn && isHeld ? html.Add($"H{X(all[i].Time)}") : html;
                _ = value(all[i]) is { } kmh ? html.Add($"{(goesOn ? "L" : "M")}{X(all[i].Time)} {Y(kmh)}") : html;
            }

            html.Add($"\"/>");
        }
    }

    private static void DrawTimes(Html html, DateTime start, double seconds, Func<DateTime, double> x)
    {
        var step = StepsInSeconds.FirstOrDefault(each => seconds / each <= 12, 86_400 * (int)Math.Ceiling(seconds / 12 / 86_400));
        var first = start.Date.AddSeconds(Math.Ceiling(start.TimeOfDay.TotalSeconds / step) * step);
        for (var time = first; time <= start.AddSeconds(seconds); time = time.AddSeconds(step))
        {
            var label = time.ToString(step >= 86_400 ? "yyyy-MM-dd" : "HH:mm:ss", CultureInfo.InvariantCulture);
            html.Add($"""<path class="grid" d="M{x(time)} {Top}V{Bottom}"/>""");
            html.Add($"""<text x="{x(time)}" y="{Bottom + 48}">{label}</text>""");
        }
    }

    private static void DrawStates(Html html, List<Point> all, Func<DateTime, double> x)
    {
        for (int first = 0, next = 1; next <= all.Count; next++)
        {
            if (next < all.Count && (all[next].State, all[next].Stretch) == (all[first].State, all[first].Stretch))
            {
                continue;
            }

            var until = next < all.Count && all[next].Stretch == all[first].Stretch ? all[next] : all[next - 1];
            var (state, left) = (all[first].State, x(all[first].Time));
            var width = Math.Max(0, x(until.Time) - left);
            html.Add($"""<rect class="mode" x="{left}" y="{Bottom + 6}" width="{width}" height="24">""");
            html.Each("title", state).Add($"</rect>");
            if (width > state.Length * LetterWidth)
            {
                html.Add($"""<text x="{left + (width / 2)}" y="{Bottom + 22}">{state}</text>""");
            }

            first = next;
        }
    }

    private readonly record struct Point(
        DateTime Time, int Stretch, string State, double Speed, double? Permitted, double? Intervention);
}
