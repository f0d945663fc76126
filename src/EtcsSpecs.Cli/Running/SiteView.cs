using EtcsSpecs.Files;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Steps.Sites;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Running;

/// <summary>Shows which cards fit a site and where, and proposes a place for the others.</summary>
internal sealed class SiteView(Terminal terminal, SiteCards cards, Lang language)
{
    public ExitStatus Show(IReadOnlyList<FinishedScenario> rehearsed)
    {
        var placed = cards.Survey.Place(rehearsed).ToLookup(each => each.Scenario.CardId, each => each.Placement);
        var (width, fitting) = (placed.Max(card => card.Key.Length), 0);
        List<string> proposals = [];
        foreach (var card in rehearsed.GroupBy(each => each.Scenario.CardId))
        {
            if (Demands.Of([.. card]) is not { } demands
                || placed[card.Key].OfType<Placement>().ToList() is not [var first, ..] runs)
            {
                continue;
            }

            if (runs.Select(run => run.Misfit).FirstOrDefault(why => why is not null) is not { } misfit)
            {
                fitting++;
                terminal.Out.WriteLine($"fits       {card.Key.PadRight(width)}  {first.InWords(demands).In(language)}");
                continue;
            }

            terminal.Out.WriteLine($"{(first.Note.Line is null ? "not placed" : "no fit"),-10} {card.Key.PadRight(width)}");
            terminal.Out.WriteLine($"  {misfit.In(language).ReplaceLineEndings("\n  ")}");
            terminal.Out.WriteLine(
                $"  needs, in this order: {string.Join("; ", demands.InWords().Select(need => need.In(language)))}");
            proposals.AddRange(cards.Survey.Propose([.. card], demands) is { } spot ? [$"  {card.Key}: {spot.AsYaml()}"] : []);
        }

        terminal.Out.WriteLine(Invariant($"\n{fitting} of {placed.Count} cards fit {cards.Site.Name}"));
        if (proposals.Count > 0)
        {
            terminal.Out.WriteLine($"\n# These would fit. Add them to {cards.Site.Path}:\ncards:");
            proposals.ForEach(terminal.Out.WriteLine);
        }

        return ExitStatus.Success;
    }
}
