using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Cli.Curves;

/// <summary>Reads the train of a study. The ranges are those of A.3.11, and the numbers of steps those of 3.13.2.2.</summary>
internal static class StudyTrain
{
    public static TrainData Read(YamlMap map)
    {
        var train = new TrainData
        {
            Length = Distance.FromMetres(map.Number("length", 0, 4095)),
            MaxSpeed = Speed.FromKmh(map.Number("maxSpeed", 10, 600)),
            BrakePosition = map.Choice<BrakePosition>("brakePosition"),
            BrakePercentage = map.OptionalInteger("brakePercentage"),
            Gamma = map.OptionalChild("gamma", Gamma),
            NormalService = map.OptionalChild("normalService", NormalService),
            RotatingMassPercent = map.OptionalNumber("rotatingMassPercent", 0, 100),
            TractionCutOffTime = Duration.FromSeconds(map.OptionalNumber("tractionCutOffTime", 0, 100) ?? 0),
            HasAdhesionIndependentBrake = map.Flag("adhesionIndependentBrake"),
        };
        if (train is { BrakePercentage: not null, Gamma: not null })
        {
            throw map.Error("gamma", "give either brakePercentage or gamma, not both");
        }

        if (train is { BrakePercentage: null, Gamma: null })
        {
            throw map.Error("give either brakePercentage or gamma");
        }

        return BrakingCurves.Refusal(train) is { } reason ? throw map.Error(reason) : train;
    }

    private static GammaBrakes Gamma(YamlMap map) => new(
        Emergency(map),
        Decelerations(map, "service"),
        Duration.FromSeconds(map.Number("emergencyBuildUpTime", 0, 100)),
        Duration.FromSeconds(map.Number("serviceBuildUpTime", 0, 100)))
    {
        Reduced = map.List("reduced", model => new ReducedBrakes(
            model.Required("without").Items().Aggregate(SpecialBrakes.None, (all, brake) => all | brake.Choice<SpecialBrakes>()),
            Emergency(model),
            Decelerations(model, "service"))),
    };

    private static NormalServiceBrake NormalService(YamlMap map) => new(
        StepLists.Function(map, "models", "aboveFullService", most: 3, model => new NormalServiceModel(
            Acceleration.FromMetresPerSecondSquared(model.Number("aboveFullService", 0, 10)), Decelerations(model, "steps"))),
        Kn(map, "knUphill"),
        Kn(map, "knDownhill"));

    private static IReadOnlyList<DecelerationStep> Kn(YamlMap map, string key) =>
        map.Optional(key) is null ? [] : StepLists.Function(map, key, "fromSpeed", most: 5, step => Step(step, least: 0));

    private static IReadOnlyList<DecelerationStep> Decelerations(YamlMap map, string key) =>
        StepLists.Function(map, key, "fromSpeed", most: 7, step => Step(step));

    private static IReadOnlyList<DecelerationStep> Emergency(YamlMap map) =>
        StepLists.Function(map, "emergency", "fromSpeed", most: 7, step =>
        {
            double[] kdry = [.. step.Values("kdry").Select(value => value.Number(0.01, 2))];
            var dry = Step(step) with { Kwet = step.OptionalNumber("kwet", 0.01, 1) ?? 1 };
            return kdry switch
            {
                [] when !step.Has("kdry") => dry,
                [var forAll] => dry with { Kdry = forAll },
                { Length: 10 } => dry with { KdryByConfidenceLevel = kdry },
                _ => throw step.Error("kdry", "expected one factor, or ten: one for each value of M_NVEBCL"),
            };
        });

    private static DecelerationStep Step(YamlMap map, double least = 0.01) => new(
        Speed.FromKmh(map.Number("fromSpeed", 0, 600)),
        Acceleration.FromMetresPerSecondSquared(map.Number("deceleration", least, 10)));
}
