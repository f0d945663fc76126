using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Bench.Trains;

/// <summary>Reads a train file.</summary>
internal static class TrainFile
{
    private static readonly string[] LoadingGauges = ["none", "G1", "GA", "GB", "GC"];
    private static readonly string[] AxleLoads =
    [
        "A",
        "HS17",
        "B1",
        "B2",
        "C2",
        "C3",
        "C4",
        "D2",
        "D3",
        "D4",
        "D4XL",
        "E4",
        "E5",
    ];

    public static TrainType Load(Workspace workspace, string name) =>
        workspace.Load(WorkspaceItem.Train, name, path => YamlFile.Read(path, Read));

    private static TrainType Read(YamlMap map)
    {
        var data = map.Child("train-data", DataOf);
        var (traction, service, emergency, buildUp) = map.Child("physics", physics =>
            (
                Rate(physics, "traction"),
                Rate(physics, "service-brake"),
                Rate(physics, "emergency-brake"),
                Duration.FromSeconds(physics.Number("brake-build-up", 0.1, 60))));
        return map.Child("etcs", etcs => new TrainType
        {
            Data = data,
            Traction = traction,
            ServiceBrake = service,
            EmergencyBrake = emergency,
            BrakeBuildUp = buildUp,
            AntennaOffset = Distance.FromMetres(etcs.Number("antenna", 0, data.Length.Metres)),
            CabBAntennaOffset = CabBAntennaOf(etcs, data.Length),
            OdometryError = etcs.Number("odometry-error-percent", -20, 20) / 100,
            OdometryAccuracy = etcs.Number("odometry-accuracy-percent", 0, 20) / 100,
            Radios = etcs.Integer("radios", 0, 2),
            NationalSystems = etcs.Flag("shp") ? [NationalSystems.ShpNumber] : [],
            Shp = map.OptionalChild("shp", ShpSettings.Read) ?? ShpSettings.Usual,
            HasColdMovementDetector = etcs.Flag("cold-movement-detector"),
            HasIntegrityDevice = etcs.Flag("integrity-device"),
            HasServiceBrakeCommand = etcs.Flag("service-brake-command", absent: true),
        });
    }

    private static Distance? CabBAntennaOf(YamlMap etcs, Distance length) =>
        (etcs.Optional("cab-b-antenna") ?? etcs.Required("antenna")) is var given && given.Text() == "none"
            ? null
            : Distance.FromMetres(given.Number(0, length.Metres));

    /// <summary>The ranges are those of A.3.11.</summary>
    private static TrainData DataOf(YamlMap map)
    {
        var data = new TrainData
        {
            Length = Distance.FromMetres(map.Integer("length", 1, 4095)),
            MaxSpeed = Speed.FromKmh(map.Integer("max-speed", 5, 600)),
            BrakePosition = map.Choice<BrakePosition>("brake-position"),
            BrakePercentage = map.OptionalInteger("brake-percentage", 10, 250),
            Gamma = map.OptionalChild("gamma", GammaOf),
            NormalService = map.OptionalChild("normal-service", NormalServiceOf),
            TractionCutOffTime = Duration.FromSeconds(map.OptionalNumber("traction-cut-off-time", 0, 40) ?? 0),
            RotatingMassPercent = map.OptionalNumber("rotating-mass-percent", 0, 100),
            CantDeficiencyCategory = Category(map, "cant-deficiency", [.. TrainCategory.CantDeficiencies]),
            AxleLoadCategory = Category(map, "axle-load", AxleLoads),
            LoadingGauge = Category(map, "loading-gauge", LoadingGauges),
            TractionSystems = map.List("traction-systems", system => new AcceptedTraction(
                system.Integer("m-voltage", 0, 5),
                system.OptionalInteger("nid-ctraction", 0, 1023) ?? 0)),
            Axles = map.OptionalInteger("axles", 2, 1022) ?? 4,
            Airtight = map.Flag("airtight"),
        };
        return data.MaxSpeed.Kmh % 5 != 0 ? throw map.Error("max-speed", "ETCS takes speeds in steps of 5 km/h")
            : (data.BrakePercentage is null) == (data.Gamma is null) ? throw map.Error("give either brake-percentage or gamma")
            : data;
    }

    private static GammaBrakes GammaOf(YamlMap map) =>
        new(
            StepsOf(map, "emergency"),
            StepsOf(map, "service"),
            Duration.FromSeconds(map.Number("emergency-build-up", 0, 60)),
            Duration.FromSeconds(map.Number("service-build-up", 0, 60)))
        {
            Reduced = map.List("reduced", model => new ReducedBrakes(
                SpecialBrakesOf(model), StepsOf(model, "emergency"), StepsOf(model, "service"))),
        };

    private static SpecialBrakes SpecialBrakesOf(YamlMap map) =>
        map.Values("without").Aggregate(SpecialBrakes.None, (all, brake) => all | brake.Choice<SpecialBrakes>()) is var lacking
        && lacking != SpecialBrakes.None
            ? lacking
            : throw map.Error("without", "name the special brakes that this model lacks");

    private static NormalServiceBrake NormalServiceOf(YamlMap map) =>
        new(
            [new(Acceleration.Zero, StepsOf(map, "steps"))],
            map.Has("kn-uphill") ? StepsOf(map, "kn-uphill") : [],
            map.Has("kn-downhill") ? StepsOf(map, "kn-downhill") : []);

    private static IReadOnlyList<DecelerationStep> StepsOf(YamlMap map, string key)
    {
        var steps = map.List(key, step => new DecelerationStep(
            Speed.FromKmh(step.Number("from-speed", 0, 600)),
            Rate(step, "deceleration"),
            step.OptionalNumber("kdry", 0.05, 1.55) ?? 1,
            step.OptionalNumber("kwet", 0.05, 1.55) ?? 1));
        var rises = steps.Zip(steps.Skip(1)).All(pair => pair.First.FromSpeed < pair.Second.FromSpeed);
        return steps is [{ FromSpeed.Kmh: 0 }, ..] && rises
            ? steps
            : throw map.Error(key, "list the steps in rising order from speed 0");
    }

    private static int Category(YamlMap map, string key, string[] names) =>
        map.OptionalText(key) is not { } name ? 0
        : Array.IndexOf(names, name) is var index and >= 0 ? index
        : throw map.Error(key, Spelling.Unknown("category", name, names));

    private static Acceleration Rate(YamlMap map, string key) =>
        Acceleration.FromMetresPerSecondSquared(map.Number(key, 0.05, 2.55));
}
