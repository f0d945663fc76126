using System.Security.Cryptography;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Bindings;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Layout.Reading;

namespace EtcsSpecs.Steps.Sites;

/// <summary>One scenario on a site: the user's line, train and objects, or why it cannot run there.</summary>
internal sealed record Placement(Workspace Workspace, SiteNote Note)
{
    /// <summary>Null if the site gives none.</summary>
    public Line? Line { get; private init; }

    public Spot Spot { get; private init; } = Spot.None;

    public bool IsReversed { get; private init; }

    /// <summary>Null if it fits.</summary>
    public Bilingual? Misfit { get; init; }

    /// <summary>For each line of the feature file, the names to change, in the order in which they stand.</summary>
    private ILookup<int, (string Card, string Own)>? Renamed { get; init; }

    /// <summary>Null for a scenario that names no line, such as that of a radio measurement.</summary>
    public static Placement? Of(FinishedScenario rehearsed, Site site, Spot? instead = null)
    {
        if (Demands.Of([rehearsed]) is not { } demands)
        {
            return null;
        }

        var spot = instead ?? site.SpotOf(rehearsed.Scenario.CardId, demands.Model.Name);
        if (spot.Line is null)
        {
            var name = demands.Model.Name;
            return new(site.Workspace, new(site.Name, null, false, [FileOf(site.Path, site)], []))
            {
                Misfit = new($"plik miejsca prób nie podaje linii zamiast \"{name}\"", $"the site gives no line for \"{name}\""),
            };
        }

        var line = LineFile.Load(site.Workspace, spot.Line);
        var isReversed = spot.Direction is { } given ? given == Direction.Down : demands.IsReversedOn(line, spot.StandIn);
        var train = spot.Train
            ?? rehearsed.Calls.LastOrDefault(call => call.Method.Name == nameof(TrainSteps.UseType))?.Arguments[0] as string;
        string[] files = [site.Path, .. line.Files, site.Workspace.PathOf(WorkspaceItem.Train, train ?? Etcs.Scene.UsualTrain)];
        var parts = demands.Parts.Select(each => new PartNote(each.Part.Name.Pl, each.Part.Name.En, spot.StandIn(each.Part).Id));
        var note = new SiteNote(site.Name, line.Name, isReversed, [.. files.Select(path => FileOf(path, site))], [.. parts]);
        return new(site.Workspace, note)
        {
            Line = WithBlockFor(isReversed ? Direction.Down : Direction.Up, line),
            Spot = spot,
            IsReversed = isReversed,
            Misfit = demands.UnmetOn(line, spot.StandIn, isReversed),
            Renamed = (
                from call in rehearsed.Calls
                from part in Mentions.In(call).OfType<CardPart>()
                select (call.Line, Names: (part.Id, spot.StandIn(part).Id))).ToLookup(each => each.Line, each => each.Names),
        };
    }

    /// <summary>The line, the direction, and each object with its kilometrage.</summary>
    public Bilingual InWords(Demands demands)
    {
        var places = (
            from each in demands.Parts
            let own = Spot.StandIn(each.Part)
            let at = own.Kind == PartKind.Rbcs || Line is null ? null : Role.Of(own, Line).At
            select (own.Name, Km: at is null ? "" : FormattableString.Invariant($" km {at?.Kilometres:0.000}"))).ToList();
        var (pl, en) = IsReversed ? ("w dół", "down") : ("w górę", "up");
        return new(
            $"{Spot.Line}, {pl}: {string.Join(", ", places.Select(each => each.Name.Pl + each.Km))}",
            $"{Spot.Line}, {en}: {string.Join(", ", places.Select(each => each.Name.En + each.Km))}");
    }

    /// <summary>The text of a step with the site's names in it. The bindings then need to know nothing of sites.</summary>
    public string TextOf(PlannedStep step)
    {
        var (text, from) = (step.Filled.Text, 0);
        foreach (var (card, own) in step.IsLeftOut ? [] : Renamed?[step.Line] ?? [])
        {
            if (text.IndexOf($"\"{card}\"", from, StringComparison.Ordinal) is >= 0 and var at)
            {
                (text, from) = ($"{text[..at]}\"{own}\"{text[(at + card.Length + 2)..]}", at + own.Length + 2);
            }
        }

        return text;
    }

    /// <summary>The block of a single-track line is turned for the test, before any train is on it.</summary>
    private static Line WithBlockFor(Direction direction, Line line) =>
        line.Tracks.Any(track => track.BlockDirection == direction)
            ? line
            : line with { Tracks = [.. line.Tracks.Select(track => track with { BlockDirection = direction })] };

    private static SiteFile FileOf(string path, Site site)
    {
        var root = Path.GetFullPath(path).StartsWith(site.Workspace.Root + Path.DirectorySeparatorChar, StringComparison.Ordinal)
            ? site.Workspace.Root
            : Path.GetDirectoryName(Workspace.BuiltIn().Root) ?? ".";
        return new(
            Path.GetRelativePath(root, path).Replace('\\', '/'),
                Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path))));
    }
}
