using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;
using EtcsSpecs.Language;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Recordings.Reading;

/// <summary>
/// Reads a supplier's CSV or XLSX table, with one record a row. Each row is coded as a record, and read as one.
/// </summary>
internal sealed class Export(string path, ExportColumns mapping)
{
    private static readonly string[][] Needed =
    [
        [ExportColumns.Time], ["NID_MESSAGE"], ["V_TRAIN"], [ExportColumns.Level, "M_LEVEL"], ["M_MODE"], ["M_VERSION"],
    ];

    public IEnumerable<Item> Read()
    {
        var (sheet, header) = FindHeader();
        var columns = ColumnsOf(header);
        var (row, decoder) = (new ExportRow(mapping), new RecordDecoder());
        using var cells = sheet.Open();
        while (cells.Next())
        {
            if (cells.Row <= header.Number || IsEmptyOrHeader(cells, header))
            {
                continue;
            }

            var place = FilePlace.Line(cells.Row);
            Item[] items;
            try
            {
                var texts = columns.Where(each => each.Index < cells.Count).Select(each => (each.Key, cells[each.Index]));
                items = HexLines.ItemsOf(row.Encode(texts), place, decoder);
            }
            catch (LanguageException e)
            {
                items = [HexLines.Unreadable(place, new(e.Message, e.Message))];
            }

            foreach (var item in items)
            {
                yield return item;
            }
        }
    }

    private static bool IsEmptyOrHeader(ICells cells, TextRow header)
    {
        for (var i = 0; i < cells.Count; i++)
        {
            if (!cells.Span(i).IsWhiteSpace() && TextFile.Clean(cells[i]).Trim() != header.Texts.ElementAtOrDefault(i))
            {
                return false;
            }
        }

        return true;
    }

    private static bool Has(TextRow row, string heading) => row.Keys.Contains(Words.Key(heading));

    private (Sheet Sheet, TextRow Header) FindHeader()
    {
        var sheets = new Table(path, ColumnMap.Empty).Sheets;
        var rows = sheets.Where(sheet => mapping.Sheet is null || sheet.Name is null || sheet.Name == mapping.Sheet)
            .SelectMany(
                sheet => sheet.Head, (sheet, row) => (sheet, row, Count: mapping.Headings.Values.Count(each => Has(row, each))))
            .OrderByDescending(each => (each.Count, each.row.Texts.Length > 1))
            .ToList();
        if (rows is not [var best, ..])
        {
            throw new InputException(mapping.Sheet is null || sheets.Count == 0
                ? $"{path}: the file is empty."
                : $"{path}: {Spelling.Unknown("sheet", mapping.Sheet, sheets.Select(sheet => sheet.Name ?? ""))}");
        }

        if (mapping.Headings.Values.FirstOrDefault(heading => !Has(best.row, heading)) is { } missing)
        {
            throw InputException.At(
                path, best.row.Number, $"no column \"{missing}\"; the nearest to a header has {Listed(best.row)}");
        }

        return rows.Find(each => each.Count == best.Count && each.sheet.Name != best.sheet.Name).sheet is { } other
            ? throw new InputException(
                $"{path}: sheets \"{best.sheet.Name}\" and \"{other.Name}\" both fit; give \"sheet\" in the mapping")
            : (best.sheet, best.row);

        static string Listed(TextRow row) => string.Join(", ", row.Filled.Take(40).Select(Row.Quote));
    }

    /// <summary>A column that is headed with the name of a variable needs no mapping.</summary>
    private List<(string Key, int Index)> ColumnsOf(TextRow header)
    {
        var columns = mapping.Headings.Select(each => (each.Key, Index: IndexOf(header, each.Value))).ToList();
        columns.AddRange(ExportColumns.Keys.Where(key => key.Contains('_') && Has(header, key))
            .Select(key => (Key: key, Index: IndexOf(header, key)))
            .Where(each => !columns.Exists(mapped => mapped.Key == each.Key || mapped.Index == each.Index))
            .ToList());
        var given = columns.Select(each => each.Key).Concat(mapping.Constants.Keys).ToList();
        return given.Contains(ExportColumns.WholeRecord) || Array.Find(Needed, keys => !keys.Any(given.Contains)) is not { } lack
            ? columns
            : throw new InputException(
                $"{path}: nothing gives {string.Join(" or ", lack)}; add it to \"columns\" or \"constants\" in the mapping");
    }

    private int IndexOf(TextRow header, string heading) =>
        Array.IndexOf(header.Keys, Words.Key(heading)) is var index && index == Array.LastIndexOf(header.Keys, Words.Key(heading))
            ? index
            : throw InputException.At(path, header.Number, $"two columns are headed \"{heading}\"; rename one");
}
