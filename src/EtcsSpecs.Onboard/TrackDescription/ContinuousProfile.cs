using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;

namespace EtcsSpecs.Onboard.TrackDescription;

/// <summary>Continuous profile data (3.6.3.2.2): each value holds up to the next step. A null value ends the profile.</summary>
internal sealed class ContinuousProfile<T>(Revision revision)
    where T : struct
{
    private readonly List<(Location From, T? Value)> steps = [];

    public IReadOnlyList<(Location From, T? Value)> Steps => steps;

    public bool Exists => steps.Count > 0;

    /// <summary>Far behind when nothing is stored.</summary>
    public Location Start => Exists ? steps[0].From : Location.FarBehind;

    /// <summary>3.7.3.1 a and b.</summary>
    public void Replace(IReadOnlyList<(Location From, T? Value)> update)
    {
        Merge(steps, update);
        revision.Touch();
    }

    /// <summary>3.7.2.3: whether the profile would have no gap between two locations after an update.</summary>
    public bool WouldCover(Location from, Location to, IReadOnlyList<(Location From, T? Value)> update)
    {
        var merged = steps.ToList();
        Merge(merged, update);
        var first = merged.FindLastIndex(step => step.From <= from + Tolerance.Rounding && step.Value is not null);
        return first >= 0 && !merged.Skip(first).Any(step => step.Value is null && step.From < to - Tolerance.Rounding);
    }

    public bool ExtendsBeyond(Location limit) =>
        Exists && (steps[^1].Value is not null || steps[^1].From > limit + Tolerance.Rounding);

    public void DeleteBeyond(Location limit)
    {
        if (ExtendsBeyond(limit))
        {
            Replace([(limit, null)]);
        }
    }

    /// <summary>Makes the profile start no earlier than a location.</summary>
    public void DropBefore(Location limit)
    {
        var current = steps.FindLastIndex(step => step.From < limit && step.Value is not null);
        if (current >= 0 && (current + 1 == steps.Count || steps[current + 1].From >= limit))
        {
            steps.RemoveRange(0, current);
            steps[0] = (limit, steps[0].Value);
            revision.Touch();
        }
    }

    public void Delete() => steps.Clear();

    private static void Merge(List<(Location From, T? Value)> stored, IReadOnlyList<(Location From, T? Value)> update)
    {
        if (update.Count > 0)
        {
            stored.RemoveAll(step => step.From >= update[0].From - Tolerance.Rounding);
            stored.AddRange(stored.Count == 0 ? update.SkipWhile(step => step.Value is null) : update);
        }
    }
}
