using System.Text;
using System.Text.Json.Nodes;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Reports;
using EtcsSpecs.Steps.Hosting.Engine;
using Reqnroll.Formatters.PayloadProcessing;

namespace EtcsSpecs.Tests.Running;

internal sealed class MessageFileTests : ToyWorkspace
{
    private const string Path = "out/messages.ndjson";

    /// <summary>The result of every step and hook, from which Cucumber's formatters take that of a scenario.</summary>
    public static IEnumerable<string> StepStatuses(byte[] messages) => Encoding.UTF8.GetString(messages).TrimEnd().Split('\n')
        .Select(line => (string?)JsonNode.Parse(line)?["testStepFinished"]?["testStepResult"]?["status"]).OfType<string>();

    [Test]
    public void An_ignored_scenario_has_all_its_steps_as_skipped()
    {
        EditAlone(EnglishPath, "@variant:fast", "@ignore");
        Run();

        StepStatuses(File.ReadAllBytes(Folder.PathOf(Path))).Count(status => status == "SKIPPED").ShouldBe(8);
    }

    [Test]
    public void No_pattern_is_null()
    {
        Run();

        Text(Path).ShouldContain("\"regularExpressions\":[\"");
        Text(Path).ShouldNotContain("[null]");
    }

    [Test]
    public void Messages_are_written_exactly_as_reqnrolls_own_serialiser_writes_them()
    {
        ExpectWrongMode("SR");
        Run();

        var lines = File.ReadAllLines(Folder.PathOf(Path));

        lines.Count(line => line.StartsWith("{\"pickle\"", StringComparison.Ordinal)).ShouldBe(4);
        foreach (var message in lines.Select(NdjsonSerializer.Deserialize))
        {
            Encoding.UTF8.GetString(MessageJson.Of(message)).ShouldBe(NdjsonSerializer.Serialize(message));
        }
    }

    [TestCase("utf-8", "\n")]
    [TestCase("utf-8", "\r\n\r\n")]
    [TestCase("utf-16", "\r\n")]
    [TestCase("utf-16BE", "\n")]
    public void Messages_saved_again_with_a_byte_order_mark_and_no_last_line_end_are_read(string encoding, string lineEnd)
    {
        Run();
        File.WriteAllText(Folder.PathOf(Path), Text(Path).TrimEnd().Replace("\n", lineEnd), Encoding.GetEncoding(encoding));

        var results = Results();

        (results.Verdict, results.Scenarios.Count()).ShouldBe((Verdict.Passed, 4));
        results.Scenarios.First().Name.ShouldBe("Z prędkością 2,5 km/h");
    }

    [Test]
    public void The_first_bad_line_is_named_however_long_and_many_the_lines_before_it()
    {
        var padding = Enumerable.Range(0, 5000).Select(n => $$"""{"meta":"{{new string('x', n == 7 ? 300_000 : n % 200)}}"}""");
        var lines = padding.ToList();
        lines.Insert(4000, "{first");
        lines.Add("{second");
        Folder.Write(Path, string.Join('\n', lines));

        Should.Throw<InputException>(Results).Message.ShouldContain("messages.ndjson:4001: these are not valid");
    }

    [Test]
    public void Messages_of_a_later_format_are_refused()
    {
        Run();
        Edit(Path, """\"format\":1""", """\"format\":2""");

        Should.Throw<InputException>(Results).Message.ShouldContain("format 2 needs a newer etcs-specs");
    }

    [Test]
    public void The_stored_run_of_the_warm_up_is_read_whole()
    {
        var scenario = ReportWarmUp.Run([Workspace.BuiltIn()]).Cards.ShouldHaveSingleItem().Scenarios.ShouldHaveSingleItem();

        (scenario.Key.Card, scenario.Verdict).ShouldBe(("utk/2.9.1", Verdict.Passed));
        scenario.Sections.Select(section => section.ReadObservation()?.State)
            .ShouldBe(["L2/FS", "L2/FS", "L2/TR", "L2/PT", "L2/SR", "L2/SR"]);
        scenario.ReadRecord().ShouldNotBeNull().Jru.ShouldNotBeEmpty();
    }

    [Test]
    public void Nothing_of_the_warm_up_reaches_the_reports()
    {
        Run();

        var files = Directory.GetFiles(Folder.PathOf("out"), "*", SearchOption.AllDirectories);

        files.ShouldContain(Folder.PathOf("out/summary.json"));
        files.Where(file => (file + File.ReadAllText(file)).Contains("utk/2.9.1")).ShouldBeEmpty();
    }
}
