using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;

namespace EtcsSpecs.Gsmr.Track;

/// <summary>Gives every point of the track's course its place, from the kilometrages that some of them bear.</summary>
internal sealed class CourseBuilder(CampaignSettings settings)
{
    // In centimetres. A chord is shorter than its curve, and a kilometre post may stand some way from where it belongs.
    private const double Slack = 2000;
    private const double PostTolerance = 0.2;
    private const double LengthTolerance = 0.02;

    public Course Build(IReadOnlyList<CourseFile> files)
    {
        var lines = files.SelectMany(LinesOf).ToList();
        var unmarked = lines.Where(line => line.Marks.Count == 0).ToList();
        if (lines.Count > 1 && unmarked is [var first, ..])
        {
            throw new InputException(
                Bilingual.Of(
                        $"{first.Path}: trasa ma kilka linii, a jedna nie ma kilometrażu; ",
                        $"{first.Path}: the course has several lines, and one has no kilometrage; ")
                    + Bilingual.Of(
                        $"dodaj go albo wpisz plik pod ignore w {CampaignSettings.FileName}, jeśli nie jest trasą",
                        $"give it some, or list the file under ignore in {CampaignSettings.FileName} if it is no course"));
        }

        return new([.. lines.Select(Placed)])
        {
            StartsAtZero = unmarked.Count > 0 && settings is { CourseStart: null, Extent: null },
        };
    }

    private static double Between(Position one, Position other) =>
        one.OnMap().Distance(other.OnMap()) * (one.Scale + other.Scale) / 2 * 100;

    private static double Km(double centimetres) => Math.Round(centimetres / 100_000, 3);

    private List<Polyline> LinesOf(CourseFile file)
    {
        var joined = new List<List<Waypoint>>();
        var parts = file.Lines.Where(line => line.Count > 0).ToList();
        foreach (var part in parts.Count > 0 ? parts : [[.. file.Posts]])
        {
            var continues = joined is [.., var last] && Between(last[^1].Position, part[0].Position) <= Slack
                && (last.TrueForAll(point => point.Km is null) || part.TrueForAll(point => point.Km is null));
            if (!continues)
            {
                joined.Add([]);
            }

            joined[^1].AddRange(part);
        }

        if (joined.Exists(line => line.DistinctBy(point => point.Position).Count() < 2))
        {
            throw new InputException(Bilingual.Of(
                $"{file.Path}: trasa musi mieć co najmniej dwa punkty",
                $"{file.Path}: a course needs at least two points"));
        }

        var lines = joined.Select(points => new Polyline(file.Path, points)).ToList();
        foreach (var post in file.Posts.Where(post => parts.Count > 0 && post.Km is not null))
        {
            lines.ForEach(line => line.Mark(post, settings.Corridor));
        }

        return lines;
    }

    private List<Vertex> Placed(Polyline line)
    {
        var marks = line.Marks.Count == 0 ? Assumed(line) : Resolved(line);
        var rising = marks.Count > 1 ? marks[^1].Place > marks[0].Place : !settings.KmFalls;
        var vertices = line.Points.Concat(line.Marks.Select(mark => mark.At)).OrderBy(point => point.Along).Select(point =>
        {
            var next = Sorted.CountBelow(marks.Count, i => marks[i].Along <= point.Along);
            var (from, to) = (marks[Math.Max(0, next - 1)], marks[Math.Min(next, marks.Count - 1)]);
            var rate = from == to ? (rising ? 1 : -1) : (to.Place - from.Place) / (to.Along - from.Along);
            return new Vertex(point.OnMap, point.Scale, from.Place + (rate * (point.Along - from.Along)));
        });
        List<Vertex> placed = [.. rising ? vertices : vertices.Reverse()];
        return placed.Zip(placed.Skip(1)).All(pair => pair.Second.Place >= pair.First.Place - 1)
            ? placed
            : throw new InputException(Bilingual.Of(
                    $"{line.Path}: kilometraż zawraca; ",
                    $"{line.Path}: the kilometrage turns back; ")
                + Bilingual.Of(
                    $"uporządkuj punkty albo zadeklaruj powtórzenie pod jumps w {CampaignSettings.FileName}",
                    $"put the points in order, or declare the repeat under jumps in {CampaignSettings.FileName}"));
    }

    private List<(double Along, double Place)> Assumed(Polyline line)
    {
        var length = line.Points[^1].Along;
        if (settings.CourseStart is not null || settings.Extent is not { } extent)
        {
            return [(0, settings.CourseStart ?? 0)];
        }

        return Math.Abs(length - extent.Length) <= Slack + (LengthTolerance * length)
            ? [(0, settings.KmFalls ? extent.To : extent.From), (length, settings.KmFalls ? extent.From : extent.To)]
            : throw new InputException(Bilingual.Of(
                    $"{line.Path}: trasa nie ma kilometrażu i liczy {Km(length)} km, a nie {Km(extent.Length)} km ",
                    $"{line.Path}: the course bears no kilometrage, and its {Km(length)} km are not the ")
                + Bilingual.Of($"jak od from-km do to-km; ", $"{Km(extent.Length)} km from from-km to to-km; ")
                + Bilingual.Of(
                    $"podaj kilometraż jej pierwszego punktu jako course-from-km w {CampaignSettings.FileName}",
                    $"give the kilometrage of its first point as course-from-km in {CampaignSettings.FileName}"));
    }

    // Of the places that bear a repeated kilometrage, a mark takes the one whose distance from the others fits.
    private List<(double Along, double Place)> Resolved(Polyline line)
    {
        var marks = line.Marks.OrderBy(mark => mark.At.Along)
            .Select(
                mark => (mark.At.Along, mark.Km, Places: settings.Chainage.PlacesOf(mark.Km).Select(each => each.Place).ToList()))
            .ToList();
        if (marks.Find(mark => mark.Places.Count == 0) is { Places: not null } skipped)
        {
            throw new InputException(Bilingual.Of(
                $"{line.Path}: km {Km(skipped.Km)} leży w zadeklarowanym przeskoku",
                $"{line.Path}: km {Km(skipped.Km)} lies within a declared jump"));
        }

        var sure = marks.MinBy(mark => mark.Places.Count);
        var sign = marks[^1].Km >= marks[0].Km ? 1 : -1;
        var placed = marks
            .Select(mark => (mark.Along, Place: (double)mark.Places.MinBy(
                place => Math.Abs(place - sure.Places[0] - (sign * (mark.Along - sure.Along))))))
            .ToList();
        for (var i = 1; i < placed.Count; i++)
        {
            var (stated, measured) = (Math.Abs(placed[i].Place - placed[i - 1].Place), placed[i].Along - placed[i - 1].Along);
            if (Math.Abs(stated - measured) > Slack + (PostTolerance * measured))
            {
                throw new InputException(Bilingual.Of(
                        $"{line.Path}: km {Km(marks[i - 1].Km)} i km {Km(marks[i].Km)} dzieli {Km(measured)} km; ",
                        $"{line.Path}: km {Km(marks[i - 1].Km)} and km {Km(marks[i].Km)} lie {Km(measured)} km apart; ")
                    + new Bilingual(
                        "sprawdź, czy nie zamieniono szerokości z długością, ",
                        "see that latitude and longitude are not swapped, ")
                    + Bilingual.Of(
                        $"a przeskoki kilometrażu zadeklaruj pod jumps w {CampaignSettings.FileName}",
                        $"and declare any jump of the kilometrage under jumps in {CampaignSettings.FileName}"));
            }
        }

        return placed;
    }

    /// <summary>A point with its distance from the first one, in centimetres on the ground.</summary>
    private sealed record Station(Coordinate OnMap, double Scale, double Along);

    private sealed class Polyline
    {
        private readonly LocationIndexedLine shape;

        public Polyline(string path, List<Waypoint> points)
        {
            Path = path;
            foreach (var (i, (position, km)) in points.Index())
            {
                Points.Add(new(
                    position.OnMap(), position.Scale, i == 0 ? 0 : Points[^1].Along + Between(points[i - 1].Position, position)));
                Marks.AddRange(km is { } known ? [(Points[^1], known)] : []);
            }

            shape = new(new LineString([.. Points.Select(point => point.OnMap)]));
        }

        public string Path { get; }

        public List<Station> Points { get; } = [];

        public List<(Station At, int Km)> Marks { get; } = [];

        /// <summary>Takes a post that stands beside this line, and not beyond its ends.</summary>
        public void Mark(Waypoint post, double corridor)
        {
            var point = post.Position.OnMap();
            var location = shape.Project(point);
            var (foot, from) = (shape.ExtractPoint(location), Points[location.SegmentIndex]);
            var along = from.Along + (foot.Distance(from.OnMap) * from.Scale * 100);
            var atEnd = along <= 0 || along >= Points[^1].Along;
            if (post.Km is { } km && foot.Distance(point) * from.Scale <= (atEnd ? Slack / 100 : corridor))
            {
                Marks.Add((new(foot, from.Scale, along), km));
            }
        }
    }
}
