using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Trackside.Signalling;

/// <summary>
/// Carries out the commands of the desk, and decides every aspect from the routes, the blocks and train detection.
/// </summary>
internal sealed class Interlocking
{
    /// <summary>No MA from an LEU is extended over a signal that is further from the train than this.</summary>
    private static readonly Distance Approach = Distance.FromMetres(5000);

    private readonly Line line;
    private readonly TrackPlan plan;
    private readonly TrackSections sections;
    private readonly RouteLocking locking;
    private readonly Dictionary<string, SignalState> states;
    private readonly Block[] blocks;
    private Duration now;

    internal Interlocking(Line line, TrackPlan plan, Func<RoutePath, bool> isAuthorisedOver)
    {
        (this.line, this.plan) = (line, plan);
        sections = new TrackSections(line);
        locking = new RouteLocking(sections, Points, line.RouteReleaseTime, isAuthorisedOver);
        states =
            line.Signals.ToDictionary(signal => signal.Id, signal => new SignalState(signal, sections, PathAsItLies(signal)));
        blocks = [.. Block.AllOf(line, states.Values)];
        foreach (var block in blocks)
        {
            block.Signals.ToList().ForEach(state => state.Block = block);
        }

        Evaluate(states.Values);
    }

    /// <summary>Tells of each signal at which something may have changed.</summary>
    public event Action<Signal>? Evaluated;

    /// <summary>Rises whenever anything changes, so that others need look again only then.</summary>
    public int Revision { get; private set; }

    public PointMachines Points { get; } = new();

    public IEnumerable<Route> RoutesSet => line.Signals.Select(signal => states[signal.Id].Route).OfType<Route>();

    /// <summary>The track that shows occupied.</summary>
    public IEnumerable<Leg> Occupied => sections.All.Where(section => !section.IsClear).SelectMany(section => section.Pieces);

    /// <summary>The track that routes still hold, without their overlaps.</summary>
    public IEnumerable<Leg> Locked =>
        from locked in locking.Locks
        from section in locked.Held
        from piece in section.Pieces
        where locked.Path.Legs.Any(leg => leg.Track == piece.Track && leg.Stretch.Overlaps(piece.Stretch))
        select piece;

    /// <summary>Sets the points of a route, locks it and turns the block for it.</summary>
    /// <exception cref="RefusedException">The interlocking does not allow it.</exception>
    public void Set(Route route)
    {
        Refuse(ObjectionTo(route));
        var (state, path, turned) = Prepare(route);
        Array.ForEach(turned, block => block.Direction = path.Direction);
        var replaced = state.Lock;
        state.Set(route, locking.Lock(route, path));
        Cancel(replaced, isApproached: false);
        Evaluate(path.Sections.Concat(path.Overlap), turned.SelectMany(block => block.Signals).Append(state));
    }

    /// <summary>Why the route cannot be set now, or null if it can.</summary>
    public Bilingual? ObjectionTo(Route route)
    {
        var (state, path, turned) = Prepare(route);
        return state.Route is { } set && set != route
            ? Bilingual.Of(
                $"od semafora {route.From} nastawiono już przebieg {set.Id}",
                $"route {set.Id} is already set from signal {route.From}")
            : locking.ObjectionTo(route, path)
                ?? turned.Select(ObjectionToTurning).FirstOrDefault(objection => objection is not null);
    }

    /// <summary>
    /// Puts a signal to stop and cancels its route, which stays locked for a time if a train may be running at it.
    /// </summary>
    /// <param name="signal">A block signal stays at stop until it is given back.</param>
    /// <param name="hasTrainAgreed">Whether the train has given the route up (3.8.6), so that no time need run.</param>
    public void PutToStop(Signal signal, bool hasTrainAgreed)
    {
        var (state, locked) = (states[signal.Id], states[signal.Id].Lock);
        state.PutToStop();
        Cancel(locked, !hasTrainAgreed && IsApproached(signal));
        Evaluate([state]);
    }

    public void PutToStop(Signal signal) => PutToStop(signal, hasTrainAgreed: false);

    /// <summary>Gives a block signal that was held at stop back to the trains.</summary>
    public void Restore(Signal signal)
    {
        states[signal.Id].Restore();
        Evaluate([states[signal.Id]]);
    }

    /// <summary>Shows Sz until a train passes the signal. It checks nothing, but the way is locked as the points lie.</summary>
    /// <exception cref="RefusedException">The signal cannot show it now.</exception>
    public void ShowSubstitute(Signal signal)
    {
        if (signal.Kind is not (SignalKind.Entry or SignalKind.Exit) || AspectOf(signal) is not (Aspect.S1 or Aspect.Sz))
        {
            throw new RefusedException(Bilingual.Of(
                $"Sz wymaga semafora stacyjnego z sygnałem Stój, a {signal.Id} nim nie jest",
                $"Sz needs a station signal at stop, which {signal.Id} is not"));
        }

        var state = states[signal.Id];
        state.ShowSubstitute(state.Lock ?? locking.Lock($"{signal.Id} at Sz", PathAsItLies(signal), needsOverlap: false));
        Evaluate(state.Path.Sections, [state]);
    }

    /// <exception cref="RefusedException">The points are locked, or a train is on them.</exception>
    public void Throw(Points points, Lie lie)
    {
        Refuse(locking.ObjectionTo(new Setting(points, lie)));
        Force(points, lie);
    }

    /// <summary>A fault: points move whatever locks them or stands on them, and a route over them loses its aspect.</summary>
    public void Force(Points points, Lie lie)
    {
        Points.Move(points, lie);
        sections.Of(points).Locks.ForEach(locked => locked.IsIntact &= (locked.LieOf(points) ?? lie) == lie);
        Evaluate([sections.Of(points)], []);
    }

    /// <summary>Sets the direction of the automatic block at a place.</summary>
    /// <exception cref="RefusedException">A train or a route is using the block the other way.</exception>
    public void TurnBlock(string track, Distance place, Direction direction)
    {
        var block = BlockAt(track, place);
        if (block.Direction != direction)
        {
            Refuse(ObjectionToTurning(block));
            block.Direction = direction;
            Evaluate(block.Signals);
        }
    }

    public Direction BlockDirectionAt(Signal signal) => (states[signal.Id].Block ?? BlockAt(signal.Track, signal.At)).Direction;

    /// <summary>Makes the track beyond a signal show occupied, or mends it.</summary>
    public void SetSectionFailed(Signal beyond, bool isFailed)
    {
        var state = states[beyond.Id];
        Array.ForEach(state.Path.Sections, section => section.HasFailed = isFailed);
        state.Disregard();
        Follow(state.Path.Sections);
    }

    /// <summary>With its proceed lamps failed a signal shows stop, although the interlocking allows the move.</summary>
    public void SetLampsFailed(Signal signal, bool isFailed)
    {
        states[signal.Id].HasFailedLamps = isFailed;
        Revision++;
    }

    public Aspect AspectOf(Signal signal) => states[signal.Id] switch
    {
        { Permission: Permission.Substitute } => Aspect.Sz,
        { Permission: Permission.Shunt } => Aspect.Ms2,
        { ShowsProceed: true } state => Aspects.For(state.Route?.Speed, SpeedAtEndOf(state.Path)),
        _ => signal.Kind == SignalKind.Shunting ? Aspect.Ms1 : Aspect.S1,
    };

    /// <summary>The indicator that is lit with the signal, if any.</summary>
    public string? IndicatorOf(Signal signal) => ShowsProceed(signal) ? states[signal.Id].Route?.Indicator : null;

    public Route? RouteFrom(Signal signal) => states[signal.Id].Route;

    public bool IsClearBeyond(Signal signal) => states[signal.Id].Path.IsClear;

    public bool ShowsProceed(Signal signal) => states[signal.Id].ShowsProceed;

    /// <summary>Whether a route for a direction holds points in a lie.</summary>
    public bool IsLocked(Setting setting, Direction direction) => sections.Of(setting.Points).Locks.Exists(locked =>
        locked is { IsIntact: true, CancelledUntil: null } && locked.Path.Direction == direction
            && locked.LieOf(setting.Points) == setting.Lie);

    public bool IsClear(IEnumerable<Leg> legs) => Array.TrueForAll(sections.On(legs, Direction.Up), section => section.IsClear);

    /// <summary>Tells train detection where a train is.</summary>
    internal void Detect(int train, Way way, Stretch stretch)
    {
        if (sections.Detect(train, way, stretch) is { Count: > 0 } changed)
        {
            Follow(changed);
        }
    }

    internal void Cycle(Duration at)
    {
        now = at;
        if (locking.ReleaseDue(now) is { Count: > 0 } released)
        {
            Evaluate(released, []);
        }
    }

    internal Permission PermissionAt(Signal signal) => states[signal.Id].Permission;

    internal bool WasPassedOnSight(Signal signal) => states[signal.Id].WasPassedOnSight;

    /// <summary>A buffer stop counts as a signal at stop, and the end of the line as one at line speed.</summary>
    private Speed? SpeedAtEndOf(RoutePath path) => path.To is { } next
        ? states[next.Id].ShowsProceed ? states[next.Id].Route?.Speed : Speed.Zero
        : path.Legs[^1].Stretch.End(path.Direction) == line.Extent.End(path.Direction) ? null : Speed.Zero;

    private RoutePath PathAsItLies(Signal signal)
    {
        var way = plan.WaysFrom(signal).First(way =>
            way.Settings.All(setting => setting.Points.Facing != signal.Direction
                || Points.LieOf(setting.Points) == setting.Lie));
        return new RoutePath(signal, way.To, way.Settings, plan, sections);
    }

    private Block BlockAt(string track, Distance place) =>
        blocks.First(block => block.Leg.Track == track && block.Leg.Stretch.Contains(place));

    private IEnumerable<Block> BlocksOn(RoutePath path) => blocks.Where(block =>
        path.Legs.Any(leg => leg.Track == block.Leg.Track && leg.Stretch.Overlaps(block.Leg.Stretch)) && block.IsNeededBy(path));

    private (SignalState State, RoutePath Path, Block[] Turned) Prepare(Route route)
    {
        var state = states[route.From];
        var path = new RoutePath(state.Signal, route.To is { } to ? states[to].Signal : null, route.Settings, plan, sections);
        return (state, path, route.IsShunting ? [] : [.. BlocksOn(path).Where(block => block.Direction != path.Direction)]);
    }

    private Bilingual? ObjectionToTurning(Block block) => block.InUseBeyond(locking.Locks) is { } signal
        ? Bilingual.Of(
            $"nie można zmienić kierunku blokady, gdy tor za semaforem {signal.Id} jest używany",
            $"the block cannot be turned while the track beyond signal {signal.Id} is in use")
        : null;

    private static void Refuse(Bilingual? objection)
    {
        if (objection is { } reason)
        {
            throw new RefusedException(reason);
        }
    }

    /// <summary>Whether any track is occupied from which a train could have been cleared as far as the signal.</summary>
    private bool IsApproached(Signal signal)
    {
        var (way, back) = (plan.Through(signal.Track, signal.At, Points.LieOf), signal.Direction.Opposite());
        var start = back.Advance(signal.At, Approach);
        var closed = way.Line.Signals
            .Where(other => other.Direction == signal.Direction && back.IsAhead(other.At, signal.At))
            .Where(other => other.Kind is SignalKind.Entry or SignalKind.Exit && PermissionAt(other) == Permission.Stop)
            .Where(other => locking.Locks.All(locked => locked.Path.From != other))
            .Aggregate(start, (nearest, other) => back.Nearer(nearest, other.Joint));
        return !IsClear(way.LegsIn(new Stretch(closed, signal.Joint)));
    }

    private void Cancel(RouteLock? locked, bool isApproached)
    {
        if (locked is not null)
        {
            locking.Cancel(locked, isApproached, now);
            Cycle(now);
        }
    }

    private void Follow(IReadOnlyList<Section> changed)
    {
        Evaluate(changed, []);
        Evaluate(locking.FollowTrains(changed, now), []);
    }

    private void Evaluate(IEnumerable<Section> changed, IEnumerable<SignalState> more) =>
        Evaluate(changed.SelectMany(section => section.Watchers).Concat(more).Distinct());

    private void Evaluate(IEnumerable<SignalState> concerned)
    {
        foreach (var state in concerned)
        {
            state.Evaluate();
            Evaluated?.Invoke(state.Signal);
        }

        Revision++;
    }
}

/// <summary>The interlocking or an RBC will not do what the signaller asks. The message says why.</summary>
internal sealed class RefusedException(Bilingual reason) : Exception(reason.En)
{
    public Bilingual Reason => reason;
}
