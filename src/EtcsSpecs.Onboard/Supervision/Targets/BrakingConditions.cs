using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Supervision.Brakes;
using EtcsSpecs.Onboard.Supervision.Curves;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision.Targets;

/// <summary>What all targets share: this train on this track.</summary>
internal sealed class BrakingConditions
{
    private readonly BrakeModel brakes;
    private readonly TrackProfile track;
    private readonly TrackProfile trackForTsr;
    private readonly BrakeDelays toStop;
    private readonly BrakeDelays toSlow;
    private readonly Speed highestCeiling;
    private readonly Acceleration weakest;

    public BrakingConditions(SupervisionInputs inputs, TrainData train, SpeedProfile mrsp, BrakingConditions? earlier)
    {
        National = inputs.National;
        Mrsp = mrsp;
        brakes = earlier?.brakes is { } known && known.IsOf(train, National) ? known : new(train, National);
        track = new(inputs, train.Length, defaultPerMille: 0);
        trackForTsr = inputs.DefaultGradientForTsr is { } perMille ? new(inputs, train.Length, perMille) : track;

        var interfaces = TrainInterfaces.Of(inputs, targetSpeedMonitoring: true);
        toStop = BrakeDelays.Of(brakes, interfaces, train.TractionCutOffTime, toStop: true);
        toSlow = BrakeDelays.Of(brakes, interfaces, train.TractionCutOffTime, toStop: false);

        highestCeiling = CeilingLimits.Of(inputs.Mrsp.Max(step => step.Speed)).Ebi;
        weakest = trackForTsr == track ? Weakest(dueToTsr: false) : Acceleration.Min(Weakest(false), Weakest(true));
        ApproachReach = Reach(new(highestCeiling));
    }

    public NationalValues National { get; }

    public SpeedProfile Mrsp { get; }

    /// <summary>No pre-indication location lies further than this in rear of its target.</summary>
    public Distance ApproachReach { get; }

    public BrakeDelays Delays(Speed targetSpeed) => targetSpeed == Speed.Zero ? toStop : toSlow;

    public CurveBuilder Ebd(bool dueToTsr) => Builder(brakes.Safe, dueToTsr);

    public CurveBuilder Sbd() => Builder(brakes.Expected, dueToTsr: false);

    public CurveBuilder? Gui(bool dueToTsr) => brakes.NormalService is { } normal ? Builder(normal, dueToTsr) : null;

    /// <summary>
    /// No limit lies further than this in rear of its target: the longest delays at the highest speed, then the weakest braking.
    /// A target beyond it can trigger nothing, and its curves need not be built.
    /// </summary>
    public Distance Reach(in Movement movement)
    {
        var gain = Acceleration.Max(movement.Acceleration, Acceleration.Zero) * (toSlow.T_traction + toSlow.T_berem);
        var speed = Speed.Max(movement.Speed + movement.V_delta0 + gain, highestCeiling);
        return weakest > Acceleration.Zero
            ? speed * toSlow.Total + Arc.BrakingDistance(speed, Speed.Zero, weakest)
            : Distance.Infinite;
    }

    // 100 km/h above the highest ceiling leaves room for any speed gained before the brakes act.
    private CurveBuilder Builder(Deceleration deceleration, bool dueToTsr) =>
        new(deceleration, dueToTsr ? trackForTsr : track, brakes.SpeedSteps, highestCeiling + Speed.FromKmh(100));

    private Acceleration Weakest(bool dueToTsr)
    {
        var weaker = Acceleration.Min(Ebd(dueToTsr).Weakest(), Sbd().Weakest());
        return Gui(dueToTsr) is { } gui ? Acceleration.Min(weaker, gui.Weakest()) : weaker;
    }
}
