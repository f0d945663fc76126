using System.Text.Json.Nodes;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Review;
using static System.FormattableString;

namespace EtcsSpecs.Reports.Portal;

/// <summary>A log entry, with the picture of the DMI if it has one.</summary>
internal sealed record PortalLog(string Level, string Message, string? Svg = null);

/// <summary>A feature, a scenario or a card step as ReportPortal is told it. Times are epoch milliseconds.</summary>
internal sealed record PortalItem(string Type, string Name, long Start, long End, Verdict Verdict)
{
    private const int MaxName = 1024;

    /// <summary>The further fields of the request that starts it.</summary>
    public JsonObject Fields { get; init; } = [];

    /// <summary>The type of defect, where it is not for the server to choose.</summary>
    public string? Issue { get; init; }

    public IReadOnlyList<PortalLog> Logs { get; init; } = [];

    public IReadOnlyList<PortalItem> Children { get; init; } = [];

    /// <summary>ReportPortal knows no doubt, and an inconclusive scenario must not look like a pass.</summary>
    public static string StatusOf(Verdict verdict) =>
        verdict switch { Verdict.Passed => "passed", Verdict.NotRun => "skipped", _ => "failed" };

    /// <summary>A suite for each feature file of a card. Nothing in them starts before <paramref name="earliest"/>.</summary>
    public static IEnumerable<PortalItem> SuitesOf(ReviewedCard card, long earliest) =>
        from file in card.Result.Scenarios.GroupBy(scenario => (scenario.Key.Language, scenario.Key.File))
        let scenarios = file.Select(scenario => Of(scenario, earliest)).ToList()
        let language = Spelling.Kebab(file.Key.Language)
        let remark = (card.Synthetic ? " (synthetic data)" : "") + (card.Standing == Standing.Incomplete ? " (incomplete)" : "")
        select new PortalItem(
            "SUITE",
            PortalJson.Cut($"{card.Id} [{language}]{remark} {card.TitleIn(file.Key.Language)}".Trim(), MaxName),
            scenarios.Min(each => each.Start),
            scenarios.Max(each => each.End),
            scenarios.Max(each => each.Verdict))
        {
            Fields = new()
            {
                ["description"] = PortalJson.Description(file.First().Feature.Description),
                ["codeRef"] = file.Key.File,
                ["attributes"] = PortalJson.Attributes(
                    [("card", card.Id), ("document", card.Document.Id), ("language", language)]),
            },
            Children = scenarios,
        };

    private static PortalItem Of(ScenarioResult scenario, long earliest)
    {
        var (key, language) = (scenario.Key, Spelling.Kebab(scenario.Key.Language));
        var start = Math.Max(earliest, scenario.Started.ToUnixTimeMilliseconds());

        // The server orders by time, and a card step takes less than a millisecond.
        var steps = scenario.Sections.Where(section => section.Steps.Count > 0 || section.Label != CardNotation.Preconditions)
            .Select((section, index) => Of(scenario, section, start + index))
            .ToList();
        var name = (scenario.Synthetic ? "(synthetic data) " : "") + (scenario.Name == "" ? key.Card : scenario.Name);
        var end = Math.Max(start + steps.Count, scenario.Finished.ToUnixTimeMilliseconds());
        return new("STEP", PortalJson.Cut(name, MaxName), start, end, scenario.Verdict)
        {
            Fields = new()
            {
                ["description"] = PortalJson.Description(scenario.Description),
                ["codeRef"] = Invariant($"{key.File}:{scenario.Line}"),
                ["testCaseId"] = Invariant($"{key.Card}/{language}/s{key.Ordinal}-r{key.Row}"),
                ["parameters"] = new JsonArray(
                    [.. scenario.Example.Select(cell => new JsonObject { ["key"] = cell.Key, ["value"] = cell.Value })]),
                ["attributes"] = PortalJson.Attributes(
                [
                    ("card", key.Card),
                    ("language", language),
                    ("verdict", Spelling.Kebab(scenario.Verdict)),
                    ("data", scenario.Synthetic ? "synthetic" : null),
                    .. scenario.Tags.Select(tag => PortalJson.KeyAndValue(tag[1..])),
                ]),
            },

            // An error says nothing about the on-board: ab001 is "automation bug". The server would list a skipped
            // scenario as a defect to investigate.
            Issue = scenario.Verdict switch { Verdict.Error => "ab001", Verdict.NotRun => "NOT_ISSUE", _ => null },
            Logs = [.. scenario.Outcome.Problems.Select(LogOf)],
            Children = steps,
        };
    }

    private static PortalItem Of(ScenarioResult scenario, SectionResult section, long time)
    {
        var language = scenario.Key.Language;
        var name = CardNotation.SectionName(section.Label).In(language) + (section.Title == "" ? "" : $": {section.Title}");
        var isInapplicable = ReviewedRun.StandingOf(section) == Standing.Inapplicable;
        List<PortalLog> logs = [];
        if (section.Steps.Count > 0)
        {
            logs.Add(new("INFO", string.Join('\n', section.Steps.Select(step => LineOf(step, language, isInapplicable)))));
        }

        // The end conditions and the snapshot are judged even where no marker opens them, on the last picture.
        var failedAfter = section == scenario.Sections[^1] && scenario.Verdict >= Verdict.Inconclusive
            && scenario.Sections.All(each => each.Verdict < Verdict.Inconclusive);
        if ((section.Verdict >= Verdict.Inconclusive || failedAfter) && section.ReadObservation() is { } seen)
        {
            logs.Add(new("ERROR", $"DMI, {seen.State}", DmiPicture.Svg(seen.Dmi, seen.Time, language)));
        }

        return new("STEP", PortalJson.Cut(name, MaxName), time, time + 1, section.Verdict)
        {
            Fields = new() { ["hasStats"] = false },
            Logs = logs,
        };
    }

    private static string LineOf(StepResult step, Lang language, bool isInapplicable) =>
        $"[{(isInapplicable ? Standing.Inapplicable : step.Verdict.ToStanding()).Name().In(language)}] {step.Keyword} {step.Text}"
        + string.Concat(step.Table.Select(row => $"\n    | {string.Join(" | ", row)} |"));

    private static PortalLog LogOf(Problem problem) =>
        new(problem.Verdict == Verdict.NotRun ? "WARN" : "ERROR", $"{problem.Message}\n{problem.Trace}".TrimEnd());
}
