using EtcsSpecs.Evidence;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;

namespace EtcsSpecs.Reports.Site;

/// <summary>What a protocol says of the user's site: its name, its files, and which objects played each card's parts.</summary>
internal sealed class TestSiteProtocol(Page page, IReadOnlyList<ReviewedCard> cards)
{
    private readonly Html html = page.Html;

    private readonly List<SiteNote> notes = [.. cards.SelectMany(NotesOf)];

    /// <summary>Null for a run on the cards' own lines.</summary>
    public string? Names => notes is [] ? null : string.Join(", ", notes.Select(note => note.Name).Distinct());

    /// <summary>What makes two protocols with the same verdicts differ.</summary>
    public IEnumerable<string> Identity => Files.Select(file => file.Sha256);

    private IEnumerable<SiteFile> Files =>
        notes.SelectMany(note => note.Files).Distinct().OrderBy(file => file.Path, StringComparer.Ordinal);

    public void Write()
    {
        if (notes is [])
        {
            return;
        }

        html.Add($"<h2>{html.T("Miejsce prób", "Test site")}: {Names}</h2><table><tr>");
        html.Each("th", html.T("Plik", "File"), "SHA-256").Add($"</tr>");
        foreach (var file in Files)
        {
            html.Add($"<tr><td>{file.Path}</td><td><small><code>{file.Sha256}</code></small></td></tr>");
        }

        html.Add($"</table><table><tr>");
        html.Each(
            "th", html.T("Karta", "Card"), html.T("Linia", "Line"),
            html.T("Obiekt z karty → z linii", "Object of the card → of the line"));
        html.Add($"</tr>");
        foreach (var card in cards)
        {
            foreach (var line in NotesOf(card).Where(note => note.Line is not null).GroupBy(note => (note.Line, note.RunsDown)))
            {
                var direction = line.Key.RunsDown ? html.T("kilometraż malejący", "down") : html.T("kilometraż rosnący", "up");
                var parts = line.SelectMany(note => note.Parts).Distinct()
                    .Select(part => $"{html.T(part.Pl, part.En)} → {part.PlayedBy}");
                html.Add($"<tr>")
                    .Each("td", card.Number, $"{line.Key.Line}, {direction}", string.Join("; ", parts))
                    .Add($"</tr>");
            }
        }

        html.Add($"</table>\n");
    }

    private static IEnumerable<SiteNote> NotesOf(ReviewedCard card) =>
        card.Result.Scenarios.Select(scenario => scenario.Outcome.Site).OfType<SiteNote>();
}
