using System.Collections.Concurrent;
using Io.Cucumber.Messages.Types;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>
/// Reqnroll reports an ignored scenario as a test case with no steps, which Cucumber's formatters take for a pass. This gives
/// it its steps, each skipped. Threads may call it at once.
/// </summary>
internal sealed class SkippedSteps
{
    private readonly ConcurrentDictionary<string, Pickle> ignored = [];
    private readonly ConcurrentDictionary<string, List<TestStep>> added = [];

    /// <summary>What to write in the place of a message.</summary>
    public IEnumerable<Envelope> Complete(Envelope message)
    {
        switch (message)
        {
            case { Pickle: { } pickle } when pickle.Tags.Exists(IsIgnore):
                ignored[pickle.Id] = pickle;
                break;
            case { TestCase: { TestSteps: [] } empty } when ignored.TryGetValue(empty.PickleId, out var pickle):
                added[empty.Id] = pickle.Steps.ConvertAll(step => new TestStep(null, $"skipped-{step.Id}", step.Id, [], []));
                return [Envelope.Create(new TestCase(empty.Id, empty.PickleId, added[empty.Id], empty.TestRunStartedId))];
            case { TestCaseStarted: { } started } when added.TryGetValue(started.TestCaseId, out var steps):
                return [message, .. steps.SelectMany(step => Skipping(started, step))];
        }

        return [message];
    }

    private static bool IsIgnore(PickleTag tag) => tag.Name.Equals("@ignore", StringComparison.OrdinalIgnoreCase);

    private static Envelope[] Skipping(TestCaseStarted run, TestStep step) =>
    [
        Envelope.Create(new TestStepStarted(run.Id, step.Id, run.Timestamp)),
        Envelope.Create(
            new TestStepFinished(run.Id, step.Id, new(new(0, 0), null, TestStepResultStatus.SKIPPED, null), run.Timestamp)),
    ];
}
