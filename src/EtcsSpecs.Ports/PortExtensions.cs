namespace EtcsSpecs.Ports;

/// <summary>The parts of the ports that an on-board need not have. It is neither given nor asked for one that it lacks.</summary>
[Flags]
public enum PortExtensions
{
    None = 0,

    /// <summary>It gives <see cref="OnboardOutput.TrackConditions"/>.</summary>
    TrackConditionOutputs = 1 << 0,

    /// <summary>It gives <see cref="DmiState.Traction"/> and <see cref="TrackConditionSymbol.Ended"/>.</summary>
    TrackConditionSymbols = 1 << 1,

    /// <summary>It gives <see cref="DmiState.GeographicalPosition"/>, and takes its button.</summary>
    GeographicalPosition = 1 << 2,

    /// <summary>It takes <see cref="OnboardInput.BrakePressure"/>.</summary>
    BrakePressure = 1 << 3,

    /// <summary>It takes <see cref="OnboardInput.BaliseAlarm"/>.</summary>
    BaliseAlarm = 1 << 4,

    /// <summary>It takes <see cref="OnboardInput.ExternalTrainData"/>.</summary>
    ExternalTrainData = 1 << 5,

    /// <summary>It takes <see cref="RadioIndication.Called"/>.</summary>
    IncomingCalls = 1 << 6,
}
