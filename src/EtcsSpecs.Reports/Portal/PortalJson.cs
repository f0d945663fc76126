using System.Text.Json.Nodes;

namespace EtcsSpecs.Reports.Portal;

/// <summary>Keeps the fields of a request within the server's limits.</summary>
internal static class PortalJson
{
    private const int MaxAttributes = 256;
    private const int MaxAttributeLength = 128;
    private const int MaxDescription = 2048;

    /// <summary>An attribute written as key:value, or as a bare value.</summary>
    public static (string? Key, string? Value) KeyAndValue(string text) =>
        text.Split(':', 2) is [var key, var value] ? (key == "" ? null : key, value) : (null, text);

    /// <summary>Those with no value are left out, since the server refuses them.</summary>
    public static JsonArray Attributes(IEnumerable<(string? Key, string? Value)> attributes) =>
    [
        .. attributes.Where(each => !string.IsNullOrWhiteSpace(each.Value)).Distinct().Take(MaxAttributes).Select(each =>
            new JsonObject
            {
                ["key"] = each.Key is null ? null : Cut(each.Key, MaxAttributeLength),
                ["value"] = Cut(each.Value ?? "", MaxAttributeLength),
            }),
    ];

    public static string Description(params string?[] paragraphs) =>
        Cut(string.Join("\n\n", paragraphs.Where(each => !string.IsNullOrWhiteSpace(each))), MaxDescription);

    public static string Cut(string text, int length) =>
        text.Length <= length ? text : text[..(length - (char.IsLowSurrogate(text[length - 1]) ? 2 : 1))] + "…";
}
