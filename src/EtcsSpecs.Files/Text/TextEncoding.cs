using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace EtcsSpecs.Files;

/// <summary>Tells apart the encodings that editors and spreadsheets save in: UTF-8, UTF-16 and Windows-1250.</summary>
internal static class TextEncoding
{
    private const int BlockBytes = 64 * 1024;

    /// <summary>Reads a seekable stream from its start, and leaves it at the first character after any byte order mark.</summary>
    public static Encoding Detect(Stream stream, string name)
    {
        var block = new byte[(int)Math.Clamp(stream.Length, 8, BlockBytes)];
        stream.Position = 0;
        var head = block.AsSpan(0, stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false));
        var (utf16BigEndian, mark) = head switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [0, 0, 0xFE, 0xFF, ..] => throw NotText(name),
            [0xFF, 0xFE, ..] => (false, 2),
            [0xFE, 0xFF, ..] => (true, 2),
            [0xEF, 0xBB, 0xBF, ..] => ((bool?)null, 3),
            _ => (UnmarkedUtf16(head), 0),
        };

        stream.Position = mark;
        Encoding encoding = utf16BigEndian is { } bigEndian
            ? new UnicodeEncoding(bigEndian, byteOrderMark: false, throwOnInvalidBytes: false)
            : DetectEightBit(stream, block, name, marked: mark > 0);
        stream.Position = mark;
        return encoding;
    }

    // Polish and English text is mostly ASCII, so in UTF-16 most of the high bytes are zero and hardly any of the low ones.
    private static bool? UnmarkedUtf16(ReadOnlySpan<byte> head)
    {
        if (!head.Contains((byte)0))
        {
            return null;
        }

        int even = 0, odd = 0, pairs = head.Length / 2;
        for (var i = 0; i < pairs; i++)
        {
            even += head[2 * i] == 0 ? 1 : 0;
            odd += head[(2 * i) + 1] == 0 ? 1 : 0;
        }

        return Math.Max(even, odd) * 2 > pairs && Math.Min(even, odd) * 50 <= pairs ? even > odd : null;
    }

    // The first Polish letter may stand on the last line, so the whole stream decides.
    private static Encoding DetectEightBit(Stream stream, byte[] block, string name, bool marked)
    {
        var characters = new char[block.Length];
        var (utf8, carried, line, hasPolishUtf8) = (true, 0, 1L, false);
        while (stream.Read(block, carried, block.Length - carried) is > 0 and var read)
        {
            var bytes = block.AsSpan(0, carried + read);
            if (bytes.Contains((byte)0))
            {
                throw NotText(name);
            }

            var status = Utf8.ToUtf16(
                bytes, characters, out var used, out _, replaceInvalidSequences: false, isFinalBlock: false);
            line += utf8 ? bytes[..used].Count((byte)'\n') : 0;
            hasPolishUtf8 = hasPolishUtf8 || HasPolishUtf8(bytes);
            utf8 &= status != OperationStatus.InvalidData;
            carried = utf8 ? bytes.Length - used : 0;
            bytes[^carried..].CopyTo(block);
        }

        if (utf8 && carried == 0)
        {
            return new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }

        // Read as Windows-1250, every Polish letter of such a file would turn into two others.
        if (hasPolishUtf8 && !marked)
        {
            throw InputException.At(
                name, line, new Bilingual(
                    "plik jest w UTF-8, ale litera w tym wierszu ma inne kodowanie; wpisz ją ponownie",
                    "the file is in UTF-8, but a letter on this line is in another encoding; type it again"));
        }

        return marked
            ? throw new InputException(
                Bilingual.Of(
                    $"{name}: plik jest oznaczony jako UTF-8, ale zawiera inne bajty; zapisz go ponownie w UTF-8",
                    $"{name}: the file is marked as UTF-8 but holds bytes that are not; save it again as UTF-8"))
            : CodePagesEncodingProvider.Instance.GetEncoding(1250) ?? throw NotText(name);
    }

    // In Windows-1250 these pairs would be Ä, Ĺ or Ă and a sign, which no Polish or English text has.
    private static bool HasPolishUtf8(ReadOnlySpan<byte> bytes)
    {
        var letters = "ąćęłńóśźż"u8;
        for (var i = 0; i < letters.Length; i += 2)
        {
            if (bytes.IndexOf(letters.Slice(i, 2)) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    private static InputException NotText(string name) =>
        new(Bilingual.Of(
            $"{name}: to nie jest plik tekstowy w UTF-8, UTF-16 ani Windows-1250",
            $"{name}: this is not a text file in UTF-8, UTF-16 or Windows-1250"));
}
