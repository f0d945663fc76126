using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Protection;
using EtcsSpecs.Onboard.Texts;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>The text area: the system status messages that hold now, among the texts from trackside.</summary>
internal sealed class TextArea(
    Vehicle vehicle, OperatingState state, TrainPosition position, TrackData track, SystemMessages messages,
    TextMessages trackside, TripProcedure trip, EmergencyStops stops, RunawayProtection runaway, BackwardsDistance backwards)
{
    private static readonly SystemText[] SystemTexts =
        [.. Enum.GetValues<SystemText>().Where(text => text < SystemText.LevelCrossingNotProtected)];

    private List<DmiText> system = [];

    public SystemTextSet Status { get; private set; }

    /// <summary>Those from trackside that are shown now.</summary>
    public IReadOnlyList<DmiText> Trackside { get; private set; } = [];

    /// <summary>The same list for as long as nothing in it changes.</summary>
    public IReadOnlyList<DmiText> Texts { get; private set; } = [];

    /// <summary>Says whether a text has appeared in the upper group, which sounds Sinfo (DMI 8.2.3.4.7).</summary>
    public bool Update()
    {
        var status = vehicle.DeskOpen ? Holding() : default;
        var shown = vehicle.DeskOpen && ActiveFunctions.Texts.Contains(state.Mode) ? trackside.Shown : Array.Empty<DmiText>();
        return (status != Status || shown != Trackside) && Rebuild(status, shown);
    }

    private SystemTextSet Holding()
    {
        // 4.4.9.1.4, 4.4.12.1.7
        var entering = track.KnownFrom > position.MinSafeRear;
        var holding = (messages.Current | track.Suitability.Reasons)
            .With(SystemText.EnteringFullSupervision, entering)
            .With(SystemText.EnteringOnSight, entering)
            .With(SystemText.EmergencyStop, stops.Pending)
            .With(SystemText.RunawayMovement, runaway.Braking || backwards.ServiceBrake)
            .With(SystemText.ReversingDistanceExceeded, backwards.EmergencyBrake);
        var available = holding & DmiOutputs.TextsIn(state.Mode);
        return trip.Reason is { } reason ? available.With(reason) : available;
    }

    private bool Rebuild(SystemTextSet status, IReadOnlyList<DmiText> shown)
    {
        var earlier = Texts;
        system =
        [
            .. SystemTexts.Where(status.Contains).Select(id =>
                system.Find(text => text.System == id)
                    ?? new(vehicle.Now, null, id, Important: true, AwaitsAcknowledgement: false)),
        ];
        (Status, Trackside, Texts) = (status, shown, [.. system.Concat(shown).OrderBy(text => text.Since)]);
        return Texts.Any(text => text.Important && text.Since == vehicle.Now && !earlier.Contains(text));
    }
}
