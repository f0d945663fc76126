using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Json;

namespace EtcsSpecs.Protocol.Messages;

/// <summary>The Train Data that the driver enters. Whether they are in range is for the on-board to say.</summary>
internal static class TrainDataEntry
{
    public static void Write(LineWriter line, TrainData data)
    {
        line.Metres("lengthMetres", data.Length);
        line.Kmh("maxSpeedKmh", data.MaxSpeed);
        line.Choice<BrakePosition>("brakePosition", data.BrakePosition);
        line.Number("brakePercentage", data.BrakePercentage);
        line.Object("gamma", data.Gamma, WriteGamma);
        line.Object("normalService", data.NormalService, WriteNormalService);
        line.Flag("adhesionIndependentBrake", data.HasAdhesionIndependentBrake);
        line.Number("tractionCutOffMs", data.TractionCutOffTime.Milliseconds);
        line.Number("rotatingMassPercent", data.RotatingMassPercent);
        line.Number("ncCdtrain", data.CantDeficiencyCategory);
        line.Number("mLoadinggauge", data.LoadingGauge);
        line.Number("mAxleloadcat", data.AxleLoadCategory);
        line.Number("axles", data.Axles);
        line.Flag("airtight", data.Airtight);
        line.Objects("tractionSystems", data.TractionSystems, static (line, system) =>
        {
            line.Number("mVoltage", system.Voltage);
            line.Number("nidCtraction", system.Country);
        });
    }

    public static TrainData Read(Member data) => new()
    {
        Length = data["lengthMetres"].Metres(),
        MaxSpeed = data["maxSpeedKmh"].Kmh(),
        BrakePosition = data["brakePosition"].Choice<BrakePosition>(),
        BrakePercentage = data["brakePercentage"].Optional is { } lambda ? Code(lambda) : null,
        Gamma = data["gamma"].Optional is { } gamma ? ReadGamma(gamma) : null,
        NormalService = data["normalService"].Optional is { } normal ? ReadNormalService(normal) : null,
        HasAdhesionIndependentBrake = data["adhesionIndependentBrake"].Flag(),
        TractionCutOffTime = data["tractionCutOffMs"].Milliseconds(),
        RotatingMassPercent = data["rotatingMassPercent"].Optional?.Number(),
        CantDeficiencyCategory = Code(data["ncCdtrain"]),
        LoadingGauge = Code(data["mLoadinggauge"]),
        AxleLoadCategory = Code(data["mAxleloadcat"]),
        Axles = Code(data["axles"]),
        Airtight = data["airtight"].Flag(),
        TractionSystems = data["tractionSystems"]
            .List(system => new AcceptedTraction(Code(system["mVoltage"]), Code(system["nidCtraction"]))),
    };

    private static int Code(Member code) => code.Integer(0, int.MaxValue);

    private static void WriteGamma(LineWriter line, GammaBrakes gamma)
    {
        line.Objects("emergency", gamma.Emergency, WriteStep);
        line.Objects("service", gamma.Service, WriteStep);
        line.Number("emergencyBuildUpMs", gamma.EmergencyBuildUpTime.Milliseconds);
        line.Number("serviceBuildUpMs", gamma.ServiceBuildUpTime.Milliseconds);
        line.Objects("reduced", gamma.Reduced, static (line, reduced) =>
        {
            line.Set("without", reduced.Without);
            line.Objects("emergency", reduced.Emergency, WriteStep);
            line.Objects("service", reduced.Service, WriteStep);
        });
    }

    private static GammaBrakes ReadGamma(Member gamma) => new(
        gamma["emergency"].List(ReadStep),
        gamma["service"].List(ReadStep),
        gamma["emergencyBuildUpMs"].Milliseconds(),
        gamma["serviceBuildUpMs"].Milliseconds())
    {
        Reduced = gamma["reduced"].List(reduced => new ReducedBrakes(
            reduced["without"].Set<SpecialBrakes>(), reduced["emergency"].List(ReadStep), reduced["service"].List(ReadStep))),
    };

    private static void WriteNormalService(LineWriter line, NormalServiceBrake brake)
    {
        line.Objects("models", brake.Models, static (line, model) =>
        {
            line.Number("aboveFullServiceMps2", model.AboveFullService.MetresPerSecondSquared);
            line.Objects("steps", model.Steps, WriteStep);
        });
        line.Objects("knUphill", brake.KnUphill, WriteStep);
        line.Objects("knDownhill", brake.KnDownhill, WriteStep);
    }

    private static NormalServiceBrake ReadNormalService(Member brake) => new(
        brake["models"].List(model =>
            new NormalServiceModel(model["aboveFullServiceMps2"].Mps2(), model["steps"].List(ReadStep))),
        brake["knUphill"].List(ReadStep),
        brake["knDownhill"].List(ReadStep));

    private static void WriteStep(LineWriter line, DecelerationStep step)
    {
        line.Kmh("fromKmh", step.FromSpeed);
        line.Number("decelerationMps2", step.Deceleration.MetresPerSecondSquared);
        line.Number("kdry", step.Kdry);
        line.Number("kwet", step.Kwet);
        line.Values("kdryByConfidenceLevel", step.KdryByConfidenceLevel ?? [], static (line, k) => line.Json.WriteNumberValue(k));
    }

    private static DecelerationStep ReadStep(Member step) =>
        new(step["fromKmh"].Kmh(), step["decelerationMps2"].Mps2(), step["kdry"].Number(), step["kwet"].Number())
        {
            KdryByConfidenceLevel = step["kdryByConfidenceLevel"].List(k => k.Number()) is [_, ..] factors ? factors : null,
        };
}
