using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Cards;

namespace EtcsSpecs.Tests.Protocol;

/// <summary>The reference on-board behind an adapter that gets something wrong.</summary>
internal sealed class Altered(Func<OnboardInput, OnboardInput>? input, Func<OnboardOutput, OnboardOutput>? output) : IOnboard
{
    private readonly ReferenceOnboard onboard = new();

    public OnboardIdentity Identity { get => field ?? onboard.Identity; init; }

    public static RunSettings Settings(
        Func<OnboardInput, OnboardInput>? input = null, Func<OnboardOutput, OnboardOutput>? output = null) =>
        new(() => new Altered(input, output)) { Snapshots = SnapshotMode.Off };

    /// <summary>Sends message 157 with its last byte cut off.</summary>
    public static OnboardOutput CutReport(OnboardOutput sound) => sound with
    {
        Radio =
        [
            .. sound.Radio.Select(request => request is RadioRequest.Send { Message.Bytes: [157, ..] } send
                ? send with { Message = new BitString(send.Message.Bytes[..^1], send.Message.Length - 8) }
                : request),
        ],
    };

    public void Reset(OnboardConfiguration configuration) => onboard.Reset(configuration);

    OnboardOutput IOnboard.Cycle(OnboardInput given)
    {
        var answer = onboard.Cycle(input?.Invoke(given) ?? given);
        return output?.Invoke(answer) ?? answer;
    }
}
