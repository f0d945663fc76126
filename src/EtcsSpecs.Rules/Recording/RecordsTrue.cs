using EtcsSpecs.Ports;
using EtcsSpecs.Rules.Observed;

namespace EtcsSpecs.Rules.Recording;

/// <summary>An adapter need not give every kind of record, so a command is judged once it has been recorded at all.</summary>
internal sealed class BrakesRecorded() : Rule(
    "brakes-recorded", "3.20.1, Subset-027 4.3.1.1",
    "Stan hamowania zapisany w JRU zgadza się z poleceniami", "The brake commands that the JRU records are those given")
{
    public override void Judge(Moment moment)
    {
        var (recorded, commands) = (moment.Now.Recorded, moment.Now.Commands);
        if (recorded.ServiceBrake is { } service && Fails(service == commands.ServiceBrake
            || moment.Around.Any(service, static (frame, isOn) => frame.Commands.ServiceBrake == isOn || !Records(frame))))
        {
            Report(
                moment,
                $"JRU podaje, że hamowanie służbowe {(service ? "jest" : "nie jest")} wdrożone",
                $"the JRU has the service brake as {(service ? "commanded" : "released")}");
        }

        if (recorded.EmergencyBrake is { } emergency && Fails(emergency == commands.EmergencyBrake
            || moment.Around.Any(emergency, static (frame, isOn) => frame.Commands.EmergencyBrake == isOn || !Records(frame))))
        {
            Report(
                moment,
                $"JRU podaje, że hamowanie awaryjne {(emergency ? "jest" : "nie jest")} wdrożone",
                $"the JRU has the emergency brake as {(emergency ? "commanded" : "released")}");
        }
    }

    private static bool Records(Frame frame) => frame.Controls.Powered && !frame.Mode.IsOutOfService();
}

internal sealed class SpeedRecorded() : RuleOfRecords(
    "speed-recorded", "3.20.1, Subset-027 4.2.3.6",
    "Każdy zapis JRU podaje prędkość pociągu", "Each JRU record gives the speed of the train")
{
    protected override void Judge(Moment moment, JruRecord record)
    {
        var (now, speed, tolerance) = (moment.Now, record.Speed.MetresPerSecond, Allowance.TrainSpeed.MetresPerSecond);
        if (!record.Mode.IsOutOfService() && Fails(Math.Abs(speed - now.Speed.MetresPerSecond) <= tolerance
            || moment.Before.Spans(static frame => frame.Speed.MetresPerSecond, speed, tolerance) || moment.HasNoSpeed))
        {
            Report(
                moment,
                $"przy {now.Speed.Kmh:0} km/h zapis {(int)record.Message} podaje {record.Speed.Kmh:0} km/h",
                $"at {now.Speed.Kmh:0} km/h record {(int)record.Message} gives {record.Speed.Kmh:0} km/h");
        }
    }
}
