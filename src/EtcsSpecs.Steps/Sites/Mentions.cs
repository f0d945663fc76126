using System.Collections;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Words;

namespace EtcsSpecs.Steps.Sites;

/// <summary>
/// What a step says of the line. A binding's string parameter names an object when it is called signal, group, track, points,
/// border, crossing or rbc.
/// </summary>
internal static class Mentions
{
    /// <summary>Each <see cref="CardPart"/>, each kilometrage as its <see cref="Landmark"/>, and any RBC as its words.</summary>
    public static IEnumerable<object> In(StepCall call) =>
        call.Method.GetParameters().Zip(call.Arguments).SelectMany(each => In(each.First.Name, each.Second));

    public static IEnumerable<object> In(string? role, object? value) => (role, value) switch
    {
        ("signal", string id) => [new CardPart(PartKind.Signals, id)],
        ("group" or nameof(Sender.Group), string id) => [new CardPart(PartKind.BaliseGroups, id)],
        ("track", string id) => [new CardPart(PartKind.Tracks, id)],
        ("points", string id) => [new CardPart(PartKind.Points, id)],
        ("border", string id) => [new CardPart(PartKind.Borders, id)],
        ("crossing", string id) => [new CardPart(PartKind.LevelCrossings, id)],
        ("rbc", string id) => [new CardPart(PartKind.Rbcs, id)],
        (_, Destination to) => [new CardPart(to.IsTrack ? PartKind.Tracks : PartKind.Signals, to.Id)],
        (_, RbcName { Id: { } id }) => [new CardPart(PartKind.Rbcs, id)],
        (_, RbcName or RbcBehaviour) => [value],
        (_, Condition.Group { Id: { } id }) => [new CardPart(PartKind.BaliseGroups, id)],
        (_, Landmark landmark) => In(landmark),
        (_, IEnumerable items and not string) => items.Cast<object?>().SelectMany(item => In("", item)),
        (_, not null) when value.GetType().Namespace == typeof(Place).Namespace => value.GetType().GetProperties()
            .Where(property => property.CanWrite)
            .SelectMany(property => In(property.Name, property.GetValue(value))),
        _ => [],
    };

    private static IEnumerable<object> In(Landmark landmark) => landmark.Kind switch
    {
        LandmarkKind.Kilometre => [landmark],
        LandmarkKind.LastAuthority => [],
        LandmarkKind.BaliseGroup => In("group", landmark.Id),
        LandmarkKind.Border or LandmarkKind.AcknowledgementArea => In("border", landmark.Id),
        LandmarkKind.Signal or LandmarkKind.Joint or LandmarkKind.Reach or LandmarkKind.SpeedRise or LandmarkKind.LastStop =>
            In("signal", landmark.Id),
        _ => In("crossing", landmark.Id),
    };
}
