using System.CommandLine;
using EtcsSpecs.Files;
using EtcsSpecs.Reports;

namespace EtcsSpecs.Cli.Running;

internal sealed class ReportCommand : ToolCommand
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Cucumber Messages (.ndjson) from run or from dotnet test. Several are merged.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> workspace = CommonOptions.Workspace();

    private readonly Option<string> output = CommonOptions.Out();

    public ReportCommand(Terminal terminal)
        : base(
            terminal,
            "report",
            "Write the reports from the messages of earlier runs.",
            "report TestResults/messages.ndjson",
            "report level1/messages.ndjson level2/messages.ndjson --out merged")
    {
        Add(files);
        Add(workspace);
        Add(output);
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var (paths, folder) = (arguments.GetRequiredValue(files), arguments.GetRequiredValue(output));

        // Bad input is refused while the last reports are still there.
        var cards = CommonOptions.WorkspaceNamed(arguments.GetValue(workspace));
        var results = RunResults.Read(paths, [cards]);
        _ = cards.Findings;

        AllReports.Write(results, [cards], ReportFolder.Open(folder, paths), Environment.ProcessorCount, cancellation);
        new ResultsView(Terminal, Lang.En, new Dictionary<string, string>()).Show(results);
        Terminal.Out.WriteLine($"Reports: {folder}");
        return CardSession.StatusOf(results);
    }
}
