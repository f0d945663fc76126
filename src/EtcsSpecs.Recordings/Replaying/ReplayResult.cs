namespace EtcsSpecs.Recordings.Replaying;

/// <summary>A line of a replay's report.</summary>
/// <param name="Where">The time and the place in the file, or the place on the line.</param>
/// <param name="What">What happened there.</param>
internal sealed record Remark(string Where, string What);

/// <param name="Subject">What was replayed.</param>
/// <param name="FilledIn">What the file did not give, and what was taken for it.</param>
/// <param name="Deeds">What the on-board did, where there is no recording to compare it with.</param>
/// <param name="Differences">From the recording or, without one, from a run with no trip, brake or error.</param>
/// <param name="Defects">Those of the file.</param>
internal sealed record ReplayResult(
    string Subject, IReadOnlyList<string> FilledIn, IReadOnlyList<Remark> Deeds, IReadOnlyList<Remark> Differences,
    IReadOnlyList<Remark> Defects);
