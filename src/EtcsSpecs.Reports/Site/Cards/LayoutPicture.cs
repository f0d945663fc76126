using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site.Cards;

/// <summary>
/// The tracks with their signals and points, the locked routes, the occupied sections, the trains and their MAs.
/// </summary>
internal sealed class LayoutPicture
{
    private const int Width = 720;
    private const int Margin = 24;
    private const int RowHeight = 52;

    /// <summary>How far from its track a signal stands, on the driver's right, and an MA runs.</summary>
    private const int SignalOffset = 13;
    private const int AuthorityOffset = 6;

    /// <summary>Points are drawn this long, since their true length would not show.</summary>
    private static readonly Distance Slant = Distance.FromMetres(120);

    private readonly Lang language;
    private readonly List<Raw> shapes = [];
    private readonly LayoutView view;
    private readonly Dictionary<string, double> rows = [];

    private LayoutPicture(Lang language, LayoutView view)
    {
        (this.language, this.view) = (language, view);
        foreach (var track in view.Tracks.OrderBy(IsCrossover))
        {
            var hosts = Ends(track.Track).Select(points => rows.GetValueOrDefault(points.Track)).ToList();
            rows[track.Track] = IsCrossover(track)
                ? hosts.Average()
                : FreeRow(track, hosts.FirstOrDefault(), isLoop: hosts.Count > 0);
        }
    }

    public static void Draw(Html html, LayoutView view)
    {
        if (Of(view, html.Language) is var (box, shapes))
        {
            Frame(html, box, shapes);
        }
    }

    /// <summary>The view box and the shapes from the bottom one up; null if there is nothing to draw.</summary>
    public static (Html Box, List<Raw> Shapes)? Of(LayoutView view, Lang language) =>
        view.Tracks.Count > 0 && view.To > view.From ? new LayoutPicture(language, view).Draw() : null;

    /// <summary>Writes shapes as a figure with its legend.</summary>
    public static void Frame(Html svg, Html box, List<Raw> shapes)
    {
        svg.Add($"""<figure class="layout"><svg viewBox="{box}" role="img" """);
        svg.Add($"""aria-label="{svg.T("Układ torów", "Track layout")}">""");
        shapes.ForEach(shape => svg.Add($"{shape}"));
        svg.Add($"""</svg><figcaption><i class="locked"></i>{svg.T("przebieg utwierdzony", "route locked")} """);
        svg.Add(
            $"""<i class="occupied"></i>{svg.T("tor zajęty", "occupied")} <i class="train"></i>{svg.T("pociąg", "train")} """);
        var lies = svg.T("zwrotnice: + na wprost, − na kierunek zwrotny", "points: + straight, − diverging");
        svg.Add($"""<i class="ma"></i>MA; {lies}""");
        svg.Add($"</figcaption></figure>");
    }

    private (Html, List<Raw>) Draw()
    {
        var (top, bottom) = ((rows.Values.Min() * RowHeight) - 32, (rows.Values.Max() * RowHeight) + 46);
        Lines("rail", view.Tracks);
        Lines("locked", view.Locked);
        Lines("occupied", view.Occupied);
        foreach (var track in view.Tracks.Where(track => view.Tracks.Count > 1 && !IsCrossover(track)))
        {
            var middle = (Distance.Max(track.From, view.From) + Distance.Min(track.To, view.To)) / 2;
            var (x, above) = track.From <= view.From ? (Margin / 2, -4) : (X(middle), 10);
            Text("label", x, Y(track.Track, middle) - above, track.Track);
        }

        foreach (var points in view.Points.Where(points => points.At >= view.From && points.At <= view.To))
        {
            var side = rows.GetValueOrDefault(points.Branch) < rows.GetValueOrDefault(points.Track) ? 14 : -7;
            Text("label", X(points.At), Y(points.Track, points.At) + side, points.Id + (points.IsDiverging ? "−" : "+"));
        }

        view.Signals.ToList().ForEach(Signal);
        view.Trains.ToList().ForEach(Train);
        for (var km = Math.Ceiling(view.From.Kilometres); km <= view.To.Kilometres; km++)
        {
            Text("label", X(Distance.FromKilometres(km)), bottom - 3, "km " + new Html(language).Number(km, "0"));
        }

        return (new Html(language).Add($"0 {top} {Width} {bottom - top}"), shapes);
    }

    private void Signal(LayoutSignal signal)
    {
        var (x, y) = (X(signal.At), Y(signal.Track, signal.At) + (signal.FacesUp ? SignalOffset : -SignalOffset));
        var lamp = signal.Aspect is "S1" or "Sz" or "Ms1" ? "stop" : "go";
        var svg = new Html(language);
        shapes.Add(svg.Add($"""<path class="{lamp}" d="M{x} {y - 4}l{(signal.FacesUp ? 8 : -8)} 4L{x} {y + 4}z"/>""").ToRaw());
        Text("", x, y + (signal.FacesUp ? 14 : -7), signal.Aspect == "S1" ? signal.Id : $"{signal.Id} {signal.Aspect}");
    }

    private void Train(LayoutTrain train)
    {
        Lines("ma", train.Authority, train.FacesUp ? AuthorityOffset : -AuthorityOffset);
        Lines("train", train.Body);
        if (train.Body is [var first, ..])
        {
            var (number, middle) = (Figures.Whole(train.Number), (first.From + train.Body[^1].To) / 2);
            var (below, label) = train.FacesUp ? (-8, number + " ›") : (16, "‹ " + number);
            Text("number", X(middle), Y(first.Track, first.From) + below, label);
        }
    }

    private void Lines(string style, IEnumerable<TrackPiece> pieces, int offset = 0)
    {
        foreach (var (track, from, to) in pieces)
        {
            var (low, high) = (Distance.Max(from, view.From), Distance.Min(to, view.To));
            var bends = Ends(track).SelectMany(points => new[] { points.At - SlantOf(track), points.At + SlantOf(track) });
            var svg = new Html(language).Add($"<polyline class=\"{style}\" points=\"");
            foreach (var place in bends.Where(bend => bend > low && bend < high).Append(low).Append(high).Order())
            {
                svg.Add($"{X(place)},{Y(track, place) + offset} ");
            }

            shapes.Add(svg.Add($"\"/>").ToRaw());
        }
    }

    private void Text(string style, double x, double y, string text) =>
        shapes.Add(new Html(language).Add($"""<text class="{style}" x="{x}" y="{y}">{text}</text>""").ToRaw());

    private double X(Distance place) =>
        Math.Round(Margin + ((place - view.From) / (view.To - view.From) * (Width - (2 * Margin))));

    private double Y(string track, Distance place)
    {
        var row = rows.GetValueOrDefault(track);
        var near = Ends(track).FirstOrDefault(points => (place - points.At).Abs() < SlantOf(track));
        var share = near is null ? 0 : 1 - ((place - near.At).Abs() / SlantOf(track));
        return Math.Round(RowHeight * (row + (share * (rows.GetValueOrDefault(near?.Track ?? track) - row))));
    }

    private IEnumerable<LayoutPoints> Ends(string track) => view.Points.Where(points => points.Branch == track);

    private Distance SlantOf(string track) =>
        view.Tracks.Where(each => each.Track == track)
            .Aggregate(Slant, (most, each) => Distance.Min(most, (each.To - each.From) / 2));

    private bool IsCrossover(TrackPiece track) =>
        Ends(track.Track).Select(points => points.Track).Distinct().Count() == 2
            && view.Signals.All(signal => signal.Track != track.Track);

    /// <summary>The row nearest to its host on which no other track lies. Loops go above, further running tracks below.</summary>
    private double FreeRow(TrackPiece track, double host, bool isLoop) => Enumerable.Range(0, (2 * view.Tracks.Count) + 1)
        .Select(i => Math.Round(host) + ((i + 1) / 2 * (i % 2 == 1 == isLoop ? -1 : 1)))
        .First(row => !view.Tracks.Any(other => rows.TryGetValue(other.Track, out var taken)
            && taken == row && other.From <= track.To && track.From <= other.To));
}
