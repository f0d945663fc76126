using EtcsSpecs.Onboard.Supervision.Brakes;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.SystemData;

/// <summary>The ranges of A.3.11, and the codings of Train Data that several functions share.</summary>
internal static class TrainDataRules
{
    /// <summary>Whether the data are within range and give a brake model.</summary>
    public static bool AreAcceptable(TrainData train) =>
        train is
        {
            Length.Metres: >= 0 and <= 4095,
            MaxSpeed.Kmh: >= 0 and <= 600,
            BrakePercentage: null or (>= 10 and <= 250),
            TractionCutOffTime.Seconds: >= 0 and <= 40.95,
            RotatingMassPercent: null or (>= 0 and <= 15),
            CantDeficiencyCategory: >= 0 and <= 10,
            LoadingGauge: >= 0 and <= 4,
            AxleLoadCategory: >= 0 and <= 12,
            Axles: >= 0 and <= 1023,
            TractionSystems.Count: <= 31,
        }
        && Enum.IsDefined(train.BrakePosition)
        && train.TractionSystems.All(system => system is { Voltage: >= 0 and <= 5, Country: >= 0 and <= 1023 })
        && (train.Gamma is null || IsInRange(train.Gamma))
        && (train.NormalService is not { } normal
            || normal.Models.SelectMany(model => model.Steps).Concat(normal.KnUphill).Concat(normal.KnDownhill).All(IsInRange))
        && BrakeModel.Exists(train);

    /// <summary>The train's "other international" category as NC_DIFF, which is its bit in NC_TRAIN.</summary>
    public static int OtherCategory(TrainData train) => train.BrakePosition switch
    {
        BrakePosition.FreightP => 0,
        BrakePosition.FreightG => 1,
        _ => 2,
    };

    /// <summary>3.18.3.7: whether the track description was chosen for another kind of train.</summary>
    public static bool DifferInCategory(TrainData a, TrainData b) =>
        a.CantDeficiencyCategory != b.CantDeficiencyCategory || a.BrakePosition != b.BrakePosition
        || a.AxleLoadCategory != b.AxleLoadCategory || a.LoadingGauge != b.LoadingGauge
        || !a.TractionSystems.SequenceEqual(b.TractionSystems);

    // The ranges of Subset-027 4.2.4.2, except that a deceleration has only to be one that a train could have.
    private static bool IsInRange(GammaBrakes gamma) =>
        gamma is { EmergencyBuildUpTime.Seconds: >= 0 and <= 204.75, ServiceBuildUpTime.Seconds: >= 0 and <= 204.75 }
        && gamma.Reduced.SelectMany(model => model.Emergency.Concat(model.Service))
            .Concat(gamma.Emergency).Concat(gamma.Service).All(IsInRange);

    private static bool IsInRange(DecelerationStep step) =>
        step is { FromSpeed.Kmh: >= 0 and <= 600, Deceleration.MetresPerSecondSquared: >= 0 and <= 10 }
        && (step.KdryByConfidenceLevel ?? []).Append(step.Kdry).Append(step.Kwet).All(factor => factor is >= 0 and <= 1.55);
}
