using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Judging;

internal enum Comparison
{
    Below,
    AtMost,
    AtLeast,
    Above,
}

/// <summary>A limit as a step gives it.</summary>
/// <param name="Comparison">How a good value stands to it.</param>
/// <param name="Value">In its unit.</param>
/// <param name="Unit">s, ms, or nothing.</param>
internal sealed record Limit(Comparison Comparison, decimal Value, string Unit = "")
{
    public static Words<Comparison> Comparisons { get; } = new(
        (Comparison.Below, ["less than", "mniej niż"]),
        (Comparison.AtMost, ["at most", "najwyżej"]),
        (Comparison.AtLeast, ["at least", "co najmniej"]),
        (Comparison.Above, ["more than", "więcej niż"]));

    public bool IsUpper => Comparison <= Comparison.AtMost;

    public bool Admits(decimal value) => Comparison switch
    {
        Comparison.Below => value < Value,
        Comparison.AtMost => value <= Value,
        Comparison.AtLeast => value >= Value,
        _ => value > Value,
    };

    /// <summary>A sample, which for a time is in seconds, in the unit of the limit.</summary>
    public decimal InUnit(double sample) =>
        double.IsFinite(sample) ? (decimal)sample * (Unit == "ms" ? 1000 : 1) : decimal.MaxValue;

    public string Text(Wording say) => $"{"<≤≥>"[(int)Comparison]} {Amount(Value, say)}";

    public string Amount(decimal value, Wording say) => say.Plain($"{value:0.######} {Unit}").TrimEnd();

    /// <summary>Throws when a step gives a time without a unit, or a unit to something else.</summary>
    public void MustBeTime(bool time)
    {
        if (time == (Unit.Length == 0))
        {
            throw new InputException(time ? new Bilingual(
                "ten próg jest czasem: podaj go w s lub ms",
                "this limit is a time: give it in s or ms") : new Bilingual(
                    "ten próg nie ma jednostki",
                    "this limit takes no unit"));
        }
    }
}
