using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;

namespace EtcsSpecs.Onboard.Supervision.Curves;

/// <summary>Integrates one deceleration over the track, with a new arc at each change of section or speed step.</summary>
/// <param name="deceleration">Constant within a section and between two speed steps.</param>
/// <param name="track">The sections.</param>
/// <param name="speedSteps">Rising from zero.</param>
/// <param name="topSpeed">No train is supervised this fast, so the arc that starts here is continued for ever.</param>
internal readonly struct CurveBuilder(Deceleration deceleration, TrackProfile track, Speed[] speedSteps, Speed topSpeed)
{
    private static Speed Unlimited => Speed.FromMetresPerSecond(double.PositiveInfinity);

    /// <summary>The curve that reaches the target speed at a location.</summary>
    public BrakingCurve To(Location foot, Speed targetSpeed) => new(foot, targetSpeed, ArcsInRearOf(foot, targetSpeed));

    /// <summary>The curve that has a speed at a location and goes on down to the target speed (3.13.8.3.1).</summary>
    public BrakingCurve Through(Location location, Speed speed, Speed targetSpeed)
    {
        var section = track.IndexAt(location);

        // Where the brakes cannot slow the train any more, the curve ends early, which is on the safe side.
        while (speed > targetSpeed && deceleration(speed, track.Sections[section]) is { MetresPerSecondSquared: > 0 } braking)
        {
            var lower = Speed.Max(StepBelow(speed), targetSpeed);
            var arc = new Arc(location, location + Arc.BrakingDistance(speed, lower, braking), lower, braking);
            location = Location.Min(arc.End, track.StartOf(section + 1));
            speed = location < arc.End ? arc.SpeedAt(location) : lower;
            section = track.IndexAt(location);
        }

        return new(location, targetSpeed, ArcsInRearOf(location, speed));
    }

    /// <summary>The least deceleration at any speed on any section.</summary>
    public Acceleration Weakest()
    {
        var weakest = Acceleration.FromMetresPerSecondSquared(double.PositiveInfinity);
        foreach (var section in track.Sections.Distinct())
        {
            foreach (var step in speedSteps)
            {
                weakest = Acceleration.Min(weakest, deceleration(StepAbove(step), section));
            }
        }

        return weakest;
    }

    private Arc[] ArcsInRearOf(Location end, Speed speed)
    {
        List<Arc> arcs = [];
        var section = track.IndexAt(end);
        while (end > Location.FarBehind)
        {
            if (track.StartOf(section) >= end)
            {
                section--;
                continue;
            }

            var (braking, nextStep) = Backwards(speed, track.Sections[section]);
            var atNextStep = braking == Acceleration.Zero
                ? Location.FarBehind
                : end - Arc.BrakingDistance(nextStep, speed, braking);
            var isLast = speed >= topSpeed && braking > Acceleration.Zero;
            var start = isLast ? Location.FarBehind : Location.Max(atNextStep, track.StartOf(section));
            var arc = new Arc(start, end, speed, braking);
            arcs.Add(arc);
            speed = arc.Start == atNextStep ? nextStep : arc.SpeedAt(arc.Start);
            end = arc.Start;
        }

        return [.. arcs];
    }

    /// <summary>
    /// Seen backwards, a curve rises to the next speed step, falls where the slope beats the brakes, or stays level.
    /// </summary>
    private (Acceleration Braking, Speed NextStep) Backwards(Speed speed, TrackSection section)
    {
        var above = deceleration(StepAbove(speed), section);
        if (above > Acceleration.Zero)
        {
            return (above, StepAbove(speed));
        }

        var below = deceleration(speed, section);
        return below < Acceleration.Zero && speed > Speed.Zero ? (below, StepBelow(speed)) : (Acceleration.Zero, speed);
    }

    private Speed StepAbove(Speed speed)
    {
        var index = Array.BinarySearch(speedSteps, speed);
        var above = index >= 0 ? index + 1 : ~index;
        return above < speedSteps.Length ? speedSteps[above] : Unlimited;
    }

    private Speed StepBelow(Speed speed)
    {
        var index = Array.BinarySearch(speedSteps, speed);
        return speedSteps[(index >= 0 ? index : ~index) - 1];
    }
}
