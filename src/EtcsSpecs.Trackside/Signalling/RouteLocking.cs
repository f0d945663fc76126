using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Trackside.Signalling;

/// <summary>The locks in force: what they forbid, and when time frees them.</summary>
/// <param name="sections">The sections that the locks lie on.</param>
/// <param name="machines">The points that they hold.</param>
/// <param name="releaseTime">How long a cancelled route, and the overlap of a train that has arrived, stay locked.</param>
/// <param name="isAuthorisedOver">Whether an RBC knows of a train that may still hold an MA into a route.</param>
internal sealed class RouteLocking(
    TrackSections sections, PointMachines machines, Duration releaseTime, Func<RoutePath, bool> isAuthorisedOver)
{
    private readonly List<RouteLock> locks = [];

    public IReadOnlyList<RouteLock> Locks => locks;

    /// <summary>Null unless the route meets another, or needs points that cannot be moved.</summary>
    public Bilingual? ObjectionTo(Route route, RoutePath path)
    {
        var opposing = route.IsShunting
            ? path.Sections.SelectMany(section => section.Locks).FirstOrDefault(other => other.Path.Direction != path.Direction)
            : path.OpposingLock;
        return opposing is not null
            ? Bilingual.Of(
                $"z przebiegiem {route.Id} jest sprzeczny {Describe(opposing)}",
                $"route {route.Id} conflicts with {Describe(opposing)}")
            : SettingsOf(route, path).Select(ObjectionTo).FirstOrDefault(objection => objection is not null);
    }

    /// <summary>Null unless the points are locked the other way, or would have to move under a train.</summary>
    public Bilingual? ObjectionTo(Setting wanted)
    {
        var (points, section) = (wanted.Points, sections.Of(wanted.Points));
        return section.Locks.Find(other => other.LieOf(points) is { } held && held != wanted.Lie) is { } holder
            ? Bilingual.Of(
                $"zwrotnicę {points.Id} utwierdza {Describe(holder)}",
                $"points {points.Id} are locked by {Describe(holder)}")
            : machines.LieOf(points) == wanted.Lie || section.IsClear ? null
            : Bilingual.Of(
                $"zwrotnicy {points.Id} nie można przestawić, gdy jej odcinek jest zajęty",
                $"points {points.Id} cannot move while their section is occupied");
    }

    public RouteLock Lock(Route route, RoutePath path)
    {
        foreach (var (points, lie) in SettingsOf(route, path))
        {
            machines.Move(points, lie);
        }

        return Lock(route.Id, path, needsOverlap: !route.IsShunting);
    }

    /// <summary>Locks a way as it lies.</summary>
    public RouteLock Lock(string name, RoutePath path, bool needsOverlap)
    {
        locks.Add(new RouteLock(name, path, needsOverlap, sections));
        return locks[^1];
    }

    /// <summary>With no train approaching, the route is free as soon as no MA leads into it.</summary>
    public void Cancel(RouteLock locked, bool isApproached, Duration now) =>
        locked.CancelledUntil = isApproached ? now + releaseTime : now;

    /// <summary>A train that passes the signal of a cancelled route keeps it locked like any other.</summary>
    public IEnumerable<Section> FollowTrains(IEnumerable<Section> changed, Duration now)
    {
        var touched = changed.SelectMany(section => section.Locks).Distinct().ToList();
        foreach (var overrun in touched.Where(locked => locked.CancelledUntil is not null
            && locked.Path.Sections is [{ Trains: > 0 } first, ..] && changed.Contains(first)))
        {
            overrun.Enter();
        }

        return Tidied([.. touched.SelectMany(locked => locked.FollowTrain(now))]);
    }

    /// <summary>Gives the sections that have become free.</summary>
    public IReadOnlyList<Section> ReleaseDue(Duration now)
    {
        List<Section>? released = null;
        foreach (var locked in locks)
        {
            if (now >= locked.CancelledUntil && !isAuthorisedOver(locked.Path))
            {
                (released ??= []).AddRange(locked.ReleaseAll());
            }
            else if (now >= locked.ArrivedAt + releaseTime && locked.HoldsOverlap)
            {
                (released ??= []).AddRange(locked.ReleaseOverlap());
            }
        }

        return released is null ? [] : Tidied(released);
    }

    private static IEnumerable<Setting> SettingsOf(Route route, RoutePath path) =>
        route.IsShunting ? path.Settings : path.Settings.Concat(path.OverlapSettings);

    private static Bilingual Describe(RouteLock locked) => Bilingual.Of($"przebieg {locked.Name}", $"route {locked.Name}")
        + (locked.CancelledUntil is not null
            ? new(", odwołany, lecz jeszcze niezwolniony", ", which is cancelled but not yet released")
            : locked.IsEntered ? new(", którego pociąg jeszcze nie opuścił", ", which its train has not yet left")
            : Bilingual.Empty);

    private List<Section> Tidied(List<Section> released)
    {
        if (released.Count > 0)
        {
            locks.RemoveAll(locked => locked.Held.Count == 0);
        }

        return released;
    }
}
