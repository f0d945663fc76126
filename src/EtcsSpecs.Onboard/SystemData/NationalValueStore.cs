using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.SystemData;

/// <summary>The national values in force, and those that start further on (3.18.2).</summary>
internal sealed class NationalValueStore(TrainPosition position, Revision revision)
{
    private readonly Watched<NationalValues> current = new(revision, NationalValues.Default);
    private List<int> countries = [];
    private (Information Values, Waypoint From)? pending;

    public NationalValues Current => current.Value;

    public void Receive(Information values)
    {
        // 3.18.2.9
        pending = null;
        var now = values.Content.IsSpecial(D_VALIDNV);
        if (now && !values.Source.IsInfill)
        {
            Apply(values);
        }
        else
        {
            // 3.6.2.3.1: for infill, "now" is at the group of the main signal.
            pending = (values, values.Source.Reference + (now ? Distance.Zero : values.Content.Distance(D_VALIDNV)));
            Update();
        }
    }

    public void Update()
    {
        if (pending is { } next && position.Beyond(next.From) >= Distance.Zero)
        {
            pending = null;
            Apply(next.Values);
        }
    }

    /// <summary>3.18.2.5, 3.18.2.10: falls back to the defaults, and says so, when a group belongs to another area.</summary>
    public bool DeleteIfForeign(int country)
    {
        if (countries.Count == 0 || countries.Contains(country))
        {
            return false;
        }

        countries = [];
        current.Value = NationalValues.Default;
        return true;
    }

    public void DeletePending() => pending = null;

    public void DeletePendingBeyond(Location limit)
    {
        if (pending?.From.Location > limit)
        {
            pending = null;
        }
    }

    private void Apply(Information values)
    {
        // Version 1 may name no area at all; the values then belong to the area that sent them.
        countries = [.. values.Content.ItemsOf(NID_C).Select(area => area[NID_C]).DefaultIfEmpty(values.Source.Country)];
        current.Value = NationalValuesPacket.Read(values.Content, Current);
    }
}
