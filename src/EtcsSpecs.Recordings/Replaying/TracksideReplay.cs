using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Running;
using static System.FormattableString;

namespace EtcsSpecs.Recordings.Replaying;

/// <summary>Drives an on-board over trackside data that come with no train, no times and nothing that a train sent.</summary>
internal sealed class TracksideReplay(TracksideData data, IOnboard onboard, LevelId? chosenLevel, Speed cruise)
{
    private static readonly Distance Approach = Distance.FromMetres(50);
    private static readonly Distance Antenna = Distance.FromMetres(5);
    private static readonly Distance CentreAccuracy = Distance.FromMetres(1);
    private static readonly Duration LongestStop = Duration.FromSeconds(120);

    private readonly List<Packet> packets = [.. data.All.SelectMany(data.PacketsOf)];
    private readonly Conduct conduct = new();
    private readonly StandInRbc rbc = new(data.Version);
    private readonly List<Remark> deeds = [];
    private readonly List<Remark> mishaps = [];

    private int Network => (int?)packets.Find(packet => packet.Id == 45)?.Raw(Var.NID_MN) ?? Terminals.AnyNetwork;

    public ReplayResult Run(CancellationToken cancellation)
    {
        var level = chosenLevel ?? LevelBefore();
        var driver = new StandInDriver(level, cruise, Contact());
        var desk = new TrainInputs { Powered = true, ActiveCab = Cab.A, DirectionController = DirectionController.Forward };
        var (origin, ahead) = (data.All[0].At - Approach, new Queue<Transmission>(data.All));
        var (dmi, commands, moved, at) = (DmiState.Blank, default(TrainCommands), Duration.Zero, origin);
        onboard.Reset(Installation(level));
        for (var now = RecordedInputs.CycleTime; at < data.All[^1].At + Approach; now += RecordedInputs.CycleTime)
        {
            cancellation.ThrowIfCancellationRequested();
            var odometry = driver.Drive(dmi, commands, RecordedInputs.CycleTime);
            (at, moved) = (origin + odometry.Reading, odometry.Speed > Speed.FromKmh(1) ? now : moved);
            if (now - moved > LongestStop)
            {
                mishaps.Add(new(Place(at), Invariant($"the train stands in mode {conduct.Mode} with {ahead.Count} lines to go")));
                break;
            }

            var balises = Pass(ahead, origin, at, now);
            var output = onboard.Cycle(new(now, odometry, desk, driver.Inputs(now, dmi), balises, rbc.Indications(now)));
            (dmi, commands) = (output.Dmi, output.Train);
            Note(now, at, output);
        }

        var count = data.All.Count(each => each.IsBalise);
        return new(
            Invariant($"{count} telegrams and {data.All.Count - count} messages of system version {data.Version}, over ")
            + Invariant($"{(data.All[^1].At - data.All[0].At).Kilometres:0.0} km"),
            [.. FilledIn(level)], deeds, mishaps, []);
    }

    private static string Place(Distance at) => Invariant($"{at.Metres:0} m");

    private static IEnumerable<LevelId> LevelsOf(Packet packet) =>
        packet.Id is 41 or 46 ? packet.Items.Select(item => item.Level(Var.M_LEVELTR)) : [];

    private List<BaliseReading> Pass(Queue<Transmission> ahead, Distance origin, Distance at, Duration now)
    {
        List<BaliseReading> read = [];
        while (ahead.TryPeek(out var next) && next.At <= at)
        {
            if (ahead.Dequeue().IsBalise)
            {
                read.Add(new(next.Bits, next.At - origin, CentreAccuracy));
            }
            else if (!rbc.Forward(now, next.Bits))
            {
                mishaps.Add(new(Place(at), Invariant($"the message of line {next.Line} found no session")));
            }
        }

        return read;
    }

    private void Note(Duration now, Distance at, in OnboardOutput output)
    {
        var before = conduct.Deeds.Count;
        conduct.NoteOutputs(now, output, onboard.Identity.HasJru, isPowered: true);
        var changes = conduct.Deeds.Count;
        rbc.Take(now, output.Radio, conduct);
        for (var i = before; i < conduct.Deeds.Count; i++)
        {
            var remark = new Remark(Place(at), conduct.Deeds[i].What);
            deeds.AddRange(i < changes ? [remark] : []);
            mishaps.AddRange(conduct.Deeds[i].IsMishap ? [remark] : []);
        }

        foreach (var record in output.Jru.Where(each => each.Message is JruMessage.BaliseGroupError or JruMessage.RadioError))
        {
            var fields = string.Join(", ", record.Fields.Select(field => Invariant($"{field.Name} = {field.Value}")));
            mishaps.Add(new(Place(at), $"{Codec.RecordLayout.Of((int)record.Message).Name.En} ({fields})"));
        }
    }

    /// <summary>
    /// The first level that is ordered is one that the train is not yet in, so it starts in the next that is named.
    /// </summary>
    private LevelId LevelBefore()
    {
        var ordered = packets.Where(packet => packet.Id == 41).SelectMany(LevelsOf).Distinct().ToList();
        return ordered switch
        {
            [_, var other, ..] => other,
            [{ Level: not Level.Zero }] => new(Level.Zero),
            _ => new(packets.Exists(packet => packet.Id == 15) ? Level.Two : Level.One),
        };
    }

    private DriverInput.EnterRbcContact Contact() => new(
        Network,
        packets.Find(packet => packet.Id == 42)?[Var.NID_C] ?? 0,
        packets.Find(packet => packet.Id == 42)?[Var.NID_RBC] ?? 0,
        ulong.MaxValue);

    private OnboardConfiguration Installation(LevelId level) => new()
    {
        EngineId = 1,
        DefaultRadioNetwork = Network,
        Radios = Math.Min(2, onboard.Identity.Radios),
        NationalSystems =
            [.. packets.SelectMany(LevelsOf).Append(level).Select(each => each.Ntc).OfType<int>().Distinct().Take(31)],
        AntennaToCabA = Antenna,
        AntennaToCabB = StandInDriver.Train.Length - Antenna,
    };

    private IEnumerable<string> FilledIn(LevelId level)
    {
        var train = StandInDriver.Train;
        yield return Invariant($"The train: {train.Length.Metres:0} m, {train.MaxSpeed.Kmh:0} km/h, passenger in P with ")
            + Invariant($"{train.BrakePercentage} %, every national system that the data name, and odometry within ")
            + Invariant(
                $"{StandInDriver.Inaccuracy * 100:0} %. Places are those of its antenna, {Antenna.Metres:0} m behind the front.");
        yield return Invariant($"A start of mission {Approach.Metres:0} m before the first line, in {level}")
            + (level.Ntc is { } system ? Invariant($" with NID_NTC {system}") : "")
            + (chosenLevel is null ? ", as the data suggest" : "") + ". The radios are registered already.";
        yield return Invariant(
            $"The speed: within the permitted one up to {cruise.Kmh:0} km/h, and {StandInDriver.Blind.Kmh:0} km/h ")
            + "at most where none is shown. Every request is acknowledged.";
        if (rbc.MadeUp.Count > 0)
        {
            var counts = string.Join(", ", rbc.MadeUp.Select(each => Invariant($"{each.Value} of message {each.Key}")));
            yield return Invariant($"The session, and a sign of life after each {StandInRbc.KeepAlive.Seconds:0} s: {counts}.");
            yield return "The time stamps of all messages, by this on-board's clock.";
        }

        if (!onboard.Identity.HasJru)
        {
            yield return "This on-board has no JRU, so its errors show only if it brakes or reports them.";
        }

        foreach (var repair in data.Repairs)
        {
            yield return repair;
        }
    }
}
