using System.Globalization;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Reports.Coverage;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site;

/// <summary>What was tested, and the verdict of each document and card.</summary>
internal sealed class FrontPage(Page page, RunReview review)
{
    private static readonly Bilingual Title = new("Wyniki prób ETCS i GSM-R", "Results of the ETCS and GSM-R tests");

    private readonly Html html = page.Html;

    /// <summary>The copy at the top of the folder is in Polish, unless only English features ran.</summary>
    public static void Write(SiteFolder site, RunReview review)
    {
        var first = review.Results.Scenarios.Select(scenario => scenario.Key.Language).DefaultIfEmpty(Lang.Pl).Min();
        site.Write(SitePaths.Front, Title, Fill);
        site.Write(SitePaths.Front, SitePaths.Front, first, Title, Fill);

        void Fill(Page page) => new FrontPage(page, review).Write();
    }

    private static IEnumerable<string> StatesOf(ReviewedCard card) => card.Runs.SelectMany(run => run.TestedStates)
        .Concat(card.Result.Definition?.Start ?? []).Concat(card.Result.Definition?.End ?? []);

    private void Write()
    {
        html.Add($"<h1>{Title}</h1>\n");
        Run();
        Documents();
        CausesTable.Write(page, review);
        Filters();
        foreach (var document in review.Documents)
        {
            Cards(document);
        }

        html.Add(
            $"""<p id="nothing" hidden>""" +
            $"""{html.T("Żadna karta nie pasuje do tych warunków.", "No card fits these conditions.")}</p>""");
        Legend();
    }

    private void Run()
    {
        var results = review.Results;
        var last = Figures.Date(results.Scenarios.Select(scenario => scenario.Started).DefaultIfEmpty(results.Started).Max());
        var date = results.Started.UtcDateTime.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture) + " UTC";
        var printed = review.Official.SelectMany(document => document.Cards).ToList();
        var own = review.Cards.Except(printed).ToList();
        var isReal = TrialProtocol.AreReal(results.Scenarios);
        page.Facts(
            (html.T("Urządzenia pokładowe", "On-board tested"), page.Text(Onboards(html, review.Onboards))),
            (
                isReal ? html.T("Data oceny", "Date of judging") : html.T("Data prób", "Date of the run"),
                page.Text(last == Figures.Date(results.Started) ? date : $"{date} – {last}")),
            (html.T("Karty z dokumentów", "Printed cards"), Counts(printed)),
            (html.T("Scenariusze własne", "Our own scenarios"), Counts(own)),
            (
                isReal ? html.T("Czas zapisów", "Recorded time") : html.T("Czas symulowany", "Simulated time"),
                page.Text(html.Number(results.SimulatedTime.Seconds / 3600, "0.0#") + " h")));
        if (results.OtherRelease is { } release)
        {
            page.Note(release.Pl, release.En, warning: true);
        }

        if (review.Onboards.Count > 1)
        {
            page.Note(
                "Ten raport łączy wyniki różnych urządzeń pokładowych. Przy każdej próbie podano, których dotyczy.",
                "This report merges the results of different on-boards. Each run says which one it tested.",
                warning: true);
        }

        if (isReal)
        {
            page.Note(TrialProtocol.Notice.Pl, TrialProtocol.Notice.En);
            return;
        }

        page.Note(
            "Karty ETCS wykonano w symulacji, na wymyślonych liniach. Raport nie jest deklaracją ESC ani certyfikatem.",
            "The ETCS cards were run in simulation, on invented lines. This report is no ESC statement and no certificate.");
    }

    /// <summary>The names of the on-boards, or the word that none took part.</summary>
    public static string Onboards(Html html, IEnumerable<string> names) =>
        string.Join("; ", names.DefaultIfEmpty(html.T("nie brały udziału", "none took part")));

    private Html Counts(IEnumerable<ReviewedCard> cards) => page.Joined(
        cards.GroupBy(card => card.Standing).OrderBy(each => each.Key).Select(each =>
        {
            var count = page.Badge(each.Key).Add($"\u00a0{each.Count()}");
            return each.Count(card => card.Synthetic) is > 0 and var synthetic
                ? count.Add($" ({html.T("w tym", "of which")} {synthetic}: {page.SyntheticMark()})")
                : count;
        }),
        "\u2003");

    private void Documents()
    {
        if (!review.Official.Any())
        {
            return;
        }

        html.Add($"<h2>{html.T("Dokumenty", "Documents")}</h2>");
        page.Table(
            "documents",
            html.T("Dokument", "Document"),
            html.T("Karty zaliczone", "Cards passed"),
            html.T("Ocena", "Verdict"),
            html.T("Protokół", "Protocol"));
        foreach (var (document, source) in review.Official.Select(document => (document, document.Source)))
        {
            var passed = Tally.Of(document.Cards);
            html.Add($"""<tr><td><a href="#{SitePaths.DocumentAnchor(source.Id)}"><b>{document.Name}</b></a> {source.Title}""");
            html.Add($"<small>{source.Publisher}</small></td><td>{html.OutOf(passed.Passed, passed.All)}</td>");
            html.Add($"<td>{page.Badge(document.Standing)}");
            if (document.Cards.Any(card => card.Synthetic))
            {
                html.Add($"<small>{html.T("w części", "in part")} {page.SyntheticMark()}</small>");
            }

            html.Add($"</td><td>{page.Link(SitePaths.Protocol(source.Id, blank: false), html.T("wypełniony", "filled in"))} · ");
            html.Add($"{page.Link(SitePaths.Protocol(source.Id, blank: true), html.T("czysty", "blank"))}</td></tr>\n");
        }

        page.EndTable();
    }

    // The script shows the form, which is of no use without it.
    private void Filters()
    {
        var states = review.Cards.SelectMany(StatesOf).SelectMany(state => state.Split('/')).ToHashSet();
        html.Add($"""<h2>{html.T("Karty", "Cards")}</h2><form id="filters" role="search" hidden>""");
        html.Add($"""<label>{html.T("Szukaj", "Search")}<input type="search" name="text" placeholder=""");
        html.Add($"\"{html.T("numer, tytuł, punkt SRS", "number, title, SRS clause")}\"></label>");
        Choice(
            "document",
            html.T("Dokument", "Document"),
            review.Documents.Select(each =>
                (SitePaths.DocumentAnchor(each.Source.Id), each.Name.Length > 0 ? each.Name : html.T("inne", "other"))));
        Choice(
            "level",
            html.T("Poziom", "Level"),
            CoverageReport
                .Levels.Select(level => new LevelId(level).ToString())
                .Where(states.Contains)
                .Select(level => (level, level.TrimStart('L'))));
        Choice(
            "mode",
            html.T("Tryb", "Mode"),
            ModeTransitions
                .Modes.Where(mode => states.Contains($"{mode}"))
                .Select(mode => ($"{mode}", $"{mode} – {DmiWords.Of(mode).In(page.Language)}")));
        Choice(
            "verdict",
            html.T("Ocena", "Verdict"),
            Enum.GetValues<Standing>().Skip(1).Select(standing => (standing.Code(), standing.Name().In(page.Language))));
        html.Add($"""<p role="status">{html.T("Pokazane karty", "Cards shown")}: <output></output></p></form>""");
    }

    private void Choice(string name, string label, IEnumerable<(string Value, string Text)> options)
    {
        html.Add($"""<label>{label}<select name="{name}">""");
        foreach (var (value, text) in options.Prepend(("", html.T("wszystkie", "all"))))
        {
            html.Add($"""<option value="{value}">{text}</option>""");
        }

        html.Add($"</select></label>");
    }

    private void Cards(ReviewedDocument document)
    {
        html.Add($"""<section class="cards" id="{SitePaths.DocumentAnchor(document.Source.Id)}">""");
        html.Add($"<h3>{document.Name}{(document.Name.Length > 0 ? ": " : "")}{document.Source.Title}</h3>");
        if (!document.Source.Official)
        {
            page.Note(
                "To nie są karty urzędowe i nie wlicza się ich do nich.",
                "These are not printed cards, and are not counted with them.");
        }

        page.Table(
            "list",
            html.T("Nr", "No."),
            html.T("Tytuł", "Title"),
            html.T("Początek → koniec", "Start → end"),
            html.T("Próby zaliczone", "Runs passed"),
            html.T("Ocena", "Verdict"));
        foreach (var card in document.Cards)
        {
            var words = card.Runs.SelectMany(run => run.Clauses.Concat(run.Findings).Append(run.In(page.Language).Name))
                .Concat([card.Id, card.Title.Pl, card.Title.En]);
            var course = card.Result.Definition is { Start: [_, ..] start, End: var end }
                ? $"{string.Join(", ", start)} → {string.Join(", ", end)}"
                : "";
            var passed = card.Runs.Count(run => run.Standing == Standing.Passed);
            html.Add(
                $"""<tr data-verdict="{card.Standing.Code()}" data-states="{string.Join(' ', StatesOf(card).Distinct())}" """);
            html.Add($"""data-text="{string.Join(' ', words.Distinct())}"><td>{card.Number}</td>""");
            html.Add($"<td>{page.Link(SitePaths.Card(card.Id), card.TitleIn(page.Language))}</td><td>{course}</td>");
            html.Add(
                $"<td>{(card.Runs.Count > 0 ? html.OutOf(passed, card.Runs.Count) : "–")}</td>" +
                $"<td>{page.Badge(card)}</td></tr>\n");
        }

        page.EndTable();
        html.Add($"</section>\n");
    }

    private void Legend()
    {
        (Standing Standing, Bilingual Meaning)[] meanings =
        [
            (
                Standing.Passed,
                new(
                    "Wykonano każdy krok i każdy wariant karty, z oczekiwanym wynikiem.",
                    "Every step and alternative of the card ran, with the result expected.")),
            (
                Standing.Incomplete,
                new("To, co wykonano, zaliczono, ale części nie wykonano.", "What ran has passed, but a part did not run.")),
            (
                Standing.NotRun,
                new(
                    "Próbę pominięto albo wymaga czegoś, czego urządzenia nie mają.",
                    "The test was left out, or needs something that the on-board lacks.")),
            (
                Standing.Inconclusive,
                new("Próbę wykonano, ale dane nie wystarczają do oceny.", "The test ran, but the evidence cannot decide.")),
            (
                Standing.Failed,
                new(
                    "Co najmniej jeden wynik różni się od oczekiwanego.", "At least one result differs from what was expected.")),
            (
                Standing.Error,
                new(
                    "Zawiodło stanowisko lub dane wejściowe; o urządzeniach nic to nie mówi.",
                    "The bench or its input broke; this says nothing about the on-board.")),
        ];
        html.Add($"""<h2>{html.T("Znaczenie ocen", "What the verdicts mean")}</h2><dl class="facts">""");
        foreach (var (standing, meaning) in meanings)
        {
            html.Add($"<dt>{page.Badge(standing)}</dt><dd>{meaning}</dd>");
        }

        html.Add($"</dl>\n");
    }
}
