using EtcsSpecs.Evidence;
using EtcsSpecs.Files;

namespace EtcsSpecs.Reports.Review;

/// <summary>A verdict as a reader is given it, in rising order of weight.</summary>
internal enum Standing
{
    /// <summary>A row of a GSM-R card that is for another line or radio.</summary>
    Inapplicable,
    Passed,

    /// <summary>What ran has passed, but something did not run.</summary>
    Incomplete,
    NotRun,
    Inconclusive,
    Failed,
    Error,
}

internal static class Standings
{
    public static Standing ToStanding(this Verdict verdict) => verdict switch
    {
        Verdict.Passed => Standing.Passed,
        Verdict.NotRun => Standing.NotRun,
        Verdict.Inconclusive => Standing.Inconclusive,
        Verdict.Failed => Standing.Failed,
        _ => Standing.Error,
    };

    /// <summary>The standing of a whole: passed only if every part that applies has passed.</summary>
    public static Standing Together(this IEnumerable<Standing> parts)
    {
        var all = parts.ToList();
        var worst = all.DefaultIfEmpty(Standing.NotRun).Max();
        return worst == Standing.NotRun && all.Any(part => part is Standing.Passed or Standing.Incomplete)
            ? Standing.Incomplete
            : worst;
    }

    /// <summary>Whether it was carried out and judged.</summary>
    public static bool Ran(this Standing standing) =>
        standing is not (Standing.Inapplicable or Standing.NotRun or Standing.Error);

    /// <summary>Its name in CSS classes and files for programs.</summary>
    public static string Code(this Standing standing) => standing switch
    {
        Standing.Inapplicable => "inapplicable",
        Standing.Passed => "passed",
        Standing.Incomplete => "incomplete",
        Standing.NotRun => "not-run",
        Standing.Inconclusive => "inconclusive",
        Standing.Failed => "failed",
        _ => "error",
    };

    public static Bilingual Name(this Standing standing) => standing switch
    {
        Standing.Inapplicable => new("nie dotyczy", "does not apply"),
        Standing.Passed => new("zaliczone", "passed"),
        Standing.Incomplete => new("niepełne", "incomplete"),
        Standing.NotRun => new("niewykonane", "not run"),
        Standing.Inconclusive => new("nierozstrzygnięte", "inconclusive"),
        Standing.Failed => new("niezaliczone", "failed"),
        _ => new("błąd", "error"),
    };
}
