using System.Globalization;
using System.Text.RegularExpressions;

namespace EtcsSpecs.Steps.Etcs.Words;

/// <summary>
/// Helps to read the words that fill a phrase's gaps. A list of choices is one pattern, Polish then English for each
/// meaning, so that the pattern which matches a step is also the table which translates it.
/// </summary>
internal static partial class Wording
{
    public const string Number = @"\d+(?:[.,]\d+)?";
    public const string Quoted = "\"[^\"]*\"";
    public const string Kmh = Number + " ?km/h";
    public const string Metres = Number + " ?k?m";
    public const string Seconds = Number + " ?(?:s|min)";

    /// <summary>The meaning of a choice; the meanings stand in the order of the pattern's pairs.</summary>
    public static T Pick<T>(string pairs, string text, params T[] meanings) =>
        meanings[Array.IndexOf(pairs.Split('|'), text) / 2];

    /// <summary>The meaning of a choice whose pairs stand in the order of an enum's members.</summary>
    public static T Pick<T>(string pairs, string text)
        where T : struct, Enum => Pick(pairs, text, Enum.GetValues<T>());

    /// <summary>The first number in a text, with a decimal point or comma.</summary>
    public static double NumberIn(string text) =>
        double.Parse(NumberPattern().Match(text).Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    /// <summary>The first quoted name in a text, or null.</summary>
    public static string? NameIn(string text) =>
        QuotedPattern().Match(text) is { Success: true } match ? match.Value[1..^1] : null;

    /// <summary>Whether a text, apart from its quoted names, has any of some words.</summary>
    public static bool Says(string text, params string[] words) =>
        QuotedPattern().Replace(text, "") is var bare
        && Array.Exists(words, word => bare.Contains(word, StringComparison.Ordinal));

    [GeneratedRegex(Number)]
    private static partial Regex NumberPattern();

    [GeneratedRegex(Quoted)]
    private static partial Regex QuotedPattern();
}
