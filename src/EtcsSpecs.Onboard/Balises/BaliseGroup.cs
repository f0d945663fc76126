using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;

namespace EtcsSpecs.Onboard.Balises;

/// <summary>One balise as it was read.</summary>
/// <param name="Header">Null when nothing was decoded.</param>
/// <param name="Telegram">Null too when a variable has an invalid value.</param>
/// <param name="Odometer">The reading over its centre.</param>
/// <param name="Accuracy">The error in detecting that centre.</param>
/// <param name="Uncertainty">The odometer's uncertainty just before it.</param>
/// <param name="Crossed">The direction in which it was passed.</param>
/// <param name="Time">When.</param>
internal sealed record Balise(
    TelegramHeader? Header, Telegram? Telegram, Distance Odometer, Distance Accuracy, Distance Uncertainty, Heading Crossed,
    Duration Time);

/// <summary>The balises of one group, and what they make together (3.4.2, 3.16.2.4).</summary>
internal sealed class BaliseGroup
{
    private readonly List<Balise> read;
    private readonly Balise?[] byPosition;

    public BaliseGroup(List<Balise> balises)
    {
        read = balises;
        var headers = balises.Select(balise => balise.Header).OfType<TelegramHeader>().ToList();
        Header = headers.FirstOrDefault();
        byPosition =
        [
            .. Enumerable.Range(0, Header?.Count ?? 1)
                .Select(position => balises.Find(balise => balise.Header?.Position == position)),
        ];

        // 3.4.2.2.2; a pair of duplicates of which only one was read has no orientation (3.4.2.4.1).
        Nominal = headers.Count < 2 ? null : headers[1].Position > headers[0].Position ? Crossed : Crossed.Opposite();

        // 3.16.2.4.1 c and d, 3.16.2.4.7
        var counters = headers.Select(header => header.MessageCounter).Where(count => count != TelegramHeader.FitsEveryMessage);
        IsCorrupt = balises.Exists(balise => balise is { Header: not null, Telegram: null })
            || headers.Exists(
                header => header.Position >= header.Count || header.Count != Header?.Count || header.Linked != IsLinked)
            || counters.Contains(TelegramHeader.FitsNoMessage) || counters.Distinct().Count() > 1;
    }

    /// <summary>That of the first balise decoded, if there is one.</summary>
    public TelegramHeader? Header { get; }

    /// <summary>3.16.2.2.1: a group of which nothing was decoded counts as unlinked.</summary>
    public bool IsLinked => Header?.Linked == true;

    public Heading Crossed => read[0].Crossed;

    public Duration Time => read[0].Time;

    /// <summary>Its nominal direction, when its own balises show it.</summary>
    public Heading? Nominal { get; }

    /// <summary>Balise 1 or its duplicate (3.16.2.3.3); failing both, whichever was read first.</summary>
    public Balise Reference => byPosition[0] ?? DuplicateOf(0) ?? read[0];

    /// <summary>A variable is invalid, or the message counters do not match.</summary>
    public bool IsCorrupt { get; }

    /// <summary>3.16.2.4.1 with 3.16.2.4.2.</summary>
    public bool IsConsistentWithLinking => !IsCorrupt && Missing.All(position => DuplicateOf(position) is not null);

    /// <summary>3.16.2.4.4.1 a, 3.16.2.5.1.1 a: a duplicate stands in only if its directional information can be used.</summary>
    public bool IsConsistentWithoutLinking => !IsCorrupt && Missing.All(position =>
        DuplicateOf(position)?.Telegram is { } duplicate
        && (Nominal is not null || duplicate.Packets.All(packet => packet.Id == 44 || ValidityDirection.Holds(packet, null))));

    private IEnumerable<int> Missing => Enumerable.Range(0, byPosition.Length).Where(position => byPosition[position] is null);

    /// <summary>The packets of each telegram that makes up the message (3.16.2.4.8.1, 3.16.2.4.8.2).</summary>
    public IEnumerable<IEnumerable<Packet>> Telegrams()
    {
        for (var position = 0; position < byPosition.Length; position++)
        {
            if (byPosition[position] is not { Telegram: { } telegram } balise)
            {
                continue;
            }

            if (DuplicateOf(position) is not { Telegram: { } twin } other)
            {
                yield return telegram.Packets;
            }
            else if (IsDefault(telegram) != IsDefault(twin))
            {
                yield return IsDefault(telegram) ? telegram.Packets.Where(packet => packet.Id == 254) : telegram.Packets;
            }
            else if (read.IndexOf(balise) > read.IndexOf(other))
            {
                yield return telegram.Packets;
            }
        }
    }

    /// <summary>Whether a packet is there that is valid for a train with this orientation.</summary>
    public bool Has(int packetId, Heading orientation) => read.Exists(balise =>
        balise.Telegram?.Packets.Any(packet =>
            packet.Id == packetId && ValidityDirection.Holds(packet, Nominal is null ? null : Nominal == orientation)) == true);

    private static bool IsDefault(Telegram telegram) => telegram.Packets.Any(packet => packet.Id == 254);

    private Balise? DuplicateOf(int position) =>
        byPosition.ElementAtOrDefault(position + 1) is { Header.Duplicate: Duplicate.OfPrevious } next ? next
        : byPosition.ElementAtOrDefault(position - 1) is { Header.Duplicate: Duplicate.OfNext } previous ? previous
        : null;
}
