using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Positioning;

internal static class Tolerance
{
    /// <summary>Far below the finest Q_SCALE, and far above what adding distances in another order can change.</summary>
    public static Distance Rounding => Distance.FromMetres(0.001);
}
