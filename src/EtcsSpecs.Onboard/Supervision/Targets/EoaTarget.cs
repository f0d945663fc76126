using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision.Curves;

namespace EtcsSpecs.Onboard.Supervision.Targets;

/// <summary>The EOA, supervised with the SBD against the estimated front end.</summary>
internal sealed class EoaTarget(Location location, BrakingConditions conditions)
    : Target(TargetKind.Eoa, location, Speed.Zero, conditions)
{
    // 3.13.8.4.1.
    public override BrakingCurve Curve => field ??= Conditions.Sbd().To(Location, Speed.Zero);

    // 3.13.8.5.2 a.
    public override BrakingCurve? Gui => field ??= Conditions.Gui(dueToTsr: false)?.To(Location, Speed.Zero);

    public override Location Supervised(in FrontEnd front) => front.Estimated;

    public override Speed SbiSpeed(in FrontEnd front, in Movement movement) => SpeedAhead(front, movement, Delays.T_bs);

    // 3.13.9.3.3.1.
    protected override (Location Ebi, Location Sbi) Interventions(in Movement movement, Location reached) =>
        (Location.FarAhead, Curve.LocationOf(movement.Speed, reached) - movement.Speed * Delays.T_bs);

    protected override Speed SpeedAhead(in FrontEnd front, in Movement movement, Duration time) =>
        Curve.SpeedAt(front.Estimated + movement.Speed * time);
}
