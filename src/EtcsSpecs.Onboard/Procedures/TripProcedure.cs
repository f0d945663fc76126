using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>Train trip (5.11).</summary>
internal sealed class TripProcedure(
    Vehicle vehicle, OperatingState state, ModeAcknowledgement acknowledgement, RbcSessions sessions)
{
    /// <summary>4.4.13.1.3: set in TR only.</summary>
    public SystemText? Reason { get; private set; }

    /// <summary>Whether the RBC has recognised the exit from this trip (S120, 4.8.4 [1]).</summary>
    public bool ExitRecognised { get; private set; }

    /// <summary>S050, S060.</summary>
    public void Update()
    {
        if (state.Mode != Mode.TR)
        {
            return;
        }

        if (vehicle.AtStandstill)
        {
            acknowledgement.Ask(Mode.TR);
        }
        else
        {
            acknowledgement.Withdraw();
        }
    }

    /// <summary>Message 6.</summary>
    public void RecogniseExit()
    {
        ExitRecognised = true;
        StopReporting();
    }

    public void OnModeChanged(ModeChange change)
    {
        ExitRecognised = false;
        if (change.From == Mode.PT)
        {
            StopReporting();
        }

        // Table 68 of the DMI specification, by the conditions of 4.6.3.
        Reason = change.To != Mode.TR ? null : change.Condition switch
        {
            12 or 16 or 18 or 43 => SystemText.UnauthorizedPassingOfEoa,
            17 or 66 => SystemText.BaliseReadError,
            20 => SystemText.EmergencyStop,
            36 or 54 => SystemText.StaffResponsibleStopOrder,
            39 or 67 => SystemText.NoMaAtLevelTransition,
            41 => SystemText.CommunicationError,
            42 => SystemText.StaffResponsibleDistanceExceeded,
            49 or 52 => SystemText.ShuntingStopOrder,
            65 => SystemText.TracksideNotCompatible,
            69 => SystemText.NoTrackDescription,
            _ => null,
        };
    }

    private void StopReporting() => sessions.Supervising?.StopInsisting(Awaited.ExitFromTrip);
}
