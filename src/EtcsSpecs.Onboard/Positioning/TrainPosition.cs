using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Balises;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Positioning;

/// <summary>
/// The train position and its confidence interval (3.6.1, 3.6.4). Stored information stays where it is on the axis: to
/// relocate it (3.6.4.3), the train is moved instead.
/// </summary>
internal sealed class TrainPosition(Vehicle vehicle, OperatingState state, MissionData mission, Revision revision)
{
    // 3.6.2.2.2 c
    private const int RememberedGroups = 8;

    private readonly List<PassedGroup> reported = [];
    private readonly Watched<PassedGroup?> lrbg = new(revision, null);
    private Distance correction;
    private Distance antenna;
    private Distance detectionError;
    private Distance uncertaintyAtLrbg;

    public DataStatus Status { get; private set; }

    public PassedGroup? Lrbg { get => lrbg.Value; private set => lrbg.Value = value; }

    public FrontEnd Front { get; private set; }

    /// <summary>The over-reading amount, which equals the under-reading amount, with the LRBG's location accuracy.</summary>
    public Distance Doubt { get; private set; }

    /// <summary>4.4.6.1.4, 4.4.15.1.3, 4.4.20.1.4: an engine that does not lead knows only its own length.</summary>
    public bool KnowsTrainLength => mission.Train.IsValid && state.Mode is not (Mode.SL or Mode.NL or Mode.PS);

    public Distance Length => KnowsTrainLength && mission.Train.Valid is { } train ? train.Length : vehicle.EngineLength;

    public Location MinSafeRear => Front.MinSafe - Length;

    public Location MinSafeAntenna => Front.MinSafe - vehicle.ActiveAntennaToFront;

    /// <summary>The estimated front end.</summary>
    public Waypoint Here => Waypoint.At(Front.Estimated, vehicle.Orientation);

    public void Update()
    {
        if (state.Mode == Mode.NP)
        {
            // Nothing is measured without power, so the position stays what it was at power-off.
            correction = antenna - vehicle.Odometry.Reading;
            uncertaintyAtLrbg += vehicle.Odometry.Uncertainty - vehicle.EarlierUncertainty;
        }

        Refresh();
    }

    /// <summary>Where the antenna was at an odometer reading.</summary>
    public Waypoint WaypointAt(Distance odometer, Heading heading) => new(odometer + correction, heading);

    /// <summary>How far the estimated leading end is beyond a waypoint; negative while it is in rear of it.</summary>
    public Distance Beyond(Waypoint place) => place.Heading.Along(antenna - place.Axis) + vehicle.AntennaTo(place.Heading);

    public bool MaxSafeFrontHasPassed(Waypoint place) => Beyond(place) + Doubt >= Distance.Zero;

    /// <summary>
    /// This is only ever reported to the RBC, so it waits for the metre that a position report may lose by rounding: the RBC
    /// must come to the same conclusion.
    /// </summary>
    public bool MinSafeRearHasPassed(Waypoint place) => Beyond(place) - Doubt - Length >= Distance.FromMetres(1);

    /// <summary>Makes a group the LRBG. Returns by how much the train was relocated.</summary>
    /// <param name="id">The group.</param>
    /// <param name="reference">The balise that gave its location reference.</param>
    /// <param name="nominal">Its nominal direction, if known.</param>
    /// <param name="accuracy">Its location accuracy.</param>
    /// <param name="linked">Where linking puts it.</param>
    public Distance Pass(BaliseGroupId id, Balise reference, Heading? nominal, Distance accuracy, Location? linked)
    {
        var found = WaypointAt(reference.Odometer, vehicle.Orientation).Location;
        var shift = (linked ?? found) - found;
        correction += vehicle.Orientation.Along(shift);

        // 3.4.2.3.3.4, 3.4.2.3.3.5
        var last = Status == DataStatus.Valid ? Lrbg : null;
        Lrbg = last is not null && last.Id == id
            ? last
            : new(id, reference.Crossed, last?.Crossed == reference.Crossed ? last.Id : null, revision);
        Lrbg.Axis = reference.Odometer + correction;
        Lrbg.Nominal = nominal ?? Lrbg.Nominal;
        Status = DataStatus.Valid;
        detectionError = reference.Accuracy;
        uncertaintyAtLrbg = reference.Uncertainty;
        SetLocationAccuracy(accuracy);
        return shift;
    }

    /// <summary>3.6.4.2.3: linking may come after the group that it names.</summary>
    public void SetLocationAccuracy(Distance accuracy)
    {
        Lrbg?.LocationAccuracy = accuracy;
        Refresh();
    }

    public void NoteReported()
    {
        if (Lrbg is not null && !reported.Contains(Lrbg))
        {
            reported.Add(Lrbg);
            if (reported.Count > RememberedGroups)
            {
                reported.RemoveAt(0);
            }
        }
    }

    /// <summary>The group that the RBC refers to, if it is one of those last reported.</summary>
    public PassedGroup? Reported(BaliseGroupId id) => LastReported(other => other == id);

    public PassedGroup? LastReported(Predicate<BaliseGroupId> isMeant) => reported.FindLast(group => isMeant(group.Id));

    /// <summary>Message 45 (3.4.2.3.3.6), unless the group was reported with different previous LRBGs (3.4.2.3.3.8).</summary>
    public void AssignCoordinateSystem(Information assignment)
    {
        if (assignment.Source.Group is { } id && Reported(id) is { Nominal: null } group
            && !reported.Exists(other => other.Id == id && other.Previous != group.Previous))
        {
            group.Nominal = assignment.Content.Flag(Q_ORIENTATION) ? group.Crossed : group.Crossed.Opposite();
        }
    }

    public void Invalidate() => Status = Lrbg is null ? DataStatus.Unknown : DataStatus.Invalid;

    public void Revalidate() => Status = Lrbg is null ? DataStatus.Unknown : DataStatus.Valid;

    public void DeleteIfInvalid()
    {
        if (Status == DataStatus.Invalid)
        {
            Delete();
        }
    }

    public void Delete()
    {
        Status = DataStatus.Unknown;
        Lrbg = null;
        reported.Clear();
        detectionError = Distance.Zero;
        uncertaintyAtLrbg = vehicle.Odometry.Uncertainty;
        Refresh();
    }

    private void Refresh()
    {
        antenna = vehicle.Odometry.Reading + correction;
        Doubt = (Lrbg?.LocationAccuracy ?? Distance.Zero) + detectionError + (vehicle.Odometry.Uncertainty - uncertaintyAtLrbg);
        Front = new(new Waypoint(antenna, vehicle.Orientation).Location + vehicle.AntennaTo(vehicle.Orientation), Doubt, Doubt);
    }
}
