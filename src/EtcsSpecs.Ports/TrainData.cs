using EtcsSpecs.Language;

namespace EtcsSpecs.Ports;

/// <summary>The Train Data of 3.18.3.2.</summary>
public sealed record TrainData
{
    public required Distance Length { get; init; }

    public required Speed MaxSpeed { get; init; }

    public required BrakePosition BrakePosition { get; init; }

    /// <summary>Lambda, for the conversion model. A train has either this or <see cref="Gamma"/>.</summary>
    public int? BrakePercentage { get; init; }

    public GammaBrakes? Gamma { get; init; }

    /// <summary>For guidance curves, which a train without it does not have.</summary>
    public NormalServiceBrake? NormalService { get; init; }

    /// <summary>Whether a brake that does not rely on wheel/rail adhesion is active and may be counted (3.13.2.2.6.4).</summary>
    public bool HasAdhesionIndependentBrake { get; init; }

    public Duration TractionCutOffTime { get; init; }

    /// <summary>The nominal rotating mass (3.13.2.2.10), or null when it is not known.</summary>
    public double? RotatingMassPercent { get; init; }

    /// <summary>NC_CDTRAIN: 0 is a cant deficiency of 80 mm, 10 is 300 mm.</summary>
    public int CantDeficiencyCategory { get; init; }

    /// <summary>M_LOADINGGAUGE.</summary>
    public int LoadingGauge { get; init; }

    /// <summary>M_AXLELOADCAT.</summary>
    public int AxleLoadCategory { get; init; }

    public int Axles { get; init; } = 4;

    public bool Airtight { get; init; }

    /// <summary>Those that the engine accepts.</summary>
    public IReadOnlyList<AcceptedTraction> TractionSystems { get; init; } = [];
}

/// <summary>M_VOLTAGE and, unless that is 0, NID_CTRACTION.</summary>
public readonly record struct AcceptedTraction(int Voltage, int Country);

public enum BrakePosition
{
    PassengerP,
    FreightP,
    FreightG,
}

/// <summary>Brakes given as decelerations and build-up times (3.13.2.2.3).</summary>
public sealed record GammaBrakes(
    IReadOnlyList<DecelerationStep> Emergency,
    IReadOnlyList<DecelerationStep> Service,
    Duration EmergencyBuildUpTime,
    Duration ServiceBuildUpTime)
{
    /// <summary>
    /// The models for track where special brakes are inhibited. One of them must lack every brake that any lacks.
    /// </summary>
    public IReadOnlyList<ReducedBrakes> Reduced { get; init; } = [];
}

/// <summary>The decelerations that remain without some special brakes (3.13.2.2.3.1.7).</summary>
public sealed record ReducedBrakes(
    SpecialBrakes Without,
    IReadOnlyList<DecelerationStep> Emergency,
    IReadOnlyList<DecelerationStep> Service);

[Flags]
public enum SpecialBrakes
{
    None = 0,
    Regenerative = 1 << 0,
    EddyCurrent = 1 << 1,
    MagneticShoe = 1 << 2,
}

/// <summary>The normal service brake in the train's brake position, with Kn+ and Kn- (3.13.2.2.3.1.9, 3.13.2.2.9.2).</summary>
public sealed record NormalServiceBrake(
    IReadOnlyList<NormalServiceModel> Models,
    IReadOnlyList<DecelerationStep> KnUphill,
    IReadOnlyList<DecelerationStep> KnDownhill);

/// <summary>Applies when A_brake_service(0) is above a pivot: zero for the first model, then A_SB01 and A_SB12.</summary>
public sealed record NormalServiceModel(Acceleration AboveFullService, IReadOnlyList<DecelerationStep> Steps);

/// <summary>
/// A deceleration that holds from a speed up to the next step. The correction factors apply to the emergency brake.
/// </summary>
public sealed record DecelerationStep(Speed FromSpeed, Acceleration Deceleration, double Kdry = 1, double Kwet = 1)
{
    /// <summary>Kdry for each of the ten values of M_NVEBCL; when null, <see cref="Kdry"/> serves them all.</summary>
    public IReadOnlyList<double>? KdryByConfidenceLevel { get; init; }
}
