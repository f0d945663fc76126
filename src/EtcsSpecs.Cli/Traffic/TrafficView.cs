using System.Text.Json.Nodes;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Traffic;

/// <summary>Prints a log with only its events and the states that changed.</summary>
/// <param name="output">Where to print.</param>
/// <param name="tellsAll">Whether to print the odometry, each change of a figure and the periodic records too.</param>
/// <param name="from">The first second to print.</param>
internal sealed class TrafficView(TextWriter output, bool tellsAll, double from)
{
    private const string General = "1";
    private const string Monitoring = "20";
    private const string Warning = "warning";
    private const int LongestQuote = 300;

    private static readonly string[] Events = ["type", "timeMs", "driver", "balises", "radio", "jru", "dmi.sounds"];

    private readonly BitsView bits = new();
    private readonly Changes inputs = new(tellsAll);
    private readonly Changes outputs = new(tellsAll);
    private List<(string, string)> header = [];
    private List<(string, string)> limits = [];

    public void Show(IEnumerable<Turn> turns)
    {
        var seconds = 0.0;
        foreach (var turn in turns)
        {
            seconds = turn.Sent is null ? seconds : turn.Seconds;
            if (seconds >= from)
            {
                turn.Notes.ToList().ForEach(note => output.WriteLine($"# {Spelling.Printable(note)}"));
                Print(turn, Lines(turn, isHidden: false));
            }
            else
            {
                // The versions of the sessions and the last records are still followed.
                Lines(turn, isHidden: true);
            }
        }
    }

    private static string Event(string name, JsonNode? node, string without = "") =>
        $"{name} {Members.Pairs(Members.Flat(node).Where(each => each.Path.Split('.')[0] != without))}".TrimEnd();

    private static IEnumerable<(string Path, string Value)> FieldsOf(JsonNode? record) => record.At("fields").Items()
        .Select(field => (Members.Text(field.Items().FirstOrDefault()), Members.Text(field.Items().LastOrDefault())));

    private static IEnumerable<string> Sounds(JsonObject? answer) => answer.At("dmi", "sounds").Items().Select(Members.Text);

    private static IEnumerable<string> Indented(IEnumerable<string> lines) => lines.Select(line => "    " + line);

    private void Print(Turn turn, List<string> lines)
    {
        var odometry = turn.Request.At("odometry");
        var place = double.TryParse(Members.Text(odometry.At("readingMetres")), out var metres)
            && double.TryParse(Members.Text(odometry.At("speedMps")), out var speed)
            ? Invariant($"{turn.Seconds,7:0.0} s {metres,6:0} m {Speed.FromMetresPerSecond(speed).Kmh,3:0} km/h")
            : "";
        foreach (var (index, line) in lines.Index())
        {
            output.WriteLine($"{(index == 0 ? place : ""),-27}  {Spelling.Printable(line)}");
        }
    }

    private List<string> Lines(Turn turn, bool isHidden)
    {
        if (turn.Sent is null)
        {
            return [];
        }

        var answer = TrafficLog.Parse(turn.Received);
        List<string> asked = turn.IsCycle ? [.. Asked(turn.Request)] : [Event(">", turn.Request)];
        List<string> answered =
            turn.Received is null ? ["< no answer"]
            : answer is null ? [$"< not JSON: {turn.Received[..Math.Min(turn.Received.Length, LongestQuote)]}"]
            : turn.IsCycle && Members.Text(answer["type"]) == "outputs" ? [.. Answered(answer)]
            : [Event("<", answer)];
        if (turn.IsCycle && !isHidden)
        {
            AddStates(asked, ">", inputs.Next(States(turn.Request), turn.Seconds, asked.Count > 0));
            if (Members.Text(answer?["type"]) == "outputs")
            {
                // This sound is given for as long as it plays.
                var states = States(answer).Concat(header).Concat(limits)
                    .Concat(Sounds(answer).Where(sound => sound == Warning).Select(sound => ("dmi.sounds", sound)));
                AddStates(answered, "<", outputs.Next(states, turn.Seconds, asked.Count + answered.Count > 0));
            }
        }

        return [.. asked, .. answered];

        static void AddStates(List<string> lines, string mark, List<(string, string)> changed) =>
            lines.InsertRange(0, changed.Count > 0 ? [$"{mark} {Members.Pairs(changed)}"] : []);
    }

    private IEnumerable<(string Path, string Value)> States(JsonObject? line) => Members.Flat(line)
        .Where(each => !Events.Contains(each.Path))
        .Where(each => tellsAll || each.Path.Split('.') is not ["odometry", not "motion"]);

    private IEnumerable<string> Asked(JsonObject? cycle) =>
    [
        .. cycle.At("driver").Items().Select(input => Event("> driver", input)),
        .. cycle.At("balises").Items().SelectMany(balise =>
            Indented(BitsView.Telegram(balise.At("telegram"))).Prepend(Event("> balise", balise, without: "telegram"))),
        .. Radio(cycle, "> radio", Flow.ToTrain),
    ];

    private IEnumerable<string> Answered(JsonObject answer) =>
    [
        .. Sounds(answer).Where(sound => sound != Warning).Select(sound => $"< sound {sound}"),
        .. Radio(answer, "< radio", Flow.ToTrack),
        .. answer.At("jru").Items().Select(Record).OfType<string>(),
    ];

    private IEnumerable<string> Radio(JsonObject? line, string name, Flow flow) => line.At("radio").Items().SelectMany(item =>
        Indented(item.At("message") is { } message ? bits.Message(message, flow, Members.Text(item.At("terminal"))) : [])
            .Prepend(Event(name, item, without: "message")));

    /// <summary>The two records that come all the time are followed as states.</summary>
    private string? Record(JsonNode? record)
    {
        var number = Members.Text(record.At("nidMessage"));
        header = [("jru.level", Members.Text(record.At("level"))), ("jru.mode", Members.Text(record.At("mode")))];
        if (number == Monitoring)
        {
            limits = [.. FieldsOf(record).Select(field => ($"jru.{Monitoring}.{field.Path}", field.Value))];
        }

        return number is General or Monitoring && !tellsAll
            ? null
            : $"< jru {number} {Members.Pairs(FieldsOf(record).Concat(Members.Flat(record.At("text"), "text")))}".TrimEnd();
    }
}
