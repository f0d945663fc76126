using CsCheck;
using EtcsSpecs.Bench;
using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Reports.Coverage;
using EtcsSpecs.Tests.Support;
using EtcsSpecs.Trackside.Layout;
using static EtcsSpecs.Tests.Support.Lines;

namespace EtcsSpecs.Tests.Bench;

/// <summary>What must hold for the reference on-board on any line, in any train, with any driver.</summary>
internal sealed class SafetyPropertyTests
{
    /// <summary>Signal A is cleared and B is not. B has no balise group, so only the on-board's own position can stop the train.</summary>
    private static readonly Gen<Line> AnyLine =
        from length in Gen.Int[1500, 5000]
        from joint in Gen.Int[20, 400]
        from speeds in Gen.Int[8, 32].Array[3]
        from gradients in Gen.Int[-12, 12].Array[5]
        from groupBefore in Gen.Int[30, 1200]
        select Named("L1") with
        {
            Borders = [],
            Speeds = [.. speeds.Select((fives, i) => new SpeedSection(M(i * (1000 + length) / 3), Kmh(fives * 5)))],
            Gradients =
            [
                new(M(0), 0),
                .. gradients.Select((perMille, i) => new GradientSection(M(1200 + (i * length / 5)), perMille)),
            ],
            Signals = [SignalAt("A", 1000, 50), SignalAt("B", 1000 + length, joint)],
            Routes = [new Route("A-B", "A", "B", IsShunting: false, Indicator: null) { Track = Track.Usual }],
            Groups =
            [
                new BaliseGroup("A", 1, M(980), Direction.Up) { Track = Track.Usual, Signal = "A" },
                new BaliseGroup("G", 2, M(1000 + length - groupBefore), Direction.Up) { Track = Track.Usual },
            ],
            Starts = [new MissionStart(M(950), Direction.Up, [Level.One], Track.Usual)],
        };

    /// <summary>
    /// Trains that brake only just as well as their data promise: the conversion model's deceleration (A.3.7) times the
    /// default factors 0.7 and 0.9, and a build-up no worse than its shortest of 5 s (A.3.8).
    /// </summary>
    private static readonly Gen<TrainType> AnyTrain =
        from length in Gen.Int[30, 700]
        from lambda in Gen.Int[70, 200]
        from position in Gen.Enum<BrakePosition>()
        from reserve in Gen.Double[1.02, 1.3]
        from accuracy in Gen.Double[0.005, 0.05]
        from error in Gen.Double[-0.95, 0.95]
        from traction in Gen.Double[0.3, 1.0]
        from hasServiceBrake in Gen.Bool
        let emergency = ((0.0075 * lambda) + 0.076) * 0.7 * 0.9 * reserve
        select Emu with
        {
            Data = Emu.Data with { Length = M(length), BrakePercentage = lambda, BrakePosition = position },
            Traction = Acceleration.FromMetresPerSecondSquared(traction),
            EmergencyBrake = Acceleration.FromMetresPerSecondSquared(emergency),
            ServiceBrake = Acceleration.FromMetresPerSecondSquared(emergency * 0.6),
            BrakeBuildUp = S(9),
            OdometryAccuracy = accuracy,
            OdometryError = accuracy * error,
            HasServiceBrakeCommand = hasServiceBrake,
        };

    private static readonly Gen<Action<Train>> Whims = Gen.OneOf(
        Gen.Enum<DmiButton>().Select(button => Does(train => train.Desk.Give(new DriverInput.Press(button)))),
        Gen.Const(Does(train => train.Desk.Give(new DriverInput.Acknowledge()))),
        Gen.Enum<Level>()
            .Select(level =>
                Does(train => train.Desk.Give(new DriverInput.SelectLevel(level == Level.Ntc ? NationalSystems.Shp : new(level))))
            ),
        Gen.Const(Does(train => train.Desk.Give(new DriverInput.EnterDriverId("1")))),
        Gen.Const(Does(train => train.Desk.Give(new DriverInput.EnterTrainData(train.Type.Data)))),
        Gen.Int[-2, 3].Select(n => Does(train => train.Driver.DriveAt(Kmh(Math.Max(0, n) * 45)))),
        Gen.Int[0, 24]
            .Select(which =>
                Does(train =>
                    train.Desk.Set(
                        which switch
                        {
                            0 => train.Controls with { Powered = false },
                            1 => train.Controls with { ActiveCab = Cab.None },
                            2 => train.Controls with { ActiveCab = Cab.None, Sleeping = true },
                            3 => train.Controls with { NonLeading = true },
                            4 => train.Controls with { PassiveShunting = true, ActiveCab = Cab.None },
                            5 => train.Controls with { DirectionController = DirectionController.Backward },
                            _ => new TrainInputs
                            {
                                Powered = true,
                                ActiveCab = Cab.A,
                                DirectionController = DirectionController.Forward,
                            },
                        }))));

    [Test]
    public void A_train_in_FS_whose_release_speed_is_calculated_on_board_never_passes_its_SvL()
    {
        var trips = 0;
        foreach (var (line, type, speeds) in Gen.Select(AnyLine, AnyTrain, Gen.Int[5, 170].Array[1, 6]).Cases(100))
        {
            var bench = new TestBench(line);
            var train = bench.DriveIn(1, 1.07, 10, Level.One, type: type);
            (train.Driver.IgnoresLimits, train.Driver.IgnoresSignals) = (true, true);
            var svl = line.Signal("B").Joint;
            for (var cycle = 0; cycle < 9000 && !(train.Recorder.Mode == Mode.TR && train.IsAtStandstill); cycle++)
            {
                train.Driver.DriveAt(Kmh(speeds[cycle / 400 % speeds.Length]));
                bench.Cycle();
                if (train.Front > svl)
                {
                    Assert.Fail($"The train passed its SvL at {svl} at {train.Speed}, after {bench.Now}.");
                }
            }

            bench.ShouldHaveKeptTheRules();
            trips += train.Recorder.Mode == Mode.TR ? 1 : 0;
        }

        trips.ShouldBeGreaterThan(
            30,
            "The reckless drivers must really get to the EOA and past it, or the property proves little.");
    }

    [Test]
    public void TR_always_has_the_emergency_brake_and_every_mode_change_is_one_that_4_6_2_allows()
    {
        var taken = new HashSet<(Mode From, Mode To)>();
        foreach (var (isLevel2, whims) in Gen.Select(Gen.Bool, Gen.Select(Whims, Gen.Int[1, 150]).Array[60]).Cases(80))
        {
            var bench = new TestBench(Named(isLevel2 ? "L2" : "L1"));
            var train = bench.DriveIn(1, isLevel2 ? 6.5 : 5.5, 40, isLevel2 ? Level.Two : Level.One);
            (train.Driver.IgnoresLimits, train.Driver.IgnoresSignals) = (true, true);
            foreach (var (whim, cycles) in whims)
            {
                whim(train);
                bench
                    .RunUntil(
                        () => train.Recorder.Mode == Mode.TR && !train.Commands.EmergencyBrake,
                        TestBench.CycleTime * cycles)
                    .ShouldBeFalse();
            }

            bench.ShouldHaveKeptTheRules();
            var modes = train.Recorder.States.Select(state => state.Mode).Prepend(Mode.NP).ToList();
            taken.UnionWith(modes.Zip(modes.Skip(1)).Where(pair => pair.First != pair.Second));
        }

        taken.Except(ModeTransitions.All).ShouldBeEmpty();
        taken.Count.ShouldBeGreaterThan(25, "The whims must really move the on-board through its modes.");
        taken.ShouldContain((Mode.FS, Mode.TR));
    }

    private static Action<Train> Does(Action<Train> whim) => whim;

    private static Signal SignalAt(string id, int metres, int joint) =>
        new(id, M(metres), Direction.Up, SignalKind.Entry)
        {
            Track = Track.Usual,
            JointBeyond = M(joint),
            ReleaseSpeed = new(ReleaseSpeedKind.Calculated),
        };
}
