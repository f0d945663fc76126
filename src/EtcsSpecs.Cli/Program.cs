using System.CommandLine;

namespace EtcsSpecs.Cli;

internal static class Program
{
    private static Task<int> Main(string[] args) =>
        new RootCommand("Runs ETCS test cards against a simulated railway.").Parse(args).InvokeAsync();
}
