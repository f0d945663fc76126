using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace EtcsSpecs.Cli;

/// <summary>The usual help, followed by the examples of the command, or by one example of each command.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var status = new HelpAction().Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var examples =
            (command as ToolCommand)?.Examples ?? command.Subcommands.OfType<ToolCommand>().Select(each => each.Examples[0]);
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (var example in examples)
        {
            output.WriteLine($"  etcs-specs {example}");
        }

        return status;
    }
}
