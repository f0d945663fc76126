using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision;

/// <summary>
/// One train that approaches one target. Places are counted from any one origin, and lists are in order of place.
/// </summary>
internal sealed record BrakingStudy
{
    public required TrainData Train { get; init; }

    public NationalValues National { get; init; } = NationalValues.Default;

    public bool HasServiceBrakeCommand { get; init; } = true;

    public bool HasTractionCutOffCommand { get; init; } = true;

    public required Speed LineSpeed { get; init; }

    /// <summary>Positive uphill. Track in rear of the first gradient is level.</summary>
    public IReadOnlyList<(Distance From, double PerMille)> Gradients { get; init; } = [];

    public IReadOnlyList<(Distance From, Distance To)> ReducedAdhesion { get; init; } = [];

    public IReadOnlyList<(Distance From, TrackCondition Condition)> BrakeInhibitions { get; init; } = [];

    public required StudyTarget Target { get; init; }
}

internal enum StudyTargetKind
{
    /// <summary>A decrease of the MRSP (3.13.8.3.1).</summary>
    SpeedRestriction,

    /// <summary>An SvL by itself (3.13.8.3.2).</summary>
    Svl,

    /// <summary>An EOA (3.13.8.4.1), by itself unless its SvL is given.</summary>
    Eoa,
}

/// <summary>A target. Only a speed restriction has a speed, and only an EOA has the other properties.</summary>
internal sealed record StudyTarget(StudyTargetKind Kind, Distance Location, Speed Speed = default)
{
    public Distance? Svl { get; init; }

    /// <summary>A release speed that trackside or the national value gives.</summary>
    public Speed? ReleaseSpeed { get; init; }

    public bool CalculatesReleaseSpeed { get; init; }

    /// <summary>The last balise group, for the trip location of 3.13.9.4.8.2; by default it lies at the EOA.</summary>
    public Distance? BaliseGroup { get; init; }

    /// <summary>In level 1, from the antenna to the front end; zero in levels 2 and 3.</summary>
    public Distance AntennaToFront { get; init; }
}
