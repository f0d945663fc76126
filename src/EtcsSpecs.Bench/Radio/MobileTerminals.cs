using EtcsSpecs.Bench.Recording;
using EtcsSpecs.Evidence;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside.Rbc;

namespace EtcsSpecs.Bench.Radio;

/// <summary>The GSM-R terminals of one train: they register, call an RBC, and carry messages with the network's delay.</summary>
internal sealed class MobileTerminals(int engine, int count, RadioNetwork network, Recorder recorder)
{
    private readonly Terminal[] terminals = [.. Enumerable.Range(0, count).Select(_ => new Terminal())];

    /// <summary>Every request to register or to connect that the on-board has made.</summary>
    public List<(Duration Time, RadioRequest Request)> Requests { get; } = [];

    public bool IsConnected(RadioBlockCentre rbc) => terminals.Any(terminal => terminal.Connection?.Rbc == rbc);

    /// <summary>Has an RBC call the first terminal that is registered and free. False if there is none.</summary>
    public bool Ring(RadioBlockCentre rbc, Duration now)
    {
        var free = Array.Find(terminals, terminal => terminal is { Network: not null, Connection: null, Pending: null });
        free?.Incoming = (now + network.SetUpTime, rbc);
        return free is not null;
    }

    /// <summary>Carries out what the on-board asked for in this cycle.</summary>
    public void Take(RadioRequest request, Duration now)
    {
        if (request.Terminal < 0 || request.Terminal >= terminals.Length)
        {
            throw new OnboardFaultException($"The on-board used radio terminal {request.Terminal}, but {count} are fitted.");
        }

        var terminal = terminals[request.Terminal];
        switch (request)
        {
            case RadioRequest.Register register:
                terminal.HangUp(now);
                (terminal.Network, terminal.Pending) = (null, (now + network.SetUpTime, register));
                Requests.Add((now, request));
                break;
            case RadioRequest.Connect connect:
                terminal.HangUp(now);
                terminal.Pending = (now + network.SetUpTime, connect);
                Requests.Add((now, request));
                break;
            case RadioRequest.Send send when terminal.Connection is { } connection:
                if (network.Carries(send.Message))
                {
                    terminal.ToTrack.Enqueue((now + network.Delay, send.Message));
                }

                recorder.Add(
                    new Exchange(
                        now,
                        ExchangeKind.RadioToTrack,
                        Recorder.Onboard,
                        connection.Rbc.Id,
                        network.Version,
                        send.Message));
                break;
            case RadioRequest.Disconnect:
                terminal.HangUp(now);
                break;
        }
    }

    /// <summary>Moves the messages along, and gives what the terminals have to tell the on-board.</summary>
    public IReadOnlyList<RadioIndication> Cycle(Duration now, Distance place, bool isPowered)
    {
        List<RadioIndication>? told = null;
        for (var i = 0; i < terminals.Length; i++)
        {
            var terminal = terminals[i];
            if (!isPowered)
            {
                terminal.HangUp(now);
                (terminal.Network, terminal.Pending) = (null, null);
            }
            else if (terminal.Connection is { } connection)
            {
                Carry(i, connection, now, network.Covers(place), ref told);
            }
            else if (terminal.Incoming is { } call && call.Due <= now)
            {
                terminal.Incoming = null;
                if (network.Covers(place) && !call.Rbc.HasFailed)
                {
                    terminal.Connection = call.Rbc.Call();
                    (told ??= []).Add(new RadioIndication.Called(i, network.Country, call.Rbc.Area.Number));
                }
            }
            else if (terminal.Pending is { } pending && pending.Due <= now && Answer(i, pending.Request, place) is { } answer)
            {
                terminal.Pending = null;
                (told ??= []).Add(answer);
            }
        }

        return told ?? (IReadOnlyList<RadioIndication>)Array.Empty<RadioIndication>();
    }

    private RadioIndication? Answer(int number, RadioRequest request, Distance place)
    {
        var terminal = terminals[number];
        if (request is RadioRequest.Register register)
        {
            terminal.Network = network.Covers(place) && register.Network == network.Id ? register.Network : null;
            return terminal.Network is null ? null : new RadioIndication.Registered(number, register.Network);
        }

        terminal.Connection =
            request is RadioRequest.Connect connect && terminal.Network is not null ? network.Dial(connect, engine, place) : null;
        return terminal.Connection is null ? new RadioIndication.Disconnected(number) : new RadioIndication.Connected(number);
    }

    private void Carry(int number, RbcConnection connection, Duration now, bool isCovered, ref List<RadioIndication>? told)
    {
        var terminal = terminals[number];
        if (!isCovered || !connection.IsOpen)
        {
            terminal.ToTrack.Clear();
            terminal.HangUp(now);
            (told ??= []).Add(new RadioIndication.Disconnected(number));
            return;
        }

        while (terminal.ToTrack.TryPeek(out var sent) && sent.Due <= now)
        {
            connection.Deliver(terminal.ToTrack.Dequeue().Bits, now);
        }

        while (connection.TryTake(out var bits))
        {
            if (network.Carries(bits))
            {
                terminal.ToTrain.Enqueue((now + network.Delay, bits));
            }
        }

        while (terminal.ToTrain.TryPeek(out var sent) && sent.Due <= now)
        {
            terminal.ToTrain.Dequeue();
            (told ??= []).Add(new RadioIndication.Received(number, sent.Bits));
            recorder.Add(
                new Exchange(now, ExchangeKind.RadioToTrain, connection.Rbc.Id, Recorder.Onboard, network.Version, sent.Bits));
        }
    }

    private sealed class Terminal
    {
        public int? Network { get; set; }

        public (Duration Due, RadioRequest Request)? Pending { get; set; }

        public (Duration Due, RadioBlockCentre Rbc)? Incoming { get; set; }

        public RbcConnection? Connection { get; set; }

        public Queue<(Duration Due, BitString Bits)> ToTrack { get; } = new();

        public Queue<(Duration Due, BitString Bits)> ToTrain { get; } = new();

        /// <summary>Ends the call, or its set-up. What was already sent to the RBC still arrives.</summary>
        public void HangUp(Duration now)
        {
            while (ToTrack.TryDequeue(out var sent))
            {
                Connection?.Deliver(sent.Bits, now);
            }

            Connection?.Close();
            (Connection, Incoming) = (null, null);
            ToTrain.Clear();
            if (Pending?.Request is RadioRequest.Connect)
            {
                Pending = null;
            }
        }
    }
}
