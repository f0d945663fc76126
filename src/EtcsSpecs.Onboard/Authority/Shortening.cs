using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.TrackDescription;

namespace EtcsSpecs.Onboard.Authority;

/// <summary>
/// The situations of A.3.4 in which the on-board itself shortens its MA, and then asks for another (3.8.2.7.3).
/// </summary>
internal sealed class Shortening(
    MovementAuthority authority, TrackData track, TrainPosition position, StoredInformation stored, MaRequests requests)
{
    /// <summary>Situations c, d and n.</summary>
    public void To(AuthorityData shorter)
    {
        authority.Set(shorter);
        var svl = shorter.Svl ?? shorter.End;
        RequestIfDescriptionIsLost(svl);
        stored.DeleteBeyondSvl(svl);
    }

    /// <summary>Situations e, g to j, l and m, with note [11]. The train is given no more than it had.</summary>
    public void ToTrain()
    {
        var front = position.Front;
        if (authority.Data is { } data)
        {
            var eoa = Location.Min(front.Estimated, data.End);
            var svl = Location.Min(front.MaxSafe, data.Svl ?? front.MaxSafe);
            authority.Set(data.EndingAt(eoa, new(svl - eoa, ReleaseSpeed.None)));
        }

        RequestIfDescriptionIsLost(front.MaxSafe);
        stored.DeleteBeyondTrain(front.MaxSafe);
    }

    private void RequestIfDescriptionIsLost(Location limit)
    {
        if (track.ExtendsBeyond(limit))
        {
            requests.OnTrackDescriptionDeleted();
        }
    }
}
