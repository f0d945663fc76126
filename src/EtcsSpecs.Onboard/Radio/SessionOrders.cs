using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.SystemData;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>The orders of trackside and the level changes that open and end sessions (3.5.3.4, 3.5.5.1, 5.10.3).</summary>
internal sealed class SessionOrders(
    OperatingState state, MissionData mission, MobileTerminals terminals, RbcSessions sessions, AreaExits exits)
{
    /// <summary>3.18.4.3.3, 5.10.3.15.2 b: the driver has changed to level 2 or 3, and has yet to say whom to call.</summary>
    public bool NeedsContact { get; private set; }

    /// <summary>Packet 42.</summary>
    public void Receive(Information order)
    {
        var contact = RbcContact.Read(order.Content, mission.Rbc.Stored);
        if (contact is null)
        {
            return;
        }

        if (!order.Content.Flag(Q_RBC))
        {
            sessions.With(contact.Id)?.Terminate();
        }
        else if (state.Mode is Mode.SH or Mode.PS)
        {
            // 4.4.8.1.5.1, 4.4.20.1.12
            mission.Rbc.Set(contact);
        }
        else if (terminals.AnyRegistered && (state.Mode != Mode.SL || order.Content.Flag(Q_SLEEPSESSION))
            && sessions.Accepting?.Contact.Id != contact.Id)
        {
            // 3.5.6.7, 3.5.3.5 d, 3.5.3.4.1
            Call(contact);
        }
    }

    public RbcSession Call(RbcContact contact)
    {
        NeedsContact = false;
        mission.Rbc.Set(contact);
        return sessions.Open(contact);
    }

    public void OnLevelChanged(LevelChange change)
    {
        NeedsContact = false;
        if (ActiveFunctions.ReportLevelChange.Contains(state.Mode) || state.Mode is Mode.UN or Mode.SN)
        {
            // 3.6.5.1.4 g, 5.10.3.15.3
            sessions.ReportPosition();
        }

        if (change.LeavesLevel2Or3)
        {
            sessions.All.ForEach(session => exits.LeaveLevel(session, change.Border));
        }
        else if (change.EntersLevel2Or3)
        {
            exits.EnterLevel();
            if (change.Border is null && state.Mode != Mode.SB && !sessions.AnyAlive)
            {
                CallAfterManualChange();
            }
        }
    }

    public void OnModeChanged(ModeChange change) => NeedsContact &= change.To is not (Mode.NP or Mode.SB or Mode.SH);

    // 5.10.3.15.2
    private void CallAfterManualChange()
    {
        if (terminals.AnyRegistered && mission.Rbc.Valid is { } contact)
        {
            Call(contact);
        }
        else
        {
            NeedsContact = true;
        }
    }
}
