using System.Globalization;
using System.Text;
using DiffPlex.DiffBuilder;
using DiffPlex.DiffBuilder.Model;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Steps.Cards.Snapshots;

/// <summary>
/// The DMI at the end of each card step, as short text that is the same for both languages. Speeds are in km/h.
/// </summary>
internal static class SnapshotText
{
    private const int MostLinesOfDifference = 40;

    public static string Of(IEnumerable<(string Section, Observation Seen)> observations) =>
        string.Join('\n', observations.Select(each => Block(each.Section, each.Seen)));

    /// <summary>The states in the first and the last heading.</summary>
    public static (string? Start, string? End) States(string text)
    {
        var states = text.Split('\n').Where(IsHeading).Select(line => line.Split(' ').ElementAtOrDefault(1)).ToList();
        return (states.FirstOrDefault(), states.LastOrDefault());
    }

    /// <summary>The lines that differ, each group under its heading, and the label of the first step that has any.</summary>
    public static (string Section, string Lines) Difference(string approved, string seen)
    {
        var lines = new List<string>();
        string? first = null, heading = null;
        var section = CardNotation.Preconditions;
        foreach (var line in InlineDiffBuilder.Diff(approved.TrimEnd(), seen.TrimEnd(), ignoreWhiteSpace: false).Lines)
        {
            if (IsHeading(line.Text))
            {
                section = line.Text[1..line.Text.IndexOf(']')];
                heading = line.Type == ChangeType.Unchanged ? line.Text : null;
            }

            if (line.Type != ChangeType.Unchanged)
            {
                first ??= section;
                lines.AddRange(heading is null ? [] : [$"  {heading}"]);
                lines.Add($"{(line.Type == ChangeType.Deleted ? '-' : '+')} {line.Text}");
                heading = null;
            }
        }

        return (
            first ?? section,
            string.Join('\n', lines.Count > MostLinesOfDifference ? lines.Take(MostLinesOfDifference).Append("…") : lines));
    }

    private static bool IsHeading(string line) => line.StartsWith('[') && line.Contains(']');

    private static string Block(string section, Observation seen)
    {
        var dmi = seen.Dmi;
        var shown = $"{dmi.Level?.ToString() ?? "-"}/{dmi.Mode?.ToString() ?? "-"}";
        var text = new StringBuilder($"[{section}] {seen.State}\n");
        Row("shown", shown == seen.State ? null : shown);
        Row("announced", dmi.AnnouncedLevel?.ToString());
        Row(
            "request",
            dmi.Request is { } request ? $"{Spelling.Kebab(request.Kind)} {request.Mode}{request.Level}".TrimEnd() : null);
        Row(
            "speeds",
            Kmh("train", dmi.TrainSpeed),
            Kmh("permitted", dmi.PermittedSpeed),
            Kmh("intervention", dmi.InterventionSpeed),
            Kmh("target", dmi.TargetSpeed),
            Kmh("release", dmi.ReleaseSpeed),
            Kmh("LSSMA", dmi.Lssma));
        Row("distance", dmi.TargetDistance?.ToString());
        Row("status", Name(dmi.Monitoring), Name(dmi.Status));
        Row("symbols", [.. Names(dmi.Symbols), .. dmi.TrackConditions.Select(Describe)]);
        Row("traction", dmi.Traction is { } to ? $"M_VOLTAGE {to.Voltage}{(to.Announced ? " announced" : "")}" : null);
        Row("position", dmi.GeographicalPosition?.ToString());
        foreach (var message in dmi.Texts)
        {
            Row(
                "text",
                Name(message.System) ?? $"\"{message.Plain?.ReplaceLineEndings(" ")}\"",
                message.AwaitsAcknowledgement ? "to acknowledge" : null);
        }

        Row("sounds", [.. Names(seen.Heard)]);
        Row(
            "brakes",
            seen.Commands.EmergencyBrake ? "emergency" : null,
            seen.Commands.ServiceBrake ? "service" : null,
            seen.Commands.TractionCutOff ? "traction cut-off" : null);
        return text.ToString();

        void Row(string name, params string?[] values)
        {
            if (string.Join(", ", values.OfType<string>()) is { Length: > 0 } row)
            {
                text.Append("  ").Append(name.PadRight(10)).Append(row).Append('\n');
            }
        }
    }

    private static string Describe(TrackConditionSymbol symbol) =>
        Spelling.Kebab(symbol.Condition) + (symbol.Announced ? " ahead" : symbol.Ended ? " ended" : "");

    private static string? Kmh(string name, Speed? speed) =>
        speed is { } shown ? string.Create(CultureInfo.InvariantCulture, $"{name} {shown.Kmh:0.#}") : null;

    private static string? Name<T>(T? value)
        where T : struct, Enum => value is { } member ? Spelling.Kebab(member) : null;

    private static IEnumerable<string> Names<T>(T flags)
        where T : struct, Enum =>
        Enum.GetValues<T>().Where(flag => !flag.Equals(default(T)) && flags.HasFlag(flag)).Select(Spelling.Kebab);
}
