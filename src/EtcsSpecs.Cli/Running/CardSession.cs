using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Reports;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Steps.Hosting.Engine;

namespace EtcsSpecs.Cli.Running;

/// <summary>
/// Runs a selection of cards, writes the reports and says how it went. Every command that judges cards ends here.
/// </summary>
internal sealed class CardSession(Terminal terminal, RunSettings settings)
{
    /// <summary>Prints the results instead of the usual view.</summary>
    public Action<RunResults>? View { get; init; }

    /// <summary>Puts the selected scenarios on a site.</summary>
    public Func<IReadOnlyList<SelectedScenario>, IReadOnlyList<SelectedScenario>> Place { get; init; } = scenarios => scenarios;

    public static ExitStatus StatusOf(RunResults results) => results.Verdict switch
    {
        Verdict.Passed => ExitStatus.Success,
        Verdict.Error => ExitStatus.Error,
        _ => ExitStatus.Failed,
    };

    /// <summary>Runs on <paramref name="jobs"/> threads, or on one a core.</summary>
    public ExitStatus Run(Selection selection, string output, int? jobs, CancellationToken cancellation)
    {
        // Much of a short run is compiling, so another core sets Reqnroll up and then compiles what comes later.
        var messages = new MessageWriter();
        var setUp = Task.Run(() => new FeatureRunner(settings, messages), CancellationToken.None);
        var warm = setUp.ContinueWith(_ => FeatureRunner.WarmUp(), TaskScheduler.Default);

        var scenarios = Place(selection.LoadChecked(setUp.GetAwaiter().GetResult));
        var workspaces = scenarios.Select(each => each.File.Workspace).Distinct().ToList();
        FeatureRunner.RefuseUnfit(settings, scenarios);

        if (Environment.ProcessorCount > 1)
        {
            _ = warm.ContinueWith(_ => ReportWarmUp.Run(workspaces), TaskScheduler.Default);
        }

        var folder = ReportFolder.Open(output);
        IReadOnlyList<string> accepted = [];
        folder.Write(
            ReportFolder.Messages,
            stream =>
            {
                messages.Target = stream;
                using var runner = setUp.GetAwaiter().GetResult();
                Progress.Show(
                    terminal,
                    FormattableString.Invariant($"Running {scenarios.Count} scenario{(scenarios.Count == 1 ? "" : "s")}"),
                    scenarios.Count,
                    finished => runner.Run(
                        scenarios,
                        jobs ?? Environment.ProcessorCount,
                        each => finished?.Invoke(each.Scenario.CardId),
                        cancellation));
                accepted = runner.SnapshotsWritten;
            });

        var results = RunResults.Read([folder.PathOf(ReportFolder.Messages)], workspaces);
        var expected = scenarios.DistinctBy(each => (each.File.Source.Uri, each.Scenario.Language, each.Scenario.Key)).Count();
        if (results.Scenarios.Count() != expected)
        {
            throw new InvalidOperationException("The messages do not hold every scenario that was run.");
        }

        AllReports.Write(results, workspaces, folder, jobs ?? Environment.ProcessorCount, cancellation);
        var paths = scenarios
            .Select(each => each.File)
            .DistinctBy(file => file.Source.Uri)
            .ToDictionary(file => file.Source.Uri, file => file.Path);
        (View ?? new ResultsView(terminal, selection.Language ?? Lang.En, paths).Show)(results);
        foreach (var path in accepted)
        {
            terminal.Out.WriteLine($"Accepted {Path.GetRelativePath(".", path)}");
        }

        terminal.Out.WriteLine($"Reports: {output}");
        return StatusOf(results);
    }
}
