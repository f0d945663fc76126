using EtcsSpecs.Files;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Recordings.Reading;

/// <summary>Says what the columns of a supplier's table hold. A key is a variable of Subset-027, or one of those below.</summary>
/// <param name="Headings">The heading of each key's column.</param>
/// <param name="Constants">The value of each key that the table leaves out.</param>
/// <param name="Words">For some keys, what the supplier's words stand for.</param>
/// <param name="Sheet">The sheet of a workbook.</param>
/// <param name="UtcOffset">How far the table's times are ahead of UTC, where they do not say.</param>
internal sealed record ExportColumns(
    Dictionary<string, string> Headings,
    Dictionary<string, string> Constants,
    Dictionary<string, Dictionary<string, string>> Words,
    string? Sheet,
    TimeSpan UtcOffset)
{
    public const string WholeRecord = "record";
    public const string Date = "date";
    public const string Time = "time";
    public const string Level = "level";
    public const string Data = "data";
    public const string Text = "text";
    public const string Variables = "variables";

    public static IReadOnlyList<string> Keys { get; } =
    [
        WholeRecord, Date, Time, Level, Data, Text, Variables,
        .. RecordLayout.Header.Concat(RecordLayout.All.SelectMany(layout => layout.Variables))
            .Select(variable => variable.Name).Distinct().Except([JruVar.DRIVER_ID_REST.Name]),
    ];

    public static ExportColumns Read(string path) => YamlFile.Read(path, map =>
    {
        var columns = new ExportColumns(
            map.Child("columns", each => ByKey(each, value => value.Text())),
            map.OptionalChild("constants", each => ByKey(each, value => value.Text())) ?? [],
            map.OptionalChild("words", each => ByKey(each, value => value.Map(WordsOf))) ?? [],
            map.OptionalText("sheet"),
            TimeSpan.FromHours(map.OptionalNumber("utc-offset-hours", -14, 14) ?? 0));
        return columns.Headings.Count > 0 ? columns : throw map.Error("columns", "name at least one column");
    });

    private static Dictionary<string, string> WordsOf(YamlMap map) =>
        map.Keys.DistinctBy(word => word.ToUpperInvariant())
            .ToDictionary(word => word, map.Text, StringComparer.OrdinalIgnoreCase);

    private static Dictionary<string, T> ByKey<T>(YamlMap map, Func<YamlValue, T> read) => map.Keys.ToDictionary(
        key => Keys.Contains(key) ? key : throw map.Error(key, Spelling.Unknown("key", key, Keys)),
        key => read(map.Required(key)));
}
