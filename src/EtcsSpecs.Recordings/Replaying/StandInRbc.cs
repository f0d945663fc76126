using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Recordings.Replaying;

/// <summary>
/// Keeps the sessions that trackside data leave out: it answers calls, gives its version, acknowledges the Train Data and the
/// end of a session, and shows that it is alive. The messages of the data go to the RBC that was called last.
/// </summary>
internal sealed class StandInRbc(SystemVersion version)
{
    public static readonly Duration KeepAlive = Duration.FromSeconds(5);

    private readonly Terminals terminals = new();
    private readonly Dictionary<(int Country, int Number), Session> sessions = [];

    /// <summary>How many messages of each number it has made up.</summary>
    public SortedDictionary<int, int> MadeUp { get; } = [];

    /// <summary>Says whether there is a session to send it in.</summary>
    public bool Forward(Duration now, BitString message)
    {
        var established = sessions.Where(each => each.Value.IsEstablished).OrderBy(each => each.Value.Since).ToList();
        if (established is not [.., var (rbc, session)])
        {
            return false;
        }

        Send(now, rbc, session, message, session.Question);
        return true;
    }

    public IReadOnlyList<RadioIndication> Indications(Duration now)
    {
        foreach (var rbc in terminals.Called.ToList())
        {
            terminals.Answer(rbc);
        }

        foreach (var (rbc, session) in sessions.Where(each => each.Value.IsEstablished && now - each.Value.LastSent >= KeepAlive))
        {
            MakeUp(now, rbc, session, 24, new());
        }

        return terminals.TakeIndications();
    }

    public void Take(Duration now, IReadOnlyList<RadioRequest> requests, Conduct conduct)
    {
        foreach (var (rbc, bits) in terminals.Take(requests).Where(each => each.Bits.Length > 0))
        {
            conduct.NoteSent(now, rbc, bits);
            if (bits.Bytes[0] == 155)
            {
                sessions[rbc] = new(now, unchecked(TimeStamps.Of(bits) - TimeStamps.Ticks(now)));
            }

            if (terminals.IsConnected(rbc) && sessions.TryGetValue(rbc, out var session))
            {
                Answer(now, rbc, session, bits);
            }
        }

        foreach (var rbc in sessions.Keys.Where(rbc => !terminals.IsConnected(rbc)).ToList())
        {
            sessions.Remove(rbc);
        }
    }

    private void Answer(Duration now, (int, int) rbc, Session session, BitString bits)
    {
        session.Question = bits.Bytes[0] is 129 or 130 ? TimeStamps.Of(bits) : session.Question;
        switch (bits.Bytes[0])
        {
            case 155:
                MakeUp(now, rbc, session, 32, new Values().Set(M_VERSION, version.Code));
                break;
            case 159:
                session.IsEstablished = true;
                break;
            case 129:
                MakeUp(now, rbc, session, 8, new Values().Set(Part.Answered, new Values().Set(T_TRAIN, 0)));
                break;
            case 157:
                MakeUp(now, rbc, session, 41, new());
                break;
            case 156:
                session.IsEstablished = false;
                MakeUp(now, rbc, session, 39, new());
                break;
        }
    }

    private void MakeUp(Duration now, (int, int) rbc, Session session, int id, Values values)
    {
        values.Set(T_TRAIN, 0).Set(M_ACK, 0).Set(NID_LRBG, BaliseGroupId.ToCode(null));
        MadeUp[id] = MadeUp.GetValueOrDefault(id) + 1;
        Send(now, rbc, session, RadioMessage.Create(id, values, version: version).Encode(), session.Question);
    }

    /// <summary>3.16.3.3.2: each stamp is later than the one before.</summary>
    private void Send(Duration now, (int, int) rbc, Session session, BitString message, uint? answered)
    {
        session.LastSent = Duration.Max(now, session.LastSent + Duration.FromMilliseconds(10));
        terminals.Deliver(rbc, TimeStamps.With(message, unchecked(session.Clock + TimeStamps.Ticks(session.LastSent)), answered));
    }

    /// <param name="Since">When it was opened.</param>
    /// <param name="Clock">The train's clock at time zero.</param>
    private sealed record Session(Duration Since, uint Clock)
    {
        public bool IsEstablished { get; set; }

        public Duration LastSent { get; set; }

        /// <summary>The stamp of the train's last message that an answer has to name.</summary>
        public uint? Question { get; set; }
    }
}
