using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Language;
using EtcsSpecs.Rules;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>What the steps allow an on-board beyond <see cref="Allowance"/>, each figure worked out from its causes.</summary>
internal static class Tolerances
{
    /// <summary>How far the true centre of a balise may lie from the reading that the bench gives for it.</summary>
    private static readonly Distance BaliseCentre = Distance.FromMetres(1);

    /// <summary>The JRU gives the confidence interval at least this often (Subset-027 4.3.1.1).</summary>
    private static readonly Duration RecordPeriod = Duration.FromSeconds(5);

    /// <summary>The most that Q_LOCACC can exceed its default by.</summary>
    private static readonly Distance WorstLocation = Distance.FromMetres(63 - 12);

    /// <summary>A timer that an input starts may count from a message's time stamp, or a group's first balise.</summary>
    public static Duration EarlyTimer { get; } = Duration.FromSeconds(0.5);

    /// <summary>Between a place and where the on-board may report it to be, with a metre for each rounding.</summary>
    public static Distance Position(Train train) => Allowance.Doubt(train.RunSinceBalise) + Distance.FromMetres(2);

    /// <summary>
    /// By how much a distance ahead may be too long. It counts from the estimated or the max safe front end (3.13.10.4.8,
    /// 3.15.10.2), so only the odometer's true error and the rounding can lengthen it.
    /// </summary>
    public static Distance TooFar(Train train) =>
        (train.RunSinceBalise * (train.Playback?.Inaccuracy ?? Math.Abs(train.Type.OdometryError))) + train.PlaceDoubt
        + BaliseCentre + Allowance.DistanceResolution;

    /// <summary>
    /// For a geographical position: the odometer's true error, which with no linking grows all the way from where the train was
    /// placed, and the metre of 3.6.6.2.
    /// </summary>
    public static Distance Kilometre(Train train) =>
        (Distance.Max(train.RunSinceBalise, train.History.Latest.Antenna.Abs()) * Math.Abs(train.Type.OdometryError))
        + BaliseCentre + Distance.FromMetres(1);

    /// <summary>
    /// By how much it may be too short: the same, and the confidence interval that the on-board has recorded or, with no JRU to
    /// tell, the most that a record would be allowed.
    /// </summary>
    public static Distance TooNear(Train train)
    {
        var widest = Allowance.Doubt(train.RunSinceBalise);
        var growth = Allowance.Doubt(train.Speed * (RecordPeriod + Allowance.Lag)) - Allowance.Doubt(Distance.Zero);
        return TooFar(train) + (train.Recorder.Position is { DoubtUnder: { Metres: > 0 } recorded }
            ? Distance.Min(recorded + growth, widest + WorstLocation)
            : train.Onboard.HasJru ? widest
            : widest + WorstLocation);
    }
}
