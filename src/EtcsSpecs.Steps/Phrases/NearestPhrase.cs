using EtcsSpecs.Files;
using EtcsSpecs.Steps.Hosting.Engine;
using Fastenshtein;

namespace EtcsSpecs.Steps.Phrases;

/// <summary>
/// Finds the phrase that an unknown step was meant to be. The step is cut between its words and shared out among the parts of
/// each phrase, so that the fewest letters have to change; a gap that accepts its share costs nothing.
/// </summary>
internal sealed class NearestPhrase
{
    private const int MaxCuts = 50;
    private const int MaxLength = 400;

    private readonly string text;
    private readonly List<int> cuts;
    private readonly Dictionary<(Gap, Lang, string), int> gapCosts = [];

    private NearestPhrase(string step)
    {
        text = StepText.Tidy(step);
        cuts = [0, .. Enumerable.Range(1, Math.Max(0, text.Length - 1)).Where(i => text[i] is ' ' or ',' or ':'), text.Length];
    }

    /// <summary>The phrase, and a line for each gap that was filled wrongly; null when no phrase is near.</summary>
    public static (Phrase Phrase, IReadOnlyList<string> Advice)? To(string step, IEnumerable<Phrase> phrases)
    {
        var search = new NearestPhrase(step);
        if (search.cuts.Count > MaxCuts || step.Length > MaxLength)
        {
            return null;
        }

        var (phrase, fit) = phrases.Select(each => (Phrase: each, Fit: search.FitOf(each))).MinBy(each => each.Fit.Cost);
        return fit.Cost * 2 > step.Length ? null : (phrase, [.. fit.Wrong.Select(gap => AdviceOn(gap, phrase.Language))]);
    }

    private static string AdviceOn(Gap gap, Lang language)
    {
        var forms = gap.Forms(language);
        var verb = gap.IsClosed ? new Bilingual("to jedno z", "is one of") : new Bilingual("to na przykład", "is, for example");
        return $"{gap.Label(language)} {verb.In(language)}: {string.Join(" | ", forms)}";
    }

    private Fit FitOf(Phrase phrase)
    {
        // The best way for the parts so far to take the step up to each cut.
        List<Fit> fits = [.. cuts.Select(cut => new Fit(cut, []))];
        foreach (var part in phrase.Parts)
        {
            fits = [.. cuts.Select((end, last) => fits.Take(last + 1)
                .Select((before, first) => Extended(before, part, phrase.Language, text[cuts[first]..end].Trim()))
                .Aggregate((best, other) => other.Cost < best.Cost ? other : best))];
        }

        return fits[^1];
    }

    private Fit Extended(Fit before, PhrasePart part, Lang language, string words)
    {
        if (part.Gap is not { } gap)
        {
            return before with { Cost = before.Cost + Levenshtein.Distance(part.PlainWords.Trim(), words) };
        }

        if (!gapCosts.TryGetValue((gap, language, words), out var cost))
        {
            var shape = new Levenshtein(StepText.Shape(words));
            gapCosts[(gap, language, words)] = cost = gap.Accepts(words)
                ? 0
                : 1 + gap.Forms(language).Select(form => shape.DistanceFrom(StepText.Shape(form))).DefaultIfEmpty(words.Length)
                    .Min();
        }

        return cost == 0 ? before : new(before.Cost + cost, [.. before.Wrong, gap]);
    }

    private sealed record Fit(int Cost, IReadOnlyList<Gap> Wrong);
}
