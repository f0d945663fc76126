using System.Globalization;
using System.Text.RegularExpressions;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Recordings;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class TracksideReplayTests : IDisposable
{
    // The single balise of unlinked group 1/100 in version 2.0, with no packet but 255.
    private const string Plain = """{"metres": 100, "kind": "balise", "hex": "A0007F8020323FC0", "bits": 58}""";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestCase("40")]
    [TestCase("140")]
    public void The_line_from_Amsterdam_to_Utrecht_is_run_in_level_2_with_no_trip_or_brake(string speed)
    {
        var result = Tool.Run("replay", ReferenceData.PathOf("amsterdam-utrecht.jsonl"), "--speed", speed);

        result.Status.ShouldBe(0);
        var deeds = Regex.Matches(result.Out, @"(?m)^ +(-?\d+) m  (.*)$")
            .Select(match => (At: double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture), What: match.Groups[2].Value))
            .ToList();
        deeds.Select(deed => deed.What)
            .ShouldBe(["mode SB", "level NTC", "mode SN", "level 2", "mode FS", "level NTC", "mode SN"]);
        deeds[3].At.ShouldBe(3577, 10);
        deeds[5].At.ShouldBe(31_984, 10);
        result.Out.ShouldContain("206 telegrams and 57 messages of system version 1.0, over 34.5 km");
        result.Out.ShouldContain("in NTC with NID_NTC 1");
        result.Out.ShouldContain("1 of message 32");
        result.Out.ShouldContain(
            "balise 2 of group 426/382 is listed at 9497 m, 196 m from the first of its group. It is moved to 9689 m");
    }

    [Test]
    public void Data_that_ask_nothing_give_a_quiet_run()
    {
        var result = Replay(Plain + "\r\n\r\n");

        result.Status.ShouldBe(0);
        result.Out.ShouldContain("50 m  mode SR");
    }

    [Test]
    public void A_telegram_of_an_unknown_version_trips_the_train()
    {
        var result = Replay(
            Plain + "\n" + Plain.Replace("100", "200", StringComparison.Ordinal).Replace("A0", "B0", StringComparison.Ordinal));

        result.Status.ShouldBe(1);
        result.Out.ShouldMatch(@"Trips, brakes and errors:\n +20\d m  mode TR");
    }

    [Test]
    public void A_message_with_no_session_is_not_passed_over() =>
        Replay(Plain + "\n" + """{"metres": 150, "kind": "radio-to-train", "hex": "180280000064DFFFFFE0"}""", "--level", "0")
            .Out.ShouldContain("the message of line 2 found no session");

    [TestCase("{", "this is not one JSON object")]
    [TestCase("[]", "\"metres\" is missing")]
    [TestCase("""{"metres": -1}""", "\"metres\" must be from 0")]
    [TestCase("""{"metres": 1, "kind": "loop"}""", "\"kind\" must be balise or radio-to-train")]
    [TestCase("""{"metres": 1, "kind": "balise", "hex": "A0Z"}""", "\"hex\" must be")]
    [TestCase("""{"metres": 1, "kind": "balise", "hex": "A0", "bits": 9}""", "\"bits\" must be")]
    public void A_bad_line_is_named(string line, string message)
    {
        var result = Replay($"{Plain}\n{line}");

        result.Status.ShouldBe(2);
        result.Error.ShouldContain($"line.jsonl:2: {message}");
    }

    [TestCase("--level", "NTC")]
    [TestCase("--speed", "0")]
    [TestCase("--from", "08:00")]
    public void A_bad_option_is_refused(string option, string value) => Replay(Plain, option, value).Error.ShouldContain(option);

    private ToolResult Replay(string text, params string[] options) =>
        Tool.Run(["replay", folder.Write("line.jsonl", text), .. options]);
}
