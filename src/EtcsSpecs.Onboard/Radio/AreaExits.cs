using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>
/// Reports that the whole train has left an RBC's area, until that RBC ends the session (3.5.5.1 e, 3.6.5.1.4 e, f).
/// </summary>
internal sealed class AreaExits(OperatingState state, TrainPosition position, RbcSessions sessions)
{
    private readonly List<(RbcSession Session, Waypoint Border)> watched = [];

    /// <summary>The front end has passed the border to the next RBC.</summary>
    public void LeaveRbc(RbcSession session, Waypoint border)
    {
        session.BorderPassed = true;
        Leave(session, border);
    }

    /// <summary>The level is no longer 2 or 3. Without a border the driver changed it, and the report of that counts.</summary>
    public void LeaveLevel(RbcSession session, Waypoint? border)
    {
        session.LevelLeft = true;
        Leave(session, border);
    }

    public void EnterLevel()
    {
        if (sessions.Supervising is { LevelLeft: true } session)
        {
            session.LevelLeft = false;
            session.StopInsisting(Awaited.ReleaseFromArea);
        }
    }

    public void Update()
    {
        for (var i = watched.Count - 1; i >= 0; i--)
        {
            var (session, border) = watched[i];
            if (session is not ({ IsEstablished: true } and ({ BorderPassed: true } or { LevelLeft: true })))
            {
                watched.RemoveAt(i);
            }
            else if (position.MinSafeRearHasPassed(border)
                && (session.BorderPassed || ActiveFunctions.ReportLevelExit.Contains(state.Mode)))
            {
                watched.RemoveAt(i);
                sessions.ReportPosition();
                session.InsistOnReport(Awaited.ReleaseFromArea);
            }
        }
    }

    private void Leave(RbcSession session, Waypoint? border)
    {
        if (!session.IsEstablished)
        {
            // 3.5.3.7 a
            session.Terminate();
        }
        else if (border is { } place)
        {
            watched.Add((session, place));
        }
        else
        {
            session.InsistOnReport(Awaited.ReleaseFromArea);
        }
    }
}
