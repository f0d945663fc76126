using System.Runtime.CompilerServices;

namespace EtcsSpecs.Mutation;

/// <summary>What the rewritten on-board asks at the place of each mistake. One scenario runs at a time.</summary>
public static class Switchboard
{
    private const int MostMistakes = 1 << 14;

    // Only a loop that never ends asks this often.
    private const int MostInOneCycle = 5_000_000;

    private static readonly bool[] Active = new bool[MostMistakes];
    private static readonly bool[] Reached = new bool[MostMistakes];

    private static int asked;

    /// <summary>Whether to make this mistake.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool On(int id)
    {
        Reached[id] = true;
        if ((++asked & 127) == 0)
        {
            StopRunaway();
        }

        return Active[id];
    }

    /// <summary>The value of an "and" or an "or" if its left side settles it, and otherwise null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool? Settled(int id, bool isOr, bool left) => left == (isOr ^ On(id)) ? left : null;

    internal static void SwitchOnOnly(IEnumerable<Mistake> mistakes)
    {
        Array.Clear(Active);
        foreach (var mistake in mistakes)
        {
            Active[mistake.Id] = true;
        }
    }

    /// <summary>By id, the mistakes whose places have been run since the last call.</summary>
    internal static bool[] TakeReached()
    {
        var reached = Reached.ToArray();
        Array.Clear(Reached);
        return reached;
    }

    internal static void StartCycle() => asked = 0;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void StopRunaway()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (asked > MostInOneCycle)
        {
            throw new TimeoutException("The cycle does not end.");
        }
    }
}
