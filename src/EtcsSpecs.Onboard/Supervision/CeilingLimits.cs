using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Supervision;

/// <summary>The ceiling supervision limits of 3.13.9.2.</summary>
internal readonly record struct CeilingLimits(Speed Permitted, Speed Warning, Speed Sbi, Speed Ebi)
{
    public static CeilingLimits Of(Speed speed)
    {
        // Added in km/h, so that a train at exactly 104 km/h is not above the warning limit of 100 km/h.
        var kmh = speed.Kmh;
        return new(
            speed,
            Warning: Above(kmh, dVmin: 4, dVmax: 5, vMin: 110, vMax: 140),
            Sbi: Above(kmh, dVmin: 5.5, dVmax: 10, vMin: 110, vMax: 210),
            Ebi: Above(kmh, dVmin: 7.5, dVmax: 15, vMin: 110, vMax: 210));
    }

    /// <summary>A release speed has no margins (3.13.9.4.1).</summary>
    public static CeilingLimits WithoutMargins(Speed speed) => new(speed, speed, speed, speed);

    private static Speed Above(double kmh, double dVmin, double dVmax, double vMin, double vMax) =>
        Speed.FromKmh(kmh + dVmin + (dVmax - dVmin) * Math.Clamp((kmh - vMin) / (vMax - vMin), 0, 1));
}
