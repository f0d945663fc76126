using System.Globalization;
using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Positioning;

/// <summary>A place on the on-board's one axis, which rises in the train's orientation.</summary>
internal readonly record struct Location : IComparable<Location>
{
    private Location(double value) => Metres = value;

    public static Location Origin => default;

    /// <summary>In advance of every place.</summary>
    public static Location FarAhead => new(double.PositiveInfinity);

    /// <summary>In rear of every place.</summary>
    public static Location FarBehind => new(double.NegativeInfinity);

    public double Metres { get; }

    public bool IsFinite => double.IsFinite(Metres);

    public static Location FromMetres(double metres) => new(metres);

    public static Location Min(Location a, Location b) => a <= b ? a : b;

    public static Location Max(Location a, Location b) => a >= b ? a : b;

    public static Location operator +(Location place, Distance ahead) => new(place.Metres + ahead.Metres);

    public static Location operator -(Location place, Distance back) => new(place.Metres - back.Metres);

    public static Distance operator -(Location to, Location from) => Distance.FromMetres(to.Metres - from.Metres);

    public static bool operator <(Location a, Location b) => a.Metres < b.Metres;

    public static bool operator >(Location a, Location b) => a.Metres > b.Metres;

    public static bool operator <=(Location a, Location b) => a.Metres <= b.Metres;

    public static bool operator >=(Location a, Location b) => a.Metres >= b.Metres;

    public int CompareTo(Location other) => Metres.CompareTo(other.Metres);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"at {Metres:0.##} m");
}
