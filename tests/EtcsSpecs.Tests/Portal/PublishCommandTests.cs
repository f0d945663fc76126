using System.Diagnostics;
using System.Text.Json;
using System.Xml.Linq;
using EtcsSpecs.Tests.Reports;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Portal;

internal sealed class PublishCommandTests : SiteWorkspace
{
    // Two features of two rows each, and in each row the preconditions and two card steps, with one log entry each.
    private const int Items = 2 + 4 + 12;
    private const int Logs = 12;

    private static readonly string Template = Repository.PathOf("tests/EtcsSpecs.Acceptance/ReportPortal.json");

    private MockPortal Server { get => field ?? throw new InvalidOperationException("No test is running."); set; }

    private PortalRules Held => Server.Held;

    [SetUp]
    public void StartServer() => Server = new();

    [TearDown]
    public void StopServer() => Server.Dispose();

    [Test]
    public void A_run_arrives_as_features_scenarios_and_nested_card_steps()
    {
        AddTags("@srs:4.6.2.4");
        Run();

        var result = Publish();

        result.Error.ShouldBeEmpty();
        var launch = Held.Launches.ShouldHaveSingleItem();
        result.ShouldBe(new(0, $"Scenarios sent: 4 passed\nReportPortal: ui/launches/{launch.Id}\n", ""));
        (launch.Name, launch.Status).ShouldBe(("EtcsSpecs", "passed"));
        launch.Attributes.ShouldBe(["onboard:toy"]);
        $"{launch.Start["description"]}".ShouldStartWith("Cards: 1 passed, 1 not run.");
        Children(launch).Select(suite => suite.Name)
            .ShouldBe(["toy/1 [pl] Ruszanie", "toy/1 [en] Setting off"], ignoreOrder: true);

        var scenario = Case("toy/1/en/s1-r2");
        (scenario.Name, scenario.Status).ShouldBe(("At 30 km/h", "passed"));
        scenario.Attributes.ShouldBe(["card:toy/1", "language:en", "verdict:passed", "srs:4.6.2.4", "variant:fast"]);
        (scenario.Start["parameters"]?.ToJsonString()).ShouldBe("""[{"key":"speed","value":"30"}]""");
        Children(scenario).Select(step => step.Name).ShouldBe(["preconditions", "step 1: setting off", "step 2: running"]);
        Children(scenario).Select(step => (bool?)step.Start["hasStats"]).ShouldAllBe(counts => counts == false);
        Held.Logs.Single(log => log.Item == Children(scenario)[1]).Message
            .ShouldBe("[passed] When the toy runs at 30 km/h in mode SR\n[passed] Then the toy is in mode SR");
        (Held.Items.Count, Held.Logs.Count).ShouldBe((Items, Logs));
    }

    [Test]
    public void A_failure_has_its_message_and_the_DMI_at_its_step()
    {
        Edit(EnglishPath, "Then the toy is in mode FS", "Then the toy is in mode OS");
        RunUnchecked();
        File.Copy(Folder.PathOf("unchecked.ndjson"), Folder.PathOf("out/messages.ndjson"));

        Publish().Status.ShouldBe(0);

        var scenario = Case("toy/1/en/s1-r1");
        new[] { Held.Launches[0], scenario.Parent, scenario }.ShouldAllBe(entry => entry != null && entry.Status == "failed");
        Children(scenario).Select(step => step.Status).ShouldBe(["passed", "passed", "failed"]);
        Held.Logs.Single(log => log.Item == scenario).Message.ShouldNotBeNull().ShouldContain("expected OS, but saw FS");
        var picture = Held.Logs.Single(log => log.Svg is not null && log.Item.Parent == scenario);
        picture.Item.Name.ShouldBe("step 2: running");
        XElement.Parse(picture.Svg ?? "").Value.ShouldContain("W24");
        Case("toy/1/pl/s1-r1").Status.ShouldBe("passed");
    }

    [TestCase("doubt", "failed", "inconclusive", null)]
    [TestCase("absence", "skipped", "not-run", "NOT_ISSUE")]
    [TestCase("bad-input", "failed", "error", "ab001")]
    public void Only_a_pass_arrives_as_passed(string end, string status, string verdict, string? issue)
    {
        EditAlone(EnglishPath, "Then the toy is in mode FS", $"Then the toy ends with {end}");
        Run();

        Publish().Status.ShouldBe(0);

        var scenario = Case("toy/1/en/s1-r1");
        (scenario.Status, Held.Launches[0].Status, (string?)scenario.Finish?["issue"]?["issueType"])
            .ShouldBe((status, status, issue));
        scenario.Attributes.ShouldContain($"verdict:{verdict}");
    }

    [Test]
    public void Synthetic_data_and_a_card_run_in_part_are_marked()
    {
        Tool.Run(
            "run",
            Repository.PathOf("features/en/utk"),
            "--card",
            "utk/3.1",
            "--tags",
            "@variant:wariant-1",
            "--out",
            Folder.PathOf("out"))
            .Error.ShouldBeEmpty();

        Publish().Error.ShouldBeEmpty();

        Children(Held.Launches[0]).ShouldHaveSingleItem().Name.ShouldStartWith("utk/3.1 [en] (synthetic data) (incomplete)");
        Case("utk/3.1/en/s1-r1").Attributes.ShouldContain("data:synthetic");
    }

    [Test]
    public void Long_texts_and_many_tags_are_cut_to_the_limits()
    {
        var tags = string.Join(' ', Enumerable.Range(0, 300).Select(number => $"@n:{number}"));
        Edit(EnglishPath, "@card:toy/1", $"@card:toy/1 @blank: @{new string('t', 600)} {tags}");
        Edit(EnglishPath, "At <speed> km/h", $"{string.Concat(Enumerable.Repeat("🚆", 600))}\n{new string('d', 3000)}");
        Run();

        Publish(("RP_LAUNCH_NAME", new string('n', 300))).Error.ShouldBeEmpty();

        Case("toy/1/en/s1-r1").Name.ShouldEndWith("🚆…");
        Case("toy/1/en/s1-r1").Attributes.Count().ShouldBe(256);
    }

    [Test]
    public void Variables_win_over_the_file_in_any_spelling()
    {
        Run();
        var file = Folder.Write("rp.json", $$"""
            { "Server": { "Url": "{{Server.Url}}/api/v1/", "project": "other",
                          "authentication": { "uuid": "{{MockPortal.Key}}" } },
              "launch": { "name": "Nightly", "attributes": ["line:E65", "smoke"], }, // as people write it
            }
            """);

        PublishWith(
                file,
                new()
                {
                    ["reportportal__server__project"] = "cards",
                    ["RP_Launch_Attributes"] = "++;build:7",
                    ["RP_LAUNCH_DEBUGMODE"] = "true",
                })
            .Error.ShouldBeEmpty();

        (Held.Launches[0].Name, (string?)Held.Launches[0].Start["mode"]).ShouldBe(("Nightly", "DEBUG"));
        Held.Launches[0].Attributes.ShouldBe(["onboard:toy", "line:E65", ":smoke", "build:7"]);
    }

    [Test]
    public void The_template_has_no_address_and_turns_analytics_off()
    {
        var result = PublishWith(Template, []);

        result.Status.ShouldBe(2);
        result.Error.ShouldContain("Server:Url (variable RP_SERVER_URL) is not set, so nothing was sent");
        JsonElement.Parse(File.ReadAllText(Template)).GetProperty("analytics").GetProperty("enabled").GetBoolean()
            .ShouldBeFalse();
    }

    [TestCase("RP_SERVER_URL", MockPortal.Key, "must be an http or https address")]
    [TestCase("RP_SERVER_PROJECT", " ", "is not set")]
    [TestCase("RP_SERVER_APIKEY", "", "is not set")]
    [TestCase("RP_SERVER_APIKEY", MockPortal.Key + "\nx", "holds a space")]
    [TestCase("RP_SERVER_RETRY_MAXATTEMPTS", "1000", "must be a number from 1 to 10")]
    [TestCase("RP_LAUNCH_RERUN", "true", "is not supported")]
    public void A_bad_setting_is_named_and_nothing_is_sent(string variable, string value, string problem)
    {
        Run();

        ShouldFail(Publish((variable, value)), $"(variable {variable}) {problem}");

        Server.Calls.ShouldBeEmpty();
    }

    [Test]
    public void Broken_JSON_is_refused_by_its_line() =>
        ShouldFail(
            PublishWith(
                Folder.Write("rp.json", $"{{\n\"apiKey\": {MockPortal.Key} }}"), []), "rp.json:2: this is not valid JSON");

    [Test]
    public void Nothing_is_sent_when_reporting_is_off()
    {
        Publish(("RP_ENABLED", "false")).Out.ShouldContain("nothing was sent");

        Server.Calls.ShouldBeEmpty();
    }

    [Test]
    public void A_wrong_key_is_tried_once_and_not_printed_though_the_server_repeats_it()
    {
        Run();

        ShouldFail(
            Publish(("RP_SERVER_APIKEY", MockPortal.Key + "2")),
            "HTTP 401 (Invalid access token: Bearer ***); check Server:ApiKey");

        Server.Calls.ShouldBe(["POST launch"]);
    }

    [Test]
    public void One_mishap_loses_nothing_and_duplicates_nothing(
        [Values("POST launch", "POST item", "POST log", "PUT item", "PUT launch")] string call,
        [Values(Mishap.Unavailable, Mishap.DroppedBefore, Mishap.ErrorAfter, Mishap.DroppedAfter)] Mishap mishap) =>
        ShouldSurvive(call, mishap);

    [Test]
    public void An_answer_that_is_not_ReportPortals_is_no_success(
        [Values("POST launch", "POST item", "POST log", "PUT item", "PUT launch")] string call,
        [Values(Mishap.SignInPage, Mishap.EmptyAnswer)] Mishap mishap)
    {
        Run();
        Server.Fate = (each, _) => each == call ? mishap : Mishap.None;

        ShouldFail(Publish(), $"the answer to {call} is not ReportPortal's");

        Held.Launches.ShouldAllBe(launch => launch.Status != "passed");
    }

    [Test]
    public void A_server_is_left_alone_for_as_long_as_it_asks()
    {
        Run();
        var since = new Stopwatch();
        Server.RetryAfter = "1";
        Server.Fate = (_, _) =>
        {
            since.Start();
            return since.Elapsed.TotalSeconds < 0.9 ? Mishap.Unavailable : Mishap.None;
        };

        Publish(("RP_SERVER_RETRY_MAXATTEMPTS", "2")).Error.ShouldBeEmpty();

        Held.Launches.ShouldHaveSingleItem().Status.ShouldBe("passed");
    }

    [TestCase("3600")]
    [TestCase("Fri, 01 Jan 2100 00:00:00 GMT")]
    public void A_server_that_asks_for_a_long_wait_is_given_up_at_once(string retryAfter)
    {
        Run();
        (Server.RetryAfter, Server.Fate) = (retryAfter, (_, _) => Mishap.Unavailable);

        ShouldFail(Publish(), "HTTP 503, and the server asks to wait");

        Server.Calls.ShouldBe(["POST launch"]);
    }

    [Test]
    public void A_time_out_duplicates_nothing() => ShouldSurvive("POST item", Mishap.SilenceAfter, ("RP_SERVER_TIMEOUT", "2"));

    [TestCase(Mishap.Unavailable, "30", "was answered with HTTP 503, at the last of 3 attempts")]
    [TestCase(Mishap.DroppedBefore, "30", "the connection failed during")]
    [TestCase(Mishap.SilenceAfter, "0.2", "had no answer within 0.2 s, at the last of 3 attempts")]
    public void A_server_that_stays_down_is_given_up_and_the_reports_stay(Mishap mishap, string timeout, string message)
    {
        Run();
        var reports = Files("out");
        Server.Fate = (_, _) => mishap;

        ShouldFail(Publish(("RP_SERVER_TIMEOUT", timeout)), message);

        Held.Items.ShouldBeEmpty();
        Files("out").ShouldBe(reports);
    }

    [Test]
    public void A_launch_that_arrives_in_part_is_marked_as_interrupted()
    {
        Run();
        Server.Fate = (call, number) => call == "POST log" && number > 1 ? Mishap.Unavailable : Mishap.None;

        ShouldFail(Publish(("RP_SERVER_MAXIMUMCONNECTIONSNUMBER", "1")), "is incomplete, and is marked as interrupted");

        Held.Launches.ShouldHaveSingleItem().Status.ShouldBe("interrupted");
        Server.Calls.Count(call => call == "POST log").ShouldBe(1 + 3);
    }

    [Test]
    public void A_launch_is_not_left_passed_when_only_its_passes_have_arrived()
    {
        Run();

        // The first suite has 8 items below it, and stays open.
        Server.Fate = (call, number) => call == "PUT item" && number > 8 ? Mishap.Unavailable : Mishap.None;

        ShouldFail(Publish(("RP_SERVER_MAXIMUMCONNECTIONSNUMBER", "1")), "is marked as interrupted");

        Held.Items.Select(item => item.Status).ShouldBe(["interrupted", .. Enumerable.Repeat("passed", 8)]);
        Held.Launches.ShouldHaveSingleItem().Status.ShouldBe("interrupted");
    }

    [Test]
    public void A_launch_that_cannot_be_stopped_is_left_open_and_said_to_be()
    {
        Run();
        Server.Fate = (call, _) => call is "POST log" or "GET launch" ? Mishap.Unavailable : Mishap.None;

        ShouldFail(Publish(), "is incomplete and still open");

        Held.Launches.ShouldHaveSingleItem().Status.ShouldBeNull();
    }

    private static void ShouldFail(ToolResult result, string message)
    {
        (result.Status, result.Out).ShouldBe((2, ""));
        result.Error.ShouldContain(message);
        result.Error.ShouldNotContain(MockPortal.Key);
    }

    private void ShouldSurvive(string call, Mishap mishap, params (string, string)[] variables)
    {
        Run();
        Server.Fate = (each, number) => each == call && number == 1 ? mishap : Mishap.None;

        Publish(variables).Error.ShouldBeEmpty();

        (Held.Launches.Count, Held.Items.Count, Held.Logs.Count).ShouldBe((1, Items, Logs));
        Held.Items.Concat(Held.Launches).ShouldAllBe(entry => entry.Status == "passed");
    }

    private List<Entry> Children(Entry parent) => Held.Items.FindAll(item => item.Parent == parent);

    private Entry Case(string id) => Held.Items.Single(item => (string?)item.Start["testCaseId"] == id);

    private ToolResult Publish(params (string Name, string Value)[] changes)
    {
        var variables = new Dictionary<string, string>
        {
            ["RP_SERVER_URL"] = Server.Url,
            ["RP_SERVER_PROJECT"] = "cards",
            ["RP_SERVER_APIKEY"] = MockPortal.Key,
            ["RP_SERVER_RETRY_STRATEGY"] = "Linear",
            ["RP_SERVER_RETRY_DELAY"] = "0",
        };
        Array.ForEach(changes, change => variables[change.Name] = change.Value);
        return PublishWith(Template, variables);
    }

    private ToolResult PublishWith(string settings, Dictionary<string, string> variables) => Tool.Run(
        null,
        "",
        ["publish", Folder.PathOf("out"), "--settings", settings, "--workspace", Folder.PathOf("w")],
        variables,
        CancellationToken.None);
}
