using EtcsSpecs.Files;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Authoring;

internal sealed class ClauseTagTests : StarterWorkspace
{
    [TestCase("4.6.3.52", "4.6.3/51")]
    [TestCase("4.6.3.56", "4.6.3/56")]
    [TestCase("4.6.3.72", "4.6.3/74")]
    [TestCase("4.6.2.37", "4.6.2/FS-TR")]
    [TestCase("5.4.3.2.S21", "5.4.3.2/S21")]
    [TestCase("3.A3.2.1.20", "A.3.2/T_NVCONTACT")]
    [TestCase("3.A3.4.1.2.a", "A.3.4.1.2.a")]
    [TestCase("3.8.5.1.a", "3.8.5.1.a")]
    public void The_transcriptions_number_is_read_as_the_printed_name(string number, string name) =>
        Srs.Find(number).ShouldNotBeNull().Name.ShouldBe(name);

    [Test]
    public void The_list_has_every_clause_of_the_transcription_and_counts_the_requirements_of_chapters_3_to_5()
    {
        var rows = File.ReadLines(ReferenceData.PathOf("../spec/clauses.csv"))
            .Select(line => line.Split(','))
            .Where(row => row[0] == "subset-026")
            .Select(row => (Number: row[1].Split(' ')[^1], Kind: row[2]))
            .ToList();

        // A clause that is "intentionally deleted" cannot be exercised, so a tag on it is pointed out.
        rows.Where(row => Srs.Find(row.Number) is null).Select(row => row.Kind).Distinct().ShouldBe(["deleted"]);
        Srs.Sections.SelectMany(section => section.Requirements, (_, clause) => clause.Name).Order().ShouldBe(rows
            .Where(row => row is { Kind: "requirement", Number: ['3' or '4' or '5', ..] })
            .Select(row => Srs.NameOf(row.Number))
            .Distinct()
            .Order());
    }

    [TestCase("4.6.3.52", "means condition [51]; write @srs:4.6.3/51")]
    [TestCase("3.10.2.99", "does not count it; the nearest is @srs:3.10.2")]
    [TestCase("4.6.2/fs-tr", "does not count it; the nearest is @srs:4.6.2/FS-TR")]
    [TestCase("REQ-17", "names no clause of Subset-026 3.4.0, so the coverage does not count it")]
    public void A_misleading_tag_gets_a_warning_and_breaks_nothing(string clause, string warning)
    {
        Tag(clause, clause);

        var check = Tool.Run("check", Folder.Root);

        check.Status.ShouldBe(0);
        var line = check.Out.Split('\n').First(each => each.Contains($".feature:1: warning: the tag @srs:{clause} "));
        line.ShouldEndWith(warning);
        Run().Status.ShouldBe(0);
    }

    [TestCase("@srs:4.6.2.37")]
    [TestCase("@srs:4.6.2/FS-TR")]
    public void Either_name_of_a_clause_pairs_twins_and_selects_both(string filter)
    {
        Tag("4.6.2.37", "4.6.2/FS-TR");

        Check().ShouldBeEmpty();
        Run("--tags", filter, "--lang", "en").Status.ShouldBe(0);
        Run("--tags", filter, "--lang", "pl").Status.ShouldBe(0);
    }

    private void Tag(string english, string polish)
    {
        Edit(English, "@card:own/1", $"@card:own/1 @srs:{english}");
        Edit(Polish, "@card:own/1", $"@card:own/1 @srs:{polish}");
    }
}
