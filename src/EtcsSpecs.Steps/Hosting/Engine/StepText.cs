using System.Text.RegularExpressions;
using EtcsSpecs.Files;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>Evens out how people type a step.</summary>
internal static partial class StepText
{
    /// <summary>
    /// The phrase without its notes, with straight quotes, single spaces, a space between a number and its unit, and the
    /// vocabulary's own term for each synonym. Quoted text stays as it is.
    /// </summary>
    public static string Tidy(string text) => Synonyms.Replace(Untidy().Replace(StepLine.Of(text).Words, part =>
        part.Groups["quoted"] is { Success: true } quoted ? $"\"{quoted.Value}\""
        : part.Groups["number"] is { Success: true } number ? number.Value + " "
        : " "));

    /// <summary>Words with their numbers and quoted names blanked, for finding the phrase nearest to a step.</summary>
    public static string Shape(string text) => Values().Replace(Tidy(text), "#");

    /// <summary>The longest run of words in a Cucumber expression that is neither optional, alternative nor a value.</summary>
    public static string FixedWords(string expression) =>
        Variable().Split(expression).Select(words => words.Trim()).MaxBy(words => words.Length) ?? "";

    [GeneratedRegex(@"(?:\\.|[^\s(){}/\\])*(?:\\.|\([^)]*\)|[{}/])(?:\\.|\([^)]*\)|\S)*")]
    private static partial Regex Variable();

    [GeneratedRegex("""
        "(?<quoted>(?:[^"\\]|\\.)*)" | [„“”«](?<quoted>[^„“”«»"]*)[”“»"]
        | (?<![\w/.,])(?<number>\d+(?:[.,]\d+)?)(?=(?:km/h|km|ms|min|dBm|m|s|h)\b|[%‰])
        | \s{2,} | \t
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Untidy();

    [GeneratedRegex("""\d+(?:[.,]\d+)?|(?:"[^"]*")""")]
    private static partial Regex Values();
}
