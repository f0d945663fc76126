using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Packets;
using EtcsSpecs.Trackside.Signalling;

namespace EtcsSpecs.Trackside.Rbc;

/// <summary>Works out how far a train may go, from the interlocking, the borders and the other trains.</summary>
internal sealed class AuthorityPlanner(RadioBlockCentre rbc, Railway railway)
{
    private static readonly Distance ShortOfAnotherTrain = Distance.FromMetres(50);

    private Line Line => railway.Line;

    private Border[] Exits =>
        field ??= [.. Line.Borders.Where(border => !border.LeadsToRadioLevel && rbc.Area.Stretch.Contains(border.At))];

    /// <summary>The longest MA that is safe and needed for a train whose front is no further back than a place.</summary>
    public Authority Plan(KnownTrain train, Distance from, Direction direction) =>
        ClearOfOtherTrains(train, from, AtTheEdge(train, from, OverClearSignals(train, from, direction)));

    /// <summary>Whether the routes are set all the way from a train to the end of the RBC's area.</summary>
    public bool IsRoutedOut(KnownTrain train, ReportedPosition at) =>
        at.Direction.IsAhead(OverClearSignals(train, at.MinFront, at.Direction).End, rbc.Area.Stretch.End(at.Direction));

    /// <summary>The border at which a train running this way leaves levels 2 and 3, if the area ends at one.</summary>
    public Border? ExitBorder(Distance from, Direction direction)
    {
        Border? nearest = null;
        foreach (var border in Exits)
        {
            if (border.Direction == direction
                && direction.IsAhead(border.At, from)
                && (nearest is null || direction.IsAhead(nearest.At, border.At)))
            {
                nearest = border;
            }
        }

        return nearest;
    }

    private Authority OverClearSignals(KnownTrain train, Distance from, Direction direction)
    {
        var edge = ExitBorder(from, direction)?.At ?? rbc.Area.Stretch.End(direction);
        var signal = Line.NextMainSignal(from, direction);
        while (
            signal is not null
            && !direction.IsAhead(signal.At, edge)
            && MayPass(train, signal)
            && (direction.Between(from, signal.At) < rbc.Settings.Reach || IsWithinAuthority(train, signal)))
        {
            signal = Line.NextMainSignal(signal.At, direction);
        }

        return Authority.To(signal, Line, direction);
    }

    /// <summary>A signal that a train has just put back to stop is open to that train alone, whose last report may be in rear of it.</summary>
    private bool MayPass(KnownTrain train, Signal signal) =>
        railway.Interlocking.PermissionAt(signal) switch
        {
            Permission.Proceed => true,
            Permission.Used => IsWithinAuthority(train, signal) || signal == train.ClearedSignal,
            _ => false,
        };

    private static bool IsWithinAuthority(KnownTrain train, Signal signal) =>
        train.Authority is { } authority
        && (signal.Direction.IsAhead(authority.End, signal.At) || authority is { LimitSpeed: not null });

    /// <summary>Beyond its own area the RBC gives the first section of a lower level, or what the next RBC has granted.</summary>
    private Authority AtTheEdge(KnownTrain train, Distance from, Authority authority)
    {
        var direction = authority.Direction;
        if (ExitBorder(from, direction) is { } exit)
        {
            var beyond = Line.Speeds[Line.SpeedIndexAt(direction.Advance(exit.At, Distance.FromMetres(1)))].Speed;
            return rbc.Settings.ExitsWithLimitOfAuthority && direction.IsAhead(authority.End, exit.At)
                ? Authority.Exactly(exit.At, direction) with
                {
                    LimitSpeed = beyond,
                }
                : authority;
        }

        // 3.15.1.2.2: nothing is said of the track beyond the border until the accepting RBC has described it.
        var edge = rbc.Area.Stretch.End(direction);
        return direction.IsAhead(authority.End, edge) ? train.Handover.Granted ?? Authority.Exactly(edge, direction) : authority;
    }

    /// <summary>No two trains get the same track, whatever the signals say.</summary>
    private Authority ClearOfOtherTrains(KnownTrain train, Distance from, Authority authority)
    {
        var direction = authority.Direction;
        var front = train.Position is { } at ? direction.Further(from, at.MaxFront) : from;
        foreach (var other in rbc.Trains)
        {
            if (
                other == train
                || other.Claim is not { } claim
                || !direction.IsAhead(authority.SupervisedLocation, front)
                || !claim.Overlaps(new Stretch(front, authority.SupervisedLocation)))
            {
                continue;
            }

            var limit = claim.Start(direction);
            var signal = Line.LastMainSignal(limit, direction);
            signal =
                signal is not null && direction.IsAhead(signal.Joint, limit)
                    ? Line.LastMainSignal(direction.Advance(signal.At, Distance.FromMetres(-1)), direction)
                    : signal;
            authority =
                signal is not null && direction.IsAhead(signal.At, front)
                    ? Authority.To(signal, Line, direction)
                    : Authority.Exactly(direction.Further(from, direction.Advance(limit, -ShortOfAnotherTrain)), direction);
        }

        return authority;
    }
}
