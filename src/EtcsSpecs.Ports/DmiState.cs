using EtcsSpecs.Language;

namespace EtcsSpecs.Ports;

/// <summary>What the driver sees and hears. A null value is one that is not shown. Speeds are whole km/h.</summary>
public sealed record DmiState
{
    /// <summary>No power, or no desk open.</summary>
    public static DmiState Blank { get; } = new();

    public Mode? Mode { get; init; }

    public LevelId? Level { get; init; }

    /// <summary>The level of an announced transition.</summary>
    public LevelId? AnnouncedLevel { get; init; }

    /// <summary>The one request that the driver can acknowledge now; others wait behind it.</summary>
    public AcknowledgementRequest? Request { get; init; }

    public Speed? TrainSpeed { get; init; }

    public Speed? PermittedSpeed { get; init; }

    public Speed? InterventionSpeed { get; init; }

    public Speed? TargetSpeed { get; init; }

    /// <summary>In whole metres.</summary>
    public Distance? TargetDistance { get; init; }

    public Speed? ReleaseSpeed { get; init; }

    /// <summary>The lowest supervised speed within the MA, in LS.</summary>
    public Speed? Lssma { get; init; }

    public MonitoringType? Monitoring { get; init; }

    public SupervisionStatus? Status { get; init; }

    public DmiSymbols Symbols { get; init; }

    /// <summary>The sounds that start in this cycle; the warning is set for as long as it plays.</summary>
    public DmiSounds Sounds { get; init; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<DmiText> Texts { get; init; } = [];

    /// <summary>The inputs that would be accepted now.</summary>
    public DmiButton Offered { get; init; }

    /// <summary>The data that the on-board is waiting for the driver to enter, if any.</summary>
    public DmiButton Prompt { get; init; }

    public IReadOnlyList<TrackConditionSymbol> TrackConditions { get; init; } = [];

    public TractionSymbol? Traction { get; init; }

    /// <summary>The track kilometre of the estimated front end, in whole metres.</summary>
    public Distance? GeographicalPosition { get; init; }

    public Planning? Planning { get; init; }
}

/// <summary>A request for acknowledgement. The mode or the level is set when the request is about one.</summary>
public sealed record AcknowledgementRequest(AcknowledgementKind Kind, Mode? Mode = null, LevelId? Level = null);

public enum AcknowledgementKind
{
    /// <summary>A mode, which is TR for a train trip.</summary>
    Mode,
    Level,

    /// <summary>The oldest text that awaits acknowledgement.</summary>
    Text,
    BrakeRelease,
}

/// <summary>Numbered as M_SDMTYPE.</summary>
public enum MonitoringType
{
    CeilingSpeed,
    PreIndication,
    TargetSpeed,
    ReleaseSpeed,
}

/// <summary>Numbered as M_SDMSUPSTAT.</summary>
public enum SupervisionStatus
{
    Normal,
    Indication,
    Overspeed,
    Warning,
    Intervention,
}

[Flags]
public enum DmiSymbols
{
    None = 0,
    BrakeApplied = 1 << 0,
    OverrideActive = 1 << 1,
    RadioConnectionUp = 1 << 2,
    RadioConnectionLost = 1 << 3,
    SlipperyRail = 1 << 4,
    ReversingPermitted = 1 << 5,
    LevelCrossingNotProtected = 1 << 6,
    TrackAheadFreeRequest = 1 << 7,
}

/// <summary>The bits of DMI_SOUND_STATUS.</summary>
[Flags]
public enum DmiSounds
{
    None = 0,
    Info = 1 << 0,
    Overspeed = 1 << 1,
    Warning = 1 << 2,
}

/// <summary>A track condition, announced ahead or in force at the train.</summary>
public sealed record TrackConditionSymbol(TrackCondition Condition, bool Announced)
{
    /// <summary>The order after the area: raise the pantograph, end of the neutral section, or open the air intake.</summary>
    public bool Ended { get; init; }
}

/// <summary>A change of traction system to M_VOLTAGE, announced ahead or made (5.18.10).</summary>
public sealed record TractionSymbol(int Voltage, bool Announced);

/// <summary>Numbered as M_TRACKCOND.</summary>
public enum TrackCondition
{
    NonStoppingArea,
    TunnelStoppingArea,
    SoundHorn,
    LowerPantograph,
    RadioHole,
    AirTightness,
    RegenerativeBrakeOff,
    EddyCurrentServiceBrakeOff,
    MagneticShoeBrakeOff,
    MainPowerSwitchOff,
    EddyCurrentEmergencyBrakeOff,
}

/// <summary>
/// The planning area. Its places are counted from a fixed origin, so that the lists stay the same while the train runs:
/// something at <c>At</c> lies <c>At - Front</c> ahead.
/// </summary>
/// <param name="Front">The estimated front end, in whole metres.</param>
/// <param name="Speeds">The MRSP up to the end of the MA; the last entry is the EOA (speed 0) or the LOA.</param>
/// <param name="Gradients">The gradient profile up to the end of the MA.</param>
/// <param name="Indication">Where the indication marker stands.</param>
public readonly record struct Planning(
    Distance Front,
    IReadOnlyList<PlannedSpeed> Speeds,
    IReadOnlyList<PlannedGradient> Gradients,
    Distance? Indication);

public readonly record struct PlannedSpeed(Distance At, Speed Speed);

/// <summary>A gradient from a place on, positive uphill.</summary>
public readonly record struct PlannedGradient(Distance At, int PerMille);
