using System.Collections.Frozen;
using static System.FormattableString;

namespace EtcsSpecs.Language;

/// <summary>A table of 8.6 or 8.7, with the optional packets of 8.4.4.4.</summary>
internal sealed record MessageLayout(Flow Flow, int Id, string Name, Node[] Nodes)
{
    private static readonly FrozenDictionary<int, MessageLayout>[] ByVersion =
    [
        RadioMessages.Version1.ToFrozenDictionary(layout => layout.Id),
        RadioMessages.All.ToFrozenDictionary(layout => layout.Id),
    ];

    /// <summary>For each packet that must be there, the numbers that it may have.</summary>
    public int[][] Required { get; init; } = [];

    public int[] Optional { get; init; } = [];

    public string Subject => field ??= Invariant($"Message {Id} ({Name})");

    public static FrozenDictionary<int, MessageLayout> All(SystemVersion version) => ByVersion[version.X == 1 ? 0 : 1];

    /// <summary>The place of a required packet in the message. Optional packets come after them all.</summary>
    public int Rank(Packet packet)
    {
        var rank = 0;
        while (rank < Required.Length && !Required[rank].Contains(packet.Id))
        {
            rank++;
        }

        return rank;
    }

    /// <summary>Why the packet may not follow those before it, or null when it may.</summary>
    public string? Refusal(Packet packet, IEnumerable<Packet> before)
    {
        var rank = Rank(packet);
        if (rank < Required.Length)
        {
            return before.Any(other => Rank(other) == rank) ? $"it already has packet {Alternatives(rank)}" : null;
        }

        // 3.17.3.11 c: an unknown packet may stand wherever optional packets may.
        var isAllowed = packet.Layout.IsKnown ? Optional.Contains(packet.Id) : Optional.Length > 0;
        return isAllowed ? null : $"it may not carry {packet}";
    }

    /// <summary>Names the first required packet that is absent, or gives null.</summary>
    public string? Missing(List<Packet> packets)
    {
        for (var rank = 0; rank < Required.Length; rank++)
        {
            if (!packets.Exists(packet => Rank(packet) == rank))
            {
                return $"packet {Alternatives(rank)} is missing";
            }
        }

        return null;
    }

    private string Alternatives(int rank) => string.Join(" or ", Required[rank].Select(id => Invariant($"{id}")));
}
