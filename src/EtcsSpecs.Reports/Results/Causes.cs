using System.Text.RegularExpressions;
using EtcsSpecs.Evidence;

namespace EtcsSpecs.Reports;

/// <summary>One thing that went wrong, in the words of the first scenario that it kept from passing, with all of those.</summary>
internal sealed record Cause(Verdict Verdict, string Text, IReadOnlyList<ScenarioResult> Scenarios);

/// <summary>Groups problems that differ only in their card, their step and their figures.</summary>
internal static partial class Causes
{
    private const string Undecodable = "messages-decode";

    /// <summary>The weightiest first, then the commonest. A scenario may have several. Give each in one language only.</summary>
    public static List<Cause> Of(IEnumerable<ScenarioResult> scenarios) =>
    [
        .. from scenario in scenarios
           from problem in Roots(scenario)
           group (scenario, problem) by (problem.Verdict, KeyOf(problem)) into alike
           orderby alike.Key.Verdict descending, alike.Count() descending
           select new Cause(alike.Key.Verdict, Gist(alike.First().problem), [.. alike.Select(each => each.scenario)]),
    ];

    /// <summary>One problem for each cause. A step that fails after a message that the RBC cannot read has none.</summary>
    public static IEnumerable<Problem> Roots(ScenarioResult scenario)
    {
        var problems = scenario.Outcome.Problems;
        var isDerailed = problems.Any(problem => problem.Rule == Undecodable);
        return problems.Where(problem => !isDerailed || problem.Rule is not null || problem.Verdict == Verdict.Error)
            .DistinctBy(problem => (problem.Verdict, KeyOf(problem)));
    }

    public static string KeyOf(Problem problem) =>
        problem.Rule is not (null or Undecodable) ? problem.Rule : Incidental().Replace(Gist(problem), "…");

    private static string Gist(Problem problem) => problem.Message.Split('\n')[0].Split(": ", 2)[^1];

    // Names and steps in quotes, and measured figures.
    [GeneratedRegex("""[„“][^”]*”|"[^"]*"|\d+[.,]\d+|\d+(?= (km/h|m|s|%)(?!\w))""")]
    private static partial Regex Incidental();
}
