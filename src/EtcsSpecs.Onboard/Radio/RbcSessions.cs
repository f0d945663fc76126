using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>The sessions that are open, opening or closing, and which RBC supervises the train.</summary>
internal sealed class RbcSessions(Vehicle vehicle, MobileTerminals terminals, TrackConditions conditions)
{
    public List<RbcSession> All { get; } = [];

    public RbcSession? Supervising => WithRole(SessionRole.Supervising);

    public RbcSession? Accepting => WithRole(SessionRole.Accepting);

    public bool IsSupervised => Supervising is { IsEstablished: true };

    public bool AnyAlive => All.Exists(session => session.IsAlive);

    /// <summary>The last attempt of a Start of Mission has failed (condition [1] of 3.5.7.5).</summary>
    public bool SetUpFailed { get; set; }

    /// <summary>3.5.7.1, 3.5.7.6.</summary>
    public DmiSymbols Indication
    {
        get
        {
            var shown = All.Count == 0 ? DmiSymbols.None : (Supervising ?? All[0]).Connection.Indication;
            return SetUpFailed && shown == DmiSymbols.None ? DmiSymbols.RadioConnectionLost : shown;
        }
    }

    public RbcSession? With(RbcId rbc) => All.Find(session => session.IsAlive && session.Contact.Id == rbc);

    /// <summary>Makes an RBC the supervising one, and ends the sessions with any other (3.5.3.4.1, 3.5.3.5.2).</summary>
    public RbcSession Open(RbcContact contact, bool forStartOfMission = false)
    {
        var session = With(contact.Id);
        if (session is not { Role: SessionRole.Supervising })
        {
            All.FindAll(other => other != session).ForEach(other => other.Terminate());
        }

        session ??= Add(contact, SessionRole.Supervising);
        (session.Role, session.BorderPassed, session.LevelLeft) = (SessionRole.Supervising, false, false);
        session.ForStartOfMission = forStartOfMission;
        session.StopInsisting(Awaited.ReleaseFromArea);
        return session;
    }

    /// <summary>3.15.1.3.2: with a single terminal, this session waits until the other has released it.</summary>
    public void OpenAccepting(RbcContact contact)
    {
        if (Accepting?.Contact.Id != contact.Id)
        {
            Accepting?.Terminate();
            With(contact.Id)?.Terminate();
            Add(contact, SessionRole.Accepting);
        }
    }

    /// <summary>3.15.1.3.4: to both RBCs during a handover.</summary>
    public void ReportPosition() => All.ForEach(session => session.ReportDue = true);

    public void TerminateAll() => All.ForEach(session => session.Terminate());

    public void TerminateIdle() => All.FindAll(session => session.IsIdle).ForEach(session => session.Terminate());

    /// <summary>In NP, SF and IS no session is managed (4.5.2.1.65).</summary>
    public void Drop()
    {
        All.ForEach(session => session.Close());
        All.Clear();
    }

    public void Update()
    {
        var inRadioHole = All.Count > 0 && conditions.InRadioHole;
        for (var i = 0; i < All.Count; i++)
        {
            var session = All[i];
            var callingSince = session.Connection.CallingSince;
            SetUpFailed &= !session.Connection.IsUp;
            session.Update(inRadioHole);
            if (session.State != SessionState.Closed)
            {
                continue;
            }

            All.RemoveAt(i--);
            SetUpFailed |= session.Failed;

            // 3.5.3.4 f, unless 3.5.3.7 a would stop the attempts at once.
            if (session is { Lapsed: true, BorderPassed: false, LevelLeft: false })
            {
                Add(session.Contact, session.Role).Connection.CallingSince = callingSince;
            }
        }
    }

    private RbcSession Add(RbcContact contact, SessionRole role)
    {
        All.Add(new(contact, terminals, vehicle) { Role = role });
        return All[^1];
    }

    private RbcSession? WithRole(SessionRole role)
    {
        foreach (var session in All)
        {
            if (session.Role == role && session.IsAlive)
            {
                return session;
            }
        }

        return null;
    }
}
