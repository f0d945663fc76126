using System.CommandLine;
using EtcsSpecs.Files;

namespace EtcsSpecs.Cli;

/// <summary>One command of the tool. A subclass adds its options and arguments in its constructor.</summary>
internal abstract class ToolCommand : Command
{
    /// <summary>Each example is what follows <c>etcs-specs</c> on a command line; help shows them.</summary>
    protected ToolCommand(Terminal terminal, string name, string description, string example, params string[] moreExamples)
        : base(name, description)
    {
        Terminal = terminal;
        Examples = [example, .. moreExamples];

        // Off the calling thread, which has to be free to see Ctrl-C.
        SetAction((arguments, cancellation) => Task.Run(() => (int)RunGuarded(arguments, cancellation), CancellationToken.None));
    }

    public IReadOnlyList<string> Examples { get; }

    protected Terminal Terminal { get; }

    /// <summary>
    /// Takes away the results that this command line was to replace, so that they cannot pass for its own. The arguments may
    /// be bad.
    /// </summary>
    public virtual void WithdrawResults(ParseResult arguments)
    {
    }

    /// <summary>Does the job. Bad input is thrown as an <see cref="InputException"/>.</summary>
    protected abstract ExitStatus Run(ParseResult arguments, CancellationToken cancellation);

    private ExitStatus RunGuarded(ParseResult arguments, CancellationToken cancellation)
    {
        try
        {
            using var claim = Running.CommonOptions.Claim(arguments);
            return Run(arguments, cancellation);
        }
        catch (Exception e)
        {
            Terminal.Error.WriteLine(e switch
            {
                InputException or IOException or UnauthorizedAccessException => e.Message,
                OperationCanceledException => "Interrupted.",
                _ => $"etcs-specs {Name} broke down, which is a fault of the tool: {e}",
            });
            return ExitStatus.Error;
        }
    }
}
