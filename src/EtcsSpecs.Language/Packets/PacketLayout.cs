using System.Collections.Frozen;

namespace EtcsSpecs.Language;

/// <summary>A table of 7.4 or of 6.5.1.5.</summary>
internal sealed record PacketLayout(Flow Flow, int Id, string Name, Node[] Nodes)
{
    public const int EndOfInformation = 255;

    private static readonly FrozenDictionary<int, PacketLayout>[] ToTrainByVersion =
        [Index(Version1Packets.ToTrain), Index(PacketsToTrain.All)];

    private static readonly FrozenDictionary<int, PacketLayout>[] ToTrackByVersion =
        [Index(Version1Packets.ToTrack), Index(PacketsToTrack.All)];

    /// <summary>False for a packet that is only skipped by its length.</summary>
    public bool IsKnown { get; init; } = true;

    public string Subject => field ??= FormattableString.Invariant($"Packet {Id} ({Name})");

    /// <summary>A packet with the header of 7.3.3.2.1.</summary>
    public static PacketLayout ToTrain(int id, string name, params Node[] body) =>
        new(Flow.ToTrain, id, name, [Var.NID_PACKET, Var.Q_DIR, Var.L_PACKET, .. body]);

    /// <summary>A packet with the header of 7.3.3.2.2.</summary>
    public static PacketLayout ToTrack(int id, string name, params Node[] body) =>
        new(Flow.ToTrack, id, name, [Var.NID_PACKET, Var.L_PACKET, .. body]);

    /// <summary>7.3.3.4: every later packet keeps the header, so it can be skipped.</summary>
    public static PacketLayout Unknown(int id, string name = "unknown packet") =>
        ToTrain(id, name, Node.OtherData()) with { IsKnown = false };

    public static FrozenDictionary<int, PacketLayout> All(Flow flow, SystemVersion version) =>
        (flow == Flow.ToTrain ? ToTrainByVersion : ToTrackByVersion)[version.X == 1 ? 0 : 1];

    /// <summary>The layout of a packet. Under 3.17.3.11, a later version 2.Y may send packets that have none here.</summary>
    public static PacketLayout? Find(Flow flow, int id, SystemVersion version) =>
        All(flow, version).GetValueOrDefault(id)
        ?? (flow == Flow.ToTrain && version.IsLaterThanKnown() && id is >= 0 and < EndOfInformation ? Unknown(id) : null);

    public static PacketLayout Get(Flow flow, int id, SystemVersion version) =>
        Find(flow, id, version.Checked()) ?? throw new LanguageException(Undefined(flow, id, version) + ".");

    public static string Undefined(Flow flow, int id, SystemVersion version) =>
        FormattableString.Invariant($"version {version} has no packet {id} {flow.Words()}");

    private static FrozenDictionary<int, PacketLayout> Index(PacketLayout[] layouts) =>
        layouts.ToFrozenDictionary(layout => layout.Id);
}
