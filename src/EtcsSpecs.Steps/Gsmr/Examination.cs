using EtcsSpecs.Evidence;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Gsmr.Judging;
using EtcsSpecs.Steps.Cards;

namespace EtcsSpecs.Steps.Gsmr;

/// <summary>One GSM-R card held against one campaign. Its rows are independent, so no verdict stops the ones after it.</summary>
internal sealed class Examination(CardRun run, ScenarioLog log)
{
    private const string SampleCampaign = "sample";

    private readonly Wording say = new(run.Language);
    private Campaign? campaign;
    private string? skippedStep;
    private string? unconfirmedStep;

    public CoverageVariant? Variant { get; set; }

    public RadioUnderTest? Radio { get; set; }

    public BroadcastOption? Broadcast { get; set; }

    private Campaign Campaign => campaign ?? throw Lacking(new("kampanii pomiarowej", "the measurement campaign"));

    private bool IsBanded => campaign?.Settings.Bands.Count > 0;

    /// <summary>Takes a campaign of the workspace; with no name, the one that the command was given or else the sample.</summary>
    public void Open(string? name)
    {
        campaign = (name is null ? run.Settings.Campaign : null)
            ?? run.Workspace.Load(WorkspaceItem.Campaign, name ?? SampleCampaign, path => new Campaign(path));
        var record = campaign.Record(choseVariants: campaign == run.Settings.Campaign);
        run.Attach(GsmrEvidence.CampaignKind, GsmrEvidence.ToJson(record));
    }

    public void OnlyInVariant(int number) => OnlyIf(
        (Variant ?? throw Lacking(new("wariantu", "the variant"))).Number == number,
        say[
            $"nie dotyczy: {(IsBanded ? "tej części " : "")}linii odpowiada wariant {Variant.Number}",
            $"does not apply: {(IsBanded ? "this part of " : "")}the line falls under variant {Variant.Number}"]);

    public void OnlyFor(params RadioType[] types) => OnlyIf(
        types.Contains((Radio ?? throw Lacking(new("badanego radiotelefonu", "the radio under test"))).Type),
        say[$"nie dotyczy tego typu radiotelefonu", $"does not apply to this type of radio"]);

    public void OnlyWithBroadcastCalls() => OnlyIf(
        (Broadcast ?? throw Lacking(new("opcji połączeń rozsiewczych", "whether the radio has broadcast calls"))).Fitted,
        say[
            $"nie dotyczy: radiotelefon bez opcji połączeń rozsiewczych",
            $"does not apply: a radio without the option of broadcast calls"]);

    public void MarkUnconfirmed() => unconfirmedStep = log.Section;

    public void Coverage(Func<CoverageJudge, Measurement> check) => Judge(() => check(new(Campaign, say, Variant)));

    public void Quality(Func<QualityJudge, Measurement> check) => Judge(() => check(new(Campaign, say)));

    public void Log(Func<LogJudge, Measurement> check) => Judge(() => check(new(Campaign, say, Radio?.Type)));

    public void Programme() => Judge(() => new RecordJudge(Campaign, say).Programme());

    /// <summary>The words after the colon differ between the languages, so they are no argument of the step.</summary>
    public void Checklist(string id) => Judge(() =>
        new RecordJudge(Campaign, say).Check(
            id, log.Step?.Filled.Text.Split(':', 2).ElementAtOrDefault(1)?.Trim() ?? "", Radio?.Type));

    private InputException Lacking(Bilingual what) =>
        new(say[$"scenariusz nie podał wcześniej {what.Pl}", $"the scenario has not yet given {what.En}"]);

    private IReadOnlyList<string> UnusedFiles()
    {
        var names = string.Join(", ", say.Few([.. Campaign.Unused.Select(file => file.Name)], most: 3));
        var reason = say[
            $"nieużyte pliki z danymi nie pozwalają zaliczyć: {names}",
            $"nothing can pass while data files are not used: {names}"];
        return names == "" ? [] : [reason];
    }

    private void Attach(Measurement found) => run.Attach(GsmrEvidence.MeasurementKind, GsmrEvidence.ToJson(found));

    private void OnlyIf(bool applies, string otherwise)
    {
        if (!applies)
        {
            skippedStep = log.Section;
            Attach(new(otherwise, Verdict.NotRun, MeasurementSource.None));
        }
    }

    private void Judge(Func<Measurement> check)
    {
        if (skippedStep == log.Section)
        {
            return;
        }

        try
        {
            var found = (check() with { Unconfirmed = unconfirmedStep == log.Section }).Unless(UnusedFiles());
            Attach(found);
            if (found.Verdict is not (Verdict.Passed or Verdict.NotRun))
            {
                run.Flag(found.Verdict, string.Join('\n', found.Remarks.Prepend(say.Headline(found))));
            }
        }
        catch (InputException e)
        {
            run.Flag(Verdict.Error, e.Text);
        }
    }
}
