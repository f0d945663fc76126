using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Json;

namespace EtcsSpecs.Protocol.Messages;

/// <summary>What reaches the on-board in a cycle.</summary>
internal static class Inputs
{
    public static void Write(LineWriter line, OnboardInput input)
    {
        line.Number("timeMs", input.Time.Milliseconds);
        line.Object("odometry", input.Odometry, WriteOdometry);
        line.Object("train", input.Train, WriteTrain);
        line.Objects("driver", input.Driver, WriteDriver);
        line.Objects("balises", input.Balises, WriteBalise);
        line.Objects("radio", input.Radio, Radio.WriteIndication);
        line.Number("brakePressureBar", input.BrakePressure);
        line.Flag("baliseAlarm", input.BaliseAlarm);
        line.Object("externalTrainData", input.ExternalTrainData, static (line, change) =>
        {
            line.Object("trainData", change.Data, TrainDataEntry.Write);
            line.Flag("needsValidation", change.NeedsValidation);
        });
    }

    public static OnboardInput Read(Member cycle) => new(
        cycle["timeMs"].Milliseconds(),
        ReadOdometry(cycle["odometry"]),
        ReadTrain(cycle["train"]),
        cycle["driver"].List(ReadDriver),
        cycle["balises"].List(ReadBalise),
        cycle["radio"].List(Radio.ReadIndication))
    {
        BrakePressure = cycle["brakePressureBar"].Optional?.Number(0, 6),
        BaliseAlarm = cycle["baliseAlarm"].Flag(),
        ExternalTrainData = cycle["externalTrainData"].Optional is { } change
            ? new(TrainDataEntry.Read(change["trainData"]), change["needsValidation"].Flag())
            : null,
    };

    private static void WriteOdometry(LineWriter line, Odometry odometry)
    {
        line.Metres("readingMetres", odometry.Reading);
        line.Metres("uncertaintyMetres", odometry.Uncertainty);
        line.Number("speedMps", odometry.Speed.MetresPerSecond);
        line.Number("speedUncertaintyMps", odometry.SpeedUncertainty.MetresPerSecond);
        line.Number("accelerationMps2", odometry.Acceleration.MetresPerSecondSquared);
        line.Choice<Motion>("motion", odometry.Motion);
    }

    private static Odometry ReadOdometry(Member odometry) => new(
        odometry["readingMetres"].Metres(),
        odometry["uncertaintyMetres"].Metres(),
        odometry["speedMps"].Mps(),
        odometry["speedUncertaintyMps"].Mps(),
        odometry["accelerationMps2"].Mps2(),
        odometry["motion"].Choice<Motion>());

    private static void WriteTrain(LineWriter line, TrainInputs train)
    {
        line.Flag("powered", train.Powered);
        line.Choice<Cab>("activeCab", train.ActiveCab);
        line.Choice<DirectionController>("directionController", train.DirectionController);
        line.Flag("sleeping", train.Sleeping);
        line.Flag("nonLeading", train.NonLeading);
        line.Flag("passiveShunting", train.PassiveShunting);
        line.Flag("isolated", train.Isolated);
        line.Choice<TrainIntegrity>("integrity", train.Integrity);
        line.Flag("movedWhileUnpowered", train.MovedWhileUnpowered);
    }

    private static TrainInputs ReadTrain(Member train) => new()
    {
        Powered = train["powered"].Flag(),
        ActiveCab = train["activeCab"].Optional?.Choice<Cab>() ?? Cab.None,
        DirectionController = train["directionController"].Choice<DirectionController>(),
        Sleeping = train["sleeping"].Flag(),
        NonLeading = train["nonLeading"].Flag(),
        PassiveShunting = train["passiveShunting"].Flag(),
        Isolated = train["isolated"].Flag(),
        Integrity = train["integrity"].Choice<TrainIntegrity>(),
        MovedWhileUnpowered = train["movedWhileUnpowered"].Flag(),
    };

    private static void WriteBalise(LineWriter line, BaliseReading balise)
    {
        line.Bits("telegram", balise.Telegram);
        line.Metres("readingMetres", balise.Odometer);
        line.Metres("accuracyMetres", balise.Accuracy);
    }

    private static BaliseReading ReadBalise(Member balise) =>
        new(balise["telegram"].Optional?.Bits(), balise["readingMetres"].Metres(), balise["accuracyMetres"].Metres());

    private static void WriteDriver(LineWriter line, DriverInput input)
    {
        switch (input)
        {
            case DriverInput.Press press:
                line.Text("kind", "press");
                line.Choice<DmiButton>("button", press.Button);
                break;
            case DriverInput.Acknowledge:
                line.Text("kind", "acknowledge");
                break;
            case DriverInput.EnterDriverId id:
                line.Text("kind", "driver-id");
                line.Text("driverId", id.DriverId);
                break;
            case DriverInput.SelectLevel level:
                line.Text("kind", "level");
                line.LevelId(level.Level);
                break;
            case DriverInput.EnterTrainData train:
                line.Text("kind", "train-data");
                line.Object("trainData", train.Data, TrainDataEntry.Write);
                break;
            case DriverInput.EnterTrainRunningNumber number:
                line.Text("kind", "train-running-number");
                line.Number("number", number.Number);
                break;
            case DriverInput.EnterRbcContact contact:
                line.Text("kind", "rbc-contact");
                Radio.WriteNetwork(line, contact.Network);
                Radio.WriteRbc(line, contact.Country, contact.Rbc, contact.PhoneNumber);
                break;
            case DriverInput.EnterStaffResponsibleData limits:
                line.Text("kind", "staff-responsible-data");
                line.Kmh("speedKmh", limits.Speed);
                line.Metres("distanceMetres", limits.Distance);
                break;
            case DriverInput.SetAdhesion adhesion:
                line.Text("kind", "adhesion");
                line.Flag("slippery", adhesion.Slippery);
                break;
        }
    }

    private static DriverInput ReadDriver(Member input) => input["kind"].Text() switch
    {
        "press" => new DriverInput.Press(input["button"].Choice<DmiButton>()),
        "acknowledge" => new DriverInput.Acknowledge(),
        "driver-id" => new DriverInput.EnterDriverId(input["driverId"].Text()),
        "level" => new DriverInput.SelectLevel(input.LevelId()),
        "train-data" => new DriverInput.EnterTrainData(TrainDataEntry.Read(input["trainData"])),
        "train-running-number" => new DriverInput.EnterTrainRunningNumber(input["number"].Integer(int.MinValue, int.MaxValue)),
        "rbc-contact" when Radio.ReadRbc(input) is var (country, rbc, number) =>
            new DriverInput.EnterRbcContact(Radio.ReadNetwork(input), country, rbc, number),
        "staff-responsible-data" =>
            new DriverInput.EnterStaffResponsibleData(input["speedKmh"].Kmh(), input["distanceMetres"].Metres()),
        "adhesion" => new DriverInput.SetAdhesion(input["slippery"].Flag()),
        _ => throw input["kind"].Unfit("a kind of driver's input"),
    };
}
