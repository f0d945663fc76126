using System.CommandLine;
using EtcsSpecs.Cli.Running;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;

namespace EtcsSpecs.Cli.Protocol;

internal sealed class SelfCheckCommand : ToolCommand
{
    private const string Stages = "self-check.feature";

    private readonly RunSettings settings;
    private readonly OnboardOptions onboard = new();

    public SelfCheckCommand(Terminal terminal, RunSettings settings)
        : base(
            terminal,
            "self-check",
            "Take an on-board program through power-up, a mission, a balise, a brake and a session, and say what to mend first.",
            "self-check --onboard ./adapter --traffic logs")
    {
        this.settings = settings;
        onboard.Command.Required = true;
        Add(onboard.Command);
        Add(onboard.Timeout);
        Add(onboard.Traffic);
    }

    /// <summary>Runs the stages in turn. Each builds on those before it, so they end with the first that goes wrong.</summary>
    internal static ExitStatus Check(Terminal terminal, RunSettings settings, string? logs, CancellationToken cancellation)
    {
        var (stages, lacking) = (Load(), 0);
        foreach (var (index, stage) in stages.Index())
        {
            using var runner = new FeatureRunner(settings);
            var outcome = runner.Run([stage], jobs: 1, cancellation: cancellation)[0].Outcome;
            ResultsView.Line(terminal, outcome.Verdict, stage.Scenario.Pickle.Name);
            if (outcome.Verdict > Verdict.NotRun)
            {
                var later = stages.Skip(index + 1).Select(each => each.Scenario.Pickle.Name).ToList();
                terminal.Out.WriteLine(later.Count > 0 ? $"Not tried yet: {string.Join("; ", later)}\n" : "");
                Advise(terminal, stage, outcome, logs);
                return outcome.Verdict == Verdict.Error ? ExitStatus.Error : ExitStatus.Failed;
            }

            lacking += outcome.Verdict == Verdict.NotRun ? 1 : 0;
            Print(terminal, outcome.Problems.Select(problem => Detail(problem).Split('\n')[0]));
        }

        terminal.Out.WriteLine(lacking == 0
            ? "Nothing to mend here. Go on to the cards with \"etcs-specs run --onboard\"."
            : "Nothing to mend in the stages that ran.");
        return lacking == 0 ? ExitStatus.Success : ExitStatus.Failed;
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        using var program = onboard.Program(arguments) ?? throw new InputException("self-check needs --onboard.");
        using var interruption = cancellation.Register(program.Interrupt);
        return Check(Terminal, onboard.Fit(program, settings, arguments), arguments.GetValue(onboard.Traffic), cancellation);
    }

    internal static IReadOnlyList<SelectedScenario> Load()
    {
        using var text = new StreamReader(typeof(SelfCheckCommand).Assembly.GetManifestResourceStream(Stages)
            ?? throw new InvalidOperationException($"{Stages} is not built in."));
        var workspace = Workspace.BuiltIn();
        var file = new FeatureFile(Path.Combine(workspace.Root, Stages), text.ReadToEnd(), workspace, 0);
        return [.. file.Scenarios.Select(scenario => new SelectedScenario(file, scenario))];
    }

    private static void Advise(Terminal terminal, SelectedScenario stage, Outcome outcome, string? logs)
    {
        terminal.Out.WriteLine($"Mend first: {stage.Scenario.Pickle.Name}");
        Print(terminal, outcome.Problems.Select(Detail));
        terminal.Out.WriteLine("What the bench relies on here:");
        var written = PlannedScenario.Parts(stage.File.GherkinDocument).Scenarios[stage.Scenario.Ordinal - 1];
        Print(terminal, written.Description.Split('\n', StringSplitOptions.TrimEntries));
        terminal.Out.WriteLine(logs is null
            ? "To see the lines that crossed, add --traffic DIR."
            : $"The lines that crossed: etcs-specs traffic {Path.Combine(logs, TrafficFolder.NameOf(stage.Scenario, 1))}");
    }

    /// <summary>Without the card and step that a problem begins with.</summary>
    private static string Detail(Problem problem) => problem.Message.Split(": ", 2)[^1];

    private static void Print(Terminal terminal, IEnumerable<string> texts)
    {
        foreach (var line in texts.SelectMany(text => text.Split('\n')))
        {
            terminal.Out.WriteLine($"  {Spelling.Printable(line)}");
        }
    }
}
