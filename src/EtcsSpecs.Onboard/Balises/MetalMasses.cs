using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Balises;

/// <summary>
/// Takes the alarm of the balise transmission for a fault that affects safety, unless metal in the track can explain it
/// (3.12.1.3 i, 3.15.7).
/// </summary>
internal sealed class MetalMasses(Vehicle vehicle, OperatingState state, TrainPosition position, Revision revision)
{
    // In SL, PS and SH the areas count in the direction in which their group was crossed (3.6.3.1.3).
    private Heading heading;
    private Distance? unexplainedFrom;

    public AreaProfile<bool> Profile { get; } = new(revision);

    private Location Antenna => position.WaypointAt(vehicle.ActiveAntenna, heading).Location;

    // 3.12.1.2.1.2
    private bool IsOverAnnouncedMass =>
        Profile.Areas.Any(area => Antenna + position.Doubt >= area.From && Antenna - position.Doubt <= area.To);

    /// <summary>Packet 67 (3.7.3.1 f).</summary>
    public void Replace(Information masses)
    {
        if (heading != masses.Source.Reference.Heading)
        {
            heading = masses.Source.Reference.Heading;
            Profile.Delete();
        }

        Profile.Replace(masses, D_TRACKCOND, L_TRACKCOND, _ => [true]);
    }

    public void Update(bool isAlarm)
    {
        if (!isAlarm || IsOverAnnouncedMass)
        {
            unexplainedFrom = null;
            return;
        }

        // 3.15.7.2
        unexplainedFrom ??= vehicle.Odometry.Reading;
        var run = (vehicle.Odometry.Reading - unexplainedFrom.Value).Abs();
        var isTolerated = state.InLevel0OrNtc && run <= FixedValueData.D_Metal;
        if (!isTolerated)
        {
            vehicle.NoteFault();
        }
    }
}
