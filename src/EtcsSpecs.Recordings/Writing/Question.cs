using EtcsSpecs.Language;

namespace EtcsSpecs.Recordings.Writing;

/// <summary>A Gherkin step that a recording cannot show, so that a witness is asked.</summary>
/// <param name="Step">The label of its card step.</param>
/// <param name="Line">Its line in the feature file.</param>
/// <param name="Says">Its words.</param>
/// <param name="NeedsTime">Whether later steps count from it.</param>
/// <param name="IsFallback">Whether the answer is needed only where the recording turns out not to show it.</param>
internal sealed record Question(string Step, int Line, string Says, bool NeedsTime, bool IsFallback)
{
    /// <summary>What the bench found, and when.</summary>
    public (bool Confirmed, Duration At)? BenchAnswer { get; init; }
}
