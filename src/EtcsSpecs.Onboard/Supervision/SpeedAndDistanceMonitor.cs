using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision.Brakes;
using EtcsSpecs.Onboard.Supervision.Commands;
using EtcsSpecs.Onboard.Supervision.Targets;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision;

/// <summary>
/// The speed and distance monitoring commands of 3.13.10, cycle by cycle. Passing the EOA is supervised elsewhere.
/// </summary>
internal sealed class SpeedAndDistanceMonitor
{
    private readonly CommandState commands = new();
    private TargetList? targets;
    private TargetList? targetsOfMa;
    private MonitoringType monitoring;
    private CeilingLimits ceiling = CeilingLimits.Of(Speed.Zero);
    private DisplayedTarget? displayed;

    /// <summary>Whether the train is in rear of the Indication limit of a proposed shortened MA (3.8.6.1 b).</summary>
    public static bool IsInRearOfIndication(SupervisionInputs proposed, FrontEnd front, in Odometry odometry)
    {
        var movement = Movement.Measured(odometry, proposed.National);
        return new TargetList(proposed)
            .Ends.All(end => end.Supervised(front) <= end.Limits(movement, end.Supervised(front)).Indication);
    }

    public MonitorOutput Cycle(SupervisionInputs inputs, in FrontEnd front, in Odometry odometry)
    {
        if (targets is null || !ReferenceEquals(targets.Inputs, inputs))
        {
            (targets, targetsOfMa) = (new(inputs, targets), null);
        }

        // 3.13.10.2.8.
        var v_mrsp = targets.Mrsp.LowestBetween(front.MinSafe, front.MaxSafe);
        ceiling = v_mrsp == ceiling.Permitted ? ceiling : CeilingLimits.Of(v_mrsp);

        var movement = Movement.Measured(odometry, inputs.National);
        var release = ChooseMonitoring(targets, front, movement);
        return monitoring switch
        {
            MonitoringType.CeilingSpeed => MonitorCeilingSpeed(targets, front, movement),
            MonitoringType.ReleaseSpeed when targets.Stop is { } stop => MonitorReleaseSpeed(stop, release, front, movement),
            _ => MonitorTargetSpeed(targets, release, front, movement),
        };
    }

    /// <summary>Ends the monitoring: the next cycle is the first one of 3.13.10.3.5, 3.13.10.4.16 and 3.13.10.5.6.</summary>
    public void Reset() => (targets, targetsOfMa, displayed, monitoring) = (null, null, null, MonitoringType.CeilingSpeed);

    /// <summary>
    /// 3.13.10.2.2: once the monitoring has ended, its commands still hold until table 6 revokes them for a last speed limit.
    /// </summary>
    public TrainCommands RunOut(Speed speed, Speed permitted, bool earlyRelease)
    {
        var verdict = MonitoringTables.CeilingSpeed(new() { V = speed, Mrsp = CeilingLimits.Of(permitted) });
        commands.RunOut(verdict.Revoked, earlyRelease);
        return commands.Commands;
    }

    /// <summary>
    /// Whether, at the warning speed, the pre-indication location of the MA's end is at most T_MAR away (3.8.2.3 a).
    /// </summary>
    public bool IsMaRequestDue(in FrontEnd front, Duration t_mar)
    {
        if (targets?.Inputs is not { Authority: not null } inputs)
        {
            return false;
        }

        targetsOfMa ??= inputs is { TemporaryEoa: null, TemporarySvl: null }
            ? targets
            : new(inputs with { TemporaryEoa = null, TemporarySvl = null }, targets);
        for (var i = 0; i < targetsOfMa.Ends.Count; i++)
        {
            // An LOA that is no slower than the MRSP has no pre-indication location, and is itself the place to ask by.
            var end = targetsOfMa.Ends[i];
            if (end.Supervised(front) + ceiling.Warning * t_mar >= Location.Min(end.Approach.PreIndication, end.Location))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// For a level crossing supervised as the EOA and SvL: the front end that has reached the Permitted speed limit for the
    /// crossing's speed, or null while it has not (3.13.9.3.5.11, 5.16.3.2).
    /// </summary>
    public Location? CrossingSubstitution(in FrontEnd front, Speed v_lx)
    {
        if (targets?.Stop is not { Svl: { } svl } stop)
        {
            return null;
        }

        var (ofEoa, ofSvl) = (stop.Eoa.AssumedLimits(v_lx), svl.AssumedLimits(v_lx));
        var (end, permitted) = ofSvl.Sbi - ofEoa.Sbi >= front.MaxSafe - front.Estimated
            ? (front.Estimated, ofEoa.Permitted)
            : (front.MaxSafe, ofSvl.Permitted);
        return end >= permitted ? end : null;
    }

    /// <summary>
    /// The virtual limits of an SBD to a place, with no GUI (5.18.4.2, 5.18.8.3). Far ahead without Train Data.
    /// </summary>
    public (Location Sbi, Location Permitted) ServiceLimits(Location stop, Speed speed)
    {
        var sbi = targets?.VirtualStop(stop)?.AssumedLimits(speed).Sbi ?? Location.FarAhead;
        return (sbi, sbi - speed * FixedValues.T_driver);
    }

    // Table 16. Only an update of the list leads back to an earlier type. Returns the release speed, outside ceiling monitoring.
    private Speed? ChooseMonitoring(TargetList list, in FrontEnd front, in Movement movement)
    {
        var updated = list.Update(front);
        var (ebd, sbd) = (list.NextEbd, list.NextSbd);
        var reached = front.MaxSafe > ebd.Indication || front.Estimated > sbd.Indication ? MonitoringType.TargetSpeed
            : front.MaxSafe > ebd.PreIndication || front.Estimated > sbd.PreIndication ? MonitoringType.PreIndication
            : MonitoringType.CeilingSpeed;
        var next = updated || reached > monitoring ? reached : monitoring;
        var release = next == MonitoringType.CeilingSpeed ? null : list.Stop?.ReleaseFor(front, movement.V_delta0);
        if (release?.HasStarted(front) == true)
        {
            next = MonitoringType.ReleaseSpeed;
        }

        // 3.13.10.6.3 and 3.13.10.6.4.
        if (monitoring is MonitoringType.PreIndication or MonitoringType.TargetSpeed)
        {
            commands.Revoke(next switch
            {
                MonitoringType.CeilingSpeed => Revoked.TCO,
                MonitoringType.ReleaseSpeed => Revoked.TCO | Revoked.SB,
                _ => Revoked.None,
            });
        }

        monitoring = next;
        return release?.Speed;
    }

    // 3.13.10.3.
    private MonitorOutput MonitorCeilingSpeed(TargetList list, in FrontEnd front, in Movement movement)
    {
        displayed = null;
        commands.Apply(
            MonitoringTables.CeilingSpeed(new() { V = movement.Speed, Mrsp = ceiling }),
            TrainInterfaces.Of(list.Inputs, targetSpeedMonitoring: false),
            list.Inputs.National.Q_NVEMRRLS);
        return Output(ceiling.Permitted) with
        {
            InterventionSpeed = commands.Status >= SupervisionStatus.Overspeed ? ceiling.Sbi : null,
            IndicationLocation = IndicationLocation(list, front),
        };
    }

    // 3.13.10.4.
    private MonitorOutput MonitorTargetSpeed(TargetList list, Speed? release, in FrontEnd front, in Movement movement)
    {
        // A target with no limit passed leaves only the ceiling rows, which apply in any case (3.13.10.4.1).
        var verdict = MonitoringTables.TargetSpeed(new() { V = movement.Speed, Mrsp = ceiling });
        var near = list.Near(front, movement);
        Target? mrdt = null;
        var permitted = Speed.Zero;
        foreach (var target in near)
        {
            var situation = SituationAt(target, release, front, movement);
            verdict = situation.PastI ? verdict.And(MonitoringTables.TargetSpeed(situation)) : verdict;

            // 3.13.10.4.2.
            var speed = target.PermittedSpeed(front, movement);
            (mrdt, permitted) = mrdt is null || speed < permitted ? (target, speed) : (mrdt, permitted);
        }

        // 3.13.10.4.14.
        var before = displayed;
        displayed = mrdt is null ? null : DisplayedTarget.Of(mrdt, list.Stop, front);
        var holdIndication =
            displayed?.Continues(before) == true && !(mrdt is { IsSpeedTarget: true } && movement.Speed <= mrdt.Speed);
        var available = TrainInterfaces.Of(list.Inputs, targetSpeedMonitoring: true);
        commands.Apply(verdict, available, list.Inputs.National.Q_NVEMRRLS, holdIndication);

        // Acceleration can bring the Indication limit in rear of the predicted one; the pre-indication display area ends there.
        monitoring = commands.Status == SupervisionStatus.Indication ? MonitoringType.TargetSpeed : monitoring;
        return Output(mrdt is null ? ceiling.Permitted : permitted) with
        {
            InterventionSpeed = commands.Status >= SupervisionStatus.Overspeed ? SbiSpeed(near, release, front, movement) : null,
            TargetSpeed = mrdt?.Speed,
            TargetDistance = displayed?.Distance,
            ReleaseSpeed = mrdt is { IsEoaOrSvl: true } ? release : null,
            IndicationLocation = monitoring == MonitoringType.PreIndication ? IndicationLocation(list, front) : null,
        };
    }

    // 3.13.10.5.
    private MonitorOutput MonitorReleaseSpeed(StoppingPoint stop, Speed? release, in FrontEnd front, in Movement movement)
    {
        displayed = DisplayedTarget.Of(stop.Eoa, stop, front);
        var situation = new Situation { V = movement.Speed, Target = CeilingLimits.WithoutMargins(release ?? Speed.Zero) };
        commands.Apply(MonitoringTables.ReleaseSpeed(situation), available: default, earlyRelease: false);

        var permitted = stop.Eoa.PermittedSpeed(front, movement);
        return Output(Speed.Min(permitted, stop.Svl?.PermittedSpeed(front, movement) ?? permitted)) with
        {
            TargetSpeed = Speed.Zero,
            TargetDistance = displayed?.Distance,
            ReleaseSpeed = release,
        };
    }

    private MonitorOutput Output(Speed permitted) => new()
    {
        Monitoring = monitoring,
        Status = commands.Status,
        Commands = commands.Commands,
        CeilingSpeed = ceiling.Permitted,
        PermittedSpeed = Speed.Min(permitted, ceiling.Permitted),
    };

    private Situation SituationAt(Target target, Speed? release, in FrontEnd front, in Movement movement)
    {
        var end = target.Supervised(front);
        var limits = target.Limits(movement, end);
        return new()
        {
            V = movement.Speed,
            Mrsp = ceiling,

            // 3.13.10.4.13: without a release speed, zero takes its place.
            Target = target is EbdTarget { IsEoaOrSvl: false } ebd
                ? ebd.Ceiling
                : CeilingLimits.WithoutMargins(release ?? Speed.Zero),
            PastIMrsp = end > target.Approach.Indication,
            PastI = end > limits.Indication,
            PastP = end > limits.Permitted,
            PastW = end > limits.Warning,
            PastSbi = end > limits.Sbi,
            PastEbi = end > limits.Ebi,
        };
    }

    // 3.13.10.4.4.
    private Speed SbiSpeed(ReadOnlySpan<Target> near, Speed? release, in FrontEnd front, in Movement movement)
    {
        var lowest = ceiling.Sbi;
        foreach (var target in near)
        {
            var floor = target.IsEoaOrSvl ? release ?? Speed.Zero : Speed.Zero;
            lowest = Speed.Min(lowest, Speed.Max(target.SbiSpeed(front, movement), floor));
        }

        return lowest;
    }

    private static Location? IndicationLocation(TargetList list, in FrontEnd front)
    {
        var next = Location.Min(list.NextEbd.Indication - (front.MaxSafe - front.Estimated), list.NextSbd.Indication);
        return next.IsFinite ? next : null;
    }
}
