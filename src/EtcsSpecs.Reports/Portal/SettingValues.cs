using System.Text.Json;
using EtcsSpecs.Files;

namespace EtcsSpecs.Reports.Portal;

/// <summary>
/// The settings as the ReportPortal agent reads them: Section:Key in any letter case, with variables over the file.
/// No error repeats a value, since the key may have been put in the wrong place.
/// </summary>
internal sealed class SettingValues
{
    private static readonly (string Prefix, string Separator)[] Prefixes =
        [("RP_", "_"), ("RP__", "__"), ("REPORTPORTAL_", "_"), ("REPORTPORTAL__", "__")];

    private readonly Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);

    public SettingValues(IEnumerable<string> files, IReadOnlyDictionary<string, string> variables)
    {
        foreach (var file in files)
        {
            Take("", Parse(file));
        }

        foreach (var (prefix, separator) in Prefixes)
        {
            var own = variables.Where(each => each.Key.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
            foreach (var (name, value) in own)
            {
                Set(name[prefix.Length..].Replace(separator, ":", StringComparison.Ordinal), value);
            }
        }
    }

    public static InputException Error(string key, string problem) =>
        new($"The ReportPortal setting {key} (variable RP_{key.Replace(':', '_').ToUpperInvariant()}) {problem}.");

    /// <summary>Null when it is absent or blank.</summary>
    public string? Text(string key) => values.GetValueOrDefault(key)?.Trim() is { Length: > 0 } text ? text : null;

    public bool Flag(string key, bool absent = false) =>
        Text(key) is not { } text ? absent : bool.TryParse(text, out var flag) ? flag : throw Error(key, "must be true or false");

    public double Number(string key, double absent, double min, double max) => Text(key) is not { } text ? absent
        : Spelling.TryNumber(text, out var number) && number >= min && number <= max ? number
        : throw Error(key, FormattableString.Invariant($"must be a number from {min} to {max}"));

    public Uri? Address(string key) => Text(key) is not { } text ? null
        : Uri.TryCreate(
            text, UriKind.Absolute, out var uri) && uri is { Scheme: "http" or "https", UserInfo: "", Query: "" } ? uri
        : throw Error(key, "must be an http or https address, with no password and no query");

    private static JsonElement Parse(string file)
    {
        try
        {
            var root = JsonElement.Parse(
                TextFile.Read(file), new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            return root.ValueKind == JsonValueKind.Object ? root : throw InputException.At(file, 1, "this is not a JSON object");
        }
        catch (JsonException e)
        {
            throw InputException.At(file, (e.LineNumber ?? 0) + 1, "this is not valid JSON");
        }
    }

    private void Take(string key, JsonElement element)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            Set(key, element.ValueKind == JsonValueKind.Array ? string.Join(';', element.EnumerateArray()) : element.ToString());
            return;
        }

        foreach (var member in element.EnumerateObject())
        {
            Take(key == "" ? member.Name : $"{key}:{member.Name}", member.Value);
        }
    }

    private void Set(string key, string value) =>
        values[key] = value.StartsWith("++", StringComparison.Ordinal) ? values.GetValueOrDefault(key) + value[2..] : value;
}
