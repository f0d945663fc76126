using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using Gherkin.CucumberMessages;
using Reqnroll;
using Reqnroll.Analytics;
using Reqnroll.Bindings;
using Reqnroll.Bindings.CucumberExpressions;
using Reqnroll.BoDi;
using Reqnroll.Configuration;
using Reqnroll.Events;
using Reqnroll.Formatters.Configuration;
using Reqnroll.Formatters.PayloadProcessing.Cucumber;
using Reqnroll.Formatters.PubSub;
using Reqnroll.Formatters.RuntimeSupport;
using Reqnroll.Infrastructure;
using Reqnroll.Tracing;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>Sets Reqnroll up for cards. Both hosts use it, which is why they behave alike and write the same messages.</summary>
/// <param name="settings">The settings of the run.</param>
/// <param name="workspace">The workspace of any feature that does not bring its own.</param>
/// <param name="messages">Where the Cucumber Messages go, if anywhere.</param>
internal class CardContainerBuilder(RunSettings settings, Workspace? workspace, MessageWriter? messages)
    : ContainerBuilder(new Dependencies())
{
    private readonly ConcurrentDictionary<IFeatureLevelCucumberMessages, IReadOnlyList<PlannedScenario>> plans = [];
    private readonly MessageFactory factory = new();

    public override IObjectContainer CreateGlobalContainer(
        Assembly testAssembly, IRuntimeConfigurationProvider? configurationProvider = null)
    {
        var container = base.CreateGlobalContainer(testAssembly, new Configuration());

        // Made here, they belong to the whole run instead of the first thread or scenario that asks.
        container.Resolve<Cards.Snapshots.SnapshotStore>();
        container.Resolve<StepMatcher.Cache>();
        return container;
    }

    public override IObjectContainer CreateTestThreadContainer(IObjectContainer globalContainer)
    {
        var container = base.CreateTestThreadContainer(globalContainer);
        if (globalContainer.Resolve<IAsyncBindingInvoker>() is not Invoker and var plugins)
        {
            container.RegisterInstanceAs<IAsyncBindingInvoker>(new Invoker(settings, plugins));
        }

        container.Resolve<ITestThreadExecutionEventPublisher>().AddListener(container.Resolve<StepWatcher>());
        return container;
    }

    public override IObjectContainer CreateScenarioContainer(IObjectContainer testThreadContainer, ScenarioInfo scenarioInfo)
    {
        var container = base.CreateScenarioContainer(testThreadContainer, scenarioInfo);
        var feature = container.Resolve<FeatureInfo>();
        var source = SourceOf(feature);
        var file = source as FeatureFile;
        var planned =
            file?.Scenarios ?? plans.GetOrAdd(source, _ => PlannedScenario.AllOf(source.GherkinDocument, source.Pickles));
        var scenario = planned[int.Parse(PickleIndexOf(scenarioInfo), CultureInfo.InvariantCulture)];
        var events = container.Resolve<ITestThreadExecutionEventPublisher>();
        var log = new ScenarioLog(scenario, messages is null ? null : Attach);
        container.RegisterInstanceAs(scenario);
        container.RegisterInstanceAs(log);
        container.RegisterInstanceAs(
            new CardRun(settings, file?.Workspace ?? workspace ?? Workspace.BuiltIn(), scenario, log), dispose: true);
        return container;

        void Attach(EvidenceAttachment evidence) =>
            events
                .PublishEventAsync(new AttachmentAddedEvent(factory.AsPath(evidence), feature, scenarioInfo))
                .GetAwaiter()
                .GetResult();
    }

    protected override void RegisterDefaults(ObjectContainer container)
    {
        base.RegisterDefaults(container);
        container.RegisterInstanceAs(settings);
        container.RegisterTypeAs<SettledRegistry, IBindingRegistry>();
        container.RegisterTypeAs<PhraseExpressions, ICucumberExpressionStepDefinitionBindingBuilderFactory>();
        container.RegisterInstanceAs<IAnalyticsRuntimeTelemetryService>(new NoTelemetry());
        container.RegisterInstanceAs<ITraceListener>(new Silence());
        container.RegisterInstanceAs<ITestUndefinedMessageFactory>(new Silence());
        container.RegisterInstanceAs<IAsyncBindingInvoker>(new Invoker(settings));
        container.RegisterInstanceAs<IFormattersConfigurationProvider>(new Formatters(Enabled: messages is not null));
        if (messages is not null)
        {
            container.RegisterInstanceAs<ICucumberMessageBroker>(messages);
            container.RegisterInstanceAs<ICucumberMessageFactory>(factory);
            container.RegisterInstanceAs<IIdGenerator>(new CountingIds(""));
        }
    }

    // Generated test code hands these two to Reqnroll, which offers no public way back to them.
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_FeatureCucumberMessages")]
    private static extern IFeatureLevelCucumberMessages SourceOf(FeatureInfo feature);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_PickleIdIndex")]
    private static extern string PickleIndexOf(ScenarioInfo scenario);

    private sealed class Dependencies : DefaultDependencyProvider
    {
        public override void RegisterTestThreadContainerDefaults(ObjectContainer testThreadContainer)
        {
            base.RegisterTestThreadContainerDefaults(testThreadContainer);
            testThreadContainer.RegisterInstanceAs<ITraceListener>(new Silence());
            testThreadContainer.RegisterInstanceAs<ITestTracer>(new Silence());
            testThreadContainer.RegisterTypeAs<ArgumentConverter, IStepArgumentTypeConverter>();
            testThreadContainer.RegisterTypeAs<StepMatcher, IStepDefinitionMatchService>();
        }
    }

    private sealed class Configuration : IRuntimeConfigurationProvider
    {
        public ReqnrollConfiguration LoadConfiguration(ReqnrollConfiguration reqnrollConfiguration)
        {
            // By default an undefined step is skipped and the run passes.
            reqnrollConfiguration.MissingOrPendingStepsOutcome = MissingOrPendingStepsOutcome.Error;
            reqnrollConfiguration.BindingCulture = CultureInfo.InvariantCulture;
            reqnrollConfiguration.TraceSuccessfulSteps = false;
            reqnrollConfiguration.AdditionalStepAssemblies =
                [.. reqnrollConfiguration.AdditionalStepAssemblies, typeof(CardRun).Assembly.GetName().Name];
            return reqnrollConfiguration;
        }
    }

    private sealed record Formatters(bool Enabled) : IFormattersConfigurationProvider
    {
        public IDictionary<string, object>? GetFormatterConfigurationByName(string formatterName) => null;

        public string ResolveTemplatePlaceholders(string template) => template;
    }

    private sealed class NoTelemetry : IAnalyticsRuntimeTelemetryService
    {
        public void SendFeatureUseEvent(
            string featureName,
            Dictionary<string, string>? properties,
            Dictionary<string, double>? metrics
        )
        { }

        public void SendProjectRunningEvent()
        {
        }
    }
}
