using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Trackside.Rbc;

/// <summary>Sends to one train: it stamps each message, repeats those that need acknowledging, and keeps the link alive.</summary>
internal sealed class Messenger(Line line, Func<BaliseGroup?> lrbg, Func<RbcSettings> settings)
{
    private const double MillisecondsPerTick = 10;

    private static readonly Duration RepeatAfter = Duration.FromSeconds(5);

    /// <summary>The longest silence, which a line's T_NVCONTACT must comfortably exceed (3.16.3.4.7).</summary>
    private static readonly Duration KeepAlive = Duration.FromSeconds(8);

    private readonly List<Unacknowledged> unacknowledged = [];
    private RbcConnection? connection;
    private (ulong Stamp, Duration At) heard;
    private (ulong Stamp, Duration At) sent;
    private Duration now;

    public bool IsConnected => connection is { IsOpen: true };

    /// <summary>Notes the connection and the on-board's clock, from which the RBC's own time stamps are made (3.16.3.2.2).</summary>
    public void Heard(RbcConnection over, ulong stamp, Duration at) => (connection, heard, now) = (over, (stamp, at), at);

    public void Reconnect(RbcConnection over) => connection = over;

    public void Disconnect() => connection?.Close();

    public void Send(int id, Values? values = null, IEnumerable<Packet>? packets = null) =>
        Transmit(Compose(id, values, packets, isToBeAcknowledged: false));

    /// <summary>Sends a message with M_ACK set, again and again until message 146 comes. It replaces an earlier MA.</summary>
    public void SendUntilAcknowledged(int id, Values? values = null, IEnumerable<Packet>? packets = null)
    {
        if (IsAuthority(id))
        {
            DropAuthority();
        }

        var message = Compose(id, values, packets, isToBeAcknowledged: true);
        unacknowledged.Add(new Unacknowledged(message, now, [Transmit(message)]));
    }

    /// <summary>Sends a message as it stands, with only its time stamp made current.</summary>
    public void SendAsGiven(RadioMessage message) => Transmit(message, isGiven: true);

    public void Acknowledged(ulong stamp) => unacknowledged.RemoveAll(entry => entry.Stamps.Contains(stamp));

    /// <summary>Stops repeating an MA that no longer holds.</summary>
    public void DropAuthority() => unacknowledged.RemoveAll(entry => IsAuthority(entry.Message.Id));

    public void Cycle(Duration at, bool hasSession)
    {
        now = at;
        if (!hasSession || !IsConnected)
        {
            return;
        }

        for (var i = 0; i < unacknowledged.Count; i++)
        {
            if (now - unacknowledged[i].SentAt >= RepeatAfter)
            {
                unacknowledged[i].Stamps.Add(Transmit(unacknowledged[i].Message));
                unacknowledged[i] = unacknowledged[i] with { SentAt = now };
            }
        }

        if (now - sent.At >= KeepAlive)
        {
            Send(24);
        }
    }

    private static bool IsAuthority(int id) => id is 3 or 33;

    private RadioMessage Compose(int id, Values? values, IEnumerable<Packet>? packets, bool isToBeAcknowledged)
    {
        try
        {
            var header = (values ?? new Values())
                .Set(T_TRAIN, 0)
                .Set(M_ACK, isToBeAcknowledged)
                .Set(NID_LRBG, BaliseGroupId.ToCode(lrbg() is { } group ? line.IdentityOf(group) : null));
            return Translation.ToTrain(RadioMessage.Create(id, header, [.. packets ?? []]), line.Version);
        }
        catch (LanguageException problem)
        {
            throw new InputException(
                FormattableString.Invariant($"The RBC of line \"{line.Name}\" cannot send message {id}: {problem.Message}"),
                problem);
        }
    }

    private ulong Transmit(RadioMessage message, bool isGiven = false)
    {
        if (settings().IsSilent && !isGiven)
        {
            return sent.Stamp;
        }

        // 3.16.3.3.1: each time stamp must be later than the one before.
        var stamp = settings().RepeatsTimeStamp
            ? sent.Stamp
            : Math.Max(sent.Stamp + 1, heard.Stamp + (ulong)((now - heard.At).Milliseconds / MillisecondsPerTick));
        sent = (stamp, now);
        connection?.Send(message.With(T_TRAIN, stamp).Encode());
        return stamp;
    }

    private sealed record Unacknowledged(RadioMessage Message, Duration SentAt, List<ulong> Stamps);
}
