using System.CommandLine;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;

namespace EtcsSpecs.Cli.Running;

internal sealed class RunCommand : ToolCommand
{
    private readonly RunSettings settings;

    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Feature files or folders [default: ./features, else the cards built in].",
    };

    private readonly Option<string[]> cards = CommonOptions.Card();

    private readonly Option<string> tags = new("--tags")
    {
        Description = "Only scenarios whose tags fit: tags joined by and, or, not and brackets.",
        HelpName = "EXPR",
    };

    private readonly Option<Lang?> language = CommonOptions.Language("Only the features in this language.");
    private readonly Option<string> output = CommonOptions.Out();
    private readonly Option<int?> jobs = CommonOptions.Jobs();

    private readonly Option<bool> accept = new("--accept-snapshots")
    {
        Description = "Write the DMI snapshot of each scenario that passes, instead of comparing with it.",
        Arity = ArgumentArity.Zero,
    };

    public RunCommand(Terminal terminal, RunSettings settings)
        : base(
            terminal,
            "run",
            "Run cards and write the reports.",
            "run --card utk/1.5 --lang en",
            "run features/pl --tags \"not @finding:F01\"")
    {
        this.settings = settings;
        Add(paths);
        foreach (var option in new Option[] { cards, tags, language, output, jobs, accept })
        {
            Add(option);
        }
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var named = arguments.GetValue(paths) ?? [];
        if (named.FirstOrDefault(path => path.StartsWith('-') && !Path.Exists(path)) is { } stray)
        {
            throw new InputException(Spelling.Unknown("option", stray, Options.Select(option => option.Name)));
        }

        var selection = new Selection(named.Length > 0 ? named : [Selection.DefaultPath()])
        {
            Cards = arguments.GetValue(cards) ?? [],
            Tags = arguments.GetValue(tags),
            Language = arguments.GetValue(language),
        };
        var chosen = arguments.GetValue(accept) ? settings with { Snapshots = SnapshotMode.Accept } : settings;
        return new CardSession(Terminal, chosen).Run(
            selection, arguments.GetRequiredValue(output), arguments.GetValue(jobs), cancellation);
    }
}
