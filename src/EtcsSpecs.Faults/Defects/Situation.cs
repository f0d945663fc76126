using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults.Defects;

/// <summary>What can be known of an on-board by watching its ports.</summary>
internal sealed class Situation
{
    private const int SystemVersionMessage = 32;

    private readonly Dictionary<int, SystemVersion> sessionVersions = [];
    private readonly Dictionary<BitString, Telegram?> telegrams = [];
    private readonly Dictionary<(BitString, Flow, SystemVersion), RadioMessage?> messages = [];

    public Duration Time { get; private set; }

    public Speed Speed { get; private set; }

    /// <summary>The mode that the sound on-board last gave, on the DMI or to the JRU.</summary>
    public Mode Mode { get; private set; } = Mode.NP;

    /// <summary>The last display of the sound on-board.</summary>
    public DmiState Dmi { get; private set; } = DmiState.Blank;

    public void Note(in OnboardInput input)
    {
        (Time, Speed) = (input.Time, input.Odometry.Speed);
        for (var i = 0; i < input.Radio.Count; i++)
        {
            if (input.Radio[i] is RadioIndication.Received received && Read(received) is { Id: SystemVersionMessage } message)
            {
                sessionVersions[received.Terminal] = SystemVersion.FromCode(message[Var.M_VERSION]);
            }
        }
    }

    public void Note(in OnboardOutput output) =>
        (Dmi, Mode) = (output.Dmi, output.Dmi.Mode ?? (output.Jru is [.., var last] ? last.Mode : Mode));

    /// <summary>Null for what cannot be decoded, which no defect touches.</summary>
    public Telegram? Read(BaliseReading reading) => reading.Telegram switch
    {
        null => null,
        var bits when telegrams.TryGetValue(bits, out var known) => known,
        var bits => telegrams[bits] = Telegram.TryDecode(bits, out var telegram, out _) ? telegram : null,
    };

    public RadioMessage? Read(RadioIndication indication) =>
        indication is RadioIndication.Received received ? Read(received.Message, Flow.ToTrain, received.Terminal) : null;

    public RadioMessage? Read(RadioRequest request) =>
        request is RadioRequest.Send send ? Read(send.Message, Flow.ToTrack, send.Terminal) : null;

    private RadioMessage? Read(BitString bits, Flow flow, int terminal)
    {
        // Message 32 itself reads alike in every version, including one that the language does not know.
        var version = sessionVersions.GetValueOrDefault(terminal) is { X: 1 or 2 } agreed ? agreed : SystemVersion.V2_0;
        return messages.TryGetValue((bits, flow, version), out var known)
            ? known
            : messages[(bits, flow, version)] = RadioMessage.TryDecode(bits, flow, version, out var read, out _) ? read : null;
    }
}
