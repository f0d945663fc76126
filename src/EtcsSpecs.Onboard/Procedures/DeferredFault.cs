using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>
/// A fault that affects safety does not stop an engine in SL or NL. It is recorded, and the RBC is told (4.4.6.1.6, 4.4.15.1.5).
/// </summary>
internal sealed class DeferredFault(
    Vehicle vehicle, OperatingState state, MissionData mission, RbcSessions sessions, Recorder recorder)
{
    private bool recorded;
    private bool reported;

    public void Update()
    {
        if (!vehicle.Faulty || state.Mode is not (Mode.SL or Mode.NL))
        {
            (recorded, reported) = (false, false);
            return;
        }

        if (!recorded)
        {
            recorded = true;
            recorder.Record(JruMessage.SafetyCriticalFault, []);

            // 4.4.6.1.10 c
            if (state is { InLevel2Or3: true, LevelIsValid: true } && !sessions.AnyAlive && mission.Rbc.Stored is { } contact)
            {
                sessions.Open(contact);
            }
        }

        if (!reported && sessions.Supervising is { IsEstablished: true } session)
        {
            reported = true;
            session.ReportError(ErrorCode.SafetyCriticalFault);
        }
    }
}
