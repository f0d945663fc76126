using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Tests.Protocol;

/// <summary>An on-board that keeps what it is given. Its samples use every member of the ports.</summary>
internal sealed class Samples : IOnboard
{
    private static readonly BitString Bits = new([0xA0, 0x1F, 0xC0], 18);
    private static readonly LevelId Shp = new(Level.Ntc, 26);

    private static readonly DecelerationStep[] Steps =
        [new(Kmh(0), Mps2(0.9), 0.8, 0.7) { KdryByConfidenceLevel = [0.91, 0.92] }, new(Kmh(100), Mps2(0.6))];

    public static OnboardConfiguration Configuration { get; } = new()
    {
        EngineId = 0xFFFFFF,
        Radios = 1,
        DefaultRadioNetwork = 0x02606F,
        NationalSystems = [26, 9],
        AntennaToCabA = M(4.5),
        AntennaToCabB = M(15),
        CabBAntenna = M(3.5),
        HasColdMovementDetector = true,
    };

    public static TrainData Train { get; } = new()
    {
        Length = M(200),
        MaxSpeed = Kmh(160),
        BrakePosition = BrakePosition.FreightG,
        BrakePercentage = 150,
        Gamma = new(Steps, Steps[1..], Ms(1500), Ms(2500)) { Reduced = [new(Every<SpecialBrakes>(), Steps[..1], Steps)] },
        NormalService = new([new(Mps2(0.3), Steps)], Steps[..1], Steps[1..]),
        HasAdhesionIndependentBrake = true,
        TractionCutOffTime = Ms(700),
        RotatingMassPercent = 7.5,
        CantDeficiencyCategory = 3,
        LoadingGauge = 2,
        AxleLoadCategory = 5,
        Axles = 24,
        Airtight = true,
        TractionSystems = [new(3, 48)],
    };

    public static OnboardInput Input { get; } = new(
        Ms(100),
        new(M(-0.1 - 0.2), M(1.25), Speed.FromMetresPerSecond(1 / 3.0), Speed.FromMetresPerSecond(0.01),
            Mps2(-1e-11), Motion.CabBFirst),
        new()
        {
            Powered = true,
            ActiveCab = Cab.B,
            DirectionController = DirectionController.Backward,
            Sleeping = true,
            NonLeading = true,
            PassiveShunting = true,
            Isolated = true,
            Integrity = TrainIntegrity.Lost,
            MovedWhileUnpowered = true,
        },
        [
            new DriverInput.Press(DmiButton.Override), new DriverInput.Acknowledge(), new DriverInput.EnterDriverId("A\"7"),
            new DriverInput.SelectLevel(Shp), new DriverInput.EnterTrainData(Train),
            new DriverInput.EnterTrainRunningNumber(5310),
            new DriverInput.EnterRbcContact(0x26006F, 260, 7, 0x0048221234FFFFFF), new DriverInput.SetAdhesion(true),
            new DriverInput.EnterStaffResponsibleData(Kmh(25), M(800)),
        ],
        [new(Bits, M(12.5), M(1)), new(null, M(15.5), M(2))],
        [
            new RadioIndication.Registered(1, 0x26006F), new RadioIndication.Connected(0), new RadioIndication.Received(1, Bits),
            new RadioIndication.Disconnected(1), new RadioIndication.Called(1, 260, 7),
        ])
    {
        BrakePressure = 3.8,
        BaliseAlarm = true,
        ExternalTrainData = new(Train, NeedsValidation: true),
    };

    public static IEnumerable<AcknowledgementRequest> Requests { get; } =
    [
        new(AcknowledgementKind.Mode, Mode.TR), new(AcknowledgementKind.Level, Level: Shp), new(AcknowledgementKind.Text),
        new(AcknowledgementKind.BrakeRelease),
    ];

    public OnboardIdentity Identity { get; } =
        new("Zażółć 1.0", [Level.Ntc, Level.Two], [new(1, 1), new(2, 15)], 1, HasJru: true)
        {
            HasAntennaForEachCab = true,
            Extensions = Every<PortExtensions>(),
            Lacks = Every<EtcsFunctions>(),
            SrsRelease = "3.6.0",
        };

    public OnboardOutput Output { get; set; } = new(
        new()
        {
            Mode = Mode.LS,
            Level = Shp,
            AnnouncedLevel = new(Level.Ntc, 9),
            TrainSpeed = Kmh(61),
            PermittedSpeed = Kmh(62),
            InterventionSpeed = Kmh(63),
            TargetSpeed = Kmh(0),
            TargetDistance = M(640),
            ReleaseSpeed = Kmh(20),
            Lssma = Kmh(40),
            Monitoring = MonitoringType.ReleaseSpeed,
            Status = SupervisionStatus.Warning,
            Symbols = Every<DmiSymbols>(),
            Sounds = Every<DmiSounds>(),
            Texts = [new(Ms(50), "Stój\n", null, true, false), new(Ms(60), null, SystemText.EmergencyStop, false, true)],
            Offered = Every<DmiButton>(),
            Prompt = DmiButton.RbcContact,
            TrackConditions = [new(TrackCondition.RadioHole, true), new(TrackCondition.AirTightness, false) { Ended = true }],
            Traction = new(3, Announced: true),
            GeographicalPosition = M(12345),
            Planning = new(M(10), [new(M(-20), Kmh(80))], [new(M(30), -4)], M(70)),
        },
        new(true, true, true),
        [
            new RadioRequest.Register(1, 0xFFFFFF), new RadioRequest.Connect(0, 1023, 16383, ulong.MaxValue),
            new RadioRequest.Send(1, Bits), new RadioRequest.Disconnect(1),
        ],
        [
            new(
                JruMessage.Proprietary, Ms(100), Level.Three, Mode.NP, Kmh(12.5),
                new(new(260, 77), M(-3.5), M(6), M(7)) { Orientation = LrbgOrientation.Nominal }, new(1, 1),
                [new("A", (1L << 53) - 1), new("A", (1L << 53) + 1), new("B", -1)], Bits, "text")
            {
                DriverId = "AB12",
                EngineId = 4711,
            },
        ])
    {
        TrackConditions =
        [
            new(TrainFunction.TractionSystem, M(-4), null) { Voltage = 3, TractionCountry = 48, Current = 250 },
            new(TrainFunction.StationPlatform, M(40), M(400)) { PlatformHeight = 7, PlatformSide = 2 },
        ],
    };

    public List<object> Given { get; } = [];

    public void Reset(OnboardConfiguration configuration) => Given.Add(configuration);

    public OnboardOutput Cycle(OnboardInput input)
    {
        Given.Add(input);
        return Output;
    }

    private static Distance M(double metres) => Distance.FromMetres(metres);

    private static Speed Kmh(double kmh) => Speed.FromKmh(kmh);

    private static Duration Ms(double milliseconds) => Duration.FromMilliseconds(milliseconds);

    private static Acceleration Mps2(double value) => Acceleration.FromMetresPerSecondSquared(value);

    private static T Every<T>()
        where T : struct, Enum => Enum.Parse<T>(string.Join(',', Enum.GetNames<T>()));
}
