using System.Collections.Specialized;
using System.Globalization;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Steps.Hosting.Engine;
using EtcsSpecs.Tests.Running;
using Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Discovery;
using Reqnroll.Bindings.Reflection;
using Reqnroll.BoDi;
using Reqnroll.Infrastructure;
using Reqnroll.Plugins;
using Reqnroll.Tracing;
using Reqnroll.UnitTestProvider;

namespace EtcsSpecs.Tests.Portal;

/// <summary>
/// A scenario run as generated test code runs it, beside a reporting plugin that reads the status in a hook of order 20000. Like
/// ReportPortal's agent, the plugin may bring an invoker that swallows what hooks throw.
/// </summary>
[TestFixture(true)]
[TestFixture(false)]
internal sealed class PluginTests(bool swallows) : ToyWorkspace
{
    [Test]
    public async Task A_pass_is_a_pass_for_all()
    {
        var (thrown, plugin, steps) = await RunBesidePluginAsync();

        (thrown, plugin.Status, plugin.Error).ShouldBe((null, ScenarioExecutionStatus.OK, null));
        steps.ShouldBe(["PASSED"]);
    }

    [TestCase("Then the toy is in mode SR", "Then the toy flags a failure", "over the limit")]
    [TestCase("\"W24\"", "\"W25\"", "W25")]
    [TestCase("* step 2: running", "", "leaves out this step")]
    [TestCase("is in mode FS", "is in mode OS", "expected OS, but saw FS")]
    public async Task What_did_not_pass_is_red_for_the_test_runner_the_plugin_and_the_messages(
        string from, string to, string message)
    {
        EditAlone(EnglishPath, from, to);

        var (thrown, plugin, steps) = await RunBesidePluginAsync();

        thrown.ShouldNotBeNull().ShouldContain(message);
        plugin.Status.ShouldBe(ScenarioExecutionStatus.TestError);
        plugin.Error.ShouldNotBeNull().ShouldContain(message);
        steps.ShouldContain("FAILED");
    }

    [Test]
    public async Task A_hook_that_fails_after_the_verdict_fails_the_test()
    {
        var (thrown, _, steps) = await RunBesidePluginAsync(hookFails: true);

        thrown.ShouldBe("the hook broke");
        steps.ShouldContain("FAILED");
    }

    private static async Task<string?> MessageOfAsync(Func<Task> call)
    {
        try
        {
            await call();
            return null;
        }
        catch (Exception e)
        {
            return e.Message;
        }
    }

    private async Task<(string? Thrown, Plugin Plugin, string[] Steps)> RunBesidePluginAsync(bool hookFails = false)
    {
        var selected = new Selection([Folder.PathOf(EnglishPath)]).Load()[0];
        using var stream = new MemoryStream();
        var (messages, plugin) = (new MessageWriter { Target = stream }, new Plugin(swallows, hookFails));
        var builder = new Builder(plugin, messages);
        using var container = builder.CreateGlobalContainer(typeof(CardRun).Assembly);
        var bindings = container.Resolve<IRuntimeBindingRegistryBuilder>();
        bindings.BuildBindingsFromAssembly(typeof(CardRun).Assembly);
        bindings.BuildBindingsFromAssembly(typeof(ToySteps).Assembly);
        var hook = new RuntimeBindingMethod(typeof(Plugin).GetMethod(nameof(Plugin.AfterScenario)));
        container.Resolve<IBindingRegistry>().RegisterHookBinding(new HookBinding(hook, HookType.AfterScenario, null, 20000));
        bindings.BuildingCompleted();

        var runner = builder.CreateTestThreadContainer(container).Resolve<ITestRunner>();
        await runner.OnTestRunStartAsync();
        await runner.OnFeatureStartAsync(
            new(CultureInfo.InvariantCulture, "toy", "Setting off", "", ProgrammingLanguage.CSharp, [], selected.File));
        runner.OnScenarioInitialize(new("Slowly", null, [], new OrderedDictionary(), [], "0"), null);
        await runner.OnScenarioStartAsync();
        foreach (var step in selected.Scenario.Steps)
        {
            await FeatureRunner.Take(runner, step);
        }

        string?[] thrown =
            [await MessageOfAsync(runner.CollectScenarioErrorsAsync), await MessageOfAsync(runner.OnScenarioEndAsync)];
        await runner.OnFeatureEndAsync();
        await runner.OnTestRunEndAsync();
        messages.Complete();
        return (thrown[0] ?? thrown[1], plugin, [.. MessageFileTests.StepStatuses(stream.ToArray()).Distinct()]);
    }

    private sealed class Plugin(bool swallows, bool hookFails) : IRuntimePlugin, IAsyncBindingInvoker
    {
        private readonly Invoker plain = new(ToySteps.Settings);

        public ScenarioExecutionStatus? Status { get; private set; }

        public string? Error { get; private set; }

        private bool HookFails => hookFails;

        public static void AfterScenario(ScenarioContext scenario, Plugin plugin)
        {
            (plugin.Status, plugin.Error) = (scenario.ScenarioExecutionStatus, scenario.TestError?.Message);
            if (plugin.HookFails)
            {
                throw new InvalidOperationException("the hook broke");
            }
        }

        public void Initialize(RuntimePluginEvents events, RuntimePluginParameters parameters, UnitTestProviderConfiguration unit)
        {
            if (swallows)
            {
                events.CustomizeGlobalDependencies += (_, e) => e.ObjectContainer.RegisterInstanceAs<IAsyncBindingInvoker>(this);
            }
        }

        public async Task<object?> InvokeBindingAsync(
            IBinding binding, IContextManager contextManager, object[] arguments, ITestTracer testTracer, DurationHolder duration)
        {
            try
            {
                return await plain.InvokeBindingAsync(binding, contextManager, arguments, testTracer, duration);
            }
            catch (Exception e) when (binding is IHookBinding)
            {
                var error = typeof(ReqnrollContext).GetProperty(nameof(ReqnrollContext.TestError)).ShouldNotBeNull();
                error.SetValue(contextManager.ScenarioContext, contextManager.ScenarioContext.TestError ?? e);
                return null;
            }
        }
    }

    private sealed class Builder : CardContainerBuilder, IRuntimePluginLocator, IUnitTestRuntimeProvider
    {
        private readonly Plugin plugin;

        public Builder(Plugin plugin, MessageWriter messages)
            : base(ToySteps.Settings, workspace: null, messages) => (this.plugin, SkipLoadingProvider) = (plugin, true);

        public IReadOnlyList<string> GetAllRuntimePlugins() => [];

        public void TestPending(string message) => throw new NotSupportedException(message);

        public void TestInconclusive(string message) => throw new NotSupportedException(message);

        public void TestIgnore(string message) => throw new NotSupportedException(message);

        public ScenarioExecutionStatus? DetectExecutionStatus(Exception exception) => null;

        protected override void RegisterDefaults(ObjectContainer container)
        {
            base.RegisterDefaults(container);
            container.RegisterInstanceAs<IRuntimePluginLocator>(this);
            container.RegisterInstanceAs<IUnitTestRuntimeProvider>(this);
            container.RegisterInstanceAs<IRuntimePlugin>(plugin, "reporter");
            container.RegisterInstanceAs(plugin);
        }
    }
}
