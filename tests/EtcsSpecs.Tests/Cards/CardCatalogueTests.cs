using EtcsSpecs.Files;
using EtcsSpecs.Tests.Support;
using Microsoft.VisualBasic.FileIO;

namespace EtcsSpecs.Tests.Cards;

internal sealed class CardCatalogueTests
{
    private const string Catalogue = """
        documents:
          - id: d
            title: { pl: a, en: a }
            cards:
              - { id: 1, title: { pl: a, en: a }, steps: [1, 2b], start: L1/FS, alternatives: [[L1, eoa]] }
        variants:
          eoa: { pl: a, en: a }
        """;

    private const string Findings = """
        findings:
          - id: F01
            kind: typo
            cards: { d/1: [2b, end], d: [] }
            clauses: [5.10]
            card-says: { pl: a, en: says }
            against: { pl: b, en: against }
            we-run: { pl: c, en: runs }
        """;

    private readonly CardCatalogue builtIn = new Workspace(Repository.PathOf("features")).Catalogue;

    [Test]
    public void The_four_documents_have_86_cards() =>
        builtIn.Documents.Select(document => (document.Id, document.Cards.Count))
            .ShouldBe([("esc-pl-05-l2", 20), ("esc-pl-l1ls", 9), ("subset-076", 4), ("utk", 53), ("srs", 0)]);

    [Test]
    public void Steps_states_and_alternatives_agree_with_the_index_of_the_source_documents()
    {
        using var index = new TextFieldParser(ReferenceData.PathOf("../cards/index.csv")) { Delimiters = [","] };
        var rows = new List<string>();
        while (index.ReadFields() is [var card, var steps, _, var start, var end, var variants])
        {
            rows.Add($"{card},{steps},{start},{end},{variants.Replace("; ", ";").Replace(' ', '-').ToUpperInvariant()}");
        }

        // This print contradicts itself (F43), so we run both of its readings. The index lists no such choice.
        rows[rows.FindIndex(row => row.StartsWith("esc-pl-l1ls/3.3,", StringComparison.Ordinal))] +=
            ";REQUEST-BEFORE-BORDER|REQUEST-AT-BORDER";

        builtIn
            .Cards.Select(card =>
                string.Join(
                    ',',
                    card.Id,
                    string.Join(' ', card.Steps),
                    Join('|', card.Start),
                    Join('|', card.End),
                    Join(';', card.Alternatives.Select(choice => Join('|', choice.Select(each => each.Id.ToUpperInvariant()))))))
            .ShouldBe(rows[1..]);

        static string Join(char separator, IEnumerable<string> parts) => string.Join(separator, parts.DefaultIfEmpty("-"));
    }

    [Test]
    public void A_level_or_mode_is_taken_by_being_there_and_any_other_alternative_by_its_tag() =>
        builtIn.Find("utk/2.18").ShouldNotBeNull().NotCoveredBy([new("L2/FS", "L2/SR", ["override"]), new("L2/FS", "L0/UN", [])])
            .ShouldBe(["end NTC/SN", "NTC/SN"]);

    [Test]
    public void Subset_076_needs_every_pair_with_each_speed()
    {
        var card = builtIn.Find("subset-076/5070300.4").ShouldNotBeNull();
        var all = card.Start.SelectMany(start =>
            card.Alternatives[2].Select(speed => new ScenarioCourse(start, $"{start[..2]}/SH", [speed.Id])));

        card.NotCoveredBy([.. all]).ShouldBeEmpty();
        card.NotCoveredBy([.. all.SkipLast(1)]).ShouldBe(["L3 + LS + mode-profile-sh-speed"]);
    }

    [Test]
    public void A_finding_is_read_with_its_cards_and_clauses()
    {
        var finding = Read(Catalogue, Findings).Single();

        (finding.Id, finding.Kind, finding.WeRun.En, finding.Clauses.Single()).ShouldBe(
            ("F01", FindingKind.Typo, "runs", "5.10"));
        finding.Places.Select(place => $"{place.Card} {string.Join('+', place.Steps)}").ShouldBe(["d/1 2b+end", "d "]);
    }

    [TestCase("steps: [1, 2b]", "steps: [1, 1]", "cards.yaml:5: documents[1].cards[1].steps: list each step once")]
    [TestCase("steps: [1, 2b]", "steps: [one]", "\"one\" is not a step label")]
    [TestCase("L1/FS", "FS", "\"FS\" is not a level and mode")]
    [TestCase("L1, eoa", "L1, loa", "no variant \"loa\"")]
    [TestCase("id: d", "id: ../d", "use only letters")]
    [TestCase("d/1:", "d/2:", "findings.yaml:4: findings[1].cards.d/2: no card \"d/2\"")]
    [TestCase("[2b, end]", "[2]", "no step \"2\"")]
    public void A_slip_in_the_catalogue_or_the_findings_is_refused(string from, string to, string message) =>
        Should
            .Throw<InputException>(() => Read(Catalogue.Replace(from, to), Findings.Replace(from, to)))
            .Message.ShouldContain(message);

    private static IReadOnlyList<Finding> Read(string catalogue, string findings)
    {
        using var folder = new TempFolder();
        folder.Write("cards.yaml", catalogue);
        folder.Write("findings.yaml", findings);
        return new Workspace(folder.Root).Findings;
    }
}
