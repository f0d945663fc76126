using System.CommandLine;
using EtcsSpecs.Cli.Running;
using EtcsSpecs.Reports;
using EtcsSpecs.Reports.Portal;

namespace EtcsSpecs.Cli.Portal;

internal sealed class PublishCommand : ToolCommand
{
    private static readonly string[] UsualSettings = ["ReportPortal.json", "ReportPortal.config.json"];

    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Cucumber Messages (.ndjson), or a folder of reports. Several are merged [default: reports].",
    };

    private readonly Option<string> settingsFile = new("--settings")
    {
        Description = "The settings; RP_ variables win over them [default: ./ReportPortal.json, if there is one].",
        HelpName = "FILE",
    };

    private readonly Option<string> workspace = CommonOptions.Workspace();

    public PublishCommand(Terminal terminal)
        : base(
            terminal,
            "publish",
            "Send the results of a finished run to ReportPortal.",
            "publish",
            "publish TestResults/messages.ndjson --settings tests/EtcsSpecs.Acceptance/ReportPortal.json")
    {
        Add(files);
        Add(settingsFile);
        Add(workspace);
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var sources = arguments.GetValue(settingsFile) is { } named ? [named] : UsualSettings.Where(File.Exists);
        if (PortalSettings.Read(sources, Terminal.Variables) is not { } settings)
        {
            Terminal.Out.WriteLine("ReportPortal is turned off (Enabled is false), so nothing was sent.");
            return ExitStatus.Success;
        }

        var paths = (arguments.GetValue(files) ?? []).DefaultIfEmpty("reports")
            .Select(path => Directory.Exists(path) ? Path.Combine(path, ReportFolder.Messages) : path);
        var cards = CommonOptions.WorkspaceNamed(arguments.GetValue(workspace));
        var results = RunResults.Read([.. paths], [cards]);
        var launch = PortalLaunch.PublishAsync(results, cards, settings, cancellation).GetAwaiter().GetResult();
        Terminal.Out.WriteLine($"Scenarios sent: {ResultsView.Totals(results.Scenarios.Select(scenario => scenario.Verdict))}");
        Terminal.Out.WriteLine($"ReportPortal: {launch}");
        return ExitStatus.Success;
    }
}
