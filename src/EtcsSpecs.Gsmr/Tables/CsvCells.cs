using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using EtcsSpecs.Files;

namespace EtcsSpecs.Gsmr.Tables;

internal sealed class CsvCells(TextReader text, string path, char separator) : ICells
{
    private readonly CsvParser parser = new(new ShortLines(text, path), new CsvConfiguration(CultureInfo.InvariantCulture)
    {
        Delimiter = separator.ToString(),
        IgnoreBlankLines = false,
        TrimOptions = TrimOptions.Trim,
        MaxFieldSize = TextFile.MaxLineLength,
        BufferSize = 64 * 1024,

        // A stray quotation mark stays in its cell, where it spoils a number and does a remark no harm.
        BadDataFound = null,
    });

    public int Row { get; private set; }

    public int Count => parser.Count;

    public bool SplitsAtCommas => separator == ',';

    public string this[int index] => parser[index];

    public bool Next()
    {
        Row = parser.RawRow + 1;
        try
        {
            if (!parser.Read())
            {
                return false;
            }
        }
        catch (MaxFieldSizeException)
        {
            throw OpenQuote("a cell");
        }

        for (var i = 0; parser.RawRow > Row && i < Count; i++)
        {
            RefuseSwallowedRows(i);
        }

        return true;
    }

    public void Dispose()
    {
        parser.Dispose();
        text.Dispose();
    }

    // A remark may run over several lines, but after a lone quotation mark so would the rows that follow it.
    private void RefuseSwallowedRows(int index)
    {
        var lines = this[index].Split('\n', '\r').Skip(1);
        if (lines.Any(line => line.AsSpan().Count(separator) >= Math.Max(1, index - 1)))
        {
            throw OpenQuote(FormattableString.Invariant($"column {index + 1}"));
        }
    }

    private InputException OpenQuote(string place) =>
        InputException.At(path, Row, $"{place} opens a quotation mark that takes in the rows below it; close or remove the mark");

    /// <summary>Refuses an endless line before the parser has to hold it.</summary>
    private sealed class ShortLines(TextReader text, string path) : TextReader
    {
        private int line = 1;
        private int length;

        public override int Read(char[] buffer, int index, int count)
        {
            var read = text.Read(buffer, index, count);
            foreach (var c in buffer.AsSpan(index, read))
            {
                line += c == '\n' ? 1 : 0;
                length = c is '\n' or '\r' ? 0 : length + 1;
                if (length > TextFile.MaxLineLength)
                {
                    throw InputException.At(
                        path, line, FormattableString.Invariant($"the line is over {TextFile.MaxLineLength} characters long"));
                }
            }

            return read;
        }
    }
}
