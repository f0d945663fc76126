using System.Buffers;
using System.Globalization;
using Gherkin.CucumberMessages;
using Io.Cucumber.Messages.Types;
using Reqnroll.Formatters;
using Reqnroll.Formatters.PubSub;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>
/// Writes Reqnroll's Cucumber Messages as they come. Its own formatter queues them without bound and hides a failure to write.
/// </summary>
internal sealed class MessageWriter : ICucumberMessageBroker
{
    private const int BlockBytes = 64 * 1024;

    private readonly ArrayBufferWriter<byte> pending = new(2 * BlockBytes);
    private readonly SkippedSteps skipped = new();
    private IOException? failure;

    /// <summary>Where the messages go. Reqnroll can be set up before there is such a place, but no run can start.</summary>
    public Stream? Target { get; set; }

    public bool IsEnabled => true;

    public void Initialize()
    {
    }

    public void FormatterInitialized(ICucumberMessageFormatter formatterSink, bool enabled)
    {
    }

    public Task PublishAsync(Envelope message)
    {
        var lines = skipped.Complete(message).Select(MessageJson.Of).ToList();
        lock (pending)
        {
            foreach (var line in lines)
            {
                pending.Write(line);
                pending.Write("\n"u8);
            }

            if (pending.WrittenCount >= BlockBytes)
            {
                Flush();
            }
        }

        return Task.CompletedTask;
    }

    /// <summary>Throws if any message was lost.</summary>
    public void Complete()
    {
        Flush();
        if (failure is not null)
        {
            throw new IOException($"The messages could not be written: {failure.Message}", failure);
        }
    }

    private void Flush()
    {
        var stream = Target ?? throw new InvalidOperationException("The messages have nowhere to go.");
        try
        {
            stream.Write(pending.WrittenSpan);
            stream.Flush();
        }
        catch (IOException e)
        {
            // Thrown here, it would pass for a failure of whichever step is running.
            failure ??= e;
        }

        pending.ResetWrittenCount();
    }
}

/// <summary>Ids much shorter than Reqnroll's random ones.</summary>
internal sealed class CountingIds(string prefix) : IIdGenerator
{
    private int last;

    public string GetNewId() => prefix + Interlocked.Increment(ref last).ToString(CultureInfo.InvariantCulture);
}
