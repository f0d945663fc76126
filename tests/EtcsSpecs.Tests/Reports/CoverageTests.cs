using System.Text;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Reports.Coverage;
using EtcsSpecs.Reports.Review;

namespace EtcsSpecs.Tests.Reports;

internal sealed class CoverageTests : SiteWorkspace
{
    [TestCase(1, Mode.NP, Mode.SB)]
    [TestCase(4, Mode.SB, Mode.SH)]
    [TestCase(37, Mode.FS, Mode.TR)]
    [TestCase(90, Mode.UN, Mode.LS)]
    [TestCase(100, Mode.TR, Mode.PT)]
    [TestCase(129, Mode.RV, Mode.IS)]
    public void The_transitions_are_the_129_entries_of_the_table(int entry, Mode from, Mode to)
    {
        ModeTransitions.All.Distinct().Count().ShouldBe(129);
        ModeTransitions.All[entry - 1].ShouldBe((from, to));
    }

    // Two cards of two steps; the first has two alternatives, a start state and an end state.
    [TestCase("@card:toy/1", "| TOY | 1 / 1 / 2 | 2 / 2 / 4 | 2 / 2 / 2 | 2 / 2 / 2 |")]
    [TestCase("@variant:fast", "| TOY | 0 / 1 / 2 | 2 / 2 / 4 | 1 / 1 / 2 | 2 / 2 / 2 |")]
    public void What_ran_is_counted_against_the_catalogue(string tags, string row)
    {
        Run("--tags", tags);
        Text("out/coverage.md").ShouldContain(row);
    }

    [Test]
    public void What_failed_was_run_but_exercises_nothing()
    {
        AddTags("@srs:4.6.2.5");
        BreakStep2();
        Run();

        Text("out/coverage.md").ShouldContain("| TOY | 0 / 1 / 2 | 1 / 2 / 4 | 0 / 2 / 2 | 0 / 2 / 2 |");
        Text("out/coverage.md").ShouldContain("for the on-board among the 3063 of chapters 3 to 5 | 0 | 0 |");
        Text("out/coverage.md").ShouldContain("| 4.6.2/SB-FS | failed | toy/1 (1) |");
    }

    // 3.10 has 13 requirements: 3.10.1.2 and 3.10.1.3 bind the RBC, and 3.10.1.1 is about high priority data.
    [Test]
    public void Only_the_onboards_requirements_count_as_exercised_and_the_rest_are_listed()
    {
        AddTags("@srs:3.10.2.3 @srs:3.10.1.2 @srs:3.10.2 @srs:7.5.1.129 @srs:3.10.9");
        Run().Status.ShouldBe(0);

        Text("out/coverage.md").ShouldContain("of chapters 3 to 5 | 1 | 1 |");
        Text("out/coverage.md").ShouldContain("| 3.10 Emergency stops | 13 | 2 | 1 | 10 | 1 | 9 |");
        Text("out/coverage.md").ShouldContain("These tags name no clause, and are not counted: 3.10.9.");
        Text("out/coverage.csv").ShouldContain("requirement-trackside;SRS 3.10.1.3;;;");
        Text("out/coverage.csv").Split("\r\nrequirement-").Length.ShouldBe(1 + 3063);
        foreach (var language in new[] { "pl", "en" })
        {
            var page = Page($"{language}/coverage.html");
            page.One(".warning").TextContent.ShouldEndWith(": 3.10.9.");
            var lists = page.Texts("[id='section-3.10'] dd");
            lists[0].Split(", ").ShouldContain("3.10.2.4");
            lists[0].Split(", ").ShouldNotContain("3.10.2.3");
            lists[1..].ShouldBe(["3.10.1.2, 3.10.1.3", "3.10.1.1"]);
        }
    }

    [Test]
    public void An_old_number_and_the_printed_name_are_one_clause()
    {
        AddTags("@srs:4.6.3.52 @srs:4.6.3/51");
        Run();

        Text("out/coverage.md").ShouldContain("of chapters 3 to 5 | 1 | 1 |");
        Text("out/coverage.md").ShouldContain("| 4.6.3/51 | passed | toy/1 (1) |");
    }

    [Test]
    public void Transitions_are_those_that_the_onboard_reported()
    {
        Run();
        var review = new RunReview(Results(), [Workspace.Of(Folder.PathOf("w"))]);
        review.Cards.First().Runs[0].States =
        [
            new(Duration.Zero, null, Mode.SB),
            .. new[] { (Level.One, Mode.SB), (Level.One, Mode.SR), (Level.Two, Mode.SR), (Level.Two, Mode.PT) }
                .Select(state => new StateChange(Duration.Zero, state.Item1, state.Item2)),
        ];

        var coverage = new CoverageReport(review);
        coverage.Transitions.Select(each => each.Key).ShouldBe([(Mode.NP, Mode.SB), (Mode.SB, Mode.SR), (Mode.SR, Mode.PT)]);
        coverage.TransitionsTaken(officialOnly: false).ShouldBe(2);
        coverage.Irregular.ShouldBe([(Mode.SR, Mode.PT)]);
        coverage.Pairs.Count.ShouldBe(4);
    }

    [Test]
    public void The_sheet_opens_in_Polish_Excel_with_nothing_turned_into_a_date()
    {
        AddTags("@srs:4.6.2");
        Run();

        var bytes = File.ReadAllBytes(Folder.PathOf("out/coverage.csv"));
        bytes[..3].ShouldBe([0xEF, 0xBB, 0xBF]);
        var rows = Encoding.UTF8.GetString(bytes[3..]).TrimEnd().Split("\r\n").Select(row => row.Split(';')).ToList();
        rows.ShouldAllBe(row => row.Length == 9);
        rows.SelectMany(row => row)
            .Where(cell => cell.Length > 0 && char.IsDigit(cell[0]))
            .ShouldAllBe(cell => cell.All(char.IsDigit));
        rows.ShouldContain(row =>
            string.Join(';', row) == "clause;SRS 4.6.2;toy/1;s1-r2;Z prędkością 30 km/h;At 30 km/h;1;passed;");
        rows.Count(row => row[0] == "transition").ShouldBe(129);
    }
}
