using System.Globalization;
using System.IO.Compression;
using System.Xml;
using EtcsSpecs.Files;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>An XLSX file, whose sheets are read as streams.</summary>
internal sealed class Workbook(string path)
{
    public const int MaxMegabytes = 64;
    public const int MaxUnpackedMegabytes = 512;

    // A sheet that is formatted to its far corner is read as that many empty cells, and wide rows are slow.
    private const int MaxColumns = 256;
    private const int MaxCells = 30_000_000;
    private const long Megabyte = 1024 * 1024;

    // The library reads every date as counted from 1900, and some workbooks count from 1904.
    private int daysLate;

    public IReadOnlyList<string> Sheets() => Guard(() =>
    {
        using var stream = Open();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true))
        {
            // The strings that cells share are the one part that has to be held whole.
            var strings =
                archive.Entries.Where(entry => entry.Name.StartsWith("sharedStrings", StringComparison.OrdinalIgnoreCase));
            if (archive.Entries.Sum(entry => (double)entry.Length) > MaxUnpackedMegabytes * Megabyte
                || strings.Any(entry => entry.Length > MaxMegabytes * Megabyte))
            {
                throw new InputException(Bilingual.Of(
                    $"{path}: po rozpakowaniu przekracza limit {MaxUnpackedMegabytes} MB lub {MaxMegabytes} MB tekstu",
                    $"{path}: unpacked, it is over the limit of {MaxUnpackedMegabytes} MB, or {MaxMegabytes} MB of text"));
            }

            daysLate = CountsFrom1904(archive) ? 1462 : 0;
        }

        stream.Position = 0;
        return stream.GetSheetNames(Configuration());
    });

    public ICells Read(string sheet) => new SheetCells(this, sheet);

    // Its cache of strings would write files beside the user's.
    private static OpenXmlConfiguration Configuration() =>
        new() { EnableSharedStringCache = false, MaxSynthesizedCells = MaxCells };

    private static bool CountsFrom1904(ZipArchive archive)
    {
        using var part = archive.GetEntry("xl/workbook.xml")?.Open()
            ?? throw new InvalidDataException("It has no workbook part.");
        using var xml = XmlReader.Create(part);
        while (xml.Read() && xml.LocalName != "sheets")
        {
            if (xml.LocalName == "workbookPr")
            {
                return xml.GetAttribute("date1904") is "1" or "true";
            }
        }

        return false;
    }

    private string Text(object? cell) => cell switch
    {
        null => "",
        double number => Cell.Unmistakable(number.ToString("R", CultureInfo.InvariantCulture)),
        DateTime time => time.AddDays(daysLate).ToString("yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    private InputException TooLarge() => new(Bilingual.Of(
        $"{path}: arkusz ma ponad {MaxColumns} kolumn lub {MaxCells} komórek; usuń puste albo zapisz go jako CSV",
        $"{path}: a sheet spans over {MaxColumns} columns or {MaxCells} cells; delete the empty ones, or save it as CSV"));

    private Stream Open() => TextFile.OpenBytes(path, MaxMegabytes * Megabyte);

    // The library tells of a damaged file by exceptions of many kinds.
    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not (InputException or OutOfMemoryException))
        {
            throw new InputException(Bilingual.Of(
                $"{path}: to nie jest skoroszyt XLSX albo jest uszkodzony lub ma hasło: {e.Message}",
                $"{path}: this is not an XLSX workbook, or it is damaged or has a password: {e.Message}"), e);
        }
    }

    private sealed class SheetCells : ICells
    {
        private readonly Workbook book;
        private readonly Stream stream;
        private readonly IEnumerator<IDictionary<string, object?>> rows;
        private string[] cells = [];
        private int cellsRead;

        public SheetCells(Workbook book, string sheet)
        {
            this.book = book;
            stream = book.Open();
            rows = Query(sheet).GetEnumerator();
        }

        public int Row { get; private set; }

        public int Count => cells.Length;

        public bool IsText => false;

        public bool SplitsAtCommas => false;

        public string this[int index] => cells[index];

        public ReadOnlySpan<char> Span(int index) => cells[index];

        public bool Next()
        {
            var found = book.Guard(rows.MoveNext);
            cells = found ? [.. rows.Current.Values.Select(book.Text)] : [];
            Row++;
            cellsRead += cells.Length;
            return cellsRead <= MaxCells && Count <= MaxColumns ? found : throw book.TooLarge();
        }

        public void Dispose()
        {
            rows.Dispose();
            stream.Dispose();
        }

        private IEnumerable<IDictionary<string, object?>> Query(string sheet)
        {
            IEnumerable<object> found = stream.Query(useHeaderRow: false, sheet, ExcelType.XLSX, configuration: Configuration());
            foreach (var row in found)
            {
                yield return (IDictionary<string, object?>)row;
            }
        }
    }
}
