using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards.Snapshots;
using EtcsSpecs.Steps.Trials;
using Reqnroll;
using Shouldly;

namespace EtcsSpecs.Steps.Cards;

/// <summary>
/// Ends each scenario: takes the last evidence, holds the run against its card and snapshot, and gives the verdict. A hook that
/// throws keeps all later hooks from running, so the first hook reaches the verdict and only the last one throws it.
/// </summary>
[Binding]
internal sealed class Conclusion(CardRun run, PlannedScenario scenario, ScenarioLog log, SnapshotStore snapshots)
{
    private Exception? known;
    private Exception? news;

    public static Bilingual NothingUnderMarker { get; } = new(
        "pod tym znacznikiem niczego się nie sprawdza; jeśli tak jest w druku, napisz \"* karta niczego tu nie wymaga\"",
        "nothing is checked under this marker; if the print has nothing either, write \"* the card asks for nothing here\"");

    [AfterScenario(Order = int.MinValue)]
    public async Task ConcludeAsync(ScenarioContext context)
    {
        RunRecord? record = null;
        IReadOnlyList<string>? rules = null;
        try
        {
            run.Observe();
            record = run.Subject?.Record();
            if (record is not null)
            {
                log.Attach(() => EvidenceAttachment.Of(log.Section, record));
            }

            if (context.TestError is { } hookError && log.Problems.Count == 0)
            {
                log.Add(hookError, run.Describe);
            }

            if (log.Problems.Count == 0)
            {
                HoldAgainstCard();
            }

            rules = run.Subject?.JudgeRules();
            SetGrounds(GroundOf);
            if (record is not null && run.Settings.Trials is { } trials)
            {
                run.Subject?.RunOutRecorders();
                trials.Write(new(
                    scenario.CardId, scenario.Ordinal, scenario.Row, scenario.Language, scenario.TagValues("variant"),
                    record.Line, run.Subject?.Vehicles() ?? [], StepSources.AnsweredByBench(scenario, log)));
            }

            await snapshots.JudgeAsync(run.Workspace, scenario, log);
            SetGrounds(_ => Ground.Snapshot);
        }
        catch (Exception e)
        {
            log.Add(e);
            snapshots.Veto(run.Workspace, scenario);
        }

        log.Problems.AddRange(log.Unjudged);
        log.Outcome = new(
            log.Problems, log.Markers, record?.SimulatedTime ?? default, StartState(), EndState(), record?.Onboard)
        {
            Rules = rules,
            SrsRelease = run.SrsRelease,
            Checks = log.Checks,
            Site = log.Placement?.Note,
            Trial = run.Hearing?.Conclude(),
        };
        log.Attach(() => EvidenceAttachment.Of(log.Section, log.Outcome));

        // A test runner has already seen what a step threw, and must see the rest too.
        if (log.Problems.Count > (context.TestError is null ? 0 : 1))
        {
            var message = string.Join('\n', log.Problems.Select(problem => problem.Message));
            news = log.Outcome.Verdict == Verdict.Failed
                ? new ShouldAssertException(message)
                : new ScenarioStoppedException(log.Outcome.Verdict, message);
            SetError(context, news);
            SetStatus(context, ScenarioExecutionStatus.TestError);
        }

        known = context.TestError;
    }

    [AfterScenario(Order = int.MaxValue)]
    public void Deliver(ScenarioContext context)
    {
        // A plugin may have caught the failure of a hook in between, and only noted it.
        if ((news ?? (context.TestError == known ? null : context.TestError)) is { } error)
        {
            ExceptionDispatchInfo.Throw(error);
        }
    }

    // Reporting plugins read these two in hooks of their own, and Reqnroll sets them only for a hook that throws.
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "set_ScenarioExecutionStatus")]
    internal static extern void SetStatus(ScenarioContext scenario, ScenarioExecutionStatus status);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "set_TestError")]
    private static extern void SetError(ReqnrollContext scenario, Exception error);

    private string? StartState() =>
        log.Markers.Count > 0 && log.Observations is [(CardNotation.Preconditions, var first), ..] ? first.State : null;

    private string? EndState() => log.Observations is [.., (_, var last)] ? last.State : null;

    private void SetGrounds(Func<Problem, Ground> groundOf)
    {
        foreach (var (index, problem) in log.Problems.Index().ToList())
        {
            if (problem is { Verdict: Verdict.Failed, Ground: null })
            {
                log.Problems[index] = problem with { Ground = groundOf(problem) };
            }
        }
    }

    private Ground GroundOf(Problem problem) => scenario.Steps.FirstOrDefault(step => step.Line == problem.Line) switch
    {
        _ when problem.Rule is not null => Ground.StandingRule,
        null => Ground.Check,
        { Notes.IsAdded: true } => Ground.AddedCheck,
        var step => log.Checks.Exists(check => check.Line == step.Line) ? Ground.Check : Ground.Action,
    };

    private void HoldAgainstCard()
    {
        if (log.Checked.Count == 0)
        {
            log.Add(
                Verdict.Inconclusive,
                log.Section,
                new Bilingual(
                    "scenariusz niczego nie sprawdza: nie ma kroku \"Wtedy\"",
                    "the scenario checks nothing: it has no \"Then\" step"));
        }

        // An action is a whole step of some cards. With no train there are no actions, and only a check counts.
        var idle = run.Subject is null
            ? scenario.Steps.Where(step => step.IsMarker && !log.Checked.Contains(step.Section))
            : scenario.EmptyMarkers;
        foreach (var marker in idle.Where(marker => !log.NothingAsked.Contains(marker.Section)))
        {
            var message = log.Heading(marker.Section) + NothingUnderMarker.In(scenario.Language);
            log.Problems.Add(new(Verdict.Inconclusive, marker.Section, marker.Line, message));
        }

        if (run.Workspace.Card(run.CardId) is not { } card)
        {
            return;
        }

        foreach (var label in card.Steps.Except(log.Markers))
        {
            log.Add(
                Verdict.Inconclusive,
                label,
                new Bilingual("scenariusz pomija ten krok karty", "the scenario leaves out this step of the card"));
        }

        if (log.Checked.Count > 0 && !card.Steps.Except(log.Markers).Any())
        {
            HoldState(CardNotation.Preconditions, card.Start, StartState());
            HoldState(CardNotation.EndConditions, card.End, EndState());
        }
    }

    private void HoldState(string section, IReadOnlyList<string> allowed, string? reported)
    {
        if (allowed.Count > 0 && !allowed.Contains(reported))
        {
            var isOpen = section == CardNotation.Preconditions || run.Hearing?.Doubt is not null;
            log.Add(isOpen ? Verdict.Inconclusive : Verdict.Failed, section, new Bilingual(
                $"karta wymaga {string.Join(" lub ", allowed)}, a urządzenia pokładowe zgłosiły {reported ?? "brak stanu"}",
                $"the card requires {string.Join(" or ", allowed)}, but the on-board reported {reported ?? "no state"}"));
        }
    }
}
