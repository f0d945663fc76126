using System.CommandLine;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Steps.Sites;

namespace EtcsSpecs.Cli.Running;

/// <summary>The cards that a command takes to a site.</summary>
internal sealed class SiteCards(string path, RunSettings reference, int? jobs, CancellationToken cancellation)
{
    public Site Site { get; } = Site.Read(path);

    public Survey Survey => field ??= new(Site, reference, jobs ?? Environment.ProcessorCount, cancellation);

    /// <summary>A user's workspace has lines and trains, and seldom copies of the cards.</summary>
    public static string DefaultPath => Workspace.BuiltIn().Root;

    public static Option<string> Option(string description) => new("--site") { Description = description, HelpName = "FILE" };

    /// <summary>
    /// Rehearses the scenarios. With nothing asked for by name, it keeps the printed cards that can leave their own line.
    /// </summary>
    public IReadOnlyList<FinishedScenario> Chosen(IReadOnlyList<SelectedScenario> scenarios, bool areNamed)
    {
        if (areNamed)
        {
            return Survey.Rehearse(scenarios);
        }

        var catalogue = Workspace.BuiltIn().Catalogue;
        var printed = Survey.Rehearse([.. scenarios.Where(each => catalogue.Find(each.Scenario.CardId) is not null)]);
        var free = printed.GroupBy(each => each.Scenario.CardId)
            .Where(card => Demands.Of([.. card]) is { GivesKilometres: false })
            .SelectMany(card => card)
            .ToList();
        return free.Count > 0 ? free : throw new InputException("None of the scenarios selected can run on a site.");
    }
}
