using EtcsSpecs.Evidence;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Gsmr.Drives;
using EtcsSpecs.Gsmr.Track;

namespace EtcsSpecs.Gsmr.Judging;

/// <summary>A level in both of the card's units, so that a file in either is held against the printed figure.</summary>
internal sealed record SignalLevel(decimal Dbm, decimal FieldStrength);

/// <summary>
/// Judges card 3.1: each interval of each lane by itself (EIRENE SRS 3.2). On a line with speed bands, only those of the variant.
/// </summary>
internal sealed class CoverageJudge(Campaign campaign, Wording say, CoverageVariant? variant = null)
{
    private const string Yaml = CampaignSettings.FileName;
    private const int MostPoints = 400;
    private const int MostStretches = 500;

    private Survey Survey => campaign.Coverage;

    private SurveyRemarks Remarks => new(campaign, Survey, say);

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
            : throw new InputException(Bilingual.Of(
                $"{CampaignSettings.FileName}: project-level-dbm wynosi {chosen}, nie od {lowest.Dbm} do {highest.Dbm} dBm",
                $"{CampaignSettings.FileName}: project-level-dbm is {chosen}, outside {lowest.Dbm} to {highest.Dbm} dBm"));
    }

    private static Stretch Span(List<CoverageInterval> run) => new(run[0].Stretch.From, run[^1].Stretch.To);

    // Adjacent intervals of a lane in one state, the weightiest first.
    private static List<List<CoverageInterval>> NotCovered(List<CoverageInterval> all)
    {
        var runs = new List<List<CoverageInterval>>();
        foreach (var interval in all.Where(each => each.State != CoverageState.Covered))
        {
            if (runs is not [.., [.., var last]] || last.Stretch.To != interval.Stretch.From || last.State != interval.State
                || last.Lane != interval.Lane)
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
            : throw new InputException(new Bilingual("odcinek ma od 10 m do 10000 m", "an interval is 10 m to 10000 m long"));
        var (unit, offset, failsBelow, passesFrom) = !Survey.IsEmpty && Survey.Logs.All(log => log.IsFieldStrength)
            ? (DriveColumns.FieldStrength, Sample.FieldStrengthOffset, lowest.FieldStrength, highest.FieldStrength)
            : (DriveColumns.Dbm, 0, lowest.Dbm, highest.Dbm);
        var limit = new Stated((double)passesFrom, say.Plain($"≥ {passesFrom:0.###} {unit}"));
        var subject = say[$"poziom {limit.Text} na najgorszych {metres} m", $"level {limit.Text} in the worst {metres} m"];
        var rule = new CoverageRule(length, (float)(failsBelow - offset), (float)(passesFrom - offset), percent);
        if (Survey is not { Lanes: [_, ..], Stretch: { } stretch })
        {
            var nothing = new Assessment(say).OfShare(subject, Survey.Origin, default, percent);
            return (nothing with { Remarks = [.. nothing.Remarks, .. Remarks.Account()] })
                .Unless([.. Remarks.Reservations(), .. Placeless()]);
        }

        if ((variant?.PartsOf(campaign.Settings, stretch) ?? [stretch]) is not [_, ..] parts)
        {
            var reason = say[
                $"nie dotyczy: żadna część linii nie ma tego wariantu", $"does not apply: no part of the line has this variant"];
            return new(reason, Verdict.NotRun, MeasurementSource.None);
        }

        var all = campaign.Once((rule, variant), () => Intervals(parts, rule));
        var runs = NotCovered(all);
        var verdict = runs is [[{ State: CoverageState.Failing }, ..], ..] ? Verdict.Failed
            : runs is [] && all is not [] ? Verdict.Passed
            : Verdict.Inconclusive;
        var listed = runs.Take(MostStretches).OrderBy(run => run[0].Stretch.From).ToList();
        var stretches = listed.ConvertAll(run => Record(run, percent));
        var found = Assessment.Of(subject, verdict, Survey.Origin) with
        {
            Figure = CoverageInterval.Worst(all)?.Share.Figure(percent, say),
            Remarks =
            [
                .. say.Few([.. runs.Select(run => $"{Remarks.Name(Span(run), run[0].Lane)}: {Name(run[0].State, percent)}")]),
                .. Summary(parts, all),
                .. Remarks.Account(),
            ],
            Coverage = new(unit, limit, (double)percent, Points(all, offset), stretches, runs.Count - listed.Count)
            {
                Plan = PlanDrawing.Of(campaign, Survey, parts, listed.Select(run => (Span(run), run[0].State))),
            },
        };
        return found.Unless([.. Remarks.Reservations(), .. Placeless(), .. WeakWithoutPlace(all, rule)]);
    }

    private List<CoverageInterval> Intervals(IReadOnlyList<Stretch> parts, CoverageRule rule) =>
    [
        .. Survey.Lanes.SelectMany(lane => new Scales(lane, campaign.Settings.SampleSpacing, Sample.LevelOf)
            .Weigh(parts.Select(part => part.Within(lane.Stretch)).OfType<Stretch>()
                .SelectMany(part => campaign.Settings.Chainage.Cut(part, rule.Length)))
            .Select(piece => CoverageInterval.Of(lane, piece, rule))),
    ];

    private List<CoveragePoint> Points(List<CoverageInterval> all, decimal offset)
    {
        var places = all.GroupBy(each => each.Stretch.From).OrderBy(lanes => lanes.Key).ToList();
        return
        [
            .. places.Chunk(((places.Count - 1) / MostPoints) + 1).Select(chunk => Point([.. chunk.SelectMany(lanes => lanes)])),
        ];

        CoveragePoint Point(List<CoverageInterval> part)
        {
            var (from, to) = campaign.Settings.Chainage.Record(Span(part));
            return new(
                from,
                to,
                part.Max(each => each.State),
                Shown(part.Min(each => each.Level)),
                Shown(part.Min(each => each.Median)));
        }

        double? Shown(float? dbm) => (double?)((decimal?)dbm + offset);
    }

    private CoverageStretch Record(List<CoverageInterval> run, decimal percent)
    {
        var ((from, to), state) = (campaign.Settings.Chainage.Record(Span(run)), run[0].State);
        return new(from, to, state, Name(state, percent), CoverageInterval.Worst(run)?.Share.Figure(percent, say))
        {
            Lane = Remarks.Name(run[0].Lane),
        };
    }

    private IEnumerable<string> Summary(IReadOnlyList<Stretch> parts, List<CoverageInterval> all)
    {
        foreach (var lane in all.GroupBy(each => each.Lane))
        {
            var own = parts.Select(part => part.Within(lane.Key.Stretch)).OfType<Stretch>().Select(Remarks.Name);
            var stretch = string.Join(", ", own.Append(Remarks.Name(lane.Key)).OfType<string>());
            var (covered, count, samples) =
                (lane.Count(each => each.State == CoverageState.Covered), lane.Count(), lane.Sum(each => each.Samples));
            var worst = CoverageInterval.Worst(lane) is { } found ? Remarks.Name(found.Stretch) : "–";
            yield return say[
                $"{stretch}: odcinki z pokryciem: {covered} z {count}; próbki: {samples}; najgorszy odcinek: {worst}",
                $"{stretch}: {covered} of {count} intervals covered; {samples} samples; the worst interval is {worst}"];
        }

        var spacing = campaign.Settings.SampleSpacing / 100.0;
        yield return say[
            $"odcinek liczy się jako przejechany, gdy ma próbkę co najwyżej co {spacing} m",
            $"an interval counts as driven with a sample at least every {spacing} m"];
    }

    // Such a file has levels, and one of the columns that are not understood may say where they were measured.
    private IEnumerable<string> Placeless() => campaign.Files
        .Where(file => file.Kinds.Contains(DriveColumns.Quality) && !file.Kinds.Contains(DriveColumns.Coverage)
            && !file.Named.Contains(DriveColumns.Quality)
            && (Survey.IsEmpty || file.Table?.Layouts(DriveColumns.Quality)[0].Header.Unused.Count > 0))
        .Select(file => say[
            $"{file.Name} ma poziomy bez położenia: w {Yaml} podaj columns: {{ km: NAGŁÓWEK }} albo holds: quality",
            $"{file.Name} has levels but no places: in {Yaml} give columns: {{ km: HEADING }}, or holds: quality"]);

    // They may all lie in one interval.
    private IEnumerable<string> WeakWithoutPlace(List<CoverageInterval> all, CoverageRule rule)
    {
        var weak = Survey.Logs.SelectMany(log => log.Unplaced.Levels.Values).Where(each => each.Value < rule.PassesFrom)
            .Sum(each => each.Count);
        if (weak * 100m * all.Count > (100 - rule.Percent) * all.Sum(each => each.Samples))
        {
            yield return say[
                $"słabe próbki bez położenia, dość liczne, by odcinek nie był zaliczony: {weak}",
                $"weak samples with no place, enough to fail an interval: {weak}"];
        }
    }

    private string Name(CoverageState state, decimal percent) => (state, Share.SamplesNeeded(percent)) switch
    {
        (CoverageState.Failing, _) => say[$"za słaby sygnał", $"signal too weak"],
        (CoverageState.Unmeasured, _) => say[$"luka w pomiarze", $"unmeasured gap"],
        (CoverageState.TooFewSamples, var needed) =>
            say[$"mniej niż {needed} próbek na odcinek", $"under {needed} samples in an interval"],
        _ => say[$"próbki nie rozstrzygają", $"the samples do not decide"],
    };
}
