using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision.Curves;

namespace EtcsSpecs.Onboard.Supervision.Targets;

/// <summary>A target supervised with an EBD against the max safe front end: every type but the EOA.</summary>
internal sealed class EbdTarget(
    TargetKind kind, Location location, Speed speed, BrakingConditions conditions, bool dueToTsr = false)
    : Target(kind, location, speed, conditions)
{
    private CeilingLimits? ceiling;
    private Location? displayed;

    /// <summary>The limits that hold at the target. A stopping point has no margins.</summary>
    public CeilingLimits Ceiling => ceiling ??= IsSpeedTarget ? CeilingLimits.Of(Speed) : CeilingLimits.WithoutMargins(Speed);

    // 3.13.8.3.
    public override BrakingCurve Curve => field ??= Conditions.Ebd(dueToTsr).Through(Location, Ceiling.Ebi, Speed);

    /// <summary>d_P(V_target), which the target distance counts to and where the GUI has its foot (3.13.9.3.5.10).</summary>
    public Location DisplayedLocation => displayed ??=
        Interventions(Movement.Assumed(Speed, Conditions.National), Location.FarBehind).Sbi - Speed * FixedValues.T_driver;

    // 3.13.8.5.2.
    public override BrakingCurve? Gui =>
        field ??= Conditions.Gui(dueToTsr)?.To(Kind == TargetKind.Svl ? Location : DisplayedLocation, Speed);

    public override Location Supervised(in FrontEnd front) => front.MaxSafe;

    public override Speed SbiSpeed(in FrontEnd front, in Movement movement) =>
        Speed.Max(SpeedAhead(front, movement, Delays.T_bs), Ceiling.Sbi);

    // 3.13.9.3.2.10, 3.13.9.3.2.12 and 3.13.9.3.3.2.
    protected override (Location Ebi, Location Sbi) Interventions(in Movement movement, Location reached)
    {
        var (v_bec, d_bec) = BuildUp(movement, atLeast: Speed);
        var ebi = Curve.LocationOf(v_bec, reached) - d_bec;
        return (ebi, ebi - movement.Speed * Delays.T_bs);
    }

    // 3.13.9.3.3.8 and 3.13.9.3.5.7.
    protected override Speed SpeedAhead(in FrontEnd front, in Movement movement, Duration time)
    {
        var (v_bec, d_be_display) = BuildUp(movement, atLeast: Speed.Zero);
        return Curve.SpeedAt(front.MaxSafe + movement.Speed * time + d_be_display) - (v_bec - movement.Speed);
    }

    /// <summary>
    /// The speed reached and the distance run between the command and full emergency braking (3.13.9.3.2.8 to 10).
    /// </summary>
    private (Speed V_bec, Distance D_bec) BuildUp(in Movement movement, Speed atLeast)
    {
        var a_est1 = Acceleration.Max(movement.Acceleration, Acceleration.Zero);
        var a_est2 = Acceleration.Min(a_est1, Acceleration.FromMetresPerSecondSquared(0.4));
        var v_delta1 = a_est1 * Delays.T_traction;
        var v_delta2 = a_est2 * Delays.T_berem;
        var compensated = movement.Speed + movement.V_delta0;
        var afterTraction = Speed.Max(compensated + v_delta1, atLeast);
        var withTraction = Speed.Max(compensated + v_delta1 * 0.5, atLeast) * Delays.T_traction;
        return (afterTraction + v_delta2, withTraction + (afterTraction + v_delta2 * 0.5) * Delays.T_berem);
    }
}
