using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Jru;

/// <summary>The general message, and the records of the train interface (Subset-027 4.3.1.1).</summary>
internal sealed class StateRecording(Vehicle vehicle, OperatingState state, Recorder recorder)
{
    private static readonly Duration Period = Duration.FromSeconds(5);

    private (Mode Mode, LevelId? Level, SystemVersion Version) recorded = (Mode.NP, null, state.Version);
    private Duration recordedAt;
    private TrainInputs? inputs;
    private TrainCommands commands;

    /// <summary>4.5.2.1.79.</summary>
    private bool IsRecording => state.Mode is not (Mode.NP or Mode.IS);

    /// <summary>It follows the mode transition, so that a record's level and mode belong together.</summary>
    public void RecordState()
    {
        var changed = state.Mode != recorded.Mode || state.LevelId != recorded.Level || state.Version != recorded.Version;
        if (changed || (IsRecording && vehicle.Now - recordedAt >= Period))
        {
            if (state.Mode == Mode.IS)
            {
                recorder.RecordDriverAction(DriverActions.Isolation);
            }

            recorder.Record(JruMessage.General, []);
            if (state.LevelId != recorded.Level && state.LevelId?.Ntc is { } system)
            {
                recorder.Record(JruMessage.NtcSelected, [new("NID_NTC", system)]);
            }

            (recorded, recordedAt) = ((state.Mode, state.LevelId, state.Version), vehicle.Now);
        }

        if (!IsRecording)
        {
            inputs = null;
        }
        else if (inputs is not { } earlier || earlier != vehicle.Inputs)
        {
            RecordInputs(inputs, vehicle.Inputs);
            inputs = vehicle.Inputs;
        }
    }

    public void RecordCommands(TrainCommands now)
    {
        if (now != commands && IsRecording)
        {
            RecordFlag(JruMessage.EmergencyBrakeCommand, "M_BRAKE_COMMAND_STATE", commands.EmergencyBrake, now.EmergencyBrake);
            RecordFlag(JruMessage.ServiceBrakeCommand, "M_BRAKE_COMMAND_STATE", commands.ServiceBrake, now.ServiceBrake);
            RecordFlag(JruMessage.TractionCutOffCommand, "M_TCO_COMMAND_STATE", commands.TractionCutOff, now.TractionCutOff);
        }

        // Power-up records the end of the emergency brake of NP, and of any other command that was in force at power-off.
        commands = IsRecording ? now : commands with { EmergencyBrake = now.EmergencyBrake };
    }

    // At start-up there is nothing earlier, and every input is recorded.
    private void RecordInputs(TrainInputs? earlier, TrainInputs now)
    {
        RecordFlag(JruMessage.SleepingInput, "M_SLEEPING", earlier?.Sleeping, now.Sleeping);
        RecordFlag(JruMessage.PassiveShuntingInput, "M_PASSIVE_SHUNTING", earlier?.PassiveShunting, now.PassiveShunting);
        RecordFlag(JruMessage.NonLeadingInput, "M_NON_LEADING", earlier?.NonLeading, now.NonLeading);
        if (earlier?.ActiveCab != now.ActiveCab)
        {
            recorder.Record(
                JruMessage.CabStatus,
                [
                    DataRecords.Flag("M_CAB_A_STATUS", now.ActiveCab == Cab.A), new("Q_CAB_B", 1),
                    DataRecords.Flag("M_CAB_B_STATUS", now.ActiveCab == Cab.B),
                ]);
        }

        if ((earlier?.ActiveCab != now.ActiveCab && now.ActiveCab != Cab.None)
            || (earlier is { } before && before.DirectionController != now.DirectionController))
        {
            var position =
                now.DirectionController switch { DirectionController.Backward => 1, DirectionController.Forward => 2, _ => 0 };
            recorder.Record(JruMessage.DirectionControllerPosition, [new("M_DIRECTION_CONTROLLER", position)]);
        }
    }

    private void RecordFlag(JruMessage message, string name, bool? earlier, bool now)
    {
        if (earlier != now)
        {
            recorder.Record(message, [DataRecords.Flag(name, now)]);
        }
    }
}
