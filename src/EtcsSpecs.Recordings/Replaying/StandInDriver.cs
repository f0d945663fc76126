using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Recordings.Replaying;

/// <summary>Starts a mission, acknowledges every request, and drives a train forward within the permitted speed.</summary>
internal sealed class StandInDriver(LevelId level, Speed cruise, DriverInput.EnterRbcContact? rbc)
{
    public const double Inaccuracy = 0.02;

    /// <summary>
    /// Where the DMI shows no permitted speed, slow enough for nearly any that may come into force at a border.
    /// </summary>
    public static readonly Speed Blind = Speed.FromKmh(40);

    private static readonly Acceleration Traction = Acceleration.FromMetresPerSecondSquared(0.5);
    private static readonly Acceleration Braking = Acceleration.FromMetresPerSecondSquared(-1);
    private static readonly Speed Margin = Speed.FromKmh(3);
    private static readonly Duration ReactionTime = Duration.FromSeconds(2);

    private Duration lastInput;
    private Distance run;
    private Speed speed;

    public static TrainData Train { get; } = new()
    {
        Length = Distance.FromMetres(200),
        MaxSpeed = Speed.FromKmh(160),
        BrakePosition = BrakePosition.PassengerP,
        BrakePercentage = 150,
        CantDeficiencyCategory = 3,
    };

    /// <summary>With 2 s between inputs, which is long enough for any DMI to show the answer.</summary>
    public IReadOnlyList<DriverInput> Inputs(Duration now, DmiState dmi)
    {
        if (now - lastInput < ReactionTime || Next(dmi) is not { } input)
        {
            return [];
        }

        lastInput = now;
        return [input];
    }

    public Odometry Drive(DmiState dmi, TrainCommands commands, Duration cycle)
    {
        var wanted = dmi.Mode switch
        {
            _ when commands.ServiceBrake || commands.EmergencyBrake => Speed.Zero,
            Mode.FS or Mode.OS or Mode.SR or Mode.LS or Mode.UN or Mode.SH when dmi.PermittedSpeed is { } permitted =>
                Speed.Max(permitted - Margin, (dmi.ReleaseSpeed ?? Speed.Zero) / 2),
            Mode.OS or Mode.SR or Mode.SH => Speed.FromKmh(25),
            Mode.FS or Mode.LS or Mode.UN or Mode.SN => Blind,
            _ => Speed.Zero,
        };
        var before = speed;
        speed = Speed.Max(
            Speed.Max(Speed.Zero, before + (Braking * cycle)), Speed.Min(Speed.Min(wanted, cruise), before + (Traction * cycle)));
        run += (before + speed) / 2 * cycle;
        var motion = speed == Speed.Zero ? Motion.Standstill : Motion.CabAFirst;
        return new(run, run * Inaccuracy, speed, speed * Inaccuracy, (speed - before) / cycle, motion);
    }

    private DriverInput? Next(DmiState dmi) => dmi switch
    {
        { Request: not null } => new DriverInput.Acknowledge(),
        { Prompt: DmiButton.DriverId } => new DriverInput.EnterDriverId("0"),
        { Prompt: DmiButton.Level } => new DriverInput.SelectLevel(level),
        { Prompt: DmiButton.RbcContact } => rbc,
        { Prompt: DmiButton.TrainData } => new DriverInput.EnterTrainData(Train),
        { Prompt: DmiButton.TrainRunningNumber } => new DriverInput.EnterTrainRunningNumber(1),
        { Mode: Mode.SB } when dmi.Offered.HasFlag(DmiButton.Start) => new DriverInput.Press(DmiButton.Start),
        _ when dmi.Offered.HasFlag(DmiButton.TrackAheadFree) => new DriverInput.Press(DmiButton.TrackAheadFree),
        _ => null,
    };
}
