using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;

namespace EtcsSpecs.Mutation;

internal enum Result
{
    /// <summary>A check or a standing rule failed.</summary>
    Caught,

    /// <summary>No check failed, but the on-board broke down, which ends a scenario before its checks.</summary>
    BrokeDown,

    /// <summary>Neither, but a scenario could not reach its starting state or carry out an action.</summary>
    Stopped,

    /// <summary>Every scenario that runs its line passed.</summary>
    Survived,

    /// <summary>No scenario runs its line.</summary>
    Unreached,
}

/// <summary>Runs the English scenarios with snapshots off: all of them once, then for each mistake those that reach it.</summary>
internal sealed class Trials : IDisposable
{
    private const int LikelyStops = 10;

    private readonly PlantedOnboard planted;
    private readonly FeatureRunner runner;
    private readonly Func<IOnboard> loaded;
    private readonly bool[] inStaticTables;
    private readonly List<SoundRun> runs = [];
    private Func<IOnboard> create;

    public Trials(PlantedOnboard planted, IReadOnlyList<string> features)
    {
        this.planted = planted;
        create = loaded = planted.Load();
        inStaticTables = Switchboard.TakeReached();
        runner = new(new(() => create()) { Snapshots = SnapshotMode.Off });
        foreach (var scenario in new Selection(features) { Language = Lang.En }.Load())
        {
            var outcome = Run(scenario, []);
            if (outcome.Verdict != Verdict.Passed)
            {
                throw new InputException($"{scenario.File.Path} does not pass with no mistake: {outcome.Problems[0].Message}");
            }

            runs.Add(new(scenario, outcome.SimulatedTime.Seconds, Switchboard.TakeReached()));
        }
    }

    public int Scenarios => runs.Count;

    /// <summary>Tries one mistake by itself, until a scenario fails.</summary>
    public Result Try(Mistake mistake)
    {
        var reaching = LikeliestFirst(mistake);
        Switchboard.SwitchOnOnly([mistake]);
        create = inStaticTables[mistake.Id] ? planted.Load() : loaded;
        var (stops, brokeDown) = (0, false);
        for (var i = 0; i < reaching.Count; i++)
        {
            var run = reaching[i];
            var verdict = Run(run.Scenario, [mistake]).Verdict;
            if (verdict == Verdict.Failed)
            {
                // The failure must be this mistake's, and not something that an earlier one left behind.
                create = loaded;
                return Run(run.Scenario, []).Verdict == Verdict.Passed
                    ? Result.Caught
                    : throw new InvalidOperationException($"{run.Scenario.File.Path} no longer passes with no mistake.");
            }

            brokeDown |= verdict == Verdict.Error;
            if (verdict != Verdict.Passed && ++stops == LikelyStops)
            {
                // The mistake spoils the way into a starting state. The shortest scenarios check that way step by step.
                reaching = [.. reaching.Take(i + 1), .. reaching.Skip(i + 1).OrderBy(each => each.Seconds)];
            }
        }

        create = loaded;
        return brokeDown ? Result.BrokeDown
            : stops > 0 ? Result.Stopped
            : reaching.Count == 0 ? Result.Unreached : Result.Survived;
    }

    /// <summary>
    /// Gives each scenario all the mistakes that are still unnoticed, and halves them while it does not pass. A mistake is
    /// noticed only by itself, but one can hide another, so there may be too many survivors.
    /// </summary>
    public Dictionary<Mistake, Result> TryTogether(IReadOnlyList<Mistake> mistakes)
    {
        var results = mistakes.ToDictionary(each => each, each => inStaticTables[each.Id] ? Try(each) : Result.Unreached);
        foreach (var run in runs.OrderBy(run => run.Seconds))
        {
            Sift(run.Scenario, [.. mistakes.Where(each => run.Reached[each.Id] && results[each] >= Result.Survived)], results);
        }

        return results;
    }

    public void Dispose() => runner.Dispose();

    private void Sift(SelectedScenario scenario, Mistake[] suspects, Dictionary<Mistake, Result> results)
    {
        var verdict = suspects.Length == 0 ? Verdict.Passed : Run(scenario, suspects).Verdict;
        if (verdict == Verdict.Passed)
        {
            Array.ForEach(suspects, each => results[each] = Result.Survived);
        }
        else if (suspects is [var culprit])
        {
            results[culprit] = verdict == Verdict.Failed ? Result.Caught
                : verdict == Verdict.Error ? Result.BrokeDown
                : Result.Stopped;
        }
        else
        {
            Sift(scenario, suspects[..(suspects.Length / 2)], results);
            Sift(scenario, suspects[(suspects.Length / 2)..], results);
        }
    }

    private Outcome Run(SelectedScenario scenario, Mistake[] mistakes)
    {
        Switchboard.SwitchOnOnly(mistakes);
        return runner.Run([scenario], jobs: 1)[0].Outcome;
    }

    // A scenario that runs the rarest lines of a file is about that file.
    private List<SoundRun> LikeliestFirst(Mistake mistake)
    {
        var rarity = planted.Mistakes
            .Where(other => other.File == mistake.File)
            .Select(other => (other.Id, Weight: 1.0 / runs.Count(run => run.Reached[other.Id])))
            .ToList();
        return
        [
            .. runs.Where(run => inStaticTables[mistake.Id] || run.Reached[mistake.Id])
                .OrderByDescending(run => rarity.Where(other => run.Reached[other.Id]).Sum(other => other.Weight))
                .ThenBy(run => run.Seconds),
        ];
    }

    private sealed record SoundRun(SelectedScenario Scenario, double Seconds, bool[] Reached);
}
