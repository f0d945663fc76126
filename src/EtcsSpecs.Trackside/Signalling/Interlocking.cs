using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Trackside.Signalling;

/// <summary>Locks routes, works the automatic block, and decides every aspect from them and from train detection.</summary>
internal sealed class Interlocking
{
    private static readonly Distance Hair = Distance.FromMetres(0.01);

    private readonly Line line;
    private readonly TrackSections sections;
    private readonly Dictionary<string, SignalState> states;

    internal Interlocking(Line line)
    {
        this.line = line;
        sections = new TrackSections(line);
        states = line.Signals.ToDictionary(signal => signal.Id, signal => new SignalState(signal, TrackBeyond(signal)));
        EvaluateAll();
    }

    /// <summary>Rises whenever anything changes, so that others need look again only then.</summary>
    public int Revision { get; private set; }

    public Direction BlockDirection { get; private set; } = Direction.Up;

    public IEnumerable<Route> RoutesSet => line.Signals.Select(signal => states[signal.Id].Route).OfType<Route>();

    /// <summary>Locks a route, unless it would meet one that is set for the other direction.</summary>
    /// <exception cref="RefusedException">The interlocking does not allow it.</exception>
    public void Set(Route route)
    {
        var state = states[route.From];
        var direction = state.Signal.Direction;
        if (state.Route is { } locked && locked != route)
        {
            throw new RefusedException($"route {locked.Id} is already set from signal {route.From}");
        }

        var opposing = states.Values.FirstOrDefault(other =>
            other.Route is not null && other.Signal.Direction != direction && other.Protects.Overlaps(state.Protects));
        if (opposing?.Route is { } conflict)
        {
            throw new RefusedException($"route {route.Id} conflicts with route {conflict.Id}");
        }

        if (route.To is { } to && line.Signal(to).Kind == SignalKind.Block && !route.IsShunting)
        {
            TurnBlock(direction);
        }

        // A route may be set for the next train while the last one is still on its way through.
        state.Permission = state.Permission == Permission.Used ? Permission.Used : Permission.Stop;
        (state.Route, state.IsRouteEntered, state.IsHeld) = (route, false, false);
        EvaluateAll();
    }

    /// <summary>Puts a signal to stop and cancels its route. A block signal stays at stop until it is given back.</summary>
    public void PutToStop(Signal signal)
    {
        var state = states[signal.Id];
        (state.Route, state.IsHeld, state.Permission) = (null, signal.Kind == SignalKind.Block, Permission.Stop);
        EvaluateAll();
    }

    /// <summary>Gives a block signal that was held at stop back to the trains.</summary>
    public void Restore(Signal signal)
    {
        states[signal.Id].IsHeld = false;
        EvaluateAll();
    }

    /// <summary>Shows Sz, which checks nothing, until a train passes the signal.</summary>
    /// <exception cref="RefusedException">The signal cannot show it now.</exception>
    public void ShowSubstitute(Signal signal)
    {
        if (signal.Kind is not (SignalKind.Entry or SignalKind.Exit) || AspectOf(signal) is not (Aspect.S1 or Aspect.Sz))
        {
            throw new RefusedException($"Sz needs a station signal at stop, which {signal.Id} is not");
        }

        states[signal.Id].Permission = Permission.Substitute;
        EvaluateAll();
    }

    /// <summary>Sets the direction of the automatic block, which one running track has only one of.</summary>
    /// <exception cref="RefusedException">A train or a route is using the block the other way.</exception>
    public void TurnBlock(Direction direction)
    {
        if (direction == BlockDirection)
        {
            return;
        }

        var inUse = states.Values.FirstOrDefault(state => state.Signal.Direction == BlockDirection &&
            (state.Signal.Kind == SignalKind.Block ? !sections.IsClear(state.Protects) : LeadsOntoBlock(state.Route)));
        if (inUse is not null)
        {
            throw new RefusedException($"the block cannot be turned while the track beyond signal {inUse.Signal.Id} is in use");
        }

        BlockDirection = direction;
        EvaluateAll();
    }

    /// <summary>Makes the track beyond a signal show occupied, or mends it.</summary>
    public void SetSectionFailed(Signal beyond, bool isFailed)
    {
        var state = states[beyond.Id];
        sections.SetFailed(state.Protects, isFailed);
        state.WasClear = sections.IsClear(JustBeyond(beyond));
        EvaluateAll();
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
        { Permission: Permission.Proceed, HasFailedLamps: false } => NextShowsProceed(signal) ? Aspect.S2 : Aspect.S5,
        _ => signal.Kind == SignalKind.Shunting ? Aspect.Ms1 : Aspect.S1,
    };

    /// <summary>The indicator that is lit with the signal, if any.</summary>
    public string? IndicatorOf(Signal signal) => ShowsProceed(signal) ? states[signal.Id].Route?.Indicator : null;

    public Route? RouteFrom(Signal signal) => states[signal.Id].Route;

    public bool IsClearBeyond(Signal signal) => sections.IsClear(states[signal.Id].Protects);

    public bool ShowsProceed(Signal signal) => states[signal.Id] is { Permission: Permission.Proceed, HasFailedLamps: false };

    /// <summary>Tells train detection where a train is.</summary>
    internal void Detect(int train, Stretch stretch)
    {
        if (sections.Detect(train, stretch))
        {
            EvaluateAll();
        }
    }

    internal Permission PermissionAt(Signal signal) => states[signal.Id].Permission;

    private bool LeadsOntoBlock(Route? route) => route?.To is { } to && line.Signal(to).Kind == SignalKind.Block;

    private bool NextShowsProceed(Signal signal) =>
        line.NextMainSignal(signal.At, signal.Direction) is not { } next || ShowsProceed(next);

    private Stretch TrackBeyond(Signal signal) =>
        new(signal.Joint, line.NextMainSignal(signal.At, signal.Direction)?.Joint ?? line.Extent.End(signal.Direction));

    private static Stretch JustBeyond(Signal signal) => new(signal.Joint, signal.Direction.Advance(signal.Joint, Hair));

    private static Stretch JustInRear(Signal signal) => new(signal.Direction.Advance(signal.Joint, -Hair), signal.Joint);

    private void EvaluateAll()
    {
        foreach (var state in states.Values)
        {
            Evaluate(state);
        }

        Revision++;
    }

    private void Evaluate(SignalState state)
    {
        var signal = state.Signal;
        var isClear = sections.IsClear(JustBeyond(signal));
        var isApproachClear = sections.IsClear(JustInRear(signal));

        // Only occupation in sequence is a train passing the signal: the approach first, and the approach clear again first.
        var frontPasses = state.WasClear && !isClear && !isApproachClear;
        var rearPasses = !state.WasApproachClear && isApproachClear && !isClear;
        (state.WasClear, state.WasApproachClear) = (isClear, isApproachClear);

        var hasLeft = state.Permission == Permission.Used && sections.IsClear(state.Protects);
        var substituteEnds = state.Permission == Permission.Substitute && (frontPasses || rearPasses);
        state.IsRouteEntered |= frontPasses && (state.Permission is Permission.Proceed or Permission.Shunt);
        if (substituteEnds || (state.IsRouteEntered && (hasLeft || rearPasses)))
        {
            (state.Route, state.IsRouteEntered) = (null, false);
        }

        state.Permission = state.Permission switch
        {
            Permission.Proceed or Permission.Shunt when frontPasses => Permission.Used,
            Permission.Substitute when !substituteEnds => Permission.Substitute,
            Permission.Used when !hasLeft => Permission.Used,
            _ => Allowed(state),
        };
    }

    private Permission Allowed(SignalState state)
    {
        if (state.Route is { IsShunting: true })
        {
            return Permission.Shunt;
        }

        var isOpen = state.Signal.Kind == SignalKind.Block ? state.Signal.Direction == BlockDirection : state.Route is not null;
        return isOpen && !state.IsHeld && sections.IsClear(state.Protects) ? Permission.Proceed : Permission.Stop;
    }
}

/// <summary>The interlocking or an RBC will not do what the signaller asks. The message says why.</summary>
internal sealed class RefusedException(string reason) : Exception(reason);
