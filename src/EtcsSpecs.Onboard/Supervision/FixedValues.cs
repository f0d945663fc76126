using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Supervision;

/// <summary>The fixed values of A.3.1 that 3.13 uses, apart from the ceiling margins.</summary>
internal static class FixedValues
{
    public const double M_rotating_max = 15;
    public const double M_rotating_min = 2;

    public static Duration T_warning => Duration.FromSeconds(2);

    public static Duration T_driver => Duration.FromSeconds(4);

    public static Duration T_preindication => Duration.FromSeconds(7);

    /// <summary>
    /// The speed inaccuracy that Subset-041 5.3.1.2 allows: 2 km/h up to 30 km/h, rising to 12 km/h at 500 km/h.
    /// </summary>
    public static Speed F41(Speed speed) =>
        Speed.FromKmh(2) + Speed.Max(speed - Speed.FromKmh(30), Speed.Zero) * ((12.0 - 2) / (500 - 30));
}
