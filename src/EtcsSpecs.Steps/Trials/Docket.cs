using EtcsSpecs.Files;
using EtcsSpecs.Recordings.Judging;
using EtcsSpecs.Recordings.Writing;
using EtcsSpecs.Steps.Etcs.Bindings;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Steps.Sites;
using static System.FormattableString;

namespace EtcsSpecs.Steps.Trials;

/// <summary>Matches trials to their scenarios and their witnesses' entries to the steps. No on-board is run for it.</summary>
internal static class Docket
{
    public static SelectedScenario Prepare(Trial trial, IReadOnlyList<FinishedScenario> rehearsed, Site? site)
    {
        var found = rehearsed.FirstOrDefault(each =>
            each.Scenario.Key == (trial.Card, trial.Scenario, trial.Row) && each.Scenario.Language == trial.Language)
            ?? throw Wrong(trial, Invariant($"card {trial.Card} has no scenario {trial.Scenario} with a row {trial.Row}"));
        var (placement, variants) = (site is null ? null : Placement.Of(found, site), found.Scenario.TagValues("variant"));
        if (trial.Variants is { } given && !given.Order().SequenceEqual(variants.Order()))
        {
            throw Wrong(trial, $"this scenario and row have the variants [{string.Join(", ", variants)}]");
        }

        if (trial.Line is { } line && LineOf(found, placement) is { } own && line != own)
        {
            throw Wrong(trial, $"the card runs on line \"{own}\", not \"{line}\"; check \"site\"");
        }

        var open = StepSources.Questions(found.Scenario, found.Calls, placement);
        var questions = open.ToDictionary(each => each.Line, each => (each, (Testimony?)null));
        foreach (var entry in trial.Witnesses)
        {
            var question = open.Find(each => (each.Step, each.Says) == (entry.Step, entry.Says)) ?? throw InputException.At(
                trial.File, entry.Line, $"step {entry.Step} of the card has no such question left: \"{entry.Says}\"");
            open.Remove(question);
            questions[question.Line] = (question, entry);
        }

        return new(found.File, found.Scenario)
        {
            Placement = placement,
            BadSteps = found.Outcome.Problems,
            Trial = new(trial, found.Calls, questions),
        };
    }

    /// <summary>The form of a scenario, with its questions unanswered.</summary>
    public static BenchTrial Blank(FinishedScenario rehearsed, Site? site)
    {
        var (scenario, placement) = (rehearsed.Scenario, site is null ? null : Placement.Of(rehearsed, site));
        var trains = rehearsed.Calls.Where(call => call.Source() == StepSource.Start)
            .Select(call => new BenchVehicle(call.Arguments.OfType<int>().First(), "", 0, [])).ToList();
        return placement?.Misfit is { } misfit ? throw new InputException($"{scenario.CardId}: {misfit.En}")
            : trains is [] ? throw new InputException($"{scenario.CardId}: this card has no train, and so no recording.")
            : new(
                scenario.CardId, scenario.Ordinal, scenario.Row, scenario.Language, scenario.TagValues("variant"),
                LineOf(rehearsed, placement) ?? "", trains, StepSources.Questions(scenario, rehearsed.Calls, placement));
    }

    private static string? LineOf(FinishedScenario rehearsed, Placement? placement) => placement is not null
        ? placement.Line?.Name
        : rehearsed.Calls.LastOrDefault(call => call.Method.Name == nameof(LineSteps.UseLine))?.Arguments[0] as string;

    private static InputException Wrong(Trial trial, string what) => new($"{trial.File}: {what}");
}
