using System.Collections.Concurrent;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using VerifyTests;

namespace EtcsSpecs.Steps.Cards.Snapshots;

/// <summary>The approved snapshots, for one run. Nothing is written before <see cref="WriteAccepted"/>.</summary>
internal sealed class SnapshotStore(RunSettings settings)
{
    public const string Folder = "snapshots";
    public const string Suffix = ".verified.txt";

    // By path. Null vetoes the snapshot: one of the scenarios that share it failed, or they disagree.
    private readonly ConcurrentDictionary<string, string?> proposed = [];

    /// <summary>Where in its workspace the snapshot of a scenario belongs; null for a scenario that never has one.</summary>
    public static string? RelativePath(Workspace workspace, PlannedScenario scenario)
    {
        var id = scenario.CardId;
        var none = scenario.TagValues("card").Count == 0
            || CardNotation.Covers("srs", id)
            || (workspace.IsBuiltIn && workspace.Card(id) is null);
        return none ? null : NameOf(scenario);
    }

    /// <summary>Adds to the log what is wrong with the snapshot of a scenario that has ended.</summary>
    public async Task JudgeAsync(Workspace workspace, PlannedScenario scenario, ScenarioLog log)
    {
        if (settings.Snapshots == SnapshotMode.Off || RelativePath(workspace, scenario) is not { } relative)
        {
            return;
        }

        var text = log.Problems.Count == 0 && log.Observations.Count > 0 ? SnapshotText.Of(log.Observations) : null;
        if (settings.Snapshots == SnapshotMode.Accept)
        {
            // A file of a later format is refused here, before any snapshot is written.
            var path = Path.GetFullPath(relative, workspace.Root);
            _ = Stored(path);
            Propose(path, text, log);
        }
        else if (text is not null)
        {
            await VerifyAsync(workspace.FindFile(relative), relative, text, log);
        }
    }

    /// <summary>Keeps the snapshot of a scenario that broke down from being accepted through its twin.</summary>
    public void Veto(Workspace workspace, PlannedScenario scenario) =>
        proposed[Path.GetFullPath(NameOf(scenario), workspace.Root)] = null;

    /// <summary>Writes each accepted snapshot that is new or has changed, and returns their paths.</summary>
    public IReadOnlyList<string> WriteAccepted()
    {
        var written = new List<string>();
        foreach (var (path, text) in proposed.OrderBy(each => each.Key, StringComparer.Ordinal))
        {
            if (text is not null && Stored(path) != text)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path) ?? path);
                File.WriteAllText(path, SnapshotFile.Of(text));
                written.Add(path);
            }
        }

        return written;
    }

    private static string? Stored(string path) =>
        File.Exists(path) ? SnapshotFile.TextOf(path, File.ReadAllText(path).ReplaceLineEndings("\n")) : null;

    private static string NameOf(PlannedScenario scenario) =>
        FormattableString.Invariant($"{Folder}/{scenario.CardId}-s{scenario.Ordinal}-r{scenario.Row}{Suffix}");

    private void Propose(string path, string? text, ScenarioLog log)
    {
        var twin = proposed.GetOrAdd(path, text);
        if (twin == text)
        {
            return;
        }

        proposed[path] = null;
        if (twin is not null && text is not null)
        {
            var (section, lines) = SnapshotText.Difference(twin, text);
            log.Add(Verdict.Failed, section, new Bilingual(
                $"DMI różni się między wersjami językowymi (- tamta, + ta), więc wzorca nie zapisano\n{lines}",
                $"the DMI differs between the languages (- the other, + this one), so no snapshot was accepted\n{lines}"));
        }
    }

    private static async Task VerifyAsync(string? path, string relative, string text, ScenarioLog log)
    {
        // Verify would delete an empty file, and leave a received file beside a missing one.
        if (path is null || new FileInfo(path).Length <= 3)
        {
            log.Add(Verdict.Failed, log.Section, new Bilingual(
                $"brak wzorca {relative}; porównaj to z kartą i zatwierdź opcją --accept-snapshots\n{text.TrimEnd()}",
                $"{relative} is missing; read this against the card, then approve it with --accept-snapshots\n{text.TrimEnd()}"));
            return;
        }

        // Verify lists the whole folder for each snapshot, which a file with the very same text does not need.
        if (Stored(path) != text)
        {
            await CompareAsync(path, relative, text, log);
        }
    }

    private static async Task CompareAsync(string path, string relative, string text, ScenarioLog log)
    {
        var verify = new VerifySettings();
        verify.DisableDiff();
        verify.DisableRequireUniquePrefix();
        verify.DisableScrubbers();

        // Verify calls this on a mismatch. Reporting it here keeps received files, and races over them, out of the workspace.
        verify.UseStringComparer((seen, approved, _) =>
        {
            if (SnapshotText.Difference(SnapshotFile.TextOf(path, approved), seen) is (var section, { Length: > 0 } lines))
            {
                log.Add(Verdict.Failed, section, new Bilingual(
                    $"DMI różni się od wzorca {relative} (- wzorzec, + teraz)\n{lines}",
                    $"the DMI differs from {relative} (- approved, + now)\n{lines}"));
            }

            return Task.FromResult(CompareResult.Equal);
        });
        using var verifier = new InnerVerifier(
            Path.GetDirectoryName(path) ?? path, Path.GetFileName(path)[..^Suffix.Length], verify);
        await verifier.Verify(new Target("txt", text));
    }
}
