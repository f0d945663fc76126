using System.Text;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol;

namespace EtcsSpecs.Tests.Protocol;

/// <summary>Both ends of the protocol in one process, with a tap on the lines between them.</summary>
internal sealed class Loopback(Func<string, string> answer) : ILink
{
    public static RemoteOnboard To(IOnboard onboard, Action<string, string> tap)
    {
        var responder = new Responder(onboard);
        return new(new Loopback(sent =>
        {
            var received = Encoding.UTF8.GetString(responder.Answer(Encoding.UTF8.GetBytes(sent)).Span).TrimEnd('\n');
            tap(sent, received);
            return received;
        }));
    }

    public ReadOnlyMemory<byte> Exchange(ReadOnlyMemory<byte> line, bool startsScenario) =>
        Encoding.UTF8.GetBytes(answer(Encoding.UTF8.GetString(line.Span).TrimEnd('\n')));

    public OnboardFaultException Fail(string reason) => new(reason);
}
