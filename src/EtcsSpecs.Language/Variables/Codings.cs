using static System.FormattableString;

namespace EtcsSpecs.Language;

/// <summary>The few shapes that the tables of 7.5 take.</summary>
internal static class Codings
{
    public const string? Spare = null;

    /// <summary>A count or an identity.</summary>
    public static Coding Number(int bits) => new(bits);

    /// <summary>15 bits, in the unit that Q_SCALE gives.</summary>
    public static Coding Scaled() => Metres(15) with { IsScaled = true };

    public static Coding Metres(int bits) => new(bits) { Dimension = Dimension.Distance, Unit = "m" };

    public static Coding Seconds(int bits) => new(bits) { Dimension = Dimension.Duration, Unit = "s" };

    /// <summary>7 bits, 0 to 600 km/h in steps of 5.</summary>
    public static Coding Kmh() => new(7) { Dimension = Dimension.Speed, Step = 5, Unit = "km/h", Max = 120 };

    public static Coding Deceleration() => new(6) { Dimension = Dimension.Acceleration, Step = 0.05m, Unit = "m/s²" };

    public static Coding Measure(int bits, decimal step, string unit = "") =>
        new(bits) { Dimension = Dimension.Number, Step = step, Unit = unit };

    /// <summary>A meaning for each value from 0 up. The values after the last are spare.</summary>
    public static Coding Choice(int bits, params string?[] meanings) => new(bits)
    {
        Max = (ulong)meanings.Length - 1,
        Excludes = meanings.Contains(Spare) ? raw => meanings[raw] is null : null,
        Words = raw => meanings[raw],
    };

    public static Coding Flag(string zero, string one) => Choice(1, zero, one);

    public static Coding NoYes() => Flag("no", "yes");

    /// <summary>A meaning for each bit from the least significant up. The bits after the last are spare.</summary>
    public static Coding BitSet(int bits, string? none, params string[] meanings) => new(bits)
    {
        Max = (1UL << meanings.Length) - 1,
        Excludes = raw => raw == 0 && none is null,
        Words = raw => raw == 0 ? none : string.Join(", ", meanings.Where((_, bit) => ((raw >> bit) & 1) == 1)),
    };

    /// <summary>Binary coded decimal, in which F is no digit and A to E are spare.</summary>
    public static Coding Decimal(int digits)
    {
        var plain = Number(digits * 4);
        return plain with
        {
            Excludes = raw => plain.Digits(raw).AsSpan().ContainsAnyInRange('A', 'E'),
            Words = plain.Digits,
        };
    }

    /// <summary>NID_C followed by NID_BG.</summary>
    public static Coding GroupIdentity() => new(24) { Words = raw => Invariant($"NID_C {raw >> 14}, NID_BG {raw & 0x3FFF}") };

    /// <summary>Makes the values above <paramref name="max"/> spare.</summary>
    public static Coding UpTo(this Coding coding, ulong max) => coding with { Max = max };

    /// <summary>Gives meanings to the highest values, the last being all ones.</summary>
    public static Coding Or(this Coding coding, params string?[] specials) =>
        coding with { Specials = specials, Max = Math.Min(coding.Max, coding.Top - (ulong)specials.Length) };

    /// <summary>Makes all ones stand for no limit.</summary>
    public static Coding OrInfinite(this Coding coding, string meaning = "infinite") =>
        coding.Or(meaning) with { TopIsInfinite = true };

    public static Coding Worded(this Coding coding, Func<ulong, string?> words) => coding with { Words = words };
}
