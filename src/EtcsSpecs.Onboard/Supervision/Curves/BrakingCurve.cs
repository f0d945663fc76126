using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;

namespace EtcsSpecs.Onboard.Supervision.Curves;

/// <summary>An EBD, SBD or GUI curve: arcs of parabola, from the foot backwards (3.13.8.1.3).</summary>
internal sealed class BrakingCurve(Location foot, Speed targetSpeed, Arc[] arcs)
{
    /// <summary>Whether there is track where even a standing train would roll past the target in spite of its brakes.</summary>
    public bool Stalls => Array.Exists(arcs, arc => arc.EndSpeed == Speed.Zero && arc.Deceleration <= Acceleration.Zero);

    /// <summary>The speed of the curve; from its foot on, the target speed.</summary>
    public Speed SpeedAt(Location location)
    {
        if (location < foot)
        {
            foreach (ref readonly var arc in arcs.AsSpan())
            {
                if (location >= arc.Start)
                {
                    return arc.SpeedAt(location);
                }
            }
        }

        return targetSpeed;
    }

    /// <summary>The first location where the curve has come down to a speed.</summary>
    public Location LocationOf(Speed speed) => LocationOf(speed, Location.FarBehind);

    /// <summary>
    /// The same for a train that has reached a location. It differs only where a slope is too steep for the brakes: the curve
    /// dips in rear of such a slope, and a dip that the train has left behind no longer binds it.
    /// </summary>
    public Location LocationOf(Speed speed, Location reached)
    {
        for (var i = arcs.Length - 1; i >= 0; i--)
        {
            ref readonly var arc = ref arcs[i];
            if (arc.End < reached)
            {
                continue;
            }

            if (arc.Deceleration <= Acceleration.Zero)
            {
                var entry = Location.Max(arc.Start, reached);
                if (arc.SpeedAt(entry) <= speed)
                {
                    return entry;
                }
            }
            else if (arc.EndSpeed <= speed)
            {
                return arc.End - Arc.BrakingDistance(speed, arc.EndSpeed, arc.Deceleration);
            }
        }

        return foot;
    }
}

/// <summary>A stretch of constant deceleration.</summary>
internal readonly record struct Arc(Location Start, Location End, Speed EndSpeed, Acceleration Deceleration)
{
    public static Distance BrakingDistance(Speed from, Speed to, Acceleration deceleration) =>
        Distance.FromMetres((Square(from) - Square(to)) / (2 * deceleration.MetresPerSecondSquared));

    public Speed SpeedAt(Location location) => Deceleration == Acceleration.Zero
        ? EndSpeed
        : Speed.FromMetresPerSecond(
            Math.Sqrt(Math.Max(0, Square(EndSpeed) + 2 * Deceleration.MetresPerSecondSquared * (End - location).Metres)));

    private static double Square(Speed speed) => speed.MetresPerSecond * speed.MetresPerSecond;
}
