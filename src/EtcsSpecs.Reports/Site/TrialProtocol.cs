using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;

namespace EtcsSpecs.Reports.Site;

/// <summary>What a protocol says of recorded runs: the vehicle, the date, the line, the file, and the witnesses' words.</summary>
internal sealed class TrialProtocol(Page page, IReadOnlyList<ReviewedCard> cards)
{
    private readonly Html html = page.Html;
    private readonly List<(string Run, TrialNote Note)> trials =
    [
        .. from card in cards
           from run in card.Runs
           let note = run.In(page.Language).Outcome.Trial
           where note is not null
           select (card.Runs.Count > 1 ? FormattableString.Invariant($"{card.Number} ({run.Number})") : card.Number, note),
    ];

    public static Bilingual Notice { get; } = new(
        "Karty oceniono z zapisów JRU i ze słów świadków. Raport nie jest deklaracją ESC ani certyfikatem.",
        "The cards were judged from JRU recordings and witnesses' words. This report is no ESC statement and no certificate.");

    /// <summary>What makes two protocols with the same verdicts differ.</summary>
    public IEnumerable<string> Identity => trials.SelectMany(each => each.Note.Vehicles).Select(each => each.Sha256);

    public string VehiclesAndLines => string.Join("; ", trials
        .SelectMany(each => each.Note.Vehicles.Select(vehicle => $"{vehicle.Name}, {each.Note.Line}")).Distinct());

    public string Days => string.Join(", ", trials.Select(each => each.Note.Began?.Split(' ')[0]).OfType<string>().Distinct());

    /// <summary>Whether there are runs, and each was driven on a real line.</summary>
    public static bool AreReal(IEnumerable<ScenarioResult> scenarios) =>
        scenarios.Select(each => each.Outcome.Trial is { Simulated: false }).DefaultIfEmpty().All(isReal => isReal);

    public static Html InWords(Page page, StepNote note) => page.Text(note.Basis switch
    {
        Basis.Records => page.Html.T("Zapis", "Recording"),
        Basis.Witness => page.Html.T("Słowo świadka", "A witness's word"),
        _ => page.Html.T("Uwaga, bez wpływu na ocenę", "A remark, with no part in the verdict"),
    } + $": {note.Text}");

    public void Write()
    {
        if (trials is [])
        {
            return;
        }

        html.Add($"<h2>{html.T("Zapisy JRU", "JRU recordings")}</h2><table><tr>");
        html.Each(
            "th", html.T("Karta", "Card"), html.T("Pojazd", "Vehicle"), html.T("Początek (UTC)", "Start (UTC)"),
            html.T("Linia", "Line"), html.T("Plik i SHA-256", "File and SHA-256"));
        html.Add($"</tr>");
        foreach (var (run, note) in trials)
        {
            foreach (var vehicle in note.Vehicles)
            {
                var name = vehicle.Name + (note.Simulated ? html.T(", symulowany", ", simulated") : "");
                html.Add($"<tr>").Each("td", run, name, note.Began ?? "–", note.Line ?? "–");
                html.Add($"<td>{vehicle.File}<br><small><code>{vehicle.Sha256}</code></small></td></tr>");
            }
        }

        html.Add($"</table><h2>{html.T("Świadkowie i uwagi", "Witnesses and remarks")}</h2><table>");
        foreach (var (run, note) in trials)
        {
            foreach (var step in note.Steps.Where(each => each.Basis != Basis.Records))
            {
                html.Add($"<tr>").Each("td", run, CardNotation.SectionName(step.Section).In(page.Language));
                html.Add($"<td>{InWords(page, step)}</td></tr>");
            }
        }

        html.Add($"</table>\n");
    }
}
