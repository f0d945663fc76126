using EtcsSpecs.Evidence;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Judging;

internal enum Quantity
{
    HandoverTime,
    ReselectionTime,
    RxQual,
    RxLev,
    EstablishmentDelay,
    TransferDelay,
    InterferencePeriod,
    ErrorFreePeriod,
    RegistrationDelay,
}

/// <summary>Judges the statistics of cards 3.2 and 3.3.</summary>
internal sealed class QualityJudge(Campaign campaign, Wording say)
{
    private const int WorstNamed = 5;

    private readonly Assessment assess = new(say);

    public static Words<Quantity> Quantities { get; } = new(
        (Quantity.HandoverTime, ["handover time", "czas handoveru"]),
        (Quantity.ReselectionTime, ["cell reselection time", "czas reselekcji komórki"]),
        (Quantity.RxQual, ["RXQual", "RXQual"]),
        (Quantity.RxLev, ["RXLev", "RXLev"]),
        (Quantity.EstablishmentDelay, ["connection establishment delay", "czas zestawiania połączenia"]),
        (Quantity.TransferDelay, ["frame transfer delay", "czas transmisji ramki danych"]),
        (Quantity.InterferencePeriod, ["interference period", "okres zakłóceń"]),
        (Quantity.ErrorFreePeriod, ["error-free period", "okres bez błędów"]),
        (Quantity.RegistrationDelay, ["network registration delay", "czas rejestracji w sieci"]));

    public Measurement Share(Quantity quantity, Limit limit, decimal percent)
    {
        limit.MustBeTime(quantity is not (Quantity.RxQual or Quantity.RxLev));
        var (origin, series) = SeriesOf(quantity);
        return Share(say[Quantities.NameOf(quantity)], origin, series, limit, percent);
    }

    /// <summary>Whether enough samples of a series meet a limit.</summary>
    public Measurement Share(string name, Origin origin, Series series, Limit limit, decimal percent)
    {
        var bad = series.Values.Where(each => !limit.Admits(limit.InUnit(each.Value)));
        var share = new Share(series.Count - series.Unknown - bad.Sum(each => each.Count), series.Unknown, series.Count);
        var found = assess.OfShare($"{name} {limit.Text(say)}", origin, share, percent);
        var worst =
            bad.OrderBy(each => limit.IsUpper ? -each.Value : each.Value).Take(found.Verdict == Verdict.Passed ? 0 : WorstNamed);
        return found with
        {
            Percentile = Percentile(series, limit, percent),
            Distribution = Histogram.Of(series, limit, say),
            Remarks = [.. found.Remarks, .. worst.Select(each => Describe(each, limit))],
        };
    }

    public Measurement HandoverSuccess(decimal percent) =>
        Success(say[$"udane handovery", $"successful handovers"], Attempts.Handovers, percent);

    public Measurement ReselectionSuccess(decimal percent) =>
        Success(say[$"udane reselekcje komórek", $"successful cell reselections"], Attempts.Reselections, percent);

    public Measurement ErrorRatio(Limit limit)
    {
        var (file, subject) =
            (campaign.Connections, say[$"współczynnik nieudanych połączeń", $"connection establishment error ratio"]);
        var (failed, total, needed) = (file.Failed, file.Failed + file.Established.Count, Math.Ceiling(Resolving(limit)));
        if (total == 0)
        {
            return NoData(subject, file.Origin);
        }

        var counted = say[$"nieudane próby: {failed} z {total}", $"failed attempts: {failed} of {total}"];
        var samples = new Stated(total, say.Plain($"{total}"));
        return Rate(subject, file.Origin, limit, (decimal)failed / total, Confidence.HighestShare(failed, total), samples, "")
            .With(counted, total < needed ? assess.TooFew(total, needed) : null);
    }

    public Measurement LossRate(Limit limit)
    {
        var (file, subject) = (campaign.Connections, say[$"współczynnik połączeń utraconych", $"connection loss rate"]);
        var (hours, needed) = (file.ConnectedSeconds / 3600, Resolving(limit));
        if (hours == 0)
        {
            return NoData(subject, file.Origin);
        }

        var shown = say.Plain($"{Math.Round(hours, 2, MidpointRounding.ToZero):0.##} h");
        var counted = say[$"połączenia utracone: {file.Lost} w {shown}", $"connections lost: {file.Lost} in {shown}"];
        var tooShort = say[
            $"za krótki czas połączeń: {shown}, a potrzeba {needed:0.##} h",
            $"too little connected time: {shown}, and {needed:0.##} h are needed"];
        var bound = Confidence.HighestRate(file.Lost, (double)hours);
        return Rate(subject, file.Origin, limit, file.Lost / hours, bound, new((double)hours, shown), "/h")
            .With(counted, hours < needed ? tooShort : null);
    }

    // The number of attempts, or of hours, in which one event just reaches the limit.
    private static decimal Resolving(Limit limit)
    {
        limit.MustBeTime(false);
        return limit is { IsUpper: true, Value: > 0 }
            ? 1 / limit.Value
            : throw new InputException("this needs an upper limit above 0");
    }

    // Handovers and connections that fail have a limit of their own. Any other failed attempt counts as too slow.
    private (Origin Origin, Series Series) SeriesOf(Quantity quantity) => quantity switch
    {
        Quantity.HandoverTime when campaign.AttemptsIn(Attempts.Handovers) is var file => (file.Origin, file.Succeeded),
        Quantity.EstablishmentDelay => (campaign.Connections.Origin, campaign.Connections.Established),
        Quantity.ReselectionTime => AllOf(Attempts.Reselections),
        Quantity.TransferDelay => AllOf(Attempts.Transfers),
        Quantity.RegistrationDelay => AllOf(Attempts.Registrations),
        Quantity.RxQual => (campaign.Quality.Origin, campaign.Quality.RxQual),
        Quantity.RxLev => (campaign.Quality.Origin, campaign.Quality.RxLev),
        Quantity.InterferencePeriod => (campaign.Interference.Origin, campaign.Interference.Periods),
        _ => (campaign.Interference.Origin, campaign.Interference.ErrorFreePeriods),
    };

    // By nearest rank, with unknown samples last, so that it meets the limit exactly when enough samples do.
    private Stated? Percentile(Series series, Limit limit, decimal percent)
    {
        var wanted = Math.Ceiling(percent * series.Count / 100);
        foreach (var (value, count, _) in series.Values.OrderBy(each => limit.IsUpper ? each.Value : -each.Value))
        {
            if ((wanted -= count) <= 0 && value != Series.Never)
            {
                var amount = $"{(limit.IsUpper ? '≤' : '≥')} {limit.Amount(limit.InUnit(value), say)}";
                var text = say[$"{percent:0.####} % próbek {amount}", $"{percent:0.####} % of samples {amount}"];
                return new((double)limit.InUnit(value), text);
            }
        }

        return null;
    }

    private (Origin, Series) AllOf(TableFormat format) => (campaign.AttemptsIn(format).Origin, campaign.AttemptsIn(format).All);

    private Measurement Success(string subject, TableFormat format, decimal percent)
    {
        var attempts = campaign.AttemptsIn(format);
        var found = assess.OfShare(subject, attempts.Origin, new(attempts.Succeeded.Count, 0, attempts.All.Count), percent);
        var failures = attempts.All.Values.Where(each => each.Value == Series.Never && found.Verdict != Verdict.Passed);
        return found with { Remarks = [.. found.Remarks, .. failures.Select(each => Describe(each, new(Comparison.Below, 0)))] };
    }

    private string Describe((double Value, int Count, int FirstRow) sample, Limit limit)
    {
        var value = sample.Value == Series.Never
            ? say[$"próba nieudana", $"a failed attempt"]
            : limit.Amount(limit.InUnit(sample.Value), say);
        var others = sample.Count == 1 ? "" : say[$" (takich wierszy: {sample.Count})", $" ({sample.Count} such rows)"];
        return say.Row(sample.FirstRow, value + others);
    }

    private Measurement NoData(string subject, Origin origin) =>
        Assessment.Of(subject, Verdict.Inconclusive, origin) with { Remarks = [assess.NoData(origin)] };

    private Measurement Rate(
        string subject, Origin origin, Limit limit, decimal observed, double bound, Stated samples, string unit)
    {
        var rounding = limit.Comparison == Comparison.Below ? MidpointRounding.ToZero : MidpointRounding.ToPositiveInfinity;
        var highest = Math.Round(bound, 5, MidpointRounding.ToPositiveInfinity);
        return Assessment.Of(subject, limit.Admits(observed) ? Verdict.Passed : Verdict.Failed, origin) with
        {
            IsRate = true,
            Figure = new(
                new((double)observed, say.Plain($"{Math.Round(observed, 5, rounding):0.#####}{unit}")),
                new((double)limit.Value, limit.Text(say) + unit),
                samples,
                new(Math.Round(bound, 9), say.Plain($"≤ {highest:0.#####}{unit}"))),
        };
    }
}

file static class Remarking
{
    /// <summary>Adds what was counted and, if the data is too scant to decide, says so instead of a verdict.</summary>
    public static Measurement With(this Measurement found, string counted, string? scant) =>
        scant is null
            ? found with { Remarks = [counted] }
            : found with { Verdict = Verdict.Inconclusive, Remarks = [scant, counted] };
}
