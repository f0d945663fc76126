using System.Globalization;
using System.Reflection;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Trials;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Reflection;
using Reqnroll.Infrastructure;
using Reqnroll.Tracing;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>
/// Calls bindings by reflection, which spares compiling an expression tree for each; in a rehearsal it only notes them.
/// </summary>
/// <param name="settings">The settings of the run.</param>
/// <param name="plugins">
/// The invoker that a plugin has put in the place of this one. It may swallow exceptions, so it gets no built-in binding.
/// </param>
internal sealed class Invoker(RunSettings settings, IAsyncBindingInvoker? plugins = null) : IAsyncBindingInvoker
{
    public async Task<object?> InvokeBindingAsync(
        IBinding binding,
        IContextManager contextManager,
        object[]? arguments,
        ITestTracer testTracer,
        DurationHolder durationHolder)
    {
        if (plugins is not null && !binding.Method.IsBuiltIn())
        {
            return await plugins.InvokeBindingAsync(binding, contextManager, arguments, testTracer, durationHolder);
        }

        var method = ((RuntimeBindingMethod)binding.Method).MethodInfo;
        if (binding is IStepDefinitionBinding && LogOf(contextManager).Step is { IsLeftOut: true })
        {
            return null;
        }

        if (settings.Rehearsal && binding is not IStepArgumentTransformationBinding)
        {
            if (binding is IStepDefinitionBinding)
            {
                var log = LogOf(contextManager);
                log.Section = log.Step?.Section ?? log.Section;
                log.Calls.Add(new(log.Line, method, arguments ?? []));
            }

            return null;
        }

        // This lasts until the method returns, as an async method keeps its culture to itself.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var target = method.IsStatic ? null : contextManager.ScenarioContext.GetBindingInstance(method.ReflectedType);
        object? Invoke() =>
            method.Invoke(target, BindingFlags.DoNotWrapExceptions, binder: null, arguments, CultureInfo.InvariantCulture);
        var result = binding is IStepDefinitionBinding ? TakeStep(contextManager, method, arguments ?? [], Invoke) : Invoke();
        if (result is not (Task or ValueTask))
        {
            return result;
        }

        var task = result as Task ?? ((ValueTask)result).AsTask();
        await task;
        return method.ReturnType.GetProperty(nameof(Task<>.Result))?.GetValue(task);
    }

    /// <summary>On a recording no binding is called but through <see cref="TrialSteps"/>.</summary>
    private object? TakeStep(IContextManager contexts, MethodInfo method, object[] arguments, Func<object?> invoke)
    {
        var (scenario, log) = (contexts.ScenarioContext.ScenarioContainer, LogOf(contexts));
        if (log.Trial is not null)
        {
            scenario.Resolve<TrialSteps>().Take(new(log.Line, method, arguments), () => invoke());
            return null;
        }

        try
        {
            return invoke();
        }
        finally
        {
            if (settings.Trials is not null)
            {
                log.Taken.Add((new(log.Line, method, arguments), scenario.Resolve<CardRun>().Subject?.Now ?? default));
            }
        }
    }

    private static ScenarioLog LogOf(IContextManager contexts) =>
        contexts.ScenarioContext.ScenarioContainer.Resolve<ScenarioLog>();
}
