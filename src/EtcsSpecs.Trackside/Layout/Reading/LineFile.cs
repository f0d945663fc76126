using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Trackside.Layout.Reading;

/// <summary>Reads a line file, and refuses a line that could not be built.</summary>
internal static class LineFile
{
    private const double LongestLineKm = 2000;

    public static Line Load(Workspace workspace, string name) =>
        workspace.Load(WorkspaceItem.Line, name, path =>
            YamlFile.Read(path, map => Read(map, name, workspace) with { Files = [path, .. FilesNamedIn(map, workspace)] }));

    private static Line Read(YamlMap map, string name, Workspace workspace)
    {
        var extent = map.KmStretch(new Stretch(Distance.Zero, Distance.FromKilometres(LongestLineKm)));
        var line = new Line
        {
            Name = name,
            Extent = extent,
            Country = map.Integer("country", 0, 1023),
            Version = VersionOf(map),
            NationalValues = NationalValuesOf(map, workspace),
            Speeds = SpeedsOf(map, extent, VersionOf(map)),
            Gradients = map.Has("gradients") ? GradientsOf(map, extent) : [new GradientSection(extent.Low, 0)],
            Tracks = TrackSection.Tracks(map, extent, VersionOf(map)),
            RouteReleaseTime = map.Seconds("route-release-time", max: 600) ?? Duration.FromSeconds(120),
            Borders = [.. Unique(map, "borders", item => BorderOf(item, extent)).OrderBy(border => border.At)],
            ModeAreas = map.List("mode-areas", item => ModeAreaOf(item, extent)),
            Crossings = Unique(map, "level-crossings", item => CrossingOf(item, extent)),
            Rbcs = RbcSection.Read(map, extent),
            Radio = map.OptionalChild("gsm-r", item => RadioOf(item, extent)),
        };
        if (line.Rbcs.Count > 0 && line.Radio is null)
        {
            throw map.Error("gsm-r", "a line with an RBC needs a radio network");
        }

        line = line with { Points = TrackSection.Points(map, line) };
        line = line with
        {
            Starts = map.List("mission-starts", item => StartOf(item, line)),
            Signals = SignalSection.Read(map, line),
        };
        return line with
        {
            Routes = RouteSection.Read(map, line),
            Groups = BaliseGroupSection.Read(map, line),
        };
    }

    internal static IReadOnlyList<SpeedSection> SpeedsOf(YamlMap map, Stretch extent, SystemVersion version) =>
        Profile(map, "speeds", extent, (item, from) =>
            new SpeedSection(from, item.Required("speed").Kmh(), item.Flag("train-length-delay", absent: true))
            {
                Categories = CategorySpeedSection.Read(item, version),
            });

    internal static IReadOnlyList<GradientSection> GradientsOf(YamlMap map, Stretch extent) =>
        Profile(map, "gradients", extent, (item, from) => new GradientSection(from, item.Integer("per-mille", -254, 254)));

    /// <summary>A list whose items each have an id of their own.</summary>
    internal static IReadOnlyList<T> Unique<T>(YamlMap map, string key, Func<YamlMap, T> read)
    {
        var seen = new Dictionary<string, long>();
        return map.ListOrTable(key, null, item =>
            seen.TryAdd(item.Text("id"), item.Line)
                ? read(item)
                : throw item.Error(
                    "id",
                    FormattableString.Invariant($"\"{item.Text("id")}\" is already used on line {seen[item.Text("id")]}")));
    }

    /// <summary>The thing that a key names, or null when the key is absent.</summary>
    internal static T? Named<T>(YamlMap map, string key, string kind, IReadOnlyList<T> things, Func<T, string> idOf)
        where T : class =>
        map.OptionalText(key) is { } id
            ? things.FirstOrDefault(thing => idOf(thing) == id)
                ?? throw map.Error(key, Spelling.Unknown(kind, id, things.Select(idOf)))
            : null;

    private static SystemVersion VersionOf(YamlMap map) =>
        map.OptionalNumber("system-version") switch
        {
            null or 2.0 => SystemVersion.V2_0,
            1.0 => SystemVersion.V1_0,
            1.1 => SystemVersion.V1_1,
            _ => throw map.Error("system-version", "expected 1.0, 1.1 or 2.0"),
        };

    private static string[] FilesNamedIn(YamlMap map, Workspace workspace) =>
        map.OptionalText("national-values") is { } name
            ? [.. LineTable.FilesIn(map), workspace.PathOf(WorkspaceItem.NationalValues, name)]
            : [.. LineTable.FilesIn(map)];

    private static NationalValueSet NationalValuesOf(YamlMap map, Workspace workspace)
    {
        var known = workspace.Names(WorkspaceItem.NationalValues);
        return Named(map, "national-values", "national values", known, name => name) is { } name
            ? NationalValueSet.Load(workspace, name)
            : NationalValueSet.Default;
    }

    private static IReadOnlyList<T> Profile<T>(YamlMap map, string key, Stretch extent, Func<YamlMap, Distance, T> read)
    {
        Distance? last = null;
        var sections = map.ListOrTable(key, extent.High.Metres / 1000, item =>
        {
            var from = item.Km("from-km", extent);
            last =
                last is null && from != extent.Low
                    ? throw item.Error("from-km", "the first section must begin where the line does")
                : from <= last ? throw item.Error("from-km", "sections must be in rising order")
                : from;
            return read(item, from);
        });
        return sections.Count > 0 ? sections : throw map.Error(key, "give at least one section");
    }

    private static MissionStart StartOf(YamlMap map, Line line)
    {
        var track = map.TrackOf(line);
        return new(map.Km("km", track.Extent), map.Direction(), [.. map.Levels().Select(level => level.Level)], track.Id);
    }

    private static Border BorderOf(YamlMap map, Stretch extent) =>
        new(
            map.Text("id"),
            map.Km("km", extent),
            map.Direction(),
            map.Levels(),
            map.Metres("acknowledge-within") ?? Distance.Zero);

    private static ModeArea ModeAreaOf(YamlMap map, Stretch extent) =>
        new(
            map.Choice<Mode>("mode") is var mode && mode is Mode.OS or Mode.LS or Mode.SH
                ? mode
                : throw map.Error("mode", "expected OS, LS or SH"),
            map.KmStretch(extent),
            map.OptionalKmh("speed"),
            map.Metres("acknowledge-within") ?? Distance.Zero,
            map.Flag("start-is-supervised-location"));

    private static LevelCrossing CrossingOf(YamlMap map, Stretch extent)
    {
        var (road, direction) = (map.KmStretch(extent), map.Direction());
        var (sensor, warning) = (map.Km("sensor-km", extent), map.Km("top-signal-km", extent));
        if (!direction.IsAhead(warning, sensor) || !direction.IsAhead(road.Start(direction), warning))
        {
            throw map.Error("top-signal-km", "a train must meet the sensor, then the Top signal, then the road");
        }

        return new LevelCrossing(map.Text("id"), road, direction, sensor, warning)
        {
            FaultSpeed = map.OptionalKmh("fault-speed") ?? Speed.FromKmh(20),
            FaultText = map.OptionalDmiText("fault-text") ?? "Usterka przejazdu",
            FaultTextBeyond = map.Metres("fault-text-beyond") ?? Distance.FromMetres(100),
        };
    }

    private static RadioCoverage RadioOf(YamlMap map, Stretch extent) =>
        new(
            map.Integer("network", 0, 0xFFFFFF),
            map.Seconds("delay", max: 60) ?? Duration.FromSeconds(0.3),
            map.Seconds("set-up-time", min: 0.1, max: 60) ?? Duration.FromSeconds(1.5),
            map.List("gaps", gap => gap.KmStretch(extent)));
}
