using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults.Defects;

/// <summary>The defects that need no memory, one for each port. An edit that returns null drops the thing.</summary>
internal static class Inject
{
    public static Func<Defect> Installation(Func<OnboardConfiguration, OnboardConfiguration> edit) =>
        () => new WrongInstallation(edit);

    public static Func<Defect> Input(Func<OnboardInput, Situation, OnboardInput> edit) => () => new WrongInput(edit);

    public static Func<Defect> Output(Func<OnboardOutput, Situation, OnboardOutput> edit) => () => new WrongOutput(edit);

    public static Func<Defect> Packets(Func<Packet, Situation, Packet?> edit) => () => new WrongPackets(edit);

    public static Func<Defect> Packets(int id, Func<Packet, Packet?> edit) =>
        Packets((packet, _) => packet.Id == id ? edit(packet) : packet);

    public static Func<Defect> IgnoresPacket(int id) => Packets(id, _ => null);

    /// <summary>Takes another raw value for a variable, in whatever packet it comes.</summary>
    public static Func<Defect> Misreads(Variable variable, Func<int, int> read) =>
        Packets((packet, _) => packet.Misread(variable, read));

    public static Func<Defect> Received(int id, Func<RadioMessage, RadioMessage?> edit) => () => new WrongMessages(id, edit);

    public static Func<Defect> IgnoresMessage(int id) => Received(id, _ => null);

    public static Func<Defect> Sent(Func<RadioMessage, Situation, RadioMessage?> edit) => Output((output, now) =>
        output.Radio.Count == 0 ? output : output with { Radio = Edited(output.Radio, now, edit) });

    public static Func<Defect> Sent(int id, Func<RadioMessage, RadioMessage?> edit) =>
        Sent((message, _) => message.Id == id ? edit(message) : message);

    public static Func<Defect> Withholds(int id) => Sent(id, _ => null);

    /// <summary>Edits the position report, in whatever message it goes.</summary>
    public static Func<Defect> Reports(Func<Packet, Packet> edit) => Sent((message, _) =>
        message.Packets is [{ Id: 0 or 1 } report, ..] && edit(report) is var edited && edited != report
            ? message.WithPackets([edited, .. message.Packets.Skip(1)])
            : message);

    public static Func<Defect> Driver(Func<DriverInput, DriverInput?> edit) =>
        Input((input, _) => input with { Driver = input.Driver.Edited(edit) });

    public static Func<Defect> Dmi(Func<DmiState, DmiState> edit) =>
        Output((output, _) => output with { Dmi = edit(output.Dmi) });

    public static Func<Defect> Hides(DmiSymbols symbol) =>
        Dmi(dmi => dmi.Symbols.HasFlag(symbol) ? dmi with { Symbols = dmi.Symbols & ~symbol } : dmi);

    public static Func<Defect> Mutes(DmiSounds sound) =>
        Dmi(dmi => dmi.Sounds.HasFlag(sound) ? dmi with { Sounds = dmi.Sounds & ~sound } : dmi);

    public static Func<Defect> ShownTexts(Func<DmiText, DmiText?> edit) =>
        Dmi(dmi => dmi.Texts.Edited(edit) is var texts && texts == dmi.Texts ? dmi : dmi with { Texts = texts });

    public static Func<Defect> Hides(params SystemText[] hidden) =>
        ShownTexts(text => text.System is { } id && hidden.Contains(id) ? null : text);

    public static Func<Defect> Commands(Func<TrainCommands, Situation, TrainCommands> edit) =>
        Output((output, now) => output with { Train = edit(output.Train, now) });

    public static Func<Defect> NoServiceBrake(Func<Situation, bool> when) =>
        Commands((commands, now) => when(now) ? commands with { ServiceBrake = false } : commands);

    public static Func<Defect> NoEmergencyBrake(Func<Situation, bool> when) =>
        Commands((commands, now) => when(now) ? commands with { EmergencyBrake = false } : commands);

    public static Func<Defect> Omits(JruMessage message)
    {
        Func<JruRecord, JruRecord?> omit = record => record.Message == message ? null : record;
        return Output((output, _) => output with { Jru = output.Jru.Edited(omit) });
    }

    public static Func<Defect> Acknowledges(Func<AcknowledgementRequest, Situation, bool> isMeant) => Input((input, now) =>
        now.Dmi.Request is { } request && isMeant(request, now)
            ? input with { Driver = [.. input.Driver.Append(new DriverInput.Acknowledge()).Distinct()] }
            : input);

    private static IReadOnlyList<RadioRequest> Edited(
        IReadOnlyList<RadioRequest> requests, Situation now, Func<RadioMessage, Situation, RadioMessage?> edit) =>
        requests.Edited(request => now.Read(request) is not { } message ? request : edit(message, now) switch
        {
            null => null,
            var edited => edited == message ? request : new RadioRequest.Send(request.Terminal, edited.Encode()),
        });

    private sealed class WrongInstallation(Func<OnboardConfiguration, OnboardConfiguration> edit) : Defect
    {
        public override OnboardConfiguration Install(OnboardConfiguration configuration) => edit(configuration);
    }

    private sealed class WrongInput(Func<OnboardInput, Situation, OnboardInput> edit) : Defect
    {
        public override OnboardInput Take(OnboardInput input, Situation now) => edit(input, now);
    }

    private sealed class WrongOutput(Func<OnboardOutput, Situation, OnboardOutput> edit) : Defect
    {
        public override OnboardOutput Give(OnboardOutput output, Situation now) => edit(output, now);
    }

    private sealed class WrongPackets(Func<Packet, Situation, Packet?> edit) : Reception
    {
        protected override Packet? Understand(Packet packet, Situation now) => edit(packet, now);
    }

    private sealed class WrongMessages(int id, Func<RadioMessage, RadioMessage?> edit) : Reception
    {
        protected override RadioMessage? Understand(RadioMessage message, Situation now) =>
            message.Id == id ? edit(message) : message;
    }
}
