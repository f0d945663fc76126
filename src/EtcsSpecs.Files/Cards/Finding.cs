namespace EtcsSpecs.Files;

internal enum FindingKind
{
    /// <summary>The card contradicts the SRS.</summary>
    Srs,

    /// <summary>The card contradicts itself or another card.</summary>
    Inconsistent,

    /// <summary>The card leaves open something that a run has to settle.</summary>
    Open,

    /// <summary>A slip of the pen or of the scan.</summary>
    Typo,

    /// <summary>The card was written for another baseline.</summary>
    Baseline,
}

/// <summary>A card or a whole document, with the labels of the steps concerned; none means all of it.</summary>
internal sealed record FindingPlace(string Card, IReadOnlyList<string> Steps);

/// <summary>A place where a card cannot be run as printed, from findings.yaml.</summary>
/// <param name="Id">What a <c>@finding:</c> tag gives.</param>
/// <param name="Kind">What is wrong.</param>
/// <param name="Places">The cards and steps concerned.</param>
/// <param name="Clauses">The clauses that decide it, written as in <c>@srs:</c> tags.</param>
/// <param name="CardSays">What the card says.</param>
/// <param name="Against">What stands against it.</param>
/// <param name="WeRun">What the scenario does.</param>
/// <param name="Overturns">The earlier reading that this one replaces, and why.</param>
internal sealed record Finding(
    string Id,
    FindingKind Kind,
    IReadOnlyList<FindingPlace> Places,
    IReadOnlyList<string> Clauses,
    Bilingual CardSays,
    Bilingual Against,
    Bilingual WeRun,
    Bilingual? Overturns)
{
    internal static IReadOnlyList<Finding> Read(string path, Workspace workspace)
    {
        var ids = new HashSet<string>();
        return !File.Exists(path) ? [] : YamlFile.Read(path, file => file.List("findings", map => new Finding(
            map.Text("id") is var id && ids.Add(id) ? id : throw map.Error("id", $"{id} is listed twice"),
            map.Choice<FindingKind>("kind"),
            map.Child("cards", cards => cards.Keys.Select(card => ReadPlace(cards, card, workspace)).ToList()),
            [.. map.Texts("clauses").Select(Srs.NameOf)],
            map.Bilingual("card-says"),
            map.Bilingual("against"),
            map.Bilingual("we-run"),
            map.Optional("overturns")?.Bilingual())));
    }

    private static FindingPlace ReadPlace(YamlMap cards, string id, Workspace workspace)
    {
        var card = workspace.Card(id);
        var document = workspace.Catalogue.DocumentOf(id);
        if (card is null && document?.Id != id && document?.Official != false)
        {
            throw cards.Error(id, Spelling.Unknown("card", id, workspace.Catalogue.Cards.Select(known => known.Id)));
        }

        string[] labels = [CardNotation.Preconditions, .. card?.Steps ?? [], CardNotation.EndConditions];
        return new(id, [.. cards.Values(id).Select(step =>
            labels.Contains(step.Text()) ? step.Text() : throw step.Error(Spelling.Unknown("step", step.Text(), labels)))]);
    }
}
