using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;

namespace EtcsSpecs.Onboard.Supervision.Targets;

/// <summary>A release speed, and where its monitoring starts for each of the two front ends (3.13.9.4.6).</summary>
internal readonly record struct Release(Speed Speed, Location StartForEstimated, Location StartForMaxSafe)
{
    /// <summary>Condition [2] of Table 16.</summary>
    public bool HasStarted(in FrontEnd front) => front.Estimated > StartForEstimated || front.MaxSafe > StartForMaxSafe;
}

/// <summary>The EOA and SvL in force, with their release speed (3.13.9.4).</summary>
internal sealed class StoppingPoint(
    EoaTarget eoa,
    EbdTarget? svl,
    ReleaseSpeed releaseSpeed,
    TripReference reference,
    EbdTarget[] speedDecreases,
    BrakingConditions conditions)
{
    private (Location Trip, Speed V_ura, Release Release)? latest;

    public EoaTarget Eoa { get; } = eoa;

    /// <summary>Null only for a temporary EOA in rear of an LOA.</summary>
    public EbdTarget? Svl { get; } = svl;

    /// <summary>3.13.10.4.8.</summary>
    public Distance DistanceFrom(in FrontEnd front) =>
        Distance.Min(Eoa.Location - front.Estimated, (Svl?.Location ?? Location.FarAhead) - front.MaxSafe);

    /// <summary>Null when no release speed is supervised.</summary>
    public Release? ReleaseFor(in FrontEnd front, Speed v_ura)
    {
        if (releaseSpeed.Source == ReleaseSpeedSource.None || Svl is null)
        {
            return null;
        }

        // Rounding up is on the safe side, and keeps the search from running in every cycle.
        var trip = TripLocation(front.ConfidenceInterval);
        v_ura = Speed.FromMetresPerSecond(Math.Ceiling(v_ura.MetresPerSecond * 50) / 50);
        if (latest is not { } known || known.Trip != trip || known.V_ura != v_ura)
        {
            latest = known = (trip, v_ura, Evaluate(Svl, trip, v_ura));
        }

        return known.Release;
    }

    // d_tripEOA of 3.13.9.4.8.2.
    private Location TripLocation(Distance confidenceInterval)
    {
        var toEoa = Distance.Max(Eoa.Location - reference.BaliseGroup, Distance.Zero);
        var predicted = reference.LocationAccuracy * 2 + Distance.FromMetres(10) + toEoa * 0.1;
        var interval = confidenceInterval > predicted ? Distance.FromMetres(Math.Ceiling(confidenceInterval.Metres)) : predicted;
        return Eoa.Location + reference.AntennaToFront + interval;
    }

    private Release Evaluate(EbdTarget svl, Location trip, Speed v_ura)
    {
        var calculated = releaseSpeed.Source == ReleaseSpeedSource.CalculatedOnBoard;
        var others = calculated ? Between(trip, svl.Location) : [];
        var speed = releaseSpeed.Source == ReleaseSpeedSource.NationalValue ? conditions.National.V_NVREL : releaseSpeed.Value;
        if (calculated)
        {
            // 3.13.9.4.8.
            speed = HighestSpeedAt(trip, svl, v_ura);
            foreach (var target in others)
            {
                speed = Speed.Min(speed, HighestSpeedAt(trip, target, v_ura));
            }
        }

        // 3.13.9.4.9.
        var presumed = StartFor(speed, svl, others);
        var lowest = conditions.Mrsp.LowestBetween(Location.Min(presumed.StartForEstimated, presumed.StartForMaxSafe), trip);
        return lowest < speed ? StartFor(lowest, svl, others) : presumed;
    }

    // 3.13.9.4.7.
    private Release StartFor(Speed speed, EbdTarget svl, ReadOnlySpan<EbdTarget> others)
    {
        var sbi2 = svl.AssumedLimits(speed).Sbi;
        foreach (var target in others)
        {
            sbi2 = Location.Min(sbi2, target.AssumedLimits(speed).Sbi);
        }

        return new(speed, Eoa.AssumedLimits(speed).Sbi, sbi2);
    }

    // 3.13.9.4.8.2, by bisection: the highest speed whose EBI limit is not in rear of the trip location.
    private Speed HighestSpeedAt(Location trip, EbdTarget target, Speed v_ura)
    {
        var (safe, unsafeSpeed) = (target.Speed, target.Curve.SpeedAt(trip));
        while (unsafeSpeed - safe > Speed.FromKmh(0.01))
        {
            var assumed = Movement.Assumed((safe + unsafeSpeed) / 2, conditions.National);
            var ebi = target.Limits(assumed with { V_delta0 = Speed.Max(assumed.V_delta0, v_ura) }, trip).Ebi;
            (safe, unsafeSpeed) = ebi >= trip ? (assumed.Speed, unsafeSpeed) : (safe, assumed.Speed);
        }

        return safe;
    }

    private ReadOnlySpan<EbdTarget> Between(Location trip, Location end)
    {
        var first = speedDecreases.Length;
        var last = first;
        for (; first > 0 && speedDecreases[first - 1].Location > trip; first--)
        {
            last = speedDecreases[first - 1].Location > end ? first - 1 : last;
        }

        return speedDecreases.AsSpan(first..last);
    }
}
