using System.Text;
using EtcsSpecs.Files;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>One way to take a file as rows: a sheet of a workbook, or text split at one separator.</summary>
/// <param name="Name">Of the sheet; null for text.</param>
/// <param name="Head">Its first rows that are not empty.</param>
/// <param name="Open">Starts at its first row.</param>
internal sealed record Sheet(string? Name, IReadOnlyList<TextRow> Head, Func<ICells> Open);

/// <summary>A sheet with the row that comes nearest to being a format's header.</summary>
internal sealed record Layout(Sheet Sheet, Header Header)
{
    public IEnumerable<TextRow> Above => Sheet.Head.Where(row => row.Number < Header.Row);

    public IEnumerable<TextRow> Below => Sheet.Head.Where(row => row.Number > Header.LastRow);

    /// <summary>The first few cells of a column.</summary>
    public IEnumerable<string> FirstCells(Column column) => Header.Find(column) is { Index: var i }
        ? Below.Select(row => row.Texts.ElementAtOrDefault(i)).OfType<string>()
        : [];
}

/// <summary>The first rows of a CSV or XLSX file, which show what it holds and how to read it.</summary>
internal sealed class Table
{
    public const int MaxMegabytes = 512;

    private const int MaxRowsAbove = 100;
    private const int HeadLength = 512 * 1024;

    private readonly ColumnMap map;
    private readonly List<Sheet> sheets;

    /// <summary>With a <paramref name="sheet"/>, the other sheets of a workbook are left alone.</summary>
    public Table(string path, ColumnMap map, string? sheet = null)
    {
        (Path, this.map) = (path, map);
        sheets = path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) ? SheetsOf(new(path), sheet)
            : sheet is null ? Splittings(path)
            : throw new InputException($"{path}: only an XLSX workbook has sheets");
    }

    public string Path { get; }

    public IReadOnlyList<Sheet> Sheets => sheets;

    /// <summary>
    /// The best layout first. The separator is the one under which a header appears, since counting would be misled by titles
    /// and decimal commas.
    /// </summary>
    public IReadOnlyList<Layout> Layouts(TableFormat format) =>
    [
        .. sheets.Select(sheet => new Layout(sheet, Seek(sheet.Head, format)))
            .OrderByDescending(each => (each.Header.IsComplete, each.Header.Matches, each.Header.Names.Length)),
    ];

    private IEnumerable<string> Named(string sheet, List<string> all) => all.Contains(sheet)
        ? [sheet]
        : throw new InputException($"{Path}: the workbook has {Spelling.Unknown("sheet", sheet, all)}");

    private List<Sheet> SheetsOf(Workbook book, string? only) =>
    [
        .. (only is null ? book.Sheets() : Named(only, [.. book.Sheets()]))
            .Select(name => new Sheet(name, [.. HeadOf(book.Read(name))], () => book.Read(name)))
            .Where(sheet => sheet.Head.Count > 0),
    ];

    private static List<Sheet> Splittings(string path)
    {
        const long MaxBytes = MaxMegabytes * 1024L * 1024;
        string head;
        long start;
        Encoding encoding;
        using (var text = TextFile.Open(path, MaxBytes))
        {
            (start, encoding) = (text.BaseStream.Position, text.CurrentEncoding);
            var block = new char[(int)Math.Min(HeadLength, text.BaseStream.Length)];
            head = new(block, 0, text.ReadBlock(block));
        }

        var (found, errors) = (new List<Sheet>(), new List<InputException>());
        foreach (var separator in ",;\t|")
        {
            var rows = new List<TextRow>();
            try
            {
                rows.AddRange(HeadOf(new CsvCells(new StringReader(head), path, separator)));
            }
            catch (InputException e)
            {
                // If this is the right separator after all, reading the file gives the error again.
                errors.Add(e);
            }

            found.AddRange(rows.Count > 0 ? [new(null, rows, () => new CsvCells(Open(), path, separator))] : []);
        }

        return found.Count == 0 && errors is [var first, ..] ? throw first : found;

        // Telling the encoding has taken a pass over the whole file, which need not be made again.
        StreamReader Open()
        {
            var stream = TextFile.OpenBytes(path, MaxBytes);
            stream.Position = start;
            return new(stream, encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 64 * 1024);
        }
    }

    private static IEnumerable<TextRow> HeadOf(ICells open)
    {
        using var cells = open;
        for (var seen = 0; seen < MaxRowsAbove + 2 && cells.Next();)
        {
            if (new TextRow(cells) is var row && row.Filled.Any())
            {
                seen++;
                yield return row;
            }
        }
    }

    private Header Seek(IReadOnlyList<TextRow> head, TableFormat format)
    {
        var best = At(0);
        for (var i = 1; i < Math.Min(head.Count, MaxRowsAbove + 1) && !best.IsComplete; i++)
        {
            if (!head[i].IsMostlyFigures && At(i) is var next
                && (next.IsComplete || next.Matches > best.Matches || (best.Matches == 0 && IsTitle(best) && !IsTitle(next))))
            {
                best = next;
            }
        }

        return best;

        Header At(int i) => new(format, map, head[i], head.ElementAtOrDefault(i + 1) is { IsUnits: true } units ? units : null);

        static bool IsTitle(Header header) => header.Names.Count(name => name != "") == 1;
    }
}
