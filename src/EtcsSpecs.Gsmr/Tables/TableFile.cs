using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using static System.FormattableString;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>Where data came from. A campaign that lacks the file has no <paramref name="File"/>.</summary>
internal sealed record Origin(TableFormat Format, MeasurementFile? File, bool Synthetic);

/// <summary>Reads a CSV or XLSX file. Every row below the header is empty, handed over, or the cause of an error.</summary>
internal static class TableFile
{
    public const int MaxMegabytes = 512;
    public const string CommaAdvice =
        "with decimal commas, separate the cells by semicolons or put the numbers in quotation marks";

    private const int HeadLength = 256 * 1024;

    public static Origin Read(string path, TableFormat format, Action<Row> take)
    {
        var (open, unusedSheets) = path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase)
            ? Sheet(path, format)
            : (Text(path, format), []);
        using var cells = open;
        var header = Header.Seek(cells, format) ?? throw NoHeader(path, format);
        header.Verify(path);

        var (row, rows) = (new Row(path, cells, header, format), 0);
        var width = Array.FindLastIndex(header.Names, name => name.Length > 0) + 1;
        while (cells.Next())
        {
            if (FirstFilled(cells, 0) is null)
            {
                continue;
            }

            if (FirstFilled(cells, width) is { } stray)
            {
                var advice = cells.SplitsAtCommas ? $"; {CommaAdvice}" : "";
                throw InputException.At(
                    path, cells.Row, Invariant($"column {stray + 1}: {Row.Quote(cells[stray])} stands under no heading{advice}"));
            }

            if (++rows > format.MaxRows)
            {
                throw InputException.At(path, cells.Row, Invariant($"the file has more than the limit of {format.MaxRows} rows"));
            }

            take(row);
        }

        row.Finish();
        return new(format, new(Path.GetFileName(path), rows, header.Unused, unusedSheets), header.Synthetic);
    }

    private static int? FirstFilled(ICells cells, int from)
    {
        for (var i = from; i < cells.Count; i++)
        {
            if (!string.IsNullOrWhiteSpace(cells[i]))
            {
                return i;
            }
        }

        return null;
    }

    // The separator is the one under which a header appears: counting would be misled by titles and decimal commas.
    private static CsvCells Text(string path, TableFormat format)
    {
        var text = TextFile.Open(path, MaxMegabytes * 1024L * 1024);
        try
        {
            var start = text.BaseStream.Position;
            var block = new char[(int)Math.Min(HeadLength, text.BaseStream.Length)];
            var head = new string(block, 0, text.ReadBlock(block));
            var separator = ",;\t|".MaxBy(candidate => Score(head, path, candidate, format));
            text.BaseStream.Position = start;
            text.DiscardBufferedData();
            return new(text, path, separator);
        }
        catch
        {
            text.Dispose();
            throw;
        }
    }

    private static (bool Complete, int Matches, int Cells) Score(string head, string path, char separator, TableFormat format)
    {
        try
        {
            using var cells = new CsvCells(new StringReader(head), path, separator);
            return Header.Seek(cells, format) is { } header ? (header.IsComplete, header.Matches, header.Names.Length) : default;
        }
        catch (InputException)
        {
            // If this is the right separator after all, reading the file gives the error again.
            return default;
        }
    }

    private static (ICells Cells, IReadOnlyList<string> Unused) Sheet(string path, TableFormat format)
    {
        var book = new Workbook(path);
        var sheets = new List<(string Name, Header Header)>();
        foreach (var name in book.Sheets())
        {
            using var cells = book.Read(name);
            if (Header.Seek(cells, format) is { } header)
            {
                sheets.Add((name, header));
            }
        }

        var ranked = sheets.OrderByDescending(sheet => (sheet.Header.IsComplete, sheet.Header.Matches)).ToList();
        var chosen = ranked.Count > 0 ? ranked[0] : throw NoHeader(path, format);
        if (chosen.Header.IsComplete && ranked.Skip(1).FirstOrDefault(HoldsData) is ({ } rival, _))
        {
            throw new InputException(
                $"{path}: sheets {Row.Quote(chosen.Name)} and {Row.Quote(rival)} both hold data; put all the rows on one sheet");
        }

        return (book.Read(chosen.Name), [.. ranked.Skip(1).Select(sheet => sheet.Name)]);

        static bool HoldsData((string Name, Header Header) sheet) => sheet.Header.IsComplete || sheet.Header.StrayRow is not null;
    }

    private static InputException NoHeader(string path, TableFormat format) =>
        new($"{path}: the file is empty; it needs a header with "
            + string.Join("; ", format.Columns.Where(column => !column.IsOptional)));
}
