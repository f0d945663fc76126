using EtcsSpecs.Files;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>The times that something can take at all. A time outside them is a mistake in the file, mostly of the unit.</summary>
/// <param name="What">Such as "a handover".</param>
/// <param name="Least">In seconds.</param>
/// <param name="Most">In seconds.</param>
internal sealed record Plausible(Bilingual What, double Least, double Most)
{
    /// <summary>One TDMA frame, 60/13 ms (3GPP TS 45.002), in which a radio sends a single burst.</summary>
    public const double Frame = 0.06 / 13;

    public bool Admits(double seconds) => seconds >= Least && seconds <= Most;

    /// <summary>Why a number cannot be in the unit of its column, and a unit in which it could.</summary>
    public Bilingual Refusal(double value, Column column, Heading heading)
    {
        // Tools write seconds or milliseconds far more often than the larger units.
        var likely = column.Headings.Where(other => Admits(value * other.Milliseconds / 1000)).MinBy(other => other.Milliseconds);
        var name = likely?.Unit switch
        {
            "ms" => new Bilingual("milisekundy", "milliseconds"),
            "s" => new("sekundy", "seconds"),
            "min" => new("minuty", "minutes"),
            _ => new("godziny", "hours"),
        };
        var advice = likely is null
            ? new Bilingual("zostaw komórkę pustą, jeśli nie ma wartości", "leave the cell empty if there is no value")
            : Bilingual.Of(
                $"jednostką są zapewne {name}, a wtedy kolumna nazywa się {likely.Name.Pl}",
                $"the unit is likely {name}, and then the column is {likely.Name.En}");
        return Bilingual.Of(
            $"{value} {heading.Unit} jest niewiarygodne: {What} trwa od {Least * 1000:0.#} ms do {Most} s; {advice}",
            $"{value} {heading.Unit} is implausible: {What} takes from {Least * 1000:0.#} ms to {Most} s; {advice}");
    }
}
