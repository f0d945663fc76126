using System.Globalization;
using System.Text.Json;
using System.Xml;
using System.Xml.Linq;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

namespace EtcsSpecs.Gsmr.Track;

/// <summary>A point that a file gives, with its kilometrage in centimetres if it has one.</summary>
internal sealed record Waypoint(Position Position, int? Km);

/// <summary>What a file says of the track: lines, and kilometre posts beside them. Posts alone make a line themselves.</summary>
internal sealed record CourseFile(string Path, IReadOnlyList<List<Waypoint>> Lines, IReadOnlyList<Waypoint> Posts)
{
    private const long MaxBytes = 64 * 1024 * 1024;

    private static readonly JsonSerializerOptions GeoJson = new() { Converters = { new GeoJsonConverterFactory() } };
    private static readonly string[] KmKeys = ["km", "kilometraz", "kilometrage", "chainage"];
    private static readonly string[] LabelKeys = [.. KmKeys, "name", "cmt", "desc"];
    private static readonly string[] FromKeys = ["fromkm", "kmfrom", "startkm", "kmstart", "odkm", "kmod"];
    private static readonly string[] ToKeys = ["tokm", "kmto", "endkm", "kmend", "dokm", "kmdo"];

    public static CourseFile Read(string path)
    {
        using var text = TextFile.Open(path, MaxBytes);
        var gpx = path.EndsWith(".gpx", StringComparison.OrdinalIgnoreCase);
        CourseFile file;
        try
        {
            file = gpx ? ReadGpx(path, text) : ReadGeoJson(path, text.ReadToEnd());
        }
        catch (Exception e) when (e is XmlException or JsonException or FormatException or ArgumentException
            or InvalidOperationException or KeyNotFoundException or NotSupportedException)
        {
            throw new InputException(Bilingual.Of(
                $"{path}: to nie jest {(gpx ? "GPX" : "GeoJSON")} albo plik jest uszkodzony: {e.Message}",
                $"{path}: this is not {(gpx ? "GPX" : "GeoJSON")}, or it is damaged: {e.Message}"), e);
        }

        return file.Lines.SelectMany(line => line).Concat(file.Posts).All(point => point.Position.IsOnMap)
            ? file
            : throw new InputException(Bilingual.Of(
                $"{path}: współrzędne nie są w stopniach dziesiętnych; wyeksportuj trasę w WGS 84",
                $"{path}: the coordinates are not decimal degrees; export the course in WGS 84"));
    }

    // By local names, which GPX 1.0 and 1.1 share.
    private static CourseFile ReadGpx(string path, TextReader text)
    {
        using var xml = XmlReader.Create(text);
        var all = XDocument.Load(xml).Descendants().ToLookup(element => element.Name.LocalName);
        var lines = all["trk"].Any()
            ? all["trk"].Select(each => Points(each, "trkpt"))
            : all["rte"].Select(each => Points(each, "rtept"));
        return new(path, [.. lines], [.. all["wpt"].Select(Point)]);

        static List<Waypoint> Points(XElement line, string name) =>
            [.. line.Descendants().Where(element => element.Name.LocalName == name).Select(Point)];

        static Waypoint Point(XElement point) => new(
            new(Angle(point, "lat"), Angle(point, "lon")),
            Label(point.Descendants().Select(element => (element.Name.LocalName, (object?)element.Value)), LabelKeys));

        static double Angle(XElement point, string name) =>
            (double?)point.Attribute(name) ?? throw new FormatException($"A point has no {name}.");
    }

    private static CourseFile ReadGeoJson(string path, string json)
    {
        using var document = JsonDocument.Parse(json);
        var root = document.RootElement;
        IEnumerable<IFeature?> features = root.GetProperty("type").GetString() switch
        {
            "FeatureCollection" => root.Deserialize<FeatureCollection>(GeoJson) ?? [],
            "Feature" => [root.Deserialize<IFeature>(GeoJson)],
            _ => [new Feature(root.Deserialize<Geometry>(GeoJson), null)],
        };

        var (lines, posts) = (new List<List<Waypoint>>(), new List<Waypoint>());
        foreach (var feature in features.OfType<IFeature>())
        {
            var properties = feature.Attributes?.GetNames().Select(name => (name, (object?)feature.Attributes[name])).ToList()
                ?? [];
            if (feature.Geometry is Point { Coordinate: { } point })
            {
                posts.Add(new(new(point.Y, point.X), Label(properties, LabelKeys)));
            }
            else if (feature.Geometry is ILineal && feature.Geometry.Coordinates is [_, _, ..] points)
            {
                lines.Add(LineOf(points, properties));
            }
        }

        return new(path, lines, posts);
    }

    private static List<Waypoint> LineOf(Coordinate[] points, List<(string Name, object? Value)> properties)
    {
        var listed = properties.Find(each => KmKeys.Contains(Words.Key(each.Name))).Value as IEnumerable<object?>;
        var kms = listed?.Select(each => Kilometrage(each, named: true)).ToArray() ?? new int?[points.Length];
        if (kms.Length != points.Length)
        {
            throw new FormatException("Its list of kilometrages is not as long as its list of points.");
        }

        kms[0] ??= Label(properties, FromKeys);
        kms[^1] ??= Label(properties, ToKeys);
        return [.. points.Zip(kms, (point, km) => new Waypoint(new(point.Y, point.X), km))];
    }

    private static int? Label(IEnumerable<(string Name, object? Value)> properties, string[] keys) => keys
        .SelectMany(key => properties.Where(each => Words.Key(each.Name) == key)
            .Select(each => Kilometrage(each.Value, named: key is not ("name" or "cmt" or "desc"))))
        .FirstOrDefault(km => km is not null);

    // Receivers number their points 001, 002 and so on, so a name must look like a kilometrage: 20.6, 20+600 or km 21.
    private static int? Kilometrage(object? value, bool named)
    {
        var text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        var number = text.Replace("km", "", StringComparison.OrdinalIgnoreCase).Trim(' ', '=', ':', '\n', '\t');
        var meant = named || text.Contains("km", StringComparison.OrdinalIgnoreCase) || number.AsSpan().ContainsAny(".,+");
        return meant && Cell.Kilometres(number) is >= Row.FirstKm and <= Row.LastKm and var km ? Row.ToCentimetres(km) : null;
    }
}
