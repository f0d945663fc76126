using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using TagTest = System.Func<System.Collections.Generic.IReadOnlyList<string>, bool>;

namespace EtcsSpecs.Steps.Hosting;

/// <summary>
/// Cucumber's tag expressions: tags joined by <c>not</c>, <c>and</c>, <c>or</c> and brackets. The @ may be left out.
/// </summary>
internal sealed partial class TagExpression
{
    private const int MaxTokens = 500;

    private readonly string text;
    private readonly Queue<string> tokens;
    private readonly TagTest test;

    public TagExpression(string text)
    {
        this.text = text;
        tokens = new(Token().Matches(text).Select(match => match.Value));
        test = tokens.Count > MaxTokens ? throw Error("it is too long") : Any();
        if (tokens.TryPeek(out var extra))
        {
            throw Error($"expected \"and\" or \"or\" before \"{extra}\"");
        }
    }

    public bool Matches(IReadOnlyList<string> tags) => test(tags);

    private TagTest Any()
    {
        var parts = Joined("or", All);
        return tags => parts.Any(part => part(tags));
    }

    private TagTest All()
    {
        var parts = Joined("and", One);
        return tags => parts.All(part => part(tags));
    }

    private TagTest One()
    {
        if (Take("not"))
        {
            var negated = One();
            return tags => !negated(tags);
        }

        if (Take("("))
        {
            var inner = Any();
            return Take(")") ? inner : throw Error("a bracket is not closed");
        }

        var tag =
            tokens.TryDequeue(out var word) && word is not ("and" or "or" or ")")
                ? "@" + word.TrimStart('@')
                : throw Error("a tag is missing");
        return tags => tags.Select(Srs.Normalised).Contains(Srs.Normalised(tag));
    }

    private List<TagTest> Joined(string word, Func<TagTest> part)
    {
        List<TagTest> parts = [part()];
        while (Take(word))
        {
            parts.Add(part());
        }

        return parts;
    }

    private bool Take(string token) => tokens.TryPeek(out var next) && next == token && tokens.TryDequeue(out _);

    private InputException Error(string cause) => new($"\"{text}\" is not a tag expression: {cause}");

    [GeneratedRegex(@"[()]|[^\s()]+")]
    private static partial Regex Token();
}
