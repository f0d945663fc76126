using EtcsSpecs.Files;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site.Cards;

/// <summary>The parts of a printed card that its page and its protocols share.</summary>
/// <param name="page">The page that is being written.</param>
/// <param name="card">The card.</param>
/// <param name="findings">Those that concern it.</param>
/// <param name="blank">Whether a tester is to tick the results off, so that nothing of a run may show.</param>
internal sealed class CardForm(Page page, ReviewedCard card, IReadOnlyList<Finding> findings, bool blank = false)
{
    private readonly Html html = page.Html;

    public string? Aim =>
        card.Result.Scenarios.OrderBy(each => each.Key.Language != page.Language).FirstOrDefault()?.Feature.Description;

    /// <summary>Such as "section 3.2.1, card version 1.0".</summary>
    public IEnumerable<string> Edition()
    {
        var printed = card.Result.Definition;
        string?[] parts =
        [
            printed?.Section?.In(page.Language)
                ?? (card.Document.Official ? $"{html.T("punkt", "section")} {card.Number}" : null),
            printed?.Version is { } version ? $"{html.T("wersja karty", "card version")} {version}" : null,
            printed?.Baseline is { } baseline ? $"{html.T("wersja bazowa ETCS", "ETCS baseline")} {baseline}" : null,
        ];
        return parts.OfType<string>();
    }

    public void Legend() => html.Add($"""<p class="legend">""").Add($"{html.T(
        "„Ponadto” poprzedza sprawdzenie, którego w druku nie ma; ono także może przesądzić o niezaliczeniu. Numer taki jak F05 "
        + "wskazuje rozbieżność, z powodu której wiersz odbiega od druku. Wiersz z etykietą dotyczy tylko tego wariantu.",
        "“Also” begins a check that is not in the print; it too can fail the card. A number such as F05 names the finding by "
        + "which a line departs from the print. A line with a label is for that variant alone.")}</p>");

    /// <summary>The level, mode and speed that the card gives for its start or its end; empty where it gives none.</summary>
    public Html State(string label)
    {
        var printed = card.Result.Definition;
        var (states, speed) = label == CardNotation.Preconditions
            ? (printed?.Start, printed?.StartSpeed)
            : (printed?.End, printed?.EndSpeed);
        var parts = (states ?? []).Select(state => state.Split('/')).ToList();
        (string Name, string? Value)[] facts =
        [
            (html.T("Poziom", "Level"), Either(parts.Select(state => state[0].TrimStart('L')))),
            (html.T("Tryb", "Mode"), Either(parts.Select(state => state[1]))),
            (html.T("Prędkość", "Speed"), speed?.In(page.Language) ?? html.T("karta nie podaje", "not given")),
        ];
        return page.Joined(
            facts.Where(_ => parts.Count > 0)
                .Select(fact => new Html(page.Language).Add($"""<span class="state">{fact.Name}: <b>{fact.Value}</b></span>""")),
            " ");
    }

    public string Either(IEnumerable<string> options) => string.Join(html.T(" lub ", " or "), options.Distinct());

    /// <summary>Rows of action, interface and results: one for each interface that is looked at after some actions.</summary>
    public static List<Row> Rows(IEnumerable<CardLine> lines) =>
    [
        .. from pair in CardLine.Pairs(lines)
           let groups = pair.Results.GroupBy(line => line.Step.Interface, (_, same) => same.ToList()).DefaultIfEmpty([]).ToList()
           from each in groups.Index()
           select new Row(pair.Actions, each.Index == 0 ? groups.Count : 0, each.Item),
    ];

    /// <summary>The cells of one row. A heading stands above its actions.</summary>
    public void Cells(Row row, bool hasInterface, string? heading = null)
    {
        if (row.Span > 0)
        {
            html.Add($"""<td rowspan="{row.Span}">""");
            html.Each("b", heading is null ? [] : [heading]);
            Lines(row.Actions);
            html.Add($"</td>");
        }

        if (hasInterface)
        {
            var where = row.Results is [var first, ..] ? first.Step.Interface : null;
            html.Add($"""<td class="interface">{where?.Name().In(page.Language)}</td>""");
        }

        html.Add($"<td>");
        Lines(row.Results);
        html.Add($"</td>");
    }

    public void Lines(IEnumerable<CardLine> lines)
    {
        foreach (var line in lines)
        {
            var (step, isJudged) = (line.Step, !blank && (line.IsResult || line.Standing != Standing.Passed));
            var kind = isJudged ? line.Standing.Code() : line.IsResult ? "open" : "done";
            html.Add($"""<p class="line {kind}{(step.Notes.IsAdded ? " added" : "")}">""");
            if (line.Variant is { } variant)
            {
                html.Add($"""<span class="variant">{variant}</span> """);
            }

            html.Add($"{(step.Notes.IsAdded ? StepLine.Also.In(page.Language) + " " : "")}{line.Words}");
            foreach (var finding in findings.Where(finding => step.Notes.Findings.Contains(finding.Id)))
            {
                html.Add($""" <span class="cited">{FindingsPage.LinkTo(page, finding)}</span>""");
            }

            html.Add($"</p>");
            Arguments(step);
        }
    }

    public IEnumerable<string> StepsOf(Finding finding) =>
        finding.Places.Where(place => place.Card == card.Id).SelectMany(place => place.Steps);

    /// <summary>The findings of a card step: in full at the first step that each concerns, and later by number alone.</summary>
    public Html FindingsAt(string label)
    {
        var notes = new Html(page.Language);
        var here = findings.Where(finding => StepsOf(finding).Contains(label)).ToLookup(each => StepsOf(each).First() == label);
        foreach (var finding in here[true])
        {
            notes.Add($"""<small class="reading">{FindingsPage.LinkTo(page, finding)} <i>{html.T("Karta", "The card")}:</i> """);
            notes.Add($"{finding.CardSays} <i>{html.T("Wykonujemy", "We run")}:</i> {finding.WeRun}</small>");
        }

        return here[false].Any()
            ? notes.Add($"""<small class="reading">{html.T("Zobacz wyżej", "See above")}: {Links(here[false])}</small>""")
            : notes;
    }

    /// <summary>The findings that concern the card as a whole, or its document.</summary>
    public Html Comment() => Links(findings.Where(finding => !StepsOf(finding).Any())) is { IsEmpty: false } links
        ? page.Text(html.T("Rozbieżności całej karty lub dokumentu: ", "Findings on the whole card or document: "))
            .Add($"{links}.")
        : page.Text(null);

    /// <summary>What some runs failed on. Scenarios of our own have no print to tell their checks from.</summary>
    public string? FailedOn(IEnumerable<ReviewedRun> runs, string? label = null) =>
        card.Document.Official && runs.SelectMany(run => run.Grounds(label)).Distinct().Order().ToList() is [_, ..] grounds
            ? string.Join(", ", grounds.Select(ground => ground.Name().In(page.Language)))
            : null;

    /// <summary>The same as a sentence, with a space before it.</summary>
    public string Decided(IReadOnlyList<ReviewedRun> runs) =>
        FailedOn(runs) is { } grounds ? $" {html.T("Powód niezaliczenia", "Failed on")}: {grounds}." : "";

    private Html Links(IEnumerable<Finding> some) => page.Joined(some.Select(finding => FindingsPage.LinkTo(page, finding)));

    private void Arguments(StepResult step)
    {
        if (step.Table.Count > 0)
        {
            html.Add($"""<table class="data">""");
            foreach (var (index, row) in step.Table.Index())
            {
                html.Add($"<tr>").Each(index == 0 ? "th" : "td", row).Add($"</tr>");
            }

            html.Add($"</table>");
        }

        if (step.DocString is { } text)
        {
            html.Add($"<pre>{text}</pre>");
        }
    }

    /// <param name="Actions">What is done before the results.</param>
    /// <param name="Span">How many rows share the actions, in the first of them; 0 in the others.</param>
    /// <param name="Results">Those on one interface.</param>
    internal sealed record Row(IReadOnlyList<CardLine> Actions, int Span, IReadOnlyList<CardLine> Results);
}
