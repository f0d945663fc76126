using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.TrackDescription;

/// <summary>The track conditions of packet 68 (3.12.1).</summary>
internal sealed class TrackConditions(OperatingState state, TrainPosition position, Revision revision)
{
    /// <summary>The min safe rear end has left an area, which is then forgotten.</summary>
    public event Action<TrackCondition>? Left;

    public AreaProfile<TrackCondition> Profile { get; } = new(revision);

    /// <summary>3.5.4.4, 3.12.1.2.1: from the max safe front end's entry until the front end has left (3.16.3.4.1.3).</summary>
    public bool InRadioHole
    {
        get
        {
            foreach (var area in Profile.Areas)
            {
                if (area.Value == TrackCondition.RadioHole && position.Front.MaxSafe >= area.From
                    && position.Front.Estimated < area.To)
                {
                    return ActiveFunctions.TrackConditions.Contains(state.Mode);
                }
            }

            return false;
        }
    }

    /// <summary>Sound horn, non-stopping areas and tunnel stopping areas, which 4.8.4 and 4.10 give rows of their own.</summary>
    public static bool IsAdvice(TrackCondition condition) =>
        condition is TrackCondition.SoundHorn or TrackCondition.NonStoppingArea or TrackCondition.TunnelStoppingArea;

    public void Replace(Information conditions)
    {
        var takesAdvice = ModeAcceptance.Rule(InformationKind.TrackAdvice, state.Mode) != ModeRule.R;
        Profile.Replace(conditions, D_TRACKCOND, L_TRACKCOND, element =>
            (TrackCondition)element[M_TRACKCOND] is var condition && (takesAdvice || !IsAdvice(condition)) ? [condition] : []);
    }

    public void DeleteAdvice() => Profile.Areas.RemoveAll(area => IsAdvice(area.Value));

    public void DeleteOrders() => Profile.Areas.RemoveAll(area => !IsAdvice(area.Value));

    /// <summary>3.13.5.1.</summary>
    public BrakeInhibition[] BrakeInhibitions() =>
    [
        .. Profile.Areas
            .Where(area => !IsAdvice(area.Value) && area.Value is not (TrackCondition.RadioHole or TrackCondition.AirTightness))
            .Select(area => new BrakeInhibition(area.From, area.Value))
            .OrderBy(inhibition => inhibition.From),
    ];

    public void Update()
    {
        for (var i = Profile.Areas.Count - 1; i >= 0; i--)
        {
            if (position.MinSafeRear > Profile.Areas[i].To)
            {
                Left?.Invoke(Profile.Areas[i].Value);
                Profile.Areas.RemoveAt(i);
            }
        }
    }
}
