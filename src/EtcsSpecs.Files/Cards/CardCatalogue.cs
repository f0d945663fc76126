using System.Text.RegularExpressions;

namespace EtcsSpecs.Files;

/// <summary>A source of cards.</summary>
/// <param name="Id">The first part of the id of each of its cards.</param>
/// <param name="Title">In our own words.</param>
/// <param name="Publisher">Who issued it.</param>
/// <param name="Version">Its version, where it prints one.</param>
/// <param name="Venue">Where it says that its tests must take place.</param>
/// <param name="EscType">The ESC type that it defines.</param>
/// <param name="Official">False for a collection of our own, whose cards need no entry.</param>
/// <param name="Cards">In the order printed.</param>
internal sealed record CardDocument(
    string Id,
    Bilingual Title,
    string? Publisher,
    string? Version,
    Bilingual? Venue,
    string? EscType,
    bool Official,
    IReadOnlyList<CardDefinition> Cards);

/// <summary>What cards.yaml holds: the cards that must be covered.</summary>
internal sealed partial class CardCatalogue
{
    private readonly Dictionary<string, CardDefinition> byId;

    private CardCatalogue(IReadOnlyList<string> escTypes, IReadOnlyList<CardDocument> documents)
    {
        Documents = documents;
        Cards = [.. documents.SelectMany(document => document.Cards)];
        EscTypes =
        [
            .. escTypes
                .Union(documents.Select(each => each.EscType).OfType<string>())
                .Union(Cards.SelectMany(card => card.RecognisedFrom)),
        ];
        byId = Cards.ToDictionary(card => card.Id);
    }

    public IReadOnlyList<CardDocument> Documents { get; }

    public IReadOnlyList<CardDefinition> Cards { get; }

    /// <summary>Every ESC type that the file names, with cards or without.</summary>
    public IReadOnlyList<string> EscTypes { get; }

    public CardDefinition? Find(string id) => byId.GetValueOrDefault(id);

    public CardDocument? DocumentOf(string cardId) =>
        Documents.FirstOrDefault(document => CardNotation.Covers(document.Id, cardId));

    /// <summary>A file with nothing in it only marks its folder as a workspace.</summary>
    internal static CardCatalogue Read(string path) =>
        File.Exists(path) && TextFile.Read(path) is var text && !string.IsNullOrWhiteSpace(text)
            ? YamlFile.Parse(text, path, Read)
            : new([], []);

    private static CardCatalogue Read(YamlMap file)
    {
        var variants = file.OptionalChild("variants", map => map.Keys.ToDictionary(key => key, map.Bilingual)) ?? [];
        var ids = new HashSet<string>();
        return new(file.Texts("esc-types"), file.List("documents", document =>
        {
            var id = NewId(document, "", ids);
            return new CardDocument(
                id,
                document.Bilingual("title"),
                document.OptionalText("publisher"),
                document.OptionalText("version"),
                document.Optional("venue")?.Bilingual(),
                document.OptionalText("esc-type"),
                document.Flag("official", absent: true),
                ReadCards(document, card => NewId(card, id + "/", ids), variants));
        }));
    }

    private static IReadOnlyList<CardDefinition> ReadCards(
        YamlMap document, Func<YamlMap, string> id, Dictionary<string, Bilingual> variants)
    {
        var (version, baseline) = (document.OptionalText("card-version"), document.OptionalText("baseline"));
        return document.List(
            "cards",
            card => new CardDefinition(
                id(card),
                card.Bilingual("title"),
                card.OptionalText("version") ?? version,
                card.OptionalText("baseline") ?? baseline,
                Labels(card),
                States(card, "start"),
                States(card, "end"),
                [
                    .. card.Values("alternatives")
                        .Select(choice => choice.Items().Select(item => ReadAlternative(item, variants)).ToList()),
                ],
                card.Flag("every-combination"),
                card.Texts("recognised-from"))
            {
                Functions = card.Texts("functions"),
                Binding = card.Optional("binding")?.Bilingual(),
                Section = card.Optional("section")?.Bilingual(),
                StartSpeed = card.Optional("start-speed")?.Bilingual(),
                EndSpeed = card.Optional("end-speed")?.Bilingual(),
            });
    }

    private static string NewId(YamlMap map, string prefix, HashSet<string> ids)
    {
        var own = map.Text("id");
        return own.Contains('/') || !CardNotation.IsCardId(own)
                ? throw map.Error("id", "use only letters, digits, dots and hyphens")
            : ids.Add(prefix + own) ? prefix + own
            : throw map.Error("id", $"{prefix}{own} is listed twice");
    }

    private static List<string> Labels(YamlMap card)
    {
        var labels = card.Required("steps")
            .Items()
            .Select(item =>
                item.Text() is var label && CardNotation.Marker($"step {label}")?.Label == label
                    ? label
                    : throw item.Error($"\"{label}\" is not a step label such as 3 or 8b"))
            .ToList();
        return labels.Count > 0 && labels.Distinct().Count() == labels.Count
            ? labels
            : throw card.Error("steps", "list each step once");
    }

    private static IReadOnlyList<string> States(YamlMap card, string key) =>
        [
            .. card.Values(key)
                .Select(item =>
                    State().IsMatch(item.Text())
                        ? item.Text()
                        : throw item.Error($"\"{item.Text()}\" is not a level and mode such as L1/FS")),
        ];

    private static Alternative ReadAlternative(YamlValue item, Dictionary<string, Bilingual> variants) => item.Text() switch
    {
        var id when State().IsMatch(id) || LevelOrMode().IsMatch(id) => new(id, new(id, id)),
        var id when !char.IsUpper(id[0]) && variants.TryGetValue(id, out var title) => new(id, title),
        var id => throw item.Error(Spelling.Unknown("variant", id, variants.Keys)),
    };

    [GeneratedRegex("^(L[0-3]|NTC)/[A-Z]{2}$")]
    private static partial Regex State();

    [GeneratedRegex("^(L[0-3]|NTC|[A-Z]{2})$")]
    private static partial Regex LevelOrMode();
}
