using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Json;

namespace EtcsSpecs.Protocol.Messages;

/// <summary>What leaves the on-board in a cycle.</summary>
internal static class Outputs
{
    private const int LongestText = 1000;
    private const int LongestFieldName = 64;
    private const int LongestDriverId = 16;

    public static void Write(LineWriter line, (Duration Time, OnboardOutput Output) cycle)
    {
        var output = cycle.Output;
        line.Number("timeMs", cycle.Time.Milliseconds);
        line.Object("dmi", output.Dmi, Dmi.Write);
        line.Object("train", output.Train, static (line, commands) =>
        {
            line.Flag("serviceBrake", commands.ServiceBrake);
            line.Flag("emergencyBrake", commands.EmergencyBrake);
            line.Flag("tractionCutOff", commands.TractionCutOff);
        });
        line.Objects("radio", output.Radio, Radio.WriteRequest);
        line.Objects("jru", output.Jru, WriteRecord);
        line.Objects("trackConditions", output.TrackConditions, WriteCondition);
    }

    /// <summary>Records get the time of their cycle, so that no on-board can move one into or out of a check's period.</summary>
    public static OnboardOutput Read(Member outputs, Duration time)
    {
        if (outputs["timeMs"].Milliseconds() != time)
        {
            throw outputs["timeMs"].Unfit(
                FormattableString.Invariant($"{time.Milliseconds}, that of the cycle which it answers"));
        }

        var train = outputs["train"];
        return new(
            Dmi.Read(outputs["dmi"]),
            new(train["serviceBrake"].Flag(), train["emergencyBrake"].Flag(), train["tractionCutOff"].Flag()),
            outputs["radio"].List(Radio.ReadRequest),
            outputs["jru"].List(record => ReadRecord(record, time)))
        {
            TrackConditions = outputs["trackConditions"].List(ReadCondition),
        };
    }

    private static void WriteCondition(LineWriter line, TrackConditionOutput condition)
    {
        line.Choice<TrainFunction>("function", condition.Function);
        line.Metres("toStartMetres", condition.ToStart);
        line.Metres("toEndMetres", condition.ToEnd);
        line.Number("mVoltage", condition.Voltage);
        line.Number("nidCtraction", condition.TractionCountry);
        line.Number("mCurrent", condition.Current);
        line.Number("mPlatform", condition.PlatformHeight);
        line.Number("qPlatform", condition.PlatformSide);
    }

    private static TrackConditionOutput ReadCondition(Member condition) => new(
        condition["function"].Choice<TrainFunction>(),
        condition["toStartMetres"].Metres(),
        condition["toEndMetres"].Optional?.Metres())
    {
        Voltage = condition["mVoltage"].Optional?.Integer(0, 5),
        TractionCountry = condition["nidCtraction"].Optional?.Integer(0, 1023),
        Current = condition["mCurrent"].Optional?.Integer(0, 1023),
        PlatformHeight = condition["mPlatform"].Optional?.Integer(0, 15),
        PlatformSide = condition["qPlatform"].Optional?.Integer(0, 2),
    };

    private static void WriteRecord(LineWriter line, JruRecord record)
    {
        line.Number("nidMessage", (int)record.Message);
        line.Choice("level", record.Level);
        line.Choice<Mode>("mode", record.Mode);
        line.Kmh("speedKmh", record.Speed);
        line.Text("systemVersion", record.Version.ToString());
        if (record.Position is { } position)
        {
            line.Object("position", position, WritePosition);
        }

        line.Values("fields", record.Fields, static (line, field) =>
        {
            line.Json.WriteStartArray();
            line.Json.WriteStringValue(field.Name);
            line.RawValue(unchecked((ulong)field.Value));
            line.Json.WriteEndArray();
        });
        line.Bits("data", record.Bits);
        line.Text("text", record.Text);
        line.Text("driverId", record.DriverId);
        line.Number("nidEngine", record.EngineId);
    }

    private static JruRecord ReadRecord(Member record, Duration time) => new(
        (JruMessage)record["nidMessage"].Integer(1, 255),
        time,
        record["level"].Optional?.Choice<Level>(),
        record["mode"].Choice<Mode>(),
        record["speedKmh"].Kmh(),
        record["position"].Optional is { } position ? ReadPosition(position) : null,
        record["systemVersion"].Version(),
        record["fields"].List(ReadField),
        record["data"].Optional?.Bits(),
        record["text"].Optional?.Text(LongestText))
    {
        DriverId = record["driverId"].Optional?.Text(LongestDriverId),
        EngineId = record["nidEngine"].Optional?.Integer(0, 0xFFFFFF),
    };

    private static JruField ReadField(Member field) => field.List(part => part) is [var name, var value]
        ? new(name.Text(LongestFieldName), unchecked((long)value.Raw()))
        : throw field.Unfit("a list of pairs, each a name and a value");

    private static void WritePosition(LineWriter line, JruPosition position)
    {
        line.Number("nidC", position.Lrbg.Country);
        line.Number("nidBg", position.Lrbg.Number);
        line.Metres("fromLrbgMetres", position.FromLrbg);
        line.Metres("doubtOverMetres", position.DoubtOver);
        line.Metres("doubtUnderMetres", position.DoubtUnder);
        line.Choice("orientation", position.Orientation);
    }

    private static JruPosition ReadPosition(Member position) => new(
        new(position["nidC"].Integer(0, 1023), position["nidBg"].Integer(0, 16383)),
        position["fromLrbgMetres"].Metres(),
        position["doubtOverMetres"].Metres(),
        position["doubtUnderMetres"].Metres())
    {
        Orientation = position["orientation"].Optional?.Choice<LrbgOrientation>(),
    };
}
