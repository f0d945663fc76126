using System.Runtime.ExceptionServices;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Coverage;
using EtcsSpecs.Reports.Review;
using EtcsSpecs.Reports.Site;
using EtcsSpecs.Reports.Site.Cards;

namespace EtcsSpecs.Reports;

/// <summary>Writes every report that is drawn from results: the site, the coverage, junit.xml and summary.json.</summary>
internal static class AllReports
{
    /// <summary>The front page and the summary come last, so that a folder that has them is whole.</summary>
    /// <param name="results">What was run.</param>
    /// <param name="workspaces">They give the source documents and the findings.</param>
    /// <param name="folder">Where to write.</param>
    /// <param name="jobs">How many threads may write at once. The files are the same for any number.</param>
    /// <param name="cancellation">Stops between files.</param>
    public static void Write(
        RunResults results, IReadOnlyList<Workspace> workspaces, IReportOutput folder, int jobs, CancellationToken cancellation)
    {
        var review = new RunReview(results, workspaces);
        var site = new SiteFolder(folder, results.Started) { IsOfRealRuns = TrialProtocol.AreReal(results.Scenarios) };
        var telegrams = new TelegramCache();
        var options = new ParallelOptions { MaxDegreeOfParallelism = jobs, CancellationToken = cancellation };
        InParallel(
            options,
            [
                .. review.Cards.OrderByDescending(card => card.Runs.Count)
                    .Select(Action (card) => () => CardPage.Write(site, review, card, telegrams)),
                .. review.Official.Select(Action (document) => () => ProtocolPage.Write(site, review, document)),
                () => FindingsPage.Write(site, review),
                () => RulesPage.Write(site, review),
                () => FaultsPage.WritePlaceholder(site, review.Cards.Select(card => card.Id)),
                site.WriteAssets,
            ]);

        var coverage = new CoverageReport(review);
        InParallel(
            options,
            [
                () => CoveragePage.Write(site, coverage),
                () => folder.Write(CoverageCsv.FileName, stream => CoverageCsv.Write(coverage, stream)),
                () => folder.Write(CoverageMarkdown.FileName, new CoverageMarkdown(coverage).Write),
                () => folder.Write(JUnit.FileName, stream => JUnit.Write(results, stream)),
            ]);
        FrontPage.Write(site, review);
        folder.Write(Summary.FileName, stream => Summary.Write(results, stream));
        folder.Complete();
    }

    private static void InParallel(ParallelOptions options, Action[] work)
    {
        try
        {
            Parallel.Invoke(options, work);
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }
    }
}
