using System.Globalization;
using EtcsSpecs.Language;
using EtcsSpecs.Reports.Markup;

namespace EtcsSpecs.Reports.Wording;

/// <summary>Quantities as the reports write them, whatever the culture of the machine.</summary>
internal static class Figures
{
    /// <summary>hh:mm:ss of a day that began with the scenario.</summary>
    public static string Clock(Duration time) =>
        TimeSpan.FromSeconds(double.IsFinite(time.Seconds) ? Math.Floor(Math.Abs(time.Seconds)) % 86400 : 0)
            .ToString(@"hh\:mm\:ss", CultureInfo.InvariantCulture);

    public static string Date(DateTimeOffset time) => time.UtcDateTime.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static string Whole(long number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Kmh(this Html html, Speed speed) => html.Number(speed.Kmh, "0") + "\u00a0km/h";

    public static string Km(this Html html, Distance place) => html.Number(place.Kilometres, "0.000");

    public static string Seconds(this Html html, Duration time) => html.Number(time.Seconds, "0.0");

    /// <summary>Such as "3 z 5" or "3 of 5".</summary>
    public static string OutOf(this Html html, int part, int all) => Whole(part) + html.T(" z ", " of ") + Whole(all);

    /// <summary>The text with a capital letter, for a step that stands as a sentence.</summary>
    public static string Sentence(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];
}
