using EtcsSpecs.Cli;
using EtcsSpecs.Steps.Cards;

namespace EtcsSpecs.Tests.Support;

/// <summary>Runs etcs-specs in process, as if its streams were redirected.</summary>
internal static class Tool
{
    public static ToolResult Run(params string[] args) => RunWithInput("", args);

    public static ToolResult RunWithInput(string input, params string[] args) => Run(null, input, args, CancellationToken.None);

    public static ToolResult Run(RunSettings? settings, string input, string[] args, CancellationToken cancellation) =>
        Run(settings, input, args, [], cancellation);

    public static ToolResult Run(
        RunSettings? settings,
        string input,
        string[] args,
        Dictionary<string, string> variables,
        CancellationToken cancellation)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(new StringReader(input), output, error) { Variables = variables };
        var status = Program.RunAsync(args, terminal, settings, cancellation).GetAwaiter().GetResult();
        return new(status, output.ToString(), error.ToString());
    }
}

internal sealed record ToolResult(int Status, string Out, string Error);
