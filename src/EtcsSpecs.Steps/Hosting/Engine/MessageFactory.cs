using System.Collections.Concurrent;
using EtcsSpecs.Evidence;
using Gherkin.CucumberMessages;
using Io.Cucumber.Messages.Types;
using Reqnroll.Bindings;
using Reqnroll.Formatters.ExecutionTracking;
using Reqnroll.Formatters.PayloadProcessing.Cucumber;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>
/// Reqnroll attaches only files, and keeps their paths until the run ends. Evidence waits here under a made-up path instead, so
/// it never touches the disk and is dropped once it is written.
/// </summary>
internal sealed class MessageFactory : CucumberMessageFactory
{
    private readonly ConcurrentDictionary<string, EvidenceAttachment> waiting = [];
    private readonly CountingIds paths = new("evidence:");

    public string AsPath(EvidenceAttachment evidence)
    {
        var path = paths.GetNewId();
        waiting[path] = evidence;
        return path;
    }

    // Where each argument stands in the text of its step would be a fifth of the file, and no report shows it.
    public override TestStep ToTestStep(TestStepTracker stepDef) =>
        new(null, stepDef.TestStepId, stepDef.PickleStepId, stepDef.StepDefinitionIds, []);

    // For a transformation that takes any text or a table, Reqnroll writes a null pattern, which the schema forbids.
    public override ParameterType ToParameterType(IStepArgumentTransformationBinding stepTransform, IIdGenerator iDGenerator)
    {
        var type = base.ToParameterType(stepTransform, iDGenerator);
        return stepTransform.Regex is null ? new(type.Name, [".*"], false, false, type.Id, type.SourceReference) : type;
    }

    public override Attachment ToAttachment(AttachmentTracker tracker)
    {
        if (!waiting.TryRemove(tracker.FilePath, out var evidence))
        {
            return base.ToAttachment(tracker);
        }

        var (mediaType, section, body) = evidence;
        var encoding = evidence.IsBase64 ? AttachmentContentEncoding.BASE64 : AttachmentContentEncoding.IDENTITY;
        return new(
            body, encoding, section, mediaType, null, tracker.TestCaseStartedId, tracker.TestCaseStepId, null, null, null, null);
    }
}
