using EtcsSpecs.Files;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>The row that names the columns, or the nearest thing to it, and what stands above it.</summary>
internal sealed class Header
{
    public const int MaxRowsAbove = 100;

    private readonly TableFormat format;
    private readonly List<(Column Column, Heading Heading, int Index)> found = [];

    private Header(TableFormat format, int row, string[] names, Dictionary<string, (Column, Heading)> known)
    {
        (this.format, Row, Names) = (format, row, names);
        for (var i = 0; i < names.Length; i++)
        {
            if (known.TryGetValue(Words.Key(names[i]), out var match))
            {
                found.Add((match.Item1, match.Item2, i));
            }
        }
    }

    public int Row { get; }

    public string[] Names { get; }

    /// <summary>How many of the format's columns it names.</summary>
    public int Matches => found.Count;

    public bool IsComplete => !Missing.Any();

    /// <summary>Whether a title above it marks the data as made up.</summary>
    public bool Synthetic { get; private set; }

    /// <summary>The first row that is no header and looks like data, among those searched.</summary>
    public int? StrayRow { get; private set; }

    public IReadOnlyList<string> Unused => [.. Names.Where((name, i) => name.Length > 0 && !IsUsed(i))];

    private IEnumerable<Column> Missing => format.Columns.Where(column => !column.IsOptional && Find(column) is null);

    /// <summary>Reads up to the header, and leaves the cells there. Null when the first rows are all empty.</summary>
    public static Header? Seek(ICells cells, TableFormat format)
    {
        var known = format.Columns
            .SelectMany(column => column.Headings.SelectMany(heading => heading.Keys.Select(key => (key, (column, heading)))))
            .ToDictionary();
        (Header? best, int? stray, var synthetic, var seen) = (null, null, false, 0);
        while (best is not { IsComplete: true } && seen <= MaxRowsAbove && cells.Next())
        {
            string[] texts = [.. Enumerable.Range(0, cells.Count).Select(i => TextFile.Clean(cells[i]).Trim())];
            if (texts.FirstOrDefault(text => text.Length > 0) is not { } first)
            {
                continue;
            }

            var row = new Header(format, cells.Row, texts, known);
            best = best is null || row.IsComplete || row.Matches > best.Matches ? row : best;
            synthetic |= first.StartsWith("SYNTHETIC", StringComparison.Ordinal);
            stray ??= LooksLikeData(texts, first) ? cells.Row : null;
            seen++;
        }

        best?.Synthetic = synthetic;
        best?.StrayRow = stray;
        return best;
    }

    public (Heading Heading, int Index)? Find(Column column) =>
        found.FindIndex(each => each.Column == column) is >= 0 and var i ? (found[i].Heading, found[i].Index) : null;

    public bool IsUsed(int index) => found.Exists(each => each.Index == index);

    /// <summary>Throws unless every row below can be read in one way only.</summary>
    public void Verify(string path)
    {
        if (Missing.FirstOrDefault() is { } missing)
        {
            var names = string.Join(", ", Names.Where(name => name.Length > 0).Take(20).Select(Tables.Row.Quote));
            throw InputException.At(path, Row, $"no column {missing}; this row, the nearest to a header, has {names}");
        }

        if (found.GroupBy(each => each.Column).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            var names = string.Join(" and ", twice.Select(each => Tables.Row.Quote(Names[each.Index])));
            throw InputException.At(path, Row, $"columns {names} give the same thing; keep one, and rename or remove the other");
        }

        if (StrayRow is { } stray)
        {
            throw InputException.At(path, stray, "this row looks like data but stands above the header; move it below");
        }
    }

    // A title may hold a number or a date, but then after a word, or alone.
    private static bool LooksLikeData(string[] texts, string first) =>
        texts.Count(text => Cell.Number(text) is not null) > 1
        || (texts.Count(text => text.Length > 0) > 1 && (Cell.Kilometres(first) is not null || Cell.Time(first) is not null));
}
