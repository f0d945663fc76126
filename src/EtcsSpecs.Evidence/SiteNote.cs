namespace EtcsSpecs.Evidence;

/// <summary>Where on a site a scenario was to run.</summary>
/// <param name="Name">The name of the site.</param>
/// <param name="Line">Null if the site gives it no line.</param>
/// <param name="RunsDown">Whether the train runs toward lower kilometrage.</param>
/// <param name="Files">Those of the site, the line and the train.</param>
/// <param name="Parts">The objects that the scenario names.</param>
internal sealed record SiteNote(
    string Name, string? Line, bool RunsDown, IReadOnlyList<SiteFile> Files, IReadOnlyList<PartNote> Parts);

/// <summary>A file, by its path in the workspace, with the SHA-256 of its bytes.</summary>
internal sealed record SiteFile(string Path, string Sha256);

/// <summary>An object as the card names it in Polish and in English, and the id of the site's object that plays it.</summary>
internal sealed record PartNote(string Pl, string En, string PlayedBy);
