using EtcsSpecs.Reports;
using EtcsSpecs.Tests.Reports;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Running;

internal sealed class FolderInUseTests : SiteWorkspace
{
    [TestCase("run")]
    [TestCase("run --jobs none")]
    [TestCase("report messages.ndjson")]
    [TestCase("faults")]
    [TestCase("falsify")]
    [TestCase("gsmr campaign")]
    public void A_second_command_is_told_that_the_folder_is_in_use_and_touches_nothing(string command)
    {
        Run();
        var before = Files("out");

        using (FolderClaim.Take(Folder.PathOf("out")))
        {
            var result = Tool.Run([.. command.Split(' '), "--out", Folder.PathOf("out")]);

            result.Status.ShouldBe(2);
            result.Error.ShouldContain("out: this folder is in use by another etcs-specs");
        }

        Files("out").ShouldBe(before);
    }

    [Test]
    public void A_run_holds_its_folder_while_its_scenarios_run()
    {
        ToolResult? second = null;
        var settings = Cli.Program.DefaultSettings with
        {
            CreateOnboard = () =>
            {
                second ??= Task.Run(() => Run()).Result;
                return Cli.Program.DefaultSettings.CreateOnboard();
            },
        };
        var feature = Folder.Write("own.feature", Protocol.BreakdownTests.Feature(scenarios: 1));

        Tool.Run(settings, "", ["run", feature, "--out", Folder.PathOf("out")], CancellationToken.None).Status.ShouldBe(0);

        second.ShouldNotBeNull().Error.ShouldContain("is in use");
    }

    [Test]
    public void The_file_left_by_a_killed_run_stops_nobody()
    {
        var left = Folder.Write("out/.in-use-by-etcs-specs", "");

        Run().Status.ShouldBe(0);

        File.Exists(left).ShouldBeFalse();
    }
}
