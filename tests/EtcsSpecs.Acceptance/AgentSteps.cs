using System.Collections.Concurrent;
using System.Text;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Reports;
using EtcsSpecs.Steps.Cards;
using ReportPortal.Client.Abstractions.Models;
using ReportPortal.Client.Abstractions.Requests;
using ReportPortal.ReqnrollPlugin;
using ReportPortal.ReqnrollPlugin.EventArguments;
using ReportPortal.Shared.Reporter;
using Reqnroll;

namespace EtcsSpecs.Acceptance;

/// <summary>
/// ReportPortal's agent passes every step that does not throw, but a missed limit or a broken standing rule throws nothing. This
/// holds its steps open until the verdict is known, then gives each its true status and adds the DMI.
/// </summary>
[Binding]
internal sealed class AgentSteps(PlannedScenario scenario, ScenarioLog log)
{
    private readonly List<(PlannedStep Step, StepFinishedEventArgs Open)> held = [];

    [BeforeTestRun]
    public static void HoldSteps() => ReportPortalAddin.BeforeStepFinished += (_, step) =>
        ((AgentSteps)step.ScenarioContext.GetBindingInstance(typeof(AgentSteps))).Hold(step);

    /// <summary>The agent finishes every feature as skipped, which the server keeps.</summary>
    [BeforeTestRun]
    public static void JudgeFeatures()
    {
        var failed = new ConcurrentDictionary<ITestReporter, bool>();
        ReportPortalAddin.BeforeScenarioFinished += (_, test) =>
        {
            if (test.FinishTestItemRequest.Status != Status.Passed)
            {
                failed[test.TestReporter.ParentTestReporter] = true;
            }
        };
        ReportPortalAddin.BeforeFeatureFinished += (_, feature) =>
            feature.FinishTestItemRequest.Status = failed.ContainsKey(feature.TestReporter) ? Status.Failed : Status.Passed;
    }

    /// <summary>Runs after the verdict, and before the agent finishes the scenario.</summary>
    [AfterScenario]
    public void FinishSteps(ScenarioContext context)
    {
        if (ReportPortalAddin.GetScenarioTestReporter(context) is not { } test)
        {
            return;
        }

        foreach (var section in log.Problems.GroupBy(problem => problem.Section))
        {
            // The preconditions have no marker, and neither has a step that the feature leaves out.
            var marker = held.Find(each => each.Step.IsMarker && each.Step.Section == section.Key).Open?.TestReporter;
            var item = marker ?? test.StartChildTestReporter(
                new() { Name = CardNotation.SectionName(section.Key).In(scenario.Language), HasStats = false });
            foreach (var entry in EntriesOf(section))
            {
                item.Log(entry);
            }

            if (marker is null)
            {
                item.Finish(new() { Status = Status.Failed });
            }
        }

        foreach (var (step, open) in held)
        {
            var failed = log.Problems.Exists(each => step.IsMarker ? each.Section == step.Section : each.Line == step.Line);
            open.FinishTestItemRequest.Status = failed ? Status.Failed : open.FinishTestItemRequest.Status;
            open.TestReporter.Finish(open.FinishTestItemRequest);
        }
    }

    private void Hold(StepFinishedEventArgs step)
    {
        step.Canceled = true;
        held.Add((scenario.Steps[log.StepsDone - 1], step));
    }

    private IEnumerable<CreateLogItemRequest> EntriesOf(IGrouping<string, Problem> section)
    {
        foreach (var problem in section)
        {
            yield return new() { Level = LogLevel.Error, Text = problem.Message };
        }

        // The end conditions and the snapshot are judged on the last picture.
        var pictures = log.Observations.Where(each => each.Section == section.Key || section.Key == CardNotation.EndConditions);
        if (pictures.LastOrDefault().Seen is { } seen)
        {
            var svg = Encoding.UTF8.GetBytes(DmiPicture.Svg(seen.Dmi, seen.Time, scenario.Language));
            yield return new() { Level = LogLevel.Error, Text = $"DMI, {seen.State}", Attach = new("image/svg+xml", svg) };
        }
    }
}
