using System.IO.Compression;
using System.Text;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Protocol;

/// <summary>Two scenarios run in turn on one process, and the log of the second is looked at.</summary>
internal sealed class TrafficTests : IDisposable
{
    private const string Heading = "# etcs-specs traffic, format 1\n";

    private readonly TempFolder folder = new();

    private string Log => folder.PathOf("logs/own.s2-r1.log.gz");

    [OneTimeSetUp]
    public void Run()
    {
        folder.Write("cards.yaml", "");
        var feature = folder.Write("own.feature", BreakdownTests.Feature(scenarios: 1) + """
              Scenario: In version 1.1
                Given the test takes place on line "E65-M"
                And train 5310 stands 60 m before signal "M", in level 2, in mode FS
                Then for 20 s the DMI shows level 2 and mode FS
            """);
        var result = RunOn(Programs.Reference, feature, "logs");
        result.Status.ShouldBe(0, result.Out + result.Error);
    }

    public void Dispose() => folder.Dispose();

    [Test]
    public void A_log_holds_a_whole_conversation_with_its_steps_and_its_verdict()
    {
        var lines = Unpacked(Log).TrimEnd().Split('\n');

        lines.Where(line => line[0] != '#').Take(5).Select(line => line[..15]).ShouldBe(
            ["> {\"type\":\"hell", "< {\"type\":\"hell", "> {\"type\":\"rese", "< {\"type\":\"read", "> {\"type\":\"cycl"]);
        lines.ShouldContain("# preconditions: for 20 s the DMI shows level 2 and mode FS");
        lines[^1].ShouldBe("# passed");
        File.Exists(folder.PathOf("logs/own.s1-r1.log.gz")).ShouldBeTrue();
    }

    [Test]
    public void The_view_has_only_what_changed_with_the_bits_decoded_in_the_version_of_the_session()
    {
        var view = Tool.Run("traffic", Log).Out;

        view.Split("dmi.mode=FS").Length.ShouldBe(2);
        view.ShouldContain("M_VERSION=17 (version 1.1)");
        view.ShouldContain("packet 11 (Validated train data):");
        view.ShouldContain("telegram: Q_UPDOWN=1");
        view.ShouldNotContain("cannot be decoded");
        view.ShouldNotContain("odometry.readingMetres");
        Tool.Run("traffic", Log, "--all").Out.ShouldContain("odometry.readingMetres");
    }

    [Test]
    public void A_figure_is_shown_when_it_jumps_or_starts_to_run_and_then_only_beside_other_news()
    {
        (int Second, int Speed, string Mode)[] cycles = [(1, 80, "FS"), (10, 79, "FS"), (11, 78, "FS"), (12, 77, "OS")];
        var log = folder.Write("figures.log", Heading + string.Concat(cycles.Select(each => $$$"""
            > {"type":"cycle","timeMs":{{{each.Second}}}000}
            < {"type":"outputs","dmi":{"permittedKmh":{{{each.Speed}}},"mode":"{{{each.Mode}}}"}}

            """)));

        Tool.Run("traffic", log).Out.Split('\n', StringSplitOptions.TrimEntries).ShouldBe(
            ["< dmi.permittedKmh=80 dmi.mode=FS", "< dmi.permittedKmh=79", "< dmi.permittedKmh=77 dmi.mode=OS", ""]);
    }

    [Test]
    public void A_view_from_a_later_time_begins_with_the_whole_state()
    {
        var view = Tool.Run("traffic", Log, "--from", "8,5", "--to", "8.5").Out;

        view.TrimStart().ShouldStartWith("8.5 s");
        view.ShouldContain("train.powered=true");
        view.Split('\n').Count(line => line.Contains(" km/h  ", StringComparison.Ordinal)).ShouldBe(1);
    }

    [Test]
    public void Played_again_a_log_gets_the_same_answers_and_a_changed_one_is_found()
    {
        var edited = folder.Write("edited.log", Unpacked(Log).Replace("\"prompt\":\"driver-id\"", "\"prompt\":\"level\""));

        var (same, other) = (Play(Log, Programs.Reference), Play(edited, Programs.Reference));

        (same.Status, other.Status).ShouldBe((0, 1));
        same.Out.ShouldMatch(@"^All \d+ answers are as in the log");
        other.Out.ShouldContain("  - dmi.prompt=level\n  + dmi.prompt=driver-id\n1 of ");
    }

    [Test]
    public void The_inputs_are_the_lines_as_they_were_sent() =>
        Tool.Run("traffic", Log, "--inputs").Out.TrimEnd().Split('\n')
            .ShouldBe(Unpacked(Log).Split('\n').Where(line => line.StartsWith('>')).Select(line => line[2..]));

    [TestCase("exit", "< no answer", "exited with status 3")]
    [TestCase("nonsense", "< not JSON: Segmentation fault", "broke the protocol")]
    public void The_log_of_a_breakdown_shows_it_and_brings_it_about_again(string how, string seen, string reason)
    {
        var program = Programs.Bad(how, scenario: 1, folder.Root);
        RunOn(program, folder.Write("one.feature", BreakdownTests.Feature(scenarios: 1)), how);
        var log = folder.PathOf($"{how}/one.s1-r1.log.gz");

        Tool.Run("traffic", log).Out.ShouldContain($"{seen}\n# error\n");
        var played = Play(log, program);
        played.Status.ShouldBe(2);
        played.Error.ShouldStartWith($"The on-board program {reason}");
    }

    [TestCase("""{"message":{"hex":"9B02","bits":16}}""", "message 155 cannot be decoded in version 2.0: L_MESSAGE")]
    [TestCase("""{"message":{"hex":"9B02","bits":3}}""", "no message can be read")]
    [TestCase("""{"message":{"hex":"9BFF","bits":9}}""", "message")]
    [TestCase("""{"message":{"hex":"xyz","bits":8}}""", "no message can be read")]
    [TestCase("""{"message":7}""", "no message can be read")]
    public void A_malformed_answer_is_shown_for_what_it_is(string request, string shown)
    {
        var log = $$"""
            > {"type":"cycle"}
            < {"type":"outputs","dmi":[],"jru":[3,{"fields":[1]}],"radio":[{{request}}]}
            """;

        var result = Tool.Run("traffic", folder.Write("malformed.log", Heading + log));

        result.Error.ShouldBeEmpty();
        result.Out.ShouldContain(shown);
    }

    [TestCase("", "this is no log of --traffic")]
    [TestCase("{\"type\":\"hello\"}", "this is no log of --traffic")]
    [TestCase("# etcs-specs traffic, format 2", "format 2 needs a newer etcs-specs")]
    [TestCase(Heading + "< {}", "bad.log:2: a line must begin with")]
    [TestCase(Heading + "\n> {", "bad.log:3: the bench's line is no JSON object")]
    [TestCase("\u001f not gzip at all", "the packed log is damaged")]
    public void A_file_that_is_no_log_is_refused(string text, string problem)
    {
        var result = Tool.Run("traffic", folder.Write("bad.log", text));

        result.Status.ShouldBe(2);
        result.Error.ShouldContain(problem);
    }

    private static string Unpacked(string path)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress), Encoding.UTF8);
        return reader.ReadToEnd();
    }

    private static ToolResult Play(string log, string program) =>
        Tool.Run("traffic", log, "--onboard", program, "--onboard-timeout", "120");

    private ToolResult RunOn(string program, string feature, string logs) => Tool.Run(
        "run", feature, "--jobs", "1", "--out", folder.PathOf("out"), "--onboard", program, "--onboard-timeout", "120",
        "--traffic", folder.PathOf(logs));
}
