using EtcsSpecs.Language;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>
/// Matches expectations to the entries of a log. An entry meets an expectation of one wording only once, and entries must
/// come in the order of the steps, apart from those so close together that their order is the on-board's own choice.
/// </summary>
internal sealed class Sequence(Duration slack)
{
    private readonly HashSet<(object Log, int Index, object Wording)> claimed = [];

    /// <summary>The time of the latest entry that has met an expectation.</summary>
    public Duration Reached { get; private set; }

    /// <summary>A test of whether a fitting entry has come; it claims the entry. Each entry is looked at only once.</summary>
    public Func<Duration, bool> Next<T>(IReadOnlyList<T> log, Func<T, Duration> timeOf, object wording, Func<T, bool> fits)
    {
        var (index, isFound) = (0, false);
        return since =>
        {
            for (; !isFound && index < log.Count; index++)
            {
                var time = timeOf(log[index]);
                isFound = time > since && time >= Reached - slack && fits(log[index]) && claimed.Add((log, index, wording));
                Reached = isFound ? Duration.Max(Reached, time) : Reached;
            }

            return isFound;
        };
    }

    /// <summary>A test of whether any fitting entry has come that no earlier step has accounted for.</summary>
    public Func<Duration, bool> Any<T>(IReadOnlyList<T> log, Func<T, Duration> timeOf, object wording, Func<T, bool> fits)
    {
        var (index, isFound) = (0, false);
        return since =>
        {
            for (; !isFound && index < log.Count; index++)
            {
                isFound = timeOf(log[index]) > since && fits(log[index]) && !claimed.Contains((log, index, wording));
            }

            return isFound;
        };
    }
}
