using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Layout.Reading;

namespace EtcsSpecs.Steps.Sites;

/// <summary>A site file: the user's lines and train, and which of their objects play the parts of the cards.</summary>
internal sealed class Site
{
    private readonly Spot general;
    private readonly Dictionary<string, Spot> byLine;
    private readonly Dictionary<string, Spot> byCard;

    private Site(string path, Workspace workspace, YamlMap map)
    {
        (Path, Workspace) = (path, workspace);
        Name = map.OptionalText("name") ?? System.IO.Path.GetFileNameWithoutExtension(path);
        general = Spot.None with { Train = TrainIn(map) };
        byLine = map.Child("lines", lines => Entries(lines, "line", workspace.Names(WorkspaceItem.Line), value => value.IsMap
            ? value.Map(entry => SpotOf(entry, LineIn(entry.Required("line"))))
            : Spot.None with { Line = LineIn(value) }));
        byCard = map.OptionalChild("cards", cards => Entries(cards, "card", CardIds(), value =>
            value.Map(entry => SpotOf(entry, entry.Optional("line") is { } line ? LineIn(line) : null)))) ?? [];
    }

    public string Name { get; }

    public string Path { get; }

    /// <summary>That of the file, or else its folder.</summary>
    public Workspace Workspace { get; }

    /// <summary>The user's lines that the file names.</summary>
    public IEnumerable<string> Lines => byLine.Values.Concat(byCard.Values).Select(spot => spot.Line).OfType<string>().Distinct();

    public static Site Read(string path)
    {
        var folder = System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path)) ?? ".";
        var workspace = new Workspace(Workspace.RootOf(folder) ?? folder, Workspace.BuiltIn());
        return YamlFile.Read(path, map => new Site(path, workspace, map));
    }

    /// <param name="card">The id of a card.</param>
    /// <param name="line">The line that it names.</param>
    public Spot SpotOf(string card, string line)
    {
        var ofLine = byLine.GetValueOrDefault(line, Spot.None);
        return byCard.GetValueOrDefault(card, Spot.None).Within(ofLine with { Train = ofLine.Train ?? general.Train });
    }

    private static Dictionary<string, Spot> Entries(
        YamlMap map, string noun, IReadOnlyList<string> known, Func<YamlValue, Spot> read) =>
        map.Keys.ToDictionary(key => key, key =>
            known.Contains(key) ? read(map.Required(key)) : throw map.Error(key, Spelling.Unknown(noun, key, known)));

    private List<string> CardIds() =>
        [.. Workspace.Catalogue.Cards.Concat(Workspace.BuiltIn().Catalogue.Cards).Select(card => card.Id).Distinct()];

    private Spot SpotOf(YamlMap entry, string? line)
    {
        var names = new Dictionary<CardPart, string>();
        foreach (var kind in Enum.GetValues<PartKind>())
        {
            entry.OptionalChild(Spelling.Kebab(kind), parts =>
            {
                foreach (var id in parts.Keys)
                {
                    names[new(kind, id)] = NameIn(parts.Required(id), kind, line);
                }

                return names;
            });
        }

        return new(line, TrainIn(entry), entry.OptionalChoice<Direction>("direction"), names);
    }

    private string NameIn(YamlValue value, PartKind kind, string? line)
    {
        var known = line is null ? null : CardPart.AllOn(LineFile.Load(Workspace, line), kind).Select(part => part.Id).ToList();
        return known?.Contains(value.Text()) == false
            ? throw value.Error($"line \"{line}\" has {Spelling.Unknown("object", value.Text(), known)}")
            : value.Text();
    }

    private string LineIn(YamlValue value) => LineFile.Load(Workspace, Known(value, WorkspaceItem.Line, "line")).Name;

    private string? TrainIn(YamlMap map)
    {
        if (map.Optional("train") is not { } value)
        {
            return null;
        }

        TrainFile.Load(Workspace, Known(value, WorkspaceItem.Train, "train"));
        return value.Text();
    }

    private string Known(YamlValue value, WorkspaceItem kind, string noun) => Workspace.Names(kind).Contains(value.Text())
        ? value.Text()
        : throw value.Error(Spelling.Unknown(noun, value.Text(), Workspace.Names(kind)));
}
