using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults.Defects;

/// <summary>What a fault does to the ports of one on-board. What it leaves alone it returns as given, not as a copy.</summary>
internal abstract class Defect
{
    public virtual OnboardConfiguration Install(OnboardConfiguration configuration) => configuration;

    /// <summary>What the sound on-board gets instead of the input of this cycle.</summary>
    public virtual OnboardInput Take(OnboardInput input, Situation now) => input;

    /// <summary>What the outside gets instead of the output of this cycle.</summary>
    public virtual OnboardOutput Give(OnboardOutput output, Situation now) => output;
}

internal static class Lists
{
    /// <summary>The items as edited, without those that became null; the same list when the edit changed none.</summary>
    public static IReadOnlyList<T> Edited<T>(this IReadOnlyList<T> items, Func<T, T?> edit)
        where T : class
    {
        List<T>? edited = null;
        for (var i = 0; i < items.Count; i++)
        {
            var item = edit(items[i]);
            edited ??= ReferenceEquals(item, items[i]) ? null : [.. items.Take(i)];
            if (item is not null)
            {
                edited?.Add(item);
            }
        }

        return edited ?? items;
    }
}
