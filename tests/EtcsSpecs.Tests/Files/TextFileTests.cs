using System.Text;
using EtcsSpecs.Files;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Files;

internal sealed class TextFileTests
{
    private const string Text = "Zażółć gęślą jaźń\nŻÓŁĆ 40 km/h\n";

    private static IEnumerable<TestCaseData> Savings()
    {
        yield return Saved("UTF-8", Encoding.UTF8.GetBytes(Text));
        yield return Saved("UTF-8 with a mark", Encoding.UTF8.GetBytes('\uFEFF' + Text));
        yield return Saved("UTF-16 LE", Encoding.Unicode.GetBytes('\uFEFF' + Text));
        yield return Saved("UTF-16 BE", Encoding.BigEndianUnicode.GetBytes('\uFEFF' + Text));
        yield return Saved("UTF-16 LE with no mark", Encoding.Unicode.GetBytes(Text));
        yield return Saved("UTF-16 BE with no mark", Encoding.BigEndianUnicode.GetBytes(Text));
        yield return Saved(
            "Windows-1250",
            Encoding.Latin1.GetBytes(
                "Za\u00BF\u00F3\u00B3\u00E6 g\u00EA\u009Cl\u00B9 ja\u009F\u00F1\n" + "\u00AF\u00D3\u00A3\u00C6 40 km/h\n"));
        yield return Saved("CRLF", Encoding.UTF8.GetBytes(Text.ReplaceLineEndings("\r\n")));
        yield return Saved("decomposed", Encoding.UTF8.GetBytes(
            "Zaz\u0307o\u0301łc\u0301 ge\u0328s\u0301la\u0328 jaz\u0301n\u0301\nZ\u0307O\u0301ŁC\u0301 40 km/h\n"));
        yield return Saved("non-breaking spaces", Encoding.UTF8.GetBytes(Text.Replace(' ', '\u00A0')));

        static TestCaseData Saved(string name, byte[] bytes) => new TestCaseData(bytes).SetArgDisplayNames(name);
    }

    [TestCaseSource(nameof(Savings))]
    public void Every_way_of_saving_gives_the_same_text(byte[] bytes)
    {
        using var folder = new TempFolder();
        TextFile.Read(folder.Write("a.txt", bytes)).ShouldBe(Text);
    }

    [Test]
    public void A_Windows_1250_letter_far_into_a_stream_decides_its_encoding()
    {
        using var reader = TextFile.Open(new MemoryStream([.. Enumerable.Repeat((byte)'a', 300_000), 0xB3, (byte)'a']), "a.csv");
        reader.ReadToEnd().ShouldEndWith("ała");
    }

    [Test]
    public void A_UTF_8_letter_may_straddle_any_block()
    {
        var text = "a" + new string('ł', 100_000);
        using var reader = TextFile.Open(new MemoryStream(Encoding.UTF8.GetBytes(text)), "a.csv");
        reader.ReadToEnd().ShouldBe(text);
    }

    [Test]
    public void What_cannot_be_read_is_refused_with_its_cause()
    {
        using var folder = new TempFolder();
        Refusal(folder.PathOf("none.txt")).ShouldEndWith("none.txt: no such file");
        Refusal(folder.Root).ShouldContain("a folder, not a file");
        Refusal(folder.Write("zip.txt", [0x50, 0x4B, 3, 4, 20, 0, 0, 0, 8, 7, 6, 5])).ShouldContain("not a text file");
        Refusal(folder.Write("mixed.txt", [0xEF, 0xBB, 0xBF, 0x61, 0xB3, 0x61])).ShouldContain("marked as UTF-8");
        Refusal(folder.Write("big.txt", new byte[TextFile.MaxBytes + 1])).ShouldContain("limit of 4 MB");
        Refusal(folder.Write("long.txt", "a\n" + new string('a', 10_001))).ShouldContain("long.txt:2: the line is over 10000");

        static string Refusal(string path) => Should.Throw<InputException>(() => TextFile.Read(path)).Message;
    }
}
