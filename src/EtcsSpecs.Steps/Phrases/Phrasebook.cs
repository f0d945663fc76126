using System.Reflection;
using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Reflection;

namespace EtcsSpecs.Steps.Phrases;

/// <summary>Reads the vocabulary from the bindings. The phrases of a method stand in pairs, with the Polish first.</summary>
internal static partial class Phrasebook
{
    /// <summary>Cucumber's own gaps, and the two that phrases written as regular expressions have.</summary>
    private static readonly (string Id, string Pattern)[] StandardGaps =
    [
        ("string", "\"[^\"]*\""), ("int", @"-?\d+"), ("double", @"-?\d+(?:[.,]\d+)?"), ("word", @"\S+"),
        ("label", @"\d[\w.]*"), ("remark", "|:.*"),
    ];

    /// <summary>Every phrase, in the order of the source within each class.</summary>
    public static IReadOnlyList<Phrase> Of(IBindingRegistry registry)
    {
        var gaps = registry.GetStepTransformations()
            .Where(each => each is { Name: not null, Regex: not null })
            .Select(each => (Id: each.Name, Pattern: each.Regex))
            .Concat(StandardGaps.Select(each => (each.Id, Pattern: new Regex($"^({each.Pattern})$"))))
            .DistinctBy(each => each.Id)
            .ToDictionary(each => each.Id, each => new Gap(each.Id, each.Pattern));
        var bound = registry.GetStepDefinitions().ToLookup(each => ((RuntimeBindingMethod)each.Method).MethodInfo);
        return
        [
            .. from method in bound.OrderBy(each => each.Key.MetadataToken)
            let written = method.Key.GetCustomAttributes<StepDefinitionBaseAttribute>().ToList()
            from each in written.Index()
            let bindings = method.Where(binding => binding.SourceExpression == each.Item.Expression).ToList()
            let expression = AsCucumberExpression(each.Item.Expression)
            select new Phrase(
                bindings[0],
                method.Key,
                (written.Count - each.Index) % 2 == 0 ? Lang.Pl : Lang.En,
                bindings is [var only] ? only.StepDefinitionType
                    : expression.StartsWith("{when}", StringComparison.Ordinal) ? StepDefinitionType.Then
                    : null,
                [.. Placeholder().Split(expression).Where(part => part != "").Select(part => PartOf(part, gaps))]),
        ];
    }

    private static PhrasePart PartOf(string text, Dictionary<string, Gap> gaps) =>
        text is ['{', .. var id, '}'] && gaps.TryGetValue(id, out var gap) ? new("", gap) : new(text, null);

    private static string AsCucumberExpression(string phrase) => phrase is ['^', .. var pattern, '$']
        ? Group().Replace(pattern.Replace("(?::.*)?", "{remark}", StringComparison.Ordinal), "{label}")
        : phrase;

    [GeneratedRegex(@"(\{\w*\})")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"\([^)]*\)")]
    private static partial Regex Group();
}
