using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Rules.Observed;

/// <summary>Follows which session each radio terminal carries, so that its messages can be read.</summary>
internal sealed class Sessions
{
    private const int Initiation = 155;

    private readonly Dictionary<int, (int Country, int Rbc)> called = [];
    private readonly Dictionary<(int Country, int Rbc), Session> sessions = [];

    public IEnumerable<Session> Latest => sessions.Values;

    /// <summary>Whether there is no second RBC, whose messages 4.8 may treat otherwise.</summary>
    public bool IsOnlyOneOpen => sessions.Values.Count(session => session.IsOpen) == 1;

    public void LosePower(Duration now)
    {
        foreach (var session in sessions.Values)
        {
            session.End(now);
        }
    }

    public List<Transmission> Note(IReadOnlyList<RadioIndication> indications, Duration now)
    {
        List<Transmission> received = [];
        foreach (var indication in indications)
        {
            switch (indication)
            {
                case RadioIndication.Received message:
                    received.Add(On(message.Terminal).Receive(message.Message, now));
                    break;
                case RadioIndication.Called call:
                    called[call.Terminal] = (call.Country, call.Rbc);
                    if (On(call.Terminal) is { IsOpen: false } earlier)
                    {
                        sessions[earlier.Rbc] = earlier.InitiatedAgainByRbc();
                    }

                    break;
                case RadioIndication.Disconnected:
                    On(indication.Terminal).Disconnect(now);
                    break;
            }
        }

        return received;
    }

    public List<Transmission> Note(IReadOnlyList<RadioRequest> requests, Duration now)
    {
        List<Transmission> sent = [];
        foreach (var request in requests)
        {
            if (request is RadioRequest.Send send)
            {
                if (send.Message.Bytes is [Initiation, ..] && On(send.Terminal).HasBegun)
                {
                    On(send.Terminal).End(now);
                    sessions.Remove(called.GetValueOrDefault(send.Terminal));
                }

                sent.Add(On(send.Terminal).Send(send.Message, now));
                continue;
            }

            // Whatever else a terminal is asked for ends its call.
            On(request.Terminal).Disconnect(now);
            if (request is RadioRequest.Connect call)
            {
                called[call.Terminal] = (call.Country, call.Rbc);
            }
        }

        return sent;
    }

    private Session On(int terminal)
    {
        var rbc = called.GetValueOrDefault(terminal);
        return sessions.TryGetValue(rbc, out var session) ? session : sessions[rbc] = new(rbc);
    }
}
