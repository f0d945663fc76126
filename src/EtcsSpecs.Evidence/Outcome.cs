using EtcsSpecs.Language;

namespace EtcsSpecs.Evidence;

/// <summary>In rising order of weight: several verdicts together give the greatest.</summary>
internal enum Verdict
{
    Passed,

    /// <summary>Left out, or in need of something that the on-board does not have.</summary>
    NotRun,

    /// <summary>It ran, but the evidence cannot decide.</summary>
    Inconclusive,

    Failed,

    /// <summary>Bad input or a broken bench: nothing is known about the on-board.</summary>
    Error,
}

/// <summary>What a scenario has failed on.</summary>
internal enum Ground
{
    /// <summary>A check with no mark, or the level and mode in which the card must end: what a printed card asks for.</summary>
    Check,

    /// <summary>A check marked "also".</summary>
    AddedCheck,

    /// <summary>An action that could not be carried out.</summary>
    Action,
    StandingRule,
    Snapshot,
}

/// <summary>Where a result is seen.</summary>
internal enum CardInterface
{
    Dmi,
    DmiOrJru,
    Jru,
    Tiu,
    Shp,
    Radio,
    RbcPanel,
    RbcLink,

    /// <summary>The interlocking desk, and the signals and crossings that it shows.</summary>
    Interlocking,

    /// <summary>The true place and speed of the train.</summary>
    Train,
}

/// <summary>A check of a scenario, by its line in the feature file.</summary>
internal sealed record CheckNote(int Line, CardInterface? Interface = null);

/// <summary>One reason why a scenario did not pass.</summary>
/// <param name="Verdict">What it makes of the scenario.</param>
/// <param name="Section">The label of the card step, or "start" or "end".</param>
/// <param name="Line">The line of the feature file.</param>
/// <param name="Message">Complete, and in the feature's language.</param>
/// <param name="Trace">The stack of an exception that nobody expected.</param>
/// <param name="Rule">The id of the standing rule that was broken, if that is the problem.</param>
internal sealed record Problem(
    Verdict Verdict, string Section, int Line, string Message, string? Trace = null, string? Rule = null)
{
    /// <summary>Only for a failure.</summary>
    public Ground? Ground { get; init; }
}

/// <summary>How a scenario ended.</summary>
/// <param name="Problems">In the order in which they arose; none for a pass.</param>
/// <param name="Markers">The labels of the card steps reached.</param>
/// <param name="SimulatedTime">How long it took in simulated time.</param>
/// <param name="Start">The level and mode that the on-board reported at the first marker.</param>
/// <param name="End">Those that it reported last.</param>
/// <param name="Onboard">The name that the on-board gave.</param>
/// <param name="Format">The version of all the evidence of the scenario.</param>
internal sealed record Outcome(
    IReadOnlyList<Problem> Problems,
    IReadOnlyList<string> Markers,
    Duration SimulatedTime = default,
    string? Start = null,
    string? End = null,
    string? Onboard = null,
    int Format = Outcome.KnownFormat)
{
    public const int KnownFormat = 1;

    /// <summary>The ids of the standing rules that had something to judge. Null if the run had no such rules.</summary>
    public IReadOnlyList<string>? Rules { get; init; }

    /// <summary>Its checks, reached or not. Null in evidence that does not list them.</summary>
    public IReadOnlyList<CheckNote>? Checks { get; init; }

    /// <summary>The release of Subset-026 that the on-board declared, if it did.</summary>
    public string? SrsRelease { get; init; }

    /// <summary>Null unless it was to run on a site.</summary>
    public SiteNote? Site { get; init; }

    /// <summary>Null unless it was judged from a recording.</summary>
    public TrialNote? Trial { get; init; }

    public Verdict Verdict => Problems.Count == 0 ? Verdict.Passed : Problems.Max(problem => problem.Verdict);
}
