using EtcsSpecs.Files;
using EtcsSpecs.Steps.Hosting.Engine;

namespace EtcsSpecs.Steps.Hosting.Checks;

/// <summary>Finds "also" before what is no check, and findings at a step that its scenario does not follow.</summary>
internal static class NoteCheck
{
    public static IEnumerable<Remark> Of(FinishedScenario each) =>
    [
        .. from step in each.Scenario.Steps
           where step.Notes.IsAdded && each.Calls.Any(call => call.Line == step.Line && !call.Method.IsCheck())
           select new Remark(
               each.File.Path,
               step.Line,
               $"\"{StepLine.Also.In(each.Scenario.Language)}\" marks an added check, and \"{step.Notes.Words}\" is no check"),
        .. from step in each.Scenario.Steps
           where !step.IsMarker && !step.IsLeftOut
           from finding in step.Notes.Findings.Except(each.Scenario.TagValues("finding"))
           select new Remark(each.File.Path, step.Line, $"the step names [{finding}], but there is no tag @finding:{finding}"),
    ];
}
