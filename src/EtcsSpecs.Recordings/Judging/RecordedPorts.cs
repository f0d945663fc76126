using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;
using EtcsSpecs.Recordings.Meaning;
using EtcsSpecs.Recordings.Replaying;
using EtcsSpecs.Recordings.Running;

namespace EtcsSpecs.Recordings.Judging;

/// <summary>What crossed the ports in one cycle, with the driver's acts and the records that say so.</summary>
internal sealed record PortCycle(
    OnboardInput Input, OnboardOutput Output, IReadOnlyList<DriverAct> Acts, IReadOnlyList<Timed> Records);

/// <summary>Turns a recording into what crossed the ports, a cycle at a time. It has to see every cycle in turn.</summary>
/// <param name="announced">The national system meant by an announcement, whose symbol does not name one.</param>
internal sealed class RecordedPorts(LevelId announced)
{
    private const int Initiation = 155;
    private const int InitiationByRbc = 38;
    private const int TerminationAcknowledged = 39;

    private readonly RecordedDmi dmi = new();

    /// <summary>Terminals are not recorded, so each RBC gets one of its own.</summary>
    private readonly List<(int Country, int Number)> terminals = [];
    private List<RadioIndication> connected = [];
    private TrainCommands commands;

    public PortCycle See(RecordedCycle cycle)
    {
        var (given, acts, records) = cycle;
        (var indications, connected) = (connected, []);
        List<RadioRequest> requests = [];
        commands = given.Train.Powered ? commands : default;
        foreach (var timed in records)
        {
            var before = dmi.State.Symbols;
            dmi.See(timed.Record, timed.Time);
            if ((dmi.State.Symbols & ~before).HasFlag(DmiSymbols.RadioConnectionLost))
            {
                indications.AddRange(terminals.Select((_, terminal) => new RadioIndication.Disconnected(terminal)));
            }

            SeeCommand(timed.Record);
            SeeRadio(timed, indications, requests);
        }

        var sounds = records.Aggregate(
            DmiSounds.None, (all, timed) => all | (DmiSounds)(timed.Record[JruVar.DMI_SOUND_STATUS] ?? 0));
        var shown = !given.Train.Powered ? DmiState.Blank
            : dmi.State.Mode is null ? dmi.State
            : dmi.State with
            {
                TrainSpeed = Speed.FromKmh(Math.Round(given.Odometry.Speed.Kmh)),
                Sounds = sounds,
                AnnouncedLevel = Named(dmi.State.AnnouncedLevel),
                Request = dmi.State.Request is { } asked ? asked with { Level = Named(asked.Level) } : null,
            };
        DriverInput[] driver = [.. acts.Where(act => act != DriverAct.Revalidation).Select(act => act.Input)];
        return new(
            given with { Driver = driver, Radio = indications },
            new(shown, commands, requests, [.. records.Select(timed => timed.Record.AtPort(timed.Time))]),
            acts,
            records);
    }

    private LevelId? Named(LevelId? level) => level?.Level == Level.Ntc ? announced : level;

    private void SeeCommand(JuridicalRecord record) => commands = record.Message switch
    {
        JruMessage.ServiceBrakeCommand => commands with { ServiceBrake = record[JruVar.M_BRAKE_COMMAND_STATE] == 1 },
        JruMessage.EmergencyBrakeCommand => commands with { EmergencyBrake = record[JruVar.M_BRAKE_COMMAND_STATE] == 1 },
        JruMessage.TractionCutOffCommand => commands with { TractionCutOff = record[JruVar.M_TCO_COMMAND_STATE] == 1 },
        _ => commands,
    };

    /// <summary>Calls are not recorded, so each is placed at the message that opens or ends its session.</summary>
    private void SeeRadio(Timed timed, List<RadioIndication> indications, List<RadioRequest> requests)
    {
        if (timed.Record is not { Message: JruMessage.MessageFromRbc or JruMessage.MessageToRbc, Data: { Length: > 0 } bits })
        {
            return;
        }

        var rbc = RecordedRadio.RbcOf(timed);
        terminals.AddRange(terminals.Contains(rbc) ? [] : [rbc]);
        var (terminal, id) = (terminals.IndexOf(rbc), bits.Bytes[0]);
        if (timed.Record.Message == JruMessage.MessageToRbc)
        {
            if (id == Initiation)
            {
                requests.Add(new RadioRequest.Connect(terminal, rbc.Country, rbc.Number, ulong.MaxValue));
                connected.Add(new RadioIndication.Connected(terminal));
            }

            requests.Add(new RadioRequest.Send(terminal, bits));
            return;
        }

        indications.AddRange(id == InitiationByRbc ? [new RadioIndication.Called(terminal, rbc.Country, rbc.Number)] : []);
        indications.Add(new RadioIndication.Received(terminal, bits));
        requests.AddRange(id == TerminationAcknowledged ? [new RadioRequest.Disconnect(terminal)] : []);
    }
}
