using EtcsSpecs.Files;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>A row of a file. The file is named only where the campaign has several of its kind.</summary>
internal readonly record struct Line(string? File, int Row);

/// <summary>
/// The data row being read. Every reader gives null for a cell with no value, and an error for one that it cannot read.
/// </summary>
internal sealed class Row(string path, ICells cells, Header header, Days days)
{
    public const int FirstKm = -100;
    public const int LastKm = 5000;

    private const int LongestQuote = 40;
    private const double LongestSeconds = 10_000_000;

    private static readonly Bilingual Number = new("liczbą", "a number");

    private readonly Binding?[] bindings = ById(header);
    private readonly Dictionary<Column, DecimalMarks> marks = [];
    private InputException? implausible;

    public Header Header => header;

    public string Path => path;

    public string? File { get; init; }

    /// <summary>Whether a row that is longer than the header may have a number split at its decimal comma.</summary>
    public bool MayHaveSplitNumbers { get; init; }

    public Line Line => new(File, cells.Row);

    private bool IsTooLong => MayHaveSplitNumbers && cells.Count > header.Names.Length;

    public static string Quote(string text)
    {
        var shown = Spelling.Printable(text[..Math.Min(text.Length, LongestQuote)]);
        return $"\"{shown}{(text.Length > LongestQuote ? "…" : "")}\"";
    }

    public static int ToCentimetres(double kilometres) => (int)Math.Floor(Math.Round(kilometres * 100_000, 4));

    /// <summary>The way in which the file heads a column.</summary>
    public Heading HeadingOf(Column column) => Find(column)?.Heading ?? column.Headings[0];

    /// <summary>The cell as it stands, even if that is a sign for no value.</summary>
    public string? Verbatim(Column column) => Find(column) is { } place ? Verbatim(place) : null;

    public string? Text(Column column) => Find(column) is { } place ? Text(place) : null;

    public double? Value(Column column) => Find(column) is { } place ? Value(place) : null;

    public double? Value(Binding place) => TryPlain(place, out var plain) ? plain
        : Amount(place) is { } text ? Checked(place, text, Cell.Number(text), Number) : null;

    public double? Value(Column column, double least, double most) => Value(column) switch
    {
        { } value when value < least || value > most => throw Outside(column, least, most),
        var value => value,
    };

    public int? Whole(Column column, int least, int most) => Value(column, least, most) switch
    {
        null => null,
        var value when value == (int)value => (int)value,
        _ => throw Error(column, Bilingual.Of(
            $"{Quote(Text(column) ?? "")} nie jest liczbą całkowitą",
            $"{Quote(Text(column) ?? "")} is not a whole number")),
    };

    /// <summary>A length of time. One that is not plausible is refused when the file has been read.</summary>
    public double? Seconds(Column column, Plausible? plausible = null)
    {
        if (Find(column) is not { Heading.Milliseconds: var unit } place || Amount(place) is not { } text)
        {
            return null;
        }

        if (!marks.TryGetValue(column, out var seen))
        {
            marks[column] = seen = new();
        }

        seen.Note(text, cells.Row);
        var value = Checked(place, text, Cell.Number(text), Number);
        var seconds = unit == 1 ? value / 1000 : value * (unit / 1000);
        if (plausible?.Admits(seconds) == false && value >= 0)
        {
            implausible ??= Error(column, plausible.Refusal(value, column, place.Heading));
            return Math.Min(seconds, LongestSeconds);
        }

        return seconds is >= 0 and <= LongestSeconds
            ? seconds
            : throw Outside(column, 0, Math.Floor(LongestSeconds * 1000 / unit));
    }

    /// <summary>A kilometrage, as whole centimetres so that no rounding can move it to another interval.</summary>
    public int? Centimetres(Column column)
    {
        var place = Find(column);
        if (place is { Heading.Unit: not "m" } && TryPlain(place, out var plain) && plain is >= FirstKm and <= LastKm)
        {
            return ToCentimetres(plain);
        }

        if (place is null || Amount(place) is not { } text)
        {
            return null;
        }

        var perKm = place.Heading.Unit == "m" && !text.Contains('+') ? 1000 : 1;
        var km = Checked(place, text, Cell.Kilometres(text), new Bilingual(
            "kilometrażem, takim jak 12,345 lub 12+345",
            "a kilometrage such as 12.345 or 12+345")) / perKm;
        var advice = perKm == 1 && km / 1000 is >= FirstKm and <= LastKm
            ? new Bilingual("; jednostką są zapewne metry, jak w kilometraz_m", "; the unit is likely metres, as in chainage_m")
            : Bilingual.Empty;
        return km is >= FirstKm and <= LastKm
            ? ToCentimetres(km)
            : throw Outside(column, FirstKm * perKm, LastKm * perKm, advice);
    }

    public double? Degrees(Column column, int most)
    {
        if (Find(column) is { } place && TryPlain(place, out var plain) && Math.Abs(plain) <= most)
        {
            return plain;
        }

        return Text(column) is not { } text ? null
            : Cell.Degrees(text) is { } degrees && Math.Abs(degrees) <= most ? degrees
            : throw Error(column, Bilingual.Of(
                $"{Quote(text)} nie jest w stopniach dziesiętnych (WGS 84), od -{most} do {most}",
                $"{Quote(text)} is not in decimal degrees (WGS 84), from -{most} to {most}"));
    }

    public DateTimeOffset? Time(Column column) => Dated(column) is { } text
        ? Cell.Time(text) ?? throw Error(column, Bilingual.Of(
            $"{Quote(text)} nie jest jednoznaczną datą z godziną; napisz 2026-03-31 14:05:09",
            $"{Quote(text)} is no clear date and time; write 2026-03-31 14:05:09"))
        : null;

    /// <summary>The text of a cell that says when something was measured; its day, if clear, is noted for the protocol.</summary>
    public string? Dated(Column column)
    {
        var text = Text(column);
        if (text is not null)
        {
            days.Note(text);
        }

        return text;
    }

    public string? Digits(Column column) => Text(column) is { } text
        ? Cell.Digits(text) ?? throw Error(column, Bilingual.Of(
            $"{Quote(text)} nie jest numerem telefonu; sformatuj kolumnę jako tekst",
            $"{Quote(text)} is not a telephone number; format the column as text"))
        : null;

    public T? Word<T>(Column column, Words<T> words)
        where T : struct => Text(column) is { } text
        ? words.Find(text) ?? throw Error(column, Bilingual.Of(
            $"{Quote(text)} nie jest żadną z wartości {string.Join(", ", words.Names)}",
            $"{Quote(text)} is none of {string.Join(", ", words.Names)}"))
        : null;

    public InputException Empty(Column column, Bilingual? when = null) => Error(column, Bilingual.Of(
        $"komórka jest pusta{when}",
        $"the cell is empty{when}"));

    public InputException Error(Column column, Bilingual cause) => Error(column, cells.Row, cause);

    public InputException Outside(Column column, double least, double most, Bilingual? advice = null) =>
        Outside(Find(column) ?? throw new ArgumentException("The file lacks this column.", nameof(column)), least, most, advice);

    public InputException Outside(Binding place, double least, double most, Bilingual? advice) => InputException.At(
        path,
        cells.Row,
        Bilingual.Of(
            $"kolumna {Quote(header.Names[place.Index])}: {Quote(Text(place) ?? "")} jest poza {least} – {most}{advice}",
            $"column {Quote(header.Names[place.Index])}: {Quote(Text(place) ?? "")} is outside {least} to {most}{advice}"));

    /// <summary>
    /// Throws when the whole file has left it open what a comma or a point in a time means, or a time cannot be.
    /// </summary>
    public void Finish()
    {
        foreach (var (column, seen) in marks)
        {
            if (seen.Doubt(thousandsAreUsual: HeadingOf(column).Milliseconds == 1) is var (row, text))
            {
                var (whole, fraction) = (text.Remove(text.Length - 4, 1), text + "0");
                throw Error(column, row, Bilingual.Of(
                    $"{Quote(text)} może mieć tysiące albo ułamek; napisz {whole} lub {fraction}",
                    $"{Quote(text)} may have thousands or decimals; write {whole} or {fraction}"));
            }
        }

        if (implausible is not null)
        {
            throw implausible;
        }
    }

    private static Binding?[] ById(Header header)
    {
        var columns = header.Format.AllColumns;
        var bindings = new Binding?[columns.Max(column => column.Id) + 1];
        Array.ForEach(columns, column => bindings[column.Id] = header.Find(column));
        return bindings;
    }

    private InputException Error(Column column, int row, Bilingual cause)
    {
        var name = Find(column) is { } place ? header.Names[place.Index] : column.Headings[0].Name.En;
        return InputException.At(path, row, Bilingual.Of($"kolumna {Quote(name)}: {cause}", $"column {Quote(name)}: {cause}"));
    }

    private Binding? Find(Column column) => column.Id < bindings.Length ? bindings[column.Id] : null;

    private bool TryPlain(Binding place, out double value)
    {
        value = 0;
        return place.Index < cells.Count && !IsTooLong && Cell.TryPlain(cells.Span(place.Index), out value);
    }

    private string? Verbatim(Binding place) =>
        place.Index < cells.Count && TextFile.Clean(cells[place.Index]).Trim() is { Length: > 0 } text ? text : null;

    private string? Text(Binding place) => Verbatim(place) is { } text && !Cell.IsNoValue(text) ? text : null;

    private string? Amount(Binding place) => Text(place) switch
    {
        [.., > '9'] text when place.Heading.Unit is var unit && text.Length > unit.Length
            && text.EndsWith(unit, StringComparison.Ordinal) && text[..^unit.Length].TrimEnd() is [.., <= '9'] number => number,
        var text => text,
    };

    private double Checked(Binding place, string text, double? read, Bilingual kind)
    {
        Bilingual? cause = read is null ? Bilingual.Of($"{Quote(text)} nie jest {kind}", $"{Quote(text)} is not {kind}")
            : IsTooLong && !text.Contains('.', StringComparison.Ordinal)
                && cells[place.Index + 1] is [_, ..] next && next.All(char.IsAsciiDigit) && !header.IsUsed(place.Index + 1)
                ? Bilingual.Of(
                    $"{Quote($"{text},{next}")} może być jedną liczbą albo dwiema komórkami; {TableFile.CommaAdvice}",
                    $"{Quote($"{text},{next}")} may be one number or two cells; {TableFile.CommaAdvice}")
            : null;
        return cause is null && read is { } value
            ? value
            : throw InputException.At(path, cells.Row, Bilingual.Of(
                $"kolumna {Quote(header.Names[place.Index])}: {cause}",
                $"column {Quote(header.Names[place.Index])}: {cause}"));
    }
}
