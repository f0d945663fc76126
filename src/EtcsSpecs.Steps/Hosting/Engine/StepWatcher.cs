using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.Events;
using Reqnroll.Infrastructure;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>Notes how each Gherkin step ended. A step hook would miss undefined steps, and double the messages.</summary>
internal sealed class StepWatcher(IContextManager contexts, IBindingRegistry registry) : IAsyncExecutionEventListener
{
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

            log.CheckedSomething |= step.StepInfo.StepDefinitionType == StepDefinitionType.Then && log.Step?.IsMarker != true;
            log.StepsDone++;
        }

        return Task.CompletedTask;
    }

    private Bilingual Unknown(StepInfo step)
    {
        var phrases = registry.GetStepDefinitions().ToLookup(binding => StepText.Shape(binding.SourceExpression));
        if (Spelling.Nearest(StepText.Shape(step.Text), phrases.Select(phrase => phrase.Key)) is not { } nearest)
        {
            return new($"nieznany krok: {step.Text}", $"unknown step: {step.Text}");
        }

        var phrase = phrases[nearest].OrderBy(binding => binding.StepDefinitionType != step.StepDefinitionType).First();
        var keyword = phrase.StepDefinitionType switch
        {
            StepDefinitionType.Given => new Bilingual("Zakładając, że", "Given"),
            StepDefinitionType.When => new Bilingual("Kiedy", "When"),
            _ => new Bilingual("Wtedy", "Then"),
        };
        return new(
            $"nieznany krok: {step.Text}\nnajbliższy znany: {keyword.Pl} {phrase.SourceExpression}",
            $"unknown step: {step.Text}\nthe nearest known: {keyword.En} {phrase.SourceExpression}");
    }
}
