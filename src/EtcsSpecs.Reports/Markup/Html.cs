using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using EtcsSpecs.Files;

namespace EtcsSpecs.Reports.Markup;

/// <summary>Finished HTML or SVG, which goes into a page as it is.</summary>
internal readonly record struct Raw(string Markup);

/// <summary>
/// Builds HTML or SVG in one language. In <see cref="Add"/> only the literal parts are markup: whatever fills a hole is text.
/// </summary>
internal sealed class Html(Lang language)
{
    private static readonly SearchValues<char> Special =
        SearchValues.Create([.. "&<>\"'\uFFFE\uFFFF", .. Enumerable.Range(0, ' ').Select(c => (char)c).Except("\t\n")]);

    private readonly StringBuilder text = new();

    public Lang Language => language;

    public bool IsEmpty => text.Length == 0;

    /// <summary>The text, with U+FFFD for each character that XML cannot hold.</summary>
    public static string Printable(string text) =>
        !text.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF') ? text : string.Concat(text.EnumerateRunes().Select(rune =>
            rune.Value is (< ' ' and not ('\t' or '\n')) or 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));

    public Html Add([InterpolatedStringHandlerArgument("")] Template template) => template.Target == this
        ? this
        : throw new ArgumentException("The template was filled for another page.", nameof(template));

    /// <summary>Adds an element around each text, such as the cells of a row.</summary>
    public Html Each(string element, params IEnumerable<string> texts)
    {
        foreach (var each in texts)
        {
            Add($"<{element}>{each}</{element}>");
        }

        return this;
    }

    /// <summary>Chooses the text in the language of the page.</summary>
    public string T(string pl, string en) => language == Lang.Pl ? pl : en;

    /// <summary>A number for a reader, who in Polish expects a decimal comma.</summary>
    public string Number(double value, string format = "0.#")
    {
        var number = value.ToString(format, CultureInfo.InvariantCulture);
        return language == Lang.Pl ? number.Replace('.', ',') : number;
    }

    public Raw ToRaw() => new(text.ToString());

    public void WriteTo(Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 16 * 1024, leaveOpen: true);
        writer.Write(text);
    }

    public override string ToString() => text.ToString();

    [InterpolatedStringHandler]
    internal readonly ref struct Template
    {
        public Template(int literalLength, int formattedCount, Html target) => Target = target;

        public Html Target { get; }

        public void AppendLiteral(string markup) => Target.text.Append(markup);

        public void AppendFormatted(Raw markup) => Target.text.Append(markup.Markup);

        public void AppendFormatted(Html markup) => Target.text.Append(markup.text);

        public void AppendFormatted(Bilingual text) => AppendFormatted(text.In(Target.Language));

        public void AppendFormatted(long number) => Target.text.Append(CultureInfo.InvariantCulture, $"{number}");

        /// <summary>A coordinate, to a tenth.</summary>
        public void AppendFormatted(double number)
        {
            var tenths = double.IsFinite(number) ? (long)Math.Round(Math.Clamp(number, -1e9, 1e9) * 10) : 0;
            var (whole, tenth) = Math.DivRem(Math.Abs(tenths), 10);
            Target.text.Append(tenths < 0 ? "-" : "").Append(whole);
            if (tenth > 0)
            {
                Target.text.Append('.').Append((char)('0' + tenth));
            }
        }

        public void AppendFormatted(string? text)
        {
            var rest = text.AsSpan();
            while (rest.IndexOfAny(Special) is >= 0 and var at)
            {
                Target.text.Append(rest[..at]).Append(rest[at] switch
                {
                    '&' => "&amp;",
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '"' => "&quot;",
                    '\'' => "&#39;",
                    _ => "\uFFFD",
                });
                rest = rest[(at + 1)..];
            }

            Target.text.Append(rest);
        }
    }
}
