using System.Text.Json;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Json;
using EtcsSpecs.Protocol.Messages;

namespace EtcsSpecs.Protocol;

/// <summary>Carries lines to an on-board and back.</summary>
internal interface ILink
{
    /// <summary>Sends a line and waits for the one that answers it, which lasts until the next call.</summary>
    ReadOnlyMemory<byte> Exchange(ReadOnlyMemory<byte> line, bool startsScenario);

    /// <summary>Ends the link, and gives the exception to throw. The reason continues "The on-board program".</summary>
    OnboardFaultException Fail(string reason);
}

/// <summary>The bench's end of the protocol. It says hello as it is made.</summary>
internal sealed class RemoteOnboard : IOnboard, IDisposable
{
    private const int LongestError = 2000;

    private readonly ILink link;
    private readonly LineWriter writer = new();

    public RemoteOnboard(ILink link)
    {
        this.link = link;
        var hello = writer.Line("hello", Setup.Version, static (line, version) => line.Number("protocol", version));
        Identity = Ask(hello, "hello", Setup.ReadIdentity);
    }

    public OnboardIdentity Identity { get; }

    public void Reset(OnboardConfiguration configuration) =>
        Ask(writer.Line("reset", configuration, Setup.WriteConfiguration), "ready", _ => true);

    public OnboardOutput Cycle(OnboardInput input) =>
        Ask(writer.Line("cycle", input, Inputs.Write), "outputs", answer => Outputs.Read(answer, input.Time));

    public void Dispose() => writer.Dispose();

    private T Ask<T>(ReadOnlyMemory<byte> line, string expected, Func<Member, T> read)
    {
        try
        {
            using var document = LineReader.Parse(link.Exchange(line, startsScenario: expected == "ready"));
            var answer = new Member("answer", document.RootElement);
            var type = answer["type"].Text();
            return type == expected ? read(answer)
                : type == "error" ? throw link.Fail($"reported an error: {answer["message"].Text(LongestError)}")
                : throw answer["type"].Unfit($"\"{expected}\"");
        }
        catch (JsonException e)
        {
            throw link.Fail($"broke the protocol: {e.Message}");
        }
    }
}
