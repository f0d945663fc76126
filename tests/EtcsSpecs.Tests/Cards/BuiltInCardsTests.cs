using System.Text.RegularExpressions;
using EtcsSpecs.Cli;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Etcs;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Steps.Hosting.Checks;
using EtcsSpecs.Steps.Hosting.Engine;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Cards;

/// <summary>What must hold for the features of this repository, apart from passing.</summary>
internal sealed class BuiltInCardsTests
{
    private readonly Workspace workspace = new(Repository.PathOf("features"));
    private readonly CardChecks checks = new(Program.DefaultSettings, new Selection([Repository.PathOf("features")]).Load());

    private IEnumerable<FinishedScenario> Printed =>
        checks.Rehearsed.Where(each => workspace.Catalogue.DocumentOf(each.Scenario.CardId) is { Official: true });

    [Test]
    public void Every_step_is_in_the_vocabulary() => ShouldBeNone(checks.Steps());

    [Test]
    public void Polish_and_English_make_the_same_calls_and_carry_the_same_tags() => ShouldBeNone(checks.Twins());

    [Test]
    public void Markers_are_the_steps_of_the_card() => ShouldBeNone(checks.Markers());

    [Test]
    public void Card_variant_and_finding_tags_name_things_that_exist() => ShouldBeNone(checks.Tags());

    [Test]
    public void Only_checks_are_marked_as_added_and_a_step_names_only_findings_that_are_tagged() => ShouldBeNone(checks.Notes());

    [Test]
    public void A_step_names_only_findings_that_list_its_card_step() =>
        ShouldBeNone(
            from each in Printed
            from step in each.Scenario.Steps
            from finding in workspace.Findings.Where(finding => step.Notes.Findings.Contains(finding.Id))
            where !finding.Places.Any(place => place.Card == each.Scenario.CardId && place.Steps.Contains(step.Section))
            select new Remark(each.File.Path, step.Line, $"{finding.Id} does not list this step"));

    [Test]
    public void A_printed_card_has_one_title() =>
        ShouldBeNone(
            from each in Printed
            let id = each.Scenario.CardId
            let title = $"{id.Split('/')[1]} {workspace.Card(id)?.Title.In(each.Scenario.Language)}"
            where each.File.GherkinDocument.Feature.Name != title
            select new Remark(each.File.Path, 1, $"cards.yaml calls it {title}"));

    [Test]
    public void A_printed_card_for_ETCS_is_written_once_for_all_its_variants() =>
        ShouldBeNone(Printed
            .Where(each => each.Scenario.Ordinal > 1 && workspace.Card(each.Scenario.CardId) is { Start: [_, ..] })
            .Select(each => Remark.At(each, "make this a row of examples of the first scenario")));

    // Subset-076 is the one source that prints variables.
    [Test]
    public void A_printed_card_names_no_variable_or_packet_that_its_source_does_not() =>
        ShouldBeNone(
            from each in Printed
            where !CardNotation.Covers("subset-076", each.Scenario.CardId)
            from step in each.Scenario.Steps
            where Regex.IsMatch(step.Filled.Text, @" = \d|\b(packet|pakietu?|message|wiadomoś\w+|record|rekordu?) \d")
            select new Remark(each.File.Path, step.Line, step.Filled.Text));

    [Test]
    public void Every_check_of_a_printed_card_for_ETCS_has_an_interface() =>
        ShouldBeNone(
            from each in Printed
            where workspace.Card(each.Scenario.CardId) is { Start: [_, ..] }
            from call in each.Calls
            where call.Method.IsCheck() && Interfaces.Of(call.Method) is null
            select new Remark(each.File.Path, call.Line, call.Method.Name));

    [Test]
    public void No_scenario_is_switched_off() => ShouldBeNone(checks.Ignored());

    [Test]
    public void Every_alternative_start_and_end_of_a_card_with_features_is_run() => ShouldBeNone(checks.Coverage());

    [Test]
    public void Different_variants_do_different_things() => ShouldBeNone(checks.HollowVariants());

    [Test]
    public void Every_snapshot_has_its_scenario() => ShouldBeNone(checks.StraySnapshots(workspace));

    [Test]
    public void Every_feature_lies_under_its_language_and_document() =>
        ShouldBeNone(
            from each in checks.Rehearsed
            let document = workspace.Catalogue.DocumentOf(each.Scenario.CardId)?.Id ?? "a known document"
            let folder = $"{Spelling.Kebab(each.Scenario.Language)}/{document}/"
            where !each.File.Source.Uri.StartsWith(folder, StringComparison.Ordinal)
            select Remark.At(each, $"{each.Scenario.CardId} belongs in {folder}"));

    // Reading the findings holds their cards and steps against cards.yaml.
    [Test]
    public void Every_finding_names_real_cards_and_steps() => workspace.Findings.ShouldAllBe(finding => finding.Places.Count > 0);

    [Test]
    public void Every_card_that_a_finding_names_carries_its_tag() =>
        ShouldBeNone(
            from each in checks.Rehearsed
            from finding in workspace.Findings
            where finding.Places.Any(place => place.Card == each.Scenario.CardId)
            where !each.Scenario.TagValues("finding").Contains(finding.Id)
            select Remark.At(each, $"the tag @finding:{finding.Id} is missing"));

    [Test]
    public void Every_clause_in_a_tag_or_a_finding_exists() =>
        ShouldBeNone(checks.Rehearsed
            .SelectMany(each => each.Scenario.TagValues("srs").Select(clause => new Remark(each.File.Path, 1, clause)))
            .Concat(workspace.Findings.SelectMany(finding => finding.Clauses.Select(clause => new Remark(finding.Id, 1, clause))))
            .Where(cited => Srs.Find(cited.Message) is null)
            .Select(cited => cited with { Message = $"Subset-026 has no clause {cited.Message}" }));

    private static void ShouldBeNone(IEnumerable<Remark> remarks) => string.Join('\n', remarks.Distinct()).ShouldBeEmpty();
}
