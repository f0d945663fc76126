using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Packets;
using EtcsSpecs.Trackside.Signalling;

namespace EtcsSpecs.Trackside.Rbc;

/// <summary>Decides when a train gets its first MA, a longer one or a shorter one, and sends it.</summary>
internal sealed class Authoriser(RadioBlockCentre rbc, Railway railway, AuthorityPlanner planner)
{
    /// <summary>The most by which rounding in a position report can put the max safe front end too far ahead.</summary>
    private static readonly Distance ReportRounding = Distance.FromMetres(2);

    /// <summary>A group this far behind the min safe front end has been under the antenna, whether or not it was read.</summary>
    private static readonly Distance SurelyPassed = Distance.FromMetres(30);

    private readonly StartAnswers start = new(rbc, railway);

    private Line Line => railway.Line;

    private RbcSettings Settings => rbc.Settings;

    public void Supervise(KnownTrain train, Duration now)
    {
        if (
            Settings.IsManual
            || !train.HasSession
            || !train.HasTrainData
            || train.IsLeaving
            || train.IsHeld
            || train.HasEmergencyStop
            || train.ShorteningTo is not null
            || !train.Handover.IsResponsible
            || train.Mode is Mode.TR or Mode.SH or Mode.NL or Mode.SL)
        {
            return;
        }

        var authority =
            train.Position is not { } at ? null
            : train.Authority is not { } current ? First(train, at)
            : train.IsCutToFront ? OnSightStart(train, at)
            : Renewed(train, at, current, now);
        if (authority is null)
        {
            start.Answer(train);
        }
        else if (
            train.Position is { } from
            && (authority != train.Authority || (train.MayHaveLostAuthority && train.AwaitsAuthority)))
        {
            Send(train, from, authority, now);
        }
    }

    private Authority? First(KnownTrain train, ReportedPosition at)
    {
        if (!train.IsInRadioLevel)
        {
            return Entry(train, at);
        }

        // A train that came from level 1 with that level's MA is simply taken on.
        if (train.Mode is Mode.FS or Mode.OS or Mode.LS)
        {
            return planner.Plan(train, at.MinFront, at.Direction);
        }

        if (!train.AwaitsAuthority)
        {
            return null;
        }

        if (train.Mode != Mode.SR)
        {
            return Settings.StartsInStaffResponsible ? null : OnSightStart(train, at);
        }

        // The route that was set for the train was clear when the train entered it, as a group within it proves, so nothing is left to look out for.
        if (
            train.ClearedSignal is { } cleared
            && at.Direction.IsAhead(at.Lrbg.At, cleared.Joint)
            && railway.Interlocking.PermissionAt(cleared) == Permission.Used)
        {
            return planner.Plan(train, at.MinFront, at.Direction);
        }

        var isNear =
            Line.NextMainSignal(at.MinFront, at.Direction) is { } next
            && at.Direction.Between(at.Front, next.At) <= Settings.OnSightWithin;
        var staysInStaffResponsible = Settings.StartsInStaffResponsible && train.Answer == StartAnswer.RunInStaffResponsible;
        return isNear && !staysInStaffResponsible && (train.IsStanding || !Settings.OnSightAtStandstillOnly)
            ? OnSightStart(train, at)
            : null;
    }

    /// <summary>5.10.3.2.3: the MA must come before the border, but is accepted only once the transition is announced.</summary>
    private Authority? Entry(KnownTrain train, ReportedPosition at)
    {
        if (
            EntryBorder(at) is not { } border
            || at.Direction.Between(at.Front, border.At) > Settings.EntryWithin
            || Line.Groups.Any(group => group.Announces == border.Id && at.Direction.IsAhead(group.At, at.Lrbg.At)))
        {
            return null;
        }

        var authority = planner.Plan(train, at.MinFront, at.Direction);
        return at.Direction.IsAhead(authority.End, border.At) ? authority : null;
    }

    private Border? EntryBorder(ReportedPosition at) =>
        Line.Borders.FirstOrDefault(border =>
            border.LeadsToRadioLevel
            && border.Direction == at.Direction
            && rbc.Area.Stretch.Contains(border.At)
            && at.Direction.IsAhead(border.At, at.MinFront));

    /// <summary>Nothing proves that the track up to the next signal is clear, so the driver must go that far on sight.</summary>
    private Authority? OnSightStart(KnownTrain train, ReportedPosition at)
    {
        var authority = planner.Plan(train, at.MinFront, at.Direction);
        if (Line.NextMainSignal(at.MinFront, at.Direction) is not { } signal || !at.Direction.IsAhead(authority.End, signal.At))
        {
            return null;
        }

        var onSight = new Stretch(at.MinRear(train.Length), Settings.OnSightEndsAtSignal ? signal.At : signal.Joint);
        return authority.OpeningIn(Mode.OS, onSight, signal.OnSightSpeed);
    }

    private Authority Renewed(KnownTrain train, ReportedPosition at, Authority current, Duration now)
    {
        if (IsToBeCutToFront(train, at, current, now))
        {
            train.IsCutToFront = true;
            return Authority.Exactly(
                at.Direction.Further(at.Front, at.Direction.Advance(at.MaxFront, -ReportRounding)),
                at.Direction
            ) with
            {
                ReleaseSpeed = ReleaseSpeed.Of(Settings.ReleaseSpeedAfterStop),
            };
        }

        var planned = planner.Plan(train, at.MinFront, at.Direction);
        var isWithheld =
            Settings.ExtendsOnRequestOnly && !train.AwaitsAuthority && at.Direction.IsAhead(planned.End, current.End);
        var renewed = isWithheld ? current : planned;

        // A spent OS start is left out of the next MA, and is itself a reason for one once a group beyond it has been read.
        var proof = renewed.End == current.End ? at.Lrbg.At : at.MinFront;
        var isSpent = current.Opening is { } opening && at.Direction.IsAhead(proof, opening.Stretch.End(at.Direction));
        return renewed with { Opening = isSpent ? null : current.Opening };
    }

    /// <summary>The train stands in a station, short of a signal at stop, and the route that it came in on is released.</summary>
    private bool IsToBeCutToFront(KnownTrain train, ReportedPosition at, Authority current, Duration now) =>
        Settings.ShortensAfterStop is { } wait
        && train is { IsStanding: true, Mode: Mode.FS }
        && now - train.StandingSince >= wait
        && Line.NextMainSignal(at.MaxFront, at.Direction) is { Kind: SignalKind.Exit } exit
        && exit.At == current.End
        && railway.Interlocking.PermissionAt(exit) != Permission.Proceed
        && (Line.LastMainSignal(at.MinFront, at.Direction) is not { } entry || railway.Interlocking.RouteFrom(entry) is null);

    private void Send(KnownTrain train, ReportedPosition at, Authority authority, Duration now)
    {
        var isExtension = train.Authority is null || at.Direction.IsAhead(authority.End, train.Authority.End);
        if (isExtension && train.Handover.IsAwaitingRouteInformation(now))
        {
            return;
        }

        train.IsCutToFront &= authority.Opening is null;
        (train.Authority, train.MayHaveLostAuthority) = (authority, false);
        (train.AwaitsAuthority, train.Answer, train.ClearedSignal) = (false, StartAnswer.None, null);

        var from = at.ReferenceFor(train.Length);
        var writer = new AuthorityPackets(Line, from, authority)
        {
            LinksBeyond = at.Direction.Advance(at.MinFront, -SurelyPassed),
        };
        Packet[] packets = [writer.ForRadio(), .. writer.Description(), .. Orders(train, at, from, authority, writer.Described)];
        if (from.At == from.Group.At)
        {
            train.Link.SendUntilAcknowledged(3, packets: packets);
        }
        else
        {
            train.Link.SendUntilAcknowledged(
                33,
                new Values().Set(Var.D_REF, from.Group.Direction.Between(from.Group.At, from.At)),
                packets);
        }
    }

    /// <summary>The restrictions and transitions that lie within an MA.</summary>
    private IEnumerable<Packet> Orders(
        KnownTrain train,
        ReportedPosition at,
        Reference from,
        Authority authority,
        Stretch described)
    {
        foreach (
            var restriction in rbc.Restrictions.Concat(train.Handover.Restrictions).Where(tsr => tsr.Stretch.Overlaps(described)))
        {
            yield return OrderPackets.Restriction(from, restriction);
        }

        var exit = Settings.AnnouncesExit ? planner.ExitBorder(at.MaxFront, at.Direction) : null;
        var entry = train.IsInRadioLevel ? null : EntryBorder(at);
        var border = entry is not null && Line.Groups.All(group => group.Announces != entry.Id) ? entry : exit;
        if (border is not null && !at.Direction.IsAhead(border.At, authority.End))
        {
            yield return OrderPackets.LevelTransition(from, border, isImmediate: false);
        }

        if (train.Handover is { Role: HandoverRole.HandingOver, Granted: not null, Partner: { } accepting })
        {
            yield return OrderPackets.RbcTransition(from, Line, accepting.Area, rbc.Area.Stretch.End(at.Direction));
        }
    }
}
