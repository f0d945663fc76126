namespace EtcsSpecs.Evidence;

/// <summary>What a verdict on a recorded run rests on.</summary>
/// <param name="Simulated">Whether the bench made the recording.</param>
/// <param name="Line">The name of the line.</param>
/// <param name="Began">When the card's steps began by the recorder's clock, in UTC. Null if that was not found.</param>
/// <param name="Vehicles">With their files.</param>
/// <param name="Steps">In the order of the scenario.</param>
internal sealed record TrialNote(
    bool Simulated, string? Line, string? Began, IReadOnlyList<VehicleNote> Vehicles, IReadOnlyList<StepNote> Steps);

internal sealed record VehicleNote(string Name, string File, string Sha256);

/// <summary>What one Gherkin step rests on, in the feature's language.</summary>
internal sealed record StepNote(string Section, int Line, Basis Basis, string Text);

internal enum Basis
{
    Records,
    Witness,

    /// <summary>It has no part in the verdict.</summary>
    Remark,
}
