using System.Text.Json;
using EtcsSpecs.Files;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Judging;
using static System.FormattableString;

namespace EtcsSpecs.Recordings.Writing;

/// <summary>One scenario as it was run on the bench.</summary>
internal sealed record BenchTrial(
    string Card, int Scenario, int Row, Lang Language, IReadOnlyList<string> Variants, string Line,
    IReadOnlyList<BenchVehicle> Vehicles, IReadOnlyList<Question> Questions);

internal sealed record BenchVehicle(int Train, string Onboard, int EngineId, IReadOnlyList<JruRecord> Records);

/// <summary>
/// Writes a folder for each trial, with trial.yaml and a recording for each train. Safe to share between threads.
/// </summary>
internal sealed class TrialFolders(string root, string? site = null)
{
    private static readonly JsonSerializerOptions Plain =
        new() { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly Lock gate = new();
    private readonly SortedSet<string> shortcomings = new(StringComparer.Ordinal);
    private int count;

    public int Count => count;

    /// <summary>Why some recordings are not whole. To be read when the run is over.</summary>
    public IReadOnlyCollection<string> Shortcomings => shortcomings;

    public void Write(BenchTrial trial)
    {
        var folder = Directory.CreateDirectory(FolderOf(trial));
        foreach (var stale in folder.GetFiles("train-*.jru"))
        {
            stale.Delete();
        }

        List<string> lines = ["simulated: true", "vehicles:"];
        foreach (var (train, onboard, engine, records) in trial.Vehicles)
        {
            var file = Invariant($"train-{train}.jru");
            lines.AddRange([
                Invariant($"  - train: {train}"), Invariant($"    engine: {engine}"), $"    onboard: {Quoted(onboard)}",
                .. Record(Path.Combine(folder.FullName, file), engine, records) ? [$"    recording: {file}"] : (string[])[],
            ]);
        }

        Save(trial, lines);
    }

    /// <summary>Writes the form for a run on the line, and gives its path. A form that is there may be filled in.</summary>
    public string WriteBlank(BenchTrial trial, string title)
    {
        var path = Path.Combine(Directory.CreateDirectory(FolderOf(trial)).FullName, Trial.FileName);
        if (File.Exists(path))
        {
            throw new InputException($"{path}: this file is already there, and is left as it is.");
        }

        Save(trial, [
            $"# {title.ReplaceLineEndings(" ")}", "from:  # UTC, if the file holds more than this trial", "to:", "vehicles:",
            .. trial.Vehicles.SelectMany(each => (string[])
                [Invariant($"  - train: {each.Train}"), "    name:", "    onboard:", "    recording:  # a file in this folder"]),
        ]);
        return path;
    }

    private static string[] Entry(Question question) =>
    [
        $"  - step: {Quoted(question.Step)}",
        $"    says: {Quoted(question.Says)}",
        .. question.BenchAnswer is var (confirmed, _)
            ? ["    by: the bench", "    simulated: true", $"    confirmed: {(confirmed ? "true" : "false")}"]
            : (string[])["    by:", $"    confirmed:  # {(question.IsFallback ? "only if judge asks" : "yes or no")}"],
        .. !question.NeedsTime ? []
            : question.BenchAnswer is var (_, at)
            ? [Invariant($"    at: {RecordingDevice.Epoch.AddMilliseconds(at.Milliseconds):yyyy-MM-dd HH:mm:ss.f}")]
            : (string[])["    at:  # UTC, by the recorder's clock"],
    ];

    private string FolderOf(BenchTrial trial) => Path.Combine([
        root, .. trial.Card.Split('/').Select(Harmless),
        Invariant($"{Spelling.Kebab(trial.Language)}-s{trial.Scenario}-r{trial.Row}"),
    ]);

    private void Save(BenchTrial trial, List<string> particulars)
    {
        var folder = FolderOf(trial);
        string[] lines =
        [
            "format: 1", $"card: {Quoted(trial.Card)}", $"variants: [{string.Join(", ", trial.Variants.Select(Quoted))}]",
            $"language: {Spelling.Kebab(trial.Language)}", Invariant($"scenario: {trial.Scenario}"),
            Invariant($"row: {trial.Row}"),
            .. site is null ? [] : (string[])[$"site: {Quoted(Path.GetRelativePath(folder, site).Replace('\\', '/'))}"],
            $"line: {Quoted(trial.Line)}", .. particulars,
            trial.Questions.Count == 0 ? "witnesses: []" : "witnesses:", .. trial.Questions.SelectMany(Entry),
        ];
        File.WriteAllText(Path.Combine(folder, Trial.FileName), string.Join('\n', lines) + "\n");
        Interlocked.Increment(ref count);
    }

    private static string Quoted(string text) => JsonSerializer.Serialize(text, Plain);

    private static string Harmless(string part) =>
        part.Trim('.') == "" ? "_" : string.Concat(part.Select(c => char.IsLetterOrDigit(c) || c is '.' or '-' ? c : '_'));

    /// <summary>An on-board that has no JRU, or never had power, leaves no file.</summary>
    private bool Record(string path, int engineId, IReadOnlyList<JruRecord> records)
    {
        var device = new RecordingDevice(engineId);
        foreach (var record in records)
        {
            device.Add(record);
        }

        lock (gate)
        {
            shortcomings.UnionWith(device.Shortcomings);
        }

        if (device.Bytes is not [_, ..] bytes)
        {
            return false;
        }

        File.WriteAllBytes(path, bytes);
        return true;
    }
}
