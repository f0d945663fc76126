using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site.Cards;

/// <summary>
/// The film of a run, under its chart. The script shows it, one picture at a time, and moves a mark on the chart with it.
/// </summary>
internal static class TimeSlider
{
    public static void Write(Html html, Timeline timeline, Film film, RunChart chart, Definitions drawings)
    {
        html.Add($"""<div class="film" hidden><label>{html.T("Czas", "Time")}""");
        html.Add($"""<input type="range" max="{film.Frames.Count - 1}" value="0" autocomplete="off"></label>""");
        var (shapes, box) = (new Definitions(""), new Html(html.Language));
        foreach (var (step, seen) in film.Frames)
        {
            var (x, y) = chart.PointOf(seen.Front, seen.Speed);
            html.Add($"<div data-at=\"{x} {y}\"");
            if (seen.Layout is { } view && LayoutPicture.Of(view, html.Language) is var (own, layout))
            {
                box = own;
                html.Add($" data-box=\"{box}\" data-shapes=\"{string.Join(' ', layout.Select(shapes.IdOf))}\"");
            }

            html.Add($"><p>{Caption(html, timeline.NameOf(step), seen)}</p>");
            html.Add($"""<svg viewBox="0 0 640 480" role="img" aria-label="DMI {seen.State}">""");
            html.Add($"{DmiPicture.Draw(seen.Dmi, seen.Time, html.Language, drawings)}</svg></div>\n");
        }

        // Most of a layout stays as it is, so one figure holds every shape once, and each picture lists its own by number.
        if (!box.IsEmpty)
        {
            LayoutPicture.Frame(html, box, [.. shapes.All.Select(shape => shape.Markup)]);
        }

        html.Add($"</div>\n");
    }

    private static string Caption(Html html, Bilingual step, Observation seen)
    {
        var brake = seen.Commands.EmergencyBrake ? html.T(", hamowanie nagłe", ", emergency brake")
            : seen.Commands.ServiceBrake ? html.T(", hamowanie służbowe", ", service brake")
            : "";
        return $"{html.Seconds(seen.Time)} s, {step.In(html.Language)}: km {html.Km(seen.Front)}, {html.Kmh(seen.Speed)}, "
            + seen.State + brake;
    }
}
