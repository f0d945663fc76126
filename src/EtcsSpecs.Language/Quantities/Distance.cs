using System.Globalization;

namespace EtcsSpecs.Language;

/// <summary>A signed length along the track.</summary>
public readonly record struct Distance : IComparable<Distance>
{
    private Distance(double value) => Metres = value;

    public static Distance Zero => default;

    public double Metres { get; }

    public double Kilometres => Metres / 1000;

    public static Distance Infinite => new(double.PositiveInfinity);

    public bool IsInfinite => double.IsInfinity(Metres);

    public static Distance FromMetres(double metres) => new(metres);

    /// <summary>Rounded to the millimetre, so that km 1.005 is exactly 1005 m.</summary>
    public static Distance FromKilometres(double kilometres) => new(Math.Round(kilometres * 1000, 3));

    public Distance Abs() => new(Math.Abs(Metres));

    public static Duration operator /(Distance distance, Speed speed) =>
        Duration.FromSeconds(distance.Metres / speed.MetresPerSecond);

    public static Distance Min(Distance a, Distance b) => a <= b ? a : b;

    public static Distance Max(Distance a, Distance b) => a >= b ? a : b;

    public static Distance operator +(Distance a, Distance b) => new(a.Metres + b.Metres);

    public static Distance operator -(Distance a, Distance b) => new(a.Metres - b.Metres);

    public static Distance operator -(Distance a) => new(0 - a.Metres);

    public static Distance operator *(Distance a, double factor) => new(a.Metres * factor);

    public static Distance operator /(Distance a, double divisor) => new(a.Metres / divisor);

    public static double operator /(Distance a, Distance b) => a.Metres / b.Metres;

    public static bool operator <(Distance a, Distance b) => a.Metres < b.Metres;

    public static bool operator >(Distance a, Distance b) => a.Metres > b.Metres;

    public static bool operator <=(Distance a, Distance b) => a.Metres <= b.Metres;

    public static bool operator >=(Distance a, Distance b) => a.Metres >= b.Metres;

    public int CompareTo(Distance other) => Metres.CompareTo(other.Metres);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Metres:0.##} m");
}
