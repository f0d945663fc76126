using System.CommandLine;
using EtcsSpecs.Files;
using EtcsSpecs.Protocol;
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

    /// <summary>How long a command may go on after Ctrl-C. A run on a program still has its reports to write.</summary>
    public static TimeSpan TimeToFinish(ParseResult arguments) =>
        TimeSpan.FromSeconds(arguments.Tokens.Any(token => token.Value == Name) ? 60 : 2);

    /// <summary>The program that the options name, if any. Nothing is started yet.</summary>
    public OnboardProgram? Program(ParseResult arguments)
    {
        var seconds = arguments.GetValue(Timeout);
        if (arguments.GetValue(Command) is not { } command)
        {
            return seconds is null ? null : throw new InputException($"{Timeout.Name} needs {Name}.");
        }

        try
        {
            return seconds is < 1 or > LongestTimeout
                ? throw new InputException(Invariant($"{Timeout.Name} takes a number from 1 to {LongestTimeout}."))
                : new(command, seconds is { } given ? TimeSpan.FromSeconds(given) : OnboardProgram.UsualPatience);
        }
        catch (FormatException e)
        {
            throw new InputException($"{Name}: {e.Message}.");
        }
    }
}
