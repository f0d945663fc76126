using EtcsSpecs.Language;

namespace EtcsSpecs.Trackside.Layout;

/// <summary>A direction along the line: up is toward higher kilometrage.</summary>
internal enum Direction
{
    Up = 1,
    Down = -1,
}

internal static class Directions
{
    public static Direction Opposite(this Direction direction) => direction == Direction.Up ? Direction.Down : Direction.Up;

    /// <summary>How far <paramref name="to"/> lies ahead of <paramref name="from"/>; negative when it lies in rear.</summary>
    public static Distance Between(this Direction direction, Distance from, Distance to) =>
        direction == Direction.Up ? to - from : from - to;

    /// <summary>The kilometrage that lies <paramref name="by"/> ahead of <paramref name="from"/>.</summary>
    public static Distance Advance(this Direction direction, Distance from, Distance by) =>
        direction == Direction.Up ? from + by : from - by;

    /// <summary>Whether <paramref name="place"/> lies strictly ahead of <paramref name="of"/>.</summary>
    public static bool IsAhead(this Direction direction, Distance place, Distance of) =>
        direction == Direction.Up ? place > of : place < of;

    /// <summary>Of two places, the one that a train meets first.</summary>
    public static Distance Nearer(this Direction direction, Distance a, Distance b) => direction.IsAhead(a, b) ? b : a;

    /// <summary>Of two places, the one that a train meets last.</summary>
    public static Distance Further(this Direction direction, Distance a, Distance b) => direction.IsAhead(a, b) ? a : b;
}

/// <summary>A piece of track between two kilometrages, the lower first.</summary>
internal readonly record struct Stretch
{
    public Stretch(Distance a, Distance b) => (Low, High) = a <= b ? (a, b) : (b, a);

    public Distance Low { get; }

    public Distance High { get; }

    public Distance Length => High - Low;

    /// <summary>The end at which a train enters.</summary>
    public Distance Start(Direction direction) => direction == Direction.Up ? Low : High;

    /// <summary>The end at which a train leaves.</summary>
    public Distance End(Direction direction) => direction == Direction.Up ? High : Low;

    public bool Contains(Distance place) => place >= Low && place <= High;

    /// <summary>Zero for a place within the stretch.</summary>
    public Distance DistanceFrom(Distance place) => Distance.Max(Distance.Zero, Distance.Max(Low - place, place - High));

    /// <summary>Whether the two share more than an end.</summary>
    public bool Overlaps(Stretch other) => Low < other.High && other.Low < High;
}
