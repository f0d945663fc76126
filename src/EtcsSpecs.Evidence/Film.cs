namespace EtcsSpecs.Evidence;

/// <summary>Pictures of one train through the steps of a card, in order of time, for the slider of its page.</summary>
internal sealed record Film(IReadOnlyList<FilmFrame> Frames);

/// <summary>One picture.</summary>
/// <param name="Step">The label of the card step.</param>
/// <param name="Seen">Without the desk, the panels and the sounds.</param>
internal sealed record FilmFrame(string Step, Observation Seen);
