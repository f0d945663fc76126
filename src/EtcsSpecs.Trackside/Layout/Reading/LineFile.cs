using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Trackside.Layout.Reading;

/// <summary>Reads a line file, and refuses a line that could not be built.</summary>
internal static class LineFile
{
    private const double LongestLineKm = 2000;

    public static Line Load(Workspace workspace, string name) =>
        workspace.Load(WorkspaceItem.Line, name, path => YamlFile.Read(path, map => Read(map, name, workspace)));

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
            Speeds = Profile(map, "speeds", extent, (item, from) =>
                new SpeedSection(from, item.Required("speed").Kmh(), item.Flag("train-length-delay", absent: true))),
            Gradients = map.Has("gradients")
                ? Profile(map, "gradients", extent, (item, from) =>
                    new GradientSection(from, item.Integer("per-mille", -254, 254)))
                : [new GradientSection(extent.Low, 0)],
            Starts = map.List("mission-starts", item => new MissionStart(
                item.Km("km", extent),
                item.Direction(),
                [.. item.Levels().Select(level => level.Level)])),
            Signals = [.. Unique(map, "signals", item => SignalOf(item, extent)).OrderBy(signal => signal.At)],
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

        return line with
        {
            Routes = RoutesOf(map, line),
            Groups = BaliseGroupSection.Read(map, line),
        };
    }

    /// <summary>A list whose items each have an id of their own.</summary>
    internal static IReadOnlyList<T> Unique<T>(YamlMap map, string key, Func<YamlMap, T> read)
    {
        var seen = new Dictionary<string, long>();
        return map.List(key, item =>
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
        var sections = map.List(key, item =>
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

    private static Signal SignalOf(YamlMap map, Stretch extent)
    {
        var signal = new Signal(map.Text("id"), map.Km("km", extent), map.Direction(), map.Choice<SignalKind>("kind"))
        {
            JointBeyond = map.Metres("joint") ?? Distance.FromMetres(50),
            ReleaseSpeed = map.Optional("release-speed") switch
            {
                null => new ReleaseSpeed(ReleaseSpeedKind.National),
                { } value when value.Text() == "national" => new ReleaseSpeed(ReleaseSpeedKind.National),
                { } value when value.Text() == "calculated" => new ReleaseSpeed(ReleaseSpeedKind.Calculated),
                { } value => ReleaseSpeed.Of(value.Kmh()),
            },
            OnSightSpeed = map.OptionalKmh("on-sight-speed"),
            ShuntingSpeed = map.OptionalKmh("shunting-speed"),
        };
        return signal.Joint > extent.Low && signal.Joint < extent.High
            ? signal
            : throw map.Error("km", "the signal's joint lies off the line");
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

    /// <summary>The routes in the file, and a plain one from each entry and exit signal that has none there.</summary>
    private static List<Route> RoutesOf(YamlMap map, Line line)
    {
        var routes = Unique(map, "routes", item =>
            {
                var from = Named(item, "from", "signal", line.Signals, signal => signal.Id)
                    ?? throw item.Error("from", "this key is missing");
                var to = Named(item, "to", "signal", line.Signals, signal => signal.Id);
                var next = line.NextMainSignal(from.At, from.Direction);
                var isShunting = item.Flag("shunting");
                return from.Kind == SignalKind.Block ? throw item.Error("from", "a block signal has no routes")
                    : from.Kind == SignalKind.Shunting && !isShunting
                        ? throw item.Error("from", "a shunting signal has shunting routes only")
                    : to is not null && to != next
                        ? throw item.Error("to", $"a route ends at the next main signal, here {next?.Id ?? "none"}")
                    : new Route(item.Text("id"), from.Id, next?.Id, isShunting, item.OptionalDmiText("indicator"));
            })
            .ToList();

        var plain = line
            .Signals.Where(signal => signal.Kind is SignalKind.Entry or SignalKind.Exit)
            .Where(signal => !routes.Any(route => route.From == signal.Id && route is { IsShunting: false, Indicator: null }))
            .Select(signal => (From: signal.Id, To: line.NextMainSignal(signal.At, signal.Direction)?.Id))
            .Select(ends => new Route($"{ends.From}-{ends.To ?? "end"}", ends.From, ends.To, IsShunting: false, Indicator: null));
        return [.. plain, .. routes];
    }
}
