using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace EtcsSpecs.Cli.Traffic;

/// <summary>JSON as short text. As in the protocol, what is false, empty or null is absent, and order does not count.</summary>
internal static class Members
{
    public const string Absent = "-";

    /// <summary>Each value that is no object by its path, such as dmi.mode.</summary>
    public static IEnumerable<(string Path, string Value)> Flat(JsonNode? node, string path = "") => node is JsonObject members
        ? members.SelectMany(member => Flat(member.Value, path == "" ? member.Key : $"{path}.{member.Key}"))
        : Text(node) is not Absent and var text ? [(path, text)] : [];

    /// <summary>The same, but also into lists of objects, such as radio[1].kind.</summary>
    public static IEnumerable<(string Path, string Value)> Deep(JsonNode? node, string path = "") => node switch
    {
        JsonObject members => members.SelectMany(member => Deep(member.Value, path == "" ? member.Key : $"{path}.{member.Key}")),
        JsonArray items when items.FirstOrDefault() is JsonObject =>
            node.Items().SelectMany((item, index) => Deep(item, FormattableString.Invariant($"{path}[{index}]"))),
        _ => Flat(node, path),
    };

    public static string Text(JsonNode? node) => node switch
    {
        JsonObject members => $"{{{Pairs(Flat(members).OrderBy(each => each.Path, StringComparer.Ordinal))}}}",
        JsonArray { Count: > 0 } items => $"[{string.Join(' ', items.Select(Text))}]",
        JsonValue value when value.GetValueKind() == JsonValueKind.Number && value.TryGetValue<double>(out var number) =>
            number.ToString("0.###", CultureInfo.InvariantCulture),
        JsonValue value when value.GetValueKind() != JsonValueKind.False => value.ToString(),
        _ => Absent,
    };

    public static string Pairs(IEnumerable<(string Path, string Value)> members) =>
        string.Join(' ', members.Select(each => $"{each.Path}={each.Value}"));

    /// <summary>The member at a path, however the line is malformed.</summary>
    public static JsonNode? At(this JsonNode? node, params string[] path) =>
        path.Aggregate(node, (parent, name) => (parent as JsonObject)?[name]);

    public static IEnumerable<JsonNode?> Items(this JsonNode? node) => node as JsonArray ?? [];
}
