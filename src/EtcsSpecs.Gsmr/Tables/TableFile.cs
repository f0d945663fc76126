using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>Where data came from. A campaign that lacks this kind of file has no <paramref name="Files"/>.</summary>
internal sealed record Origin(TableFormat Format, IReadOnlyList<MeasurementFile> Files, bool Synthetic)
{
    public IEnumerable<string> UnusedColumns => Files.SelectMany(file => file.UnusedColumns);
}

/// <summary>Reads a table. Every row below the header is empty, a header again, handed over, or the cause of an error.</summary>
internal sealed class TableFile
{
    public static readonly Bilingual CommaAdvice =
        new Bilingual(
            "przy przecinkach dziesiętnych rozdziel komórki średnikami albo ujmij liczby w cudzysłów",
            "with decimal commas, separate the cells by semicolons or put the numbers in quotation marks");

    private readonly string path;
    private readonly string? label;
    private readonly ICells cells;
    private readonly bool endsRowsWithSeparator;
    private readonly Days days = new();
    private readonly List<string> unusedColumns = [];
    private Row row;
    private int rows;
    private int width;
    private bool synthetic;
    private bool underHeader;
    private InputException? unlessTitle;

    private TableFile(string path, string? label, ICells cells, Layout layout)
    {
        (this.path, this.label, this.cells) = (path, label, cells);
        var below = layout.Below.SkipLast(1).ToList();
        endsRowsWithSeparator = below.Count > 0 && below.TrueForAll(each => each.Texts is [.., ""])
            && below.Exists(each => each.Texts.Any(text => text.Contains('.') && Cell.Number(text) is not null));
        synthetic = layout.Above.Any(each => each.IsSyntheticMark);
        row = Start(layout.Header);
    }

    /// <summary>Hands over each row.</summary>
    /// <param name="table">The file.</param>
    /// <param name="name">What the reports call it.</param>
    /// <param name="oneOfSeveral">Whether a remark must name the file beside the row.</param>
    /// <param name="format">What it holds.</param>
    /// <param name="take">Reads a row, and keeps nothing of one that it refuses.</param>
    public static Origin Read(Table table, string name, bool oneOfSeveral, TableFormat format, Action<Row> take)
    {
        var (layout, unusedSheets) = Choose(table, format);
        using var cells = layout.Sheet.Open();
        var file = new TableFile(table.Path, oneOfSeveral ? name : null, cells, layout);
        if (layout.Above.FirstOrDefault(each => each.LooksLikeData) is { } stray)
        {
            throw InputException.At(
                table.Path, stray.Number, new Bilingual(
                    "ten wiersz wygląda na dane, a stoi nad nagłówkiem; przenieś go niżej",
                    "this row looks like data but stands above the header; move it below"));
        }

        while (cells.Next())
        {
            if (cells.Row > layout.Header.LastRow)
            {
                file.ReadRow(take);
            }
        }

        file.row.Finish();
        var read = new MeasurementFile(name, file.rows, [.. file.unusedColumns.Distinct()], unusedSheets)
        {
            FirstDay = file.days.First,
            LastDay = file.days.Last,
        };
        return file.unlessTitle is { } error ? throw error : new(format, [read], file.synthetic);
    }

    private static (Layout Layout, IReadOnlyList<string> UnusedSheets) Choose(Table table, TableFormat format)
    {
        if (table.Layouts(format) is not [var chosen, ..] layouts)
        {
            var needs = Bilingual.Join(new("; ", "; "), format.Needs.Select(need => need.Name));
            throw new InputException(
                Bilingual.Of(
                    $"{table.Path}: plik jest pusty; potrzebny jest nagłówek z kolumnami {needs}",
                    $"{table.Path}: the file is empty; it needs a header with {needs}"));
        }

        var others = layouts.Skip(1).Where(each => each.Sheet.Name is not null).ToList();
        var rival = others.Find(each => each.Header.IsComplete || each.Sheet.Head.Any(first => first.LooksLikeData));
        return chosen.Header.IsComplete && (chosen.Sheet.Name, rival?.Sheet.Name) is ({ } one, { } other)
            ? throw new InputException(
                Bilingual.Of(
                        $"{table.Path}: dane są w arkuszach {Row.Quote(one)} i {Row.Quote(other)}; ",
                        $"{table.Path}: sheets {Row.Quote(one)} and {Row.Quote(other)} both hold data; ")
                    + new Bilingual(
                        "umieść wszystkie wiersze w jednym",
                        "put all the rows on one sheet"))
            : (chosen, [.. others.Select(each => each.Sheet.Name).OfType<string>()]);
    }

    private Row Start(Header header)
    {
        header.Verify(path);
        unusedColumns.AddRange(header.Unused);
        width = Array.FindLastIndex(header.Names, name => name.Length > 0) + 1;
        var maySplit = cells.SplitsAtCommas && !endsRowsWithSeparator;
        return new(path, cells, header, days) { File = label, MayHaveSplitNumbers = maySplit };
    }

    private void ReadRow(Action<Row> take)
    {
        var first = FirstFilled(0);
        if (first is null && !(row.Header.Format.KeepsEmptyRecords && cells.IsText && cells.Count > 1))
        {
            return;
        }

        var words = first is { } i && MayBeHeader(i) ? new TextRow(cells) : null;
        if (words is not null && TakeAsHeader(words))
        {
            return;
        }

        underHeader = false;
        try
        {
            Take(take);
        }
        catch (InputException e) when (words?.Filled.Count() == 1)
        {
            // Joined exports bring their titles along, but a lone text is one only if a header follows.
            unlessTitle ??= e;
            synthetic |= words.IsSyntheticMark;
            return;
        }
        catch (InputException) when (unlessTitle is not null)
        {
            throw unlessTitle;
        }

        if (unlessTitle is not null && first is not null)
        {
            throw unlessTitle;
        }
    }

    private bool TakeAsHeader(TextRow words)
    {
        var units = underHeader && words.IsUnits;
        if ((units ? row.Header.WithUnits(words) : row.Header.Repeated(words)) is not { } header)
        {
            return false;
        }

        row.Finish();
        (row, underHeader, unlessTitle) = (Start(header), !units, null);
        return true;
    }

    // Nearly every row of data starts with a number, and millions must get past this quickly.
    private bool MayBeHeader(int first)
    {
        for (var i = first; i < cells.Count; i++)
        {
            if (cells.Span(i) is var text && TextRow.StartsAsNumber(text)
                && (i >= row.Header.Names.Length || !text.SequenceEqual(row.Header.Names[i])))
            {
                return false;
            }
        }

        return true;
    }

    private void Take(Action<Row> take)
    {
        if (FirstFilled(width) is { } stray)
        {
            var advice = cells.SplitsAtCommas ? new Bilingual("; ", "; ") + CommaAdvice : Bilingual.Empty;
            throw InputException.At(
                path, cells.Row, Bilingual.Of(
                    $"kolumna {stray + 1}: {Row.Quote(cells[stray])} nie stoi pod żadnym nagłówkiem{advice}",
                    $"column {stray + 1}: {Row.Quote(cells[stray])} stands under no heading{advice}"));
        }

        if (rows == row.Header.Format.MaxRows)
        {
            throw InputException.At(path, cells.Row, Bilingual.Of(
                $"plik przekracza limit {rows} wierszy",
                $"the file has more than the limit of {rows} rows"));
        }

        take(row);
        rows++;
    }

    private int? FirstFilled(int from)
    {
        for (var i = from; i < cells.Count; i++)
        {
            if (!cells.Span(i).IsWhiteSpace())
            {
                return i;
            }
        }

        return null;
    }
}
