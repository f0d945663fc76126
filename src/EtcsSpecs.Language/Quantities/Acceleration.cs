using System.Globalization;

namespace EtcsSpecs.Language;

/// <summary>A rate of change of speed; as a deceleration it is positive when it slows the train.</summary>
public readonly record struct Acceleration : IComparable<Acceleration>
{
    private Acceleration(double value) => MetresPerSecondSquared = value;

    public static Acceleration Zero => default;

    public double MetresPerSecondSquared { get; }

    public static Acceleration FromMetresPerSecondSquared(double value) => new(value);

    public static Speed operator *(Acceleration acceleration, Duration time) =>
        Speed.FromMetresPerSecond(acceleration.MetresPerSecondSquared * time.Seconds);

    public static Acceleration Min(Acceleration a, Acceleration b) => a <= b ? a : b;

    public static Acceleration Max(Acceleration a, Acceleration b) => a >= b ? a : b;

    public static Acceleration operator +(Acceleration a, Acceleration b) =>
        new(a.MetresPerSecondSquared + b.MetresPerSecondSquared);

    public static Acceleration operator -(Acceleration a, Acceleration b) =>
        new(a.MetresPerSecondSquared - b.MetresPerSecondSquared);

    public static Acceleration operator -(Acceleration a) => new(0 - a.MetresPerSecondSquared);

    public static Acceleration operator *(Acceleration a, double factor) => new(a.MetresPerSecondSquared * factor);

    public static Acceleration operator /(Acceleration a, double divisor) => new(a.MetresPerSecondSquared / divisor);

    public static double operator /(Acceleration a, Acceleration b) => a.MetresPerSecondSquared / b.MetresPerSecondSquared;

    public static bool operator <(Acceleration a, Acceleration b) => a.MetresPerSecondSquared < b.MetresPerSecondSquared;

    public static bool operator >(Acceleration a, Acceleration b) => a.MetresPerSecondSquared > b.MetresPerSecondSquared;

    public static bool operator <=(Acceleration a, Acceleration b) => a.MetresPerSecondSquared <= b.MetresPerSecondSquared;

    public static bool operator >=(Acceleration a, Acceleration b) => a.MetresPerSecondSquared >= b.MetresPerSecondSquared;

    public int CompareTo(Acceleration other) => MetresPerSecondSquared.CompareTo(other.MetresPerSecondSquared);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{MetresPerSecondSquared:0.###} m/s²");
}
