using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;

namespace EtcsSpecs.Onboard.TrackDescription;

/// <summary>Continuous profile data (3.6.3.2.2): each value holds up to the next step. A null value ends the profile.</summary>
internal sealed class ContinuousProfile<T>(Revision revision)
    where T : struct
{
    private readonly Watched<List<(Location From, T? Value)>> stored = new(revision, []);

    public IReadOnlyList<(Location From, T? Value)> Steps => stored.Value;

    public bool Exists => stored.Value.Count > 0;

    /// <summary>Far behind when nothing is stored.</summary>
    public Location Start => Exists ? stored.Value[0].From : Location.FarBehind;

    /// <summary>3.7.3.1 a and b.</summary>
    public void Replace(IReadOnlyList<(Location From, T? Value)> update) => stored.Value = Merged(update);

    /// <summary>3.7.2.3: whether the profile would have no gap between two locations after an update.</summary>
    public bool WouldCover(Location from, Location to, IReadOnlyList<(Location From, T? Value)> update)
    {
        var merged = Merged(update);
        var first = merged.FindLastIndex(step => step.From <= from + Tolerance.Rounding && step.Value is not null);
        return first >= 0 && !merged.Skip(first).Any(step => step.Value is null && step.From < to - Tolerance.Rounding);
    }

    public bool ExtendsBeyond(Location limit) =>
        Exists && (Steps[^1].Value is not null || Steps[^1].From > limit + Tolerance.Rounding);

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
        var steps = stored.Value;
        var current = steps.FindLastIndex(step => step.From < limit && step.Value is not null);
        if (current >= 0 && (current + 1 == steps.Count || steps[current + 1].From >= limit))
        {
            stored.Value = [(limit, steps[current].Value), .. steps.Skip(current + 1)];
        }
    }

    public void Delete() => stored.Value = [];

    private List<(Location From, T? Value)> Merged(IReadOnlyList<(Location From, T? Value)> update)
    {
        var replacedFrom = update.Count > 0 ? update[0].From - Tolerance.Rounding : Location.FarAhead;
        return [.. Steps.Where(step => step.From < replacedFrom).Concat(update).SkipWhile(step => step.Value is null)];
    }
}
