using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision.Brakes;
using EtcsSpecs.Onboard.Supervision.Targets;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision;

/// <summary>
/// How far in rear of the target a speed meets each curve and limit. Null is one that the target does not have.
/// </summary>
internal sealed record BrakingLimits(
    Distance? Ebd,
    Distance? Sbd,
    Distance? Gui,
    Distance? Ebi,
    Distance Sbi,
    Distance Warning,
    Distance Permitted,
    Distance Indication);

/// <summary>The limits that the on-board supervises in a study, with exact odometry and no acceleration.</summary>
internal sealed class BrakingCurves
{
    private readonly Location origin;
    private readonly Speed targetSpeed;
    private readonly Target[] targets;

    /// <exception cref="ArgumentException">The train is refused, or the target is no slower than the ceiling speed.</exception>
    public BrakingCurves(BrakingStudy study)
    {
        CeilingSpeed = Speed.Min(study.LineSpeed, study.Train.MaxSpeed);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(study.Target.Speed, CeilingSpeed);
        origin = At(study.Target.Location);

        var list = new TargetList(Inputs(study));
        targets = (study.Target, list.Stop) switch
        {
            (_, null) => [.. list.SpeedDecreases],
            ({ Kind: StudyTargetKind.Svl }, _) => [.. list.Ends.OfType<EbdTarget>()],
            ({ Svl: null }, var stop) => [stop.Eoa],
            _ => [.. list.Ends],
        };
        targetSpeed = targets[0].Speed;
        PreIndication = origin - targets.Min(target => target.Approach.PreIndication);
        if (list.Stop?.ReleaseFor(FrontEnd.Exactly(origin), Speed.Zero) is { } release)
        {
            Release = (release.Speed, origin - Location.Min(release.StartForEstimated, release.StartForMaxSafe));
        }
    }

    /// <summary>The MRSP on the approach: the lower of the line speed and the train's maximum speed.</summary>
    public Speed CeilingSpeed { get; }

    /// <summary>How far in rear of the target the target speed monitoring starts.</summary>
    public Distance PreIndication { get; }

    /// <summary>False when, somewhere on the approach, the slope beats the brakes at any speed.</summary>
    public bool BrakesSuffice => !targets.Any(target => target.Curve.Stalls || target.Gui is { Stalls: true });

    /// <summary>The release speed, and how far in rear of the EOA its monitoring starts.</summary>
    public (Speed Speed, Distance Start)? Release { get; }

    /// <summary>Why the on-board has no braking model for a train, or null when it has one.</summary>
    public static string? Refusal(TrainData train) => BrakeModel.Refusal(train);

    /// <summary>
    /// Null up to the target speed, where nothing is to be braked. With both an EOA and an SvL, the earlier limit.
    /// </summary>
    public BrakingLimits? LimitsAt(Speed speed)
    {
        if (speed <= targetSpeed)
        {
            return null;
        }

        var ebdBased = targets.OfType<EbdTarget>().SingleOrDefault();
        var limits = Array.ConvertAll(targets, target => target.Limits(new(speed), Location.FarBehind));
        return new(
            Ebd: origin - ebdBased?.Curve.LocationOf(speed),
            Sbd: origin - targets.OfType<EoaTarget>().SingleOrDefault()?.Curve.LocationOf(speed),
            Gui: origin - targets.Min(target => target.Gui?.LocationOf(speed)),
            Ebi: ebdBased is null ? null : origin - limits.Min(limit => limit.Ebi),
            Sbi: origin - limits.Min(limit => limit.Sbi),
            Warning: origin - limits.Min(limit => limit.Warning),
            Permitted: origin - limits.Min(limit => limit.Permitted),
            Indication: origin - limits.Min(limit => limit.Indication));
    }

    private static Location At(Distance place) => Location.Origin + place;

    private SupervisionInputs Inputs(BrakingStudy study)
    {
        var target = study.Target;
        var isRestriction = target.Kind == StudyTargetKind.SpeedRestriction;
        var release = target.CalculatesReleaseSpeed ? ReleaseSpeed.Calculated
            : target.ReleaseSpeed is { } given ? ReleaseSpeed.Given(given)
            : ReleaseSpeed.None;
        var line = new SpeedStep(Location.FarBehind, CeilingSpeed);
        return new()
        {
            Train = study.Train,
            National = study.National,
            HasServiceBrakeCommand = study.HasServiceBrakeCommand,
            HasTractionCutOffCommand = study.HasTractionCutOffCommand,
            Mrsp = isRestriction ? [line, new(origin, target.Speed)] : [line],
            Gradients = [.. study.Gradients.Select(step => new GradientStep(At(step.From), step.PerMille))],
            ReducedAdhesion = [.. study.ReducedAdhesion.Select(area => new AdhesionArea(At(area.From), At(area.To)))],
            BrakeInhibitions = [.. study.BrakeInhibitions.Select(area => new BrakeInhibition(At(area.From), area.Condition))],
            Authority = isRestriction ? null : new EndOfAuthority(origin, At(target.Svl ?? target.Location), release),
            TripReference = new(At(target.BaliseGroup ?? target.Location), study.National.Q_NVLOCACC, target.AntennaToFront),
        };
    }
}
