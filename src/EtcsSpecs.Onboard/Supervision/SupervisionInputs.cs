using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision;

/// <summary>
/// What is supervised (3.13.2). Curves are kept for as long as the monitor is handed the same instance, so its lists must
/// never change. Every list is in order of location.
/// </summary>
internal sealed record SupervisionInputs
{
    /// <summary>Without Train Data there are no curves, and only the ceiling speed is supervised.</summary>
    public required TrainData? Train { get; init; }

    public required NationalValues National { get; init; }

    /// <summary>At least one step. The first also holds in rear of its start, and the last has no end.</summary>
    public required IReadOnlyList<SpeedStep> Mrsp { get; init; }

    /// <summary>3.13.2.2.7.1.</summary>
    public bool HasServiceBrakeCommand { get; init; } = true;

    /// <summary>3.13.2.2.8.1.</summary>
    public bool HasTractionCutOffCommand { get; init; } = true;

    /// <summary>As given by trackside, with no compensation for the train's length.</summary>
    public IReadOnlyList<GradientStep> Gradients { get; init; } = [];

    /// <summary>Per mille, positive uphill (3.11.12.5).</summary>
    public double? DefaultGradientForTsr { get; init; }

    /// <summary>As given by trackside, without the train's length.</summary>
    public IReadOnlyList<AdhesionArea> ReducedAdhesion { get; init; } = [];

    /// <summary>Selected by the driver (3.13.5.4).</summary>
    public bool SlipperyRail { get; init; }

    public IReadOnlyList<BrakeInhibition> BrakeInhibitions { get; init; } = [];

    public AuthorityEnd? Authority { get; init; }

    /// <summary>The nearest start of a mode profile, unprotected crossing or unsuitable route. It has no release speed.</summary>
    public Location? TemporaryEoa { get; init; }

    /// <summary>The nearest such place that is supervised as an SvL too.</summary>
    public Location? TemporarySvl { get; init; }

    /// <summary>The end of the distance to run in Staff Responsible.</summary>
    public Location? StaffResponsibleEnd { get; init; }

    public TripReference TripReference { get; init; }
}

/// <summary>An element of the MRSP, from a location up to the next element.</summary>
internal readonly record struct SpeedStep(Location From, Speed Speed, bool DueToTsr = false);

/// <summary>A gradient up to the next step, positive uphill. Null ends the profile or leaves a gap in it.</summary>
internal readonly record struct GradientStep(Location From, double? PerMille);

internal readonly record struct AdhesionArea(Location From, Location To);

/// <summary>The start of a powerless section or brake inhibition that the train has not yet left (3.13.5.1).</summary>
internal readonly record struct BrakeInhibition(Location From, TrackCondition Condition);

/// <summary>What the trip location of 3.13.9.4.8.2 is predicted from.</summary>
/// <param name="BaliseGroup">The reference balise group, which is the LRBG.</param>
/// <param name="LocationAccuracy">Its Q_LOCACC.</param>
/// <param name="AntennaToFront">In level 1, from the active antenna to the front end; zero in levels 2 and 3.</param>
internal readonly record struct TripReference(Location BaliseGroup, Distance LocationAccuracy, Distance AntennaToFront);

/// <summary>The end of a movement authority (3.13.2.3.6.1 a).</summary>
internal abstract record AuthorityEnd(Location Location);

internal sealed record EndOfAuthority(Location Location, Location Svl, ReleaseSpeed Release = default) : AuthorityEnd(Location);

internal sealed record LimitOfAuthority(Location Location, Speed Speed) : AuthorityEnd(Location);

/// <summary>How an MA gives its release speed (3.13.9.4.3). The default is none.</summary>
internal readonly record struct ReleaseSpeed(ReleaseSpeedSource Source, Speed Value = default)
{
    public static ReleaseSpeed None => default;

    public static ReleaseSpeed National => new(ReleaseSpeedSource.NationalValue);

    public static ReleaseSpeed Calculated => new(ReleaseSpeedSource.CalculatedOnBoard);

    public static ReleaseSpeed Given(Speed value) => new(ReleaseSpeedSource.Trackside, value);
}

internal enum ReleaseSpeedSource
{
    None,
    Trackside,
    NationalValue,
    CalculatedOnBoard,
}
