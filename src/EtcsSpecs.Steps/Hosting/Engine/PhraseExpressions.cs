using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using CucumberExpressions;
using Reqnroll.Bindings;
using Reqnroll.Bindings.CucumberExpressions;
using Reqnroll.Bindings.Reflection;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>
/// Builds the Cucumber expressions of the vocabulary. Reqnroll lets a gap match anything once its pattern has an inner
/// group, which would cut "stands 80 m before signal A" in the wrong place; here each gap keeps its own pattern.
/// </summary>
internal sealed class PhraseExpressions(CucumberExpressionParameterTypeRegistry standard, IBindingRegistry bindings)
    : ICucumberExpressionStepDefinitionBindingBuilderFactory,
        IParameterTypeRegistry
{
    /// <summary>A phrase is bound three times, for Given, When and Then, and needs to be built only once.</summary>
    private readonly ConcurrentDictionary<string, IExpression> built = [];

    public CucumberExpressionStepDefinitionBindingBuilder Create(
        StepDefinitionType stepDefinitionType,
        IBindingMethod bindingMethod,
        BindingScope bindingScope,
        string sourceExpression
    ) => new Builder(this, stepDefinitionType, bindingMethod, bindingScope, sourceExpression);

    public IParameterType LookupByTypeName(string name) =>
        bindings.GetStepTransformations().FirstOrDefault(gap => gap.Name == name) is { Regex: { } pattern }
            ? new Gap(standard.LookupByTypeName(name), "(?:" + pattern.ToString().TrimStart('^').TrimEnd('$')[1..])
            : standard.LookupByTypeName(name);

    public IEnumerable<IParameterType> GetParameterTypes() => standard.GetParameterTypes();

    private Regex PatternOf(string phrase)
    {
        lock (built)
        {
            return new ReqnrollCucumberExpression(phrase, this).Regex;
        }
    }

    /// <summary>A named gap, whose pattern is one capturing group around the whole.</summary>
    private sealed class Gap(IParameterType type, string pattern) : IParameterType
    {
        public string[] RegexStrings => [pattern];

        public string Name => type.Name;

        public Type ParameterType => type.ParameterType;

        public int Weight => type.Weight;

        public bool UseForSnippets => false;
    }

    private sealed class Builder(
        PhraseExpressions owner,
        StepDefinitionType type,
        IBindingMethod method,
        BindingScope scope,
        string phrase
    ) : CucumberExpressionStepDefinitionBindingBuilder(null, type, method, scope, phrase)
    {
        protected override IExpression CreateExpression(out string expressionType)
        {
            expressionType = StepDefinitionExpressionTypes.CucumberExpression;
            return _bindingMethod.IsBuiltIn()
                ? owner.built.GetOrAdd(_sourceExpression, text => new OnFirstUse(text, owner))
                : new ReqnrollCucumberExpression(_sourceExpression, owner);
        }
    }

    /// <summary>A card uses few of the built-in phrases. That all of them can be built is left to the tests.</summary>
    private sealed class OnFirstUse(string phrase, PhraseExpressions owner) : IExpression
    {
        private readonly Lazy<Regex> pattern = new(() => owner.PatternOf(phrase));

        public string Source => phrase;

        public Regex Regex => pattern.Value;
    }
}
