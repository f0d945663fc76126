using System.CommandLine;
using EtcsSpecs.Files;
using EtcsSpecs.Protocol;
using EtcsSpecs.Steps.Cards;

namespace EtcsSpecs.Cli.Protocol;

internal sealed class OnboardCommand(Terminal terminal, RunSettings settings) : ToolCommand(
    terminal,
    "onboard",
    "Serve the reference on-board in JSON Lines on standard input and output.",
    "onboard < requests.jsonl",
    "run --onboard \"etcs-specs onboard\"")
{
    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var (input, output) = Terminal.OpenBytes?.Invoke() ?? throw new InputException("onboard needs streams of its own.");
        try
        {
            OnboardServer.Serve(settings.CreateOnboard(), input, output);
            return ExitStatus.Success;
        }
        catch (InvalidDataException e)
        {
            throw new InputException($"Standard input, {e.Message}.");
        }
    }
}
