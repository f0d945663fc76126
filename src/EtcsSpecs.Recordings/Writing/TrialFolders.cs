using System.Text.Json;
using EtcsSpecs.Files;
using EtcsSpecs.Ports;
using static System.FormattableString;

namespace EtcsSpecs.Recordings.Writing;

/// <summary>One scenario as it was run on the bench.</summary>
internal sealed record BenchTrial(
    string Card, int Scenario, int Row, Lang Language, IReadOnlyList<string> Variants, string Line,
    IReadOnlyList<BenchVehicle> Vehicles);

internal sealed record BenchVehicle(int Train, string Onboard, int EngineId, IReadOnlyList<JruRecord> Records);

/// <summary>
/// Writes a folder for each trial, with trial.yaml and a recording for each train. Safe to share between threads.
/// </summary>
internal sealed class TrialFolders(string root)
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
        var name = Invariant($"{Spelling.Kebab(trial.Language)}-s{trial.Scenario}-r{trial.Row}");
        var folder = Directory.CreateDirectory(Path.Combine([root, .. trial.Card.Split('/').Select(Harmless), name]));
        foreach (var stale in folder.GetFiles("train-*.jru"))
        {
            stale.Delete();
        }

        List<string> lines =
        [
            "format: 1", $"card: {Quoted(trial.Card)}", $"variants: [{string.Join(", ", trial.Variants.Select(Quoted))}]",
            $"language: {Spelling.Kebab(trial.Language)}", Invariant($"scenario: {trial.Scenario}"),
            Invariant($"row: {trial.Row}"),
            "simulated: true", $"line: {Quoted(trial.Line)}", "vehicles:",
        ];
        foreach (var (train, onboard, engine, records) in trial.Vehicles)
        {
            var file = Invariant($"train-{train}.jru");
            lines.AddRange([
                Invariant($"  - train: {train}"), Invariant($"    engine: {engine}"), $"    onboard: {Quoted(onboard)}",
                .. Record(Path.Combine(folder.FullName, file), engine, records) ? [$"    recording: {file}"] : (string[])[],
            ]);
        }

        File.WriteAllText(Path.Combine(folder.FullName, "trial.yaml"), string.Join('\n', lines) + "\n");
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
