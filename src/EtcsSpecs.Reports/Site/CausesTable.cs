using EtcsSpecs.Reports.Review;

namespace EtcsSpecs.Reports.Site;

/// <summary>The part of the front page that says why runs did not pass, each cause once.</summary>
internal static class CausesTable
{
    public static void Write(Page page, RunReview review)
    {
        var runs = review.Cards.SelectMany(card => card.Runs).ToDictionary(run => run.In(page.Language).Key);
        var (html, causes) = (page.Html, Causes.Of(runs.Values.Select(run => run.In(page.Language))));
        if (causes.Count == 0)
        {
            return;
        }

        html.Add($"""<h2 id="causes">{html.T("Dlaczego prób nie zaliczono", "Why runs did not pass")}</h2>""");
        page.Table("causes", html.T("Ocena", "Verdict"), html.T("Próby", "Runs"), html.T("Przyczyna i karty", "Cause and cards"));
        foreach (var cause in causes)
        {
            var links = cause.Scenarios.Select(each => runs[each.Key]).DistinctBy(run => run.Card)
                .Select(run => page.Link($"{SitePaths.Card(run.Card.Id)}#{run.Anchor}", run.Card.Id));
            html.Add($"<tr><td>{page.Badge(cause.Verdict.ToStanding())}</td><td>{cause.Scenarios.Count}</td>");
            html.Add($"<td>{cause.Text}<small>{page.Joined(links)}</small></td></tr>\n");
        }

        page.EndTable();
    }
}
