namespace EtcsSpecs.Ports;

/// <summary>The train interface inputs of Subset-034, and the power supply.</summary>
public readonly record struct TrainInputs
{
    public bool Powered { get; init; }

    /// <summary>The cab whose desk is open.</summary>
    public Cab ActiveCab { get; init; }

    /// <summary>As seen from the active cab.</summary>
    public DirectionController DirectionController { get; init; }

    public bool Sleeping { get; init; }

    public bool NonLeading { get; init; }

    public bool PassiveShunting { get; init; }

    /// <summary>The isolation switch.</summary>
    public bool Isolated { get; init; }

    public TrainIntegrity Integrity { get; init; }

    /// <summary>Whether the cold movement detector saw the engine move while it was last unpowered (3.15.8).</summary>
    public bool MovedWhileUnpowered { get; init; }
}

/// <summary>The train interface outputs of Subset-034.</summary>
public readonly record struct TrainCommands(bool ServiceBrake, bool EmergencyBrake, bool TractionCutOff);

/// <summary>Train Data from another source than the driver.</summary>
/// <param name="Data">The whole of them, as they now are.</param>
/// <param name="NeedsValidation">Whether this kind of train has the driver validate the change (5.17.2.2 D0).</param>
public sealed record ExternalTrainData(TrainData Data, bool NeedsValidation);

public enum Cab
{
    None,
    A,
    B,
}

public enum DirectionController
{
    Neutral,
    Forward,
    Backward,
}

/// <summary>What a train integrity device reports.</summary>
public enum TrainIntegrity
{
    Unknown,
    Confirmed,
    Lost,
}
