using System.Globalization;

namespace EtcsSpecs.Language;

/// <summary>A span of simulated time. Whole milliseconds add up exactly, so timers never drift against the clock.</summary>
public readonly record struct Duration : IComparable<Duration>
{
    private Duration(double value) => Milliseconds = value;

    public static Duration Zero => default;

    public double Milliseconds { get; }

    public double Seconds => Milliseconds / 1000;

    public static Duration Infinite => new(double.PositiveInfinity);

    public bool IsInfinite => double.IsInfinity(Milliseconds);

    public static Duration FromMilliseconds(double milliseconds) => new(milliseconds);

    public static Duration FromSeconds(double seconds) => new(seconds * 1000);

    public static Duration Min(Duration a, Duration b) => a <= b ? a : b;

    public static Duration Max(Duration a, Duration b) => a >= b ? a : b;

    public static Duration operator +(Duration a, Duration b) => new(a.Milliseconds + b.Milliseconds);

    public static Duration operator -(Duration a, Duration b) => new(a.Milliseconds - b.Milliseconds);

    public static Duration operator -(Duration a) => new(0 - a.Milliseconds);

    public static Duration operator *(Duration a, double factor) => new(a.Milliseconds * factor);

    public static Duration operator /(Duration a, double divisor) => new(a.Milliseconds / divisor);

    public static double operator /(Duration a, Duration b) => a.Milliseconds / b.Milliseconds;

    public static bool operator <(Duration a, Duration b) => a.Milliseconds < b.Milliseconds;

    public static bool operator >(Duration a, Duration b) => a.Milliseconds > b.Milliseconds;

    public static bool operator <=(Duration a, Duration b) => a.Milliseconds <= b.Milliseconds;

    public static bool operator >=(Duration a, Duration b) => a.Milliseconds >= b.Milliseconds;

    public int CompareTo(Duration other) => Milliseconds.CompareTo(other.Milliseconds);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Seconds:0.###} s");
}
