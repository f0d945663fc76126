using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.SystemData;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>The speed, the distance and the list of balises of SR (4.4.11).</summary>
internal sealed class StaffResponsible(
    OperatingState state, TrainPosition position, NationalValueStore national, Revision revision)
{
    private readonly Watched<Speed?> speed = new(revision, null);
    private readonly Watched<Distance?> distance = new(revision, null);
    private readonly Watched<Location> start = new(revision, Location.Origin);
    private List<BaliseGroupId>? balises;

    public Speed Speed => speed.Value ?? national.Current.V_NVSTFF;

    /// <summary>Far ahead when the distance is not limited. New national values keep the start (3.18.2.11).</summary>
    public Location End => start.Value + (distance.Value ?? national.Current.D_NVSTFF);

    /// <summary>4.4.11.1.3 c.</summary>
    public bool Allows(BaliseGroupId group) => balises?.Contains(group) ?? true;

    /// <summary>4.4.11.1.3 d: a listed group does not stop the train, except in version 1 (6.6.2.2.2).</summary>
    public bool IgnoresStopOrderOf(BaliseGroupId? group) =>
        state.Version.X > 1 && group is { } id && balises?.Contains(id) == true;

    /// <summary>Message 2 (4.4.11.1.6.4, 4.4.11.1.6.6).</summary>
    public void Authorise(Information authorisation)
    {
        var source = authorisation.Source;
        balises = source.Find(63) is { } list ? [.. source.GroupsOf(list).Select(group => group.Id)] : null;
        Set(speed.Value, authorisation.Content.Distance(D_SR));
    }

    /// <summary>4.4.11.1.3.1: a distance counts from where the train is now. Null is the national value.</summary>
    public void Set(Speed? newSpeed, Distance? newDistance) =>
        (speed.Value, distance.Value, start.Value) = (newSpeed, newDistance, position.Front.Estimated);

    /// <summary>4.4.11.1.6.2.</summary>
    public void OnModeChanged(ModeChange change)
    {
        if (change.To == Mode.SR && distance.Value is null)
        {
            Set(null, null);
        }
    }

    public void Delete() => (speed.Value, distance.Value, balises) = (null, null, null);
}
