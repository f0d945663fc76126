using EtcsSpecs.Language;

namespace EtcsSpecs.Ports;

/// <summary>What the on-board asks of a mobile terminal. Terminals count from 0, and each carries one connection.</summary>
public abstract record RadioRequest(int Terminal)
{
    /// <summary>Register with the radio network NID_MN.</summary>
    public sealed record Register(int Terminal, int Network) : RadioRequest(Terminal);

    /// <summary>Set up a safe connection with RBC NID_C/NID_RBC on the number NID_RADIO. Answered by Connected or Disconnected.</summary>
    public sealed record Connect(int Terminal, int Country, int Rbc, ulong PhoneNumber) : RadioRequest(Terminal);

    public sealed record Send(int Terminal, BitString Message) : RadioRequest(Terminal);

    /// <summary>Release the connection, or abandon its set-up. It takes effect at once and is not answered.</summary>
    public sealed record Disconnect(int Terminal) : RadioRequest(Terminal);
}

/// <summary>What a mobile terminal tells the on-board.</summary>
public abstract record RadioIndication(int Terminal)
{
    /// <summary>The terminal is registered with the network. While there is no coverage, a request stays unanswered.</summary>
    public sealed record Registered(int Terminal, int Network) : RadioIndication(Terminal);

    public sealed record Connected(int Terminal) : RadioIndication(Terminal);

    /// <summary>RBC NID_C/NID_RBC has set up a safe connection with a free terminal (3.5.3.10). Disconnect refuses it.</summary>
    public sealed record Called(int Terminal, int Country, int Rbc) : RadioIndication(Terminal);

    public sealed record Received(int Terminal, BitString Message) : RadioIndication(Terminal);

    /// <summary>The set-up failed, or the connection was lost.</summary>
    public sealed record Disconnected(int Terminal) : RadioIndication(Terminal);
}
