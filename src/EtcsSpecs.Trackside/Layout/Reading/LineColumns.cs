using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Trackside.Layout.Reading;

/// <summary>A column of a table of line data.</summary>
/// <param name="Key">The key of the line file that it stands for.</param>
/// <param name="Column">Its headings.</param>
/// <param name="Read">Gives its cell as the line file would have it, or null for an empty one.</param>
internal sealed record LineColumn(string Key, Column Column, Func<Row, Column, string?> Read)
{
    /// <summary>For a column that fills an item of a list within the row: the key of that list.</summary>
    public string? List { get; init; }

    /// <summary>For a column that is an item of that list by itself: what the heading says of the item.</summary>
    public (string Key, string Value)? Fixed { get; init; }
}

/// <summary>The columns of the lists of a line that a spreadsheet may hold, with their Polish headings and words.</summary>
internal static class LineColumns
{
    public const string From = "from-km";

    /// <summary>Only a table has it, since a section ends where the next begins.</summary>
    public const string To = "to-km";

    private static readonly Dictionary<string, LineColumn[]> ByList = new()
    {
        ["signals"] =
        [
            Text("id", "nazwa", "name", "semafor", "signal"),
            Km("km", "kilometraz", "kilometrage", "chainage"),
            Word("kind", "rodzaj", "entry=wjazdowy", "exit=wyjazdowy", "block=odstępowy", "block=sbl", "shunting=manewrowy"),
            .. Optional(
                Text("track", "tor"),
                Direction(),
                Amount("joint", "zlacze", "m"),
                Amount("overlap", "droga ochronna", "m"),
                Amount("release-speed", "predkosc dojazdu", "km/h", "national=narodowa", "calculated=obliczana"),
                Amount("on-sight-speed", "predkosc OS", "km/h"),
                Amount("shunting-speed", "predkosc SH", "km/h"),
                Amount("shp-magnet", "elektromagnes SHP", "m", "none=brak")),
        ],
        ["balise-groups"] =
        [
            Text("id", "nazwa", "name", "grupa", "group"),
            Km("km", "kilometraz", "kilometrage", "chainage"),
            .. Optional(
                Text("number", "numer", "NID_BG"),
                Text("country", "kraj", "NID_C"),
                Text("track", "tor"),
                Direction(),
                Text("balises", "liczba balis"),
                Text("duplicated", "zdublowana"),
                Text("linked", "powiazana"),
                Word("linking-reaction", "reakcja", "trip=TR", "service-brake=hamowanie służbowe", "none=brak"),
                Text("signal", "semafor"),
                Text("announces", "zapowiada"),
                Text("border", "granica"),
                Text("national-values", "zmienne narodowe"),
                Text("registration", "rejestracja"),
                Text("calls", "sesja z RBC"),
                Text("hands-over-to", "przekazanie do RBC"),
                Text("level-crossing", "przejazd"),
                Text("text", "komunikat") with { List = "texts" },
                Text("confirmation", "potwierdzenie") with { List = "texts" },
                Text("seconds", "sekundy") with { List = "texts" },
                Text("metres", "metry") with { List = "texts" }),
        ],
        ["speeds"] =
        [
            Km(From, "od km", "km", "od", "from"),
            Amount("speed", "predkosc", "km/h"),
            .. Optional(
            [
                Km(To, "do km", "do", "to"),
                Text("train-length-delay", "do konca pociagu"),
                .. TrainCategory.CantDeficiencies.Select(mm => Category($"{mm} mm", $"{mm} mm", "cant-deficiency", mm)),
                Category("passenger-p", "pasazerski P", "brake-position", "passenger-p"),
                Category("freight-p", "towarowy P", "brake-position", "freight-p"),
                Category("freight-g", "towarowy G", "brake-position", "freight-g"),
            ]),
        ],
        ["gradients"] =
        [
            Km(From, "od km", "km", "od", "from"),
            new("per-mille", new(new Heading(new("pochylenie", "per-mille"), "gradient") { Unit = "‰" }), Figure),
            .. Optional(Km(To, "do km", "do", "to")),
        ],
    };

    /// <summary>Null for a list that cannot be a table.</summary>
    public static IReadOnlyList<LineColumn>? Of(string list) => ByList.GetValueOrDefault(list);

    private static IEnumerable<LineColumn> Optional(params LineColumn[] columns) =>
        columns.Select(each => each with { Column = each.Column.Optional() });

    private static LineColumn Text(string key, string polish, params string[] others) =>
        new(key, Column.Named(key, polish, others), (row, column) => row.Text(column));

    private static LineColumn Direction() => Word("direction", "kierunek", "up=rosnący", "down=malejący");

    private static LineColumn Word(string key, string polish, params string[] words) =>
        new(key, Column.Named(key, polish), (row, column) => Meant(row.Verbatim(column), words) ?? row.Text(column));

    private static LineColumn Km(string key, string polish, params string[] others) => new(
        key,
        new(new Heading(new(polish, key), [.. others, .. others.Append(polish).Append(key).Select(name => name + " km")])
        {
            Unit = "km",
        }),
        (row, column) => row.Centimetres(column) is { } place ? FormattableString.Invariant($"{place / 100_000m}") : null);

    private static LineColumn Amount(string key, string polish, string unit, params string[] words) => new(
        key,
        new(new Heading(new(polish, key), polish + unit, key + unit) { Unit = unit }),
        (row, column) => Meant(row.Verbatim(column), words) ?? Figure(row, column));

    private static LineColumn Category(string english, string polish, string key, string value) =>
        Amount(english, polish, "km/h") with { Key = "speed", List = "categories", Fixed = (key, value) };

    private static string? Figure(Row row, Column column) =>
        row.Value(column) is { } value ? FormattableString.Invariant($"{value}") : null;

    /// <summary>The English of one of some pairs such as "up=rosnący", if the cell has either of its words.</summary>
    private static string? Meant(string? cell, string[] pairs) => pairs.Select(pair => pair.Split('='))
        .FirstOrDefault(pair => cell is not null && pair.Any(word => Words.Key(word) == Words.Key(cell)))?[0];
}
