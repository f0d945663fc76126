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
}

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
    Duration ServiceBuildUpTime);

/// <summary>A deceleration that holds from a speed up to the next step. The correction factors apply to the emergency brake.</summary>
public sealed record DecelerationStep(Speed FromSpeed, Acceleration Deceleration, double Kdry = 1, double Kwet = 1);
