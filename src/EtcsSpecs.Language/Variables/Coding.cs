using System.Globalization;
using static System.FormattableString;

namespace EtcsSpecs.Language;

/// <summary>What a variable measures. Physical values are in metres, km/h, seconds and m/s².</summary>
internal enum Dimension
{
    None,
    Number,
    Distance,
    Speed,
    Duration,
    Acceleration,
}

/// <summary>How one system version codes a variable: a table of 7.5 or of 6.5.1.5.</summary>
internal sealed record Coding(int Length)
{
    public ulong Top => ulong.MaxValue >> (64 - Length);

    /// <summary>The highest normal value. Spare and then special values lie above it (7.3.2.3, 7.3.2.4).</summary>
    public ulong Max { get; init; } = ulong.MaxValue >> (64 - Length);

    /// <summary>The meanings of the highest values, the last being all ones. Null is spare.</summary>
    public string?[] Specials { get; init; } = [];

    /// <summary>The value of all ones stands for "no limit", and so reads as infinite.</summary>
    public bool TopIsInfinite { get; init; }

    public Dimension Dimension { get; init; }

    public decimal Step { get; init; } = 1;

    public string Unit { get; init; } = "";

    /// <summary>The step is given by Q_SCALE.</summary>
    public bool IsScaled { get; init; }

    /// <summary>Two's complement (7.3.2.7).</summary>
    public bool IsSigned { get; init; }

    /// <summary>The physical value of each raw value, where the steps are uneven.</summary>
    public int[]? Table { get; init; }

    /// <summary>Finds spare values among the normal ones.</summary>
    public Func<ulong, bool>? Excludes { get; init; }

    /// <summary>Words for a normal value; null leaves it to the number and the unit.</summary>
    public Func<ulong, string?>? Words { get; init; }

    public bool IsSpare(ulong raw) => raw > Max ? Special(raw) is null : Excludes?.Invoke(raw) == true;

    public bool IsSpecial(ulong raw) => raw > Max && Special(raw) is not null;

    public string Meaning(ulong raw, ulong scale)
    {
        if (IsSpare(raw))
        {
            return "spare";
        }

        if (raw > Max)
        {
            return Special(raw) ?? "";
        }

        return Words?.Invoke(raw) ?? (Dimension == Dimension.None ? "" : WithUnit(ToPhysical(raw, scale)));
    }

    public double ToPhysical(ulong raw, ulong scale)
    {
        if (Table is not null)
        {
            return Table[raw];
        }

        var steps = IsSigned && raw > Top / 2 ? (long)raw - (long)Top - 1 : (long)raw;
        return (double)(steps * StepAt(scale));
    }

    /// <summary>The raw value, or null when out of range. Speeds and times round down, the rest to the nearest step.</summary>
    public ulong? FromPhysical(double value, ulong scale)
    {
        if (double.IsPositiveInfinity(value) && TopIsInfinite)
        {
            return Top;
        }

        if (Table is not null)
        {
            var index = Array.FindIndex(Table, entry => entry == value);
            return index < 0 ? null : (ulong)index;
        }

        var exact = Math.Round(value / (double)StepAt(scale), 6);
        var steps = Dimension is Dimension.Speed or Dimension.Duration
            ? Math.Floor(exact)
            : Math.Round(exact, MidpointRounding.AwayFromZero);
        var (lowest, highest) = IsSigned ? (-(double)(Top / 2) - 1, Top / 2) : (0, Max);
        return steps >= lowest && steps <= highest ? (ulong)(long)steps & Top : null;
    }

    public string Range(ulong scale)
    {
        var (lowest, highest) = IsSigned ? ((Top / 2) + 1, Top / 2) : (0, Max);
        return Table is not null
            ? $"one of {string.Join(", ", Table.Select(entry => WithUnit(entry)))}"
            : $"{WithUnit(ToPhysical(lowest, scale))} to {WithUnit(ToPhysical(highest, scale))}";
    }

    public string WithUnit(double value) => Invariant($"{value:0.###} {Unit}").TrimEnd();

    /// <summary>The decimal digits of a binary coded decimal, without the filler F.</summary>
    public string Digits(ulong raw) =>
        raw.ToString(Invariant($"X{Length / 4}"), CultureInfo.InvariantCulture).Replace("F", "", StringComparison.Ordinal);

    private string? Special(ulong raw) => Top - raw < (ulong)Specials.Length ? Specials[^((int)(Top - raw) + 1)] : null;

    // 7.5.1.129
    private decimal StepAt(ulong scale) => !IsScaled ? Step : scale switch
    {
        0 => 0.1m,
        1 => 1m,
        _ => 10m,
    };
}
