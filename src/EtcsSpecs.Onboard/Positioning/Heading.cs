using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Positioning;

/// <summary>A direction along the track, named by the end of the engine that points that way.</summary>
internal enum Heading
{
    CabA = 1,
    CabB = -1,
}

internal static class Headings
{
    public static Heading Opposite(this Heading heading) => heading == Heading.CabA ? Heading.CabB : Heading.CabA;

    /// <summary>Turns a distance counted toward cab A into one counted in this direction, or back.</summary>
    public static Distance Along(this Heading heading, Distance distance) => heading == Heading.CabA ? distance : -distance;
}
