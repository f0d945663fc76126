using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Trackside.Layout.Reading;

/// <summary>Quantities in line files, within the ranges that the ETCS variables can carry.</summary>
internal static class YamlQuantities
{
    public static Distance Km(this YamlMap map, string key, Stretch line) =>
        Distance.FromKilometres(map.Number(key, line.Low.Kilometres, line.High.Kilometres));

    public static Stretch KmStretch(this YamlMap map, Stretch line)
    {
        var (from, to) = (map.Km("from-km", line), map.Km("to-km", line));
        return from < to ? new Stretch(from, to) : throw map.Error("to-km", "must be greater than from-km");
    }

    public static Distance? Metres(this YamlMap map, string key) =>
        map.OptionalNumber(key, 0, 32766) is { } metres ? Distance.FromMetres(metres) : null;

    public static Duration? Seconds(this YamlMap map, string key, double min = 0, double max = 254) =>
        map.OptionalNumber(key, min, max) is { } seconds ? Duration.FromSeconds(seconds) : null;

    public static Speed? OptionalKmh(this YamlMap map, string key) => map.Optional(key)?.Kmh();

    public static Speed Kmh(this YamlValue value) =>
        value.WholeNumber(0, 600) is var kmh && kmh % 5 == 0
            ? Speed.FromKmh(kmh)
            : throw value.Error("ETCS sends speeds in steps of 5 km/h");

    public static Direction Direction(this YamlMap map) => map.OptionalChoice<Direction>("direction") ?? Layout.Direction.Up;

    public static IReadOnlyList<LevelId> Levels(this YamlMap map)
    {
        var levels = map.Required("levels").Items();
        return levels.Count == 0 ? throw map.Error("levels", "name at least one level") : [.. levels.Select(LevelOf)];
    }

    /// <summary>A text that X_TEXT can carry.</summary>
    public static string? OptionalDmiText(this YamlMap map, string key) =>
        map.OptionalText(key) is not { } text ? null
        : TextMessage.ProblemWith(text) is { } problem ? throw map.Error(key, problem)
        : text;

    private static LevelId LevelOf(YamlValue value) =>
        value.Text().ToUpperInvariant() switch
        {
            "0" => new LevelId(Level.Zero),
            "1" => new LevelId(Level.One),
            "2" => new LevelId(Level.Two),
            "3" => new LevelId(Level.Three),
            "NTC" or "SHP" => NationalSystems.Shp,
            _ => throw value.Error(Spelling.Unknown("level", value.Text(), ["0", "1", "2", "3", "NTC"])),
        };
}
