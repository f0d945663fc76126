using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Radio;

internal enum SessionState
{
    /// <summary>Being established: until the RBC's system version is received (3.5.3.8).</summary>
    Opening,
    Established,

    /// <summary>Message 156 has been sent (3.5.5.2).</summary>
    Terminating,
    Closed,
}

internal enum SessionRole
{
    Supervising,

    /// <summary>The Accepting RBC of a handover, until it takes over (3.15.1.3.5).</summary>
    Accepting,

    /// <summary>An RBC that no longer supervises the train.</summary>
    Former,
}

/// <summary>How far the Train Data have got with an RBC (3.18.3.4).</summary>
internal enum Delivery
{
    Due,
    Unacknowledged,
    Acknowledged,
}

/// <summary>The answers for which a message is repeated.</summary>
internal enum Awaited
{
    /// <summary>An order to terminate the session.</summary>
    Termination,

    /// <summary>The same order, after leaving the RBC's area (3.5.5.1 e).</summary>
    ReleaseFromArea,
    ShuntingAnswer,
    ExitFromTrip,
    TerminationAcknowledgement,
}

/// <summary>A message that gets its time stamp and its position report at the end of the cycle.</summary>
internal sealed record OutgoingMessage(int Id, Values? Variables, Packet[] Packets);
