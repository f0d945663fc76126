using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.TrackDescription;

namespace EtcsSpecs.Onboard.Monitoring;

/// <summary>Makes the most restrictive speed profile from the static speed restrictions (3.13.7).</summary>
/// <param name="ceiling">The lowest of the restrictions that hold everywhere.</param>
/// <param name="trainLength">What a restriction is lengthened by when it holds until the rear has left it.</param>
internal sealed class Mrsp(Speed ceiling, Distance trainLength)
{
    private readonly List<Area<SpeedStep>> restrictions = [];

    public void Add(Area<SpeedLimit> area, bool temporary = false)
    {
        if (area.Value.Speed < ceiling)
        {
            // 3.6.3.2.2 e: an element without length still counts.
            var to = Location.Max(area.To + (area.Value.UntilRear ? trainLength : Distance.Zero), area.From + Tolerance.Rounding);
            restrictions.Add(new(area.From, to, new(area.From, area.Value.Speed, temporary)));
        }
    }

    public void Add<T>(ContinuousProfile<T> profile, Func<T, SpeedLimit> limit)
        where T : struct
    {
        var steps = profile.Steps;
        for (var i = 0; i < steps.Count; i++)
        {
            if (steps[i].Value is { } value)
            {
                Add(new(steps[i].From, i + 1 < steps.Count ? steps[i + 1].From : Location.FarAhead, limit(value)));
            }
        }
    }

    /// <summary>The profile from a location on.</summary>
    public List<SpeedStep> From(Location start)
    {
        var changes = restrictions.Select(area => area.From).Concat(restrictions.Select(area => area.To));
        var steps = new List<SpeedStep>();
        foreach (var at in changes.Where(at => at > start && at.IsFinite).Append(start).Order())
        {
            var lowest = new SpeedStep(at, ceiling);
            foreach (var (from, to, restriction) in restrictions)
            {
                if (from <= at && at < to && restriction.Speed < lowest.Speed)
                {
                    lowest = restriction with { From = at };
                }
            }

            if (steps.Count == 0 || steps[^1].Speed != lowest.Speed)
            {
                steps.Add(lowest);
            }
        }

        return steps;
    }
}
