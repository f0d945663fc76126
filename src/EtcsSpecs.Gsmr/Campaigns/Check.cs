using System.Text.RegularExpressions;
using EtcsSpecs.Files;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>Something that a card asks a tester to confirm.</summary>
/// <param name="Id">The card, the row and a letter, such as 3.5.9a.</param>
/// <param name="Description">As the step words it.</param>
/// <param name="Handhelds">The types that each need an answer; none for a check that is not about handhelds.</param>
internal sealed partial record Check(string Id, string Description, IReadOnlyList<RadioType> Handhelds)
{
    /// <summary>The files of the GSM-R cards that are built in.</summary>
    public static IReadOnlyList<string> FeaturePaths(Lang language) =>
    [
        .. Directory.EnumerateFiles(Path.Combine(Workspace.BuiltIn().Root, Spelling.Kebab(language), "utk"), "3.*.feature")
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>Taken from the cards themselves, so that a checklist cannot drift away from them.</summary>
    public static IReadOnlyList<Check> BuiltIn(Lang language) =>
        [.. FeaturePaths(language).SelectMany(path => In(TextFile.Read(path)))];

    private static IEnumerable<Check> In(string feature)
    {
        var all = HandheldsIn(feature);
        var ofStep = all;
        foreach (var line in feature.Split('\n').Select(line => line.Trim()))
        {
            ofStep = line.StartsWith('*') ? all : Restriction().IsMatch(line) ? HandheldsIn(line) : ofStep;
            if (Step().Match(line) is { Success: true } step)
            {
                yield return new(step.Groups["id"].Value, step.Groups["text"].Value, ofStep);
            }
        }
    }

    private static List<RadioType> HandheldsIn(string text) =>
        [.. CampaignSettings.AllHandhelds.Where(
            radio => text.Contains(Vocabulary.Radios.NameOf(radio).En, StringComparison.Ordinal))];

    [GeneratedRegex(@"(?:potwierdza punkt|confirms check) (?<id>\S+): (?<text>.+)$")]
    private static partial Regex Step();

    [GeneratedRegex("krok dotyczy tylko|step applies only")]
    private static partial Regex Restriction();
}
