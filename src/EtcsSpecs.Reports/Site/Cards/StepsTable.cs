using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Gsmr;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site.Cards;

/// <summary>The steps of one run as the card prints them: action, expected result, what was observed, and the verdict.</summary>
internal sealed class StepsTable(
    Page page, ReviewedRun run, Timeline timeline, IReadOnlyList<Finding> findings, Definitions drawings)
{
    private readonly Html html = page.Html;
    private readonly ScenarioResult scenario = timeline.Scenario;
    private readonly Observed observed = new(page.Html, timeline, drawings);

    public void Write()
    {
        // A GSM-R card has no DMI, and its figures need the width of the page.
        var measured = GsmrEvidence.Campaign(scenario.Sections[0].Evidence) is not null;
        string[] results = measured
            ? [html.T("Oczekiwany wynik i pomiar", "Expected result and measurement")]
            : [html.T("Oczekiwany wynik", "Expected result"), html.T("Zaobserwowano", "Observed")];
        page.Table("steps", [html.T("Krok", "Step"), html.T("Czynność", "Action"), .. results, html.T("Ocena", "Verdict")]);

        // A step that the scenario leaves out has its row too, and so has anything else that a problem or a finding names.
        string[] end = [CardNotation.EndConditions];
        var labels = scenario.Sections.Select(section => section.Label)
            .Union(run.Card.Result.Definition?.Steps ?? [])
            .Union(scenario.Outcome.Problems.Select(problem => problem.Section))
            .Union(findings.SelectMany(StepsOf))
            .Union(run.Card.Result.Definition is { End: [_, ..] } ? end : [])
            .OrderBy(end.Contains);
        foreach (var label in labels)
        {
            Step(label, scenario.Sections.FirstOrDefault(section => section.Label == label), measured);
        }

        page.EndTable();
    }

    /// <summary>Each run of actions with the expectations that follow it.</summary>
    private static List<(List<StepResult> Actions, List<StepResult> Expected)> Pairs(IEnumerable<StepResult> steps)
    {
        List<(List<StepResult> Actions, List<StepResult> Expected)> pairs = [];
        foreach (var step in steps)
        {
            if (pairs.Count == 0 || (step.Kind != StepKind.Expectation && pairs[^1].Expected.Count > 0))
            {
                pairs.Add(([], []));
            }

            (step.Kind == StepKind.Expectation ? pairs[^1].Expected : pairs[^1].Actions).Add(step);
        }

        return pairs;
    }

    private IEnumerable<string> StepsOf(Finding finding) =>
        finding.Places.Where(place => place.Card == run.Card.Id).SelectMany(place => place.Steps);

    private void Step(string label, SectionResult? section, bool measured)
    {
        var standing = run.StandingOf(label);
        var number = label is CardNotation.Preconditions or CardNotation.EndConditions ? "" : label;
        var steps = section?.Steps ?? [];

        // Conditions are one list across both columns; so is what an unnumbered scenario sets up before it acts.
        var conditions = steps
            .TakeWhile(step => timeline.IsUnnumbered ? step.Kind == StepKind.Precondition : number.Length == 0)
            .ToList();
        var pairs = Pairs(steps.Skip(conditions.Count));
        var rows = pairs.Count + (conditions.Count > 0 ? 3 : 2);
        var title =
            number.Length > 0 && section is { Title.Length: > 0 }
                ? section.Title
                : timeline.NameOf(label).In(page.Language);
        html.Add(
            $"""<tbody id="{SitePaths.StepAnchor(run, label)}" class="{standing.Code()}">""" +
            $"""<tr><th rowspan="{rows}">{number}</th>""");
        html.Add($"""<th colspan="2" class="name">{Figures.Sentence(title)}</th>""");
        if (!measured)
        {
            html.Add($"""<td rowspan="{rows}" class="observed">""");
            observed.Write(label, section);
            html.Add($"</td>");
        }

        html.Add($"""<td rowspan="{rows}">{page.Badge(standing)}</td></tr>""");
        if (conditions.Count > 0)
        {
            html.Add($"\n<tr class=\"pair\"><td colspan=\"2\">");
            Lines(conditions);
            html.Add($"</td></tr>");
        }

        foreach (var (actions, expected) in pairs)
        {
            html.Add($"\n<tr class=\"pair\"><td>");
            Lines(actions);
            html.Add($"</td><td>");
            Lines(expected);
            html.Add($"</td></tr>");
        }

        html.Add($"\n<tr class=\"rest\"><td colspan=\"2\">");
        Remarks(label);
        if (measured && section is not null)
        {
            html.Add($"{GsmrSection.Of(section.Evidence, page.Language)}");
        }

        html.Add($"</td></tr></tbody>\n");
    }

    private void Lines(List<StepResult> steps)
    {
        foreach (var step in steps)
        {
            var standing = step.Verdict.ToStanding();
            var kind = step.Kind == StepKind.Expectation || standing != Standing.Passed ? standing.Code() : "done";
            html.Add($"""<p class="line {kind}">{step.Text}</p>""");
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

        var here = findings
            .Where(finding => StepsOf(finding).Contains(label))
            .Select(finding => FindingsPage.LinkTo(page, finding));
        if (page.Joined(here) is { IsEmpty: false } links)
        {
            html.Add($"<small>{html.T("Rozbieżności w tym kroku", "Findings at this step")}: {links}</small>");
        }
    }
}
