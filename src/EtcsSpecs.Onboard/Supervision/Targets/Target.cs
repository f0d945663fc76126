using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision.Brakes;
using EtcsSpecs.Onboard.Supervision.Curves;

namespace EtcsSpecs.Onboard.Supervision.Targets;

/// <summary>The types of target of 3.13.8.2.1.</summary>
internal enum TargetKind
{
    SpeedDecrease,
    Loa,
    Eoa,
    Svl,
    StaffResponsibleEnd,
}

/// <summary>A supervised target. Its curves are built when they are first needed.</summary>
internal abstract class Target(TargetKind kind, Location location, Speed speed, BrakingConditions conditions)
{
    private Approach? approach;

    public TargetKind Kind { get; } = kind;

    public Location Location { get; } = location;

    public Speed Speed { get; } = speed;

    public bool IsEoaOrSvl => Kind is TargetKind.Eoa or TargetKind.Svl;

    /// <summary>Whether Tables 8 and 10 apply to it, and not Tables 9 and 11 (3.13.10.4.10.1).</summary>
    public bool IsSpeedTarget => Kind is TargetKind.SpeedDecrease or TargetKind.Loa;

    public Approach Approach => approach ??= FindApproach();

    /// <summary>The EBD, or the SBD of an EOA.</summary>
    public abstract BrakingCurve Curve { get; }

    /// <summary>Null when guidance curves are inhibited.</summary>
    public abstract BrakingCurve? Gui { get; }

    protected BrakingConditions Conditions { get; } = conditions;

    protected BrakeDelays Delays { get; } = conditions.Delays(speed);

    /// <summary>The front end that this target's limits are compared with.</summary>
    public abstract Location Supervised(in FrontEnd front);

    /// <summary>The SBI speed to display (3.13.9.3.3.7, 3.13.9.3.3.8).</summary>
    public abstract Speed SbiSpeed(in FrontEnd front, in Movement movement);

    /// <summary>The Permitted speed to display (3.13.9.3.5.5 to 3.13.9.3.5.8).</summary>
    public Speed PermittedSpeed(in FrontEnd front, in Movement movement)
    {
        var permitted = SpeedAhead(front, movement, FixedValues.T_driver + Delays.T_bs);
        return Speed.Max(Gui is { } gui ? Speed.Min(permitted, gui.SpeedAt(Supervised(front))) : permitted, Speed);
    }

    /// <summary>The limits for a train that has reached a location (3.13.9.3.3 to 3.13.9.3.6).</summary>
    public TargetLimits Limits(in Movement movement, Location reached)
    {
        var speed = movement.Speed;
        var (ebi, sbi) = Interventions(movement, reached);
        var permitted = Location.Min(sbi - speed * FixedValues.T_driver, Gui?.LocationOf(speed, reached) ?? Location.FarAhead);
        return new(ebi, sbi, sbi - speed * FixedValues.T_warning, permitted, permitted - speed * Delays.T_indication);
    }

    /// <summary>The limits for a speed, under the assumptions that make them predictable.</summary>
    public TargetLimits AssumedLimits(Speed speed) => Limits(Movement.Assumed(speed, Conditions.National), Location.FarBehind);

    protected abstract (Location Ebi, Location Sbi) Interventions(in Movement movement, Location reached);

    /// <summary>
    /// The speed that would just meet the curve after running on for a time and then through the brake build-up.
    /// </summary>
    protected abstract Speed SpeedAhead(in FrontEnd front, in Movement movement, Duration time);

    // 3.13.9.5.3 to 3.13.9.5.10. The first element has no start, so a location in rear of it is simply one already passed.
    private Approach FindApproach()
    {
        var mrsp = Conditions.Mrsp;
        for (var n = mrsp.IndexAt(Location - Conditions.ApproachReach); n < mrsp.Count && mrsp[n].From < Location; n++)
        {
            if (mrsp[n].Speed <= Speed)
            {
                continue;
            }

            var indication = Location.Min(AssumedLimits(mrsp[n].Speed).Indication, Location);
            if (n > 0 && indication <= mrsp[n].From)
            {
                return Approach.At(mrsp[n].From, mrsp[n - 1].Speed);
            }

            if (indication <= mrsp.EndOf(n))
            {
                return Approach.At(indication, mrsp[n].Speed);
            }
        }

        return Approach.Never;
    }
}
