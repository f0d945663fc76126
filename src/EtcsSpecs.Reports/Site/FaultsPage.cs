using EtcsSpecs.Files;

namespace EtcsSpecs.Reports.Site;

/// <summary>The page that each card links to for the faults that it catches.</summary>
internal static class FaultsPage
{
    public static Bilingual Title => new("Macierz usterek", "Fault matrix");

    public static Bilingual Purpose => new(
        "Macierz pokazuje, która karta wykrywa którą celowo wprowadzoną usterkę urządzeń pokładowych, i w którym kroku.",
        "The matrix shows which card catches which deliberate fault of the on-board, and at which step.");

    /// <summary>
    /// Stands in for the matrix, with a place for each card's link, until <c>etcs-specs faults</c> replaces it.
    /// </summary>
    public static void WritePlaceholder(SiteFolder site, IEnumerable<string> cards) => site.Write(SitePaths.Faults, Title, page =>
    {
        var html = page.Html;
        foreach (var card in cards)
        {
            html.Add($"""<span id="{SitePaths.CardAnchor(card)}"></span>""");
        }

        html.Add($"\n<h1>{Title}</h1>\n<p>{Purpose}</p>\n");
        page.Note(
            "Dla tych wyników macierzy jeszcze nie wykonano. Tworzy ją poniższe polecenie, z tym samym folderem raportów.",
            "The matrix has not been run for these results. This command makes it, given the same reports folder.");
        html.Add($"<pre>etcs-specs faults --out reports</pre>\n");
    });
}
