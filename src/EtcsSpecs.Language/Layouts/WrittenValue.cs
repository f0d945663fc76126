using System.Globalization;

namespace EtcsSpecs.Language;

/// <summary>A variable and its value, as an engineer writes them in a test specification.</summary>
/// <param name="Name">The name of the variable.</param>
/// <param name="Value">
/// A raw number; a quantity such as "80 km/h", "1.2 km" or "30 s"; "infinite", or the first word of the meaning of a special
/// value, such as "now"; "spare 3" for a fault made on purpose; or the characters of X_TEXT in double quotes.
/// </param>
public sealed record WrittenValue(string Name, string Value)
{
    private const string SparePrefix = "spare ";

    internal bool IsSpare => Value.StartsWith(SparePrefix, StringComparison.Ordinal);

    public override string ToString() => $"{Name} = {Value}";

    /// <summary>The raw value. Nothing is rounded: a test must send what it says.</summary>
    internal ulong Raw(Coding coding, ulong scale, Func<string, LanguageException> error)
    {
        if (
            ulong.TryParse(
                IsSpare ? Value[SparePrefix.Length..] : Value,
                NumberStyles.None,
                CultureInfo.InvariantCulture,
                out var raw))
        {
            return raw > coding.Top ? throw error(FormattableString.Invariant($"{this} is out of range (0 to {coding.Top})"))
                : coding.IsSpare(raw) == IsSpare ? raw
                : throw error(IsSpare ? $"{this} is not a spare value" : $"{this} is spare; to send it, write \"spare {Value}\"");
        }

        if (
            Value.Split(' ') is [var digits, var unit]
            && double.TryParse(
                digits,
                NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign,
                CultureInfo.InvariantCulture,
                out var number))
        {
            return Coded(unit == "km" ? number * 1000 : number, unit == "km" ? "m" : unit, coding, scale, error);
        }

        var special = Array.FindIndex(coding.Specials, meaning => meaning?.Split(' ')[0] == Value);
        return Value == "infinite" && coding.TopIsInfinite ? coding.Top
            : special >= 0 ? coding.Top - (ulong)(coding.Specials.Length - 1 - special)
            : throw error($"{this} cannot be read; give {Forms(coding)}");
    }

    private static string Forms(Coding coding) =>
        string.Join(
            ", or ",
            new[] { "a raw number", coding.Unit == "" ? null : $"a quantity in {coding.Unit}" }
                .Concat(
                    coding.TopIsInfinite
                        ? ["\"infinite\""]
                        : coding.Specials.OfType<string>().Select(meaning => $"\"{meaning.Split(' ')[0]}\""))
                .OfType<string>());

    private ulong Coded(double number, string unit, Coding coding, ulong scale, Func<string, LanguageException> error)
    {
        if (unit != coding.Unit)
        {
            throw error($"{this} has the wrong unit; give {Forms(coding)}");
        }

        var raw = coding.FromPhysical(number, scale) ?? throw error($"{this} is out of range ({coding.Range(scale)})");
        return Math.Abs(coding.ToPhysical(raw, scale) - number) < 1e-6
            ? raw
            : throw error($"{this} cannot be sent exactly; the coding has {coding.WithUnit(coding.ToPhysical(raw, scale))}");
    }
}
