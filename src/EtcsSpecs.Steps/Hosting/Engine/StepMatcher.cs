using System.Collections.Concurrent;
using System.Globalization;
using Reqnroll.Bindings;
using Reqnroll.ErrorHandling;
using Reqnroll.Infrastructure;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>Matches the tidied text of a step, and remembers the answer: cards repeat a few thousand sentences many times over.</summary>
internal sealed class StepMatcher(
    IBindingRegistry registry, IStepArgumentTypeConverter converter, IErrorProvider errors, IMatchArgumentCalculator arguments, StepMatcher.Cache cache)
    : IStepDefinitionMatchService
{
    private readonly StepDefinitionMatchService matcher = new(registry, converter, errors, arguments);

    public bool Ready => matcher.Ready;

    public BindingMatch GetBestMatch(
        StepInstance stepInstance, CultureInfo bindingCulture, out StepDefinitionAmbiguityReason ambiguityReason, out List<BindingMatch> candidatingMatches)
    {
        var step = stepInstance;
        var key = (step.StepDefinitionType, step.Text);
        var plain = step.TableArgument is null && step.MultilineTextArgument is null;
        if (plain && cache.Matches.TryGetValue(key, out var known))
        {
            (ambiguityReason, candidatingMatches) = (StepDefinitionAmbiguityReason.None, [known]);
            return known;
        }

        var tidied = new StepInstance(
            step.StepDefinitionType, step.StepDefinitionKeyword, step.Keyword, StepText.Tidy(step.Text), step.MultilineTextArgument, step.TableArgument, step.StepContext);
        var match = matcher.GetBestMatch(tidied, bindingCulture, out ambiguityReason, out candidatingMatches);
        if (candidatingMatches.Count == 0 && tidied.Text != step.Text)
        {
            match = matcher.GetBestMatch(step, bindingCulture, out ambiguityReason, out candidatingMatches);
        }

        // With scopes, the same words may mean something else in another scenario.
        if (plain && match.Success && !(cache.AnyScoped ??= registry.GetStepDefinitions().Any(binding => binding.IsScoped)))
        {
            cache.Matches[key] = match;
        }

        return match;
    }

    public BindingMatch Match(
        IStepDefinitionBinding stepDefinitionBinding,
        StepInstance stepInstance,
        CultureInfo bindingCulture,
        bool useRegexMatching = true,
        bool useParamMatching = true,
        bool useScopeMatching = true) =>
        matcher.Match(stepDefinitionBinding, stepInstance, bindingCulture, useRegexMatching, useParamMatching, useScopeMatching);

    /// <summary>Shared by the threads of a run.</summary>
    internal sealed class Cache
    {
        public ConcurrentDictionary<(StepDefinitionType, string), BindingMatch> Matches { get; } = [];

        public bool? AnyScoped { get; set; }
    }
}
