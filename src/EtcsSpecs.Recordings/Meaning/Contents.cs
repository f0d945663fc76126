using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Recordings.Meaning;

/// <summary>The telegram or radio message in a record, or why its bits are none. That is no defect of the recording.</summary>
internal sealed record Content(Telegram? Telegram, RadioMessage? Message, DecodeError? Error)
{
    public IReadOnlyList<FieldRow> Rows => Telegram?.Describe() ?? Message?.Describe() ?? [];

    public IReadOnlyList<Packet> Packets => Telegram?.Packets ?? Message?.Packets ?? [];
}

/// <summary>Decodes what records carry. It has to see every record in turn, to know the version of each radio session.</summary>
internal sealed class Contents
{
    private const int MostTelegramsKept = 10_000;

    private readonly Dictionary<(long?, long?), SystemVersion> sessions = [];
    private readonly Dictionary<BitString, Content> telegrams = [];

    /// <summary>The RBC or RIU with which a record's message was exchanged.</summary>
    public static (long? Country, long? Number) PartnerOf(JuridicalRecord record) =>
        (record[Var.NID_C], record[Var.NID_RBC] ?? record[Var.NID_RIU]);

    public static Flow? FlowOf(JuridicalRecord record) =>
        record.Id switch { 8 or 9 => Flow.ToTrain, 5 or 10 => Flow.ToTrack, _ => null };

    public void See(JuridicalRecord record)
    {
        if (FlowOf(record) == Flow.ToTrain && record.Data is { Bytes: [32, ..] } bits
            && RadioMessage.TryDecode(bits, Flow.ToTrain, SystemVersion.V2_0, out var message, out _)
            && SystemVersion.FromCode(message[Var.M_VERSION]) is { X: 1 or 2 } version)
        {
            sessions[PartnerOf(record)] = version;
        }
    }

    /// <summary>Null for a record that carries nothing which Subset-026 chapters 7 and 8 define for balises or radio.</summary>
    public Content? Of(JuridicalRecord record)
    {
        if (record.Data is not { } bits)
        {
            return null;
        }

        if (FlowOf(record) is not { } flow)
        {
            return record.Message == JruMessage.TelegramFromBalise ? OfTelegram(bits) : null;
        }

        if (sessions.TryGetValue(PartnerOf(record), out var version))
        {
            return OfMessage(bits, flow, version);
        }

        // The session began before the recording, and outside levels 2 and 3 its version need not be the one operated.
        var content = OfMessage(bits, flow, record.Version);
        return content.Error is not null
            && OfMessage(bits, flow, record.Version.X == 1 ? SystemVersion.V2_0 : SystemVersion.V1_1) is { Error: null } other
                ? other
                : content;
    }

    private static Content OfMessage(BitString bits, Flow flow, SystemVersion version) =>
        RadioMessage.TryDecode(bits, flow, version, out var message, out var error)
            ? new(null, message, null)
            : new(null, null, error);

    private Content OfTelegram(BitString bits)
    {
        if (telegrams.Count == MostTelegramsKept)
        {
            telegrams.Clear();
        }

        return telegrams.TryGetValue(bits, out var known) ? known : telegrams[bits] =
            Telegram.TryDecode(bits, out var telegram, out var error) ? new(telegram, null, null) : new(null, null, error);
    }
}
