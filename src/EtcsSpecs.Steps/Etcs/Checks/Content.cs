using System.Globalization;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>The variables and packets of a radio message or a JRU record, so that one set of conditions serves both.</summary>
internal sealed record Content(IReadOnlyList<(string Name, long Value)> Fields, IReadOnlyList<Packet> Packets)
{
    /// <summary>The group that a telegram came from, or the LRBG of a message.</summary>
    public BaliseGroupId? Group { get; init; }

    public string? Text { get; init; }

    public static Content Of(RadioMessage message) =>
        new([.. message.Fields.Select(Named)], message.Packets)
        {
            Group = (message.Optional(Var.NID_LRBG) ?? (message.Find(0) ?? message.Find(1))?.Optional(Var.NID_LRBG)) is { } lrbg
                ? BaliseGroupId.FromCode(lrbg)
                : null,
        };

    public static Content Of(JruRecord record, Line line)
    {
        var inner = record switch
        {
            { Message: JruMessage.TelegramFromBalise, Bits: { } bits } when Telegram.TryDecode(bits, out var telegram, out _) =>
                new Content([], telegram.Packets) { Group = telegram.Header.Group },
            { Message: JruMessage.MessageFromRbc or JruMessage.MessageToRbc, Bits: { } bits }
                when RadioMessage.TryDecode(
                    bits,
                    record.Message == JruMessage.MessageToRbc ? Flow.ToTrack : Flow.ToTrain,
                    line.Version,
                    out var message,
                    out _
                ) => Of(message),
            _ => new Content([], []),
        };
        (string, long)[] header =
        [
            (Var.M_MODE.Name, (long)record.Mode),
            (Var.M_LEVEL.Name, (long?)record.Level ?? -1),
            ("SYSTEM_VERSION", record.Version.Code),
        ];
        return inner with
        {
            Fields =
            [
                .. header, .. record.Bits is null ? RestOfHeader(record) : [],
                .. record.Fields.Select(field => (field.Name, field.Value)), .. inner.Fields,
            ],
            Text = record.Text,
        };
    }

    public bool Has(string name, long value) =>
        Fields.Contains((name, value)) || Packets.Any(packet => packet.Fields.Select(Named).Contains((name, value)));

    /// <summary>In the record of a message these names mean the message's own variables.</summary>
    private static (string, long)[] RestOfHeader(JruRecord record) =>
    [
        (Var.NID_ENGINE.Name, record.EngineId ?? -1),
        (Var.Q_DIRLRBG.Name, (long?)record.Position?.Orientation ?? -1),
        ("DRIVER_ID", long.TryParse(record.DriverId, CultureInfo.InvariantCulture, out var driver) ? driver : -1),
    ];

    private static (string Name, long Value) Named(Field field) => (field.Variable.Name, (long)field.Raw);
}
