using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Recordings.Replaying;

/// <summary>The radio of a replay. It registers at once, and connects when it is told to.</summary>
internal sealed class Terminals
{
    /// <summary>A network to register with before any is ordered, which a vehicle in service has stored.</summary>
    public const int AnyNetwork = 0x00101F;

    private readonly Dictionary<(int Country, int Number), (int Terminal, bool IsUp)> calls = [];
    private List<RadioIndication> due = [];

    /// <summary>The RBCs that are being called or are connected.</summary>
    public IReadOnlyCollection<(int Country, int Number)> Called => calls.Keys;

    public bool IsConnected((int Country, int Number) rbc) => calls.GetValueOrDefault(rbc).IsUp;

    /// <summary>Answers a call to an RBC, if there is one, and says whether it has done so now.</summary>
    public bool Answer((int Country, int Number) rbc)
    {
        if (!calls.TryGetValue(rbc, out var call) || call.IsUp)
        {
            return false;
        }

        calls[rbc] = (call.Terminal, true);
        due.Add(new RadioIndication.Connected(call.Terminal));
        return true;
    }

    public void CallFrom((int Country, int Number) rbc, int fitted)
    {
        if (!calls.ContainsKey(rbc)
            && Enumerable.Range(0, fitted).Except(calls.Values.Select(call => call.Terminal)).ToList() is [var free, ..])
        {
            calls[rbc] = (free, true);
            due.Add(new RadioIndication.Called(free, rbc.Country, rbc.Number));
        }
    }

    public void Deliver((int Country, int Number) rbc, BitString message) =>
        due.Add(new RadioIndication.Received(calls[rbc].Terminal, message));

    public IReadOnlyList<RadioIndication> TakeIndications()
    {
        var taken = due;
        due = [];
        return taken;
    }

    public void LosePower()
    {
        calls.Clear();
        due.Clear();
    }

    /// <summary>Carries out the requests of a cycle, and gives the messages among them.</summary>
    public List<((int Country, int Number) Rbc, BitString Bits)> Take(IReadOnlyList<RadioRequest> requests)
    {
        List<((int, int), BitString)> sent = [];
        foreach (var request in requests)
        {
            var used = calls.Where(call => call.Value.Terminal == request.Terminal).Select(call => call.Key).ToList();
            switch (request)
            {
                case RadioRequest.Register register:
                    due.Add(new RadioIndication.Registered(register.Terminal, register.Network));
                    break;
                case RadioRequest.Send send:
                    sent.AddRange(used.Where(IsConnected).Select(rbc => (rbc, send.Message)));
                    break;
                case RadioRequest.Connect connect:
                    used.ForEach(rbc => calls.Remove(rbc));
                    calls[(connect.Country, connect.Rbc)] = (connect.Terminal, false);
                    break;
                default:
                    used.ForEach(rbc => calls.Remove(rbc));
                    break;
            }
        }

        return sent;
    }
}
