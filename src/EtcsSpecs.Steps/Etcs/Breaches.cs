using EtcsSpecs.Bench;
using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Recordings.Judging;
using EtcsSpecs.Rules;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Checks;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Etcs;

/// <summary>
/// Turns the breaches of standing rules into problems of the scenario. A breach does not stop it, so the card's own steps
/// still get their verdicts.
/// </summary>
internal sealed class Breaches(CardRun run)
{
    private readonly List<(Duration Began, StepPlace Place)> steps = [];

    public void NoteStep(Duration now) => steps.Add((now, run.Place));

    public IReadOnlyList<string> Judge(TestBench bench, SecondLooks looks)
    {
        RunOut(bench, looks);
        var broken =
            from train in bench.Trains
            from rule in train.Rules.All
            where IsJudged(rule)
            let breach = rule.Breach
            where breach is not null
            orderby breach.Time
            select (train, rule, breach);
        foreach (var (train, rule, breach) in broken)
        {
            Flag(train, rule, breach);
        }

        var rules = bench.Trains.SelectMany(train => train.Rules.All);
        return [.. rules.Where(rule => rule.HasApplied && IsJudged(rule)).Select(rule => rule.Id).Distinct()];
    }

    private bool IsJudged(Rule rule) => run.Hearing is null || !RecordedRules.Unobservable.ContainsKey(rule.Id);

    /// <summary>The last cycles can be judged only by what follows them.</summary>
    private void RunOut(TestBench bench, SecondLooks looks)
    {
        if (run.Verdict is Verdict.Error or Verdict.NotRun || bench.Now + Allowance.Lag > TestBench.TimeLimit)
        {
            return;
        }

        try
        {
            bench.RunFor(Allowance.Lag);
            looks.Finish(bench);
        }
        catch (ScenarioStoppedException stopped) when (stopped.Verdict == Verdict.NotRun)
        {
            // What lies beyond its last step is no need of the scenario.
        }
        catch (ScenarioStoppedException stopped) when (run.Hearing is not null)
        {
            // The breaches up to the end of a recording still count.
            if (run.Verdict == Verdict.Passed)
            {
                run.Flag(stopped);
            }
        }
    }

    private void Flag(Train train, Rule rule, Breach breach)
    {
        var place = steps.Where(step => step.Began < breach.Time).Select(step => step.Place).DefaultIfEmpty(run.Place).Last();
        var near = Km(train.Recorder.Trace.LastOrDefault(point => point.Time <= breach.Time).Front);
        var where = Say(
            $"w {breach.Time.Seconds:0.0} s, pociąg {train.Number}, około {near}",
            $"at {breach.Time.Seconds:0.0} s, train {train.Number}, near {near}");
        where += run.Hearing is { } hearing
            ? new Bilingual("\n", "\n") + hearing.Whereabouts(train.Number, breach.Time) : Bilingual.Empty;
        var what = Say(
            $"naruszona reguła stała „{rule.Title}” ({rule.Clauses}): {breach.Seen}\n{where}",
            $"the standing rule “{rule.Title}” ({rule.Clauses}) is broken: {breach.Seen}\n{where}");
        run.Flag(Verdict.Failed, place, what, rule.Id);
    }
}
