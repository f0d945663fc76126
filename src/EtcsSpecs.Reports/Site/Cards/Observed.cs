using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Reports.Dmi;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site.Cards;

/// <summary>What the bench showed in a step: the DMI, the same in words, the RBC panels, the layout and the desk.</summary>
internal sealed class Observed(Html html, Timeline timeline, Definitions drawings)
{
    private readonly HashSet<string> used =
        [.. timeline.StepEnds.SelectMany(step => step.Seen.Panels).Where(InUse).Select(panel => panel.Rbc)];

    public void Write(string label, SectionResult? section)
    {
        if (timeline.StepEnds.FirstOrDefault(step => step.Label == label) is not (_, var seen, var earlier))
        {
            return;
        }

        foreach (var moment in earlier)
        {
            Cab(moment, html.T("W trakcie kroku", "During the step"));
        }

        Cab(seen, earlier.Count > 0 ? html.T("Na koniec kroku", "At the end of the step") : null);

        // An empty panel is shown only where the step is about an RBC, and then not for one that plays no part in the run.
        var asked = section?.Steps.Any(step => step.Text.Contains("RBC", StringComparison.Ordinal)) ?? false;
        foreach (var panel in seen.Panels.Where(each => InUse(each) || (asked && (used.Count == 0 || used.Contains(each.Rbc)))))
        {
            TracksideViews.Panel(html, panel);
        }

        if (seen.Layout is { } layout)
        {
            LayoutPicture.Draw(html, layout);
        }

        if (seen.Desk is { } desk)
        {
            TracksideViews.Desk(html, desk, timeline);
        }
    }

    private static bool InUse(PanelView panel) => panel.Trains.Count + panel.Alarms.Count + panel.Restrictions.Count > 0;

    private void Cab(Observation seen, string? when)
    {
        html.Add($"""<div class="cab"><svg viewBox="0 0 640 480" role="img" aria-label="DMI {seen.State}">""");
        html.Add($"{DmiPicture.Draw(seen.Dmi, seen.Time, html.Language, drawings)}</svg><ul>");
        if (when is not null)
        {
            html.Add($"<li><i>{when}</i></li>");
        }

        html.Add($"<li><b>{seen.State}</b> {(seen.Dmi.Mode is { } mode ? DmiWords.Of(mode).In(html.Language) : "")}</li>");
        html.Each("li", Facts(seen).OfType<string>()).Add($"</ul></div>");
    }

    private IEnumerable<string?> Facts(Observation seen)
    {
        var (dmi, language) = (seen.Dmi, html.Language);
        return
        [
            $"{html.Seconds(seen.Time)}\u00a0s, km\u00a0{html.Km(seen.Front)}",
            Speed(html.T("V rzeczywista", "true speed"), seen.Speed),
            DefaultWindow.IsDark(dmi) ? html.T("DMI wygaszone", "DMI dark") : null,
            Speed(html.T("V maksymalna", "permitted"), dmi.PermittedSpeed),
            Speed(html.T("V docelowa", "target speed"), dmi.TargetSpeed),
            dmi.TargetDistance is { } distance
                ? $"{html.T("do celu", "to the target")} {html.Number(distance.Metres, "0")}\u00a0m"
                : null,
            Speed(html.T("V dojazdu", "release speed"), dmi.ReleaseSpeed),
            Speed("LSSMA", dmi.Lssma),
            dmi.Status is { } status and not SupervisionStatus.Normal ? $"status: {DmiWords.Of(status).In(language)}" : null,
            dmi.AnnouncedLevel is { } level ? $"{html.T("zapowiedź", "announced")}: {level}" : null,
            dmi.Request is { } request ? $"{html.T("do potwierdzenia", "to acknowledge")}: {Subject(request)}" : null,
            seen.Commands.EmergencyBrake ? html.T("hamowanie awaryjne", "emergency brake") : null,
            seen.Commands.ServiceBrake ? html.T("hamowanie służbowe", "service brake") : null,
            seen.Commands.TractionCutOff ? html.T("odcięcie trakcji", "traction cut-off") : null,
            Flags(html.T("symbole", "symbols"), dmi.Symbols, DmiWords.Of),
            Flags(html.T("dźwięk w tym kroku", "sound in this step"), seen.Heard, DmiWords.Of),
            .. dmi.Texts.Select(text => html.T("„", "“") + DmiWords.Of(text, language) + "”"),
        ];
    }

    private string? Speed(string name, Speed? speed) => speed is { } shown ? $"{name} {html.Kmh(shown)}" : null;

    private string? Flags<T>(string name, T set, Func<T, Bilingual> words)
        where T : struct, Enum =>
        string.Join(
            ", ", Enum.GetValues<T>().Skip(1).Where(flag => set.HasFlag(flag)).Select(flag => words(flag).In(html.Language)))
            is { Length: > 0 } list
            ? $"{name}: {list}"
            : null;

    private string Subject(AcknowledgementRequest request) => request.Kind switch
    {
        AcknowledgementKind.Mode => $"{html.T("tryb", "mode")} {request.Mode}",
        AcknowledgementKind.Level => $"{html.T("poziom", "level")} {request.Level}",
        AcknowledgementKind.Text => html.T("komunikat", "text"),
        _ => html.T("odhamowanie", "brake release"),
    };
}
