using System.Collections.Concurrent;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting.Engine;
using Reqnroll.Bindings;

namespace EtcsSpecs.Steps.Hosting.Checks;

/// <summary>Finds the calls that scenarios would make, and what is wrong with their steps, with no binding called.</summary>
internal static class Rehearsal
{
    /// <summary>In the order given. Only a scenario with a doubtful step goes through Reqnroll, which is much slower.</summary>
    public static IReadOnlyList<FinishedScenario> Of(FeatureRunner runner, IReadOnlyList<SelectedScenario> scenarios)
    {
        var known = new ConcurrentDictionary<(StepDefinitionType, string), StepCall?>();
        var bound = new FinishedScenario?[scenarios.Count];
        var next = -1;
        var binders = Enumerable.Range(0, Math.Clamp(scenarios.Count / 50, 1, Environment.ProcessorCount))
            .Select(_ => runner.NewBinder())
            .ToList();
        Parallel.ForEach(binders, binder =>
        {
            while (Interlocked.Increment(ref next) is var i && i < scenarios.Count)
            {
                var (file, scenario) = scenarios[i];
                var calls = scenario.Steps.Select(step => Bind(binder, step)).OfType<StepCall>().ToList();
                bound[i] = calls.Count == scenario.Steps.Count
                    ? new(file, scenario, new([], []), [.. calls.Where((_, index) => !scenario.Steps[index].IsLeftOut)])
                    : null;
            }
        });

        var doubtful = scenarios.Where((_, i) => bound[i] is null).ToList();
        var rehearsed = new Queue<FinishedScenario>(doubtful.Count == 0 ? [] : InFull(runner.Settings, doubtful));
        return [.. bound.Select(each => each ?? rehearsed.Dequeue())];

        StepCall? Bind(StepBinder binder, PlannedStep step) =>
            step.Filled.Argument is not null ? binder.Bind(step)
            : known.GetOrAdd((step.Kind, step.Filled.Text), _ => binder.Bind(step)) is { } call ? call with { Line = step.Line }
            : null;
    }

    private static IReadOnlyList<FinishedScenario> InFull(RunSettings settings, List<SelectedScenario> scenarios)
    {
        using var runner = new FeatureRunner(settings with { Rehearsal = true, Snapshots = SnapshotMode.Off });
        return runner.Run(scenarios, Environment.ProcessorCount);
    }
}
