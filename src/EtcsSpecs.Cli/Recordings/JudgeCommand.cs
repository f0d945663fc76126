using System.CommandLine;
using EtcsSpecs.Cli.Running;
using EtcsSpecs.Files;
using EtcsSpecs.Recordings.Judging;
using EtcsSpecs.Recordings.Writing;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Steps.Hosting.Checks;
using EtcsSpecs.Steps.Sites;
using EtcsSpecs.Steps.Trials;

namespace EtcsSpecs.Cli.Recordings;

internal sealed class JudgeCommand : ToolCommand
{
    private readonly RunSettings settings;
    private readonly Argument<string[]> folders = new("DIR")
    {
        Description = "Trial folders, or folders above them.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> features = new("--features")
    {
        Description = "The feature files of the cards [default: those built in].",
        HelpName = "PATH",
    };

    private readonly Option<string> blank = new("--blank")
    {
        Description = "Judge nothing, but write into DIR the blank trial.yaml of each scenario of this card.",
        HelpName = "CARD",
    };

    private readonly Option<string> site = SiteCards.Option("With --blank: the site on which the card will be driven.");
    private readonly Option<Lang?> language =
        CommonOptions.Language("With --blank: the language of the questions [default: en].");
    private readonly Option<string> output = CommonOptions.Out();
    private readonly Option<int?> jobs = CommonOptions.Jobs();

    public JudgeCommand(Terminal terminal, RunSettings settings)
        : base(
            terminal, "judge", "Judge recorded runs against their cards, and write the reports.",
            "judge trials --blank utk/1.5 --lang pl", "judge trials --out reports")
    {
        this.settings = settings with { Snapshots = SnapshotMode.Off };
        Add(folders);
        foreach (var option in new Option[] { output, jobs, features, blank, site, language })
        {
            Add(option);
        }
    }

    public override void WithdrawResults(ParseResult arguments)
    {
        if (arguments.GetResult(blank) is null)
        {
            CommonOptions.Withdraw(arguments, output);
        }
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        WithdrawResults(arguments);
        var named = arguments.GetRequiredValue(folders);
        CommonOptions.RefuseStrayOption(this, named);
        var selection = new Selection([arguments.GetValue(features) ?? SiteCards.DefaultPath]);
        if (arguments.GetValue(blank) is { } card)
        {
            return WriteBlanks(
                named is [var root] ? root : throw new InputException("--blank writes into one folder."),
                selection with { Cards = [card], Language = arguments.GetValue(language) ?? Lang.En },
                arguments.GetValue(site));
        }

        if (arguments.GetValue(site) is not null || arguments.GetValue(language) is not null)
        {
            throw new InputException("--site and --lang go with --blank. A trial names its own site and language.");
        }

        var trials = TrialsIn(named);
        var sites = trials.Select(each => each.Site).OfType<string>().Select(Path.GetFullPath).Distinct()
            .ToDictionary(path => path, Site.Read);
        var session = new CardSession(Terminal, settings)
        {
            Place = all => Rehearse(all) is var rehearsed
                ? trials.ConvertAll(each =>
                    Docket.Prepare(each, rehearsed, each.Site is null ? null : sites[Path.GetFullPath(each.Site)]))
                : [],
        };
        return session.Run(
            selection with { Cards = [.. trials.Select(each => each.Card).Distinct()] }, arguments.GetRequiredValue(output),
            arguments.GetValue(jobs), cancellation);
    }

    private static List<Trial> TrialsIn(string[] paths)
    {
        var trials = paths
            .SelectMany(path => Selection.FilesAt(path, Trial.FileName) is { Count: > 0 } found
                ? found
                : throw new InputException($"{path}: no {Trial.FileName} here; \"judge DIR --blank CARD\" writes one"))
            .DistinctBy(Path.GetFullPath).Select(Trial.Read).ToList();
        return trials.GroupBy(each => (each.Card, each.Language, each.Scenario, each.Row))
            .FirstOrDefault(same => same.Count() > 1)
            is { } twice
            ? throw new InputException(
                $"{string.Join(" and ", twice.Select(each => each.File))}: these are of one scenario; judge them apart.")
            : trials;
    }

    private IReadOnlyList<FinishedScenario> Rehearse(IReadOnlyList<SelectedScenario> scenarios)
    {
        using var runner = new FeatureRunner(settings);
        return Rehearsal.Of(runner, scenarios);
    }

    private ExitStatus WriteBlanks(string root, Selection selection, string? sitePath)
    {
        var (onSite, target) = (sitePath is null ? null : Site.Read(sitePath), new TrialFolders(root, sitePath));
        foreach (var (title, form) in Rehearse(selection.Load())
            .Select(each => (each.Scenario.Pickle.Name, Docket.Blank(each, onSite))).ToList())
        {
            Terminal.Out.WriteLine(Path.GetRelativePath(".", target.WriteBlank(form, title)));
        }

        return ExitStatus.Success;
    }
}
