using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Packets;
using EtcsSpecs.Trackside.Signalling;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Trackside.Rbc;

/// <summary>The commands on the RBC's panel. Each throws <see cref="RefusedException"/> when the RBC will not carry it out.</summary>
internal sealed class RbcOperator
{
    /// <summary>NID_TSR from 127 to 254 belongs to the RBCs.</summary>
    private const int FirstRestriction = 127;
    private const int RestrictionsPerRbc = 32;

    private readonly RadioBlockCentre rbc;
    private readonly Railway railway;
    private readonly List<SpeedRestriction> inForce = [];

    internal RbcOperator(RadioBlockCentre rbc, Railway railway) => (this.rbc, this.railway) = (rbc, railway);

    /// <summary>A restriction that the RBC has checked, and that waits for the signaller to confirm it.</summary>
    public SpeedRestriction? Proposed { get; private set; }

    internal IReadOnlyList<SpeedRestriction> InForce => inForce;

    public void StopUnconditionally(KnownTrain train)
    {
        RequireWorking();
        train.Authority.Withdraw();
        train.Stops.Order(null);
        rbc.LookAgain();
    }

    public void StopConditionally(KnownTrain train, Distance place)
    {
        ReferenceOf(train);
        train.Authority.StopRepeating();
        train.Stops.Order(place);
        rbc.LookAgain();
    }

    public void RevokeEmergencyStops(KnownTrain train)
    {
        RequireWorking();
        if (!train.HasEmergencyStop)
        {
            throw new RefusedException(new Bilingual(
                "pociąg nie ma zatrzymania awaryjnego do odwołania",
                "the train has no emergency stop to revoke"));
        }

        train.Stops.RevokeAll();
        rbc.LookAgain();
    }

    /// <summary>Asks the train to give up its MA beyond a signal (3.8.6). The route is cancelled only if the train agrees.</summary>
    public void RequestShortening(KnownTrain train, Signal signal)
    {
        var from = ReferenceOf(train);
        if (
            train.Authority.Sent is not { } authority
            || !train.Reports.Way.Has(signal.Track, signal.At)
            || signal.Direction != from.Direction
            || !from.Direction.IsAhead(authority.End, signal.At))
        {
            throw new RefusedException(Bilingual.Of(
                $"MA pociągu nie sięga za semafor {signal.Id}",
                $"the train's MA does not lead past signal {signal.Id}"));
        }

        if (train.Authority.IsToBeRepeated)
        {
            throw new RefusedException(new Bilingual("pociąg nie dostał jeszcze MA", "the train has yet to get its MA"));
        }

        // 3.12.4.3: a new MA deletes the mode profile, so the shorter one repeats it.
        var shorter = Authority.To(signal, train.Line, signal.Direction) with { Opening = authority.Opening };
        var writer = new AuthorityPackets(train.Line, from, shorter);
        train.Authority.Propose(signal, shorter, [writer.ForRadio(), .. writer.Description().Where(packet => packet.Id == 80)]);
    }

    public void SendText(KnownTrain train, TextMessage text)
    {
        RequireWorking();
        var packet =
            text.ShownOver is not null && ReferenceOf(train) is var from
                ? OrderPackets.Text(from.Directed(), text, from.To(train.Place ?? from.At))
                : OrderPackets.Text(text, train.Reports.Level);
        train.Link.SendUntilAcknowledged(24, packets: [packet]);
    }

    /// <summary>Gives a train whose position is unknown an approximate one, in front of a signal.</summary>
    public void PlaceAt(KnownTrain train, Signal signal)
    {
        RequireWorking();
        train.Start.PlaceAt(train.Position is null
            ? signal
            : throw new RefusedException(new Bilingual(
                "pociąg sam zgłosił swoją pozycję",
                "the train has reported its position itself")));
        rbc.LookAgain();
    }

    /// <summary>Lets a train that was held after a balise error have an MA again.</summary>
    public void Release(KnownTrain train)
    {
        RequireWorking();
        train.Authority.Resume();
        rbc.LookAgain();
    }

    /// <summary>Orders the train to terminate its session.</summary>
    public void Terminate(KnownTrain train)
    {
        RequireWorking();
        train.Session.NoteOrderToEnd();
        train.Authority.StopRepeating();
        train.Link.Send(
            24,
            null,
            [OrderPackets.Session(Reference.ForBothDirections(), railway.Line, rbc.Area, establish: false)],
            new Delivery("session") { IsAcknowledged = false, HasOwnAnswer = true });
    }

    /// <summary>For a laboratory: sends a message made of the given variables and packets, with the RBC's own header.</summary>
    public void Send(KnownTrain train, int id, Values values, IEnumerable<Packet> packets)
    {
        RequireWorking();
        train.Link.Send(id, values, packets);
    }

    /// <summary>For a laboratory: sends a message as it stands, with only its time stamp made current.</summary>
    public void Send(KnownTrain train, RadioMessage message)
    {
        RequireWorking();
        train.Link.SendAsGiven(message);
    }

    public void Propose(Stretch stretch, Speed speed, bool trainLengthDelay)
    {
        RequireWorking();
        var controlled =
            railway.Rbcs.Select(each => new Leg("", each.Area.Stretch).Within(stretch)?.Stretch.Length.Metres ?? 0).Sum();
        if (!rbc.Area.Stretch.Overlaps(stretch) || stretch.Length == Distance.Zero || controlled < stretch.Length.Metres - 0.001)
        {
            throw new RefusedException(Bilingual.Of(
                $"ograniczenie musi leżeć w obszarze RBC {rbc.Id} lub przechodzić w obszar sąsiedniego",
                $"the restriction must lie within the area of RBC {rbc.Id}, or run on into a neighbour's"));
        }

        if (speed.Kmh % 5 != 0 || speed == Speed.Zero)
        {
            throw new RefusedException(new Bilingual(
                "prędkość ograniczenia jest wielokrotnością 5 km/h",
                "the speed of a restriction is a multiple of 5 km/h"));
        }

        // Neighbours number from different blocks, since a train holds the restrictions of both during a handover.
        var free = Enumerable
            .Range(FirstRestriction + (rbc.Area.Number % 4 * RestrictionsPerRbc), RestrictionsPerRbc)
            .Except(inForce.Select(restriction => restriction.Id))
            .ToList();
        Proposed =
            free.Count > 0
                ? new SpeedRestriction(free[0], stretch, speed, trainLengthDelay)
                : throw new RefusedException(new Bilingual(
                    "nie może obowiązywać więcej ograniczeń",
                    "no more restrictions can be in force"));
    }

    /// <summary>Puts the proposed restriction in force, at once for each train whose MA already leads over it.</summary>
    public void Confirm()
    {
        RequireWorking();
        var restriction = Proposed ?? throw new RefusedException(new Bilingual(
            "nie wprowadzono żadnego ograniczenia",
            "no restriction has been entered"));
        inForce.Add(restriction);
        Proposed = null;
        rbc.Trains.ToList().ForEach(rbc.SendRestrictions);
        rbc.LookAgain();
    }

    public void RevokeRestrictions()
    {
        RequireWorking();
        rbc.Trains.ToList().ForEach(train => train.Restrictions.NoteTold(inForce));
        inForce.Clear();
        rbc.Trains.ToList().ForEach(rbc.SendRestrictions);
        rbc.LookAgain();
    }

    private Reference ReferenceOf(KnownTrain train)
    {
        RequireWorking();
        return train.Position is { } at
            ? new Reference(at.Lrbg, at.Direction)
            : throw new RefusedException(new Bilingual("pozycja pociągu jest nieznana", "the train's position is unknown"));
    }

    private void RequireWorking()
    {
        if (rbc.HasFailed)
        {
            throw new RefusedException(Bilingual.Of($"RBC {rbc.Id} uległo awarii", $"RBC {rbc.Id} has failed"));
        }
    }
}
