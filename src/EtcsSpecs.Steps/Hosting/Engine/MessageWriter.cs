using System.Globalization;
using System.Text;
using EtcsSpecs.Evidence;
using Gherkin.CucumberMessages;
using Io.Cucumber.Messages.Types;
using Reqnroll.Formatters;
using Reqnroll.Formatters.ExecutionTracking;
using Reqnroll.Formatters.PayloadProcessing;
using Reqnroll.Formatters.PayloadProcessing.Cucumber;
using Reqnroll.Formatters.PubSub;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>
/// Writes Reqnroll's Cucumber Messages as they come. Its own formatter queues them without bound and hides a failure to write.
/// </summary>
internal sealed class MessageWriter(Stream stream) : ICucumberMessageBroker, IDisposable
{
    private readonly StreamWriter writer = new(stream, new UTF8Encoding(false), 64 * 1024, leaveOpen: true) { NewLine = "\n" };
    private IOException? failure;

    public bool IsEnabled => true;

    public void Initialize()
    {
    }

    public void FormatterInitialized(ICucumberMessageFormatter formatterSink, bool enabled)
    {
    }

    public Task PublishAsync(Envelope message)
    {
        var line = NdjsonSerializer.Serialize(message);
        lock (writer)
        {
            try
            {
                writer.WriteLine(line);
            }
            catch (IOException e)
            {
                // Thrown here, it would pass for a failure of whichever step is running.
                failure ??= e;
            }
        }

        return Task.CompletedTask;
    }

    /// <summary>Throws if any message was lost.</summary>
    public void Complete()
    {
        writer.Flush();
        if (failure is not null)
        {
            throw new IOException($"The messages could not be written: {failure.Message}", failure);
        }
    }

    public void Dispose() => writer.Dispose();
}

/// <summary>Reqnroll attaches only files, so evidence travels in place of the path, and never touches the disk.</summary>
internal sealed class MessageFactory : CucumberMessageFactory
{
    public static string AsPath(EvidenceAttachment evidence) => $"{evidence.MediaType}\0{evidence.Section}\0{evidence.Body}";

    // Where each argument stands in the text of its step would be a fifth of the file, and no report shows it.
    public override TestStep ToTestStep(TestStepTracker stepDef) =>
        new(null, stepDef.TestStepId, stepDef.PickleStepId, stepDef.StepDefinitionIds, []);

    public override Attachment ToAttachment(AttachmentTracker tracker)
    {
        if (tracker.FilePath.Split('\0', 3) is not [var mediaType, var section, var body])
        {
            return base.ToAttachment(tracker);
        }

        var encoding = new EvidenceAttachment(mediaType, section, body).IsBase64
            ? AttachmentContentEncoding.BASE64
            : AttachmentContentEncoding.IDENTITY;
        return new(
            body, encoding, section, mediaType, null, tracker.TestCaseStartedId, tracker.TestCaseStepId, null, null, null, null);
    }
}

/// <summary>Ids much shorter than Reqnroll's random ones.</summary>
internal sealed class CountingIds(string prefix) : IIdGenerator
{
    private int last;

    public string GetNewId() => prefix + Interlocked.Increment(ref last).ToString(CultureInfo.InvariantCulture);
}
