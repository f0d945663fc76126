using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.TrackDescription;

internal readonly record struct Area<T>(Location From, Location To, T Value);

/// <summary>Non-continuous profile data (3.6.3.2.4): elements that may leave gaps and may overlap.</summary>
internal sealed class AreaProfile<T>(Revision revision)
{
    public WatchedList<Area<T>> Areas { get; } = new(revision);

    /// <summary>
    /// Takes a packet with Q_TRACKINIT: it replaces what is stored from its first element on (3.7.3.1), or resumes the
    /// initial state (3.7.3.2). An element for which <paramref name="read"/> gives nothing is left out.
    /// </summary>
    public void Replace(Information profile, Variable distance, Variable length, Func<FieldSet, IEnumerable<T>> read)
    {
        var from = profile.Origin;
        var elements = profile.Content.Items;
        DeleteBeyond(from + (elements.Count == 0 ? profile.Content.Distance(D_TRACKINIT) : elements[0].Distance(distance)));
        foreach (var element in elements)
        {
            from += element.Distance(distance);
            foreach (var value in read(element))
            {
                Areas.Add(new(from, from + element.Distance(length), value));
            }
        }
    }

    public void DeleteBeyond(Location limit)
    {
        Areas.RemoveAll(area => area.From >= limit - Tolerance.Rounding);
        Areas.ChangeEach(area => area with { To = Location.Min(area.To, limit) });
    }

    public void DropBefore(Location limit) => Areas.RemoveAll(area => area.To < limit);

    public void Delete() => Areas.Clear();
}
