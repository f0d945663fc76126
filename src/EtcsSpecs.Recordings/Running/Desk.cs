using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;
using static EtcsSpecs.Recordings.Codec.JruVar;

namespace EtcsSpecs.Recordings.Running;

/// <summary>The inputs of the train interface, as records 15, 30 to 32, 38 and 39 give them.</summary>
internal sealed class Desk
{
    public TrainInputs Inputs { get; private set; }

    /// <summary>+1 if the cab that is open, or was open last, is A; -1 if it is B.</summary>
    public int Facing { get; private set; } = 1;

    /// <summary>+1 if the direction controller moves the train with cab A leading, and -1 if with cab B.</summary>
    public int Sense => Inputs.DirectionController == DirectionController.Backward ? -Facing : Facing;

    public void See(JuridicalRecord record)
    {
        var inputs = Inputs with { Powered = true, Isolated = record.Mode == Mode.IS };
        Inputs = record.Message switch
        {
            JruMessage.ColdMovement => inputs with { MovedWhileUnpowered = record[M_COLD_MVT] != 0 },
            JruMessage.SleepingInput => inputs with { Sleeping = record[M_SLEEPING] == 1 },
            JruMessage.PassiveShuntingInput => inputs with { PassiveShunting = record[M_PASSIVE_SHUNTING] == 1 },
            JruMessage.NonLeadingInput => inputs with { NonLeading = record[M_NON_LEADING] == 1 },
            JruMessage.CabStatus => inputs with
            {
                ActiveCab = record[M_CAB_A_STATUS] == 1 ? Cab.A : record[M_CAB_B_STATUS] == 1 ? Cab.B : Cab.None,
            },
            JruMessage.DirectionControllerPosition => inputs with
            {
                DirectionController = record[M_DIRECTION_CONTROLLER] switch
                {
                    1 => DirectionController.Backward,
                    2 => DirectionController.Forward,
                    _ => DirectionController.Neutral,
                },
            },
            _ => inputs,
        };
        Facing = Inputs.ActiveCab switch { Cab.A => 1, Cab.B => -1, _ => Facing };
    }

    public void LosePower() => Inputs = Inputs with { Powered = false };
}
