using EtcsSpecs.Evidence;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;

namespace EtcsSpecs.Reports.Messages;

/// <summary>Puts one scenario together from its messages, in the form of its card.</summary>
internal static class ScenarioAssembly
{
    public static ScenarioResult Of(
        ScenarioKey key, Pickle pickle, TestCase testCase, Execution run, Dictionary<string, Written> nodes)
    {
        var (scenario, place) = (nodes[pickle.AstNodeIds[0]], nodes[pickle.AstNodeIds[^1]]);
        var line = place.Node.Location?.Line ?? 0;
        var statuses = testCase.TestSteps.Where(step => step.PickleStepId is not null)
            .ToDictionary(step => step.PickleStepId ?? "", step => run.Results.GetValueOrDefault(step.Id)?.Status);
        var outcome = OutcomeOf(
            key, line, run, allPassed: pickle.Steps.All(step => statuses.GetValueOrDefault(step.Id) == "PASSED"));
        List<KeyValuePair<string, string>> example =
        [
            .. (place.Examples?.TableHeader?.Cells ?? []).Zip(
                place.Node.Cells ?? [], (name, cell) => KeyValuePair.Create(name.Value, cell.Value)),
        ];
        return new(
            key,
            new(pickle.Uri, scenario.Feature.Name ?? "", Unindent(scenario.Feature.Description)),
            pickle.Name,
            Unindent(scenario.Node.Description),
            line,
            example,
            [.. pickle.Tags.Select(tag => tag.Name).Distinct()],
            outcome,
            Sections(pickle, example, statuses, nodes, outcome, run.Evidence),
            run.Started,
            run.Finished ?? run.Started);
    }

    // A pass needs both witnesses: the outcome that the scenario attached, and the runner's result for every step and hook.
    private static Outcome OutcomeOf(ScenarioKey key, int line, Execution run, bool allPassed)
    {
        var outcome = run.Evidence.Select(evidence => evidence.AsOutcome()).LastOrDefault(each => each is not null);
        if (outcome?.Format > Outcome.KnownFormat)
        {
            throw new InvalidDataException(Formats.TooNew(outcome.Format, Outcome.KnownFormat).En);
        }

        var broken = run.Results.Values.FirstOrDefault(result => result.Status is not ("PASSED" or "SKIPPED"));
        if (outcome is not null
            && (outcome.Verdict != Verdict.Passed || (allPassed && broken is null && run.Finished is not null)))
        {
            return outcome;
        }

        var skipped = broken is null && run.Results.Values.All(result => result.Status == "SKIPPED");
        var reason = skipped
            ? new Bilingual("scenariusz został pominięty", "the scenario was skipped")
            : new Bilingual("scenariusz zakończył się bez werdyktu", "the scenario ended without a verdict");
        var problem = new Problem(
            skipped ? Verdict.NotRun : Verdict.Error,
            CardNotation.Preconditions,
            line,
            $"{key.Card}: {broken?.Message ?? reason.In(key.Language)}");
        return (outcome ?? new([], [])) with { Problems = [problem] };
    }

    private static List<SectionResult> Sections(
        Pickle pickle,
        List<KeyValuePair<string, string>> example,
        Dictionary<string, string?> statuses,
        Dictionary<string, Written> nodes,
        Outcome outcome,
        List<EvidenceAttachment> evidence)
    {
        List<(string Label, string Title, bool Reached, List<StepResult> Steps)> sections =
        [
            (CardNotation.Preconditions, "", true, []),
        ];
        var kind = StepKind.Precondition;
        foreach (var step in pickle.Steps)
        {
            var written = nodes[step.AstNodeIds[0]].Node;
            var status = statuses.GetValueOrDefault(step.Id);
            if (CardNotation.Marker(step.Text) is var (label, title))
            {
                sections.Add((label, title, status == "PASSED", []));
                continue;
            }

            kind = written.KeywordType switch
            {
                "Context" => StepKind.Precondition,
                "Action" => StepKind.Action,
                "Outcome" => StepKind.Expectation,
                _ => kind,
            };
            if (!StepLine.Of(step.Text).AppliesTo(example))
            {
                continue;
            }

            var line = written.Location?.Line ?? 0;
            var own = outcome.Problems.Where(problem => problem.Line == line).Select(problem => problem.Verdict);
            var reported = status switch { "PASSED" => Verdict.Passed, "SKIPPED" or null => Verdict.NotRun, _ => Verdict.Error };
            var table = (step.Argument?.DataTable?.Rows ?? []).Select(row => row.Cells.Select(cell => cell.Value).ToList());
            sections[^1].Steps.Add(new(
                written.Keyword?.Trim() ?? "",
                step.Text,
                kind,
                line,
                own.DefaultIfEmpty(reported).Max(),
                [.. table],
                step.Argument?.DocString?.Content)
            {
                Written = written.Text ?? step.Text,
                Interface = outcome.Checks?.FirstOrDefault(check => check.Line == line)?.Interface,
            });
        }

        return
        [
            .. sections.Select(section => new SectionResult(
                section.Label,
                section.Title,
                outcome.Problems.Where(problem => problem.Section == section.Label).Select(problem => problem.Verdict)
                    .Concat(section.Steps.Select(step => step.Verdict))
                    .Append(section.Reached ? Verdict.Passed : Verdict.NotRun)
                    .Max(),
                section.Steps,
                [.. evidence.Where(each => each.Section == section.Label)])).Select(UnlessInapplicable),
        ];
    }

    // A row that does not apply to the line or the radio has been reached, but has not passed.
    private static SectionResult UnlessInapplicable(SectionResult section) =>
        section.Verdict == Verdict.Passed && GsmrEvidence.Measurements(section.Evidence) is [.., { Verdict: Verdict.NotRun }]
            ? section with
            {
                Verdict = Verdict.NotRun,
                Steps = [.. section.Steps.Select(step => step with { Verdict = Verdict.NotRun })],
            }
            : section;

    private static string Unindent(string? description) =>
        string.Join('\n', (description ?? "").Split('\n').Select(line => line.Trim())).Trim();
}
