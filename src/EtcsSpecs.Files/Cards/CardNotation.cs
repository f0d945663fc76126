using System.Text.RegularExpressions;

namespace EtcsSpecs.Files;

/// <summary>The tags and markers that tie a feature file to a printed card.</summary>
internal static partial class CardNotation
{
    /// <summary>The label of what stands before the first marker.</summary>
    public const string Preconditions = "start";

    /// <summary>The label of what follows the marker <c>* end conditions</c>.</summary>
    public const string EndConditions = "end";

    /// <summary>What follows <c>@name:</c> in each tag of that name.</summary>
    public static IReadOnlyList<string> TagValues(IEnumerable<string> tags, string name)
    {
        var prefix = $"@{name}:";
        return
        [
            .. tags.Where(tag => tag.StartsWith(prefix, StringComparison.Ordinal))
                .Select(tag => tag[prefix.Length..])
                .Distinct(),
        ];
    }

    /// <summary>The id in the <c>@card:</c> tag or, without one, the name of the file.</summary>
    public static string CardId(IEnumerable<string> tags, string file) =>
        TagValues(tags, "card") is [var id, ..] ? id : Path.GetFileNameWithoutExtension(file);

    /// <summary>Whether an id is <c>document/number</c> or a single name, in characters that are safe in a file name.</summary>
    public static bool IsCardId(string id) => Id().IsMatch(id);

    /// <summary>Whether a card is the one named, or belongs to the document named.</summary>
    public static bool Covers(string cardOrDocument, string card) =>
        card == cardOrDocument || card.StartsWith(cardOrDocument + "/", StringComparison.Ordinal);

    /// <summary>The label and title of a step that is a marker, or null for any other step.</summary>
    public static (string Label, string Title)? Marker(string stepText) =>
        MarkerText().Match(stepText) is { Success: true } marker
            ? (
                marker.Groups["label"].Success ? marker.Groups["label"].Value : EndConditions,
                marker.Groups["title"].Value.Trim())
            : null;

    /// <summary>Such as "krok 3" or "end conditions".</summary>
    public static Bilingual SectionName(string label) => label switch
    {
        Preconditions => new("warunki wstępne", "preconditions"),
        EndConditions => new("warunki końcowe", "end conditions"),
        _ => new($"krok {label}", $"step {label}"),
    };

    [GeneratedRegex(@"^\w[\w.-]*(/\w[\w.-]*)?$")]
    private static partial Regex Id();

    [GeneratedRegex(@"^(?:(?:krok|step)\s+(?<label>\d[\w.]*)|warunki\s+końcowe|end\s+conditions)(?::(?<title>.*))?$")]
    private static partial Regex MarkerText();
}
