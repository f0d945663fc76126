using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Monitoring;

/// <summary>The lowest supervised speed within the MA, and when LS displays it (4.4.19.1.4).</summary>
internal sealed class Lssma(
    Vehicle vehicle, OperatingState state, MissionData mission, NationalValueStore national, TrainPosition position,
    ModeProfile profile, SpeedSupervision supervision)
{
    private Duration? markedAt;
    private Duration? shownFrom;

    /// <summary>Null while it is not displayed.</summary>
    public Speed? Displayed
    {
        get
        {
            if (state.Mode != Mode.LS || supervision.Inputs is not { Authority: { } end } inputs)
            {
                return null;
            }

            var target = end is LimitOfAuthority limit ? limit.Speed : Speed.Zero;
            var lowest = Speed.Min(target, LowestBefore(end.Location, inputs.Mrsp));

            // 4.4.19.1.4.3, 4.4.19.1.4.7
            var shown = markedAt is not null
                ? vehicle.Now >= shownFrom
                : target < (profile.Limit(national.Current) ?? national.Current.V_NVLIMSUPERV)
                    && lowest < mission.Train.Valid?.MaxSpeed;
            return shown ? lowest : null;
        }
    }

    /// <summary>Packet 181.</summary>
    public void SetGenericMarker(Information marker) => markedAt = marker.Source.Time;

    /// <summary>4.4.19.1.4.8: the marker of the same group counts for its infill part too.</summary>
    public void OnAuthorityAccepted(Information authority)
    {
        if (authority.Source.Rbc is null && HasLimitedSupervisionProfile(authority) && markedAt < authority.Source.Time)
        {
            markedAt = null;
        }
    }

    /// <summary>Packet 180 (4.4.19.1.4.2). Outside LS it counts only with an LS area that the train is in (4.8.4 [9]).</summary>
    public void ToggleOn(Information order)
    {
        if (state.Mode == Mode.LS || (profile.IsInside(Mode.LS) && HasLimitedSupervisionProfile(order)))
        {
            shownFrom = (order.Source.Buffered ? vehicle.Now : order.Source.Time) + order.Content.Duration(T_LSSMA);
        }
    }

    /// <summary>4.4.19.1.4.4, 4.4.19.1.4.5.</summary>
    public void ToggleOff() => shownFrom = null;

    private static bool HasLimitedSupervisionProfile(Information information) =>
        ModeArea.Read(information).Any(area => area.Mode == Mode.LS);

    private Speed LowestBefore(Location end, IReadOnlyList<SpeedStep> mrsp)
    {
        var lowest = mrsp[0].Speed;
        for (var i = 1; i < mrsp.Count && mrsp[i].From < end; i++)
        {
            lowest = mrsp[i].From <= position.Front.MinSafe ? mrsp[i].Speed : Speed.Min(lowest, mrsp[i].Speed);
        }

        return lowest;
    }
}
