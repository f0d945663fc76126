using EtcsSpecs.Files;
using EtcsSpecs.Reports.Messages;

namespace EtcsSpecs.Reports;

/// <summary>
/// Compiling the reports' code is a quarter of a short run. Writing the reports of a stored run to nowhere gets that done on a
/// spare core, while the scenarios are still running.
/// </summary>
internal static class ReportWarmUp
{
    private const string Sample = "sample.ndjson";

    /// <summary>Returns the results that were reported.</summary>
    public static RunResults Run(IReadOnlyList<Workspace> workspaces)
    {
        using var sample = typeof(ReportWarmUp).Assembly.GetManifestResourceStream(Sample)
            ?? throw new InvalidOperationException($"{Sample} is not built in.");
        var all = RunResults.Of([MessageFile.Read(sample, Sample)], workspaces);
        var results = all with { Cards = [.. all.Cards.Where(card => card.Scenarios.Count > 0)] };
        AllReports.Write(results, workspaces, new Nowhere(), jobs: 1, CancellationToken.None);
        return results;
    }

    private sealed class Nowhere : IReportOutput
    {
        public void Write(string relative, Action<Stream> write) => write(Stream.Null);

        public void Complete()
        {
        }
    }
}
