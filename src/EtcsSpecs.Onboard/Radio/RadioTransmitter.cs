using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>
/// Sends the messages of a cycle at its end, so that each position report shows a mode and a level that belong together
/// (3.6.5.1.8).
/// </summary>
internal sealed class RadioTransmitter(
    Vehicle vehicle, MissionData mission, MobileTerminals terminals, RbcSessions sessions, PositionReport report,
    Recorder recorder)
{
    private long lastTicks = -1;

    public void Flush()
    {
        foreach (var session in sessions.All)
        {
            foreach (var message in session.Outgoing)
            {
                Send(session, message);
            }

            session.Outgoing.Clear();
        }
    }

    private void Send(RbcSession session, OutgoingMessage outgoing)
    {
        // 3.16.3.3.2
        lastTicks = Math.Max(lastTicks + 1, TrainClock.Ticks(vehicle.Now));
        var stamp = TrainClock.Stamp(lastTicks);
        session.NoteSent(outgoing.Id, stamp);

        // 3.5.4.5
        if (session.Connection is not { IsUp: true, Terminal: { } terminal })
        {
            return;
        }

        // 8.4.4.7.2
        Packet[] packets = outgoing.Id is 146 or 154 or 155 or 156 or 159
            ? outgoing.Packets
            : [report.Make(), .. outgoing.Packets];
        var variables = (outgoing.Variables ?? new()).Set(T_TRAIN, (ulong)stamp).Set(NID_ENGINE, vehicle.Configuration.EngineId);
        var message = RadioMessage.Create(outgoing.Id, variables, packets);
        if (Translation.ToRbc(message, session.Version ?? SystemVersion.V2_0, mission.RunningNumber.Stored)?.Encode() is { } bits)
        {
            terminals.Request(new RadioRequest.Send(terminal, bits));
            recorder.RecordMessage(JruMessage.MessageToRbc, session.Contact.Id, bits);
        }
    }
}
