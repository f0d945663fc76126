using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Reports.Dmi;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports;

/// <summary>Draws what a DMI shows.</summary>
internal static class DmiPicture
{
    /// <summary>A whole SVG document of 640 by 480, which needs nothing else. Its clock shows the simulated time.</summary>
    public static string Svg(DmiState dmi, Duration time, Lang language)
    {
        var shared = new Definitions("d");
        var svg = new Html(language)
            .Add($"""<svg xmlns="http://www.w3.org/2000/svg" width="640" height="480" viewBox="0 0 640 480" """)
            .Add($"""font-family="Helvetica,Arial,sans-serif" text-anchor="middle">""");
        svg.Add($"{Draw(dmi, time, language, shared)}\n");
        shared.AddDefs(svg);
        return svg.Add($"</svg>\n").ToString();
    }

    /// <summary>The content of an svg element that sets the font and centres text. Equal states share one definition.</summary>
    internal static Html Draw(DmiState dmi, Duration time, Lang language, Definitions shared)
    {
        var (window, picture) = (new Canvas(language, shared), new Canvas(language, shared));
        new DefaultWindow(window, dmi).Draw();
        picture.Background(window.Svg.ToRaw());
        if (!DefaultWindow.IsDark(dmi))
        {
            picture.Text(Figures.Clock(time), Area.G13.CentreX, Area.G13.CentreY, 10, Colour.Grey);
        }

        return picture.Svg;
    }
}
