using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Recordings.Judging;
using EtcsSpecs.Recordings.Reading;
using EtcsSpecs.Steps.Sites;
using EtcsSpecs.Tests.Support;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Layout.Reading;
using Json.Schema;

namespace EtcsSpecs.Tests.Files;

/// <summary>Holds each published schema to the files that we ship, and to the keys that its reader knows.</summary>
[TestFixture("line", "lines/*.yaml")]
[TestFixture("train", "trains/*.yaml")]
[TestFixture("national-values", "national-values/*.yaml")]
[TestFixture("cards", "cards.yaml")]
[TestFixture("findings", "findings.yaml")]
[TestFixture("export-columns", "columns.yaml")]
[TestFixture("site", "site.yaml")]
[TestFixture("trial", "trial.yaml")]
[TestFixture("campaign", "measurements/sample/campaign.yaml")]
internal sealed class SchemaTests(string kind, string pattern)
{
    private static readonly string[] Workspaces =
        ["features", "docs/examples/branch-line", "docs/examples/second-site", "src/EtcsSpecs.Cli/Authoring/Starter"];

    /// <summary>What no file that we ship has.</summary>
    private static readonly Dictionary<string, string> Rare = new()
    {
        ["line"] = """
            { from-km: 0, to-km: 6, country: 1, gsm-r: { network: 1, gaps: [{ from-km: 1, to-km: 2 }] },
              speeds: [{ from-km: 0, speed: 100, categories: [{ brake-position: freight-g, speed: 80 }] }],
              tracks: [{ id: a }, { id: b, from-km: 1, to-km: 2 }],
              balise-groups: [{ id: T, km: 1, texts: [{ text: W24 }] }] }
            """,
        ["train"] = """
            { train-data: { length: 100, max-speed: 100, brake-position: passenger-p, gamma: { emergency-build-up: 1,
                service-build-up: 1, emergency: [{ from-speed: 0, deceleration: 1 }],
                service: [{ from-speed: 0, deceleration: 1 }] } },
              physics: { traction: 1, service-brake: 1, emergency-brake: 1, brake-build-up: 1 }, shp: { brake-after: 5 },
              etcs: { antenna: 1, odometry-error-percent: 0, odometry-accuracy-percent: 1, radios: 1 } }
            """,
        ["trial"] = "{ card: utk/1.5, vehicles: [{ train: 1 }], witnesses: [{ step: 1, says: so }] }",
        ["export-columns"] = """
            { columns: { time: Clock, V_TRAIN: Speed }, constants: { NID_ENGINE: 7 }, words: { NID_MESSAGE: { Balise: 6 } } }
            """,
        ["campaign"] = """
            { speed-bands: [{ from-km: 1, to-km: 2, line-speed: 100 }], jumps: [{ from-km: 5, to-km: 6 }],
              tracks: [{ name: a }], files: [{ name: a.csv }] }
            """,
    };

    private string Text => File.ReadAllText(Repository.PathOf($"features/schemas/{kind}.schema.json"));

    [Test]
    public void It_accepts_every_file_that_we_ship_and_none_with_an_unknown_key()
    {
        var schema = JsonSchema.FromText(Text, new BuildOptions { SchemaRegistry = new() });
        bool IsValid(JsonNode file) => schema.Evaluate(JsonElement.Parse(file.ToJsonString())).IsValid;

        Samples().ShouldNotBeEmpty();
        foreach (var (name, file) in Samples())
        {
            IsValid(file).ShouldBeTrue(name);
            file["unheard-of"] = 1;
            IsValid(file).ShouldBeFalse(name);
        }
    }

    [Test]
    public void It_has_the_keys_that_the_reader_has()
    {
        var schema = JsonNode.Parse(Text) ?? throw new InvalidDataException();
        var places = Samples().SelectMany(sample => Objects(sample.File, schema, schema).Select(each => (sample, each)));
        foreach (var ((name, file), (item, properties)) in places.DistinctBy(place => place.each.Properties))
        {
            var keys = properties.Select(property => property.Key).ToList();
            var known = Regex.Match(ErrorWith(name, file, item, "unheard-of"), "no key \"unheard-of\";.* known: (.*)");
            known.Success.ShouldBeTrue(properties.GetPath());
            known.Groups[1].Value.Split(", ").Except([.. keys, "…"]).ShouldBeEmpty(properties.GetPath());
            keys.Where(key => !item.ContainsKey(key))
                .Where(key => ErrorWith(name, file, item, key).Contains($"no key \"{key}\"", StringComparison.Ordinal))
                .ShouldBeEmpty(properties.GetPath());
        }
    }

    /// <summary>Each mapping of a file for which the schema lists keys, with that list.</summary>
    private static IEnumerable<(JsonObject Item, JsonObject Properties)> Objects(
        JsonNode? value, JsonNode? schema, JsonNode root) =>
        (value, schema) switch
        {
            (_, JsonObject rule) when rule["$ref"] is { } to =>
                Objects(value, root["definitions"]?[$"{to}".Split('/')[^1]], root),
            (_, JsonObject rule) when rule["anyOf"] is JsonArray ways => ways.SelectMany(way => Objects(value, way, root)),
            (JsonObject item, JsonObject rule) when rule["additionalProperties"] is JsonObject any =>
                item.SelectMany(each => Objects(each.Value, any, root)),
            (JsonArray items, JsonObject rule) => items.SelectMany(item => Objects(item, rule["items"], root)),
            (JsonObject item, JsonObject rule) when rule["properties"] is JsonObject keys =>
                [(item, keys), .. item.SelectMany(each => Objects(each.Value, keys[each.Key], root))],
            _ => [],
        };

    // A value is a number wherever it reads as one, as in an editor when it has no quotes.
    private static JsonNode? JsonOf(YamlNode node) => node switch
    {
        YamlNode.Mapping map =>
            new JsonObject(map.Entries.Select(each => KeyValuePair.Create(each.Key, JsonOf(each.Value.Value)))),
        YamlNode.Sequence list => new JsonArray([.. list.Items.Select(JsonOf)]),
        YamlNode.Scalar { Text: var text } =>
            decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? JsonValue.Create(number)
            : bool.TryParse(text, out var flag) ? JsonValue.Create(flag)
            : JsonValue.Create(text),
        _ => null,
    };

    private List<(string Name, JsonObject File)> Samples() =>
    [
        .. Workspaces.Select(workspace => Path.Combine(Repository.PathOf(workspace), Path.GetDirectoryName(pattern) ?? ""))
            .Where(Directory.Exists)
            .SelectMany(folder => Directory.GetFiles(folder, Path.GetFileName(pattern)).Order(StringComparer.Ordinal))
            .Select(path => (Name: path, Text: TextFile.Read(path)))
            .Concat(Rare.TryGetValue(kind, out var rare) ? [("rare", rare)] : [])
            .Select(each => (each.Name, JsonOf(new YamlTreeBuilder(each.Name, each.Text).Build())?.AsObject() ?? [])),
    ];

    /// <summary>What the reader says of a file in which one mapping has one more key.</summary>
    private string ErrorWith(string name, JsonObject file, JsonObject item, string key)
    {
        using var folder = new TempFolder();
        item[key] = 1;
        var path = folder.Write(pattern.Replace('*', 'x'), file.ToJsonString(new() { WriteIndented = true }));
        item.Remove(key);

        // A site file finds its lines and its train beside itself.
        var home = Path.GetDirectoryName(name) ?? "";
        foreach (var other in kind == "site" ? Directory.GetDirectories(home).SelectMany(Directory.GetFiles) : [])
        {
            folder.Write(Path.GetRelativePath(home, other), File.ReadAllBytes(other));
        }

        var workspace = new Workspace(folder.PathOf(""), name == "rare" ? null : Workspace.Of(name));
        try
        {
            _ = kind switch
            {
                "line" => LineFile.Load(workspace, "x"),
                "train" => TrainFile.Load(workspace, "x"),
                "national-values" => NationalValueSet.Load(workspace, "x"),
                "export-columns" => ExportColumns.Read(path),
                "site" => Site.Read(path),
                "trial" => Trial.Read(path),
                "cards" => workspace.Catalogue,
                "findings" => Finding.Read(path, Workspace.Of(name)),
                _ => (object)CampaignSettings.Read(path, "x"),
            };
            return "";
        }
        catch (InputException e)
        {
            return e.Message;
        }
    }
}
