using EtcsSpecs.Files;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>How sure it is what a heading means, the surest first.</summary>
internal enum Certainty
{
    Mapped,
    Known,
    Fallback,
}

/// <summary>Where a column stands in a file, and under which of its headings.</summary>
internal sealed record Binding(Column Column, Heading Heading, int Index, Certainty Certainty);

/// <summary>A row taken as the names of a format's columns, with the row of units below it if there is one.</summary>
internal sealed class Header
{
    private const int MostNamesListed = 40;

    private readonly TextRow names;
    private readonly TextRow? units;
    private readonly ColumnMap map;
    private readonly ILookup<Column, Binding> found;

    public Header(TableFormat format, ColumnMap map, TextRow names, TextRow? units = null)
    {
        (Format, this.map, this.names, this.units) = (format, map, names, units);
        var unread = map.Unread.Select(key => format.Headings.GetValueOrDefault(key).Column).ToList();
        found = Enumerable.Range(0, Names.Length).Select(Bind).OfType<Binding>()
            .Where(each => !unread.Contains(each.Column))
            .GroupBy(each => each.Column)
            .SelectMany(Surest)
            .ToLookup(each => each.Column);
    }

    public TableFormat Format { get; }

    public int Row => names.Number;

    /// <summary>The row below which the data starts.</summary>
    public int LastRow => (units ?? names).Number;

    public string[] Names => names.Texts;

    /// <summary>How many of the format's columns it names.</summary>
    public int Matches => found.Count;

    public bool IsComplete => !Missing.Any();

    public IEnumerable<Need> Missing => Format.Needs.Where(need => !need.Ways.Any(way => way.All(found.Contains)));

    public IReadOnlyList<string> Unused =>
        field ??= [.. names.Texts.Index().ExceptBy(Used, name => name.Index).Select(name => name.Item).Where(name => name != "")];

    private IEnumerable<int> Used => found.SelectMany(each => each).Select(each => each.Index);

    public Binding? Find(Column column) => found[column].FirstOrDefault();

    /// <summary>For a column that a file repeats, as a scanner does for each channel.</summary>
    public IEnumerable<Binding> FindAll(Column column) => found[column];

    public bool IsUsed(int index) => Used.Contains(index);

    public Header WithUnits(TextRow row) => new(Format, map, names, row);

    /// <summary>The header that a later row makes, where exports were joined; null if the row is none.</summary>
    public Header? Repeated(TextRow row) =>
        row.Keys.SequenceEqual(names.Keys) ? new(Format, map, row, units)
        : new Header(Format, map, row) is { IsComplete: true } other ? other
        : null;

    /// <summary>Says what is missing, what there is instead, and what to write. Null when nothing is.</summary>
    public Bilingual? Lack()
    {
        if (Missing.ToList() is not [var first, ..] missing)
        {
            return null;
        }

        var all = names.Filled.Select(Tables.Row.Quote).ToList();
        var more = all.Count > MostNamesListed
            ? Bilingual.Of($" i {all.Count - MostNamesListed} innych", $" and {all.Count - MostNamesListed} more")
            : Bilingual.Empty;
        var listed = string.Join(", ", all.Take(MostNamesListed));
        var wanted = missing
            .SelectMany(need => need.Ways.MaxBy(way => way.Count(found.Contains)) ?? [])
            .Where(column => !found.Contains(column))
            .ToList();
        var heading = wanted.Count == 1 && Unused is [var only] ? Tables.Row.Quote(only) : null;
        var placeholder = new Bilingual(heading ?? "\"JEJ NAGŁÓWEK\"", heading ?? "\"ITS HEADING\"");
        var mapping = Bilingual.Join(
            new(", ", ", "),
            wanted.Select(column => column.Headings[0].Name.En)
                .Select(name => new Bilingual($"{name}: ", $"{name}: ") + placeholder));
        return Bilingual.Of(
                $"brak kolumny {first.Name}; ",
                $"no column {first.Name}; ")
            + Bilingual.Of(
                $"ten wiersz, najbliższy nagłówkowi, ma {listed}{more}; ",
                $"this row, the nearest to a header, has {listed}{more}; ")
            + Bilingual.Of(
                $"podaj nagłówek w {Format.MappedIn} jako columns: {{ {mapping} }}",
                $"give the heading in {Format.MappedIn}, as columns: {{ {mapping} }}");
    }

    /// <summary>Throws unless every row below can be read in one way only.</summary>
    public void Verify(string path)
    {
        if (Lack() is { } lack)
        {
            throw InputException.At(path, Row, lack);
        }

        if (found.FirstOrDefault(same => same.Count(each => each.Heading.Pattern is null) > 1) is { } twice)
        {
            throw Rivals(path, [.. twice]);
        }

        foreach (var (_, heading, index, _) in found.SelectMany(each => each).Where(each => each.Heading.Unit != ""))
        {
            if (UnitOf(index) is { } unit && unit != Words.Key(heading.Unit))
            {
                var (name, below) = (Tables.Row.Quote(Names[index]), Tables.Row.Quote(units?.Texts[index] ?? ""));
                throw InputException.At(path, LastRow, Bilingual.Of(
                    $"kolumna {name} jest w {heading.Unit}, a wiersz jednostek podaje {below}",
                    $"column {name} is in {heading.Unit}, but the row of units says {below}"));
            }
        }
    }

    public InputException Rivals(string path, params Binding[] rivals)
    {
        var quoted = rivals.Select(each => Tables.Row.Quote(Names[each.Index])).ToList();
        return InputException.At(
            path,
            Row,
            Bilingual.Of(
                    $"kolumny {string.Join(" i ", quoted)} podają to samo; ",
                    $"columns {string.Join(" and ", quoted)} give the same thing; ")
                + Bilingual.Of(
                    $"zostaw jedną lub wskaż w {Format.MappedIn} jako columns: {{ {rivals[0].Heading.Name.En}: {quoted[0]} }}",
                    $"keep one, or choose it in {Format.MappedIn}, as columns: {{ {rivals[0].Heading.Name.En}: {quoted[0]} }}"));
    }

    // Of the headings that tools write, a file may have several for one thing; the column lists the better first.
    private static IEnumerable<Binding> Surest(IGrouping<Column, Binding> rivals)
    {
        var best = rivals.Min(each => each.Certainty);
        var surest = rivals.Where(each => each.Certainty == best);
        return best == Certainty.Fallback
            ? surest.OrderBy(each => rivals.Key.Headings.TakeWhile(heading => heading != each.Heading).Count()).Take(1)
            : surest;
    }

    private string? UnitOf(int index) =>
        units?.Keys.ElementAtOrDefault(index) is { } key && TextRow.IsUnit(key) ? key : null;

    private Binding? Bind(int index)
    {
        if (Names[index] == "")
        {
            return null;
        }

        var mapped = map.ColumnsUnder(Names[index]).FirstOrDefault(Format.Headings.ContainsKey);
        var key = mapped ?? names.Keys[index];
        if (Format.Headings.TryGetValue(key + UnitOf(index), out var match) || Format.Headings.TryGetValue(key, out match))
        {
            var certainty = mapped is not null ? Certainty.Mapped
                : match.Heading.IsFallback ? Certainty.Fallback
                : Certainty.Known;
            return new(match.Column, match.Heading, index, certainty);
        }

        var repeating = Format.Extras.FirstOrDefault(column => column.Headings[0].Pattern?.IsMatch(key) == true);
        return repeating is null ? null : new(repeating, repeating.Headings[0], index, Certainty.Known);
    }
}
