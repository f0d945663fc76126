using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Supervision.Targets;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>The safe radio connection of one session, and its indication to the driver (3.5.7).</summary>
internal sealed class SafeConnection(RbcContact contact, MobileTerminals terminals, Vehicle vehicle)
{
    private bool calling;
    private bool wasUp;

    public int? Terminal { get; private set; }

    public bool IsUp { get; private set; }

    /// <summary>The set-ups that have failed, or were lost again, so far.</summary>
    public int Failures { get; private set; }

    /// <summary>When the "connection status" timer started (3.5.7.3).</summary>
    public Duration? CallingSince { get; set; }

    /// <summary>Table 3.5.7.5.1: a lost connection is shown as up until the timer expires.</summary>
    public DmiSymbols Indication =>
        vehicle.Now - CallingSince >= FixedValueData.ConnectionStatusTimer ? DmiSymbols.RadioConnectionLost
        : wasUp ? DmiSymbols.RadioConnectionUp
        : DmiSymbols.None;

    /// <summary>Requests the set-up, unless it is under way or no terminal is free.</summary>
    public void Call()
    {
        if (!IsUp && !calling && (Terminal ??= terminals.Seize()) is { } terminal)
        {
            calling = true;
            CallingSince ??= vehicle.Now;
            terminals.Request(new RadioRequest.Connect(terminal, contact.Id.Country, contact.Id.Number, contact.NumberToDial));
        }
    }

    /// <summary>False when no set-up was requested.</summary>
    public bool OnConnected()
    {
        if (!calling)
        {
            return false;
        }

        (calling, IsUp, wasUp, CallingSince) = (false, true, true, null);
        return true;
    }

    /// <summary>3.5.3.10 a: the RBC has set it up.</summary>
    public void Answer(int terminal) => (Terminal, IsUp, wasUp) = (terminal, true, true);

    public void OnDisconnected()
    {
        (calling, IsUp) = (false, false);
        Failures++;
    }

    public void HangUp()
    {
        if ((calling || IsUp) && Terminal is { } terminal)
        {
            terminals.Request(new RadioRequest.Disconnect(terminal));
        }

        (calling, IsUp) = (false, false);
    }

    /// <summary>3.5.4.4, 3.5.7.4, condition [7] of the indication.</summary>
    public void Suspend()
    {
        HangUp();
        (wasUp, CallingSince) = (false, null);
    }

    public void Release()
    {
        Suspend();
        if (Terminal is { } terminal)
        {
            Terminal = null;
            terminals.Release(terminal);
        }
    }
}
