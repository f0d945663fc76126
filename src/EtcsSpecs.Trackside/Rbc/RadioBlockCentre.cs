using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Packets;

namespace EtcsSpecs.Trackside.Rbc;

internal enum AlarmKind
{
    RbcFailure,
    RadioLost,
    BaliseError,
    RadioError,
}

/// <summary>An alarm on the RBC panel, with the train that it concerns.</summary>
internal sealed record RbcAlarm(AlarmKind Kind, int? Train);

/// <summary>One RBC: the trains that it knows, and the parts that talk to them, authorise them and hand them over.</summary>
internal sealed class RadioBlockCentre
{
    /// <summary>Between events, the RBC looks at its timers this often.</summary>
    private static readonly Duration LookInterval = Duration.FromSeconds(1);

    private readonly List<KnownTrain> trains = [];

    /// <summary>Those that a message or the interlocking has given reason to look at before the next look at all.</summary>
    private readonly HashSet<KnownTrain> concerned = [];
    private readonly List<RbcAlarm> reported = [];
    private readonly Railway railway;
    private readonly TrainDialogue dialogue;
    private readonly Authoriser authoriser;
    private Duration nextLook;

    internal RadioBlockCentre(RbcArea area, Railway railway)
    {
        (Area, Settings, this.railway) = (area, area.Settings, railway);
        var planner = new AuthorityPlanner(this, railway);
        Handover = new Handover(this, railway, planner);
        authoriser = new Authoriser(this, railway, planner);
        dialogue = new TrainDialogue(this, railway);
        Operator = new RbcOperator(this, railway);
        railway.Interlocking.Evaluated += signal => NoteChange(new Stretch(signal.At, signal.Joint));
    }

    public string Id => Area.Id;

    public RbcArea Area { get; }

    public RbcSettings Settings { get; set; }

    /// <summary>The commands of the operator's panel.</summary>
    public RbcOperator Operator { get; }

    public IReadOnlyList<KnownTrain> Trains => trains;

    public bool HasFailed { get; private set; }

    public IEnumerable<RbcAlarm> Alarms =>
        HasFailed
            ? reported.Append(new RbcAlarm(AlarmKind.RbcFailure, null))
            : reported.Concat(
                trains.Where(train => train.IsOutOfContact).Select(train => new RbcAlarm(AlarmKind.RadioLost, train.Number)));

    public IReadOnlyList<SpeedRestriction> Restrictions => Operator.InForce;

    internal Handover Handover { get; }

    /// <summary>Takes a call from an engine, whose session goes on if it has one (3.5.4); null when the RBC has failed.</summary>
    public RbcConnection? Answer(int engine)
    {
        if (HasFailed)
        {
            return null;
        }

        var connection = new RbcConnection(this);
        trains.Find(train => train.Engine == engine)?.Link.Reconnect(connection);
        return connection;
    }

    /// <summary>Initiates a session over a new connection (3.5.3.10, 3.5.3.11). The train's answer establishes it.</summary>
    public RbcConnection Call()
    {
        var connection = new RbcConnection(this);
        var unknown = new Values()
            .Set(Var.T_TRAIN, (ulong)uint.MaxValue).Set(Var.M_ACK, false).Set(Var.NID_LRBG, BaliseGroupId.ToCode(null));
        connection.Send(Translation.ToTrain(RadioMessage.Create(38, unknown), railway.Line.Version).Encode());
        return connection;
    }

    /// <summary>A failed RBC drops every connection and answers no more. It keeps its data for when it is restored.</summary>
    public void SetFailed(bool hasFailed)
    {
        HasFailed = hasFailed;
        if (hasFailed)
        {
            trains.ForEach(train => train.Link.Disconnect());
        }
    }

    internal void Receive(RbcConnection connection, BitString bits, Duration now)
    {
        if (HasFailed)
        {
            connection.Close();
        }
        else if (RadioMessage.TryDecode(bits, Flow.ToTrack, railway.Line.Version, out var message, out _))
        {
            var train = TrainWith(message[Var.NID_ENGINE]);
            train.Link.Heard(connection, message.Raw(Var.T_TRAIN), now);
            NoteChange(train.Claim);
            dialogue.Handle(train, message, now);
            NoteChange(train.Claim);
            concerned.Add(train);
        }
        else
        {
            Raise(AlarmKind.RadioError, null);
        }
    }

    internal void Cycle(Duration now)
    {
        if (HasFailed || trains.Count == 0)
        {
            return;
        }

        var isLookDue = now >= nextLook;
        nextLook = isLookDue ? now + LookInterval : nextLook;
        foreach (var train in trains)
        {
            train.Link.Cycle(now, train.HasSession, train.Session.IsOffered);
            if ((concerned.Count > 0 && concerned.Remove(train)) || isLookDue)
            {
                FollowPoints(train);
                dialogue.Supervise(train, now);
                Handover.Supervise(train, now);
                SendStops(train);
                authoriser.Supervise(train, now);
                SendRestrictions(train);
            }
        }
    }

    internal void LookAgain() => nextLook = Duration.Zero;

    internal KnownTrain TrainWith(int engine)
    {
        if (trains.Find(train => train.Engine == engine) is not { } known)
        {
            trains.Add(known = new KnownTrain(engine, railway, () => Settings));
            var earlier = railway.Claims.Departed(engine);
            known.Authority.Inherit(earlier?.Authority.Held);
            known.Restrictions.NoteTold(earlier?.Restrictions.MayBeHeld ?? []);
        }

        return known;
    }

    internal void Forget(KnownTrain train)
    {
        trains.Remove(train);
        LookAgain();
        train.Session.Close();
        Handover.NoteDeparture(train);
        railway.Claims.NoteDeparture(train);
    }

    /// <summary>Its own restrictions, and those that the accepting RBC has passed on.</summary>
    internal IEnumerable<SpeedRestriction> RestrictionsFor(KnownTrain train) => Restrictions.Concat(train.Handover.Restrictions);

    internal void SendRestrictions(KnownTrain train)
    {
        var isAnyKnown = Restrictions.Count + train.Handover.Restrictions.Count + train.Restrictions.MayBeHeld.Count > 0;
        if (!train.HasSession || !train.Handover.IsResponsible || !isAnyKnown)
        {
            return;
        }

        // The repetition of an MA would bring a revoked restriction back.
        if (!train.Restrictions.Carried.All(railway.IsInForce))
        {
            train.Authority.StopRepeating();
        }

        train.Restrictions.Update(
            train is { Authority.Held: not null, Claim: { } claim }
                ? [.. RestrictionsFor(train).Where(tsr => tsr.Stretch.Overlaps(claim))]
                : [],
            railway.IsInForce,
            train.Position is { } at ? new Reference(at.Lrbg, at.Direction) : null);
    }

    internal void Raise(AlarmKind kind, int? train)
    {
        if (!reported.Contains(new RbcAlarm(kind, train)))
        {
            reported.Add(new RbcAlarm(kind, train));
        }
    }

    /// <summary>A change concerns the trains that hold track there, or whose next MA may reach it.</summary>
    private void NoteChange(Stretch? where)
    {
        foreach (var train in trains)
        {
            if (where is { } place && (train is not { Claim: { } claim, Position: { } at } || place.Overlaps(
                new Stretch(claim.Start(at.Direction), at.Direction.Advance(claim.End(at.Direction), Settings.Reach)))))
            {
                concerned.Add(train);
            }
        }
    }

    private static void FollowPoints(KnownTrain train)
    {
        if (train.Claim is { } claim)
        {
            train.Reports.Keep(claim);
        }
    }

    /// <summary>A train that cannot move under an MA gives no answer to a stop (4.8.4.2).</summary>
    private void SendStops(KnownTrain train)
    {
        if (train.HasSession && train.Handover.IsResponsible)
        {
            if (railway.Claims.TakeStops(train) is [_, ..] left)
            {
                train.Stops.Adopt(left);
            }

            train.Stops.Send();
        }

        if (train.HasEmergencyStop
            && (train.Handover.Role == HandoverRole.HandedOver
                || train.Mode is Mode.TR or Mode.PT or Mode.SH or Mode.NL or Mode.SL))
        {
            train.Stops.StopRepeating();
        }
    }
}
