using System.Globalization;

namespace EtcsSpecs.Language;

/// <summary>A speed.</summary>
public readonly record struct Speed : IComparable<Speed>
{
    private Speed(double value) => MetresPerSecond = value;

    public static Speed Zero => default;

    public double MetresPerSecond { get; }

    /// <summary>Rounded to a millionth, so that 40 km/h comes back as exactly 40.</summary>
    public double Kmh => Math.Round(MetresPerSecond * 3.6, 6);

    public static Speed FromMetresPerSecond(double metresPerSecond) => new(metresPerSecond);

    public static Speed FromKmh(double kmh) => new(kmh / 3.6);

    public static Distance operator *(Speed speed, Duration time) => Distance.FromMetres(speed.MetresPerSecond * time.Seconds);

    public static Acceleration operator /(Speed speed, Duration time) =>
        Acceleration.FromMetresPerSecondSquared(speed.MetresPerSecond / time.Seconds);

    public static Speed Min(Speed a, Speed b) => a <= b ? a : b;

    public static Speed Max(Speed a, Speed b) => a >= b ? a : b;

    public static Speed operator +(Speed a, Speed b) => new(a.MetresPerSecond + b.MetresPerSecond);

    public static Speed operator -(Speed a, Speed b) => new(a.MetresPerSecond - b.MetresPerSecond);

    public static Speed operator -(Speed a) => new(0 - a.MetresPerSecond);

    public static Speed operator *(Speed a, double factor) => new(a.MetresPerSecond * factor);

    public static Speed operator /(Speed a, double divisor) => new(a.MetresPerSecond / divisor);

    public static double operator /(Speed a, Speed b) => a.MetresPerSecond / b.MetresPerSecond;

    public static bool operator <(Speed a, Speed b) => a.MetresPerSecond < b.MetresPerSecond;

    public static bool operator >(Speed a, Speed b) => a.MetresPerSecond > b.MetresPerSecond;

    public static bool operator <=(Speed a, Speed b) => a.MetresPerSecond <= b.MetresPerSecond;

    public static bool operator >=(Speed a, Speed b) => a.MetresPerSecond >= b.MetresPerSecond;

    public int CompareTo(Speed other) => MetresPerSecond.CompareTo(other.MetresPerSecond);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Kmh:0.##} km/h");
}
