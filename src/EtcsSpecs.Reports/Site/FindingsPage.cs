using EtcsSpecs.Files;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;

namespace EtcsSpecs.Reports.Site;

/// <summary>Each place where a card cannot be run as printed.</summary>
internal sealed class FindingsPage(Page page, RunReview review)
{
    private static readonly Bilingual Title = new(
        "Rozbieżności między kartami a SRS", "Findings: where the cards and the SRS differ");

    private readonly Html html = page.Html;

    public static void Write(SiteFolder site, RunReview review)
    {
        var cited = review.Cards.SelectMany(card => card.Runs).SelectMany(run => run.Clauses).ToHashSet();
        site.Write(SitePaths.Findings, Title, page => new FindingsPage(page, review).Write(cited));
    }

    public static Html LinkTo(Page page, Finding finding) =>
        page.Link($"{SitePaths.Findings}#{SitePaths.FindingAnchor(finding.Id)}", finding.Id);

    private static Bilingual Name(FindingKind kind) => kind switch
    {
        FindingKind.Srs => new("karta sprzeczna z SRS", "the card contradicts the SRS"),
        FindingKind.Inconsistent => new("karta sprzeczna ze sobą lub z inną", "the card contradicts itself or another"),
        FindingKind.Open => new("karta nie rozstrzyga", "the card leaves it open"),
        FindingKind.Typo => new("omyłka pisarska", "a slip of the pen"),
        _ => new("inna wersja bazowa ETCS", "another ETCS baseline"),
    };

    private void Write(HashSet<string> cited)
    {
        html.Add($"<h1>{Title}</h1>\n");
        page.Note(
            "Te interpretacje opracował model językowy (model-labelled). Nie są rozstrzygnięciem UTK, PKP PLK ani ERA.",
            "These readings are model-labelled. They are no ruling of UTK, PKP PLK or ERA.",
            warning: true);
        page.Facts(
            review
                .Findings.GroupBy(finding => finding.Kind)
                .OrderBy(kind => kind.Key)
                .Select(kind =>
                    (
                        Wording.Figures.Sentence(Name(kind.Key).In(page.Language)),
                        page.Joined(kind.Select(each => LinkTo(page, each)), " "))));
        if (review.Findings.Count == 0)
        {
            html.Add($"<p>{html.T("Nie zapisano żadnych rozbieżności.", "No findings are recorded.")}</p>");
        }

        foreach (var finding in review.Findings)
        {
            html.Add($"""<section class="finding" id="{SitePaths.FindingAnchor(finding.Id)}">""");
            html.Add($"<h2>{finding.Id} <small>{Name(finding.Kind)}</small></h2>");
            page.Facts(
                (html.T("Dotyczy", "Concerns"), page.Joined(finding.Places.Select(Place), "; ")),
                (html.T("Co mówi karta", "What the card says"), page.Text(finding.CardSays.In(page.Language))),
                (html.T("Co przemawia przeciw", "What stands against it"), page.Text(finding.Against.In(page.Language))),
                (html.T("Punkty SRS", "SRS clauses"), page.Joined(finding.Clauses.Select(clause =>
                    cited.Contains(clause) ? CoveragePage.LinkTo(page, clause) : page.Text(clause)))),
                (html.T("Co wykonujemy", "What we run"), page.Text(finding.WeRun.In(page.Language))),
                (html.T("Wcześniejsza interpretacja", "Earlier reading"), page.Text(finding.Overturns?.In(page.Language))));
            html.Add($"</section>\n");
        }
    }

    private Html Place(FindingPlace place)
    {
        if (review.Card(place.Card) is not { } card)
        {
            return review.Documents.Any(document => document.Source.Id == place.Card)
                ? page.Link(
                    $"{SitePaths.Front}#{SitePaths.DocumentAnchor(place.Card)}",
                    place.Card + html.T(" (cały dokument)", " (whole document)"))
                : page.Text(place.Card);
        }

        var steps = place
            .Steps.Select(label => (Label: label, Name: CardNotation.SectionName(label).In(page.Language)))
            .Select(step =>
                card.FirstShown is { } run
                    ? page.Link($"{SitePaths.Card(card.Id)}#{SitePaths.StepAnchor(run, step.Label)}", step.Name)
                    : page.Text(step.Name));
        var link = page.Link(SitePaths.Card(card.Id), card.Id);
        return place.Steps.Count == 0 ? link : link.Add($" ({page.Joined(steps)})");
    }
}
