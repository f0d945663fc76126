using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Steps.Sites;

/// <summary>Looks for the places on a line that are laid out most like the card's own.</summary>
internal static class Proposals
{
    /// <summary>Each spot that meets the demands, with the metres by which its objects are off, in all.</summary>
    public static IEnumerable<(Spot Spot, double Difference)> For(Demands demands, Line line)
    {
        // An RBC covers too much track to tell a place.
        var anchor = demands.Parts.FirstOrDefault(each => each.Role.At is not null && each.Part.Kind != PartKind.Rbcs);
        return anchor.Role?.At is not { } origin ? [] :
            from direction in Enum.GetValues<Direction>()
            from first in Candidates(anchor.Part, anchor.Role, line, direction)
            let found = Around(demands, line, direction, at => direction.Advance(first.At ?? default, at - origin))
            where found is not null && demands.UnmetOn(line, found.Value.Spot.StandIn, direction == Direction.Down) is null
            select found.Value;
    }

    private static IEnumerable<(CardPart Part, Distance? At)> Candidates(
        CardPart part, Role role, Line line, Direction direction) =>
        from own in CardPart.AllOn(line, part.Kind)
        where Demands.Unmet(part, role, own, line, direction == Direction.Down) is null
        select (own, Role.Of(own, line).At);

    /// <summary>Takes the objects in turn, each the nearest to where it should lie as seen from the one before.</summary>
    private static (Spot Spot, double Difference)? Around(
        Demands demands, Line line, Direction direction, Func<Distance, Distance> expected)
    {
        var (names, drift, difference) = (new Dictionary<CardPart, string>(), Distance.Zero, 0.0);
        foreach (var (part, role) in demands.Parts)
        {
            Distance Off(Distance? at) => (role.At, at) is ({ } model, { } own) ? own - expected(model) - drift : Distance.Zero;
            var free = Candidates(part, role, line, direction)
                .Where(each => !names.Any(taken => taken.Key.Kind == part.Kind && taken.Value == each.Part.Id))
                .OrderBy(each => Off(each.At).Abs().Metres)
                .ThenBy(each => each.Part != part)
                .ToList();
            if (free is not [var nearest, ..])
            {
                return null;
            }

            names[part] = nearest.Part.Id;
            if (part.Kind != PartKind.Rbcs)
            {
                (difference, drift) = (difference + Off(nearest.At).Abs().Metres, drift + Off(nearest.At));
            }
        }

        return (new(line.Name, null, direction, names), difference);
    }
}
