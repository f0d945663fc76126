using System.Globalization;
using System.Text;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;
using static System.FormattableString;

namespace EtcsSpecs.Recordings.Meaning;

/// <summary>
/// A record as a person reads it. Like the meanings of Subset-026, these are in English. The driver is left out.
/// </summary>
internal sealed class RecordWords
{
    private const int MostMeaningsKept = 100_000;

    private readonly Dictionary<Field, string> meanings = [];

    /// <summary>Such as 2026-03-31 08:15:02.35.</summary>
    public static string Time(DateTime? time) =>
        time is { } known ? string.Create(22, known, static (text, at) =>
        {
            Span<char> whole = stackalloc char[33];
            at.TryFormat(whole, out _, "O", CultureInfo.InvariantCulture);
            whole[..22].CopyTo(text);
            text[10] = ' ';
        }) : "time unknown";

    /// <summary>Such as L2/FS.</summary>
    public static string State(JuridicalRecord record) => $"{new LevelId(record.Level)}/{record.Mode}";

    /// <summary>Such as 426/352 +120 m. The sign is that of the group's nominal direction, if it has one.</summary>
    public static string Position(JruPosition? position) => position switch
    {
        null => "-",
        var (lrbg, from, _, _) => string.Create(
            CultureInfo.InvariantCulture,
            $"{lrbg} {(position.Value.Orientation == LrbgOrientation.Unknown ? '±' : from.Metres < 0 ? '-' : '+')}"
            + $"{(long)Math.Round(from.Abs().Metres)} m"),
    };

    public static IEnumerable<FieldRow> HeaderRows(JuridicalRecord record) => record.Header
        .Where(field => field.Variable != JruVar.DRIVER_ID && field.Variable != JruVar.DRIVER_ID_REST)
        .Rows(SystemVersion.V2_0, record.Layout.Name.En);

    public IEnumerable<FieldRow> Rows(JuridicalRecord record) =>
        record.Fields.Select(field => new FieldRow(field.Variable.Name, field.Raw, MeaningOf(field)));

    /// <summary>Adds what follows the header, in one line.</summary>
    public StringBuilder Summarise(StringBuilder line, JuridicalRecord record, Content? content)
    {
        var start = line.Length;
        if (record.Message == JruMessage.DmiSymbolStatus && record.Fields is [var high, var low])
        {
            return high.Raw == 0 ? line.Append(MeaningOf(low))
                : low.Raw == 0 ? line.Append(MeaningOf(high))
                : line.Append(MeaningOf(low)).Append(", ").Append(MeaningOf(high));
        }

        for (var i = 0; record.Text is null && i < record.Fields.Count; i++)
        {
            var field = record.Fields[i];
            var meaning = MeaningOf(field);
            if (record.Fields.Count > 1 || meaning == "")
            {
                line.Append(i > 0 ? "; " : "").Append(field.Variable.Name).Append(' ');
            }

            _ = meaning == "" ? line.Append(field.Raw) : line.Append(meaning);
        }

        return Carried(record, content) is { } carried ? line.Append(line.Length > start ? "; " : "").Append(carried) : line;
    }

    private static string? Carried(JuridicalRecord record, Content? content) => content switch
    {
        { Telegram.Header: var header } =>
            Invariant($"group {header.Group}, balise {header.Position + 1} of {header.Count}{Packets(content)}"),
        { Message: { } message } => $"{message}{Packets(content)}",
        { Error: { } error } => $"does not decode: {error}",
        _ when record.Text is { } text => $"\"{Spelling.Printable(text)}\"",

        // A supplier's own bytes may name the driver, so only their number is given.
        _ => record.Data is { } data ? Invariant($"{data.Length} bits of data") : null,
    };

    private static string Packets(Content content) => content.Packets.Count == 0
        ? ""
        : $", packet{(content.Packets.Count > 1 ? "s" : "")} {string.Join(", ", content.Packets.Select(packet => packet.Id))}";

    private string MeaningOf(Field field)
    {
        if (meanings.Count == MostMeaningsKept)
        {
            meanings.Clear();
        }

        return meanings.TryGetValue(field, out var known)
            ? known
            : meanings[field] = field.Variable.Coding().Meaning(field.Raw, 0);
    }
}
