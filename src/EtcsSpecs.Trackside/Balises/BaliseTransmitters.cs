using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Trackside.Balises;

internal enum BaliseFault
{
    None,

    /// <summary>The balise does not answer, or is not there.</summary>
    Silent,

    /// <summary>The balise is detected, but its telegram fails the checks.</summary>
    Unreadable,

    /// <summary>The telegram belongs to another message of the group, as when an LEU switches under the train.</summary>
    WrongMessageCounter,

    /// <summary>The LEU has failed, so the balise sends its default telegram, packet 254.</summary>
    DefaultTelegram,

    /// <summary>The message counter is that of a fixed telegram, which is no fault (3.16.2.4.6).</summary>
    FitsEveryMessage,

    /// <summary>The message counter says that the telegram belongs to no message (3.16.2.4.6.1).</summary>
    FitsNoMessage,
}

/// <summary>What a balise sends; the telegram is null when it is unreadable.</summary>
internal sealed record BaliseAnswer(BitString? Telegram, Distance? EndOfAuthority);

/// <summary>Every balise of the line: it spreads each group's message over the group's telegrams, and adds any faults.</summary>
internal sealed class BaliseTransmitters
{
    private const int MessageCounter = 1;

    private readonly Line line;
    private readonly GroupMessages messages;
    private readonly Dictionary<(string Group, int Balise), BaliseFault> faults = [];
    private readonly Dictionary<string, List<Packet>> literal = [];

    internal BaliseTransmitters(Line line, GroupMessages messages) => (this.line, this.messages) = (line, messages);

    /// <summary>Sets the fault of one balise, counted from 0 in the nominal direction.</summary>
    public void SetFault(BaliseGroup group, int balise, BaliseFault fault)
    {
        if (balise < 0 || balise >= group.Balises)
        {
            throw new InputException(
                FormattableString.Invariant($"Balise group \"{group.Id}\" has balises 1 to {group.Balises}."));
        }

        faults[(group.Id, balise)] = fault;
    }

    /// <summary>Makes a group send a packet exactly as given, in place of any of that number that it would derive.</summary>
    public void Send(BaliseGroup group, Packet packet)
    {
        literal.TryAdd(group.Id, []);
        literal[group.Id].Add(packet);
    }

    /// <summary>What a balise answers as an antenna passes; null when it stays silent.</summary>
    public BaliseAnswer? Energise(BaliseGroup group, int balise)
    {
        var fault = faults.GetValueOrDefault((group.Id, balise));
        if (fault is BaliseFault.Silent or BaliseFault.Unreadable)
        {
            return fault == BaliseFault.Silent ? null : new BaliseAnswer(null, null);
        }

        try
        {
            var (packets, end) = fault == BaliseFault.DefaultTelegram ? (DefaultTelegram(group), null) : Share(group, balise);
            var header = new TelegramHeader(VersionOf(group), line.IdentityOf(group), balise, group.Balises, group.IsLinked)
            {
                Duplicate =
                    !group.IsDuplicated ? Duplicate.None
                    : balise % 2 == 0 ? Duplicate.OfNext
                    : Duplicate.OfPrevious,
                MessageCounter = fault switch
                {
                    BaliseFault.WrongMessageCounter => MessageCounter + 1,
                    BaliseFault.FitsEveryMessage => TelegramHeader.FitsEveryMessage,
                    BaliseFault.FitsNoMessage => TelegramHeader.FitsNoMessage,
                    _ => MessageCounter,
                },
            };
            return new BaliseAnswer(Telegram.Create(header, packets).Encode(), end);
        }
        catch (LanguageException problem)
        {
            throw new InputException(
                $"Balise group \"{group.Id}\" of line \"{line.Name}\" cannot send its message: {problem.Message}",
                problem);
        }
    }

    private SystemVersion VersionOf(BaliseGroup group) => group.Version ?? line.Version;

    private IReadOnlyList<Packet> DefaultTelegram(BaliseGroup group) =>
        Translation.ToTrain([Packet.ToTrain(254, Packets.Reference.ForBothDirections())], VersionOf(group));

    /// <summary>One balise's part of the message. Each packet goes into the first telegram that has room for it.</summary>
    private (IReadOnlyList<Packet> Packets, Distance? EndOfAuthority) Share(BaliseGroup group, int balise)
    {
        if (group.IsDuplicated && group.Balises % 2 != 0)
        {
            throw new InputException(
                $"Balise group \"{group.Id}\" has an odd number of balises, but they are duplicated in pairs.");
        }

        var (packets, end) = messages.Of(group);
        var given = literal.GetValueOrDefault(group.Id, []);
        var derived = packets
            .Where(packet => !group.Withheld.Contains(packet.Id) && !given.Exists(other => other.Id == packet.Id))
            .ToList();

        var copies = group.IsDuplicated ? 2 : 1;
        var telegrams = Enumerable.Range(0, group.Balises / copies).Select(_ => new List<Packet>()).ToList();
        foreach (var packet in Translation.ToTrain(derived, VersionOf(group)).Concat(given))
        {
            var room = telegrams.Find(telegram => telegram.Sum(other => other.Length) + packet.Length <= Telegram.Capacity)
                ?? throw new InputException(
                    FormattableString.Invariant(
                        $"Balise group \"{group.Id}\" of line \"{line.Name}\" has no room for packet {packet.Id}; give it more balises."
                    ));
            room.Add(packet);
        }

        return (telegrams[balise / copies], derived.Exists(packet => packet.Id == 12) ? end : null);
    }
}
