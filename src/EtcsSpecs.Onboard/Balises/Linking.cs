using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.TrainInterface;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Balises;

/// <summary>Numbered as Q_LINKREACTION.</summary>
internal enum LinkingReaction
{
    TrainTrip,
    ServiceBrake,
    NoReaction,
}

/// <summary>An announced balise group (3.4.4.2.1).</summary>
/// <param name="Id">Its identity.</param>
/// <param name="At">Its location reference.</param>
/// <param name="Previous">That of the group before it.</param>
/// <param name="Accuracy">Q_LOCACC.</param>
/// <param name="Nominal">Whether the train will pass it in its nominal direction.</param>
/// <param name="Reaction">What to do when it is inconsistent.</param>
internal sealed record Link(
    BaliseGroupId Id, Location At, Location Previous, Distance Accuracy, bool Nominal, LinkingReaction Reaction)
{
    public const int UnknownNumber = 16383;

    /// <summary>3.4.4.2.2: a group that is known only to hold repositioning information.</summary>
    public bool IsUnknown => Id.Number == UnknownNumber;

    /// <summary>3.4.4.4.3.1, 3.4.4.4.4.</summary>
    public Location FirstPossible => IsUnknown ? Previous : At - Accuracy;

    public Location LastPossible => At + Accuracy;

    public Heading NominalFor(Heading orientation) => Nominal ? orientation : orientation.Opposite();
}

/// <summary>The linking information on board, and the locations that follow from it (3.4.4, 3.6.4.3).</summary>
internal sealed class Linking(Vehicle vehicle, TrainPosition position)
{
    /// <summary>The groups still expected, nearest first.</summary>
    public List<Link> Links { get; } = [];

    /// <summary>Packet 5 (3.7.3.1 m and n).</summary>
    public void Replace(Information linking)
    {
        var links = Read(linking);
        if (linking.Source.IsInfill)
        {
            DeleteBeyond(linking.Origin);
            Links.AddRange(links);
            return;
        }

        if (position.Lrbg is { } lrbg && lrbg.Id != linking.Source.Group)
        {
            // The train has passed more groups since the one that the information refers to.
            var at = new Waypoint(lrbg.Axis, vehicle.Orientation).Location;
            if (links.Find(link => link.Id == lrbg.Id) is { } own)
            {
                lrbg.Nominal ??= own.NominalFor(vehicle.Orientation);
                position.SetLocationAccuracy(own.Accuracy);
            }

            links.RemoveAll(link => link.At <= at + Tolerance.Rounding);
        }

        Delete();
        Links.AddRange(links);
    }

    /// <summary>
    /// 3.6.4.3 a: information that refers to an earlier group is placed by its own linking, if that names the LRBG.
    /// </summary>
    public List<Information> Relocate(List<Information> set)
    {
        if (set.Find(information => information.Kind == InformationKind.Linking) is not { } linking
            || position.Lrbg is not { } lrbg || lrbg.Id == linking.Source.Group
            || Read(linking).Find(link => link.Id == lrbg.Id) is not { } own)
        {
            return set;
        }

        var shift = new Waypoint(lrbg.Axis, linking.Source.Reference.Heading).Location - own.At;
        var source = linking.Source with { Reference = linking.Source.Reference + shift };
        return set.ConvertAll(information => information with { Source = source });
    }

    /// <summary>
    /// 3.6.2.3.1, 3.8.4.6.4: infill information counts from the main signal's group, and needs the linking to it.
    /// </summary>
    public List<Information> LocateInfill(List<Information> infill) =>
    [
        .. from information in infill
           let link = Links.Find(link => link.Id == information.Source.InfillOf)
           where link is not null
           select information with { Source = information.Source with { Reference = Waypoint.At(link.At, vehicle.Orientation) } },
    ];

    public void DeleteBeyond(Location limit) => Links.RemoveAll(link => link.At > limit + Tolerance.Rounding);

    public void Delete() => Links.Clear();

    private static List<Link> Read(Information linking)
    {
        var links = new List<Link>();
        var previous = linking.Origin;
        foreach (var (id, item) in linking.Source.GroupsOf(linking.Content))
        {
            var at = previous + item.Distance(D_LINK);
            links.Add(new(
                id, at, previous, item.Distance(Q_LOCACC), item.Flag(Q_LINKORIENTATION), (LinkingReaction)item[Q_LINKREACTION]));
            previous = at;
        }

        return links;
    }
}
