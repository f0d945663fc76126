namespace EtcsSpecs.Files;

/// <summary>Reads YAML strictly: whatever is wrong, unknown or repeated is an error with its file, line and field.</summary>
internal static class YamlFile
{
    internal const int MaxDepth = 32;
    internal const int MaxValues = 1_000_000;
    private const int Format = 1;

    /// <summary>Hands the top mapping to <paramref name="read"/>, then refuses any key that it did not ask for.</summary>
    public static T Read<T>(string path, Func<YamlMap, T> read) => Parse(TextFile.Read(path), path, read);

    /// <summary>The same for text in memory, which errors call <paramref name="name"/>.</summary>
    public static T Parse<T>(string text, string name, Func<YamlMap, T> read)
    {
        var root = new YamlTreeBuilder(name, text).Build();
        return new YamlValue(name, "", root.Line, root).Map(map =>
            map.OptionalInteger("format", min: 1) is > Format and var format
                ? throw map.Error("format", Formats.TooNew(format, Format))
                : read(map));
    }
}
