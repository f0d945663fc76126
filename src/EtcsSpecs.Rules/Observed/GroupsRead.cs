using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Rules.Observed;

/// <summary>One passage of the antenna over a balise group, as far as it has got.</summary>
internal sealed class Passage(BaliseGroupId group)
{
    private static readonly Distance DetectionError = Distance.FromMetres(1);

    private readonly List<(Telegram Telegram, Distance Place)> balises = [];

    public BaliseGroupId Group => group;

    public TelegramHeader Header => balises[0].Telegram.Header;

    public IEnumerable<Packet> Packets => balises.SelectMany(balise => balise.Telegram.Packets);

    /// <summary>Where the balise lies that has the lowest number of those read: the location reference (3.4.2.2.1).</summary>
    public Distance Place { get; private set; }

    /// <summary>+1 if the nominal direction is that of the odometer's axis, else -1. A single balise does not tell.</summary>
    public int? Nominal => balises is [var first, .., var last]
        ? Math.Sign((last.Place - first.Place).Metres * (last.Telegram.Header.Position - first.Telegram.Header.Position))
        : null;

    /// <summary>Whether every balise was read, with telegrams that belong together (3.16.2.4).</summary>
    public bool IsWhole =>
        balises.Count == Header.Count
        && balises.Select(balise => balise.Telegram.Header.MessageCounter)
            .Where(count => count != TelegramHeader.FitsEveryMessage)
            .Distinct().ToList() is [] or [not TelegramHeader.FitsNoMessage];

    /// <summary>Whether a balise is one not read yet, and as near to those read as the balises between them allow.</summary>
    public bool IsContinuedBy(TelegramHeader next, Distance place) => next.Group == group && balises.TrueForAll(read =>
    {
        var apart = Math.Abs(read.Telegram.Header.Position - next.Position);
        return apart > 0 && read.Telegram.Header.Count == next.Count
            && (read.Place - place).Abs() <= (GroupsRead.Spacing * apart) + DetectionError;
    });

    public void Add(Telegram telegram, Distance place)
    {
        balises.Add((telegram, place));
        Place = balises.MinBy(balise => balise.Telegram.Header.Position).Place;
    }
}

/// <summary>The balise groups that the antenna has passed, and where they truly lie.</summary>
internal sealed class GroupsRead
{
    /// <summary>The most that two balises of a group lie apart (3.16.2.1.3).</summary>
    public static readonly Distance Spacing = Distance.FromMetres(12);

    private readonly Dictionary<BaliseGroupId, List<Passage>> passages = [];
    private Passage? current;
    private Distance? unfinishedAt;

    /// <summary>Whether the train has moved with no power, after which a stored position may be wrong through no fault.</summary>
    public bool HasMovedUnseen { get; set; }

    /// <summary>Whether a telegram has come that cannot be decoded, of which an on-board may yet have read a part.</summary>
    public bool HasUndecoded { get; private set; }

    /// <summary>The passages over a group: several if it was passed again, or if its identity is not unique.</summary>
    public IReadOnlyList<Passage> Of(BaliseGroupId group) => passages.GetValueOrDefault(group) ?? [];

    public bool IsEmpty => passages.Count == 0;

    public bool HasCountry(long country) => passages.Keys.Any(group => group.Country == country);

    /// <summary>A balise is known to be missing only when the min safe antenna is past the last place for it.</summary>
    public bool MayHaveMore(Distance antenna) =>
        unfinishedAt is { } last && (antenna - last).Abs() <= Spacing + Allowance.Doubt(Spacing);

    public (Telegram Telegram, Passage Passage)? Note(BaliseReading reading, Distance place)
    {
        unfinishedAt = place;
        if (reading.Telegram is not { } bits || !Telegram.TryDecode(bits, out var telegram, out _))
        {
            HasUndecoded |= reading.Telegram is not null;
            return null;
        }

        var header = telegram.Header;
        if (current is null || !current.IsContinuedBy(header, place))
        {
            current = new(header.Group);
            passages[header.Group] = [.. Of(header.Group), current];
        }

        current.Add(telegram, place);
        unfinishedAt = current.IsWhole ? null : place;
        return (telegram, current);
    }
}
