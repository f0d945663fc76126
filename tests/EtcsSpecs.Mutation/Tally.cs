using EtcsSpecs.Files;
using static System.FormattableString;

namespace EtcsSpecs.Mutation;

/// <summary>Counts the results, and sets apart the mistakes of which it is argued that no input could show them.</summary>
internal sealed class Tally
{
    private const double Target = 90;

    private readonly Dictionary<string, string> reasons = [];
    private readonly List<(Mistake Mistake, Result Result)> results = [];

    /// <param name="harmless">Paragraphs, each with the key of a mistake on its first line and the reason below.</param>
    public Tally(string harmless)
    {
        foreach (var paragraph in File.ReadAllText(harmless).ReplaceLineEndings("\n").Trim().Split("\n\n").Skip(1))
        {
            var lines = paragraph.Split('\n', 2, StringSplitOptions.TrimEntries);
            reasons[lines[0]] = lines is [_, var reason]
                ? reason
                : throw new InputException($"{harmless}: no reason for {lines[0]}");
        }
    }

    public bool MeetsTarget => 100.0 * Count(Result.Caught) >= Target * Checkable;

    private int Noticed => results.Count(each => IsNoticed(each.Result));

    /// <summary>Those that change behaviour, and leave an on-board to check.</summary>
    private int Checkable => results.Count - Harmless - Count(Result.BrokeDown);

    private int Harmless => results.Count(each => !IsNoticed(each.Result) && reasons.ContainsKey(each.Mistake.Key));

    public void Add(Mistake mistake, Result result)
    {
        results.Add((mistake, result));
        var argued = reasons.ContainsKey(mistake.Key);
        if (result != Result.Caught || argued)
        {
            var remark = !argued ? "" : IsNoticed(result) ? " (WRONGLY listed as harmless)" : " (harmless)";
            Console.WriteLine($"{Spelling.Kebab(result)}{remark} {mistake}");
        }
    }

    public void Print()
    {
        Console.WriteLine();
        foreach (var folder in results.GroupBy(each => each.Mistake.Folder))
        {
            Console.WriteLine($"{folder.Key}: {Counts(folder)}");
        }

        Console.WriteLine($"All: {Counts(results)}");
        Console.WriteLine($"Keep a scenario from passing: {Share(Noticed, results.Count)}");
        Console.WriteLine($"Caught, raw: {Share(Count(Result.Caught), results.Count)}");
        Console.WriteLine(
            $"Caught, without the {Harmless} harmless and the breakdowns: {Share(Count(Result.Caught), Checkable)}, "
            + $"against a target of {Target} %");
    }

    private static bool IsNoticed(Result result) => result is Result.Caught or Result.BrokeDown or Result.Stopped;

    private static string Counts(IEnumerable<(Mistake Mistake, Result Result)> some) => string.Join(
        ", ",
        some.CountBy(each => each.Result).OrderBy(each => each.Key).Select(each => $"{each.Value} {Spelling.Kebab(each.Key)}"));

    private static string Share(int part, int of) => Invariant($"{part} of {of}, {100.0 * part / of:0.0} %");

    private int Count(Result result) => results.Count(each => each.Result == result);
}
