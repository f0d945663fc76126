using EtcsSpecs.Evidence;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;

namespace EtcsSpecs.Gsmr.Judging;

/// <summary>A level in both of the card's units, so that a file in either is held against the printed figure.</summary>
internal sealed record SignalLevel(decimal Dbm, decimal FieldStrength);

/// <summary>Judges card 3.1: each interval of the line by itself (EIRENE SRS 3.2).</summary>
internal sealed class CoverageJudge(Campaign campaign, Wording say)
{
    private const int MostPoints = 400;
    private const int MostStretches = 500;

    public Measurement Judge(int metres, SignalLevel level, decimal percent) => Judge(metres, level, level, percent);

    /// <summary>
    /// Where the card gives a range, the project's level counts. Without one, only what holds for the whole range does.
    /// </summary>
    public Measurement JudgeWithin(int metres, SignalLevel lowest, SignalLevel highest, decimal percent)
    {
        if ((decimal?)campaign.Settings.ProjectLevel is not { } chosen)
        {
            var found = Judge(metres, lowest, highest, percent);
            var remark = say[
                $"{CampaignSettings.FileName} nie podaje project-level-dbm, więc zalicza tylko górna granica zakresu",
                $"{CampaignSettings.FileName} gives no project-level-dbm, so only the top of the range passes"];
            return found.Coverage is null ? found : found with { Remarks = [.. found.Remarks, remark] };
        }

        return chosen >= lowest.Dbm && chosen <= highest.Dbm
            ? Judge(metres, new SignalLevel(chosen, chosen - lowest.Dbm + lowest.FieldStrength), percent)
            : throw new InputException(FormattableString.Invariant(
                $"{CampaignSettings.FileName}: project-level-dbm is {chosen}, outside {lowest.Dbm} to {highest.Dbm} dBm"));
    }

    private static int CountBelow(ReadOnlySpan<double> sorted, double limit)
    {
        var count = 0;
        while (count < sorted.Length && sorted[count] < limit)
        {
            count++;
        }

        return count;
    }

    private static Interval Assess(Intervals intervals, int slot, double failsBelow, double passesFrom, decimal percent)
    {
        var levels = intervals.Levels(slot);
        var (noReading, weak) = (CountBelow(levels, double.MinValue), CountBelow(levels, passesFrom));
        var share = new Share(levels.Length - weak, noReading + weak - CountBelow(levels, failsBelow), levels.Length);
        var verdict = share.Judge(percent);
        var state = verdict == Verdict.Failed ? CoverageState.Failing
            : levels.IsEmpty ? CoverageState.Unmeasured
            : levels.Length < Share.SamplesNeeded(percent) ? CoverageState.TooFewSamples
            : intervals.TouchesGap(slot) ? CoverageState.Unmeasured
            : verdict == Verdict.Passed ? CoverageState.Covered
            : CoverageState.Undecided;
        var mayBeWeak = levels.Length - (int)Math.Ceiling(percent * levels.Length / 100);
        var (from, to) = intervals.Bounds(slot);
        return new(from, to, state, share, Known(levels, mayBeWeak), Known(levels, levels.Length / 2));

        static double? Known(ReadOnlySpan<double> levels, int i) =>
            i < levels.Length && double.IsFinite(levels[i]) ? levels[i] : null;
    }

    // Of equal shares, the one with the lowest level; an interval with too few samples only if there is no other.
    private static Interval? Worst(IEnumerable<Interval> intervals) => intervals
        .Where(each => each.Share.Total > 0)
        .MinBy(each => (
            each.State != CoverageState.Failing, each.State == CoverageState.TooFewSamples, each.Share.Fraction, each.Level));

    private static double Km(int centimetres) => Math.Round(centimetres / 100_000.0, 3);

    private static List<List<Interval>> Stretches(List<Interval> all)
    {
        var runs = new List<List<Interval>>();
        foreach (var interval in all.Where(each => each.State != CoverageState.Covered))
        {
            if (runs is not [.., [.., var last]] || last.To != interval.From || last.State != interval.State)
            {
                runs.Add([]);
            }

            runs[^1].Add(interval);
        }

        return [.. runs.OrderByDescending(run => run[0].State)];
    }

    private Measurement Judge(int metres, SignalLevel lowest, SignalLevel highest, decimal percent)
    {
        Assessment.MustBePercent(percent);
        var length = metres is >= 10 and <= 10_000
            ? metres * 100
            : throw new InputException("an interval is 10 m to 10000 m long");
        var test = campaign.Coverage;
        var (unit, failsBelow, passesFrom) = test.IsFieldStrength
            ? ("dBµV/m", lowest.FieldStrength, highest.FieldStrength)
            : ("dBm", lowest.Dbm, highest.Dbm);
        var limit = new Stated((double)passesFrom, say.Plain($"≥ {passesFrom:0.###} {unit}"));
        var subject = say[$"poziom {limit.Text} na najgorszych {metres} m", $"level {limit.Text} in the worst {metres} m"];
        if (test.Count == 0)
        {
            return new Assessment(say).OfShare(subject, test.Origin, default, percent);
        }

        var needed = Share.SamplesNeeded(percent);
        var intervals = campaign.Once((length, needed), () => new Intervals(test, campaign.Settings.Extent, length, needed));
        var all = Enumerable.Range(0, intervals.Count)
            .Select(slot => Assess(intervals, slot, (double)failsBelow, limit.Value, percent)).ToList();
        var runs = Stretches(all);
        var verdict = runs is [] ? Verdict.Passed
            : runs[0][0].State == CoverageState.Failing ? Verdict.Failed
            : Verdict.Inconclusive;
        var points = all.Chunk(((all.Count - 1) / MostPoints) + 1).Select(part => new CoveragePoint(
            Km(part[0].From),
            Km(part[^1].To),
            part.Max(each => each.State),
            part.Min(each => each.Level),
            part.Min(each => each.Median)));
        var stretches = runs.Take(MostStretches).OrderBy(run => run[0].From).Select(run => new CoverageStretch(
            Km(run[0].From), Km(run[^1].To), run[0].State, Name(run[0].State, needed), Worst(run)?.Share.Figure(percent, say)));
        return Assessment.Of(subject, verdict, test.Origin) with
        {
            Figure = Worst(all)?.Share.Figure(percent, say),
            Remarks =
            [
                .. say.Few([.. runs.Select(run => $"{say.Stretch(run[0].From, run[^1].To)}: {Name(run[0].State, needed)}")]),
                .. Summary(intervals, all),
            ],
            Coverage = new(unit, limit, (double)percent, [.. points], [.. stretches], Math.Max(0, runs.Count - MostStretches)),
        };
    }

    private IEnumerable<string> Summary(Intervals intervals, List<Interval> all)
    {
        var (stretch, samples) = (say.Stretch(intervals.From, intervals.To), all.Sum(each => each.Share.Total));
        var covered = all.Count(each => each.State == CoverageState.Covered);
        var worst = Worst(all) is { } found ? say.Stretch(found.From, found.To) : "–";
        yield return say[
            $"{stretch}: odcinki z pokryciem: {covered} z {all.Count}; próbki: {samples}; najgorszy odcinek: {worst}",
            $"{stretch}: {covered} of {all.Count} intervals covered; {samples} samples; the worst interval is {worst}"];
        if (campaign.Settings.Extent is null)
        {
            yield return say[
                $"oceniono od pierwszej do ostatniej próbki, bo {CampaignSettings.FileName} nie podaje from-km i to-km",
                $"judged from the first sample to the last, as {CampaignSettings.FileName} gives no from-km and to-km"];
        }

        if (intervals.Outside > 0)
        {
            yield return say[
                $"próbki poza tym zakresem, nieocenione: {intervals.Outside}",
                $"samples outside this stretch, not judged: {intervals.Outside}"];
        }

        if (all.Sum(each => each.Share.Unknown) is > 0 and var open)
        {
            yield return say[
                $"próbki bez odczytu lub wewnątrz zakresu wymagania: {open}",
                $"samples with no reading, or within the limit's range: {open}"];
        }
    }

    private string Name(CoverageState state, int needed) => state switch
    {
        CoverageState.Failing => say[$"za słaby sygnał", $"signal too weak"],
        CoverageState.Unmeasured => say[$"luka w pomiarze", $"unmeasured gap"],
        CoverageState.TooFewSamples => say[$"mniej niż {needed} próbek na odcinek", $"under {needed} samples in an interval"],
        _ => say[$"próbki nie rozstrzygają", $"the samples do not decide"],
    };

    private sealed record Interval(int From, int To, CoverageState State, Share Share, double? Level, double? Median);
}
