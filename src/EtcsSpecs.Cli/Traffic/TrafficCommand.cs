using System.CommandLine;
using EtcsSpecs.Cli.Protocol;
using EtcsSpecs.Files;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Cli.Traffic;

internal sealed class TrafficCommand : ToolCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A log that --traffic wrote, packed or not." };
    private readonly Option<string> from = new("--from") { Description = "Start at this time.", HelpName = "SECONDS" };
    private readonly Option<string> to = new("--to") { Description = "End at this time.", HelpName = "SECONDS" };
    private readonly OnboardOptions onboard = new();

    private readonly Option<bool> all = new("--all")
    {
        Description = "Also show the odometry, every change of a figure, and the periodic records.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<bool> inputs = new("--inputs")
    {
        Description = "Print only the bench's lines as they were sent, to feed a program under a debugger.",
        Arity = ArgumentArity.Zero,
    };

    public TrafficCommand(Terminal terminal)
        : base(
            terminal,
            "traffic",
            "Show what changed in a log of an on-board program's traffic, or play the log to a program again.",
            "traffic logs/en/utk/1.1-start-of-mission.s1-r1.log.gz --to 10",
            "traffic logs/en/utk/1.1-start-of-mission.s1-r1.log.gz --onboard ./adapter")
    {
        onboard.Command.Description = "Play the log to this program, and show where it answers otherwise.";
        Add(file);
        foreach (var option in new Option[] { from, to, all, inputs, onboard.Command, onboard.Timeout })
        {
            Add(option);
        }
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var (first, last) = (Seconds(arguments, from) ?? 0, Seconds(arguments, to) ?? double.PositiveInfinity);
        using var program = onboard.Program(arguments);
        var isView = arguments.GetValue(all) || arguments.GetValue(from) is not null;
        if (new[] { isView, arguments.GetValue(inputs), program is not null }.Count(given => given) > 1)
        {
            throw new InputException("Give --inputs, or --onboard, or the options of the view, --all and --from.");
        }

        if (first > last)
        {
            throw new InputException("--from is later than --to.");
        }

        var turns = TrafficLog.Read(arguments.GetRequiredValue(file)).TakeWhile(turn =>
        {
            cancellation.ThrowIfCancellationRequested();
            return turn.Seconds <= last;
        });
        if (program is not null)
        {
            using var interruption = cancellation.Register(program.Interrupt);
            try
            {
                return new Playback(Terminal.Out, program.Connect()).Play(turns) ? ExitStatus.Success : ExitStatus.Failed;
            }
            catch (OnboardFaultException e)
            {
                throw new InputException(program.Failure ?? e.Message, e);
            }
        }

        if (arguments.GetValue(inputs))
        {
            foreach (var line in turns.Select(turn => turn.Sent).OfType<string>())
            {
                Terminal.Out.Write(line + "\n");
            }
        }
        else
        {
            new TrafficView(Terminal.Out, arguments.GetValue(all), first).Show(turns);
        }

        return ExitStatus.Success;
    }

    private static double? Seconds(ParseResult arguments, Option<string> option) =>
        arguments.GetValue(option) is not { } given ? null
        : Spelling.TryNumber(given, out var seconds) && seconds >= 0 ? seconds
        : throw new InputException($"{option.Name} takes seconds from the start of the scenario, not \"{given}\".");
}
