using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Running;

internal sealed class CompareCommandTests : ToyWorkspace
{
    [Test]
    public void Two_like_runs_do_not_differ_and_twins_count_once()
    {
        var result = Compare(() => { });

        result.Status.ShouldBe(0);
        result.Out.ShouldEndWith("; toy\n\nUnchanged: 2\n");
    }

    [Test]
    public void What_newly_fails_is_listed_with_its_problem_and_the_other_way_round_it_newly_passes()
    {
        var worse = Compare(() => ExpectWrongMode("FS"));
        var better = Tool.Run("compare", Folder.PathOf("after"), Folder.PathOf("before/messages.ndjson"));

        (worse.Status, better.Status).ShouldBe((1, 0));
        worse.Out.ShouldContain("""
            No longer passes: 2
              toy/1 [en 1.1] At 2.5 km/h: passed -> failed
                  toy/1, step 2: expected OS, but saw FS
            """);
        better.Out.ShouldContain("Newly passes: 2\n  toy/1 [en 1.1] At 2.5 km/h: failed -> passed\n");
    }

    [Test]
    public void Another_DMI_under_the_same_verdict_is_shown_by_step()
    {
        var result = Compare(() => Array.ForEach([EnglishPath, PolishPath], path => Edit(path, "W24", "W25")));

        result.Status.ShouldBe(0);
        result.Out.ShouldContain("Shows another DMI: 2\n");
        result.Out.ShouldMatch(@"\[2\] L1/FS\n +- +text +""W24"".*\n +\+ +text +""W25""");
    }

    [TestCase("Then the toy is in mode SR", "Then the toy is in mode OS", "Has other problems: 2", 0)]
    [TestCase("Then the toy is in mode OS", "Then the toy ends with bad-input", "Fares worse: 2", 1)]
    [TestCase("Then the toy is in mode OS", "Then the toy ends with doubt", "Fares better, but does not pass: 2", 0)]
    public void A_scenario_that_passes_in_neither_may_still_differ(string from, string to, string heading, int status)
    {
        EditAlone(EnglishPath, "is in mode FS", "is in mode OS");

        var result = Compare(() => Edit(EnglishPath, from, to));

        result.Out.ShouldContain(heading);
        result.Status.ShouldBe(status);
    }

    [Test]
    public void A_row_inserted_above_is_new_and_moves_no_other()
    {
        File.Delete(Folder.PathOf(PolishPath));

        var result = Compare(() => Edit(EnglishPath, "| 2.5   |", "| 1     |\n      | 2.5   |"));

        result.Out.ShouldEndWith("\n\nOnly in the later run: 1\n  toy/1: 1 passed\n\nUnchanged: 2\n");
    }

    [Test]
    public void A_reworded_scenario_keeps_its_partner()
    {
        File.Delete(Folder.PathOf(PolishPath));

        Compare(() => Edit(EnglishPath, "At <speed>", "Off at <speed>")).Out.ShouldEndWith("toy\n\nUnchanged: 2\n");
    }

    [Test]
    public void Runs_with_nothing_in_common_are_refused()
    {
        RunInto("before", "--lang", "pl");
        RunInto("after", "--lang", "en");

        Tool.Run("compare", Folder.PathOf("before"), Folder.PathOf("after"))
            .ShouldBe(new(2, "", "The two runs have no scenario in common in the same language.\n"));
    }

    private void RunInto(string folder, params string[] options) => Tool.Run(
        ToySteps.Settings with { Snapshots = SnapshotMode.Off },
        "",
        ["run", Folder.PathOf("w"), "--out", Folder.PathOf(folder), .. options],
        CancellationToken.None).Error.ShouldBeEmpty();

    private ToolResult Compare(Action change)
    {
        RunInto("before");
        change();
        RunInto("after");
        return Tool.Run("compare", Folder.PathOf("before"), Folder.PathOf("after"));
    }
}
