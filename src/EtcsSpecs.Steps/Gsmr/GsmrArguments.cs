using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Gsmr.Judging;
using EtcsSpecs.Gsmr.Tables;
using Reqnroll;

namespace EtcsSpecs.Steps.Gsmr;

/// <summary>Turns the Polish or English words of a GSM-R step into the same values.</summary>
[Binding]
internal static class GsmrArguments
{
    private const string Number = "-?[0-9]{1,9}(?:[.,][0-9]{1,9})?";

    [StepArgumentTransformation("(.+)", Name = "radioQuantity")]
    public static Quantity ToQuantity(string name) => Find(QualityJudge.Quantities, "quantity", name);

    [StepArgumentTransformation("(.+)", Name = "loggedEvent")]
    public static LogEvent ToEvent(string name) => Find(CallLog.Events, "event", name);

    [StepArgumentTransformation("([A-Za-z]+)", Name = "radioType")]
    public static RadioUnderTest ToRadio(string name) => new(Find(Vocabulary.Radios, "radio", name));

    [StepArgumentTransformation("(ma|nie ma|has|lacks)", Name = "hasOrLacks")]
    public static BroadcastOption ToOption(string verb) => new(verb is "ma" or "has");

    [StepArgumentTransformation("([0-9]+: .+)", Name = "coverageVariant")]
    public static CoverageVariant ToVariant(string text) => CoverageVariant.Parse(text);

    [StepArgumentTransformation($@"({Number}) dBm \(({Number}) dB[µμu]V/m\)", Name = "signalLevel")]
    public static SignalLevel ToLevel(decimal dbm, decimal fieldStrength) => new(dbm, fieldStrength);

    [StepArgumentTransformation(
        $"(mniej niż|najwyżej|co najmniej|więcej niż|less than|at most|at least|more than) ({Number}(?: m?s)?)",
        Name = "radioLimit")]
    public static Limit ToLimit(string comparison, string amount)
    {
        var parts = amount.Split(' ');
        return new(
            Find(Limit.Comparisons, "comparison", comparison),
            (decimal)(Cell.Number(parts[0]) ?? 0),
            parts.ElementAtOrDefault(1) ?? "");
    }

    private static T Find<T>(Words<T> words, string what, string name)
        where T : struct => words.Find(name) ?? throw new InputException(Spelling.Unknown(what, name, words.Names));
}
