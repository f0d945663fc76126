using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Recordings.Running;

/// <summary>One cycle of a run, as far as its records give it.</summary>
/// <param name="Input">The time, the odometry, the train interface and the balises.</param>
/// <param name="Acts">What the driver did.</param>
/// <param name="Records">Those made since the cycle before.</param>
internal readonly record struct RecordedCycle(OnboardInput Input, IReadOnlyList<DriverAct> Acts, IReadOnlyList<Timed> Records);

/// <summary>Turns a run back into what crossed the on-board's ports, in cycles of 100 ms as on the bench.</summary>
internal sealed class RecordedInputs
{
    public static readonly Duration CycleTime = Duration.FromMilliseconds(100);

    private static readonly Distance CentreAccuracy = Distance.FromMetres(1);

    /// <summary>An antenna lies 2 to 12.5 m behind the front. This serves where no record says more.</summary>
    private static readonly Distance UsualAntenna = Distance.FromMetres(5);

    private readonly IReadOnlyList<Timed> records;
    private readonly BalisePlaces balises;

    public RecordedInputs(RecordedRun run)
    {
        records = run.Records;
        Movement = new(records);
        balises = new(records, Movement);
        Driver = new(records);
        Installation = Installed();
    }

    public Movement Movement { get; }

    public RecordedDriver Driver { get; }

    public OnboardConfiguration Installation { get; }

    /// <param name="runOn">How long to go on after the last record, with nothing changing.</param>
    public IEnumerable<RecordedCycle> Cycles(Duration runOn)
    {
        var desk = new Desk();
        var integrity = records.Any(each => ConfirmsByDevice(each.Record)) ? TrainIntegrity.Confirmed : TrainIntegrity.Unknown;
        for (var (time, next) = (Duration.Zero, 0); next < records.Count || time <= records[^1].Time + runOn; time += CycleTime)
        {
            List<BaliseReading> read = [];
            List<DriverAct> acts = [];
            List<Timed> made = [];
            ExternalTrainData? external = null;

            // The power went at some time after the last record before a start-up. It is taken to be at once.
            var losesPower = desk.Inputs.Powered && records.ElementAtOrDefault(next)?.Record.Message == JruMessage.ColdMovement;
            if (losesPower)
            {
                desk.LosePower();
            }

            for (; !losesPower && next < records.Count && records[next].Time <= time; next++)
            {
                var record = records[next].Record;
                if (record.Message == JruMessage.ColdMovement && desk.Inputs.Powered)
                {
                    break;
                }

                desk.See(record);
                made.Add(records[next]);
                acts.AddRange(Driver.See(next));
                if (record.Message == JruMessage.TelegramFromBalise)
                {
                    read.Add(new(record.AtPort(time).Bits, balises[next], CentreAccuracy));
                }
                else if (record.Message == JruMessage.TrainData && !Driver.HasValidated(next))
                {
                    external = new(RecordedTrainData.Of(record), NeedsValidation: false);
                }
            }

            var input = new OnboardInput(time, Movement.At(time), desk.Inputs with { Integrity = integrity }, [], read, []);
            yield return new(input with { ExternalTrainData = external }, acts, made);
        }
    }

    /// <summary>The input of an integrity device is not recorded, but a position report shows it (Q_LENGTH = 1).</summary>
    private static bool ConfirmsByDevice(JuridicalRecord record) =>
        record is { Message: JruMessage.MessageToRbc, Data: { } bits }
        && RadioMessage.TryDecode(bits, Flow.ToTrack, record.Version, out var message, out _)
        && (message.Find(0) ?? message.Find(1))?.Optional(Var.Q_LENGTH) == 1;

    private OnboardConfiguration Installed()
    {
        var all = records.Select(each => each.Record).ToList();
        var data = all.Find(record => record.Message == JruMessage.TrainData);
        var front = balises.AntennaToCabA ?? UsualAntenna;
        var length = Distance.FromMetres(data?[Var.L_TRAIN] ?? 0);
        return new()
        {
            EngineId = all[0].EngineId,
            NationalSystems =
            [
                .. all.Where(record => record.Message is JruMessage.TrainData or JruMessage.NtcSelected)
                    .SelectMany(record => record.Fields).Where(field => field.Variable == Var.NID_NTC)
                    .Select(field => (int)field.Raw).Distinct().Take(31),
            ],
            AntennaToCabA = Bounded(front),
            AntennaToCabB = Bounded(EngineLength(all) is { } engine ? engine - front : balises.AntennaToCabB ?? length - front),
            CabBAntenna =
                balises.AntennaToCabB is { } second && EngineLength(all) - front > second + UsualAntenna ? second : null,
            HasColdMovementDetector = all[0][JruVar.M_COLD_MVT] != 2,
            HasServiceBrakeCommand = data?[JruVar.Q_SERVICEBRAKEINTERFACE] != 0,
            HasTractionCutOffCommand = data?[JruVar.Q_TRACTIONCUTOFFINTERFACE] != 0,
        };

        static Distance Bounded(Distance distance) => Distance.FromMetres(Math.Clamp(distance.Metres, 0, 4095));
    }

    /// <summary>With a change of cab the front end jumps by the length of the engine.</summary>
    private static Distance? EngineLength(List<JuridicalRecord> all) => all.Zip(all.Skip(1))
        .Select(pair => (pair.First.Position, pair.Second.Position) is ({ } from, { } to) && from.Lrbg == to.Lrbg
            && (from.Orientation, to.Orientation)
                is (LrbgOrientation.Nominal, LrbgOrientation.Reverse) or (LrbgOrientation.Reverse, LrbgOrientation.Nominal)
                ? (to.FromLrbg - from.FromLrbg).Abs()
                : (Distance?)null)
        .FirstOrDefault(length => length is not null);
}
