using System.Text.RegularExpressions;

namespace EtcsSpecs.Files;

/// <summary>Keeps a step to those rows of examples that have one of some values in a column.</summary>
internal sealed record RowCondition(string Column, IReadOnlyList<string> Values)
{
    public bool IsMetBy(IEnumerable<KeyValuePair<string, string>> row) =>
        row.Any(cell => cell.Key == Column && Values.Contains(cell.Value));

    public override string ToString() => $"{Column}: {string.Join(", ", Values)}";
}

/// <summary>A step with the notes around its phrase taken apart: <c>[level: NTC] also SHP is active [F09]</c>.</summary>
/// <param name="Only">What a row of examples must meet for the step to be carried out.</param>
/// <param name="IsAdded">Whether it is a check that the printed card does not ask for.</param>
/// <param name="Words">The phrase.</param>
/// <param name="Findings">The findings by which it differs from the print.</param>
internal sealed partial record StepLine(
    IReadOnlyList<RowCondition> Only, bool IsAdded, string Words, IReadOnlyList<string> Findings)
{
    public static Bilingual Also { get; } = new("ponadto", "also");

    public static StepLine Of(string text)
    {
        if (!text.AsSpan().Contains('[') && !text.StartsWith(Also.Pl, StringComparison.Ordinal)
            && !text.StartsWith(Also.En, StringComparison.Ordinal))
        {
            return new([], false, text, []);
        }

        var parts = Notes().Match(text).Groups;
        return new(
            [
                .. parts["column"].Captures.Zip(
                    parts["values"].Captures, (column, values) => new RowCondition(column.Value.Trim(), Items(values.Value))),
            ],
            parts["also"].Success,
            parts["words"].Value,
            Items(parts["findings"].Value));
    }

    public bool AppliesTo(IEnumerable<KeyValuePair<string, string>> row) => Only.All(condition => condition.IsMetBy(row));

    // A Polish figure has a comma in it, but no space after that.
    private static string[] Items(string list) =>
        list.Split(", ", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex("""
        ^(?:\[(?:(?<column>[^\]:;]+):(?<values>[^\];]*)(?:;|(?=\])))+\]\s*)?
        (?<also>(?:ponadto|also),?\s+)?
        (?<words>.*?)
        (?:\s+\[(?<findings>[A-Z]+\d+(?:,\ [A-Z]+\d+)*)\])?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Notes();
}
