using EtcsSpecs.Evidence;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;

namespace EtcsSpecs.Reports.Gsmr;

/// <summary>Adds the records of the GSM-R cards to a page as tables.</summary>
internal sealed class MeasurementTables(Html html)
{
    public static Bilingual SyntheticMark => new("DANE SYNTETYCZNE", "SYNTHETIC DATA");

    public static Bilingual UnconfirmedMark => new("wymaganie niepotwierdzone", "limit unconfirmed");

    private string[] FigureHeadings =>
    [
        html.T("Wynik", "Observed"), html.T("Wymagane", "Required"), html.T("Próbki", "Samples"),
        html.T("Granica ufności 95 %", "95 % confidence bound"),
    ];

    /// <summary>Which campaign was judged, whether it is made up, and which of its files were not read.</summary>
    public void Campaign(CampaignRecord campaign)
    {
        if (campaign.Synthetic)
        {
            var warning = new Bilingual(
                "nie pochodzą z pomiarów i nie mówią nic o żadnej sieci",
                "it was not measured, and says nothing about any network");
            html.Add($"""<p class="gsmr-synthetic"><strong>{SyntheticMark}:</strong> {warning}.</p>""");
        }

        (string Term, string? Value)[] facts =
        [
            (html.T("Kampania", "Campaign"), campaign.Name),
            (html.T("Odcinek", "Stretch"), campaign.Stretch is { } stretch ? html.Text(stretch) : null),
            .. CampaignFacts.OfLine(html, campaign),
            (html.T("Pliki z danymi, których nie użyto", "Data files not used"), string.Join(", ", campaign.UnreadFiles)),
            .. (campaign.Sources ?? []).Where(file => file.Use is not (FileUse.Read or FileUse.Settings))
                .Where(file => file.Use != FileUse.Unused || file.Problem is not null)
                .Select(file => (file.Name, file.ProblemIn(html.Language == Lang.Pl) ?? file.Use.Name().In(html.Language))),
        ];
        html.Add($"""<dl class="gsmr-campaign">""");
        foreach (var (term, value) in facts.Where(fact => !string.IsNullOrEmpty(fact.Value)))
        {
            html.Add($"<dt>{term}</dt><dd>{value}</dd>");
        }

        html.Add($"</dl>");
    }

    /// <summary>A row for each check: what it is about with its remarks, then its figure, its source and its verdict.</summary>
    public void Figures(IReadOnlyList<Measurement> measurements, string? caption = null)
    {
        var figures = measurements.Any(found => found.Figure is not null);
        string[] last = [html.T("Źródło", "Source"), html.T("Ocena", "Verdict")];
        Open(caption, [html.T("Sprawdzenie", "Check"), .. figures ? FigureHeadings : [], .. last]);
        foreach (var found in measurements)
        {
            html.Add($"""<tr class="gsmr-{Spelling.Kebab(found.Verdict)}"><td>{found.Subject}""");
            html.Each("em", found.Unconfirmed ? [$" ({UnconfirmedMark.In(html.Language)})"] : []);
            if (Remarks(found).ToList() is [_, ..] remarks)
            {
                html.Add($"<ul>").Each("li", remarks).Add($"</ul>");
            }

            html.Add($"</td>");
            Numbers(figures ? Cells(found.Figure) : []);
            html.Add($"""<td class="gsmr-source">{Source(found)}""");
            if (found.Synthetic)
            {
                html.Add($""" <strong class="gsmr-synthetic">{SyntheticMark}</strong>""");
            }

            html.Add($"""</td><td class="gsmr-verdict">{Name(found.Verdict)}</td></tr>""");
        }

        html.Add($"</tbody></table>");
    }

    /// <summary>The stretches of line that did not pass, if there are any.</summary>
    public void Stretches(Measurement measurement)
    {
        if (measurement.Coverage is not { Stretches: [_, ..] stretches, StretchesLeftOut: var leftOut })
        {
            return;
        }

        var caption = html.T("Odcinki niezaliczone, z wynikiem najgorszej części", "Stretches not passed, each by its worst part")
            + (leftOut > 0 ? $" ({html.T("pominięto", "left out")}: {html.Number(leftOut)})" : "")
            + (measurement.Synthetic ? $" – {SyntheticMark.In(html.Language)}" : "");
        Open(caption, [html.T("Od km", "From km"), html.T("Do km", "To km"), .. FigureHeadings, html.T("Stan", "State")]);
        foreach (var stretch in stretches)
        {
            html.Add($"""<tr class="gsmr-{(stretch.State == CoverageState.Failing ? "failed" : "inconclusive")}">""");
            var lane = stretch.Lane is null ? "" : $" ({stretch.Lane})";
            Numbers([html.Number(stretch.FromKm, "0.000"), html.Number(stretch.ToKm, "0.000"), .. Cells(stretch.Worst)]);
            html.Add($"""<td class="gsmr-verdict">{stretch.StateText}{lane}</td></tr>""");
        }

        html.Add($"</tbody></table>");
    }

    private static IEnumerable<string> Cells(Figure? figure) =>
        new[] { figure?.Observed, figure?.Limit, figure?.Samples, figure?.Bound }.Select(each => each?.Text ?? "–");

    private static Bilingual Name(Verdict verdict) =>
        (verdict == Verdict.NotRun ? Standing.Inapplicable : verdict.ToStanding()).Name();

    private void Open(string? caption, string[] headings) =>
        html.Add($"""<table class="gsmr-table">""").Each("caption", caption is null ? [] : [caption])
            .Add($"<thead><tr>").Each("th", headings).Add($"</tr></thead><tbody>");

    private void Numbers(IEnumerable<string> texts)
    {
        foreach (var text in texts)
        {
            html.Add($"""<td class="gsmr-number">{text}</td>""");
        }
    }

    private IEnumerable<string> Remarks(Measurement found)
    {
        var names = found.Files.SelectMany(file => file.UnusedColumns.Concat(file.UnusedSheets)).Distinct().ToList();
        var unused = names.Count > 0
            ? $"{html.T("nieużyte kolumny i arkusze", "columns and sheets not used")}: {Few(names, most: 12)}"
            : null;
        return found.Remarks.Append(found.Percentile?.Text).Append(unused).OfType<string>();
    }

    private string Few(List<string> names, int most) => string.Join(", ", names.Take(most))
        + (names.Count > most ? $" {html.T("i dalsze:", "and more:")} {html.Number(names.Count - most)}" : "");

    private string Source(Measurement found) => (found.Source, Few([.. found.Files.Select(each => each.Name)], most: 3)) switch
    {
        (_, "") => "–",
        (MeasurementSource.Checklist, var file) => html.T($"ocena badającego, {file}", $"tester's verdict, {file}"),
        (MeasurementSource.Programme, var file) =>
            html.T($"zapis prób zewnętrznych, {file}", $"record of external tests, {file}"),
        (_, var file) => html.T($"pomiar, {file}", $"measured, {file}"),
    };
}
