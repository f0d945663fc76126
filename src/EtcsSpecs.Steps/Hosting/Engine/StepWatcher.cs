using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs;
using EtcsSpecs.Steps.Phrases;
using Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Reflection;
using Reqnroll.Events;
using Reqnroll.Infrastructure;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>Notes how each Gherkin step ended. A step hook would miss undefined steps, and double the messages.</summary>
internal sealed class StepWatcher(IContextManager contexts, IBindingRegistry registry) : IAsyncExecutionEventListener
{
    private readonly Dictionary<(StepDefinitionType, string), Bilingual> unknown = [];

    private IReadOnlyList<Phrase> Phrases => field ??= Phrasebook.Of(registry);

    public Task OnEventAsync(IExecutionEvent executionEvent)
    {
        if (executionEvent is StepFinishedEvent)
        {
            var scenario = contexts.ScenarioContext.ScenarioContainer;
            var log = scenario.Resolve<ScenarioLog>();
            var step = contexts.StepContext;
            if (step.Status == ScenarioExecutionStatus.UndefinedStep)
            {
                log.Add(Verdict.Error, log.Step?.Section ?? log.Section, Unknown(step.StepInfo));
            }
            else if (step.StepError is { } error)
            {
                log.Add(error, scenario.Resolve<CardRun>().Describe);
            }

            if (log.Step is not { IsLeftOut: true }
                && step.StepInfo.BindingMatch?.StepBinding?.Method is RuntimeBindingMethod { MethodInfo: var method }
                && method.IsCheck())
            {
                log.Checks.Add(new(log.Line, Interfaces.Of(method)));
                if (step.StepInfo.StepDefinitionType == StepDefinitionType.Then)
                {
                    log.Checked.Add(log.Section);
                }
            }

            log.StepsDone++;
        }

        return Task.CompletedTask;
    }

    // Each row of an outline repeats the mistake.
    private Bilingual Unknown(StepInfo step)
    {
        var key = (step.StepDefinitionType, step.Text);
        return unknown.TryGetValue(key, out var known) ? known : unknown[key] = Describe(step);
    }

    private Bilingual Describe(StepInfo step)
    {
        var (polish, english) = ($"nieznany krok: {step.Text}", $"unknown step: {step.Text}");
        if (NearestPhrase.To(step.Text, Phrases) is not var (phrase, advice))
        {
            return new(polish, english);
        }

        var nearest = string.Join('\n', advice.Prepend($"{phrase.Keyword(step.StepDefinitionType)} {phrase}"));
        return new($"{polish}\nnajbliższy znany: {nearest}", $"{english}\nthe nearest known: {nearest}");
    }
}
