using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Processes;

namespace EtcsSpecs.Protocol.Traffic;

/// <summary>Copies the lines of a process to the log of the scenario that is using it.</summary>
internal sealed class TappedLink(ProcessLink process) : ILink
{
    private (byte[] Sent, byte[] Received)? hello;

    public ProcessLink Process => process;

    /// <summary>A process says hello only once, but each log begins with it, so that it can be played alone.</summary>
    public TrafficWriter? Log
    {
        get;
        set
        {
            field = value;
            if (hello is var (sent, received))
            {
                value?.Sent(sent);
                value?.Received(received);
            }
        }
    }

    public ReadOnlyMemory<byte> Exchange(ReadOnlyMemory<byte> line, bool startsScenario)
    {
        Log?.Sent(line.Span);
        var answer = process.Exchange(line, startsScenario);
        Log?.Received(answer.Span);
        hello ??= (line.ToArray(), answer.ToArray());
        return answer;
    }

    public OnboardFaultException Fail(string reason) => process.Fail(reason);
}
