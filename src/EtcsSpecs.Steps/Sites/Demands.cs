using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Steps.Etcs.Bindings;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Layout.Reading;

namespace EtcsSpecs.Steps.Sites;

/// <summary>What scenarios need of a line: the objects that they name, in the roles and the order of their own line.</summary>
/// <param name="Model">The line that they name.</param>
/// <param name="Parts">In order of kilometrage.</param>
/// <param name="GivesKilometres">Whether a step gives a kilometrage, which means nothing on another line.</param>
internal sealed record Demands(Line Model, IReadOnlyList<(CardPart Part, Role Role)> Parts, bool GivesKilometres)
{
    /// <summary>Objects that lie closer than this on the card's own line belong together, and may lie in either order.</summary>
    private static readonly Distance Together = Distance.FromMetres(150);

    /// <summary>For rehearsed scenarios of one card. Null if they name no line, or several.</summary>
    public static Demands? Of(IReadOnlyList<FinishedScenario> scenarios)
    {
        var calls = scenarios.SelectMany(scenario => scenario.Calls).ToList();
        var lines = calls.Where(call => call.Method.Name == nameof(LineSteps.UseLine)).Select(call => call.Arguments[0]);
        if (lines.Distinct().ToList() is not [string name])
        {
            return null;
        }

        var model = LineFile.Load(scenarios[0].File.Workspace, name);
        var mentions = calls.SelectMany(Mentions.In).ToList();

        // A group that the scenario lays itself is on no line.
        var parts = mentions.OfType<CardPart>().Distinct().Where(part => part.IsOn(model))
            .Select(part => (Part: part, Role: Role.Of(part, model)));
        return new(model, [.. parts.OrderBy(each => each.Role.At?.Metres ?? double.MaxValue)], mentions.OfType<Landmark>().Any());
    }

    public IEnumerable<Bilingual> InWords() => Parts.Select(each => each.Role.Duties is [] ? each.Part.Name : new(
        $"{each.Part.Name.Pl} {string.Join(" i ", each.Role.Duties.Select(duty => duty.Pl))}",
        $"{each.Part.Name.En} {string.Join(" and ", each.Role.Duties.Select(duty => duty.En))}"));

    /// <summary>Whether a line runs against the card's own. Its objects decide, and failing those its mission starts.</summary>
    public bool IsReversedOn(Line line, Func<CardPart, CardPart> standIn)
    {
        var present = Parts.Where(each => standIn(each.Part).IsOn(line)).ToList();
        foreach (var (part, role) in present)
        {
            if (role.Faces is { } faces && Role.Of(standIn(part), line).Faces is { } there)
            {
                return faces != there;
            }
        }

        return line.Starts.Select(start => start.Direction).Distinct().ToList() is [var only]
            ? only == Direction.Down
            : present.Exists(each => standIn(each.Part).On(line) is BaliseGroup { Direction: Direction.Down });
    }

    /// <summary>The first of the demands that a line does not meet; null if it meets them all.</summary>
    public Bilingual? UnmetOn(Line line, Func<CardPart, CardPart> standIn, bool isReversed) =>
        GivesKilometres ? new("scenariusz podaje kilometry własnej linii", "the scenario gives kilometrages of its own line")
        : Parts.Select(each => Unmet(each.Part, each.Role, standIn(each.Part), line, isReversed))
            .FirstOrDefault(why => why is not null)
            ?? OutOfOrder(line, standIn, isReversed);

    public static Bilingual? Unmet(CardPart part, Role role, CardPart standIn, Line line, bool isReversed)
    {
        var (name, own) = (part.Name, standIn.Name);
        if (!standIn.IsOn(line))
        {
            return new(
                $"karta wymaga: {name.Pl}, a na linii \"{line.Name}\" brak: {own.Pl}",
                $"the card needs {name.En}, and line \"{line.Name}\" has no {own.En}");
        }

        var there = Role.Of(standIn, line);
        if (role.MissingFrom(there).ToList() is [var duty, ..])
        {
            return new(
                $"w karcie {name.Pl} {duty.Pl}, a na linii \"{line.Name}\" {own.Pl} nie",
                $"in the card {name.En} {duty.En}, but not {own.En} of line \"{line.Name}\"");
        }

        return role.Faces is { } faces && there.Faces != (isReversed ? faces.Opposite() : faces)
            ? new(
                $"na linii \"{line.Name}\" {own.Pl} dotyczy drugiego kierunku",
                $"{own.En} of line \"{line.Name}\" faces the other way")
            : null;
    }

    private Bilingual? OutOfOrder(Line line, Func<CardPart, CardPart> standIn, bool isReversed)
    {
        var direction = isReversed ? Direction.Down : Direction.Up;
        var placed = (
            from each in Parts
            where each.Part.Kind != PartKind.Rbcs
            let own = standIn(each.Part)
            select (own.Name, each.Role.At, There: Role.Of(own, line).At)).ToList();
        return (
            from first in placed
            from second in placed
            where second.At - first.At > Together
                && (first.There, second.There) is ({ } one, { } other) && !direction.IsAhead(other, one)
            select (Bilingual?)new(
                $"na linii \"{line.Name}\" pociąg ma minąć najpierw: {first.Name.Pl}, a potem: {second.Name.Pl}",
                $"on line \"{line.Name}\" the train must meet {first.Name.En} before {second.Name.En}")).FirstOrDefault();
    }
}
