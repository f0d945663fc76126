using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting.Engine;
using Io.Cucumber.Messages.Types;
using Reqnroll.Bindings;

namespace EtcsSpecs.Steps.Hosting.Checks;

/// <summary>Finds what reads as a check and checks nothing.</summary>
internal static class ClaimCheck
{
    public static IEnumerable<Remark> Of(FinishedScenario each)
    {
        // A step that could not be read has made no call and has its own remark; it may well be a check.
        var calls = each.Calls.DistinctBy(call => call.Line).ToDictionary(call => call.Line, call => call.Method);
        bool MayCheck(PlannedStep step) =>
            !step.IsMarker && (!calls.TryGetValue(step.Line, out var method) || method.IsCheck());

        var steps = each.Scenario.Steps.Where(step => !step.IsLeftOut).ToList();
        var isAnyHollow = false;
        foreach (var (i, step) in steps.Index())
        {
            if (calls.GetValueOrDefault(step.Line)?.Name == nameof(Markers.NothingAsked))
            {
                if (step.Section == CardNotation.Preconditions
                    || steps.Any(other => other.Section == step.Section && MayCheck(other)))
                {
                    yield return new(
                        each.File.Path, step.Line, $"\"{step.Filled.Text}\" belongs under a marker that has no check");
                }
            }
            else if (step is { IsMarker: false, Written.KeywordType: StepKeywordType.OUTCOME } && !MayCheck(step)
                && !steps.Skip(i).TakeWhile(next => next is { IsMarker: false, Kind: StepDefinitionType.Then }).Any(MayCheck))
            {
                isAnyHollow = true;
                yield return new(
                    each.File.Path,
                    step.Line,
                    $"\"{step.Written.Keyword}{step.Written.Text}\" is an action, and no check follows it; "
                    + "add the check, or begin it with \"When\"");
            }
        }

        if (!isAnyHollow && !steps.Any(step => step.Kind == StepDefinitionType.Then && MayCheck(step)))
        {
            yield return Remark.At(each, "the scenario checks nothing: it has no \"Then\" step");
        }
    }
}
