using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Globalization;
using EtcsSpecs.Cli.Running;
using EtcsSpecs.Faults;
using EtcsSpecs.Onboard;
using EtcsSpecs.Steps.Cards;

namespace EtcsSpecs.Cli;

internal static class Program
{
    /// <summary>The reference on-board, judged against the approved snapshots.</summary>
    public static RunSettings DefaultSettings => new(() => new ReferenceOnboard());

    /// <summary>Runs a command line on the given streams, and returns the exit status.</summary>
    public static async Task<int> RunAsync(
        IReadOnlyList<string> args, Terminal terminal, RunSettings? settings = null, CancellationToken cancellation = default)
    {
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
        var root = new RootCommand("Runs ETCS test cards against a simulated railway.");
        root.Options.OfType<HelpOption>().Single().Action = new HelpWithExamples();
        var commands = Commands(terminal, settings ?? DefaultSettings);
        foreach (var command in commands.OrderBy(command => command.Name, StringComparer.Ordinal))
        {
            root.Add(command);
        }

        // A word that starts with @ is a Gherkin tag here, not a file of further arguments.
        var parsed = root.Parse(args.Count == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            var name = parsed.CommandResult.Command is ToolCommand command ? $"etcs-specs {command.Name}" : "etcs-specs";
            var errors = string.Join(terminal.Error.NewLine, parsed.Errors.Select(error => error.Message));
            await terminal.Error.WriteLineAsync($"{errors}{terminal.Error.NewLine}See \"{name} --help\".");
            try
            {
                using var claim = CommonOptions.Claim(parsed);
                (parsed.CommandResult.Command as ToolCommand)?.WithdrawResults(parsed);
            }
            catch (Files.InputException e)
            {
                await terminal.Error.WriteLineAsync(e.Message);
            }

            return (int)ExitStatus.Error;
        }

        var grace = Protocol.OnboardOptions.TimeToFinish(parsed);
        return await parsed.InvokeAsync(
            new() { Output = terminal.Out, Error = terminal.Error, ProcessTerminationTimeout = grace }, cancellation);
    }

    private static ToolCommand[] Commands(Terminal terminal, RunSettings settings) =>
    [
        new DecodeCommand(terminal),
        new Recordings.JruCommand(terminal),
        new Recordings.JudgeCommand(terminal, settings),
        new Recordings.ReplayCommand(terminal, settings),
        new Curves.CurvesCommand(terminal),
        new Protocol.OnboardCommand(terminal, settings),
        new Protocol.SelfCheckCommand(terminal, settings),
        new Traffic.TrafficCommand(terminal),
        new CompareCommand(terminal),
        new CardsCommand(terminal, settings),
        new RunCommand(terminal, settings),
        new ReportCommand(terminal),
        new Faults.FaultsCommand(terminal, settings, () => FaultCatalogue.All),
        new Falsify.FalsifyCommand(terminal, settings),
        new Sound.SoundCommand(terminal, settings),
        new Portal.PublishCommand(terminal),
        new Authoring.InitCommand(terminal),
        new Authoring.StepsCommand(terminal, settings),
        new Authoring.CheckCommand(terminal, settings),
        new Gsmr.GsmrCommand(terminal, settings),
    ];

    private static int Main(string[] args) => PrecompiledCode.TryRun(args) ?? RunInProcess(args);

    private static int RunInProcess(string[] args) => RunAsync(args, Terminal.OfProcess()).GetAwaiter().GetResult();
}
