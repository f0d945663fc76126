using EtcsSpecs.Bench.Drivers;
using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Rbc;
using EtcsSpecs.Trackside.Signalling;

namespace EtcsSpecs.Bench;

/// <summary>The dyżurny ruchu, who works the interlocking desk and the RBC panels.</summary>
internal sealed class Signaller
{
    private static readonly Duration Patience = Duration.FromSeconds(30);

    private readonly TestBench bench;

    internal Signaller(TestBench bench) => this.bench = bench;

    private Line Line => bench.Line;

    private Interlocking Interlocking => bench.Railway.Interlocking;

    /// <summary>Sets the plain train route from a signal; a block signal that was held at stop is given back to the trains.</summary>
    public void SetRouteFrom(Signal signal)
    {
        if (signal.Kind == SignalKind.Block)
        {
            Interlocking.Restore(signal);
        }
        else
        {
            SetRouteFrom(signal, route => route is { IsShunting: false, Indicator: null }, "train route");
        }
    }

    public void SetShuntingRouteFrom(Signal signal) => SetRouteFrom(signal, route => route.IsShunting, "shunting route");

    public void SetRouteFrom(Signal signal, string indicator) =>
        SetRouteFrom(signal, route => route.Indicator == indicator, $"route with indicator {indicator}");

    /// <summary>Enters a temporary restriction at each RBC that has a part of it.</summary>
    public void ProposeRestriction(Stretch stretch, Speed speed) => Each(
        rbc => rbc.Area.Stretch.Overlaps(stretch) || rbc == bench.Railway.RbcAt((stretch.Low + stretch.High) / 2),
        panel => panel.Propose(stretch, speed, trainLengthDelay: true),
        new Bilingual("tego toru nie obejmuje żadne RBC", "no RBC controls that track"));

    public void ConfirmRestriction() =>
        Each(
            rbc => rbc.Operator.Proposed is not null,
            panel => panel.Confirm(),
            new Bilingual("żadnego nie wprowadzono", "none has been entered"));

    /// <summary>The RBC that has a train in its list; during a handover, the one in whose area the train is.</summary>
    public (RadioBlockCentre Rbc, KnownTrain Train)? Find(int number) =>
        bench
            .Railway.Rbcs.SelectMany(rbc =>
                rbc.Trains.Where(train => train.Number == number && train.HasSession).Select(train => (Rbc: rbc, Train: train)))
            .OrderByDescending(entry => entry.Train.Place is { } place && entry.Rbc.Area.Stretch.Contains(place))
            .Cast<(RadioBlockCentre, KnownTrain)?>()
            .FirstOrDefault();

    /// <summary>Picks a train by its number on the panel, and gives a command for it.</summary>
    public void Command(int number, Action<RbcOperator, KnownTrain> command)
    {
        var (rbc, train) = Find(number)
            ?? throw new NotReachedException(
                new Bilingual(
                    FormattableString.Invariant($"żadne RBC nie ma sesji z pociągiem {number}"),
                    FormattableString.Invariant($"no RBC has a session with train {number}")));
        command(rbc.Operator, train);
    }

    /// <summary>For a laboratory: a command for a train that has called an RBC, which may not know its number yet.</summary>
    public void Command(Train train, string? named, Action<RbcOperator, KnownTrain> command)
    {
        var rbc = named is not null ? bench.Railway.Rbc(named)
            : Find(train.Number) is null ? bench.Railway.Rbcs.FirstOrDefault(train.IsConnectedTo)
            : null;
        if (rbc?.Trains.FirstOrDefault(known => known.Engine == train.EngineId) is { } caller)
        {
            command(rbc.Operator, caller);
        }
        else if (named is null)
        {
            Command(train.Number, command);
        }
        else
        {
            throw new NotReachedException(
                new Bilingual($"pociąg nie połączył się z RBC {named}", $"the train has not called RBC {named}"));
        }
    }

    /// <summary>Sets every route that a train needs to get to a place, where none is set yet.</summary>
    internal void SetRoutes(Train train, Itinerary itinerary)
    {
        foreach (var route in itinerary.From(train.Way.TrackAt(train.Front), train.Front) ?? [])
        {
            if (Interlocking.RouteFrom(Line.Signal(route.From)) is null)
            {
                Interlocking.Set(route);
            }
        }
    }

    /// <summary>Places a train that has asked to start without knowing where it is, so that the RBC lets it move.</summary>
    internal void HelpToStart(Train train)
    {
        if (
            train.Recorder.Level is Level.Two or Level.Three
            && bench.RunUntil(() => Find(train.Number)?.Train.IsListed == true, Patience)
            && Find(train.Number) is ({ } rbc, { Place: null } known)
            && train.Line.NextMainSignal(train.Front, train.Direction) is { } signal)
        {
            rbc.Operator.PlaceAt(known, signal);
        }
    }

    private void Each(Func<RadioBlockCentre, bool> isConcerned, Action<RbcOperator> command, Bilingual otherwise)
    {
        var rbcs = bench.Railway.Rbcs.Where(isConcerned).ToList();
        (rbcs.Count > 0 ? rbcs : throw new RefusedException(otherwise)).ForEach(rbc => command(rbc.Operator));
    }

    private void SetRouteFrom(Signal signal, Func<Route, bool> isWanted, string kind) =>
        Interlocking.Set(
            Line.Routes.FirstOrDefault(route => route.From == signal.Id && isWanted(route))
                ?? throw new InputException($"Line \"{Line.Name}\" has no {kind} from signal \"{signal.Id}\"."));
}
