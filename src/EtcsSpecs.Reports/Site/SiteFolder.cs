using EtcsSpecs.Files;
using EtcsSpecs.Reports.Gsmr;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site;

/// <summary>Writes pages in both languages, each in the frame that all pages share.</summary>
/// <param name="folder">The reports folder.</param>
/// <param name="date">When the run that the pages are about began.</param>
internal sealed class SiteFolder(IReportOutput folder, DateTimeOffset date)
{
    // Nothing but the site's own style sheet and script may load.
    private const string Policy =
        "default-src 'none'; style-src 'self' file: 'unsafe-inline'; script-src 'self' file:; img-src data:; form-action 'none'";

    private static readonly (string Path, Bilingual Name)[] Menu =
    [
        (SitePaths.Front, new("Wyniki", "Results")),
        (SitePaths.Findings, new("Rozbieżności", "Findings")),
        (SitePaths.Coverage, new("Pokrycie", "Coverage")),
        (SitePaths.Rules, RulesPage.Title),
        (SitePaths.Faults, new("Macierz usterek", "Fault matrix")),
    ];

    /// <summary>Whether the pages are about runs on a real line, and no simulation.</summary>
    public bool IsOfRealRuns { get; init; }

    /// <summary>Writes pl/PATH and en/PATH. <paramref name="fill"/> adds the content, beginning with the heading.</summary>
    public void Write(string path, Bilingual title, Action<Page> fill)
    {
        foreach (var language in new[] { Lang.Pl, Lang.En })
        {
            Write($"{Spelling.Kebab(language)}/{path}", path, language, title, fill);
        }
    }

    /// <summary>Writes a page of one language to any file.</summary>
    public void Write(string file, string path, Lang language, Bilingual title, Action<Page> fill)
    {
        var page = new Page(language, string.Concat(Enumerable.Repeat("../", file.Count('/'))));
        page.Disclaimer = IsOfRealRuns ? TrialProtocol.Notice : page.Disclaimer;
        fill(page);
        folder.Write(file, stream =>
        {
            Head(page, path, title).WriteTo(stream);
            page.Html.Add($"</main>\n<footer><p>EtcsSpecs · {Figures.Date(date)} · ");
            page.Html.Add($"{page.Disclaimer}");
            page.Html.Add($"</p></footer>\n</body>\n</html>\n").WriteTo(stream);
        });
    }

    public void WriteAssets()
    {
        foreach (var (name, more) in new[] { ("site.css", GsmrSection.Css), ("site.js", "") })
        {
            using var asset = typeof(SiteFolder).Assembly.GetManifestResourceStream(name)
                ?? throw new InvalidOperationException($"{name} is not built in.");
            folder.Write(name, stream =>
            {
                asset.CopyTo(stream);
                new Html(Lang.En).Add($"{new Raw(more)}").WriteTo(stream);
            });
        }
    }

    private static Html Head(Page page, string path, Bilingual title)
    {
        var (own, other, otherName) = page.Language == Lang.Pl ? ("pl", "en", "English") : ("en", "pl", "Polski");
        var html = new Html(page.Language);
        html.Add($"""
            <!DOCTYPE html>
            <html lang="{own}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{new Raw(Policy)}">
            <title>{title} · EtcsSpecs</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="{page.Root}site.css">
            <script defer src="{page.Root}site.js"></script>
            <style>{page.Style}</style>
            </head>
            <body>
            <a class="skip" href="#content">{html.T("Przejdź do treści", "Skip to the content")}</a>
            <header><nav aria-label="{html.T("Części raportu", "Parts of the report")}"><b>EtcsSpecs</b>
            """);
        foreach (var (target, name) in Menu)
        {
            html.Add(
                $"""<a href="{page.Root}{own}/{target}"{new Raw(target == path ? " aria-current=\"page\"" : "")}>{name}</a>""");
        }

        return html
            .Add($"""<a id="language" href="{page.Root}{other}/{path}" lang="{other}" hreflang="{other}">{otherName}</a>""")
            .Add($"</nav></header>\n<main id=\"content\">\n");
    }
}
