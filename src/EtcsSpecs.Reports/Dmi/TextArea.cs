using EtcsSpecs.Ports;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Dmi;

/// <summary>Areas E5 to E11: five lines of text messages (ERA_ERTMS_015560, 8.2.3.4).</summary>
internal static class TextArea
{
    private const int Lines = 5;
    private const int TextX = 102;
    private const double Width = 182;

    public static void Draw(Canvas canvas, DmiState dmi)
    {
        var asked = dmi.Request?.Kind == AcknowledgementKind.Text;
        var shown = asked && dmi.Texts.FirstOrDefault(text => text.AwaitsAcknowledgement) is { } waiting
            ? [waiting]
            : dmi.Texts.Reverse().OrderByDescending(text => text.Important).ToList();
        var lines = shown
            .SelectMany(text => Wrap(DmiWords.Of(text, canvas.Svg.Language), text.Important)
                .Select((line, index) => (Message: text, Line: line, IsFirst: index == 0)))
            .Take(Lines + 1)
            .ToList();
        foreach (var (index, (message, line, isFirst)) in lines.Take(Lines).Index())
        {
            var y = Area.Texts.Y + 10 + (20 * index);
            if (isFirst)
            {
                canvas.Text(Figures.Clock(message.Since)[..^3], Area.Texts.X + 3, y, 10, Colour.White, Anchor.Start);
            }

            canvas.Text(line, TextX, y, 12, Colour.White, Anchor.Start, message.Important);
        }

        canvas.Symbol(Symbols.ScrollUp, 311, 390, Colour.DarkGrey);
        canvas.Symbol(Symbols.ScrollDown, 311, 440, lines.Count > Lines && !asked ? Colour.Grey : Colour.DarkGrey);
        if (asked)
        {
            canvas.Frame(Area.Texts);
        }
    }

    private static IEnumerable<string> Wrap(string text, bool bold)
    {
        var (start, width, space) = (0, 0.0, -1);
        for (var i = 0; i < text.Length; i++)
        {
            space = text[i] == ' ' ? i : space;
            width += WidthOf(text[i]) * (bold ? 1.08 : 1);
            if (width > Width && !char.IsLowSurrogate(text[i]))
            {
                yield return text[start..(space > start ? space : i)];
                start = space > start ? space + 1 : i;
                (i, width) = (start - 1, 0);
            }
        }

        yield return text[start..];
    }

    // Helvetica at 17 cells, near enough: SVG cannot wrap text by itself.
    private static double WidthOf(char letter) => letter switch
    {
        'W' or 'M' or 'm' or '@' or '%' or > '\u024f' => 15.5,
        'i' or 'l' or 'ł' or 'j' or 'I' or 't' or 'f' or 'r' or ' ' or '.' or ',' or ':' or '/' or '!' => 5,
        _ => char.IsUpper(letter) || letter == 'w' ? 12.3 : 9.4,
    };
}
