using System.Globalization;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Trackside.Layout.Reading;

/// <summary>
/// Reads a list of a line from a CSV or XLSX file. Each row becomes the item that the line file would have had, so it is held to
/// the same rules, and an error names the table and the row.
/// </summary>
internal static class LineTable
{
    private const double HalfCentimetreInKm = 0.000_005;

    private static readonly string[] Extensions = [".CSV", ".TSV", ".XLSX"];

    /// <summary>Where a table of sections says where they end, the last must reach <paramref name="lastKm"/>.</summary>
    public static IReadOnlyList<T> ListOrTable<T>(this YamlMap map, string key, double? lastKm, Func<YamlMap, T> read) =>
        map.Optional(key) is { IsList: false } given && LineColumns.Of(key) is { } columns
            ? [.. Items(SourceOf(given, columns), key, columns, lastKm).Select(item => item.Map(read))]
            : map.List(key, read);

    /// <summary>The tables that a line file names, those of its tracks too. The file has been read without error.</summary>
    public static IEnumerable<string> FilesIn(YamlMap line) =>
        line.List("tracks", track => Named(track, track.Keys)).SelectMany(paths => paths)
            .Concat(Named(line, line.Keys.Where(key => LineColumns.Of(key) is not null)))
            .Distinct();

    private static List<string> Named(YamlMap map, IEnumerable<string> keys) =>
    [
        .. keys.Select(key => map.Optional(key) is { IsList: false } given && LineColumns.Of(key) is { } columns
            ? SourceOf(given, columns).Path
            : null).OfType<string>(),
    ];

    private static Source SourceOf(YamlValue given, IReadOnlyList<LineColumn> columns) => !given.IsMap
        ? new(given, PathOf(given), null, ColumnMap.Empty, [])
        : given.Map(map => new Source(
            given,
            PathOf(map.Required("file")),
            map.OptionalText("sheet"),
            map.OptionalChild("columns", headings => MapOf(headings, columns)) ?? ColumnMap.Empty,
            map.Texts("ignore")));

    private static string PathOf(YamlValue name) => Extensions.Contains(Path.GetExtension(name.Text()).ToUpperInvariant())
        ? Path.GetFullPath(name.Text().Replace('\\', '/'), Path.GetDirectoryName(Path.GetFullPath(name.File)) ?? "")
        : throw name.Error($"expected a list, or a CSV or XLSX file, but found \"{name.Text()}\"");

    private static ColumnMap MapOf(YamlMap headings, IReadOnlyList<LineColumn> columns)
    {
        var known = columns.Select(each => each.Column.Headings[0].Name.En).ToList();
        return headings.Keys.Except(known).FirstOrDefault() is { } unknown
            ? throw headings.Error(unknown, Spelling.Unknown("column", unknown, known))
            : new([.. headings.Keys.Select(key => (key, headings.Text(key)))]);
    }

    private static List<YamlValue> Items(Source source, string key, IReadOnlyList<LineColumn> columns, double? lastKm)
    {
        var format = new TableFormat(new(key, key), [.. columns.Select(each => each.Column)])
        {
            MappedIn = Path.GetFileName(source.Given.File),
        };
        List<YamlValue> items = [];
        string? end = null;
        var origin = TableFile.Read(new(source.Path, source.Columns, source.Sheet), key, oneOfSeveral: false, format, row =>
        {
            var cells = columns.Select(column => (Column: column, Text: column.Read(row, column.Column)))
                .Where(cell => cell.Text is not null)
                .ToList();
            var start = cells.Find(cell => cell.Column.Key == LineColumns.From);
            if (end is not null && start.Text is not null && start.Text != end)
            {
                throw row.Error(start.Column.Column, Bilingual.Of(
                    $"poprzedni odcinek kończy się na km {end}", $"the section before ends at km {end}"));
            }

            end = cells.Find(cell => cell.Column.Key == LineColumns.To).Text;
            var item = ItemOf(row.Line.Row, cells.FindAll(cell => cell.Column.Key != LineColumns.To));
            items.Add(new(source.Path, "", item.Line, item));
        });

        if (end is not null && double.Parse(end, CultureInfo.InvariantCulture) < lastKm - HalfCentimetreInKm)
        {
            throw items[^1].Error(FormattableString.Invariant($"the last section ends at km {end}, short of km {lastKm}"));
        }

        // A misspelt heading would otherwise leave every row with the default.
        var unread = origin.UnusedColumns.ExceptBy(source.Ignored.Select(Words.Key), Words.Key).FirstOrDefault();
        var names = columns.Select(each => each.Column.Headings[0].Name).SelectMany(name => new[] { name.En, name.Pl });
        return unread is not null
            ? throw source.Given.Error(
                $"{Path.GetFileName(source.Path)} has a heading that is not read; name it under columns or ignore. "
                + $"There is {Spelling.Unknown("column", unread, names)}")
            : items.Count > 0 ? items
            : throw source.Given.Error($"{Path.GetFileName(source.Path)} has no rows");
    }

    private static YamlNode.Mapping ItemOf(int row, List<(LineColumn Column, string? Text)> cells)
    {
        var item = Mapping(cells.Where(cell => cell.Column.List is null).Select(cell => (cell.Column.Key, cell.Text)));
        foreach (var list in cells.Where(cell => cell.Column.List is not null).GroupBy(cell => cell.Column.List ?? ""))
        {
            var inner =
                from same in list.GroupBy(cell => cell.Column.Fixed, cell => (cell.Column.Key, cell.Text))
                select Mapping(same.Key is var (key, value) ? same.Append((key, value)) : same);
            item.Entries[list.Key] = new(row, new YamlNode.Sequence(row, [.. inner]));
        }

        return item;

        YamlNode.Mapping Mapping(IEnumerable<(string Key, string? Text)> pairs) => new(
            row,
            new(pairs.Select(pair => KeyValuePair.Create(pair.Key, new YamlEntry(row, new YamlNode.Scalar(row, pair.Text))))));
    }

    /// <summary>Where a table lies and how to read it, with the place in the line file that says so.</summary>
    private sealed record Source(YamlValue Given, string Path, string? Sheet, ColumnMap Columns, IReadOnlyList<string> Ignored);
}
