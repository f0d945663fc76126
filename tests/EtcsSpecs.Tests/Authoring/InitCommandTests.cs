using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Authoring;

internal sealed class InitCommandTests : StarterWorkspace
{
    [Test]
    public void The_card_passes_in_both_languages_against_its_snapshot()
    {
        Check().ShouldBeEmpty();
        Run().Out.ShouldContain("Scenarios: 2 passed\n");

        Edit("snapshots/own/1-s1-r1.verified.txt", "train 60", "train 61");
        Run().Out.ShouldContain("Scenarios: 2 failed\n");
    }

    [Test]
    public void The_card_depends_on_the_national_values_of_the_workspace()
    {
        Edit("national-values/demo.yaml", "V_NVREL: 20", "V_NVREL: 30");

        Run().Out.ShouldContain("expected that the DMI shows the release speed 20 km/h");
    }

    [Test]
    public void A_blank_campaign_can_be_read_and_passes_nothing([Values("pl", "en")] string language)
    {
        var result = Tool.Run("gsmr", Folder.PathOf($"measurements/blank-{language}"), "--out", Folder.PathOf("reports"));

        (result.Status, result.Error).ShouldBe((1, ""));
        result.Out.ShouldContain("inconclusive");
    }

    [TestCase("trains/railcar.yaml")]
    [TestCase("trains")]
    public void Nothing_is_written_when_a_name_is_taken(string taken)
    {
        var mine = Folder.Write($"other/{taken}", "mine");

        var result = Tool.Run("init", Folder.PathOf("other"));

        result.Status.ShouldBe(2);
        result.Error.ShouldContain($"{Path.GetFileName(taken)}: this exists already, so nothing was written");
        Directory.GetFiles(Folder.PathOf("other"), "*", SearchOption.AllDirectories).ShouldBe([mine]);
        File.ReadAllText(mine).ShouldBe("mine");
    }
}
