using System.Text.Json;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;
using EtcsSpecs.Language;
using EtcsSpecs.Recordings.Reading;
using static System.FormattableString;

namespace EtcsSpecs.Recordings.Replaying;

/// <summary>A telegram or a message to the train, and where the antenna is when it comes.</summary>
internal sealed record Transmission(int Line, Distance At, bool IsBalise, BitString Bits)
{
    public TelegramHeader? Header => IsBalise ? TelegramHeader.Read(Bits) : null;
}

/// <summary>What a trackside sends along a line, as places and bits: one JSON object a line.</summary>
internal sealed class TracksideData
{
    private const int MaxMegabytes = 64;
    private const int MaxMetres = 1_000_000;

    /// <summary>The balises of a group are no further apart than this (3.16.2.1.3).</summary>
    private static readonly Distance WidestSpacing = Distance.FromMetres(12);
    private static readonly Distance UsualSpacing = Distance.FromMetres(4);

    private TracksideData(List<Transmission> all)
    {
        All = [.. all.Select((each, index) => Mended(each, all, index)).OrderBy(each => each.At)];
        Version = all.Select(each => each.Header?.Version).FirstOrDefault(version => version?.X is 1 or 2) ?? SystemVersion.V2_0;
    }

    /// <summary>In the order of their places.</summary>
    public IReadOnlyList<Transmission> All { get; }

    /// <summary>That of the first balise, which the RBC is taken to have too.</summary>
    public SystemVersion Version { get; }

    public List<string> Repairs { get; } = [];

    public static bool IsSuch(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".JSONL" or ".NDJSON";

    public static TracksideData Read(string path)
    {
        List<Transmission> all = [];
        using var lines = new Lines(TextFile.Open(path, MaxMegabytes * 1024 * 1024), path);
        while (lines.Next())
        {
            all.AddRange(lines.Current.IsWhiteSpace() ? [] : [Parse(lines.Current.ToString(), path, lines.Number)]);
        }

        return all.Exists(each => each.IsBalise)
            ? new(all)
            : throw new InputException($"{path}: the file has no balise telegram.");
    }

    /// <summary>The packets of what decodes.</summary>
    public IReadOnlyList<Packet> PacketsOf(Transmission each) =>
        each.IsBalise ? Telegram.TryDecode(each.Bits, out var telegram, out _) ? telegram.Packets : []
        : RadioMessage.TryDecode(each.Bits, Flow.ToTrain, Version, out var message, out _) ? message.Packets
        : [];

    private static Transmission Parse(string text, string path, int line)
    {
        try
        {
            using var json = JsonDocument.Parse(text);
            var root = json.RootElement;
            var metres = Member("metres", JsonValueKind.Number).GetDouble() is >= 0 and <= MaxMetres and var place
                ? place
                : throw Unfit(Invariant($"\"metres\" must be from 0 to {MaxMetres}"));
            var isBalise = Member("kind", JsonValueKind.String).GetString() switch
            {
                "balise" => true,
                "radio-to-train" => false,
                _ => throw Unfit("\"kind\" must be balise or radio-to-train"),
            };
            var bytes = HexLines.Parse(Member("hex", JsonValueKind.String).GetString()) is { Length: > 0 and <= 1023 } parsed
                ? parsed
                : throw Unfit("\"hex\" must be 1 to 1023 whole bytes in hexadecimal");
            var bits = !root.TryGetProperty("bits", out _) ? bytes.Length * 8
                : Member("bits", JsonValueKind.Number).TryGetInt32(out var count) && count > 0
                    && count <= bytes.Length * 8 ? count
                : throw Unfit("\"bits\" must be a whole number that \"hex\" holds");
            return new(line, Distance.FromMetres(metres), isBalise, new(bytes, bits));

            JsonElement Member(string name, JsonValueKind kind) =>
                root.ValueKind == JsonValueKind.Object && root.TryGetProperty(name, out var member) && member.ValueKind == kind
                    ? member
                    : throw Unfit($"\"{name}\" is missing, or is no {(kind == JsonValueKind.Number ? "number" : "string")}");
        }
        catch (JsonException)
        {
            throw Unfit("this is not one JSON object");
        }

        InputException Unfit(string why) => InputException.At(path, line, why);
    }

    /// <summary>A balise that is listed next to the first of its group, but too far from it, is put beside it.</summary>
    private Transmission Mended(Transmission each, List<Transmission> all, int index)
    {
        if (each.Header is not { Position: > 0 and var position } header)
        {
            return each;
        }

        var neighbours = all.Take(index).Reverse().Where(other => other.IsBalise).TakeWhile(IsOfGroup)
            .Concat(all.Skip(index + 1).Where(other => other.IsBalise).TakeWhile(IsOfGroup));
        if (neighbours.Where(other => other.Header?.Position == 0).MinBy(other => (other.At - each.At).Abs()) is not { } first
            || (each.At - first.At).Abs() <= WidestSpacing * position)
        {
            return each;
        }

        var at = first.At + (UsualSpacing * position * Math.Sign((each.At - first.At).Metres));
        Repairs.Add(
            Invariant($"Line {each.Line}: balise {position + 1} of group {header.Group} is listed at {each.At.Metres:0} m, ")
            + Invariant($"{(each.At - first.At).Abs().Metres:0} m from the first of its group. It is moved to {at.Metres:0} m."));
        return each with { At = at };

        bool IsOfGroup(Transmission other) => other.Header?.Group == header.Group;
    }
}
