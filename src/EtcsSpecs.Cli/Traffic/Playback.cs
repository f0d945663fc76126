using System.Text;
using System.Text.Json;
using EtcsSpecs.Files;
using EtcsSpecs.Protocol;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Traffic;

/// <summary>Sends the bench's lines of a log to a program again, and prints where its answers begin to differ.</summary>
internal sealed class Playback(TextWriter output, ILink link)
{
    private const int MostShown = 20;
    private const int MostMembers = 8;
    private const int LongestValue = 300;

    private HashSet<string> differing = [];
    private int shown;

    /// <summary>Whether every answer was as in the log. The hello may differ, since another program may be playing.</summary>
    public bool Play(IEnumerable<Turn> turns)
    {
        var (answers, different, note) = (0, 0, "");
        foreach (var turn in turns.Where(turn => turn.Sent is not null))
        {
            note = turn.Notes is [.., var last] ? last : note;
            var answer = Ask(turn);
            if (Members.Text(turn.Request.At("type")) != "hello")
            {
                answers++;
                different += Compare(turn, answer, note) ? 0 : 1;
            }
        }

        output.WriteLine(answers == 0 ? throw new InputException("The log holds nothing to play beyond the hello.")
            : different == 0 ? Invariant($"All {answers} answers are as in the log.")
            : Invariant($"{different} of {answers} answers differ from the log."));
        return different == 0;
    }

    private static Dictionary<string, string> MembersOf(string? line) =>
        line is null ? new() { ["answer"] = "none" }
        : TrafficLog.Parse(line) is { } members ? Members.Deep(members).DistinctBy(each => each.Path).ToDictionary()
        : new() { ["answer"] = line };

    private static string Cut(string value) =>
        Spelling.Printable(value.Length > LongestValue ? value[..LongestValue] + "…" : value);

    private string Ask(Turn turn)
    {
        try
        {
            var answer = link.Exchange(Encoding.UTF8.GetBytes(turn.Sent + "\n"), startsScenario: !turn.IsCycle);
            var line = Encoding.UTF8.GetString(answer.Span);
            return TrafficLog.Parse(line) is not { } members ? throw link.Fail("broke the protocol: the line is no JSON object")
                : Members.Text(members["type"]) == "error"
                    ? throw link.Fail($"reported an error: {Members.Text(members["message"])}")
                : line;
        }
        catch (JsonException e)
        {
            throw link.Fail($"broke the protocol: {e.Message}");
        }
    }

    private bool Compare(Turn turn, string answer, string note)
    {
        var (logged, now) = (MembersOf(turn.Received), MembersOf(answer));
        var paths = logged.Keys.Union(now.Keys)
            .Where(path => logged.GetValueOrDefault(path) != now.GetValueOrDefault(path)).ToList();
        var fresh = paths.Except(differing).ToList();
        differing = [.. paths];
        if (fresh.Count > 0 && ++shown <= MostShown)
        {
            output.WriteLine(Invariant($"{turn.Seconds:0.0} s, {Spelling.Printable(note)}"));
            foreach (var path in fresh.Take(MostMembers))
            {
                output.WriteLine($"  - {Cut($"{path}={logged.GetValueOrDefault(path, Members.Absent)}")}");
                output.WriteLine($"  + {Cut($"{path}={now.GetValueOrDefault(path, Members.Absent)}")}");
            }

            if (fresh.Count > MostMembers)
            {
                output.WriteLine(Invariant($"  and {fresh.Count - MostMembers} more members"));
            }
        }

        return paths.Count == 0;
    }
}
