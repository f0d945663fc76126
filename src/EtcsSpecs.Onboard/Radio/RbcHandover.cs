using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.SystemData;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>The handover from one RBC to the next, with one mobile terminal or two (3.15.1.3, 5.15).</summary>
internal sealed class RbcHandover(
    OperatingState state, MissionData mission, TrainPosition position, MobileTerminals terminals, RbcSessions sessions,
    AreaExits exits)
{
    private (RbcContact Accepting, Waypoint Border)? order;
    private bool borderPassed;

    public TransitionBuffer Buffer { get; } = new();

    /// <summary>Packet 131.</summary>
    public void Receive(Information information)
    {
        if (RbcContact.Read(information.Content, mission.Rbc.Stored) is not { } contact)
        {
            return;
        }

        var sameRbc = order?.Accepting.Id == contact.Id;
        if (state.Mode is Mode.SH or Mode.PS)
        {
            // 4.4.8.1.5.2, 4.4.20.1.13
            mission.Rbc.Set(contact);
        }
        else if (sessions.Supervising?.Contact.Id == contact.Id)
        {
            // 5.15.1.5: an order that keeps the train with its RBC replaces the earlier one too.
            DeleteOrder();
        }
        else if (!(sameRbc && borderPassed))
        {
            // 5.15.1.5, 4.8.5.4 b
            if (!sameRbc)
            {
                Buffer.Clear();
            }

            (order, borderPassed) = ((contact, information.Source.Reference + information.Content.Distance(D_RBCTR)), false);

            // 3.5.6.7, 3.5.3.5.3 c
            if (terminals.AnyRegistered && (state.Mode != Mode.SL || information.Content.Flag(Q_SLEEPSESSION)))
            {
                sessions.OpenAccepting(contact);
            }
        }
    }

    /// <summary>4.8.2.1 c, 3.15.1.3.5: what of a message is evaluated now. The rest is buffered or rejected.</summary>
    public List<Information> Admit(List<Information> message)
    {
        switch (message.FirstOrDefault()?.Source.Rbc?.Role)
        {
            case SessionRole.Former:
                return message.FindAll(item => item.Kind == InformationKind.SessionManagement && !item.Content.Flag(Q_RBC));
            case SessionRole.Accepting:
                if (order is not null)
                {
                    Buffer.Store(message.FindAll(item => !IsImmediate(item)
                        && item.Kind is not (InformationKind.CooperativeShortening or InformationKind.StopRevocation)));
                }

                return message.FindAll(IsImmediate);
            default:
                return message;
        }
    }

    /// <summary>Says whether the Accepting RBC has just become the supervising one.</summary>
    public bool ExecuteIfDue()
    {
        if (order is not var (contact, border))
        {
            return false;
        }

        // 5.15.1.4, 3.15.1.3.1 b
        if (!borderPassed && position.MaxSafeFrontHasPassed(border))
        {
            borderPassed = true;
            mission.Rbc.Set(contact);
            sessions.ReportPosition();
            if (sessions.Supervising is { } handingOver)
            {
                exits.LeaveRbc(handingOver, border);
            }
        }

        var accepting = sessions.Accepting;
        if (!borderPassed || accepting is { IsEstablished: false })
        {
            return false;
        }

        // 3.15.1.3.5: the position report goes out in this cycle.
        (order, borderPassed) = (null, false);
        if (accepting is not null)
        {
            sessions.Supervising?.Role = SessionRole.Former;
            (accepting.Role, accepting.ReportDue) = (SessionRole.Supervising, true);
        }

        return accepting is not null;
    }

    /// <summary>A handover whose border has been passed is not undone (A.3.5.1).</summary>
    public void DeleteOrder()
    {
        if (order is not null && !borderPassed)
        {
            order = null;
            Buffer.Clear();

            // An established session is the Accepting RBC's to end (3.15.1.4.4).
            if (sessions.Accepting is { IsEstablished: false } opening)
            {
                opening.Terminate();
            }
        }
    }

    public void DeleteOrderBeyond(Location limit)
    {
        if (order?.Border.Location > limit + Tolerance.Rounding)
        {
            DeleteOrder();
        }
    }

    private static bool IsImmediate(Information information) =>
        information.Kind is InformationKind.TrainDataAcknowledged or InformationKind.SessionManagement;
}
