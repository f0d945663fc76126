using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Packets;

namespace EtcsSpecs.Trackside.Rbc;

/// <summary>One RBC's part in handing a train over to its neighbour, or accepting one from it (3.15.1.2, 3.15.1.4).</summary>
internal sealed class Handover(RadioBlockCentre rbc, Railway railway, AuthorityPlanner planner)
{
    private static readonly Duration TimeToLook = Duration.FromMilliseconds(100);

    public void Supervise(KnownTrain train, Duration now)
    {
        switch (train.Handover)
        {
            case { Role: HandoverRole.None } when train.Position is { } at:
                PreAnnounce(train, at, now);
                break;
            case { Role: HandoverRole.HandingOver or HandoverRole.HandedOver, Partner: { } accepting }
                when train.Position is { } at:
                HandOver(train, at, accepting, now);
                break;
            case { Role: HandoverRole.Accepting, Partner: { } handingOver }:
                Accept(train, handingOver, now);
                break;
        }

        RedirectAfterTrip(train);
        if (train.Handover is { Partner: { } partner } state && !state.SharedStops.SequenceEqual(train.Stops.All))
        {
            state.SharedStops = [.. train.Stops.All];
            railway.RbcLink.Send(
                Message(train, partner, HandoverMessageKind.EmergencyStops, now) with { Stops = state.SharedStops });
        }
    }

    /// <summary>Whether a tripped train that has run into the neighbour's area has yet to be told to go over to it.</summary>
    public bool KeepsSession(KnownTrain train) =>
        train is { Mode: Mode.TR or Mode.PT, Position: { } at, Handover.IsRedirected: false }
            && Neighbour(at.Direction) is not null;

    /// <summary>A train that ends its session short of the border, with no MA, is not coming.</summary>
    public void NoteDeparture(KnownTrain train)
    {
        if (train.Authority.Held is null
            && train.Handover is { Role: HandoverRole.HandingOver, IsAnnounced: false, Partner: { } accepting })
        {
            railway.RbcLink.Send(Message(train, accepting, HandoverMessageKind.Cancellation, railway.Now));
        }
    }

    public void Receive(HandoverMessage message, Duration now)
    {
        // 3.15.1.5.1: even for a train that has left this RBC by now. A request is answered by the route information itself.
        if (message is { IsAcknowledgement: false, Kind: not HandoverMessageKind.RouteInformationRequest })
        {
            railway.RbcLink.Send(
                new HandoverMessage(now, rbc, message.From, message.Kind, IsAcknowledgement: true) { Engine = message.Engine });
        }

        var isNew = message is { Kind: HandoverMessageKind.PreAnnouncement, IsAcknowledgement: false };
        if (
            (isNew ? rbc.TrainWith(message.Engine) : rbc.Trains.FirstOrDefault(known => known.Engine == message.Engine))
            is not { } train)
        {
            return;
        }

        if (message.IsAcknowledgement)
        {
            if (message.Kind == HandoverMessageKind.PreAnnouncement)
            {
                railway.RbcLink.Send(Message(train, message.From, HandoverMessageKind.RouteInformationRequest, now));
            }

            return;
        }

        Apply(train, message);
    }

    private void Apply(KnownTrain train, HandoverMessage message)
    {
        switch (message.Kind)
        {
            case HandoverMessageKind.PreAnnouncement when message.Train is var (number, length, way):
                train.Reports.NoteAnnounced(number, length, way);
                train.Handover = new HandoverState { Role = HandoverRole.Accepting, Partner = message.From };
                break;
            case HandoverMessageKind.RouteInformationRequest:
                train.Handover.IsRouteRequested = true;
                break;
            case HandoverMessageKind.RouteInformation:
                (train.Handover.Granted, train.Handover.Restrictions) = (message.Route, message.Restrictions);
                break;
            case HandoverMessageKind.Announcement:
                (train.Handover.IsAnnounced, train.Handover.Confirmed) = (true, message.Confirmed);
                train.Restrictions.NoteTold(message.Restrictions);
                break;
            case HandoverMessageKind.EmergencyStops:
                train.Stops.Adopt(message.Stops);
                train.Handover.SharedStops = [.. train.Stops.All];
                break;
            case HandoverMessageKind.TakingOver:
                train.Handover.Role = HandoverRole.HandedOver;
                train.Authority.StopRepeating();
                break;
            case HandoverMessageKind.Cancellation when train.HasSession:
                train.Authority.Forget();
                rbc.Operator.Terminate(train);
                break;
            case HandoverMessageKind.Cancellation:
                rbc.Forget(train);
                break;
        }
    }

    private RadioBlockCentre? Neighbour(Direction direction) =>
        railway.Rbcs.FirstOrDefault(other => other.Area.Stretch.Start(direction) == rbc.Area.Stretch.End(direction));

    /// <summary>
    /// A trip deletes the order to change RBC (4.10.1.3), so a train that then overruns the border needs it again.
    /// </summary>
    private void RedirectAfterTrip(KnownTrain train)
    {
        const string topic = "RBC transition";
        if (train is not { Mode: Mode.PT, Position: { } at, Handover: { IsRedirected: false } state }
            || Neighbour(at.Direction) is not { } next
            || train.Link.IsRepeating(topic)
            || train.Link.IsRepeating(TrainDialogue.TripTopic)
            || (state.Partner is null && train.Stops.MayBlockAuthority))
        {
            return;
        }

        var edge = rbc.Area.Stretch.End(at.Direction);
        if (state.Role == HandoverRole.HandedOver || !at.Direction.IsAhead(edge, at.MinRear(train.Reports.Length)))
        {
            var order = OrderPackets.RbcTransition(new Reference(at.Lrbg, at.Direction), railway.Line, next.Area, edge);
            train.Link.Send(24, null, [order], new Delivery(topic) { Acknowledged = () => state.IsRedirected = true });
        }
    }

    private void PreAnnounce(KnownTrain train, ReportedPosition at, Duration now)
    {
        var edge = rbc.Area.Stretch.End(at.Direction);
        var accepting = Neighbour(at.Direction);
        if (
            accepting is null
            || (train.Authority.Sent is null && !StartsAtTheBorder(train, at, edge))
            || at.Direction.Between(at.Front, edge) > rbc.Settings.HandoverWithin
            || planner.ExitBorder(at.MinFront, at.Direction) is not null
            || !planner.IsRoutedOut(train, at))
        {
            return;
        }

        train.Handover = new HandoverState
        {
            Role = HandoverRole.HandingOver,
            Partner = accepting,
            Since = now,
        };
        SendPreAnnouncement(train, accepting, now);
    }

    /// <summary>A first MA leads past a signal, which for a train near the border is the neighbour's.</summary>
    private static bool StartsAtTheBorder(KnownTrain train, ReportedPosition at, Distance edge) =>
        train is { Authority.IsRequested: true, Reports.IsInRadioLevel: true }
        && train.Line.NextMainSignal(at.MinFront, at.Direction) is { } next
        && !at.Direction.IsAhead(edge, next.At);

    private void SendPreAnnouncement(KnownTrain train, RadioBlockCentre accepting, Duration now)
    {
        (train.Handover.PreAnnouncedAt, train.Handover.SharedStops) = (now, []);
        var message = Message(train, accepting, HandoverMessageKind.PreAnnouncement, now);
        railway.RbcLink.Send(message with { Train = (train.Number, train.Reports.Length, train.Reports.Way) });
    }

    private void HandOver(KnownTrain train, ReportedPosition at, RadioBlockCentre accepting, Duration now)
    {
        var state = train.Handover;
        if (!state.IsAnnounced && HasPassed(at, rbc.Area.Stretch.End(at.Direction)))
        {
            state.IsAnnounced = true;
            railway.RbcLink.Send(Message(train, accepting, HandoverMessageKind.Announcement, now) with
            {
                Confirmed = state.Confirmed == train.Authority.Confirmed ? state.Confirmed : null,
                Restrictions = [.. train.Restrictions.MayBeHeld],
            });
        }
        else if (state is { IsAnnounced: false, Role: HandoverRole.HandingOver } && !planner.IsRoutedOut(train, at))
        {
            train.Handover = new HandoverState();
            railway.RbcLink.Send(Message(train, accepting, HandoverMessageKind.Cancellation, now));
        }
        else if (state.IsUnanswered(now))
        {
            SendPreAnnouncement(train, accepting, now);
        }

        // Beyond the border a train acknowledges this RBC's MAs and rejects them, so only a later report in rear of it is proof.
        state.Confirmed = now - train.Reports.ReportedAt <= TimeToLook ? train.Authority.Confirmed : state.Confirmed;
    }

    private void Accept(KnownTrain train, RadioBlockCentre handingOver, Duration now)
    {
        var direction = handingOver.Area.Stretch.Low < rbc.Area.Stretch.Low ? Direction.Up : Direction.Down;
        var border = rbc.Area.Stretch.Start(direction);
        if (train.Handover.CrossedAt is null && train.Position is { } at && IsTakenOver(at, border))
        {
            (train.Handover.CrossedAt, train.Handover.CrossedOnBorderGroup) = (now, at.Lrbg.HandsOverTo == rbc.Id);
        }

        if (train.Handover is { CrossedAt: not null } state
            && (state.IsAnnounced || handingOver.HasFailed || state.IsAnnouncementOverdue(now)))
        {
            train.Authority.TakeOver(train.Mode, state.Confirmed);
            train.Restrictions.NoteTold(handingOver.Restrictions);
            train.Handover = new HandoverState();
            var takingOver = Message(train, handingOver, HandoverMessageKind.TakingOver, now);
            railway.RbcLink.Send(takingOver with { IsOnBorderGroup = state.CrossedOnBorderGroup });
            return;
        }

        if (train.Claim is null)
        {
            train.Reports.Keep(new Stretch(border, train.Authority.Held?.SupervisedLocation ?? border));
        }

        if (train.Handover.IsRouteRequested
            && planner.Plan(train, border, direction) is var plan
            && (train.Handover.Offered is not var (last, told) || plan != last || !told.SequenceEqual(rbc.Restrictions)))
        {
            SpeedRestriction[] restrictions = [.. rbc.Restrictions];
            train.Handover.Offered = (plan, restrictions);
            train.Authority.Grant(plan.Authority);
            train.Restrictions.NoteTold(restrictions);
            var information = Message(train, handingOver, HandoverMessageKind.RouteInformation, now);
            railway.RbcLink.Send(information with { Route = plan, Restrictions = restrictions });
        }
    }

    private bool IsTakenOver(ReportedPosition at, Distance border) =>
        rbc.Settings.TakesOverAtBorderGroup
            ? at.Lrbg.HandsOverTo == rbc.Id || at.Direction.IsAhead(at.Lrbg.At, border)
            : HasPassed(at, border);

    private static bool HasPassed(ReportedPosition at, Distance border) => !at.Direction.IsAhead(border, at.MaxFront);

    private HandoverMessage Message(KnownTrain train, RadioBlockCentre to, HandoverMessageKind kind, Duration now) =>
        new(now, rbc, to, kind, IsAcknowledgement: false) { Engine = train.Engine };
}
