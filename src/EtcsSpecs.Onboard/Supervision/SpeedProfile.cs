using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;

namespace EtcsSpecs.Onboard.Supervision;

/// <summary>The MRSP, for looking up. An element includes its start and excludes its end.</summary>
internal sealed class SpeedProfile
{
    private readonly SpeedStep[] steps;

    public SpeedProfile(IReadOnlyList<SpeedStep> mrsp)
    {
        ArgumentOutOfRangeException.ThrowIfZero(mrsp.Count);
        steps = [.. mrsp];
        steps[0] = steps[0] with { From = Location.FarBehind };
    }

    public int Count => steps.Length;

    public SpeedStep this[int element] => steps[element];

    public Location EndOf(int element) => element + 1 < steps.Length ? steps[element + 1].From : Location.FarAhead;

    public int IndexAt(Location location)
    {
        var (low, high) = (0, steps.Length - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = steps[middle].From <= location ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    public Speed LowestBetween(Location rear, Location front)
    {
        var element = IndexAt(rear);
        var lowest = steps[element].Speed;
        while (++element < steps.Length && steps[element].From <= front)
        {
            lowest = Speed.Min(lowest, steps[element].Speed);
        }

        return lowest;
    }
}
