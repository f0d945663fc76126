using EtcsSpecs.Files;
using static System.FormattableString;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>
/// The data row being read. Every reader gives null for an empty cell, and an error for one that it cannot read.
/// </summary>
internal sealed class Row(string path, ICells cells, Header header, TableFormat format)
{
    public const int FirstKm = -100;
    public const int LastKm = 5000;

    private const int LongestQuote = 40;
    private const double LongestSeconds = 10_000_000;

    private readonly (Heading Heading, int Index)?[] places = [.. format.Columns.Select(header.Find)];
    private readonly Dictionary<Column, DecimalMarks> marks = [];

    public int Number => cells.Row;

    public static string Quote(string text)
    {
        var shown = Spelling.Printable(text[..Math.Min(text.Length, LongestQuote)]);
        return $"\"{shown}{(text.Length > LongestQuote ? "…" : "")}\"";
    }

    public static int ToCentimetres(double kilometres) => (int)Math.Floor(Math.Round(kilometres * 100_000, 4));

    /// <summary>The way in which the file heads a column.</summary>
    public Heading HeadingOf(Column column) => PlaceOf(column)?.Heading ?? column.Headings[0];

    public string? Text(Column column) =>
        PlaceOf(column) is { Index: var i } && i < cells.Count && TextFile.Clean(cells[i]).Trim() is { Length: > 0 } text
            ? text
            : null;

    public double? Value(Column column, double least, double most) =>
        Amount(column) is { } text ? Within(column, text, Cell.Number(text), least, most, "a number") : null;

    public int? Whole(Column column, int least, int most) => Value(column, least, most) switch
    {
        null => null,
        var value when value == (int)value => (int)value,
        _ => throw Error(column, $"{Quote(Text(column) ?? "")} is not a whole number"),
    };

    public double? Seconds(Column column)
    {
        if (Amount(column) is not { } text)
        {
            return null;
        }

        if (!marks.TryGetValue(column, out var seen))
        {
            marks[column] = seen = new();
        }

        seen.Note(text, Number);
        var unit = HeadingOf(column).Milliseconds;
        var value = Within(column, text, Cell.Number(text), 0, Math.Floor(LongestSeconds * 1000 / unit), "a number");
        return unit == 1 ? value / 1000 : value * (unit / 1000);
    }

    /// <summary>A kilometrage, as whole centimetres so that no rounding can move it to another interval.</summary>
    public int? Centimetres(Column column) => Text(column) is { } text
        ? ToCentimetres(Within(column, text, Cell.Kilometres(text), FirstKm, LastKm, "a kilometrage such as 12.345 or 12+345"))
        : null;

    public DateTimeOffset? Time(Column column) => Text(column) is { } text
        ? Cell.Time(text) ?? throw Error(column, $"{Quote(text)} is no clear date and time; write 2026-03-31 14:05:09")
        : null;

    public string? Digits(Column column) => Text(column) is { } text
        ? Cell.Digits(text) ?? throw Error(column, $"{Quote(text)} is not a telephone number; format the column as text")
        : null;

    public T? Word<T>(Column column, Words<T> words)
        where T : struct => Text(column) is { } text
        ? words.Find(text) ?? throw Error(column, $"{Quote(text)} is none of {string.Join(", ", words.Names)}")
        : null;

    public InputException Empty(Column column, string when = "") => Error(column, $"the cell is empty{when}");

    public InputException Error(Column column, string cause) => Error(column, Number, cause);

    /// <summary>Throws when the whole file has left it open what a comma or a point in a time means.</summary>
    public void Finish()
    {
        foreach (var (column, seen) in marks)
        {
            if (seen.Doubt(thousandsAreUsual: HeadingOf(column).Milliseconds == 1) is var (row, text))
            {
                var (whole, fraction) = (text.Remove(text.Length - 4, 1), text + "0");
                throw Error(column, row, $"{Quote(text)} may have thousands or decimals; write {whole} or {fraction}");
            }
        }
    }

    private InputException Error(Column column, int row, string cause)
    {
        var name = PlaceOf(column) is { } place ? header.Names[place.Index] : column.Headings[0].Name.En;
        return InputException.At(path, row, $"column {Quote(name)}: {cause}");
    }

    private (Heading Heading, int Index)? PlaceOf(Column column) => places[Array.IndexOf(format.Columns, column)];

    private string? Amount(Column column) => Text(column) switch
    {
        [.., > '9'] text when HeadingOf(column).Unit is var unit && text.Length > unit.Length
            && text.EndsWith(unit, StringComparison.Ordinal) && text[..^unit.Length].TrimEnd() is [.., <= '9'] number => number,
        var text => text,
    };

    private double Within(Column column, string text, double? read, double least, double most, string kind)
    {
        if (read is not { } value)
        {
            throw Error(column, $"{Quote(text)} is not {kind}");
        }

        if (cells.SplitsAtCommas && cells.Count > header.Names.Length && !text.Contains('.', StringComparison.Ordinal)
            && PlaceOf(column) is { Index: var i } && !header.IsUsed(i + 1)
            && cells[i + 1] is [_, ..] next && next.All(char.IsAsciiDigit))
        {
            throw Error(column, $"{Quote($"{text},{next}")} may be one number or two cells; {TableFile.CommaAdvice}");
        }

        return value >= least && value <= most
            ? value
            : throw Error(column, Invariant($"{Quote(text)} is outside {least} to {most}"));
    }

    /// <summary>What the cells of one column show about its point and its comma.</summary>
    private sealed class DecimalMarks
    {
        private readonly Dictionary<char, (int Row, string Text)> doubtful = [];
        private readonly HashSet<char> proven = [];

        public void Note(string text, int row)
        {
            if (Cell.MayBeThousands(text))
            {
                doubtful.TryAdd(text[^4], (row, text));
            }
            else if (text.AsSpan().LastIndexOfAny('.', ',') is >= 0 and var i)
            {
                proven.Add(text[i]);
            }
        }

        public (int Row, string Text)? Doubt(bool thousandsAreUsual) => doubtful
            .Where(each => !proven.Contains(each.Key) && (thousandsAreUsual || proven.Count > 0))
            .Select(each => ((int, string)?)each.Value)
            .FirstOrDefault();
    }
}
