using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>
/// The balise groups that stop a train in SR or SH (4.4.8.1.1, 4.4.11.1.3), or else end its Override (5.8.4.1 d, g).
/// </summary>
internal sealed class StopOrders(
    OperatingState state, Occurrences occurrences, Shunting shunting, StaffResponsible staffResponsible,
    OverrideProcedure overriding)
{
    public void OnGroupPassed(BaliseGroupId group)
    {
        if ((state.Mode == Mode.SR && !staffResponsible.Allows(group)) || (state.Mode == Mode.SH && !shunting.Allows(group)))
        {
            Stop(Occurrence.UnlistedGroup);
        }
    }

    /// <summary>Packet 132.</summary>
    public void OnDangerForShunting(Information aspect)
    {
        if (!aspect.Content.Flag(Q_ASPECT))
        {
            Stop(Occurrence.StopIfInShunting);
        }
    }

    /// <summary>Packet 137.</summary>
    public void OnStopIfInStaffResponsible(Information order)
    {
        if (!order.Content.Flag(Q_SRSTOP))
        {
            overriding.DeleteFormerEoa();
            Stop(staffResponsible.IgnoresStopOrderOf(order.Source.Group) ? Occurrence.None : Occurrence.StopIfInStaffResponsible);
        }
    }

    private void Stop(Occurrence reason)
    {
        occurrences.Raise(reason);
        overriding.EndAfterThisCycle();
    }
}
