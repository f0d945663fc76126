using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules;
using EtcsSpecs.Rules.Observed;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Onboard.Track;

namespace EtcsSpecs.Tests.Onboard;

/// <summary>
/// Drives an on-board through its ports. The train keeps whatever speed it is given, braked or not. Places are metres of the
/// antenna along the first cab's direction, and the front end is 10 m ahead of the antenna.
/// </summary>
internal sealed class Rig
{
    public const int Shp = 26;
    public const int Network = 0x99901F;

    private readonly ReferenceOnboard onboard = new();
    private readonly List<(double At, BitString? Bits)> balises = [];
    private readonly List<DriverInput> driver = [];
    private readonly History history;
    private readonly int sign;
    private double kmh;
    private double odometer;
    private double uncertainty;

    public Rig(Cab cab = Cab.A, int radios = 2, bool coldMovementDetector = false, bool serviceBrake = true)
    {
        sign = cab == Cab.B ? -1 : 1;
        Inputs = new() { Powered = true, ActiveCab = cab, DirectionController = DirectionController.Forward };
        Radio = new(this);
        var installation = new OnboardConfiguration
        {
            EngineId = 7,
            Radios = radios,
            DefaultRadioNetwork = Network,
            NationalSystems = [Shp],
            AntennaToCabA = Metres(10),
            AntennaToCabB = Metres(10),
            HasColdMovementDetector = coldMovementDetector,
            HasServiceBrakeCommand = serviceBrake,
        };
        onboard.Reset(installation);
        history = new(installation, hasJru: true);
        Rules = new(history);
        Wait(0.3);
    }

    public static TrainData Train { get; } = new()
    {
        Length = Metres(200),
        MaxSpeed = Speed.FromKmh(160),
        BrakePosition = BrakePosition.PassengerP,
        BrakePercentage = 150,
        CantDeficiencyCategory = 3,
        AxleLoadCategory = 4,
        LoadingGauge = 1,
    };

    public TrainInputs Inputs { get; set; }

    public RadioRig Radio { get; }

    public StandingRules Rules { get; }

    /// <summary>By how much the odometer over-reads, as a fraction. It declares as much uncertainty.</summary>
    public double OverReading { get; set; }

    public Func<Odometry, Odometry> OdometerFault { get; set; } = measured => measured;

    public Duration Now { get; private set; }

    public double Antenna { get; private set; }

    public DmiState Dmi { get; private set; } = DmiState.Blank;

    public TrainCommands Commands { get; private set; }

    public List<JruRecord> Jru { get; } = [];

    public Mode Mode => Last(JruMessage.General).Mode;

    public Level? Level => Last(JruMessage.General).Level;

    /// <summary>V_PERM of record 20: the permitted speed that is displayed, or 1023.</summary>
    public long? Permitted => Last(JruMessage.SpeedAndDistanceMonitoring).Value("V_PERM");

    /// <summary>From the estimated front end to the end of the MA in the planning area.</summary>
    public double? ToEndOfAuthority => Dmi.Planning is { } plan ? (plan.Speeds[^1].At - plan.Front).Metres : null;

    public IEnumerable<SystemText?> SystemTexts => Dmi.Texts.Select(text => text.System);

    public IEnumerable<long?> BaliseErrors => All(JruMessage.BaliseGroupError).Select(record => record.Value("M_ERROR"));

    public IEnumerable<JruRecord> All(JruMessage message) => Jru.Where(record => record.Message == message);

    public JruRecord Last(JruMessage message) => Jru.Last(record => record.Message == message);

    public bool Shows(DmiSymbols symbol) => Dmi.Symbols.HasFlag(symbol);

    public Rig Step()
    {
        Now += Duration.FromMilliseconds(100);
        var (from, moved) = (Antenna, kmh / 36);
        Antenna = Math.Round(from + moved, 9);
        var passed = balises.Where(balise => (balise.At > from) != (balise.At > Antenna))
            .OrderBy(balise => Math.Abs(balise.At - from))
            .Select(balise => new BaliseReading(balise.Bits, Reading(balise.At - from), Distance.Zero)).ToList();
        var motion = kmh == 0 ? Motion.Standstill : kmh * sign > 0 ? Motion.CabAFirst : Motion.CabBFirst;
        uncertainty += Math.Abs(moved * OverReading);
        var measured = new Odometry(Reading(moved), Metres(uncertainty), Speed.FromKmh(Math.Abs(kmh)), default, default, motion);
        odometer += moved * (1 + OverReading);
        var input = new OnboardInput(Now, OdometerFault(measured), Inputs, [.. driver], passed, Radio.TakeIndications());
        var output = onboard.Cycle(input);
        history.Add(input, output, Metres(sign * Antenna));
        Rules.CatchUp();
        driver.Clear();
        (Dmi, Commands) = (output.Dmi, output.Train);
        Jru.AddRange(output.Jru);
        Radio.Answer(output.Radio);
        return this;
    }

    public Rig Wait(double seconds)
    {
        for (var cycle = 0; cycle < Math.Round(seconds * 10); cycle++)
        {
            Step();
        }

        return this;
    }

    /// <summary>Runs, forwards or backwards, until the antenna has reached a place. At 36 km/h a cycle is one metre.</summary>
    public Rig RunTo(double antenna, double speed = 36)
    {
        kmh = antenna < Antenna ? -speed : speed;
        while ((antenna - Antenna) * kmh > 0)
        {
            Step();
        }

        return this;
    }

    public Rig AtSpeed(double speed)
    {
        kmh = speed;
        return Step();
    }

    /// <summary>Finds a ceiling speed that is not displayed: 1 km/h more is overspeed. It takes two cycles.</summary>
    public void ShouldHaveCeiling(int limit)
    {
        var before = kmh;
        AtSpeed(limit + 1).Dmi.Status.ShouldBe(SupervisionStatus.Overspeed);
        AtSpeed(limit - 0.1).Dmi.Status.ShouldBe(SupervisionStatus.Normal);
        kmh = before;
    }

    public Rig Stop() => AtSpeed(0);

    public Rig Set(Func<TrainInputs, TrainInputs> change)
    {
        Inputs = change(Inputs);
        return Wait(0.2);
    }

    public Rig Do(DriverInput input)
    {
        driver.Add(input);
        return Step();
    }

    public Rig Press(DmiButton button) => Do(new DriverInput.Press(button));

    public Rig Acknowledge()
    {
        Dmi.Request.ShouldNotBeNull();
        return Do(new DriverInput.Acknowledge());
    }

    public Rig Balise(double at, BitString? bits)
    {
        balises.Add((at, bits));
        return this;
    }

    public Rig Balise(double at, TelegramHeader header, params Packet[] packets) =>
        Balise(at, Telegram.Create(header, packets).Encode());

    /// <summary>A linked group of two balises, 2 m apart, whose nominal direction is forwards.</summary>
    public Rig Group(double at, int number, params Packet[] packets) => Group(at, Header(number), packets);

    public Rig Group(double at, TelegramHeader header, params Packet[] packets) =>
        Balise(at, header, packets).Balise(at + 2, header with { Position = 1 });

    /// <summary>Places such a group and runs just past it.</summary>
    public Rig Pass(double at, int number, params Packet[] packets) => Group(at, number, packets).RunTo(at + 2, Cruise);

    public Rig EnterTrain(TrainData? train = null) =>
        Do(new DriverInput.EnterTrainData(train ?? Train)).Do(new DriverInput.EnterTrainRunningNumber(5310));

    public Rig EnterLevel(Level level) =>
        Do(new DriverInput.EnterDriverId("42")).Do(new DriverInput.SelectLevel(new(level, level == Ntc ? Shp : null)));

    /// <summary>A start of mission without an RBC, ending in UN, SN or SR.</summary>
    public Rig Start(Level level = One, TrainData? train = null) =>
        EnterLevel(level).EnterTrain(train).Press(DmiButton.Start).Acknowledge();

    /// <summary>Level 1, FS, just past group 1 at 100 m, with 120 km/h and level track for 20 km.</summary>
    public Rig InFullSupervision(Values? authority = null, params Packet[] more) =>
        Start().Pass(100, 1, [Level1Ma(authority ?? Ma(5000)), Ssp((0, 120), (20000, null)), Flat(), .. more]);

    /// <summary>A start of mission in level 2 up to the position report.</summary>
    public Rig CallRbc(Level level = Two) =>
        EnterLevel(level).Do(new DriverInput.EnterRbcContact(Network, Country, 1, 0x123FFFFFFFFFFFFF)).Wait(0.3);

    /// <summary>Level 2, SR, authorised by RBC 1, just past group 1 at 100 m.</summary>
    public Rig InLevel2StaffResponsible(Level level = Two, params Packet[] atGroup)
    {
        CallRbc(level).Radio.Send(41).EnterTrain().Step().Press(DmiButton.Start);
        return Radio.Send(2, new Values().Set(D_SR, Distance.Infinite)).Acknowledge().Pass(100, 1, atGroup);
    }

    /// <summary>The same in FS, with an MA from group 1.</summary>
    public Rig InLevel2(Values? authority = null, params Packet[] more) =>
        InLevel2StaffResponsible()
            .Radio.Send(3, [Level2Ma(authority ?? Ma(5000)), Ssp((0, 120), (20000, null)), Flat(), .. more]);

    private double Cruise => kmh > 0 ? kmh : 18;

    private Distance Reading(double moved) => Metres(sign * (odometer + (moved * (1 + OverReading))));
}
