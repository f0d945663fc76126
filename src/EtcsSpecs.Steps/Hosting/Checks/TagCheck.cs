using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using Io.Cucumber.Messages.Types;

namespace EtcsSpecs.Steps.Hosting.Checks;

/// <summary>Finds tags that are near misses of ours or name nothing. Any other tag is the user's own.</summary>
internal static partial class TagCheck
{
    private static readonly (string Name, string Polish)[] Ours =
        [("card", "karta"), ("variant", "wariant"), ("finding", "ustalenie"), ("srs", "srs")];

    private static readonly Workspace BuiltIn = Workspace.BuiltIn();

    public static IEnumerable<Remark> Of(FeatureFile file)
    {
        var written = Written(file.GherkinDocument).ToList();
        var hasCard = written.Exists(tag => tag.Name.StartsWith("@card:", StringComparison.Ordinal));
        var misspelt = (
            from tag in written
            let meant = Meant(tag.Name, file.Workspace, hasCard)
            where meant is not null
            select new Remark(file.Path, (int)tag.Location.Line, $"the tag {tag.Name} would be ignored; write {meant}")).ToList();
        var lines = written.ToDictionary(tag => tag.Id, tag => (int)tag.Location.Line);
        var wrong =
            from scenario in file.Scenarios
            from error in misspelt.Count == 0 ? Errors(file, scenario, hasCard) : []
            let tag = scenario.Pickle.Tags.Find(tag => tag.Name == error.Tag)
            select new Remark(file.Path, tag is null ? scenario.Line : lines[tag.AstNodeId], error.Cause);
        return misspelt.Concat(wrong.DistinctBy(remark => remark.Message));
    }

    public static bool IsOurs(string tag) =>
        tag.AsSpan(0, tag.IndexOf(':', StringComparison.Ordinal) + 1) is "@card:" or "@variant:" or "@finding:" or "@srs:";

    /// <summary>The tag of ours that this one was meant to be, or null when it is right or is the user's own.</summary>
    /// <param name="tag">With its @.</param>
    /// <param name="workspace">A name that is only near ours is a slip when its value is one of this workspace.</param>
    /// <param name="hasCard">Whether the file has a proper card tag.</param>
    public static string? Meant(string tag, Workspace workspace, bool hasCard)
    {
        var colon = tag.IndexOf(':', StringComparison.Ordinal);
        if (IsOurs(tag))
        {
            return colon == tag.Length - 1 ? $"{tag}… with its value" : null;
        }

        var parts = Parts().Match(tag).Groups;
        var (name, sign, value) = (Likeness.Fold(parts["name"].Value), parts["sign"].Value, parts["value"].Value);
        var isAssigned = sign.AsSpan().ContainsAny(':', '=');
        foreach (var (ours, polish) in Ours)
        {
            var isSame = name == ours || name == polish;
            if ((isSame && (isAssigned || (ours == "card" && value == "" && !hasCard)))
                || ((Likeness.IsNear(name, ours) || Likeness.IsNear(name, polish)) && IsValueOf(ours, value, workspace)))
            {
                return $"@{ours}:{(value == "" ? "…" : value)}";
            }

            // The colon is left out, or the name has a tail, as in @card-id:.
            if (tag[1..].StartsWith(ours, StringComparison.OrdinalIgnoreCase)
                && tag[(Math.Max(colon, ours.Length) + 1)..] is var rest && IsValueOf(ours, rest, workspace))
            {
                return $"@{ours}:{rest}";
            }
        }

        return !hasCard && tag.TrimStart('@', ':') is var id && id.Contains('/') && workspace.Card(id) is not null
            ? $"@card:{id}"
            : null;
    }

    /// <summary>Why no scenario may be tagged with this card, or null when one may.</summary>
    public static string? UnknownCard(string id, Workspace workspace, string path)
    {
        if (workspace.Catalogue.Find(id) is not null)
        {
            return null;
        }

        if ((workspace.Catalogue.DocumentOf(id) ?? BuiltIn.Catalogue.DocumentOf(id)) is { } document)
        {
            return !document.Official || workspace.Card(id) is not null
                ? null
                : Spelling.Unknown("card", id, document.Cards.Select(each => each.Id));
        }

        // A workspace that lists no card, and a file outside any, are free to make up ids that are not nearly ours.
        var isLoose = workspace.IsBuiltIn && Workspace.RootOf(path) is null;
        if (isLoose || workspace.Catalogue.Documents.Count == 0)
        {
            var near = BuiltIn.Catalogue.Cards.FirstOrDefault(card =>
                card.Id.Split('/')[1] is var number && id.EndsWith(number, StringComparison.Ordinal)
                && Likeness.IsNear(Likeness.Fold(id[..^number.Length]), card.Id[..^number.Length]));
            return near is null ? null : $"no card \"{id}\"; did you mean \"{near.Id}\"?";
        }

        return "cards.yaml has " + (id.Split('/') is [var prefix, _]
            ? Spelling.Unknown("document", prefix, workspace.Catalogue.Documents.Select(each => each.Id))
            : Spelling.Unknown("card", id, workspace.Catalogue.Cards.Select(each => each.Id)));
    }

    /// <summary>The card that a path such as <c>en/utk/1.5-title.feature</c> is named for, whether or not there is one.</summary>
    public static string CardOfPath(string path) =>
        $"{new FileInfo(path).Directory?.Name}/{Path.GetFileNameWithoutExtension(path).Split('-')[0]}";

    /// <summary>A workspace's own finding or, for a card copied from those built in, one of theirs.</summary>
    public static Finding? FindingOf(string name, string card, Workspace workspace) =>
        workspace.Findings.FirstOrDefault(finding => finding.Id == name)
        ?? (BuiltIn.Catalogue.DocumentOf(card) is null ? null : BuiltIn.Findings.FirstOrDefault(finding => finding.Id == name));

    public static bool IsBuiltIn(Finding finding) =>
        BuiltIn.Findings.Any(ours => (ours.Id, ours.WeRun) == (finding.Id, finding.WeRun));

    private static bool IsValueOf(string name, string value, Workspace workspace) => value != "" && name switch
    {
        "card" => value.Contains('/')
            && (workspace.Catalogue.DocumentOf(value) ?? BuiltIn.Catalogue.DocumentOf(value)) is not null,
        "variant" => workspace.Catalogue.Cards.Concat(BuiltIn.Catalogue.Cards)
            .Any(card => card.Alternatives.Any(choice => choice.Any(each => !each.IsState && each.Id == value))),
        "finding" => workspace.Findings.Concat(BuiltIn.Findings).Any(finding => finding.Id == value),
        _ => Clause().IsMatch(value),
    };

    public static IEnumerable<Tag> Written(GherkinDocument document) =>
    [
        .. document.Feature.Tags,
        .. document.Feature.Children.SelectMany(child => child.Rule?.Tags ?? []),
        .. PlannedScenario.Parts(document).Scenarios
            .SelectMany(scenario => scenario.Tags.Concat(scenario.Examples.SelectMany(examples => examples.Tags))),
    ];

    private static IEnumerable<(string Tag, string Cause)> Errors(FeatureFile file, PlannedScenario scenario, bool hasCard)
    {
        var (workspace, id) = (file.Workspace, scenario.CardId);
        if (scenario.TagValues("card").Count > 0)
        {
            if (UnknownCard(id, workspace, file.Path) is { } cause)
            {
                yield return ($"@card:{id}", cause);
                yield break;
            }
        }
        else if (scenario.Steps.Any(step => step.IsMarker)
            && (hasCard || workspace.Catalogue.Find(CardOfPath(file.Path)) is not null))
        {
            yield return ("", "the scenario has markers but no @card: tag, so it would be held to no card");
            yield break;
        }

        var card = workspace.Card(id);
        var variants = scenario.TagValues("variant");
        var choices = (card?.Alternatives ?? []).Select(choice => choice.Where(each => !each.IsState).Select(each => each.Id));
        var known = choices.SelectMany(choice => choice).ToList();
        foreach (var unknown in card is null ? [] : variants.Except(known))
        {
            yield return ($"@variant:{unknown}", Spelling.Unknown("variant", unknown, known));
        }

        foreach (var taken in choices.Select(choice => choice.Intersect(variants).ToList()).Where(taken => taken.Count > 1))
        {
            yield return ("", $"one scenario cannot take both {taken[0]} and {taken[1]}; give each its own block of examples");
        }

        foreach (var name in scenario.TagValues("finding"))
        {
            if (FindingOf(name, id, workspace) is not { } finding)
            {
                yield return ($"@finding:{name}", $"findings.yaml has no finding {name}");
            }
            else if (card is not null && !finding.Places.Any(place => CardNotation.Covers(place.Card, id)))
            {
                yield return ($"@finding:{name}", $"findings.yaml does not list {id} under {name}");
            }
        }
    }

    [GeneratedRegex(@"^@[^\p{L}]*(?<name>\p{L}*)(?<sign>[^\p{L}\d]*)(?<value>.*)$")]
    private static partial Regex Parts();

    [GeneratedRegex(@"^[1-9A](\.A?\d+)+([./][\w-]+)*$")]
    private static partial Regex Clause();
}
