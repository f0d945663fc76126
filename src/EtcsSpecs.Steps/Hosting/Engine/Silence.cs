using System.Globalization;
using Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Reflection;
using Reqnroll.Infrastructure;
using Reqnroll.Tracing;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>
/// Stands in for Reqnroll's step trace and its C# snippets: the messages say more, and card authors write no C#.
/// </summary>
internal sealed class Silence : ITestTracer, ITraceListener, ITestUndefinedMessageFactory
{
    public string BuildFromContext(ScenarioContext scenarioContext, FeatureContext featureContext) => "";

    public string BuildStepMessageFromContext(StepInstance step, FeatureContext featureContext) => "";

    public void WriteTestOutput(string message) { }

    public void WriteToolOutput(string message) { }

    public void TraceStep(StepInstance stepInstance, bool showAdditionalArguments) { }

    public void TraceWarning(string text) { }

    public void TraceStepDone(BindingMatch match, object[] arguments, TimeSpan duration) { }

    public void TraceStepSkipped(Exception exception) { }

    public void TraceStepSkippedBecauseOfPreviousErrors() { }

    public void TraceStepPending(BindingMatch match, object[] arguments, Exception exception) { }

    public void TraceBindingError(Exception ex) { }

    public void TraceError(Exception ex, TimeSpan duration) { }

    public void TraceNoMatchingStepDefinition(
        StepInstance stepInstance,
        ProgrammingLanguage targetLanguage,
        CultureInfo bindingCulture,
        List<BindingMatch> matchesWithoutScopeCheck
    )
    { }

    public void TraceDuration(TimeSpan elapsed, IBindingMethod method, object[] arguments) { }

    public void TraceDuration(TimeSpan elapsed, string text) { }
}
