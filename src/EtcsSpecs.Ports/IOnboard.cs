using EtcsSpecs.Language;

namespace EtcsSpecs.Ports;

/// <summary>
/// An ETCS on-board as a laboratory sees it: inputs go in and outputs come out, once a cycle, on virtual time.
/// </summary>
public interface IOnboard
{
    OnboardIdentity Identity { get; }

    /// <summary>Returns the equipment to its delivered state: unpowered, with nothing stored.</summary>
    void Reset(OnboardConfiguration configuration);

    /// <summary>Runs one cycle. Time never goes back between two resets.</summary>
    OnboardOutput Cycle(OnboardInput input);
}

/// <summary>What an on-board calls itself and says that it supports.</summary>
public sealed record OnboardIdentity(
    string Name,
    IReadOnlyList<Level> Levels,
    IReadOnlyList<SystemVersion> SystemVersions,
    int Radios,
    bool HasJru)
{
    /// <summary>Whether it can be installed with <see cref="OnboardConfiguration.CabBAntenna"/>.</summary>
    public bool HasAntennaForEachCab { get; init; }

    public PortExtensions Extensions { get; init; }

    /// <summary>A scenario that would use one of these is not run.</summary>
    public EtcsFunctions Lacks { get; init; }

    /// <summary>The release of Subset-026 that it follows, such as 3.6.0; null if it does not say.</summary>
    public string? SrsRelease { get; init; }
}

/// <summary>What is fixed when the equipment is installed in a vehicle.</summary>
public sealed record OnboardConfiguration
{
    /// <summary>NID_ENGINE.</summary>
    public required int EngineId { get; init; }

    /// <summary>The number of mobile terminals fitted.</summary>
    public int Radios { get; init; } = 2;

    /// <summary>NID_MN of the network to register with until another is given (3.5.6.3). By default it has no digits.</summary>
    public int DefaultRadioNetwork { get; init; } = 0xFFFFFF;

    /// <summary>NID_NTC of each national system fitted.</summary>
    public IReadOnlyList<int> NationalSystems { get; init; } = [];

    /// <summary>From the end of the engine at cab A back to the balise antenna.</summary>
    public Distance AntennaToCabA { get; init; }

    /// <summary>From the end of the engine at cab B back to the balise antenna.</summary>
    public Distance AntennaToCabB { get; init; }

    /// <summary>
    /// From the end of the engine at cab B back to a second antenna, or null if there is only one. The second reads the balises
    /// instead of the first from when cab B is activated until cab A is. Only an on-board that declares it is given one.
    /// </summary>
    public Distance? CabBAntenna { get; init; }

    public bool HasColdMovementDetector { get; init; }

    /// <summary>Whether the train interface has the service brake command (3.13.2.2.7).</summary>
    public bool HasServiceBrakeCommand { get; init; } = true;

    /// <summary>Whether the train interface has the traction cut-off command (3.13.2.2.8).</summary>
    public bool HasTractionCutOffCommand { get; init; } = true;
}

/// <summary>Everything that reaches the on-board in one cycle.</summary>
/// <param name="Time">Since the reset.</param>
/// <param name="Odometry">ODO.</param>
/// <param name="Train">TIU.</param>
/// <param name="Driver">DMI: what the driver did since the last cycle, in order.</param>
/// <param name="Balises">BTM: the balises passed since the last cycle, in order.</param>
/// <param name="Radio">RTM: what the mobile terminals have to tell, in order.</param>
public readonly record struct OnboardInput(
    Duration Time,
    Odometry Odometry,
    TrainInputs Train,
    IReadOnlyList<DriverInput> Driver,
    IReadOnlyList<BaliseReading> Balises,
    IReadOnlyList<RadioIndication> Radio)
{
    /// <summary>In the brake cylinder, in bar (Subset-034 2.3.2); 3.8 is full service braking. Null if it is not given.</summary>
    public double? BrakePressure { get; init; }

    /// <summary>BTM: the integrity check of the balise transmission raises its alarm (3.15.7.1).</summary>
    public bool BaliseAlarm { get; init; }

    /// <summary>TIU: Train Data that have changed since the last cycle (5.17).</summary>
    public ExternalTrainData? ExternalTrainData { get; init; }
}

/// <summary>Everything that leaves the on-board in one cycle. The lists hold this cycle's events, and are never reused.</summary>
public readonly record struct OnboardOutput(
    DmiState Dmi,
    TrainCommands Train,
    IReadOnlyList<RadioRequest> Radio,
    IReadOnlyList<JruRecord> Jru)
{
    /// <summary>TIU: the track conditions that lie ahead or are in force. Like the commands, they are a state.</summary>
    public IReadOnlyList<TrackConditionOutput> TrackConditions { get => field ?? []; init; }
}
