using EtcsSpecs.Onboard.Supervision.Targets;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>The mobile terminals: their registration (3.5.6), and which of them carry a connection.</summary>
internal sealed class MobileTerminals(OnboardConfiguration configuration)
{
    // 7.5.1.91.1: F stands for a digit that is not there.
    private const int NoNetwork = 0xFFFFFF;

    private readonly Terminal[] terminals = [.. Enumerable.Range(0, configuration.Radios).Select(_ => new Terminal())];
    private readonly Outbox<RadioRequest> requests = new();

    /// <summary>NID_MN, which outlasts power-off (3.5.6.2, 3.5.6.3).</summary>
    public int Network { get; private set; } = configuration.DefaultRadioNetwork;

    public bool AnyRegistered => Array.Exists(terminals, terminal => terminal.Registered);

    public void Request(RadioRequest request) => requests.Add(request);

    public IReadOnlyList<RadioRequest> TakeRequests() => requests.Take();

    /// <summary>3.5.6.1 a.</summary>
    public void RegisterAll()
    {
        Array.ForEach(terminals, terminal => terminal.Network = null);
        Order(Network);
    }

    /// <summary>3.5.6.5; a terminal that is in use follows when it is released (3.5.6.6).</summary>
    public void Order(int network)
    {
        if (network == NoNetwork)
        {
            return;
        }

        Network = network;
        for (var index = 0; index < terminals.Length; index++)
        {
            if (terminals[index] is { InUse: false } terminal && terminal.Network != network)
            {
                (terminal.Network, terminal.Registered) = (network, false);
                Request(new RadioRequest.Register(index, network));
            }
        }
    }

    public void OnRegistered(RadioIndication.Registered indication)
    {
        if (terminals.ElementAtOrDefault(indication.Terminal) is { } terminal && terminal.Network == indication.Network)
        {
            terminal.Registered = true;
        }
    }

    /// <summary>A registered terminal that is free, if there is one.</summary>
    public int? Seize()
    {
        var index = Array.FindIndex(terminals, terminal => terminal is { Registered: true, InUse: false });
        return Seize(index) ? index : null;
    }

    /// <summary>False when there is no such terminal.</summary>
    public bool Seize(int index)
    {
        var terminal = terminals.ElementAtOrDefault(index);
        terminal?.InUse = true;
        return terminal is not null;
    }

    public void Release(int index)
    {
        terminals[index].InUse = false;
        Order(Network);
    }

    private sealed class Terminal
    {
        public int? Network { get; set; }

        public bool Registered { get; set; }

        public bool InUse { get; set; }
    }
}
