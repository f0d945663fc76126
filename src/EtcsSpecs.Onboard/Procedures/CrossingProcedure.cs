using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Monitoring;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision.Targets;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>Passing a level crossing that is not protected (5.16).</summary>
internal sealed class CrossingProcedure(
    Vehicle vehicle, OperatingState state, TrainPosition position, LevelCrossings crossings, MovementAuthority authority,
    SpeedSupervision supervision)
{
    /// <summary>5.16.1.4, 5.16.1.5.</summary>
    public bool IsIndicated { get; private set; }

    /// <summary>It follows speed and distance monitoring, whose targets it looks at.</summary>
    public void Update()
    {
        IsIndicated = false;
        if (crossings.All.Count == 0 || !ActiveFunctions.MovementAuthority.Contains(state.Mode))
        {
            return;
        }

        if (crossings.Next is { } next)
        {
            Approach(next);
        }

        foreach (var crossing in crossings.All)
        {
            IsIndicated |= crossing.Indicated && position.Front.MinSafe <= crossing.End;
        }
    }

    /// <summary>5.16.1.1: a crossing that the train entered with no MA was never its EOA, and only its speed is left.</summary>
    public void OnModeChanged(ModeChange change)
    {
        while (!ActiveFunctions.MovementAuthority.Contains(change.From)
            && crossings.Next is { } entered && entered.Start < position.Front.Estimated)
        {
            crossings.Restrict(entered, entered.Start);
        }
    }

    private void Approach(LevelCrossing crossing)
    {
        var front = position.Front;
        var isTarget = crossing.Start <= authority.End && supervision.Inputs?.TemporaryEoa == crossing.Start;
        if (isTarget && !crossing.Indicated && supervision.Limits?.Target == 0)
        {
            crossings.Indicate(crossing);
        }

        if (crossing.StoppingFrom is { } stoppingFrom)
        {
            // 5.16.2.1
            if (vehicle.AtStandstill && front.Estimated >= stoppingFrom)
            {
                crossings.Restrict(crossing, front.Estimated);
            }
        }
        else if (isTarget && supervision.Monitor.CrossingSubstitution(front, crossing.Speed) is { } from)
        {
            // 5.16.3.2
            crossings.Restrict(crossing, from);
        }
    }
}
