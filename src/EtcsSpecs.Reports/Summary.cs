using System.Text.Encodings.Web;
using System.Text.Json;
using EtcsSpecs.Files;

namespace EtcsSpecs.Reports;

/// <summary>summary.json. It holds no wall-clock time, so the same run gives the same bytes.</summary>
internal static class Summary
{
    public const string FileName = "summary.json";

    private const int Format = 1;

    public static void Write(RunResults results, Stream stream) => WriteObject(stream, json =>
    {
        json.WriteNumber("format", Format);
        json.WriteString("verdict", Spelling.Kebab(results.Verdict));
        json.WriteNumber("simulatedSeconds", Math.Round(results.SimulatedTime.Seconds, 3));
        Texts(json, "onboards", results.Onboards);
        Objects(json, "cards", results.Cards, card =>
        {
            json.WriteString("id", card.Id);
            json.WriteString("verdict", Spelling.Kebab(card.Verdict));
            json.WriteNumber("scenariosLeftOut", card.LeftOut);
            Texts(json, "notCovered", card.NotCovered);
            Objects(json, "scenarios", card.Scenarios, scenario => Scenario(json, scenario));
        });
    });

    internal static void WriteObject(Stream stream, Action<Utf8JsonWriter> fill)
    {
        using var json = new Utf8JsonWriter(
            stream,
            new()
            {
                Indented = true,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            });
        json.WriteStartObject();
        fill(json);
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    private static void Scenario(Utf8JsonWriter json, ScenarioResult scenario)
    {
        json.WriteString("language", Spelling.Kebab(scenario.Key.Language));
        json.WriteString("name", scenario.Name);
        json.WriteNumber("scenario", scenario.Key.Ordinal);
        json.WriteNumber("row", scenario.Key.Row);
        json.WriteString("verdict", Spelling.Kebab(scenario.Verdict));
        json.WriteBoolean("synthetic", scenario.Synthetic);
        Texts(json, "steps", scenario.Outcome.Markers);
        json.WriteString("start", scenario.Outcome.Start ?? "-");
        json.WriteString("end", scenario.Outcome.End ?? "-");
        Texts(json, "variants", scenario.Course.Variants);
        json.WriteNumber("simulatedSeconds", Math.Round(scenario.Outcome.SimulatedTime.Seconds, 3));
        Objects(json, "problems", scenario.Outcome.Problems, problem =>
        {
            json.WriteString("verdict", Spelling.Kebab(problem.Verdict));
            json.WriteString("step", problem.Section);
            json.WriteNumber("line", problem.Line);
            json.WriteString("message", problem.Message);
            if (problem.Ground is { } ground)
            {
                json.WriteString("ground", Spelling.Kebab(ground));
            }
        });
    }

    internal static void Texts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    internal static void Objects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
