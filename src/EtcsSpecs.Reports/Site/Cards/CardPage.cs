using EtcsSpecs.Files;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site.Cards;

/// <summary>
/// A card in its own form, with each of its runs. The address chooses the run that is shown, so no script is needed.
/// </summary>
internal sealed class CardPage(Page page, RunReview review, ReviewedCard card, CardEvidence evidence)
{
    private readonly Html html = page.Html;
    private readonly Definitions drawings = new("d");
    private readonly Definitions messages = new("m");
    private readonly List<Finding> findings = [.. review.FindingsOf(card)];

    private CardForm Form => field ??= new(page, card, findings);

    public static void Write(SiteFolder site, RunReview review, ReviewedCard card, TelegramCache telegrams)
    {
        var evidence = new CardEvidence(card.Id, telegrams);
        site.Write(
            SitePaths.Card(card.Id),
            new($"{card.Id} {card.TitleIn(Lang.Pl)}", $"{card.Id} {card.TitleIn(Lang.En)}"),
            page => new CardPage(page, review, card, evidence).Write());
        foreach (var run in card.Runs)
        {
            var timeline = evidence.TimelineOf(run.In(Lang.En));
            (run.States, run.TestedStates) = (timeline.Record?.States ?? [], timeline.TestedStates());
        }
    }

    /// <summary>What a reader must know before trusting the verdict of a card that ran, as sentences.</summary>
    public static IEnumerable<string> Reservations(Html html, ReviewedCard card)
    {
        if (card.Synthetic)
        {
            yield return html.T(
                "Oceniono dane syntetyczne, które nie mówią nic o żadnej sieci.",
                "The data judged is synthetic, and says nothing about any network.");
        }

        if (card.HasRunsLeftOut)
        {
            yield return html.T(
                "Nie wybrano do wykonania wszystkich prób tej karty.", "Not every run of this card was selected.");
        }

        if (card.Missing.Count > 0 && card.Result.Verdict <= Evidence.Verdict.NotRun)
        {
            var missing = string.Join(", ", card.Missing.Select(course => card.Describe(course).In(html.Language)));
            yield return $"{html.T("Nie wykonano", "Not run")}: {missing}.";
        }
    }

    private void Write()
    {
        var document = review.Documents.First(each => each.Source == card.Document);
        var name = document.Name + (document.Name.Length > 0 ? ": " : "") + card.Document.Title.In(page.Language);
        html.Add(
            $"""<p class="above">{page.Link($"{SitePaths.Front}#{SitePaths.DocumentAnchor(card.Document.Id)}", name)}</p>""");
        html.Add(
            $"""<div class="title"><h1>{card.Number} {card.TitleIn(page.Language)}</h1><p>{page.Badge(card)}</p></div>""");
        Heading();
        if (string.Join(' ', Reservations(html, card)) is { Length: > 0 } reservations)
        {
            page.Note(reservations, reservations, warning: true);
        }

        if (card.Runs.Count == 0)
        {
            page.Note(
                "Tej karty nie wykonano, więc nie ma wyniku.", "This card was not run, so it has no result.", warning: true);
            return;
        }

        if (card.Runs.Count > 1)
        {
            Chooser();
        }

        foreach (var run in card.Runs)
        {
            Run(run);
        }

        html.Add($"""<svg class="definitions" aria-hidden="true">""");
        drawings.AddDefs(html);
        html.Add($"</svg>\n");
        foreach (var (id, message) in messages.All)
        {
            html.Add($"<div popover id=\"{id}\">{message}</div>\n");
        }
    }

    private void Heading()
    {
        var printed = card.Result.Definition;
        var document = card.Document.Official ? review.Documents.First(each => each.Source == card.Document).Name : null;
        string?[] edition = [card.Document.Publisher, document, .. Form.Edition()];
        var choices = printed?.Alternatives
            .Select(choice => Form.Either(choice.Select(each => each.Title.In(page.Language)))) ?? [];
        var faults = $"{SitePaths.Faults}#{SitePaths.CardAnchor(card.Id)}";
        var protocol = $"{SitePaths.Protocol(card.Document.Id, blank: false)}#{SitePaths.CardAnchor(card.Id)}";
        var links = page.Link(faults, html.T("usterki, które ta karta wykrywa", "the faults that this card catches"));
        page.Facts(
            (html.T("Cel", "Aim"), page.Text(Form.Aim)),
            (html.T("Źródło", "Source"), page.Text(string.Join(", ", edition.OfType<string>()))),
            (html.T("Dokumenty obowiązujące", "Binding documents"), page.Text(printed?.Binding?.In(page.Language))),
            (
                html.T("Poziom i tryb", "Level and mode"),
                page.Text(printed is { Start: [_, ..] } ? $"{Form.Either(printed.Start)} → {Form.Either(printed.End)}" : null)),
            (html.T("Warianty", "Alternatives"), page.Text(string.Join("; ", choices))),
            (html.T("Rozbieżności", "Findings"), page.Joined(findings.Select(finding => FindingsPage.LinkTo(page, finding)))),
            (
                html.T("Zobacz też", "See also"),
                card.Document.Official ? links.Add($" · {page.Link(protocol, html.T("protokół", "the protocol"))}") : links));
    }

    private void Chooser()
    {
        html.Add($"""<h2>{html.T("Wybierz próbę", "Choose a run")}</h2><ol class="runs">""");
        foreach (var run in card.Runs)
        {
            var first = new Raw(run == card.FirstShown ? " class=\"first\"" : "");
            html.Add(
                $"""<li{first}><a href="#{run.Anchor}"><span>{run.Title(page.Language)}</span> """ +
                $"""{page.Badge(run.Standing, card)}</a></li>""");
            page.Style.Add(
                $"main:has(#{run.Anchor}:target,#{run.Anchor} :target) .runs [href=\"#{run.Anchor}\"]{{--chosen:1}}");
        }

        html.Add($"</ol>\n");
    }

    private void Run(ReviewedRun run)
    {
        var scenario = run.In(page.Language);
        var timeline = evidence.TimelineOf(scenario);
        var number = card.Runs.Count > 1 ? $"{html.T("Próba", "Run")} {html.OutOf(run.Number, card.Runs.Count)}: " : "";
        html.Add($"""<section class="{(run == card.FirstShown ? "run first" : "run")}" id="{run.Anchor}">""");
        html.Add($"""<div class="title"><h2>{number}{scenario.Name}</h2><p>{page.Badge(run.Standing, card)}</p></div>""");
        if (scenario.Key.Language != page.Language)
        {
            page.Note(
                "Ta próba jest pokazana po angielsku: po polsku jej nie wykonano albo wypadła lepiej.",
                "This run is shown in Polish: in English it was not run, or it fared better.");
        }

        Problems(run, timeline);
        page.Facts(
            (html.T("Opis", "Description"), page.Text(scenario.Description)),
            (
                html.T("Dane próby", "Values"),
                page.Text(string.Join("; ", scenario.Example.Select(cell => $"{cell.Key}: {cell.Value}")))),
            (html.T("Urządzenia pokładowe", "On-board"), page.Text(scenario.Outcome.Onboard)),
            (RulesPage.Title.In(page.Language), RulesPage.Summary(page, scenario.Outcome)),
            (
                html.T("Sprawdzane punkty SRS", "SRS clauses checked"),
                page.Joined(run.Clauses.Select(clause => CoveragePage.LinkTo(page, clause)))));
        new StepsTable(page, run, timeline, findings, drawings).Write();
        if (card.Document.Official)
        {
            Form.Legend();
            page.Facts(
                (html.T("Komentarz", "Comment"), Form.Comment()),
                (html.T("Wnioski", "Conclusions"), page.Badge(run.Standing, card).Add($"{Form.Decided([run])}")));
        }

        if (timeline.Record is { } record)
        {
            // The lead-in is much the same each time: a printed card shows it once, and any run that did not pass shows its own.
            var withLeadIn = (card.Document.Official && run.Number == 1) || run.Standing != Standing.Passed;
            var log = new MessageLog(page, timeline, record, evidence, messages, withLeadIn);
            if (RunChart.Write(html, timeline, record) is { } chart && evidence.FilmOf(scenario) is { } film)
            {
                TimeSlider.Write(html, timeline, film, chart, drawings);
            }

            log.WriteSequence();
            log.WriteJru();
        }

        html.Add($"</section>\n");
    }

    private void Problems(ReviewedRun run, Timeline timeline)
    {
        var places = timeline.Scenario
            .Outcome.Problems.Select(problem => problem.Section)
            .Distinct()
            .Select(label =>
                new Html(page.Language).Add(
                    $"""<a href="#{SitePaths.StepAnchor(run, label)}">{timeline.NameOf(label)}</a>"""));
        if (page.Joined(places) is { IsEmpty: false } links)
        {
            html.Add(
                $"""<p class="problem {run.Standing.Code()}">""" +
                $"""{html.T("Próby nie zaliczono. Zobacz", "This run did not pass. See")}: {links}.{Form.Decided([run])}</p>""");
        }
    }
}
