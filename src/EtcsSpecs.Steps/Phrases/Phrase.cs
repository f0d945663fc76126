using System.Reflection;
using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using Reqnroll.Bindings;

namespace EtcsSpecs.Steps.Phrases;

/// <summary>Fixed words of a phrase, or else a gap between them.</summary>
internal sealed partial record PhrasePart(string Words, Gap? Gap)
{
    /// <summary>The words without what is optional, and with the first of any alternatives.</summary>
    public string PlainWords { get; } = Choices().Replace(Words, "").Replace("\\", "", StringComparison.Ordinal);

    [GeneratedRegex(@"(?<!\\)\([^)]*\)|(?<!\\)/\S+")]
    private static partial Regex Choices();
}

/// <summary>One sentence of the vocabulary, in one language.</summary>
/// <param name="Binding">What a step is matched against.</param>
/// <param name="Method">What it calls.</param>
/// <param name="Language">The language of its words.</param>
/// <param name="Kind">The kind of step that it has to be, or is meant to be; null when it may be any.</param>
/// <param name="Parts">Its words and gaps, in order.</param>
internal sealed record Phrase(
    IStepDefinitionBinding Binding, MethodInfo Method, Lang Language, StepDefinitionType? Kind, IReadOnlyList<PhrasePart> Parts)
{
    public IEnumerable<Gap> Gaps => Parts.Select(part => part.Gap).OfType<Gap>();

    public string Keyword(StepDefinitionType otherwise) => (Kind ?? otherwise) switch
    {
        StepDefinitionType.Given => new Bilingual("Zakładając, że", "Given").In(Language),
        StepDefinitionType.When => new Bilingual("Kiedy", "When").In(Language),
        _ => new Bilingual("Wtedy", "Then").In(Language),
    };

    /// <summary>As a tester reads it: <c>[when] the DMI shows mode {mode}</c>.</summary>
    public override string ToString() => string.Join(
        ' ',
        string.Concat(Parts.Select(part => part.Gap switch
            {
                null => part.Words.Replace("\\", "", StringComparison.Ordinal),
                { IsOptional: true } gap => $" {gap.Label(Language)} ",
                var gap => gap.Label(Language),
            }))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
