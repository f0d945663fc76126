using EtcsSpecs.Cli.Running;
using EtcsSpecs.Evidence;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Gsmr.Judging;
using EtcsSpecs.Reports;

namespace EtcsSpecs.Cli.Gsmr;

/// <summary>Prints every figure of a campaign with its verdict, then whatever in its folder was not judged.</summary>
internal sealed class CampaignView(Terminal terminal, Lang language)
{
    private const int Indent = 19;

    private readonly Wording say = new(language);

    public void Show(RunResults results)
    {
        var cards = results.Cards.Where(card => card.Scenarios.Count > 0).ToList();
        var evidence = cards.SelectMany(Scenarios).SelectMany(Evidence).ToList();
        var campaign = GsmrEvidence.Campaign(evidence);
        Print(say[$"Kampania: {campaign?.Name}", $"Campaign: {campaign?.Name}"]);
        if (GsmrEvidence.IsSynthetic(evidence))
        {
            Print(say[$"DANE SYNTETYCZNE: nie mówią nic o żadnej sieci.", $"SYNTHETIC DATA: it says nothing about any network."]);
        }

        var lacking = cards.Where(HasNoFiles).ToList();
        foreach (var card in cards)
        {
            Print("");
            ResultsView.Line(terminal, card.Verdict, $"{card.Id}  {card.Title(language)}");
            if (lacking.Contains(card))
            {
                Measurements(card).SelectMany(found => found.Remarks).Distinct().ToList()
                    .ForEach(remark => Print(remark, Indent));
            }
            else
            {
                Scenarios(card).ToList().ForEach(scenario => Show(scenario, named: card.Scenarios.Count + card.LeftOut > 2));
            }
        }

        Print("");
        ShowUnused(campaign, GsmrEvidence.Measurements(evidence));
        if (cards.Except(lacking).ToList() is [_, ..] judged && lacking.Count > 0)
        {
            var options = string.Join(' ', judged.Select(card => $"--card {card.Id}"));
            Print(say[
                $"Aby ocenić tylko karty, które mają dane, dodaj {options}",
                $"To judge only the cards that have data, add {options}"]);
        }

        Print($"{say[$"Karty", $"Cards"]}: {ResultsView.Totals(cards.Select(card => card.Verdict))}");
        var errors = cards.SelectMany(Scenarios).SelectMany(scenario => scenario.Outcome.Problems)
            .Where(each => each.Verdict == Verdict.Error);
        foreach (var error in errors.Select(Cause).Distinct())
        {
            terminal.Error.WriteLine(Spelling.Printable(error));
        }
    }

    private static IEnumerable<EvidenceAttachment> Evidence(ScenarioResult scenario) =>
        scenario.Sections.SelectMany(each => each.Evidence);

    // Without the card and the step that head it, so that one bad cell is reported once.
    private static string Cause(Problem problem) =>
        problem.Message.Split(": ", 2)[^1] + (problem.Trace is null ? "" : $" {problem.Trace}");

    private IEnumerable<ScenarioResult> Scenarios(CardResult card) =>
        card.Scenarios.Where(scenario => scenario.Key.Language == language);

    private IReadOnlyList<Measurement> Measurements(CardResult card) =>
        GsmrEvidence.Measurements(Scenarios(card).SelectMany(Evidence));

    private bool HasNoFiles(CardResult card) =>
        card.Verdict == Verdict.Inconclusive && Measurements(card).All(found => found.File is null);

    private void Show(ScenarioResult scenario, bool named)
    {
        if (named)
        {
            Print(scenario.Name, 2);
        }

        foreach (var section in scenario.Sections)
        {
            foreach (var found in GsmrEvidence.Measurements(section.Evidence))
            {
                Row(section, found.Verdict, say.Headline(found));

                // A tester's notes on what has passed are in the reports.
                var isConfirmed = found.Verdict == Verdict.Passed && found.Source != MeasurementSource.Log;
                foreach (var remark in isConfirmed ? [] : found.Remarks)
                {
                    Print(remark, Indent + 2);
                }
            }

            var errors = scenario.Outcome.Problems.Where(each => each.Verdict == Verdict.Error && each.Section == section.Label);
            errors.Select(Cause).Distinct().ToList().ForEach(cause => Row(section, Verdict.Error, cause));
        }
    }

    private void Row(SectionResult section, Verdict verdict, string text)
    {
        terminal.Out.Write($"  {section.Label,2}  ");
        ResultsView.Line(terminal, verdict, text);
    }

    private void ShowUnused(CampaignRecord? campaign, IReadOnlyList<Measurement> measurements)
    {
        var sources = (campaign?.Sources ?? []).ToLookup(file => file.Use);
        List(say[$"Pliki z danymi, których nie użyto", $"Data files not used"], NamesOf(FileUse.Unused));
        var problems = sources[FileUse.Unused].Select(file => file.ProblemIn(language == Lang.Pl));
        foreach (var problem in say.Few([.. problems.OfType<string>()]))
        {
            Print(problem, 2);
        }

        if (sources.Contains(FileUse.Unused))
        {
            const string Yaml = CampaignSettings.FileName;
            Print(
                say[$"Co nie jest pomiarem, wpisz w {Yaml} pod ignore.", $"List what is no measurement under ignore in {Yaml}."],
                2);
        }

        List(say[$"Kopie innych plików, liczone raz", $"Copies of other files, counted once"], NamesOf(FileUse.Copy));
        List(say[$"Pominięte na życzenie", $"Ignored on request"], NamesOf(FileUse.Ignored));
        List(say[$"Inne kampanie, nieoceniane", $"Other campaigns, not judged"], NamesOf(FileUse.OtherCampaign));
        List(say[$"Pliki bez danych", $"Files without data"], NamesOf(FileUse.NoData));
        foreach (var file in measurements.SelectMany(found => found.Files).DistinctBy(file => file.Name))
        {
            List(say[$"Nieużyte kolumny w {file.Name}", $"Columns not used in {file.Name}"], file.UnusedColumns);
            List(say[$"Nieużyte arkusze w {file.Name}", $"Sheets not used in {file.Name}"], file.UnusedSheets);
        }

        IReadOnlyList<string> NamesOf(FileUse use) => [.. sources[use].Select(file => file.Name)];

        void List(string what, IReadOnlyList<string> names)
        {
            if (names.Count > 0)
            {
                Print($"{what}: {string.Join(", ", say.Few(names))}");
            }
        }
    }

    private void Print(string text, int indent = 0) =>
        terminal.Out.WriteLine(new string(' ', indent) + Spelling.Printable(text));
}
