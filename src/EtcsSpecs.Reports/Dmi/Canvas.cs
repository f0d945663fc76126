using System.Globalization;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Markup;

namespace EtcsSpecs.Reports.Dmi;

/// <summary>An area of the 640 by 480 grid (ERA_ERTMS_015560, 6.3).</summary>
internal readonly record struct Area(double X, double Y, double Width, double Height)
{
    public static Area A1 => new(0, 15, 54, 54);

    public static Area A4 => new(0, 290, 54, 25);

    public static Area B6 => new(62, 271, 36, 36);

    public static Area B7 => new(290, 271, 36, 36);

    public static Area C1 => new(165, 315, 58, 50);

    public static Area C6 => new(260, 315, 37, 50);

    public static Area C7 => new(297, 315, 37, 50);

    public static Area C8 => new(0, 315, 54, 25);

    public static Area C9 => new(0, 340, 54, 25);

    public static Area E1 => new(0, 365, 54, 25);

    /// <summary>E5 to E9.</summary>
    public static Area Texts => new(54, 365, 234, 100);

    public static Area G12 => new(397, 415, 120, 50);

    public static Area G13 => new(517, 415, 63, 50);

    public double CentreX => X + (Width / 2);

    public double CentreY => Y + (Height / 2);

    /// <summary>B3, B4 or B5, from 0.</summary>
    public static Area TrackCondition(int slot) => new(140 + (36 * slot), 271, 36, 36);
}

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>Draws in the cells of the DMI. Symbols and backgrounds go to the definitions that a page shares.</summary>
internal sealed class Canvas(Lang language, Definitions shared)
{
    private const double CapitalsToFontSize = 1.38;

    public Html Svg { get; } = new(language);

    public void Fill(Area area, string colour) =>
        Svg.Add($"""<path d="M{area.X} {area.Y}h{area.Width}v{area.Height}H{area.X}z" fill="{colour}"/>""");

    /// <summary>The sunken border of 5.1.1.1; a button has a second, raised line inside it.</summary>
    public void Borders(bool raised, params IReadOnlyList<Area> areas)
    {
        var (upper, lower) = (new Html(language), new Html(language));
        foreach (var (x, y, width, height) in areas)
        {
            var inset = raised ? 1.5 : 0.5;
            upper.Add($"M{x + inset} {y + height - inset}V{y + inset}H{x + width - inset}");
            lower.Add($"M{x + inset} {y + height - inset}H{x + width - inset}V{y + inset}");
        }

        Svg.Add($"""<path d="{(raised ? lower : upper)}" fill="none" stroke="{Colour.Black}"/>""");
        Svg.Add($"""<path d="{(raised ? upper : lower)}" fill="none" stroke="{Colour.Shadow}"/>""");
    }

    /// <summary>The frame of a request for acknowledgement (5.1.1.3), in the lit half of its flashing.</summary>
    public void Frame(Area area) => Svg
        .Add($"""<path d="M{area.X + 1} {area.Y + 1}h{area.Width - 2}v{area.Height - 2}H{area.X + 1}z" """)
        .Add($"""fill="none" stroke="{Colour.Yellow}" stroke-width="2"/>""");

    /// <summary>Text whose capitals are <paramref name="height"/> cells high and centred on <paramref name="y"/>.</summary>
    public void Text(string text, double x, double y, int height, string colour, Anchor anchor = Anchor.Middle, bool bold = false)
    {
        Svg.Add($"""<text x="{x}" y="{y + (height / 2.0)}" font-size="{Math.Round(height * CapitalsToFontSize)}" """);
        Svg.Add($"fill=\"{colour}\"");
        if (anchor != Anchor.Middle)
        {
            Svg.Add($" text-anchor=\"{(anchor == Anchor.Start ? "start" : "end")}\"");
        }

        Svg.Add($"{new Raw(bold ? " font-weight=\"bold\"" : "")}>{text}</text>");
    }

    public void Number(double value, double x, double y, int height, string colour, Anchor anchor = Anchor.Middle) =>
        Text((Math.Round(value) + 0.0).ToString("0", CultureInfo.InvariantCulture), x, y, height, colour, anchor);

    /// <summary>Places a symbol, which is drawn about its centre in the current colour.</summary>
    public void Symbol(string symbol, double x, double y, string colour = Colour.Grey) =>
        Svg.Add($"""<use href="#{shared.IdOf(new(symbol))}" x="{x}" y="{y}" color="{colour}"/>""");

    public void Symbol(string symbol, Area area, string colour = Colour.Grey) =>
        Symbol(symbol, area.CentreX, area.CentreY, colour);

    public void Background(Raw piece) => Svg.Add($"""<use href="#{shared.IdOf(piece)}"/>""");
}
