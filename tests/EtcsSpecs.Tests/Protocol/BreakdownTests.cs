using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Protocol;

/// <summary>Four scenarios run in turn on a program that breaks down in the third.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class BreakdownTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly string[] TwoKept = ["passed", "passed", "error", "error"];
    private static readonly string[] OneLost = ["passed", "passed", "error", "passed"];

    private readonly TempFolder folder = new();

    public static string Feature(int scenarios) =>
        "Feature: Stand By\n"
        + string.Concat(
            Enumerable.Repeat(
                """
                  Scenario: Switched on
                    Given the test takes place on line "L1"
                    And train 5310 stands 400 m before signal "C", in level 1, in mode SB
                    Then for 5 s the DMI shows level 1 and mode SB

                """,
                scenarios));

    public void Dispose() => folder.Dispose();

    [TestCase("exit", "exited with status 3", "{\"type\":\"outputs\",\"timeMs\":100,")]
    [TestCase("nonsense", "broke the protocol: the line is not JSON", "Segmentation fault")]
    [TestCase("huge-line", "broke the protocol: the line is longer than 1 MiB", "xxxxxxxx")]
    [TestCase("endless-lines", "broke the protocol: it answered with more than one line", "{\"type\":\"outputs\",\"timeMs\":200")]
    [TestCase("endless-errors", "flooded its standard error", "{\"type\":\"outputs\",\"timeMs\":100,")]
    [TestCase("hang", "did not answer within 15 s", "{\"type\":\"outputs\",\"timeMs\":100,")]
    [TestCase("orphan", "exited with status 3", "{\"type\":\"outputs\",\"timeMs\":100,", IncludePlatform = "Linux")]
    public void A_breakdown_is_an_error_of_one_scenario_and_leaves_no_process(
        string how,
        string reason,
        string received)
    {
        var result = Tool.Run(Arguments(how, timeout: how == "hang" ? null : 120));

        result.Status.ShouldBe(2);
        Verdicts().ShouldBe(OneLost);
        foreach (var message in new[] { result.Error, Scenarios()[2]?["problems"]?[0]?["message"]?.ToString() ?? "" })
        {
            message.ShouldContain("The on-board program " + reason);
            message.ShouldContain("last sent: {\"type\":\"cycle\",\"timeMs\":200,");
            message.ShouldContain("last received: " + received);
            message.ShouldContain("last words");
            message.Length.ShouldBeLessThan(10_000);
        }

        ShouldAllBeGone(started: how is "hang" or "orphan" ? 3 : 2);
    }

    [TestCase(2, "It was given up after 2 breakdowns.", "passed error passed error error error")]
    [TestCase(4, "It broke down 3 times in all.", "passed error passed error passed error")]
    public void A_program_is_started_again_until_it_has_broken_down_too_often(int most, string ending, string verdicts)
    {
        var result = Tool.Run(
            "run", folder.Write("own.feature", Feature(scenarios: 6)), "--jobs", "1", "--out", folder.PathOf("out"),
            "--onboard", Programs.Bad("exit", scenario: 2, folder.Root), "--onboard-timeout", "120",
            "--onboard-breakdowns", most.ToString(CultureInfo.InvariantCulture));

        result.Status.ShouldBe(2);
        result.Error.ShouldEndWith(ending + "\n");
        Verdicts().ShouldBe(verdicts.Split(' '));
        ShouldAllBeGone(started: Math.Min(most, 3));
    }

    [Test]
    public void Well_formed_answers_that_go_on_being_huge_are_a_flood()
    {
        Tool.Run(Arguments("huge-answers")).Error.ShouldStartWith("The on-board program flooded the bench");

        Verdicts().ShouldBe(OneLost);
    }

    [Test]
    public void A_program_that_never_says_hello_is_waited_for_once()
    {
        var result = Tool.Run(Arguments("mute", timeout: 1));

        result.Error.ShouldStartWith("The on-board program did not answer within 1 s.\nlast sent: {\"type\":\"hello\"");
        Scenarios()
            .Count(each => each?.ToJsonString().Contains("was stopped, as it did not", StringComparison.Ordinal) == true)
            .ShouldBe(3);
        result.Out.ShouldNotContain("was stopped");
    }

    [TestCase("no-such-onboard", "there is no executable file \"no-such-onboard\" on the PATH")]
    [TestCase("./no/such/onboard --flag", "there is no executable file \"./no/such/onboard\".")]
    public void A_missing_program_is_an_error_in_every_scenario(string command, string reason)
    {
        var result = Tool.Run([.. Arguments("")[..^1], command]);

        result.Status.ShouldBe(2);
        result.Error.ShouldStartWith("The on-board program could not be started: " + reason);
        Verdicts().ShouldBe(["error", "error", "error", "error"]);
    }

    [Test]
    public void One_process_serves_every_scenario_and_is_killed_with_its_child_if_it_outstays_the_run()
    {
        Tool.Run(Arguments("linger")).Status.ShouldBe(0);

        ShouldAllBeGone(started: 2);
    }

    [Test]
    public async Task An_interrupted_run_keeps_finished_results_and_leaves_no_process()
    {
        using var interruption = new CancellationTokenSource();
        var run = Task.Run(() => Tool.Run(null, "", Arguments("hang"), interruption.Token));
        AwaitHang();

        await interruption.CancelAsync();

        (await run).ShouldSatisfyAllConditions(
            result => result.Status.ShouldBe(2),
            result => result.Error.ShouldBe("Interrupted.\n"));
        Verdicts().ShouldBe(TwoKept);
        ShouldAllBeGone(started: 2);
    }

    // SIGTERM takes the path of Ctrl-C, and unlike SIGINT it is not ignored by tests that were started in the background.
    [Test]
    [Platform(Exclude = "Win")]
    public void A_signal_to_the_tool_alone_ends_the_program_too()
    {
        var start = new ProcessStartInfo(Programs.Dotnet, [Programs.Tool, .. Arguments("hang")])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var tool = Process.Start(start).ShouldNotBeNull();
        AwaitHang();

        Kill(tool.Id, 15).ShouldBe(0);

        tool.WaitForExit(Patience).ShouldBeTrue();
        tool.ExitCode.ShouldBe(2);
        Verdicts().ShouldBe(TwoKept);
        ShouldAllBeGone(started: 2);
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);

    private static bool IsRunning(int id)
    {
        try
        {
            // An orphan that has died stays listed until its new parent, which a container may lack, has collected it.
            using var process = Process.GetProcessById(id);
            return !OperatingSystem.IsLinux() || !File.ReadAllText($"/proc/{id}/stat").Contains(") Z ", StringComparison.Ordinal);
        }
        catch (Exception e) when (e is ArgumentException or IOException)
        {
            return false;
        }
    }

    private string[] Arguments(string how, int? timeout = 120) =>
        [
            "run",
            folder.Write("own.feature", Feature(scenarios: 4)),
            "--jobs",
            "1",
            "--out",
            folder.PathOf("out"),
            .. timeout is { } seconds
                ? ["--onboard-timeout", seconds.ToString(CultureInfo.InvariantCulture)]
                : Array.Empty<string>(),
            "--onboard",
            Programs.Bad(how, scenario: 3, folder.Root),
        ];

    private JsonArray Scenarios() =>
        JsonNode
            .Parse(File.ReadAllText(folder.PathOf("out/summary.json")))
            ?["cards"]?.AsArray()
            .Select(card => card?["scenarios"])
            .OfType<JsonArray>()
            .Single(scenarios => scenarios.Count > 0)
        ?? [];

    private IEnumerable<string?> Verdicts() => Scenarios().Select(scenario => scenario?["verdict"]?.ToString());

    private void AwaitHang() => SpinWait.SpinUntil(() => File.Exists(folder.PathOf("hanging")), Patience).ShouldBeTrue();

    private void ShouldAllBeGone(int started)
    {
        var ids = Directory
            .GetFiles(folder.Root, "*.pid")
            .Select(path => int.Parse(Path.GetFileNameWithoutExtension(path), CultureInfo.InvariantCulture))
            .ToList();
        ids.Count.ShouldBe(started);
        SpinWait.SpinUntil(() => !ids.Any(IsRunning), TimeSpan.FromSeconds(20)).ShouldBeTrue("A process was left behind.");
    }
}
