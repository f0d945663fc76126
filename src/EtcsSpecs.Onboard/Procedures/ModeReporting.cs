using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>Tells the RBC of a new mode: as an End of Mission (5.5), or by a position report (3.5.3.4 c, 3.6.5.1.4 b).</summary>
internal sealed class ModeReporting(Vehicle vehicle, OperatingState state, MissionData mission, RbcSessions sessions)
{
    private bool onMission;

    public void OnModeChanged(ModeChange change)
    {
        // 5.4.6.1, 5.5.2
        var endsMission = onMission && change.To is Mode.SB or Mode.SH;
        onMission = change.To is Mode.FS or Mode.LS or Mode.SR or Mode.OS or Mode.NL or Mode.UN or Mode.SN
            || (onMission && change.To is Mode.TR or Mode.PT or Mode.RV);
        if (endsMission)
        {
            sessions.All.ForEach(EndMission);
        }
        else if (ActiveFunctions.ReportModeChange.Contains(change.To)
            && change is not ({ From: Mode.NP } or { From: Mode.PS, To: Mode.SH }))
        {
            Report(change.To);
        }
    }

    private static void EndMission(RbcSession session)
    {
        if (session.IsEstablished)
        {
            // 5.5.3.1.3, 5.5.4.1.1
            session.ReportDue = false;
            session.Send(150);
            session.Insist(Awaited.Termination, () => session.Send(150));
        }
        else
        {
            // 3.5.3.7 a, 5.5.4.1.2
            session.Terminate();
        }
    }

    private void Report(Mode mode)
    {
        // In SB with a desk open it is the Start of Mission that calls the RBC (5.4.3.2 S0).
        var mayCall = state is { InLevel2Or3: true, LevelIsValid: true } && mode is not (Mode.SF or Mode.IS)
            && !(mode == Mode.SB && vehicle.DeskOpen);
        if (mayCall && !sessions.AnyAlive && mission.Rbc.Stored is { } contact)
        {
            sessions.Open(contact);
        }

        sessions.ReportPosition();
        if (state.InLevel2Or3 && mode is Mode.SH or Mode.PT)
        {
            // 5.6.4.2, 5.11.4.1.1
            sessions.Supervising?.InsistOnReport(mode == Mode.SH ? Awaited.Termination : Awaited.ExitFromTrip);
        }
    }
}
