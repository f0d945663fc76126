using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.Supervision;

namespace EtcsSpecs.Onboard.Authority;

/// <summary>The movement authority on board.</summary>
internal sealed class MovementAuthority(Revision revision)
{
    private readonly Watched<AuthorityData?> stored = new(revision, null);

    public AuthorityData? Data => stored.Value;

    public bool Exists => Data is not null;

    /// <summary>The EOA or LOA. Far ahead when there is no MA.</summary>
    public Location End { get; private set; } = Location.FarAhead;

    /// <summary>An MA with V_MAIN = 0, read under Override, must not lead to FS (4.6.3 [32]).</summary>
    public bool CameWithTripOrder { get; set; }

    public void Set(AuthorityData? data) => (stored.Value, End) = (data, data?.End ?? Location.FarAhead);

    /// <summary>A.3.4 [1]: neither the EOA nor the SvL stays beyond the location.</summary>
    public void DeleteBeyond(Location limit)
    {
        if (Data is not null && (Data.Svl ?? End) > limit + Tolerance.Rounding)
        {
            var release = (Data.Overlap ?? Data.DangerPoint)?.Release ?? ReleaseSpeed.None;
            Set(End >= limit
                ? Data.EndingAt(limit, default)
                : Data with { DangerPoint = new(limit - End, release), Overlap = null, OverlapTimer = null });
        }
    }

    public void Delete() => Set(null);
}
