using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;
using EtcsSpecs.Reports.Site.Cards;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site;

/// <summary>One card in a protocol, in the order of the print and once for all its runs.</summary>
internal sealed class CardRecord(Page page, ReviewedCard card, IReadOnlyList<Finding> findings, bool blank, bool isOfMeasurements)
{
    private static readonly Raw Box = new("""<span class="box"></span>""");

    private readonly Html html = page.Html;
    private readonly CardForm form = new(page, card, findings, blank);
    private readonly CardDefinition? printed = card.Result.Definition;

    /// <summary>Room to write in.</summary>
    public static Raw Gap { get; } = new("""<span class="gap"></span>""");

    // A card of radio measurements has no train, and so no interfaces.
    private bool HasInterface => printed is { Start: [_, ..] }
        || card.Result.Scenarios.Any(scenario => scenario.Outcome.Checks?.Any(check => check.Interface is not null) == true);

    /// <summary>The columns between the number and the mark.</summary>
    private int Width => HasInterface ? 3 : 2;

    public Html Mark(Standing standing, string? label = null)
    {
        var mark = new Html(page.Language);
        if (blank)
        {
            return mark.Add($"""{Box}{html.T("tak", "yes")} {Box}{html.T("nie", "no")}""");
        }

        mark.Add(
            $"""<b class="mark {standing.Code()}">""" +
            $"""{(standing == Standing.Passed ? "OK" : standing.Name().In(page.Language))}</b>""");
        mark.Each("small", form.FailedOn(card.Runs, label) is { } grounds ? [grounds] : []);
        return card.Synthetic && standing.Ran() ? mark.Add($" {page.SyntheticMark()}") : mark;
    }

    public void Write()
    {
        html.Add($"""<table class="record" id="{SitePaths.CardAnchor(card.Id)}"><col class="number"><col class="action">""");
        html.Add($"""{new Raw(HasInterface ? "<col class=\"where\">" : "")}<col><col class="ok">""");
        html.Add($"""<thead><tr><th colspan="{Width + 2}">{card.Number} """);
        html.Add($"{page.Link(SitePaths.Card(card.Id), card.TitleIn(page.Language))} ");
        html.Add($"<small>{string.Join(", ", form.Edition())}</small></th></tr></thead>\n");

        // A protocol of measurements is about one line and its radios, whatever others the card provides for.
        Fact(html.T("Cel", "Aim"), page.Text(isOfMeasurements ? null : form.Aim));
        Fact(html.T("Dokumenty obowiązujące", "Binding documents"), page.Text(printed?.Binding?.In(page.Language)));
        Fact(html.T("Warianty", "Alternatives"), isOfMeasurements ? page.Text(null) : Alternatives());
        Preconditions();
        html.Add($"""<tbody class="headings"><tr>""").Each("th", html.T("Nr", "No."), html.T("Czynność", "Action"));
        html.Each("th", HasInterface ? [html.T("Interfejs", "Interface")] : []);
        html.Each("th", html.T("Oczekiwany wynik", "Expected result"), "OK?").Add($"</tr></tbody>\n");
        foreach (var label in card.Steps.Where(label => blank || StandingOf(label) != Standing.Inapplicable))
        {
            Step(label);
        }

        if (printed is { End: [_, ..] } || Lines(CardNotation.EndConditions).Count > 0)
        {
            Step(CardNotation.EndConditions);
        }

        Fact(html.T("Komentarz", "Comment"), blank ? form.Comment().Add($"{Gap}") : form.Comment());
        Fact(html.T("Wnioski", "Conclusions"), blank ? page.Text(null).Add($"{Gap}{Gap}") : Conclusions(), "conclusions");
        html.Add($"</table>\n");
    }

    private IReadOnlyList<CardLine> Lines(string label) =>
        CardLine.Of([.. card.Runs.Where(run => blank || run.StandingOf(label) != Standing.Inapplicable)], label, page.Language);

    private string NameOf(string label) => Figures.Sentence(CardNotation.SectionName(label).In(page.Language));

    // A step is not OK while some of the card's runs are missing.
    private Standing StandingOf(string label) => card.Runs.Select(run => run.StandingOf(label))
        .Concat(card.Standing == Standing.Incomplete ? [Standing.Incomplete] : [])
        .Together();

    private void Fact(string name, Html value, string kind = "fact")
    {
        if (!value.IsEmpty)
        {
            html.Add($"""<tbody class="{kind}"><tr><td colspan="{Width + 2}"><b>{name}:</b> {value}</td></tr></tbody>""");
        }
    }

    // On the line a tester ticks the alternative that was run.
    private Html Alternatives() => page.Joined(
        (printed?.Alternatives ?? []).Select(choice => blank
            ? page.Joined(choice.Select(each => page.Text(null).Add($"""<span class="choice">{Box}{each.Title}</span>""")), " ")
            : page.Text(form.Either(choice.Select(each => each.Title.In(page.Language))))),
        "; ");

    private void Preconditions()
    {
        const string Label = CardNotation.Preconditions;
        if (!HasInterface)
        {
            return;
        }

        html.Add($"""<tbody><tr><td colspan="{Width + 1}"><b>{NameOf(Label)}:</b> {form.State(Label)}""");
        form.Lines(Lines(Label));
        html.Add($"{form.FindingsAt(Label)}</td><td>{Mark(StandingOf(Label), Label)}</td></tr></tbody>\n");
    }

    private void Step(string label)
    {
        var isEnd = label == CardNotation.EndConditions;
        var title = card.Runs.SelectMany(run => run.WordedIn(page.Language).Sections)
            .FirstOrDefault(section => section.Label == label && section.Title.Length > 0)?.Title;
        var (rows, notes) = (CardForm.Rows(Lines(label)), isOfMeasurements ? page.Text(null) : form.FindingsAt(label));
        rows = rows.Count > 0 || isEnd ? rows : [new([], 1, [])];
        var span = rows.Count + (isEnd ? 1 : 0) + (notes.IsEmpty ? 0 : 1);
        var mark = new Html(page.Language).Add($"""<td rowspan="{span}">{Mark(StandingOf(label), label)}</td>""");
        html.Add($"""<tbody><tr><td rowspan="{span}">{(isEnd ? "" : label)}</td>""");
        if (isEnd)
        {
            html.Add($"""<td colspan="{Width}"><b>{NameOf(label)}:</b> {form.State(label)}</td>{mark}</tr>""");
        }

        foreach (var (index, row) in rows.Index())
        {
            var isFirst = index == 0 && !isEnd;
            html.Add($"{new Raw(isFirst ? "" : "<tr>")}");
            form.Cells(row, HasInterface, !isFirst ? null : title is null ? NameOf(label) : Figures.Sentence(title));
            html.Add($"{(isFirst ? mark : page.Text(null))}</tr>");
        }

        if (!notes.IsEmpty)
        {
            html.Add($"""<tr><td colspan="{Width}">{notes}</td></tr>""");
        }

        html.Add($"</tbody>\n");
    }

    private Html Conclusions()
    {
        var text = page.Text(Figures.Sentence(card.Standing.Name().In(page.Language)) + "." + form.Decided(card.Runs));
        if (card.Runs.Count > 0)
        {
            var passed = html.OutOf(card.Runs.Count(run => run.Standing == Standing.Passed), card.Runs.Count);
            text.Add($" {html.T("Próby zaliczone", "Runs passed")}: {passed}.");
            text.Add($"{string.Concat(CardPage.Reservations(html, card).Select(sentence => " " + sentence))}");
            if (page.Joined(findings.Select(finding => FindingsPage.LinkTo(page, finding))) is { IsEmpty: false } links)
            {
                text.Add($" {html.T("Przyjęte interpretacje rozbieżności", "Readings of the card followed")}: {links}.");
            }
        }

        foreach (var run in card.Runs)
        {
            // The figures below a card of measurements say the rest.
            var problems = run.In(page.Language).Outcome.Problems;
            foreach (var problem in problems.Where(each => !isOfMeasurements || each.Verdict == Verdict.Error))
            {
                var name = card.Runs.Count > 1 ? $" ({run.Title(page.Language)})" : "";
                text.Add($"<br>{html.T("Próba", "Run")} {run.Number}{name}: {problem.Message.Split('\n')[0]}");
            }
        }

        return text;
    }
}
