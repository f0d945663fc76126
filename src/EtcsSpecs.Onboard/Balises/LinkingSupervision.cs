using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Balises;

/// <summary>Expects the announced groups one by one, each in its window (3.4.4.4, 3.16.2.3, 3.16.2.7).</summary>
internal sealed class LinkingSupervision(
    Vehicle vehicle, OperatingState state, TrainPosition position, Linking linking, BaliseErrors errors, Occurrences occurrences)
{
    private int missedInARow;
    private Link? repositioned;

    /// <summary>3.4.4.2.1.1, in the modes that check linking (4.5.2.1.3).</summary>
    public bool IsInUse => linking.Links.Count > 0 && ActiveFunctions.MovementAuthority.Contains(state.Mode);

    /// <summary>3.16.2.3.1 b, 3.16.2.7.1.1.</summary>
    public void Update()
    {
        while (linking.Links is [var expected, ..] && position.MinSafeAntenna > expected.LastPossible)
        {
            if (IsInUse)
            {
                errors.React(expected.Reaction, ErrorCode.Linking, expected.Id);
                if (++missedInARow >= 2)
                {
                    errors.React(LinkingReaction.ServiceBrake, ErrorCode.DoubleLinking, expected.Id);
                }
            }

            linking.Links.RemoveAt(0);
        }

        if (repositioned is not null && position.MinSafeAntenna > repositioned.LastPossible)
        {
            repositioned = null;
        }
    }

    /// <summary>The link of a group marked as linked, or null when its message is rejected.</summary>
    public Link? Admit(BaliseGroup group, BaliseGroupId id)
    {
        var expected = linking.Links[0];
        var index = linking.Links.FindIndex(link => link.Id == id && !link.IsUnknown);
        if (index < 0)
        {
            // 3.4.4.4.2.1, 3.16.2.4.3
            return expected.IsUnknown && IsInWindow(group, expected) && Repositions(group, expected) ? Find(group, id) : null;
        }

        (missedInARow, repositioned) = (0, null);
        if (index == 0)
        {
            return Find(group, id);
        }

        if (!IsInWindow(group, expected))
        {
            // 3.16.2.3.1.1
            return null;
        }

        // 3.16.2.3.1 c, 3.4.4.4.6.1
        linking.Links.RemoveAt(0);
        errors.React(expected.Reaction, ErrorCode.Linking, expected.Id);
        return index == 1 ? Find(group, id) : null;
    }

    /// <summary>Where linking is stored but not checked, it still gives a group its place and orientation (3.4.2.3.2).</summary>
    public Link? Take(BaliseGroup group, BaliseGroupId id)
    {
        missedInARow = 0;
        var index = linking.Links.FindIndex(link => link.Id == id);
        var link = index >= 0 && IsInWindow(group, linking.Links[index]) ? linking.Links[index] : null;
        linking.Links.RemoveRange(0, index + 1);
        return link;
    }

    /// <summary>3.16.2.7.2.</summary>
    public void CheckForCrossTalk(BaliseGroup group, BaliseGroupId id)
    {
        if (repositioned is not null && id != position.Lrbg?.Id && Repositions(group, repositioned)
            && !linking.Links.Exists(link => link.Id == id))
        {
            errors.React(LinkingReaction.ServiceBrake, ErrorCode.DoubleRepositioning, id);
        }
    }

    public void Reset() => (missedInARow, repositioned) = (0, null);

    private Link? Find(BaliseGroup group, BaliseGroupId id)
    {
        var expected = linking.Links[0];
        linking.Links.RemoveAt(0);
        missedInARow = 0;
        if (!IsInWindow(group, expected))
        {
            // 3.16.2.3.1 a
            errors.React(expected.Reaction, ErrorCode.Linking, id);
        }
        else if (group.Nominal is { } nominal && nominal != expected.NominalFor(vehicle.Orientation))
        {
            // 3.16.2.3.2
            errors.React(LinkingReaction.NoReaction, ErrorCode.Linking, id);
            occurrences.Raise(Occurrence.WrongDirection);
        }
        else if (!group.IsConsistentWithLinking)
        {
            // 3.16.2.4.1
            errors.React(expected.Reaction, ErrorCode.LinkedGroup, id);
        }
        else
        {
            repositioned = expected.IsUnknown ? expected : null;
            return expected;
        }

        return null;
    }

    // 3.4.4.4.3
    private bool IsInWindow(BaliseGroup group, Link link)
    {
        var found = position.WaypointAt(group.Reference.Odometer, vehicle.Orientation).Location;
        return found + position.Doubt >= link.FirstPossible && found - position.Doubt <= link.LastPossible;
    }

    // 3.4.4.4.2.1
    private bool Repositions(BaliseGroup group, Link link) =>
        group.Nominal == link.NominalFor(vehicle.Orientation) && group.Has(16, vehicle.Orientation);
}
