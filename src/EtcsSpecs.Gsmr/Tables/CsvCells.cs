using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using EtcsSpecs.Files;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>
/// The rows of a text file. A line with a quotation mark goes to the CSV parser. Any other is only cut at its separators, which
/// makes no strings, since a logger writes millions of such lines.
/// </summary>
internal sealed class CsvCells : ICells
{
    private readonly string path;
    private readonly char separator;
    private readonly Lines lines;
    private readonly Feed feed;
    private readonly CsvParser parser;
    private string[]? parsed;
    private int[] ends = new int[16];
    private string?[] lastTexts = new string?[16];

    public CsvCells(TextReader text, string path, char separator)
    {
        (this.path, this.separator, lines) = (path, separator, new(text, path));
        feed = new(lines);
        parser = new(feed, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            MaxFieldSize = TextFile.MaxLineLength,

            // A stray quotation mark stays in its cell, where it spoils a number and does a remark no harm.
            BadDataFound = null,
        });
    }

    public int Row { get; private set; }

    public int Count { get; private set; }

    public bool IsText => true;

    public bool SplitsAtCommas => separator == ',';

    // A column mostly repeats the cell above, and then the same string serves again.
    public string this[int index] => parsed?[index]
        ?? (Span(index) is var span && lastTexts[index] is { } last && span.SequenceEqual(last)
            ? last
            : lastTexts[index] = new(span));

    public ReadOnlySpan<char> Span(int index) =>
        parsed is null ? lines.Current[(index == 0 ? 0 : ends[index - 1] + 1)..ends[index]].Trim(' ') : parsed[index];

    public bool Next()
    {
        if (!lines.Next())
        {
            return false;
        }

        (Row, Count, parsed) = (lines.Number, 0, null);
        var line = lines.Current;
        for (var i = 0; i < line.Length; i++)
        {
            if (line[i] == separator)
            {
                EndCell(i);
            }
            else if (line[i] == '"')
            {
                Parse();
                return true;
            }
        }

        EndCell(line.Length);
        return true;
    }

    public void Dispose()
    {
        parser.Dispose();
        feed.Dispose();
        lines.Dispose();
    }

    private void EndCell(int at)
    {
        if (Count == ends.Length)
        {
            Array.Resize(ref ends, Count * 2);
            Array.Resize(ref lastTexts, Count * 2);
        }

        ends[Count++] = at;
    }

    private void Parse()
    {
        feed.Start();
        try
        {
            parsed = parser.Read() ? parser.Record ?? [] : [];
        }
        catch (MaxFieldSizeException)
        {
            throw OpenQuote(new Bilingual("komórka", "a cell"));
        }

        Count = parsed.Length;
        for (var i = 0; lines.Number > Row && i < Count; i++)
        {
            RefuseSwallowedRows(i);
        }
    }

    // A remark may run over several lines, but after a lone quotation mark so would the rows that follow it.
    private void RefuseSwallowedRows(int index)
    {
        if (this[index].Split('\n').Skip(1).Any(line => line.AsSpan().Count(separator) >= Math.Max(1, index - 1)))
        {
            throw OpenQuote(Bilingual.Of($"kolumna {index + 1}", $"column {index + 1}"));
        }
    }

    private InputException OpenQuote(Bilingual place) =>
        InputException.At(path, Row, Bilingual.Of(
            $"{place} otwiera cudzysłów, który obejmuje dalsze wiersze; zamknij go lub usuń",
            $"{place} opens a quotation mark that takes in the rows below it; close or remove the mark"));

    /// <summary>Gives the parser the current line, and further ones only while it asks for more of a cell.</summary>
    private sealed class Feed(Lines lines) : TextReader
    {
        private int given;

        public void Start() => given = 0;

        public override int Read(char[] buffer, int index, int count)
        {
            if (given > lines.Current.Length)
            {
                if (!lines.Next())
                {
                    given = 1;
                    return 0;
                }

                given = 0;
            }

            var part = lines.Current.Slice(given, Math.Min(count, lines.Current.Length - given));
            part.CopyTo(buffer.AsSpan(index));
            given += part.Length;
            if (part.Length == count)
            {
                return count;
            }

            buffer[index + part.Length] = '\n';
            given++;
            return part.Length + 1;
        }
    }
}
