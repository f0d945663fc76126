using EtcsSpecs.Files;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Steps.Sites;

/// <summary>In kebab-case, these are the keys of a line file and of a site file.</summary>
internal enum PartKind
{
    Signals,
    BaliseGroups,
    Borders,
    LevelCrossings,
    Rbcs,
    Points,
    Tracks,
}

/// <summary>An object of a line that a scenario names.</summary>
internal readonly record struct CardPart(PartKind Kind, string Id)
{
    public Bilingual Name => Kind switch
    {
        PartKind.Signals => new($"semafor \"{Id}\"", $"signal \"{Id}\""),
        PartKind.BaliseGroups => new($"grupa balis \"{Id}\"", $"balise group \"{Id}\""),
        PartKind.Borders => new($"granica \"{Id}\"", $"border \"{Id}\""),
        PartKind.LevelCrossings => new($"przejazd \"{Id}\"", $"level crossing \"{Id}\""),
        PartKind.Rbcs => new($"RBC \"{Id}\"", $"RBC \"{Id}\""),
        PartKind.Points => new($"zwrotnica \"{Id}\"", $"points \"{Id}\""),
        _ => new($"tor \"{Id}\"", $"track \"{Id}\""),
    };

    public static IEnumerable<CardPart> AllOn(Line line, PartKind kind) => (kind switch
    {
        PartKind.Signals => line.Signals.Select(each => each.Id),
        PartKind.BaliseGroups => line.Groups.Select(each => each.Id),
        PartKind.Borders => line.Borders.Select(each => each.Id),
        PartKind.LevelCrossings => line.Crossings.Select(each => each.Id),
        PartKind.Rbcs => line.Rbcs.Select(each => each.Id),
        PartKind.Points => line.Points.Select(each => each.Id),
        _ => line.Tracks.Select(each => each.Id),
    }).Select(id => new CardPart(kind, id));

    public bool IsOn(Line line) => AllOn(line, Kind).Contains(this);

    /// <summary>The object itself. Throws an input error if the line has none of this name.</summary>
    public object On(Line line) => Kind switch
    {
        PartKind.Signals => line.Signal(Id),
        PartKind.BaliseGroups => line.Group(Id),
        PartKind.Borders => line.Border(Id),
        PartKind.LevelCrossings => line.Crossing(Id),
        PartKind.Rbcs => line.Rbc(Id),
        PartKind.Points => line.PointsNamed(Id),
        _ => line.Track(Id),
    };
}
