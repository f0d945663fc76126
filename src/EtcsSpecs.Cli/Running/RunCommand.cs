using System.CommandLine;
using EtcsSpecs.Cli.Faults;
using EtcsSpecs.Cli.Protocol;
using EtcsSpecs.Cli.Sound;
using EtcsSpecs.Faults;
using EtcsSpecs.Files;
using EtcsSpecs.Recordings.Writing;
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
    private readonly OnboardOptions onboard = new();

    private readonly Option<bool> accept = new("--accept-snapshots")
    {
        Description = "Write the DMI snapshot of each scenario that passes, instead of comparing with it.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<string> fault = new("--fault")
    {
        Description = "Put this fault into the on-board, with snapshots off. \"faults --list\" lists them.",
        HelpName = "NAME",
    };

    private readonly Option<string> sound = new("--sound")
    {
        Description = "Run as this sound on-board, with snapshots off. \"sound --list\" lists them.",
        HelpName = "NAME",
    };

    private readonly Option<string> record = new("--record")
    {
        Description = "Also write a folder for each scenario here, with trial.yaml and the Subset-027 recording.",
        HelpName = "DIR",
    };

    private readonly Option<string> site =
        SiteCards.Option("Run on the lines and the train of this site file, with snapshots off [PATH: the cards built in].");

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
        Add(site);
        Option[] options = [cards, tags, language, output, jobs, accept, onboard.Command, onboard.Timeout, fault, sound, record];
        foreach (var option in options.Concat([onboard.Breakdowns, onboard.Traffic]))
        {
            Add(option);
        }
    }

    public override void WithdrawResults(ParseResult arguments) => CommonOptions.Withdraw(arguments, output);

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        WithdrawResults(arguments);
        var named = arguments.GetValue(paths) ?? [];
        CommonOptions.RefuseStrayOption(this, named);
        var onSite = arguments.GetValue(site) is { } file
            ? new SiteCards(file, settings, arguments.GetValue(jobs), cancellation)
            : null;
        var selection = new Selection(
            named.Length > 0 ? named : [onSite is null ? Selection.DefaultPath() : SiteCards.DefaultPath])
        {
            Cards = arguments.GetValue(cards) ?? [],
            Tags = arguments.GetValue(tags),
            Language = arguments.GetValue(language),
        };
        var chosen = arguments.GetValue(accept) ? settings with { Snapshots = SnapshotMode.Accept } : settings;
        var trials = arguments.GetValue(record) is { } root
            ? new TrialFolders(Directory.CreateDirectory(root).FullName, arguments.GetValue(site))
            : null;
        chosen = chosen with { Trials = trials };
        if (onSite is not null)
        {
            chosen = arguments.GetValue(accept)
                ? throw new InputException("--accept-snapshots cannot go with --site: snapshots are of the cards' own lines.")
                : chosen with { Snapshots = SnapshotMode.Off };
        }

        using var program = onboard.Program(arguments);
        if (program is not null)
        {
            chosen = arguments.GetValue(accept)
                ? throw new InputException(
                    "--accept-snapshots cannot go with --onboard: snapshots are of the reference on-board.")
                : arguments.GetValue(onboard.Traffic) is not null
                    && (arguments.GetValue(fault) ?? arguments.GetValue(sound)) is not null
                ? throw new InputException("--traffic cannot go with --fault or --sound, which change what the program answers.")
                : onboard.Fit(program, chosen, arguments);
        }

        // A program can be killed in mid-scenario, so its run comes to an end by itself and keeps what has finished.
        using var interruption = cancellation.Register(() => program?.Interrupt());
        var session = new CardSession(Terminal, WithHabits(WithFault(chosen, arguments), arguments))
        {
            Place = all => onSite?.Survey.Place(onSite.Chosen(all, areNamed: named.Length > 0)) ?? all,
        };
        var status = session.Run(
            selection, arguments.GetRequiredValue(output), arguments.GetValue(jobs), program is null ? cancellation : default);
        if (trials is not null)
        {
            Terminal.Out.WriteLine(FormattableString.Invariant($"Trials: {trials.Count} in {arguments.GetValue(record)}"));
            foreach (var shortcoming in trials.Shortcomings)
            {
                Terminal.Error.WriteLine($"Some records are written with their header alone: {shortcoming}.");
            }
        }

        return program?.Failure is { } failure ? throw new InputException(failure) : status;
    }

    private RunSettings WithHabits(RunSettings plain, ParseResult arguments) => arguments.GetValue(sound) switch
    {
        null => plain,
        _ when arguments.GetValue(accept) =>
            throw new InputException("--accept-snapshots cannot go with --sound: snapshots are of the reference on-board."),
        var name => plain.With(SoundRuns.Named(name)),
    };

    private RunSettings WithFault(RunSettings plain, ParseResult arguments)
    {
        if (arguments.GetValue(fault) is not { } name)
        {
            return plain;
        }

        var chosen = FaultCatalogue.WithGenerated.Named(name);
        if (plain.Snapshots == SnapshotMode.Accept)
        {
            throw new InputException("--accept-snapshots cannot go with --fault: snapshots are of the sound on-board.");
        }

        Terminal.Out.WriteLine($"Fault {chosen.Name}: {chosen.En}");
        return plain with { CreateOnboard = () => chosen.Into(plain.CreateOnboard()), Snapshots = SnapshotMode.Off };
    }
}
