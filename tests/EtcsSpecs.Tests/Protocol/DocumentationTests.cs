using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using EtcsSpecs.Evidence;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Json;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Tests.Support;
using Json.Schema;

namespace EtcsSpecs.Tests.Protocol;

/// <summary>Holds the schema and the transcript, from which others write adapters, to the real traffic.</summary>
internal sealed partial class DocumentationTests
{
    private static JsonNode Schema =>
        JsonNode.Parse(File.ReadAllText(Repository.PathOf("docs/onboard-protocol.schema.json"))).ShouldNotBeNull();

    [Test]
    public void The_traffic_of_cards_fits_the_schema_and_has_no_member_that_it_leaves_out()
    {
        // Lines that differ only in their figures are validated once.
        var (sent, received) = (new ConcurrentDictionary<string, string>(), new ConcurrentDictionary<string, string>());
        void Tap(string question, string answer)
        {
            sent.TryAdd(Figures().Replace(question, ""), question);
            received.TryAdd(Figures().Replace(answer, ""), answer);
        }

        OfficialCards
            .Run(() => Loopback.To(new ReferenceOnboard(), Tap), null, "utk/1.3", "utk/1.5", "utk/1.12.1", "utk/2.2", "utk/2.19")
            .ShouldBeNoWorseThan(Verdict.Passed);

        received.Count.ShouldBeGreaterThan(100);
        Misfits("benchMessage", sent.Values).ShouldBeEmpty();
        Misfits("onboardMessage", received.Values).ShouldBeEmpty();
    }

    [Test]
    public void All_that_the_bench_sends_is_within_the_ranges_of_the_schema()
    {
        // A range is broken first by the least or the greatest value, so the lines that hold those stand for all.
        var extremes = new ConcurrentDictionary<(string Member, int Sign), (double Value, string Line)>();
        void Tap(string question, string answer)
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(question));
            for (var member = ""; reader.Read();)
            {
                member = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString() ?? "" : member;
                for (var sign = -1; sign <= 1 && reader.TokenType == JsonTokenType.Number; sign += 2)
                {
                    (double Value, string Line) seen = (sign * reader.GetDouble(), question);
                    if (!extremes.TryGetValue((member, sign), out var known) || seen.Value > known.Value)
                    {
                        extremes.AddOrUpdate((member, sign), seen, (_, other) => other.Value > seen.Value ? other : seen);
                    }
                }
            }
        }

        // These laboratory scenarios go to the edges: reversing, towing, a change of cab, a failed odometer.
        var scenarios = new Selection([Repository.PathOf("features/en/srs")])
        {
            Cards = ["srs/3.14", "srs/4.6", "srs/5.4", "srs/5.13"],
        }.Load();
        using var runner = new FeatureRunner(
            new RunSettings(() => Loopback.To(new ReferenceOnboard(), Tap)) { Snapshots = SnapshotMode.Off }, null);
        runner.Run(scenarios, Environment.ProcessorCount).ShouldBeNoWorseThan(Verdict.Passed);

        extremes[("speedMps", 1)].Value.ShouldBeGreaterThan(600 / 3.6);
        Misfits("benchMessage", extremes.Values.Select(each => each.Line).Distinct()).ShouldBeEmpty();
    }

    [Test]
    public void The_schema_names_exactly_the_members_that_can_be_sent()
    {
        var (sent, received) = (new List<string>(), new List<string> { """{"type":"error","message":"x"}""" });
        var far = new Samples();
        using var near = Loopback.To(far, (question, answer) =>
        {
            sent.Add(question);
            received.Add(answer);
        });
        near.Reset(Samples.Configuration);
        foreach (var request in Samples.Requests)
        {
            far.Output = far.Output with { Dmi = far.Output.Dmi with { Request = request } };
            near.Cycle(Samples.Input);
        }

        Misfits("benchMessage", sent).ShouldBeEmpty();
        Misfits("onboardMessage", received).ShouldBeEmpty();
        var used = sent.Concat(received).SelectMany(line => Objects(JsonNode.Parse(line))).SelectMany(KeysOf);
        Objects(Schema).Select(each => each["properties"]).OfType<JsonObject>().SelectMany(KeysOf).Except(used).ShouldBeEmpty();
    }

    [TestCase("""{"type":"outputs"}""")]
    [TestCase("""{"type":"outputs","timeMs":100,"dmi":{"level":"NTC"}}""")]
    [TestCase("""{"type":"outputs","timeMs":100,"dmi":{"speed":1}}""")]
    [TestCase("""{"type":"outputs","timeMs":100,"radio":[{"terminal":0,"kind":"send"}]}""")]
    public void The_validation_can_fail(string line) => Misfits("onboardMessage", [line]).ShouldBe([line]);

    [Test]
    public void The_schema_lists_every_value_of_each_enumeration()
    {
        var listed = Schema["$defs"].ShouldBeOfType<JsonObject>().Where(each => each.Value?["enum"] is not null).ToDictionary(
            each => each.Key, each => string.Join(' ', each.Value?["enum"]?.AsArray().GetValues<string>() ?? []));

        listed.ShouldBe(
            [
                Of<Level>(), Of<Mode>(), Of<Cab>(), Of<Motion>(), Of<DirectionController>(), Of<TrainIntegrity>(),
                Of<BrakePosition>(), Of<SpecialBrakes>(), Of<DmiButton>(), Of<MonitoringType>(), Of<SupervisionStatus>(),
                Of<DmiSymbols>(), Of<DmiSounds>(), Of<TrackCondition>(), Of<SystemText>(), Of<TrainFunction>(),
                Of<PortExtensions>(), Of<LrbgOrientation>(), Of<EtcsFunctions>(),
            ],
            ignoreOrder: true);

        static KeyValuePair<string, string> Of<T>()
            where T : struct, Enum => new(typeof(T).Name, string.Join(' ', Names<T>.All.Select(entry => entry.Name)));
    }

    [Test]
    public void The_transcript_is_that_of_a_real_start_of_mission()
    {
        using var folder = new TempFolder();
        var feature = folder.Write("start.feature", """
            Feature: Start of mission
              Scenario: In level 2
                Given the test takes place on line "L2"
                And train 5310 stands 60 m before signal "C", in level 2, in mode FS
                Then the DMI shows level 2 and mode FS
            """);
        var traffic = new List<string>();
        var settings = new RunSettings(
            () => Loopback.To(new ReferenceOnboard(), (sent, received) => traffic.AddRange("→ " + sent, "← " + received)));
        Tool.Run(settings, "", ["run", feature, "--out", folder.PathOf("out")], CancellationToken.None).Status.ShouldBe(0);

        var transcript =
            File.ReadLines(Repository.PathOf("docs/onboard-protocol.md")).Where(line => line is ['→' or '←', ..]).ToList();
        transcript.Count.ShouldBeGreaterThan(20);
        var at = -1;
        foreach (var line in transcript)
        {
            var pattern = new Regex($"^{string.Join(".*", line.Split('…').Select(Regex.Escape))}$", RegexOptions.NonBacktracking);
            at = traffic.FindIndex(at + 1, pattern.IsMatch);
            at.ShouldBeGreaterThanOrEqualTo(0, line);
        }
    }

    [GeneratedRegex("(?<=\"hex\":\")\\w*|\\d+")]
    private static partial Regex Figures();

    private static IEnumerable<string> KeysOf(JsonObject members) => members.Select(member => member.Key);

    private static IEnumerable<JsonObject> Objects(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => Objects(member.Value)).Prepend(members),
        JsonArray items => items.SelectMany(Objects),
        _ => [],
    };

    /// <summary>The published schema allows unknown members, as the protocol does. Ours must send none.</summary>
    private static List<string> Misfits(string direction, IEnumerable<string> lines)
    {
        var closed = Schema.AsObject();
        closed["anyOf"] = new JsonArray(new JsonObject { ["$ref"] = "#/$defs/" + direction });
        foreach (var each in Objects(closed).Where(each => each["type"]?.ToString() == "object").ToList())
        {
            each["additionalProperties"] = false;
        }

        var schema = JsonSchema.FromText(closed.ToJsonString(), new BuildOptions { SchemaRegistry = new() });
        return [.. lines.Where(line => !schema.Evaluate(JsonElement.Parse(line)).IsValid).Take(3)];
    }
}
