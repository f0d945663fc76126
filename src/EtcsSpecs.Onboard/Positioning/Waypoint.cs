using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Positioning;

/// <summary>
/// A place with the direction in which it is passed. Unlike a <see cref="Location"/> it keeps its meaning when the train
/// changes orientation, and for an engine that is hauled backwards.
/// </summary>
/// <param name="Axis">The place, counted toward cab A.</param>
/// <param name="Heading">The direction in which distances from it are counted.</param>
internal readonly record struct Waypoint(Distance Axis, Heading Heading)
{
    /// <summary>The same place for a train whose orientation is <see cref="Heading"/>.</summary>
    public Location Location => Location.Origin + Heading.Along(Axis);

    public static Waypoint At(Location location, Heading orientation) =>
        new(orientation.Along(location - Location.Origin), orientation);

    public static Waypoint operator +(Waypoint place, Distance ahead) =>
        place with { Axis = place.Axis + place.Heading.Along(ahead) };
}
