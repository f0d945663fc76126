using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Bench.Trains;

/// <summary>The train as a mass on the track, moved by traction, brakes, running resistance and gravity.</summary>
internal sealed class Vehicle(TrainType type, Line line, Distance cabAAt, Direction facing)
{
    /// <summary>Gravity in m/s² for each per mille, with 5 % of rotating mass.</summary>
    private const double GravityPerMille = 9.81 / 1000 / 1.05;

    private const double RunningResistance = 0.015;
    private const double FullServiceBar = 3.8;
    private const double TowingSpeed = 5;
    private const double TowingRate = 0.5;

    // In m/s and m/s², positive with cab A leading.
    private double velocity;
    private double brakeForce = type.ServiceBrake.MetresPerSecondSquared;

    /// <summary>The line along the train's way.</summary>
    public Line Line { get; set; } = line;

    /// <summary>The direction in which cab A looks.</summary>
    public Direction Facing => facing;

    public Distance CabAAt { get; private set; } = cabAAt;

    public Distance CabBAt => facing.Advance(CabAAt, -type.Data.Length);

    /// <summary>The cab that is open, or was open last.</summary>
    public Cab FrontCab { get; set; } = Cab.A;

    /// <summary>Where the antenna is that reads the balises.</summary>
    public Distance AntennaAt => FrontCab == Cab.B && type.CabBAntennaOffset is { } offset
        ? facing.Advance(CabBAt, offset)
        : facing.Advance(CabAAt, -type.AntennaOffset);

    public Stretch Stretch => new(CabAAt, CabBAt);

    public Speed Speed => Speed.FromMetresPerSecond(Math.Abs(velocity));

    /// <summary>The rate of change of <see cref="Speed"/> over the last move.</summary>
    public Acceleration Acceleration { get; private set; }

    /// <summary>Whether the on-board's command no longer applies the service brake. The driver still can.</summary>
    public bool IgnoresServiceBrakeCommand { get; set; }

    /// <summary>In the brake cylinder, in the range and the steps of Subset-034 2.3.2.1.</summary>
    public double BrakePressure =>
        Math.Min(6, Math.Round(FullServiceBar * brakeForce / type.ServiceBrake.MetresPerSecondSquared, 1));

    public Motion Motion => velocity switch
    {
        > 0 => Motion.CabAFirst,
        < 0 => Motion.CabBFirst,
        _ => Motion.Standstill,
    };

    /// <summary>Moves the train on, and gives the distance run, positive with cab A leading.</summary>
    /// <param name="wanted">The acceleration that the driver asks for, or null with the controls let go and the brakes off.</param>
    /// <param name="sense">+1 when the driver means cab A to lead, otherwise -1.</param>
    /// <param name="commands">What the on-board commands, which overrides the driver.</param>
    /// <param name="time">The length of the cycle.</param>
    public Distance Move(Acceleration? wanted, int sense, TrainCommands commands, Duration time)
    {
        var seconds = time.Seconds;
        var gravity = -GravityPerMille * Line.GradientAt((CabAAt + CabBAt) / 2) * (int)facing;

        // A driver allows for the gradient and the resistance, so the effort is what is left to the motors or the brakes.
        var effort = wanted is { } demand ? demand.MetresPerSecondSquared - (gravity * sense) + RunningResistance : 0;
        var isCutOff = commands.TractionCutOff || commands.ServiceBrake || commands.EmergencyBrake;
        var traction = isCutOff ? 0 : Math.Clamp(effort, 0, type.Traction.MetresPerSecondSquared) * sense;
        BuildUpBrakes(-effort, commands, seconds);

        var before = velocity;
        var free = velocity + ((traction + gravity) * seconds);
        velocity = Math.Sign(free) * Math.Max(0, Math.Abs(free) - ((brakeForce + RunningResistance) * seconds));
        Acceleration = Acceleration.FromMetresPerSecondSquared((Math.Abs(velocity) - Math.Abs(before)) / seconds);

        var run = Distance.FromMetres((before + velocity) / 2 * seconds);
        CabAAt = facing.Advance(CabAAt, run);
        return run;
    }

    /// <summary>Puts the train where a recording has it.</summary>
    public void Put(Distance front, Odometry odometry)
    {
        CabAAt = FrontCab == Cab.A ? front : facing.Advance(front, type.Data.Length);
        velocity = odometry.Speed.MetresPerSecond * (odometry.Motion == Motion.CabBFirst ? -1 : 1);
    }

    /// <summary>Moves the train towards a place at shunting pace, as an engine would that overcomes its brakes.</summary>
    public Distance Tow(Distance cabATo, TrainCommands commands, Duration time)
    {
        BuildUpBrakes(brakeForce, commands, time.Seconds);
        var (seconds, left) = (time.Seconds, facing.Between(CabAAt, cabATo).Metres);
        var before = Math.Abs(velocity);
        var speed = Math.Min(Math.Min(TowingSpeed, before + (TowingRate * seconds)), Math.Sqrt(2 * TowingRate * Math.Abs(left)));
        var hasArrived = Math.Abs(left) <= speed * seconds;
        velocity = hasArrived ? 0 : Math.Sign(left) * speed;
        Acceleration = Acceleration.FromMetresPerSecondSquared((Math.Abs(velocity) - before) / seconds);

        var run = Distance.FromMetres(hasArrived ? left : velocity * seconds);
        CabAAt = facing.Advance(CabAAt, run);
        return run;
    }

    private void BuildUpBrakes(double driverDemand, TrainCommands commands, double seconds)
    {
        var service = type.ServiceBrake.MetresPerSecondSquared;
        var emergency = type.EmergencyBrake.MetresPerSecondSquared;
        var demand = commands.EmergencyBrake ? emergency
            : commands.ServiceBrake && !IgnoresServiceBrakeCommand ? service
            : Math.Clamp(driverDemand, 0, service);
        var mostChange = (commands.EmergencyBrake ? emergency : service) * seconds / type.BrakeBuildUp.Seconds;
        brakeForce += Math.Clamp(demand - brakeForce, -mostChange, mostChange);
    }
}
