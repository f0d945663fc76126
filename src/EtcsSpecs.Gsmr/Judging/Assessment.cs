using EtcsSpecs.Evidence;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Judging;

/// <summary>Puts a verdict together with its source, and says what is lacking when there is no verdict.</summary>
internal sealed class Assessment(Wording say)
{
    public static Measurement Of(
        string subject, Verdict verdict, Origin origin, MeasurementSource source = MeasurementSource.Log) =>
        new(subject, verdict, source) { File = origin.File, Synthetic = origin.Synthetic };

    public static void MustBePercent(decimal percent)
    {
        if (percent is <= 0 or > 100 or (> 99.9999m and < 100))
        {
            throw new InputException("a share is above 0 % and at most 100 %, with up to four decimals");
        }
    }

    public Measurement OfShare(string subject, Origin origin, Share share, decimal percent)
    {
        MustBePercent(percent);
        var verdict = share.Judge(percent);
        var needed = Share.SamplesNeeded(percent);
        var (unknown, total) = (share.Unknown, share.Total);
        return Of(subject, verdict, origin) with
        {
            Figure = share.Figure(percent, say),
            Remarks = total == 0 ? [NoData(origin)]
                : total < needed ? [TooFew(total, needed)]
                : unknown > 0 ? [say[$"próbki bez wartości: {unknown}", $"samples without a value: {unknown}"]]
                : [],
        };
    }

    public string TooFew(int total, decimal needed) =>
        say[$"za mało próbek: {total}, a potrzeba {needed}", $"too few samples: {total}, and {needed} are needed"];

    public string NoData(Origin origin) => origin.File is { Name: var name }
        ? say[$"plik {name} nie zawiera takich danych", $"{name} holds no such data"]
        : say[
            $"kampania nie ma pliku {origin.Format.Name.Pl}.csv ({origin.Format.Name.En}.csv) ani .xlsx",
            $"the campaign has no {origin.Format.Name.En}.csv or .xlsx"];
}
