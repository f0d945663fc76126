using EtcsSpecs.Bench.Drivers;
using EtcsSpecs.Bench.Radio;
using EtcsSpecs.Bench.Recording;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules;
using EtcsSpecs.Rules.Observed;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Bench.Trains;

/// <summary>One train on the bench. It wires an on-board to the vehicle, the driver, the balises and the radio.</summary>
internal sealed class Train
{
    private readonly IOnboard onboard;
    private readonly TestBench bench;
    private readonly Vehicle vehicle;
    private readonly Odometer odometer;
    private readonly BaliseAntenna antenna;
    private readonly MobileTerminals terminals;
    private TrainInputs controls;
    private bool hasMovedUnpowered = true;
    private Distance? towedTo;
    private ExternalTrainData? changedData;
    private int pointMoves;

    internal Train(
        int number,
        int engineId,
        TrainType type,
        IOnboard onboard,
        TestBench bench,
        Way way,
        Distance front,
        Direction direction)
    {
        (Number, EngineId, Type, this.onboard, this.bench) = (number, engineId, type, onboard, bench);
        Way = way;
        vehicle = new Vehicle(type, way.Line, front, direction);
        odometer = new Odometer(type, vehicle);
        Recorder = new Recorder(this, bench.Railway);
        Authority = new DeliveredAuthority(this, bench.Railway);
        antenna = new BaliseAntenna(bench.Railway, odometer, Recorder, vehicle.AntennaAt);
        terminals = new MobileTerminals(engineId, type.Radios, bench.Network, Recorder);
        Driver = new Driver(this, bench.Railway);
        Desk = new DriverDesk(this, bench);
        Journey = new Journey(this, bench);
        Shp = new Shp(this);
        controls = new TrainInputs { Integrity = type.HasIntegrityDevice ? TrainIntegrity.Confirmed : TrainIntegrity.Unknown };
        History = new History(Playback?.Installation ?? type.Installation(engineId), onboard.Identity.HasJru);
        Rules = new StandingRules(History);
        onboard.Reset(History.Installation);
    }

    /// <summary>The train running number.</summary>
    public int Number { get; }

    /// <summary>NID_ENGINE.</summary>
    public int EngineId { get; }

    public TrainType Type { get; }

    public OnboardIdentity Onboard => onboard.Identity;

    /// <summary>Null unless the train is played back from a recording.</summary>
    public IPlayback? Playback => onboard as IPlayback;

    /// <summary>How far <see cref="Front"/> may be from the truth, which only a recording leaves open.</summary>
    public Distance PlaceDoubt { get; private set; }

    public Driver Driver { get; }

    public DriverDesk Desk { get; }

    public Journey Journey { get; }

    public Shp Shp { get; }

    public Recorder Recorder { get; }

    public DeliveredAuthority Authority { get; }

    /// <summary>The tracks under the train, and from either end of it as the points lie.</summary>
    public Way Way { get; private set; }

    /// <summary>The line as this train meets it.</summary>
    public Line Line => Way.Line;

    /// <summary>What crossed the ports in the last seconds.</summary>
    public History History { get; }

    public StandingRules Rules { get; }

    /// <summary>The power supply and the inputs of the train interface, as the driver has set them.</summary>
    public TrainInputs Controls
    {
        get => controls;
        set
        {
            hasMovedUnpowered &= !controls.Powered;
            HasOdometerFailed &= value.Powered;
            var isStarting = value.Powered && !controls.Powered;
            controls = isStarting ? value with { MovedWhileUnpowered = hasMovedUnpowered } : value;
            if (value.ActiveCab != Cab.None && value.ActiveCab != FrontCab)
            {
                vehicle.FrontCab = value.ActiveCab;
                antenna.SwitchTo(vehicle.AntennaAt);
            }
        }
    }

    public DmiState Dmi { get; private set; } = DmiState.Blank;

    public TrainCommands Commands { get; private set; }

    /// <summary>The cab that is open, or was open last.</summary>
    public Cab FrontCab => vehicle.FrontCab;

    /// <summary>The direction in which the front cab looks.</summary>
    public Direction Direction => FrontCab == Cab.A ? vehicle.Facing : vehicle.Facing.Opposite();

    /// <summary>The direction in which the direction controller moves the train.</summary>
    public Direction RunningDirection =>
        controls.DirectionController == DirectionController.Backward ? Direction.Opposite() : Direction;

    public Stretch Stretch => vehicle.Stretch;

    public Distance Front => FrontCab == Cab.A ? vehicle.CabAAt : vehicle.CabBAt;

    public Distance Rear => FrontCab == Cab.A ? vehicle.CabBAt : vehicle.CabAAt;

    /// <summary>The end that leads in the running direction.</summary>
    public Distance LeadingEnd => controls.DirectionController == DirectionController.Backward ? Rear : Front;

    public Distance Antenna => vehicle.AntennaAt;

    /// <summary>How far the train has run since it last read a balise.</summary>
    public Distance RunSinceBalise { get; private set; }

    /// <summary>The true speed.</summary>
    public Speed Speed => vehicle.Speed;

    public Speed Speedometer => odometer.Speed;

    /// <summary>Whether the odometer gives a speed that cannot be, a fault that affects safety. Power-off ends it.</summary>
    public bool HasOdometerFailed
    {
        get => odometer.HasFailed;
        set => odometer.HasFailed = value;
    }

    /// <summary>The Train Data that the driver would enter: those of the type, until the vehicle reports others.</summary>
    public TrainData Data { get => field ?? Type.Data; private set; }

    /// <summary>Whether the on-board is given the brake pressure.</summary>
    public bool ReportsBrakePressure { get; set; }

    public bool IsAtStandstill => vehicle.Motion == Motion.Standstill;

    /// <summary>Every request to register or to connect that the on-board has made.</summary>
    public IReadOnlyList<(Duration Time, RadioRequest Request)> RadioRequests => terminals.Requests;

    public bool IsConnectedTo(Trackside.Rbc.RadioBlockCentre rbc) => terminals.IsConnected(rbc);

    /// <summary>From now on the service brake command has no effect, as the brake pressure shows.</summary>
    public void FailServiceBrake() => (vehicle.IgnoresServiceBrakeCommand, ReportsBrakePressure) = (true, true);

    /// <summary>Gives the on-board new Train Data in the next cycle. The vehicle itself stays as it is.</summary>
    public void Report(ExternalTrainData change)
    {
        (changedData, Data) = (change, change.Data);
        bench.Cycle();
    }

    /// <summary>3.5.3.12: an RBC can call only an on-board that it already knows.</summary>
    public void BeCalledBy(Trackside.Rbc.RadioBlockCentre rbc)
    {
        if (!Recorder.Exchanges.Any(exchange => exchange.To == rbc.Id && exchange.Kind == ExchangeKind.RadioToTrack))
        {
            throw new NotReachedException(
                new Bilingual($"RBC {rbc.Id} nie zna jeszcze tego pociągu", $"RBC {rbc.Id} does not know this train yet"));
        }

        if (!terminals.Ring(rbc, bench.Now))
        {
            throw new NotReachedException(
                new Bilingual("żaden radiotelefon nie jest wolny i zarejestrowany", "no radio is free and registered"));
        }

        bench.RunFor(bench.Network.SetUpTime + bench.Network.Delay + TestBench.CycleTime);
    }

    /// <summary>Has the train towed from standstill until its front is at a kilometrage.</summary>
    internal void TowTo(Distance front) => towedTo = vehicle.CabAAt + (front - Front);

    internal void Cycle(Duration now)
    {
        if (Playback is { } playback)
        {
            Play(now, playback.Next());
            return;
        }

        FollowPoints();
        var frontWas = Front;
        var sense = RunningDirection == vehicle.Facing ? 1 : -1;
        var run = towedTo is { } place
            ? vehicle.Tow(place, Commands, TestBench.CycleTime)
            : vehicle.Move(Driver.Demand(odometer.Speed), sense, Shp.Join(Commands), TestBench.CycleTime);
        towedTo = IsAtStandstill ? null : towedTo;
        hasMovedUnpowered |= run != Distance.Zero && !controls.Powered;

        // The antenna is read before train detection, as the train reached the balises before it was where it is now.
        var balises = antenna.MoveTo(Way, vehicle.AntennaAt, now, controls.Powered);
        RunSinceBalise = balises.Count > 0 ? Distance.Zero : RunSinceBalise + run.Abs();
        bench.Railway.Detect(Number, Way, vehicle.Stretch);

        var radio = terminals.Cycle(now, Front, controls.Powered);
        var input = new OnboardInput(now, odometer.Measure(run), controls, Desk.TakeInputs(now), balises, radio)
        {
            BrakePressure = ReportsBrakePressure ? vehicle.BrakePressure : null,
            BaliseAlarm = bench.MetalMasses.Count > 0 && bench.MetalMasses.Exists(mass => mass.Contains(Antenna)),
            ExternalTrainData = changedData,
        };
        changedData = null;
        var output = onboard.Cycle(input);
        (Dmi, Commands) = (output.Dmi, output.Train);
        for (var i = 0; i < output.Radio.Count; i++)
        {
            terminals.Take(output.Radio[i], now);
        }

        History.Add(input, output, History.Latest.Antenna + run);
        Recorder.Record(now, output.Jru);
        Rules.CatchUp();
        Shp.Cycle(frontWas);
    }

    private void Play(Duration now, PlayedCycle played)
    {
        var (input, run) = (played.Input, played.Input.Odometry.Reading - History.Latest.Antenna);
        (controls, Way, PlaceDoubt) = (input.Train, played.Way, played.Doubt);
        vehicle.FrontCab = controls.ActiveCab == Cab.None ? FrontCab : controls.ActiveCab;
        vehicle.Put(played.Front, input.Odometry);
        RunSinceBalise = input.Balises.Count > 0 ? Distance.Zero : RunSinceBalise + run.Abs();
        foreach (var exchange in played.Exchanges)
        {
            Recorder.Add(exchange);
        }

        var output = onboard.Cycle(input);
        (Dmi, Commands) = (output.Dmi, output.Train);
        History.Add(input, output, input.Odometry.Reading);
        Recorder.Record(now, output.Jru);
        Rules.CatchUp();
    }

    private void FollowPoints()
    {
        var points = bench.Railway.Interlocking.Points;
        if (pointMoves != points.Moves.Count)
        {
            (pointMoves, Way) = (points.Moves.Count, bench.Railway.Plan.Relaid(Way, Stretch, points.LieOf));
            vehicle.Line = Line;
        }
    }
}
