using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Gsmr;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site.Cards;

/// <summary>The steps of one run as the card prints them: action, interface and expected result, then what was seen.</summary>
internal sealed class StepsTable(
    Page page, ReviewedRun run, Timeline timeline, IReadOnlyList<Finding> findings, Definitions drawings)
{
    private readonly Html html = page.Html;
    private readonly ScenarioResult scenario = timeline.Scenario;
    private readonly Observed observed = new(page.Html, timeline, drawings);
    private readonly CardForm form = new(page, run.Card, findings);

    public void Write()
    {
        // A GSM-R card has no DMI, and its figures need the width of the page.
        var measured = GsmrEvidence.Campaign(scenario.Sections[0].Evidence) is not null;
        string[] results = measured
            ? [html.T("Oczekiwany wynik i pomiar", "Expected result and measurement")]
            : [
                html.T("Interfejs", "Interface"),
                html.T("Oczekiwany wynik", "Expected result"),
                html.T("Zaobserwowano", "Observed"),
            ];
        page.Table(
            measured ? "steps measured" : "steps",
            [html.T("Krok", "Step"), html.T("Czynność", "Action"), .. results, html.T("Ocena", "Verdict")]);

        // A step that the scenario leaves out has its row too, and so has anything else that a problem or a finding names.
        string[] end = [CardNotation.EndConditions];
        var labels = scenario.Sections.Select(section => section.Label)
            .Union(run.Card.Result.Definition?.Steps ?? [])
            .Union(scenario.Outcome.Problems.Select(problem => problem.Section))
            .Union(findings.SelectMany(form.StepsOf))
            .Union(run.Card.Result.Definition is { End: [_, ..] } ? end : [])
            .OrderBy(end.Contains);
        foreach (var label in labels)
        {
            Step(label, scenario.Sections.FirstOrDefault(section => section.Label == label), measured);
        }

        page.EndTable();
    }

    private void Step(string label, SectionResult? section, bool measured)
    {
        var standing = run.StandingOf(label);
        var number = label is CardNotation.Preconditions or CardNotation.EndConditions ? "" : label;
        var lines = (section?.Steps ?? []).Select(CardLine.Of).ToList();
        var width = measured ? 2 : 3;

        // Preconditions are one list across the columns; so is what an unnumbered scenario sets up before it acts.
        var conditions = lines
            .TakeWhile(line =>
                timeline.IsUnnumbered ? line.Step.Kind == StepKind.Precondition : label == CardNotation.Preconditions)
            .ToList();
        var state = number.Length > 0 ? page.Text(null) : form.State(label);
        var hasConditions = conditions.Count > 0 || !state.IsEmpty;
        var pairs = CardForm.Rows(lines.Skip(conditions.Count));
        var rows = pairs.Count + (hasConditions ? 3 : 2);
        var title =
            number.Length > 0 && section is { Title.Length: > 0 }
                ? section.Title
                : timeline.NameOf(label).In(page.Language);
        html.Add(
            $"""<tbody id="{SitePaths.StepAnchor(run, label)}" class="{standing.Code()}">""" +
            $"""<tr><th rowspan="{rows}">{number}</th>""");
        html.Add($"""<th colspan="{width}" class="name">{Figures.Sentence(title)}</th>""");
        if (!measured)
        {
            html.Add($"""<td rowspan="{rows}" class="observed">""");
            observed.Write(label, section);
            html.Add($"</td>");
        }

        html.Add($"""<td rowspan="{rows}">{page.Badge(standing)}""");
        html.Each("small", form.FailedOn([run], label) is { } grounds ? [grounds] : []).Add($"</td></tr>");
        if (hasConditions)
        {
            html.Add($"\n<tr class=\"pair\"><td colspan=\"{width}\">{state}");
            form.Lines(conditions);
            html.Add($"</td></tr>");
        }

        foreach (var row in pairs)
        {
            html.Add($"\n<tr class=\"pair\">");

            // A browser would give a cell that spans rows the spare height beside the DMI.
            form.Cells(row with { Actions = row.Span > 0 ? row.Actions : [], Span = 1 }, hasInterface: !measured);
            html.Add($"</tr>");
        }

        html.Add($"\n<tr class=\"rest\"><td colspan=\"{width}\">");
        Remarks(label);
        if (measured && section is not null)
        {
            html.Add($"{GsmrSection.Of(section.Evidence, page.Language)}");
        }

        html.Add($"</td></tr></tbody>\n");
    }

    private void Remarks(string label)
    {
        foreach (var problem in scenario.Outcome.Problems.Where(problem => problem.Section == label))
        {
            var heading = $"{run.Card.Id}, {CardNotation.SectionName(label).In(scenario.Key.Language)}: ";
            var message = problem.Message.StartsWith(heading, StringComparison.Ordinal)
                ? problem.Message[heading.Length..]
                : problem.Message;
            html.Add($"""<p class="problem {problem.Verdict.ToStanding().Code()}">{message.ReplaceLineEndings("\n")}</p>""");
        }

        foreach (var note in scenario.Outcome.Trial?.Steps.Where(each => each.Section == label) ?? [])
        {
            html.Add($"<p><small>{TrialProtocol.InWords(page, note)}</small></p>");
        }

        var (required, reported) = label switch
        {
            CardNotation.Preconditions => (run.Card.Result.Definition?.Start, scenario.Outcome.Start),
            CardNotation.EndConditions when run.StandingOf(label).Ran() => (
                run.Card.Result.Definition?.End, scenario.Outcome.End),
            _ => (null, null),
        };
        if (required is [_, ..] && reported is not null)
        {
            html.Add($"<small>{html.T("Karta wymaga", "The card requires")} {string.Join(html.T(" lub ", " or "), required)}; ");
            html.Add($"{html.T("urządzenia zgłosiły", "the on-board reported")} {reported}.</small>");
        }

        html.Add($"{form.FindingsAt(label)}");
    }
}
