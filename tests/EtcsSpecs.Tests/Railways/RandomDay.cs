using EtcsSpecs.Bench;
using EtcsSpecs.Bench.Drivers;
using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Rbc;
using EtcsSpecs.Trackside.Signalling;
using static EtcsSpecs.Tests.Support.Lines;

namespace EtcsSpecs.Tests.Railways;

/// <summary>A signaller who tries anything, drivers who keep to the rules, and a radio that comes and goes.</summary>
internal sealed class RandomDay
{
    private readonly Random random;
    private readonly Dictionary<Train, Speed> wanted = [];
    private readonly Promises promises;
    private Duration radioWorkedAt;

    public RandomDay(int seed)
    {
        random = new Random(seed);
        Bench = new TestBench(RandomLayout.From(random));
        promises = new Promises(Bench, Done);
    }

    public TestBench Bench { get; }

    /// <summary>What was done and what was seen to hold, by name, so that a test can tell that the day was not idle.</summary>
    public HashSet<string> Done { get; } = [];

    public List<string> Log { get; } = [];

    private Interlocking Desk => Bench.Railway.Interlocking;

    public void Run(int minutes)
    {
        BringTrainsIn();
        while (Bench.Now < S(minutes * 60))
        {
            Try(random.GetItems(Deeds(), 1)[0]);
            Pass(random.Next(4) == 0 ? random.Next(20, 60) : random.Next(1, 6));
        }

        // With every obstacle gone, each train that can have a route must get its MA.
        (Bench.Network.HasFailed, Bench.Network.Loses) = (false, null);
        for (var round = 0; round < 6; round++)
        {
            Bench.Trains.ToList()
                .ForEach(train => Try(("revoke", () => Command(train, (panel, known) => panel.RevokeEmergencyStops(known)))));
            Bench.Trains.ToList().ForEach(train => Try(("route", () => RouteFor(train))));
            Pass(40);
        }

        Done.UnionWith(Bench.Railway.RbcLink.Sent.Select(message => message.Kind.ToString()));
        Done.UnionWith(Bench.Trains.SelectMany(train => train.Recorder.States).Select(state => $"{state.Level}/{state.Mode}"));
    }

    private (string Name, Action Deed)[] Deeds()
    {
        var (train, signal) = (Any(Bench.Trains), Any(Bench.Line.Signals));
        var ahead = train.Direction.Advance(train.Front, M(random.Next(100, 4000)));
        var place = Distance.Max(M(100), Distance.Min(ahead, Bench.Line.Extent.High - M(500)));
        (string, Action) route = ("route", () => RouteFor(train)), cancel = ("cancel", () => Desk.PutToStop(SignalAhead(train)));
        (string, Action) revoke = ("revoke", () => Command(train, (panel, known) => panel.RevokeEmergencyStops(known)));
        (string, Action) mend = ("radio back", () => (Bench.Network.HasFailed, Bench.Network.Loses) = (false, null));
        return
        [
            route, route, route, route, route, route, route, route, cancel, cancel, revoke, revoke, mend, mend, mend,
            ("any route", () => Desk.Set(Any([.. Bench.Line.Routes.Where(each => each.To is not null)]))),
            ("any cancel", () => Desk.PutToStop(signal)),
            ("throw", () => Desk.Throw(Any(Bench.Line.Points), (Lie)random.Next(2))),
            ("speed", () => wanted[train] = Kmh(random.Next(4) * 40)),
            ("stop", () => Command(train, (panel, known) => panel.StopUnconditionally(known))),
            ("conditional stop", () => Command(train, (panel, known) => panel.StopConditionally(known, place))),
            ("shortening", () => Command(train, (panel, known) => panel.RequestShortening(known, SignalAhead(train)))),
            ("TSR", () => Restrict(new Stretch(place, place + M(400)))),
            ("TSR", () => Restrict(new Stretch(place, place + M(400)))),
            ("cancel within a stop", () => WithLongAuthority(train, end =>
            {
                Command(train, (panel, known) => panel.StopConditionally(known, end));
                Pass(random.Next(5));
                Desk.PutToStop(SignalAhead(train));
            })),
            ("TSR at the end of an MA", () => WithLongAuthority(train, end =>
                Restrict(new Stretch(train.Direction.Advance(end, -M(500)), train.Direction.Advance(end, -M(100)))))),
            ("TSR revoked", () => Any(Bench.Railway.Rbcs).Operator.RevokeRestrictions()),
            ("radio off", () => Bench.Network.HasFailed = true),

            // A train opens a session and sends its Train Data once for each connection, and no RBC can ask for them again.
            ("messages lost", () => Bench.Network.Loses = id => id is not (155 or 129) && random.Next(3) == 0),
        ];
    }

    private void BringTrainsIn()
    {
        var starts = Bench.Line.Starts.OrderBy(_ => random.Next()).Take(random.Next(2, 5)).ToList();
        foreach (var start in starts.Concat(starts.Take(1)))
        {
            var level = new LevelId(random.Next(3) == 0 ? Level.One : Level.Two);
            var goal = start.Direction.Advance(start.At, M(700));
            try
            {
                // The line between two ends may be taken by an opposing train, or the place by the train before.
                var route = Bench.Line.Routes.First(each => Bench.Line.Signal(each.From) is var from
                    && (from.Track, from.Direction) == (start.Track, start.Direction) && (from.At - start.At).Abs() < M(200));
                Desk.Set(route);
                if (Desk.ShowsProceed(Bench.Line.Signal(route.From)))
                {
                    var type = Emu with { Radios = random.Next(1, 3) };
                    var train =
                        Bench.Place(Bench.Trains.Count + 1, type, new ReferenceOnboard(), start.At, start.Direction, start.Track);
                    new LeadIn(Bench, new StartingState(goal, start.Direction, Speed.Zero, level, Mode.FS, start.Track))
                        .Drive(train);
                    (train.Desk.AcknowledgesEverything, wanted[train]) = (true, Kmh(120));
                    Pass(30);
                }
            }
            catch (RefusedException)
            {
                Done.Add("route refused");
            }
        }
    }

    private void Try((string Name, Action Deed) deed)
    {
        try
        {
            deed.Deed();
            Done.Add(deed.Name);
            Log.Add($"{Bench.Now}: {deed.Name}");
        }
        catch (Exception e) when (e is RefusedException or NotReachedException)
        {
            Done.Add(deed.Name + " refused");
        }
    }

    private void Pass(int seconds)
    {
        for (var second = 0; second < seconds; second++)
        {
            foreach (var (train, speed) in wanted)
            {
                // On sight a driver stops short of a train ahead, and after a trip asks to start again.
                var isBlocked = train.Recorder.Mode != Mode.FS && Promises.TrainAhead(Bench, train, M(200)) is not null;
                isBlocked |= train.Recorder.Mode is Mode.TR or Mode.PT;
                train.Driver.DriveAt(isBlocked ? Speed.Zero : train.Recorder.Mode == Mode.FS ? speed : Speed.Min(speed, Kmh(20)));
                if (train.Recorder.Mode == Mode.PT && train.Dmi.Offered.HasFlag(DmiButton.Start) && train.Dmi.Request is null)
                {
                    train.Desk.Give(new DriverInput.Press(DmiButton.Start));
                }
            }

            // After five minutes with no connection a train gives its session up (3.5.4), and only the driver can help.
            radioWorkedAt = Bench.Network.HasFailed ? radioWorkedAt : Bench.Now;
            Bench.Network.HasFailed &= Bench.Now - radioWorkedAt < S(90);
            Bench.RunFor(S(1));
            promises.Check();
        }
    }

    /// <summary>
    /// Stops a train with routes set far ahead, does something at the end of its MA, and waits for what comes of it.
    /// </summary>
    private void WithLongAuthority(Train train, Action<Distance> deed)
    {
        (wanted[train], Bench.Network.HasFailed, Bench.Network.Loses) = (Speed.Zero, false, null);
        Try(("route", () => RouteFor(train)));
        Try(("route", () => RouteFor(train)));
        Pass(10);
        if (train.Authority.End is { } end && train.Direction.Between(train.Front, end) > M(1000))
        {
            Try(("order near the end of an MA", () => deed(end)));
            Pass(45);
        }

        wanted[train] = Kmh(120);
    }

    /// <summary>Clears the first signal ahead that is at stop.</summary>
    private void RouteFor(Train train)
    {
        var signal = train.Line.NextMainSignal(train.Front, train.Direction);
        while (signal is not null && Desk.ShowsProceed(signal))
        {
            signal = train.Line.NextMainSignal(signal.At, train.Direction);
        }

        if (signal?.Kind == SignalKind.Block)
        {
            Desk.Restore(signal);
        }
        else if (Bench.Line.Routes.Where(route => route.From == signal?.Id && route.To is not null).ToList() is [_, ..] routes)
        {
            Desk.Set(Any(routes));
        }
    }

    private Signal SignalAhead(Train train) =>
        train.Line.NextMainSignal(train.Direction.Advance(train.Front, M(random.Next(2) * 1500)), train.Direction)
        ?? throw new RefusedException(new("brak semafora", "no signal is ahead"));

    private void Restrict(Stretch stretch)
    {
        Bench.Signaller.ProposeRestriction(stretch, Kmh(random.Next(6, 13) * 5));
        Bench.Signaller.ConfirmRestriction();
    }

    private void Command(Train train, Action<RbcOperator, KnownTrain> command) => Bench.Signaller.Command(train.Number, command);

    private T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
}
