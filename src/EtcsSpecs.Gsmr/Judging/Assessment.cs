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
        new(subject, verdict, source)
        {
            File = origin.Files is [var first, ..] ? first : null,
            FurtherFiles = origin.Files.Count > 1 ? [.. origin.Files.Skip(1)] : null,
            Synthetic = origin.Synthetic,
        };

    public static void MustBePercent(decimal percent)
    {
        if (percent is <= 0 or > 100 or (> 99.9999m and < 100))
        {
            throw new InputException(new Bilingual(
                "udział jest większy niż 0 % i nie większy niż 100 %, z najwyżej czterema cyframi po przecinku",
                "a share is above 0 % and at most 100 %, with up to four decimals"));
        }
    }

    /// <summary>Unless stated, the samples needed are the fewest that can show the share.</summary>
    public Measurement OfShare(string subject, Origin origin, Share share, decimal percent, int? needed = null)
    {
        MustBePercent(percent);
        var least = needed ?? Share.SamplesNeeded(percent);
        var (verdict, unknown, total) = (share.Judge(percent, least), share.Unknown, share.Total);
        string?[] remarks =
        [
            total == 0 ? NoData(origin)
                : total >= least ? null
                : verdict == Verdict.Failed ? PastSaving(least)
                : TooFew(total, least),
            unknown > 0 ? say[$"próbki bez wartości: {unknown}", $"samples without a value: {unknown}"] : null,
        ];
        return Of(subject, verdict, origin) with { Figure = share.Figure(percent, say), Remarks = [.. remarks.OfType<string>()] };
    }

    public string PastSaving(decimal needed) => say[
        $"nie pomogłyby nawet same dobre próbki aż do wymaganych {needed}",
        $"not even good samples up to the {needed} needed could save it"];

    public string TooFew(int total, decimal needed) =>
        say[$"za mało próbek: {total}, a potrzeba {needed}", $"too few samples: {total}, and {needed} are needed"];

    public string NoData(Origin origin) => string.Join(", ", origin.Files.Select(file => file.Name)) is [_, ..] name
        ? say[$"plik {name} nie zawiera takich danych", $"{name} holds no such data"]
        : say[
            $"kampania nie ma pliku {origin.Format.Name.Pl}.csv ({origin.Format.Name.En}.csv) ani .xlsx",
            $"the campaign has no {origin.Format.Name.En}.csv or .xlsx"];
}

internal static class Reserving
{
    /// <summary>Takes a pass back if there is any reason to, and gives the reasons first. A failure stands.</summary>
    public static Measurement Unless(this Measurement found, IReadOnlyList<string> reasons) => found with
    {
        Verdict = found.Verdict == Verdict.Passed && reasons.Count > 0 ? Verdict.Inconclusive : found.Verdict,
        Remarks = [.. reasons, .. found.Remarks],
    };
}
