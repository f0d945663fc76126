using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.TrainInterface;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Positioning;

/// <summary>The track kilometre of the estimated front end (3.6.6).</summary>
internal sealed class GeographicalPosition(Vehicle vehicle, OperatingState state, TrainPosition position)
{
    /// <summary>The references whose group has been detected, nearest first, while their offset is still to be run.</summary>
    private readonly List<Reference> ahead = [];

    private List<(BaliseGroupId Id, FieldSet Item)> announced = [];
    private Heading announcedFor;
    private Reference? applicable;

    /// <summary>3.6.6.1, DMI 8.4.4.5: the request outlasts a stretch with no position.</summary>
    public bool IsRequested { get; set; }

    public bool IsKnown => applicable is not null && ActiveFunctions.GeographicalPosition.Contains(state.Mode);

    /// <summary>3.6.6.2.</summary>
    public Distance? Shown =>
        IsRequested && IsKnown && Kilometre is { } exact ? Distance.FromMetres(Math.Round(exact.Metres)) : null;

    // 3.6.6.5
    private Distance? Kilometre => applicable?.Value + applicable?.Rising.Along(position.Here.Axis - applicable.Place.Axis);

    /// <summary>Packet 79. The calculation that is under way goes on (3.6.6.3).</summary>
    public void Receive(Information references)
    {
        var source = references.Source;
        DeleteAnnounced();
        (announced, announcedFor) = ([.. source.GroupsOf(references.Content)], vehicle.Orientation);
        if (source.Rbc is null)
        {
            OnGroupRead(source);
        }
        else if (position.LastReported(id => announced.Exists(reference => reference.Id == id)) is { } group)
        {
            // 3.6.6.4.1
            Locate(group.Id, group.Axis, group.Nominal);
        }
    }

    public void OnGroupRead(Source group) => Locate(group.Group, group.Reference.Axis, group.Nominal);

    public void Update()
    {
        if (applicable is null && announced.Count + ahead.Count == 0)
        {
            return;
        }

        // 3.6.6.4.3
        if (announcedFor != vehicle.Orientation)
        {
            DeleteAnnounced();
        }

        // 3.6.6.4.2, 3.6.6.9 a
        while (ahead is [var next, ..] && position.Beyond(next.Place) >= Distance.Zero)
        {
            applicable = next;
            ahead.RemoveAt(0);
        }

        // 3.6.6.9 b and c, 3.6.6.9.1
        if (Kilometre is not { Metres: >= 0 })
        {
            applicable = null;
        }
    }

    public void Delete()
    {
        DeleteAnnounced();
        applicable = null;
    }

    private void DeleteAnnounced()
    {
        announced.Clear();
        ahead.Clear();
    }

    private void Locate(BaliseGroupId? group, Distance axis, Heading? nominal)
    {
        // 3.6.6.7
        if (announced.Count == 0 || nominal is not { } direction)
        {
            return;
        }

        foreach (var (_, item) in announced.FindAll(reference => reference.Id == group))
        {
            ahead.Add(new(
                new Waypoint(axis, announcedFor) + item.Distance(D_POSOFF),
                item.IsSpecial(M_POSITION) ? null : item.Distance(M_POSITION),
                item.Flag(Q_MPOSITION) ? direction : direction.Opposite()));
        }

        announced.RemoveAll(reference => reference.Id == group);
        ahead.Sort((one, other) => one.Place.Location.CompareTo(other.Place.Location));
    }

    /// <param name="Place">The geographical reference location.</param>
    /// <param name="Value">The track kilometre there, or null where the calculation is to end.</param>
    /// <param name="Rising">The direction in which it counts up.</param>
    private sealed record Reference(Waypoint Place, Distance? Value, Heading Rising);
}
