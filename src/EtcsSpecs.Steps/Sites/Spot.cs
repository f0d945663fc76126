using EtcsSpecs.Files;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Steps.Sites;

/// <summary>Where cards are to run. What is null or not named is left to the entry for the line, and then to the card.</summary>
/// <param name="Line">The user's line.</param>
/// <param name="Train">The user's train.</param>
/// <param name="Direction">In which the train runs there, where the objects do not tell.</param>
/// <param name="Names">The user's object for each that a card names.</param>
internal sealed record Spot(string? Line, string? Train, Direction? Direction, IReadOnlyDictionary<CardPart, string> Names)
{
    public static Spot None { get; } = new(null, null, null, new Dictionary<CardPart, string>());

    /// <summary>On another line, the names of the broader entry mean nothing.</summary>
    public Spot Within(Spot broader) => Line is not null && Line != broader.Line
        ? this with { Train = Train ?? broader.Train }
        : new(broader.Line, Train ?? broader.Train, Direction ?? broader.Direction, broader.Names.Concat(Names)
            .GroupBy(each => each.Key).ToDictionary(each => each.Key, each => each.Last().Value));

    public CardPart StandIn(CardPart part) => part with { Id = Names.GetValueOrDefault(part, part.Id) };

    /// <summary>As an entry of a site file.</summary>
    public string AsYaml() => "{ " + string.Join(", ", Names
        .GroupBy(each => each.Key.Kind, each => $"{Quoted(each.Key.Id)}: {Quoted(each.Value)}")
        .OrderBy(kind => kind.Key)
        .Select(kind => $"{Spelling.Kebab(kind.Key)}: {{ {string.Join(", ", kind)} }}")
        .Prepend($"line: {Quoted(Line)}, direction: {Spelling.Kebab(Direction ?? Trackside.Layout.Direction.Up)}")) + " }";

    private static string Quoted(string? id) => $"'{id?.Replace("'", "''", StringComparison.Ordinal)}'";
}
