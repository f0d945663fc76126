using System.Collections.Concurrent;
using System.Collections.Specialized;
using System.Globalization;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Cards.Snapshots;
using EtcsSpecs.Steps.Hosting.Engine;
using Io.Cucumber.Messages.Types;
using Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Discovery;
using Reqnroll.BoDi;
using Reqnroll.Plugins;
using Reqnroll.UnitTestProvider;
using Exception = System.Exception;

namespace EtcsSpecs.Steps.Hosting;

/// <summary>A scenario that has ended. Only a rehearsal lists its calls.</summary>
internal sealed record FinishedScenario(
    FeatureFile File, PlannedScenario Scenario, Outcome Outcome, IReadOnlyList<StepCall> Calls);

/// <summary>
/// Runs feature files through Reqnroll without compiling them, by making the calls that its generated code makes.
/// </summary>
internal sealed class FeatureRunner : IDisposable
{
    private readonly RunSettings settings;
    private readonly MessageWriter? messages;
    private readonly Builder builder;
    private readonly IObjectContainer container;
    private readonly ConcurrentDictionary<FeatureFile, FeatureInfo> features = [];

    /// <summary>Prepares one run, whose Cucumber Messages go to <paramref name="messages"/> if it is given.</summary>
    public FeatureRunner(RunSettings settings, MessageWriter? messages = null)
    {
        this.settings = settings;
        this.messages = messages;
        builder = new(settings, messages);
        container = builder.CreateGlobalContainer(typeof(CardRun).Assembly);
        var bindings = container.Resolve<IRuntimeBindingRegistryBuilder>();
        foreach (var assembly in settings.MoreBindings.Prepend(typeof(CardRun).Assembly))
        {
            bindings.BuildBindingsFromAssembly(assembly);
        }

        bindings.BuildingCompleted();
    }

    public RunSettings Settings => settings;

    /// <summary>The vocabulary.</summary>
    public IBindingRegistry Bindings => container.Resolve<IBindingRegistry>();

    /// <summary>The snapshots that a completed run has written.</summary>
    public IReadOnlyList<string> SnapshotsWritten { get; private set; } = [];

    /// <summary>Gets the JSON writers compiled, which is best done on a spare core before a run needs them.</summary>
    public static void WarmUp()
    {
        MessageJson.Of(Envelope.Create(new TestRunStarted(new Timestamp(0, 0), "")));
        EvidenceAttachment.Of("", new Observation(default, default, default, "", DmiState.Blank, default, default, null, []));
        EvidenceAttachment.Of("", new RunRecord("", default, "", [], [], [], [], []));
    }

    /// <summary>Throws when the scenarios cannot be run with these settings.</summary>
    public static void RefuseUnfit(RunSettings settings, IReadOnlyList<SelectedScenario> scenarios)
    {
        if (settings.Snapshots == SnapshotMode.Accept
            && scenarios.FirstOrDefault(each => each.File.Workspace.IsBuiltIn) is { } outside)
        {
            throw new InputException(
                $"{outside.File.Path}: snapshots are accepted only in a workspace of your own, a folder with cards.yaml");
        }
    }

    /// <summary>Runs the scenarios on <paramref name="jobs"/> threads, and returns them in the order given.</summary>
    /// <param name="scenarios">What to run.</param>
    /// <param name="jobs">How many to run at once.</param>
    /// <param name="finished">Called from any thread as each scenario ends.</param>
    /// <param name="cancellation">Stops the run after the scenarios in progress; no snapshot is then written.</param>
    public IReadOnlyList<FinishedScenario> Run(
        IReadOnlyList<SelectedScenario> scenarios,
        int jobs,
        Action<FinishedScenario>? finished = null,
        CancellationToken cancellation = default)
    {
        RefuseUnfit(settings, scenarios);

        // Twins share a snapshot. They run in turn, Polish first, so that a disagreement is always reported by the same one.
        var queue = new ConcurrentQueue<IEnumerable<int>>(Enumerable.Range(0, scenarios.Count)
            .GroupBy(i => scenarios[i].Scenario.Key)
            .Select(twins => twins.OrderBy(i => scenarios[i].Scenario.Language)));
        var results = new FinishedScenario[scenarios.Count];
        var threads = Enumerable
            .Range(0, Math.Clamp(jobs, 1, Math.Max(1, queue.Count)))
            .Select(_ => builder.CreateTestThreadContainer(container));
        var runners = threads.Select(thread => thread.Resolve<ITestRunner>()).ToList();

        Wait(runners[0].OnTestRunStartAsync());
        Wait(Task.WhenAll(runners.Select(runner => Task.Factory.StartNew(
            () =>
            {
                while (!cancellation.IsCancellationRequested && queue.TryDequeue(out var twins))
                {
                    foreach (var i in twins)
                    {
                        results[i] = Run(runner, scenarios[i]);
                        finished?.Invoke(results[i]);
                    }
                }
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default))));
        cancellation.ThrowIfCancellationRequested();
        Wait(runners[0].OnTestRunEndAsync());
        messages?.Complete();
        SnapshotsWritten = container.Resolve<SnapshotStore>().WriteAccepted();
        return results;
    }

    /// <summary>For one thread to look steps up before the run.</summary>
    public StepBinder NewBinder() => builder.CreateTestThreadContainer(container).Resolve<StepBinder>();

    public void Dispose() => container.Dispose();

    private FinishedScenario Run(ITestRunner runner, SelectedScenario selected)
    {
        var (file, scenario) = selected;
        Wait(runner.OnFeatureStartAsync(features.GetOrAdd(file, Describe)));
        var tags = scenario.Tags.Select(tag => tag[1..]).ToArray();
        var index = scenario.Index.ToString(CultureInfo.InvariantCulture);

        // Reqnroll drops the evidence of a scenario that has no title.
        var title = scenario.Pickle.Name is "" ? scenario.CardId : scenario.Pickle.Name;
        runner.OnScenarioInitialize(new(title, null, tags, new OrderedDictionary(), [], index), null);
        var log = runner.ScenarioContext.ScenarioContainer.Resolve<ScenarioLog>();
        (log.Placement, log.Trial) = (selected.Placement, selected.Trial);
        if (scenario.IsIgnored && !settings.Rehearsal)
        {
            log.Add(
                Verdict.NotRun, log.Section, new Bilingual("scenariusz ma znacznik @ignore", "the scenario is tagged @ignore"));
            Wait(runner.SkipScenarioAsync());
        }
        else
        {
            Wait(runner.OnScenarioStartAsync());
            foreach (var step in scenario.Steps)
            {
                Wait(Take(runner, step, selected.Placement?.TextOf(step)));
                if (settings.Rehearsal)
                {
                    // Reqnroll skips what follows a bad step, and a rehearsal is to find every mistake at once.
                    Conclusion.SetStatus(runner.ScenarioContext, ScenarioExecutionStatus.OK);
                }
            }
        }

        var shown = log.Problems.Where(problem => problem.Verdict == Verdict.Error).Select(problem => problem.Line).ToList();
        log.Problems.AddRange(selected.BadSteps.Where(problem => !shown.Contains(problem.Line)));
        try
        {
            Wait(runner.OnScenarioEndAsync());
        }
        catch (Exception e)
        {
            // The conclusion throws what the outcome already holds; any other hook's failure is news.
            if (log.Outcome is null)
            {
                log.Add(e);
            }
        }

        Wait(runner.OnFeatureEndAsync());
        return new(file, scenario, log.Outcome ?? new(log.Problems, log.Markers), log.Calls);
    }

    // As in generated code, a step that starts with * continues the kind of step before it.
    internal static Task Take(ITestRunner runner, PlannedStep step, string? placed = null)
    {
        var (text, document, keyword) =
            (placed ?? step.Filled.Text, step.Filled.Argument?.DocString?.Content, step.Written.Keyword);
        var table = step.Table();
        return step.Written.KeywordType switch
        {
            StepKeywordType.CONTEXT => runner.GivenAsync(text, document, table, keyword),
            StepKeywordType.ACTION => runner.WhenAsync(text, document, table, keyword),
            StepKeywordType.OUTCOME => runner.ThenAsync(text, document, table, keyword),
            _ => runner.AndAsync(text, document, table, keyword),
        };
    }

    private static FeatureInfo Describe(FeatureFile file)
    {
        var feature = file.GherkinDocument.Feature;
        var tags = feature.Tags.Select(tag => tag.Name[1..]).ToArray();
        return new(
            CultureInfo.InvariantCulture,
            Path.GetDirectoryName(file.Source.Uri),
            feature.Name,
            feature.Description,
            ProgrammingLanguage.CSharp,
            tags,
            file);
    }

    // Each job has a thread of its own, and the bench is synchronous.
    private static void Wait(Task task) => task.GetAwaiter().GetResult();

    /// <summary>
    /// With no test framework behind it, and no plugins: Reqnroll would load any that lie in the current folder.
    /// </summary>
    private sealed class Builder : CardContainerBuilder, IRuntimePluginLocator, IUnitTestRuntimeProvider
    {
        public Builder(RunSettings settings, MessageWriter? messages)
            : base(settings, workspace: null, messages) => SkipLoadingProvider = true;

        public IReadOnlyList<string> GetAllRuntimePlugins() => [];

        public void TestPending(string message) => throw new PendingStepException(message);

        public void TestInconclusive(string message) => throw new ScenarioStoppedException(Verdict.Inconclusive, message);

        public void TestIgnore(string message) => throw new ScenarioStoppedException(Verdict.NotRun, message);

        public ScenarioExecutionStatus? DetectExecutionStatus(Exception exception) => null;

        protected override void RegisterDefaults(ObjectContainer container)
        {
            base.RegisterDefaults(container);
            container.RegisterInstanceAs<IRuntimePluginLocator>(this);
            container.RegisterInstanceAs<IUnitTestRuntimeProvider>(this);
        }
    }
}
