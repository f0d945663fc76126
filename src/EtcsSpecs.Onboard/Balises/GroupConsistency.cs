using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Balises;

/// <summary>Decides whether the message of a balise group is taken into account (3.4.4.4, 3.16.2.4, 3.16.2.5).</summary>
internal sealed class GroupConsistency(
    Vehicle vehicle, OperatingState state, LinkingSupervision linking, BaliseErrors errors, GroupMessages messages)
{
    public void Check(BaliseGroup group)
    {
        var linked = group.IsLinked ? group.Header : null;
        if (linked is not null)
        {
            linking.CheckForCrossTalk(group, linked.Group);
        }

        if (linked is not null && linking.IsInUse)
        {
            if (linking.Admit(group, linked.Group) is { } link)
            {
                messages.Accept(group, linked, link);
            }
        }
        else if (group is { IsConsistentWithoutLinking: true, Header: { } header })
        {
            messages.Accept(group, header, header.Linked ? linking.Take(group, header.Group) : null);
        }
        else
        {
            // 3.16.2.4.4.1 b, 3.16.2.5.1.1 b
            var inhibited = !group.IsCorrupt
                && group.Has(145, ValidityDirection.Of(state.Mode, vehicle.Orientation, group.Crossed));
            errors.React(
                inhibited ? LinkingReaction.NoReaction : LinkingReaction.ServiceBrake,
                group.IsLinked ? ErrorCode.LinkedGroup : ErrorCode.UnlinkedGroup,
                group.Header?.Group);
        }
    }
}
