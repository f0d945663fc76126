using MathNet.Numerics.Distributions;

namespace EtcsSpecs.Gsmr.Judging;

/// <summary>Exact one-sided bounds at 95 % confidence. They take the samples to be independent.</summary>
internal static class Confidence
{
    private const double Level = 0.95;

    /// <summary>
    /// Clopper and Pearson's lower bound for the probability of what happened in <paramref name="hits"/> of the trials.
    /// </summary>
    public static double LowestShare(int hits, int trials) => hits == 0 ? 0 : Beta.InvCDF(hits, trials - hits + 1, 1 - Level);

    public static double HighestShare(int hits, int trials) => 1 - LowestShare(trials - hits, trials);

    /// <summary>Garwood's upper bound for the rate of a Poisson process.</summary>
    public static double HighestRate(int events, double exposure) => Gamma.InvCDF(events + 1, 1, Level) / exposure;
}
