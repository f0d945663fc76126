using System.CommandLine;
using EtcsSpecs.Files;
using EtcsSpecs.Protocol;
using EtcsSpecs.Steps.Cards;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Protocol;

/// <summary>The options that put someone else's on-board on the bench.</summary>
internal sealed class OnboardOptions
{
    private const string Name = "--onboard";
    private const int LongestTimeout = 86400;

    public Option<string> Command { get; } = new(Name)
    {
        Description = "Judge this program instead of the reference on-board. It is started without a shell.",
        HelpName = "COMMAND",
    };

    public Option<int?> Timeout { get; } = new("--onboard-timeout")
    {
        Description =
            Invariant($"How long that program may take to answer [default: {OnboardProgram.UsualPatience.TotalSeconds}]."),
        HelpName = "SECONDS",
    };

    public Option<int?> Breakdowns { get; } = new("--onboard-breakdowns")
    {
        Description = Invariant($"Give it up at this many hangs and crashes [default: {OnboardProgram.UsualBreakdowns}]."),
        HelpName = "N",
    };

    public Option<string> Traffic { get; } = new("--traffic")
    {
        Description = "Write a log of each scenario's lines to and from that program into this folder.",
        HelpName = "DIR",
    };

    /// <summary>How long a command may go on after Ctrl-C. A run on a program still has its reports to write.</summary>
    public static TimeSpan TimeToFinish(ParseResult arguments) =>
        TimeSpan.FromSeconds(arguments.Tokens.Any(token => token.Value == Name) ? 60 : 2);

    /// <summary>The program that the options name, if any. Nothing is started yet.</summary>
    public OnboardProgram? Program(ParseResult arguments)
    {
        var seconds = arguments.GetValue(Timeout);
        if (arguments.GetValue(Command) is not { } command)
        {
            Option[] dependent = [Timeout, Breakdowns, Traffic];
            return Array.Find(dependent, each => arguments.GetResult(each) is not null) is { } stray
                ? throw new InputException($"{stray.Name} needs {Name}.")
                : null;
        }

        var breakdowns = arguments.GetValue(Breakdowns) ?? OnboardProgram.UsualBreakdowns;
        if (breakdowns < 1)
        {
            throw new InputException($"{Breakdowns.Name} takes a number from 1.");
        }

        try
        {
            return seconds is < 1 or > LongestTimeout
                ? throw new InputException(Invariant($"{Timeout.Name} takes a number from 1 to {LongestTimeout}."))
                : new(command, seconds is { } given ? TimeSpan.FromSeconds(given) : OnboardProgram.UsualPatience)
                {
                    MostBreakdowns = breakdowns,
                };
        }
        catch (FormatException e)
        {
            throw new InputException($"{Name}: {e.Message}.");
        }
    }

    /// <summary>Puts the program on the bench, with a log of its traffic if that is asked for.</summary>
    public RunSettings Fit(OnboardProgram program, RunSettings settings, ParseResult arguments)
    {
        var logs = arguments.GetValue(Traffic) is { } path ? new TrafficFolder(path) : null;
        return settings with
        {
            CreateOnboard = program.Lend,
            CreateWatchedOnboard = logs is null ? null : (scenario, log, train) => program.Lend(logs.Open(scenario, log, train)),
            Snapshots = SnapshotMode.Off,
        };
    }
}
