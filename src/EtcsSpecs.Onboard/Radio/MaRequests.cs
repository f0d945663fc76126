using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>Asks the RBC for a movement authority (3.8.2).</summary>
internal sealed class MaRequests(
    Vehicle vehicle, OperatingState state, TrainPosition position, MovementAuthority authority, RbcSessions sessions,
    SpeedAndDistanceMonitor monitor)
{
    private Duration? beforeIndication;
    private Duration? beforeTimeOut;
    private Duration cycle = FixedValueData.MaRequestCycle;
    private Reasons events;
    private Reasons sent;
    private Duration sentAt;
    private Location sentFor;
    private BaliseGroupId transitionGroup;

    /// <summary>The bits of Q_MARQSTREASON.</summary>
    [Flags]
    private enum Reasons
    {
        None = 0,
        Start = 1,
        PreIndication = 2,
        Timer = 4,
        TrackDescriptionDeleted = 8,
        TrackAheadFree = 16,
    }

    public bool StartIsPending => (events & Reasons.Start) != 0;

    private bool SupervisesAuthority => state.InLevel2Or3 && ActiveFunctions.MovementAuthority.Contains(state.Mode);

    /// <summary>Packet 57.</summary>
    public void SetParameters(Information parameters)
    {
        var packet = parameters.Content;
        beforeIndication = packet.IsSpecial(T_MAR) ? null : packet.Duration(T_MAR);
        beforeTimeOut = packet.IsSpecial(T_TIMEOUTRQST) ? null : packet.Duration(T_TIMEOUTRQST);
        cycle = packet.Duration(T_CYCRQST);
    }

    /// <summary>3.8.2.6.</summary>
    public void DeleteParameters() => (beforeIndication, beforeTimeOut, cycle) = (null, null, FixedValueData.MaRequestCycle);

    /// <summary>3.8.2.7.</summary>
    public void OnStartSelected() => Raise(Reasons.Start);

    public void CancelStart() => events &= ~Reasons.Start;

    /// <summary>3.8.2.7.3.</summary>
    public void OnTrackDescriptionDeleted() => Raise(SupervisesAuthority ? Reasons.TrackDescriptionDeleted : Reasons.None);

    /// <summary>Packet 90 (3.8.2.7.1, 3.8.2.7.2).</summary>
    public void OnTrackAheadFree(Information information)
    {
        transitionGroup = information.Content.Group(information.Source.Country);
        Raise(Reasons.TrackAheadFree);
    }

    /// <summary>3.8.2.4: an MA ends the repetition, even one that has to wait for the level transition.</summary>
    public void OnAuthorityReceived() => events &= ~Reasons.TrackAheadFree;

    public void OnAuthorityAccepted(Information information)
    {
        if (information.Source.Rbc is not null)
        {
            events = Reasons.None;
        }
    }

    public void OnModeChanged()
    {
        var stillMeaningful = SupervisesAuthority ? Reasons.TrackDescriptionDeleted
            : state.Mode == Mode.SR ? Reasons.TrackAheadFree
            : Reasons.None;
        events &= stillMeaningful;
    }

    public void OnLevelChanged() => events = Reasons.None;

    /// <summary>It follows speed and distance monitoring, which knows the pre-indication location.</summary>
    public void Update()
    {
        if (sessions.Supervising is not { IsEstablished: true } session)
        {
            (events, sent) = (events & Reasons.TrackDescriptionDeleted, Reasons.None);
            return;
        }

        var reasons = events | (SupervisesAuthority ? ReasonsInAuthority() : Reasons.None);
        sent &= reasons;

        // An MA that ends where the last one did leaves the request to its cycle; any other is asked about afresh.
        var endHasMoved = (authority.End - sentFor).Abs() > position.Doubt;
        if (endHasMoved)
        {
            sent &= ~Reasons.PreIndication;
        }

        var hasNewReason = reasons != sent;
        var cycleIsOver = vehicle.Now - sentAt >= cycle;
        if (reasons != Reasons.None && (hasNewReason || cycleIsOver))
        {
            Packet[] packets = (reasons & Reasons.TrackAheadFree) != 0 ? [TrainPackets.TransitionGroup(transitionGroup)] : [];
            session.Send(132, new Values().Set(Q_MARQSTREASON, (int)reasons), packets);
            (sent, sentAt, sentFor) = (reasons, vehicle.Now, authority.End);
        }
    }

    private void Raise(Reasons reason) => (events, sent) = (events | reason, sent & ~reason);

    // 3.8.2.3
    private Reasons ReasonsInAuthority()
    {
        var nearsPreIndication = beforeIndication is { } ahead && monitor.IsMaRequestDue(position.Front, ahead);
        var nearsTimeOut = beforeTimeOut is { } margin && vehicle.Now + margin >= authority.Data?.FirstTimeOut;
        return (nearsPreIndication ? Reasons.PreIndication : Reasons.None) | (nearsTimeOut ? Reasons.Timer : Reasons.None);
    }
}
