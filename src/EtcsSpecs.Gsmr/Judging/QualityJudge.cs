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

    // As long as the card's loss rate needs. A link that is hardly ever disturbed would never give 100 periods.
    private const int QuietHours = 100;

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
        var isReception = quantity is Quantity.RxQual or Quantity.RxLev;
        limit.MustBeTime(!isReception);
        if (isReception)
        {
            return new ReceptionJudge(campaign, say, quantity, limit, percent).Judge();
        }

        var (origin, series) = SeriesOf(quantity);
        var found = Share(say[Quantities.NameOf(quantity)], origin, series, limit, percent);
        return origin.Format == Interference.Format ? ByHours(found, series, limit, percent)
            : Attempts.Formats.Contains(origin.Format) ? WithOtherEvents(found, campaign.AttemptsIn(origin.Format))
            : found;
    }

    /// <summary>Whether enough samples of a series meet a limit.</summary>
    public Measurement Share(string name, Origin origin, Series series, Limit limit, decimal percent, int? needed = null)
    {
        var bad = series.Values.Where(each => !limit.Admits(limit.InUnit(each.Value)));
        var share = new Share(series.Count - series.Unknown - bad.Sum(each => each.Count), series.Unknown, series.Count);
        var found = assess.OfShare($"{name} {limit.Text(say)}", origin, share, percent, needed);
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
            .With(
                counted,
                total < needed ? (assess.TooFew(total, needed), assess.PastSaving(needed)) : null,
                limit.Admits(failed / needed));
    }

    public Measurement LossRate(Limit limit)
    {
        var (file, subject) = (campaign.Connections, say[$"współczynnik połączeń utraconych", $"connection loss rate"]);
        var (hours, needed) = (file.ConnectedSeconds / 3600, Resolving(limit));
        var pastSaving = say[
            $"nie pomógłby nawet brak dalszych strat aż do wymaganych {needed:0.##} h",
            $"not even the {needed:0.##} h needed, with no further loss, could save it"];
        var mayYetPass = limit.Admits(file.Lost / needed);
        if (hours == 0)
        {
            var lost = say[$"połączenia utracone: {file.Lost}", $"connections lost: {file.Lost}"];
            var nothing = NoData(subject, file.Origin);
            return mayYetPass ? nothing : nothing with { Verdict = Verdict.Failed, Remarks = [pastSaving, lost] };
        }

        var shown = say.Plain($"{Math.Round(hours, 2, MidpointRounding.ToZero):0.##} h");
        var counted = say[$"połączenia utracone: {file.Lost} w {shown}", $"connections lost: {file.Lost} in {shown}"];
        var tooShort = say[
            $"za krótki czas połączeń: {shown}, a potrzeba {needed:0.##} h",
            $"too little connected time: {shown}, and {needed:0.##} h are needed"];
        var bound = Confidence.HighestRate(file.Lost, (double)hours);
        return Rate(subject, file.Origin, limit, file.Lost / hours, bound, new((double)hours, shown), "/h")
            .With(counted, hours < needed ? (tooShort, pastSaving) : null, mayYetPass);
    }

    // The number of attempts, or of hours, in which one event just reaches the limit.
    private static decimal Resolving(Limit limit)
    {
        limit.MustBeTime(false);
        return limit is { IsUpper: true, Value: > 0 }
            ? 1 / limit.Value
            : throw new InputException(new Bilingual(
                "potrzebna jest górna granica większa od 0",
                "this needs an upper limit above 0"));
    }

    // Handovers and connections that fail have a limit of their own. Any other failed attempt counts as too slow.
    private (Origin Origin, Series Series) SeriesOf(Quantity quantity) => quantity switch
    {
        Quantity.HandoverTime when campaign.AttemptsIn(Attempts.Handovers) is var file => (file.Origin, file.NotFailed),
        Quantity.EstablishmentDelay => (campaign.Connections.Origin, campaign.Connections.Established),
        Quantity.ReselectionTime => AllOf(Attempts.Reselections),
        Quantity.TransferDelay => AllOf(Attempts.Transfers),
        Quantity.RegistrationDelay => AllOf(Attempts.Registrations),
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
        var share = new Share(attempts.NotFailed.Count - attempts.Unsettled, attempts.Unsettled, attempts.All.Count);
        var found = WithOtherEvents(assess.OfShare(subject, attempts.Origin, share, percent), attempts);
        var failures = attempts.All.Values.Where(each => each.Value == Series.Never && found.Verdict != Verdict.Passed);
        return found with { Remarks = [.. found.Remarks, .. failures.Select(each => Describe(each, new(Comparison.Below, 0)))] };
    }

    private Measurement WithOtherEvents(Measurement found, Attempts attempts) => attempts.OtherEvents is > 0 and var rows
        ? found with { Remarks = [.. found.Remarks, say[$"wiersze innych zdarzeń: {rows}", $"rows of other events: {rows}"]] }
        : found;

    // Few periods, none of them bad, pass on the time for which the link was watched.
    private Measurement ByHours(Measurement found, Series periods, Limit limit, decimal percent)
    {
        var spotless = periods.Unknown == 0 && periods.Values.All(each => limit.Admits(limit.InUnit(each.Value)));
        if (!spotless || found.File is null || periods.Count >= Judging.Share.SamplesNeeded(percent))
        {
            return found;
        }

        var (hours, count) = (Math.Round(campaign.Interference.Hours ?? 0, 2, MidpointRounding.ToZero), periods.Count);
        var enough = say[
            $"okresy: {count} w {hours:0.##} h pomiaru, żaden nie przekracza wymagania",
            $"{count} periods in {hours:0.##} measured hours, and none misses the limit"];
        var otherwise = say[
            $"wystarczy też {QuietHours} h pomiaru, zapisanych jako okresy bez błędów; jest {hours:0.##} h",
            $"{QuietHours} measured hours, written as error-free periods, would do too; there are {hours:0.##}"];
        return hours >= QuietHours && campaign.Interference.ErrorFreePeriods.Count > 0
            ? found with { Verdict = Verdict.Passed, Remarks = [enough] }
            : found with { Remarks = [.. found.Remarks, otherwise] };
    }

    private string Describe((double Value, int Count, Line First) sample, Limit limit)
    {
        var value = sample.Value == Series.Never
            ? say[$"próba nieudana", $"a failed attempt"]
            : limit.Amount(limit.InUnit(sample.Value), say);
        var others = sample.Count == 1 ? "" : say[$" (takich wierszy: {sample.Count})", $" ({sample.Count} such rows)"];
        return say.Row(sample.First, value + others);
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
    /// <summary>Adds what was counted. Scant data decides nothing, unless no more of it could meet the limit.</summary>
    public static Measurement With(this Measurement found, string counted, (string Open, string Lost)? scant, bool mayYetPass) =>
        scant is not var (open, lost) ? found with { Remarks = [counted] }
        : mayYetPass ? found with { Verdict = Verdict.Inconclusive, Remarks = [open, counted] }
        : found with { Verdict = Verdict.Failed, Remarks = [lost, counted] };
}
