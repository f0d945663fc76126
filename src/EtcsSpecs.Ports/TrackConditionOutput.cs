using EtcsSpecs.Language;

namespace EtcsSpecs.Ports;

/// <summary>A track condition as the train's own equipment is told of it (3.12.1.5 b), which then acts in its own time.</summary>
/// <param name="Function">What the train is to do.</param>
/// <param name="ToStart">From the max safe front end; negative once that has passed it.</param>
/// <param name="ToEnd">
/// From the min safe rear end, or for a powerless section from the min safe front end. Null for a change at one place.
/// </param>
public sealed record TrackConditionOutput(TrainFunction Function, Distance ToStart, Distance? ToEnd)
{
    /// <summary>M_VOLTAGE of a new traction system.</summary>
    public int? Voltage { get; init; }

    /// <summary>Its NID_CTRACTION.</summary>
    public int? TractionCountry { get; init; }

    /// <summary>M_CURRENT.</summary>
    public int? Current { get; init; }

    /// <summary>M_PLATFORM.</summary>
    public int? PlatformHeight { get; init; }

    /// <summary>Q_PLATFORM.</summary>
    public int? PlatformSide { get; init; }
}

/// <summary>The functions of the train that trackside orders (Subset-034 2.3.4, 2.4).</summary>
public enum TrainFunction
{
    LowerPantograph,
    MainPowerSwitchOff,
    AirTightness,
    RegenerativeBrakeOff,
    EddyCurrentServiceBrakeOff,
    EddyCurrentEmergencyBrakeOff,
    MagneticShoeBrakeOff,
    TractionSystem,
    AllowedCurrent,
    StationPlatform,
}
