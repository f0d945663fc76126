using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using EtcsSpecs.Cli.Protocol;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Replaying;
using EtcsSpecs.Recordings.Running;
using EtcsSpecs.Steps.Cards;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Recordings;

internal sealed class ReplayCommand : ToolCommand
{
    private const double UsualTolerance = 3;
    private const double UsualSpeed = 140;

    private readonly RunSettings settings;
    private readonly RecordingOptions source =
        new("A recording as for jru, or trackside data as places and bits in a .jsonl file.");
    private readonly OnboardOptions onboard = new();
    private readonly Option<bool> json = new("--json") { Description = "Print the report as one JSON object." };

    private readonly Option<double?> tolerance = new("--tolerance")
    {
        Description = Invariant($"How far the times of the same deed may differ [default: {UsualTolerance}]."),
        HelpName = "SECONDS",
    };

    private readonly Option<string> level = new("--level")
    {
        Description = "For trackside data, the level to start in: 0, 1, 2, 3, or NTC:26 for a national system.",
        HelpName = "LEVEL",
    };

    private readonly Option<double?> speed = new("--speed")
    {
        Description = Invariant($"For trackside data, the highest speed to drive at [default: {UsualSpeed}]."),
        HelpName = "KM/H",
    };

    public ReplayCommand(Terminal terminal, RunSettings settings)
        : base(terminal, "replay", "Give a recording's inputs to an on-board, and show where it would have acted otherwise.",
            "replay run.jru --from 08:00",
            "replay line.jsonl --onboard \"./adapter --port 2\"")
    {
        this.settings = settings;
        source.AddTo(this);
        Array.ForEach<Option>([tolerance, level, speed, json, onboard.Command, onboard.Timeout], Add);
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var replay = TracksideData.IsSuch(source.Path(arguments)) ? OfTrackside(arguments) : OfRecording(arguments, cancellation);
        using var program = onboard.Program(arguments);
        using var interruption = cancellation.Register(() => program?.Interrupt());
        try
        {
            var tried = program is null ? settings.CreateOnboard() : program.Lend();
            using var lent = tried as IDisposable;
            var result = replay(tried, cancellation);
            Show(result, tried.Identity.Name, arguments);
            return result is { Differences: [], Defects: [] } ? ExitStatus.Success : ExitStatus.Failed;
        }
        catch (OnboardFaultException e)
        {
            throw new InputException(program?.Failure ?? e.Message, e);
        }
    }

    private static double Bounded(ParseResult arguments, Option<double?> option, double usual, double least, double most) =>
        (arguments.GetValue(option) ?? usual) is var value && value >= least && value <= most
            ? value
            : throw new InputException(Invariant($"{option.Name} takes a number from {least} to {most}."));

    private Func<IOnboard, CancellationToken, ReplayResult> OfRecording(ParseResult arguments, CancellationToken cancellation)
    {
        if (arguments.GetValue(level) is not null || arguments.GetValue(speed) is not null)
        {
            throw new InputException("--level and --speed are for trackside data: a recording gives its own.");
        }

        var allowed = Duration.FromSeconds(Bounded(arguments, tolerance, UsualTolerance, 0.2, 60));
        var run = RecordedRun.Read(source.Recording(arguments), source.Window(arguments), cancellation);
        return (tried, token) => new RecordingReplay(run, tried, allowed).Run(token);
    }

    private Func<IOnboard, CancellationToken, ReplayResult> OfTrackside(ParseResult arguments)
    {
        if (source.HasMore(arguments) || arguments.GetValue(tolerance) is not null)
        {
            throw new InputException("--columns, --from, --to and --tolerance are for a recording, not for trackside data.");
        }

        LevelId? first = arguments.GetValue(level)?.ToUpperInvariant().Split(':') switch
        {
            null => null,
            ["0"] => new(Level.Zero),
            [[>= '1' and <= '3' and var digit]] => new(Level.One + (digit - '1')),
            ["NTC", var system] when byte.TryParse(system, CultureInfo.InvariantCulture, out var number) =>
                new(Level.Ntc, number),
            _ => throw new InputException("--level takes 0, 1, 2, 3, or NTC with its NID_NTC, as in NTC:26."),
        };
        var cruise = Speed.FromKmh(Bounded(arguments, speed, UsualSpeed, 10, StandInDriver.Train.MaxSpeed.Kmh));
        var data = TracksideData.Read(source.Path(arguments));
        return (tried, token) => new TracksideReplay(data, tried, first, cruise).Run(token);
    }

    private void Show(ReplayResult result, string name, ParseResult arguments)
    {
        var (subject, filledIn, deeds, differences, defects) = result;
        if (arguments.GetValue(json))
        {
            Terminal.Out.WriteLine(JsonSerializer.Serialize(
                new { format = 1, onboard = name, subject, filledIn, deeds, differences, defects }, JsonSerializerOptions.Web));
            return;
        }

        var isTrackside = TracksideData.IsSuch(source.Path(arguments));
        var title = isTrackside ? "Trips, brakes and errors" : "Differences";
        Terminal.Out.WriteLine($"Replayed on {Spelling.Printable(name)}: {subject}.");
        List("Filled in", filledIn);
        List("What the on-board did", Lines(deeds));
        List("Defects of the file, which may be the cause of a difference or hide one", Lines(defects));
        List(isTrackside ? title : $"{title}, of which each may follow from the first", Lines(differences));
        Terminal.Out.WriteLine();
        Terminal.Out.WriteLine(
            differences.Count > 0 ? Invariant($"{title}: {differences.Count}")
            : isTrackside ? "No trip, brake or error."
            : defects.Count > 0 ? "No difference in what could be read."
            : "No difference in level, mode, brakes or messages.");

        static List<string> Lines(IReadOnlyList<Remark> remarks) => [.. remarks.Select(each => $"{each.Where,8}  {each.What}")];
    }

    private void List(string heading, IReadOnlyList<string> lines)
    {
        if (lines.Count > 0)
        {
            Terminal.Out.WriteLine();
            Terminal.Out.WriteLine($"{heading}:");
            foreach (var line in lines)
            {
                Terminal.Out.WriteLine($"  {line}");
            }
        }
    }
}
