using System.Text.Json.Nodes;
using EtcsSpecs.Language;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Traffic;

/// <summary>Decodes the telegrams and messages of a log, each message in the version that its RBC has given.</summary>
internal sealed class BitsView
{
    private const int RbcVersion = 32;

    private readonly Dictionary<string, SystemVersion> sessions = [];

    public static IEnumerable<string> Telegram(JsonNode? node) =>
        BitsOf(node) is not { } bits ? [$"no telegram can be read: {Members.Text(node)}"]
        : Language.Telegram.TryDecode(bits, out var telegram, out var error) ? Rows("telegram", telegram.Describe())
        : [$"the telegram cannot be decoded: {error}; hex {Members.Text(node.At("hex"))}"];

    public IEnumerable<string> Message(JsonNode? node, Flow flow, string terminal)
    {
        if (BitsOf(node) is not { Bytes: [var id, ..] } bits)
        {
            return [$"no message can be read: {Members.Text(node)}"];
        }

        var version = sessions.GetValueOrDefault(terminal, SystemVersion.V2_0);
        if (!RadioMessage.TryDecode(bits, flow, version, out var message, out var error))
        {
            var hex = Members.Text(node.At("hex"));
            return [Invariant($"message {id} cannot be decoded in version {version}: {error}; hex {hex}")];
        }

        if (message.Id == RbcVersion && SystemVersion.FromCode(message[Var.M_VERSION]) is { X: 1 or 2 } given)
        {
            sessions[terminal] = given;
        }

        return Rows($"{message}", message.Describe().Skip(2));
    }

    private static BitString? BitsOf(JsonNode? node)
    {
        try
        {
            var bytes = Convert.FromHexString(Members.Text(node.At("hex")));
            return int.TryParse(Members.Text(node.At("bits")), out var length) && (length + 7) / 8 == bytes.Length && length > 0
                ? new BitString(bytes, length)
                : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>A line for the header, and one for each packet.</summary>
    private static List<string> Rows(string heading, IEnumerable<FieldRow> rows)
    {
        List<string> lines = [heading + ":"];
        foreach (var (name, raw, meaning) in rows.Where(row => row.Name != Var.L_PACKET.Name))
        {
            var words = string.IsNullOrEmpty(meaning) ? "" : $" ({meaning})";
            if (name == Var.NID_PACKET.Name)
            {
                lines.Add(Invariant($"packet {raw}{words}:"));
            }
            else
            {
                lines[^1] += Invariant($" {name}={raw}{words}");
            }
        }

        return lines.ConvertAll(line => line.TrimEnd(':'));
    }
}
