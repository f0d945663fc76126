using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>Supervises the safe radio connection with T_NVCONTACT (3.16.3.4).</summary>
internal sealed class ContactSupervision(
    Vehicle vehicle, OperatingState state, Occurrences occurrences, MissionData mission, NationalValueStore national,
    TrackConditions conditions, RbcSessions sessions, Shortening shortening, SystemMessages messages, Recorder recorder)
{
    private (uint Stamp, Duration Time)? latest;
    private Duration lastContact;
    private Duration? expiredAt;
    private bool inRadioHole;
    private bool reconnected;

    public bool Braking { get; private set; }

    /// <summary>3.16.3.4.1.1.</summary>
    public void OnLevelChanged(LevelChange change)
    {
        if (change.EntersLevel2Or3 && !sessions.IsSupervised)
        {
            lastContact = vehicle.Now;
        }
    }

    public void Update()
    {
        var session = sessions.Supervising;
        if (session?.LastReceived is { } received && received != latest)
        {
            OnNewMessage(session, received);
        }

        if (state.InLevel2Or3)
        {
            Supervise(session);
        }
        else
        {
            expiredAt = null;
        }

        // 3.14.1.7: neither another level nor another mode releases the brake, but a trip takes its place.
        Braking &= state.Mode != Mode.TR;
        if (Braking)
        {
            Brake();
        }
    }

    public void Reset() => (expiredAt, Braking, inRadioHole) = (null, false, false);

    private void Supervise(RbcSession? session)
    {
        PassRadioHole();
        var supervised = ActiveFunctions.MovementAuthority.Contains(state.Mode);
        if (expiredAt is null && supervised && vehicle.Now - lastContact > national.Current.T_NVCONTACT)
        {
            Expire();
        }

        if (!reconnected && vehicle.Now - expiredAt > FixedValueData.DelayBeforeReconnection)
        {
            // 3.16.3.4.3; the error goes out over the new connection.
            reconnected = true;
            session?.Connection.HangUp();
            session?.ReportError(ErrorCode.RadioConnection);
        }
    }

    // 3.16.3.4.1.2, 3.14.1.7
    private void OnNewMessage(RbcSession session, (uint Stamp, Duration Time) received)
    {
        if (expiredAt is not null && !reconnected)
        {
            session.ReportError(ErrorCode.RadioConnection);
        }

        (latest, lastContact, expiredAt, Braking) = (received, received.Time, null, false);
    }

    // 3.16.3.4.1.3, 3.16.3.4.6, 3.5.3.4 e
    private void PassRadioHole()
    {
        var inside = conditions.InRadioHole;
        if (inside || inRadioHole)
        {
            lastContact = vehicle.Now;
        }

        if (inRadioHole && !inside && !sessions.AnyAlive && mission.Rbc.Valid is { } contact)
        {
            sessions.Open(contact);
        }

        inRadioHole = inside;
    }

    // 3.16.3.4.2
    private void Expire()
    {
        (expiredAt, reconnected) = (vehicle.Now, false);
        recorder.RecordRadioError(
            sessions.Supervising?.Contact.Id ?? mission.Rbc.Stored?.Id ?? default, ErrorCode.RadioConnection);
        Braking |= national.Current.M_NVCONTACT == ContactReaction.ServiceBrake;
        if (national.Current.M_NVCONTACT == ContactReaction.TrainTrip)
        {
            occurrences.Raise(Occurrence.ContactTrip);
        }
    }

    // 3.16.3.4.4, 3.16.3.4.5
    private void Brake()
    {
        messages.Show(SystemText.CommunicationError);
        if (vehicle.AtStandstill)
        {
            Braking = false;
            shortening.ToTrain();
        }
    }
}
