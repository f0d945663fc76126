using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Ports.EtcsFunctions;

namespace EtcsSpecs.Steps.Etcs;

/// <summary>Which of the functions that an on-board may lack is called on by each thing that reaches it.</summary>
internal static class FunctionsUsed
{
    public static EtcsFunctions By(Mode mode) => mode switch
    {
        Mode.OS => OnSight,
        Mode.SH => Shunting,
        Mode.LS => LimitedSupervision,
        Mode.NL => NonLeading,
        Mode.SL => Sleeping,
        _ => None,
    };

    public static EtcsFunctions By(DmiButton buttons) =>
        (buttons.HasFlag(DmiButton.Shunting) ? Shunting : None)
        | (buttons.HasFlag(DmiButton.NonLeading) ? NonLeading : None)
        | (buttons.HasFlag(DmiButton.Override) ? Override : None);

    public static EtcsFunctions By(TrainInputs train) =>
        (train.Sleeping ? Sleeping : None)
        | (train.NonLeading ? NonLeading : None)
        | (train.PassiveShunting ? PassiveShunting : None);

    public static EtcsFunctions By(Packet packet) => packet.Id switch
    {
        39 or 40 or 67 or 68 or 69 => TrackConditions,
        65 or 66 or 141 => TemporarySpeedRestrictions,
        72 or 76 => TextMessages,
        80 => packet.Items.Select(area => area[Var.M_MAMODE] switch { 0 => OnSight, 1 => Shunting, _ => LimitedSupervision })
            .Aggregate(None, (all, each) => all | each),
        88 => LevelCrossings,
        131 => Handover,
        136 => Infill,
        138 or 139 => Reversing,
        _ => None,
    };

    public static EtcsFunctions By(RadioIndication indication) => indication switch
    {
        RadioIndication.Received { Message.Bytes: [9, ..] } => CooperativeShortening,
        RadioIndication.Received { Message.Bytes: [15 or 16 or 18, ..] } => EmergencyStops,
        RadioIndication.Received { Message.Bytes: [34, ..] } => TrackAheadFree,
        _ => None,
    };
}
