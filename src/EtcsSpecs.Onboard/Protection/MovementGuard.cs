using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Protection;

/// <summary>Measures a movement that is not permitted, from the last place that was (3.14.2 to 3.14.4).</summary>
internal sealed class MovementGuard(Vehicle vehicle)
{
    private Distance reference;

    public void Restart() => reference = vehicle.Odometry.Reading;

    /// <param name="permitted">Null when the train may move neither way.</param>
    /// <param name="limit">D_NVROLL.</param>
    public bool IsExceeded(Heading? permitted, Distance limit)
    {
        var moved = vehicle.Odometry.Reading - reference;
        if (permitted is { } heading && heading.Along(moved) >= Distance.Zero)
        {
            Restart();
            return false;
        }

        return moved.Abs() > limit;
    }
}
