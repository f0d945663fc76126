using EtcsSpecs.Files;

namespace EtcsSpecs.Steps.Hosting.Checks;

/// <summary>Finds <c>@srs:</c> tags that do not say what their author may think. They keep no scenario from running.</summary>
internal static class ClauseCheck
{
    public static IEnumerable<Remark> Of(FeatureFile file) =>
        from tag in TagCheck.Written(file.GherkinDocument)
        from written in CardNotation.TagValues([tag.Name], "srs")
        let doubt = Doubt(written)
        where doubt is not null
        select new Remark(file.Path, (int)tag.Location.Line, $"the tag {tag.Name} {doubt}");

    private static string? Doubt(string written) => Srs.Find(written)?.Name switch
    {
        null when written != "" => "names no clause of Subset-026 3.4.0, so the coverage does not count it"
            + (Srs.Nearest(written) is { } nearest ? $"; the nearest is @srs:{nearest}" : ""),

        // The transcription's number of a condition looks like the printed one, but is another.
        { } name when name != written && name.Split('/') is ["4.6.3", var condition] =>
            $"means condition [{condition}]; write @srs:{name}",
        _ => null,
    };
}
