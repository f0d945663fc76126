using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrackDescription;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Authority;

/// <summary>Takes a new MA with its mode profile and list of balises (3.8.5), and repositioning information.</summary>
internal sealed class AuthorityReception(
    MissionData mission, MovementAuthority authority, AuthorityTimers timers, ModeProfile profile, TrackData track,
    Shunting shunting, StoredInformation stored)
{
    public event Action<Information>? Accepted;

    /// <summary>
    /// 4.8.3 [4]. Without valid Train Data, as in PT after a trip in SH, there would be no curves to supervise it.
    /// </summary>
    public bool CanSupervise(Information information, IReadOnlyList<Information> message)
    {
        var data = AuthorityData.Read(information);

        // 3.8.5.1 b: infill replaces nothing in rear of its reference, so it cannot continue an MA that ends before that.
        var leavesGap = information.Source.IsInfill && authority.End < information.Origin - Tolerance.Rounding;
        return mission.Train.IsValid && !leavesGap && track.Covers(data.Svl ?? data.End, message);
    }

    /// <summary>
    /// 3.8.5.1.3, 3.8.5.1.4, 3.8.5.2.4. It comes before the rest of the message is stored, which is not shortened.
    /// </summary>
    public void DeleteWhatItShortens(Information information)
    {
        if (authority.Data is { } former && AuthorityData.Read(information).Svl is { } svl
            && svl < (former.Svl ?? Location.FarAhead) - Tolerance.Rounding)
        {
            stored.DeleteBeyondSvl(svl);
        }
    }

    public void Store(Information information)
    {
        var data = AuthorityData.Read(information);
        var infill = information.Source.IsInfill;
        authority.Set(infill ? authority.Data?.ContinuedBy(data) ?? data : data);
        authority.CameWithTripOrder = SignallingSpeed.IsTripOrder(information);
        timers.OnNewAuthority(data);
        profile.Replace(information);

        // 3.12.4.3.1, 3.12.4.4: a shunting area that infill has left in place keeps its list.
        if (!infill || !profile.Areas.Any(area => area.Mode == Mode.SH && area.Start < information.Origin - Tolerance.Rounding))
        {
            shunting.SetBalises(information.Source);
        }

        Accepted?.Invoke(information);
    }

    /// <summary>Packet 16, only from the group that linking announced as unknown (3.8.5.2.2).</summary>
    public void Reposition(Information information)
    {
        if (information.Source is not { Repositions: true, IsInfill: false } || authority.Data is not { } data)
        {
            return;
        }

        // 3.7.2.3: no MA may reach beyond the SSP and the gradient, of which those of this message are stored by now.
        var moved = data.Repositioned(information.Origin, information.Origin + information.Content.Distance(L_SECTION));
        if (track.Covers(moved.Svl ?? moved.End, []))
        {
            authority.Set(moved);
        }
    }
}
