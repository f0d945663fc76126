using System.Text.Json;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;

namespace EtcsSpecs.Reports.Messages;

/// <summary>The scenarios of one file of Cucumber Messages. Ids mean something only within their file.</summary>
internal sealed class MessageFile
{
    private const long MaxBytes = 4L * 1024 * 1024 * 1024;

    // Under dotnet test a feature's path starts at the test project; under the tool it starts at the workspace.
    private const string FromTestProject = "../../features/";

    private readonly List<Pickle> pickles = [];
    private readonly Dictionary<string, Written> nodes = [];
    private readonly Dictionary<string, TestCase> cases = [];
    private readonly Dictionary<string, Execution> executions = [];
    private readonly Dictionary<string, string> texts = [];
    private bool finished;

    private MessageFile()
    {
    }

    public DateTimeOffset Started { get; private set; }

    public List<ScenarioResult> Scenarios { get; } = [];

    /// <summary>Every scenario of the features that were started, whether it ran or not.</summary>
    public List<ScenarioKey> Known { get; } = [];

    public static MessageFile Read(string path)
    {
        using var stream = TextFile.OpenBytes(path, MaxBytes);
        return Read(stream, path);
    }

    /// <summary>Reads a seekable stream. Errors give <paramref name="path"/> as the file.</summary>
    public static MessageFile Read(Stream stream, string path)
    {
        var file = new MessageFile();
        long number = 1;
        try
        {
            foreach (var message in MessageLines.Of(stream))
            {
                file.Take(message);
                number++;
            }

            number--;
            if (!file.finished)
            {
                throw new InputException($"{path}: these are not the Cucumber Messages of a run that finished");
            }

            file.Assemble();
            return file;
        }
        catch (Exception e) when (e is JsonException or KeyNotFoundException or FormatException or InvalidDataException
            or ArgumentException or IndexOutOfRangeException)
        {
            throw InputException.At(path, number, $"these are not valid Cucumber Messages: {e.Message}");
        }
    }

    private void Take(Envelope message)
    {
        switch (message)
        {
            case { TestStepFinished: { } step }:
                Of(step.TestCaseStartedId).Results[step.TestStepId] = step.TestStepResult;
                break;
            case { Attachment: { TestCaseStartedId: { Length: > 0 } id } attachment }:
                Of(id).Evidence.Add(new(Shared(attachment.MediaType), attachment.FileName ?? "", Shared(attachment.Body)));
                break;
            case { GherkinDocument.Feature: { } feature }:
                Index(feature, feature, examples: null);
                break;
            case { Pickle: { } pickle }:
                pickles.Add(pickle.Uri.StartsWith(FromTestProject, StringComparison.Ordinal)
                    ? pickle with { Uri = pickle.Uri[FromTestProject.Length..] }
                    : pickle);
                break;
            case { TestCase: { } testCase }:
                cases[testCase.Id] = testCase;
                break;
            case { TestCaseStarted: { } started }:
                Of(started.Id).TestCaseId = started.TestCaseId;
                Of(started.Id).Started = started.Timestamp.ToTime();
                break;
            case { TestCaseFinished: { } ended }:
                Of(ended.TestCaseStartedId).Finished = ended.Timestamp.ToTime();
                break;
            case { TestRunStarted: { } run }:
                Started = run.Timestamp.ToTime();
                break;
            case { TestRunFinished: not null }:
                finished = true;
                break;
        }
    }

    // The two languages of a run attach the same evidence, which is most of the file.
    private string Shared(string text) => texts.TryGetValue(text, out var known) ? known : texts[text] = text;

    private Execution Of(string id) => executions.TryGetValue(id, out var known) ? known : executions[id] = new();

    private void Index(Node node, Node feature, Node? examples)
    {
        if (node.Id is not null)
        {
            nodes[node.Id] = new(node, feature, examples);
        }

        Node?[] inside =
        [
            node.Rule,
            node.Background,
            node.Scenario,
            .. node.Children ?? [],
            .. node.Steps ?? [],
            .. node.Examples ?? [],
        ];
        foreach (var child in inside.OfType<Node>())
        {
            Index(child, feature, null);
        }

        foreach (var row in node.TableBody ?? [])
        {
            Index(row, feature, node);
        }
    }

    private void Assemble()
    {
        var byPickle = executions.Values.ToLookup(execution => cases[execution.TestCaseId].PickleId);
        var features = pickles.GroupBy(pickle => nodes[pickle.AstNodeIds[0]].Feature, ReferenceEqualityComparer.Instance);
        foreach (var feature in features)
        {
            foreach (var (ordinal, rows) in feature.GroupBy(pickle => pickle.AstNodeIds[0]).Index())
            {
                foreach (var (row, pickle) in rows.Index())
                {
                    var language = pickle.Language.StartsWith("pl", StringComparison.Ordinal) ? Lang.Pl : Lang.En;
                    var card = CardNotation.CardId(pickle.Tags.Select(tag => tag.Name), pickle.Uri);
                    var key = new ScenarioKey(card, language, pickle.Uri, ordinal + 1, row + 1);
                    Known.Add(key);
                    Scenarios.AddRange(
                        byPickle[pickle.Id].Select(run => ScenarioAssembly.Of(key, pickle, cases[run.TestCaseId], run, nodes)));
                }
            }
        }
    }
}

/// <summary>A node with the feature that holds it and, for a row, its examples.</summary>
internal sealed record Written(Node Node, Node Feature, Node? Examples);

/// <summary>What the messages say about one attempt at a scenario.</summary>
internal sealed class Execution
{
    public string TestCaseId { get; set; } = "";

    public DateTimeOffset Started { get; set; }

    public DateTimeOffset? Finished { get; set; }

    public Dictionary<string, TestStepResult> Results { get; } = [];

    public List<EvidenceAttachment> Evidence { get; } = [];
}
