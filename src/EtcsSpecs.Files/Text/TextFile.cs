using System.Buffers;
using System.Globalization;
using System.Text;

namespace EtcsSpecs.Files;

/// <summary>Reads text as people save it: UTF-8 with or without a byte order mark, UTF-16 or Windows-1250.</summary>
internal static class TextFile
{
    /// <summary>The largest file that <see cref="Read"/> accepts.</summary>
    public const int MaxBytes = 4 * 1024 * 1024;

    /// <summary>The longest line that <see cref="Read"/> accepts, in characters.</summary>
    public const int MaxLineLength = 10_000;

    private const string PolishBases = "acenoszzACENOSZZ";
    private const string PolishMarks = "\u0328\u0301\u0328\u0301\u0301\u0301\u0301\u0307";
    private const string PolishLetters = "ąćęńóśźżĄĆĘŃÓŚŹŻ";
    private const string Invisible = "\uFEFF\u200B\u00AD\uFFFE";
    private const string Spaces = "\u00A0\u2007\u2009\u202F";

    private static readonly SearchValues<char> Untidy = SearchValues.Create(PolishMarks + Invisible + Spaces);

    /// <summary>The whole file, cleaned as by <see cref="Clean"/>, with every line ending as \n.</summary>
    public static string Read(string path, int maxLineLength = MaxLineLength)
    {
        using var reader = Open(path, MaxBytes);
        var text = reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        var number = 0;
        foreach (var line in text.AsSpan().Split('\n'))
        {
            number++;
            if (text.AsSpan(line).Length > maxLineLength)
            {
                throw InputException.At(
                    path, number, Bilingual.Of(
                        $"wiersz ma ponad {maxLineLength} znaków",
                        $"the line is over {maxLineLength} characters long"));
            }
        }

        return Clean(text);
    }

    /// <summary>Opens a file that is too large to hold. The text is decoded but not cleaned.</summary>
    public static StreamReader Open(string path, long maxBytes)
    {
        var stream = OpenBytes(path, maxBytes);
        try
        {
            return Open(stream, path);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Decodes a seekable stream, which the reader then owns. Errors give <paramref name="name"/> as the file.</summary>
    public static StreamReader Open(Stream stream, string name) =>
        new(stream, TextEncoding.Detect(stream, name), detectEncodingFromByteOrderMarks: false, bufferSize: 16 * 1024);

    /// <summary>Opens any file for reading, refusing one that is missing, unreadable or too large.</summary>
    public static Stream OpenBytes(string path, long maxBytes)
    {
        if (!File.Exists(path))
        {
            throw new InputException(Directory.Exists(path)
                ? Bilingual.Of($"{path}: to folder, a nie plik", $"{path}: this is a folder, not a file")
                : Bilingual.Of($"{path}: nie ma takiego pliku", $"{path}: no such file"));
        }

        try
        {
            // A spreadsheet program keeps its file open for writing.
            var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (stream.CanSeek && stream.Length <= maxBytes)
            {
                return stream;
            }

            var limit = (maxBytes / (1024.0 * 1024)).ToString("0.###", CultureInfo.InvariantCulture);
            var cause = stream.CanSeek
                ? Bilingual.Of($"plik przekracza limit {limit} MB", $"the file is larger than the limit of {limit} MB")
                : new Bilingual("to nie jest zwykły plik", "this is not a regular file");
            stream.Dispose();
            throw new InputException(Bilingual.Of($"{path}: {cause}", $"{path}: {cause}"));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(Bilingual.Of(
                $"{path}: nie można odczytać pliku: {e.Message}",
                $"{path}: the file cannot be read: {e.Message}"), e);
        }
    }

    /// <summary>Composes letters (NFC), turns non-breaking spaces into plain ones and drops invisible characters.</summary>
    public static string Clean(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        return (text.AsSpan().ContainsAny(Untidy) ? Tidy(text) : text).Normalize(NormalizationForm.FormC);
    }

    private static string Tidy(string text)
    {
        var clean = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (clean.Length > 0 && Compose(clean[^1], c) is { } letter)
            {
                clean[^1] = letter;
            }
            else if (!Invisible.Contains(c))
            {
                clean.Append(Spaces.Contains(c) ? ' ' : c);
            }
        }

        return clean.ToString();
    }

    // Normalize does nothing on a machine without ICU, and Polish must read the same there.
    private static char? Compose(char letter, char mark)
    {
        for (var i = 0; mark is >= '\u0301' and <= '\u0328' && i < PolishBases.Length; i++)
        {
            if (PolishBases[i] == letter && PolishMarks[i % PolishMarks.Length] == mark)
            {
                return PolishLetters[i];
            }
        }

        return null;
    }
}
