using System.Text.Json.Serialization;

namespace EtcsSpecs.Reports.Messages;

/// <summary>One line of Cucumber Messages, as far as the reports need it.</summary>
internal sealed record Envelope(
    GherkinDocument? GherkinDocument = null,
    Pickle? Pickle = null,
    TestCase? TestCase = null,
    TestCaseStarted? TestCaseStarted = null,
    TestStepFinished? TestStepFinished = null,
    Attachment? Attachment = null,
    TestCaseFinished? TestCaseFinished = null,
    TestRunEvent? TestRunStarted = null,
    TestRunEvent? TestRunFinished = null);

internal sealed record GherkinDocument(Node? Feature = null);

/// <summary>Any node of a Gherkin document: a feature, a child, a rule, a scenario, a step, examples or a row.</summary>
internal sealed record Node(
    string? Id = null,
    Location? Location = null,
    string? Keyword = null,
    string? KeywordType = null,
    string? Name = null,
    string? Description = null,
    Node[]? Children = null,
    Node? Rule = null,
    Node? Background = null,
    Node? Scenario = null,
    Node[]? Steps = null,
    Node[]? Examples = null,
    Row? TableHeader = null,
    Node[]? TableBody = null,
    Cell[]? Cells = null,
    string? Text = null);

internal sealed record Location(int Line);

internal sealed record Row(Cell[] Cells);

internal sealed record Cell(string Value);

internal sealed record Pickle(
    string Id, string Uri, string Name, string Language, PickleStep[] Steps, Tag[] Tags, string[] AstNodeIds);

internal sealed record PickleStep(string Id, string Text, string[] AstNodeIds, StepArgument? Argument = null);

internal sealed record StepArgument(DocString? DocString = null, DataTable? DataTable = null);

internal sealed record DocString(string Content);

internal sealed record DataTable(Row[] Rows);

internal sealed record Tag(string Name);

internal sealed record TestCase(string Id, string PickleId, TestStep[] TestSteps);

internal sealed record TestStep(string Id, string? PickleStepId = null);

internal sealed record TestCaseStarted(string Id, string TestCaseId, Timestamp Timestamp);

internal sealed record TestCaseFinished(string TestCaseStartedId, Timestamp Timestamp);

internal sealed record TestStepFinished(string TestCaseStartedId, string TestStepId, TestStepResult TestStepResult);

internal sealed record TestStepResult(string Status, string? Message = null);

internal sealed record Attachment(string Body, string MediaType, string? FileName = null, string? TestCaseStartedId = null);

internal sealed record TestRunEvent(Timestamp Timestamp);

internal readonly record struct Timestamp(long Seconds, long Nanos)
{
    public DateTimeOffset ToTime() => DateTimeOffset.FromUnixTimeSeconds(Seconds).AddTicks(Nanos / TimeSpan.NanosecondsPerTick);
}

[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Envelope))]
internal sealed partial class EnvelopeJson : JsonSerializerContext;
