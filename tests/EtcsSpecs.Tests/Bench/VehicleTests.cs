using EtcsSpecs.Bench;
using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside.Layout;
using static EtcsSpecs.Tests.Support.Lines;

namespace EtcsSpecs.Tests.Bench;

internal sealed class VehicleTests
{
    private static readonly Acceleration FullPower = Acceleration.FromMetresPerSecondSquared(5);

    [Test]
    public void Full_power_gives_the_trains_traction_less_the_running_resistance()
    {
        var vehicle = Moving(perMille: 0, seconds: 5);
        var before = vehicle.Speed;
        Run(vehicle, FullPower, default, seconds: 10);
        (vehicle.Speed - before).MetresPerSecond.ShouldBe((0.7 - 0.015) * 10, 1e-6);
    }

    [Test]
    public void The_emergency_brake_overrides_the_driver_and_stops_the_train_as_its_build_up_and_force_say()
    {
        var vehicle = Moving(perMille: 0, seconds: 40);
        var (from, v) = (vehicle.CabAAt, vehicle.Speed.MetresPerSecond);
        Run(vehicle, FullPower, new TrainCommands(ServiceBrake: false, EmergencyBrake: true, TractionCutOff: false), seconds: 40);

        // A ramp of 2.5 s loses as much as a delay of half that time.
        vehicle.Motion.ShouldBe(Motion.Standstill);
        (vehicle.CabAAt - from).Metres.ShouldBe((v * 1.25) + (v * v / (2 * 1.315)), 3);
    }

    [TestCase(Direction.Up, Motion.CabBFirst)]
    [TestCase(Direction.Down, Motion.CabAFirst)]
    public void With_the_brakes_off_the_train_rolls_downhill(Direction facing, Motion motion)
    {
        var vehicle = new Vehicle(Emu, Sloping(10), Km(2), facing);
        Run(vehicle, null, default, seconds: 10);
        vehicle.Motion.ShouldBe(motion);
        vehicle.Acceleration.MetresPerSecondSquared.ShouldBe((9.81 * 0.010 / 1.05) - 0.015, 1e-6);
    }

    [Test]
    public void The_odometer_has_its_error_and_owns_up_to_its_accuracy()
    {
        var vehicle = new Vehicle(Emu, Sloping(0), Km(1), Direction.Up);
        var odometer = new Odometer(Emu, vehicle);
        var run = Run(vehicle, FullPower, default, seconds: 30);
        var measured = odometer.Measure(run);
        measured.Reading.Metres.ShouldBe(run.Metres * 1.005, 1e-6);
        measured.Uncertainty.Metres.ShouldBe(run.Metres * 0.02, 1e-6);
    }

    private static Line Sloping(int perMille) => Named("L1") with { Gradients = [new GradientSection(Distance.Zero, perMille)] };

    private static Vehicle Moving(int perMille, double seconds)
    {
        var vehicle = new Vehicle(Emu, Sloping(perMille), Km(1), Direction.Up);
        Run(vehicle, FullPower, default, seconds);
        return vehicle;
    }

    private static Distance Run(Vehicle vehicle, Acceleration? wanted, TrainCommands commands, double seconds) =>
        Enumerable
            .Range(0, (int)(seconds * 10))
            .Aggregate(Distance.Zero, (run, _) => run + vehicle.Move(wanted, 1, commands, TestBench.CycleTime));
}
