using System.Globalization;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Markup;

namespace EtcsSpecs.Reports;

/// <summary>junit.xml: a suite for each card and a case for each scenario. A card that did not run is one skipped case.</summary>
internal static class JUnit
{
    public const string FileName = "junit.xml";

    public static void Write(RunResults results, Stream stream)
    {
        var started = results.Started.UtcDateTime.ToString("s", CultureInfo.InvariantCulture);
        var xml = new Html(Lang.En).Add($"""<?xml version="1.0" encoding="UTF-8"?>""").Add($"\n");
        xml.Add($"<testsuites name=\"EtcsSpecs\" timestamp=\"{started}\" {Counts(results.Cards)}>\n");
        foreach (var card in results.Cards)
        {
            xml.Add($"  <testsuite name=\"{card.Id}\" {Counts([card])}>\n");
            if (card.Scenarios.Count == 0)
            {
                xml.Add($"    <testcase classname=\"{ClassOf(card.Id)}\" name=\"{card.Title(Lang.En)}\" time=\"0\">");
                xml.Add($"<skipped message=\"not run\"/></testcase>\n");
            }

            foreach (var scenario in card.Scenarios)
            {
                Case(xml, scenario);
            }

            xml.Add($"  </testsuite>\n");
        }

        xml.Add($"</testsuites>\n").WriteTo(stream);
    }

    // Jenkins reads a package up to the last dot and a class after it: utk/1.5 becomes the class 1_5 of the package utk.
    private static string ClassOf(string card) => card.Replace('.', '_').Replace('/', '.');

    private static string Seconds(IEnumerable<ScenarioResult> scenarios) => scenarios
        .Sum(scenario => Math.Max(0, (scenario.Finished - scenario.Started).TotalSeconds))
        .ToString("0.###", CultureInfo.InvariantCulture);

    // JUnit knows no doubt, and an inconclusive scenario must not look like a pass.
    private static string? ElementOf(Verdict verdict) => verdict switch
    {
        Verdict.Passed => null,
        Verdict.NotRun => "skipped",
        Verdict.Error => "error",
        _ => "failure",
    };

    private static Html Counts(IReadOnlyList<CardResult> cards)
    {
        var cases = cards.SelectMany(card => card.Scenarios.Select(each => each.Verdict).DefaultIfEmpty(Verdict.NotRun))
            .ToLookup(ElementOf);
        return new Html(Lang.En)
            .Add($"tests=\"{cases.Sum(kind => kind.Count())}\" failures=\"{cases["failure"].Count()}\" ")
            .Add($"errors=\"{cases["error"].Count()}\" skipped=\"{cases["skipped"].Count()}\" ")
            .Add($"time=\"{Seconds(cards.SelectMany(card => card.Scenarios))}\"");
    }

    private static void Case(Html xml, ScenarioResult scenario)
    {
        var (key, problems) = (scenario.Key, scenario.Outcome.Problems);
        xml.Add($"    <testcase classname=\"{ClassOf(key.Card)}\" ");
        xml.Add($"name=\"[{Spelling.Kebab(key.Language)} {key.Ordinal}.{key.Row}] ");
        xml.Add(
            $"{scenario.Name}{(scenario.Synthetic ? " (synthetic data)" : "")}\" file=\"{key.File}\" line=\"{scenario.Line}\"");
        xml.Add($" time=\"{Seconds([scenario])}\"");
        if (ElementOf(scenario.Verdict) is not { } element)
        {
            xml.Add($"/>\n");
            return;
        }

        xml.Add($"><{element} message=\"{problems.First(each => each.Verdict == scenario.Verdict).Message.Split('\n')[0]}\"");
        if (scenario.Verdict != Verdict.NotRun)
        {
            xml.Add($" type=\"{Spelling.Kebab(scenario.Verdict)}\"");
        }

        var details = string.Join('\n', problems.Select(problem => $"{problem.Message}\n{problem.Trace}".TrimEnd()));
        xml.Add($">{details.ReplaceLineEndings("\n")}</{element}></testcase>\n");
    }
}
