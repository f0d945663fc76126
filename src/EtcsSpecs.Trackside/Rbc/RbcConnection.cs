using System.Diagnostics.CodeAnalysis;
using EtcsSpecs.Language;

namespace EtcsSpecs.Trackside.Rbc;

/// <summary>One safe radio connection, seen from the RBC's end.</summary>
internal sealed class RbcConnection
{
    private readonly Queue<BitString> outgoing = new();

    internal RbcConnection(RadioBlockCentre rbc) => Rbc = rbc;

    public RadioBlockCentre Rbc { get; }

    public bool IsOpen { get; private set; } = true;

    public void Deliver(BitString message, Duration now)
    {
        if (IsOpen)
        {
            Rbc.Receive(this, message, now);
        }
    }

    public bool TryTake([NotNullWhen(true)] out BitString? message) => outgoing.TryDequeue(out message);

    public void Close() => IsOpen = false;

    internal void Send(BitString message) => outgoing.Enqueue(message);
}
