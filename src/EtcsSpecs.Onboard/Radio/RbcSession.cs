using EtcsSpecs.Language;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>One communication session: establishing (3.5.3), maintaining (3.5.4) and terminating it (3.5.5).</summary>
internal sealed class RbcSession(RbcContact contact, MobileTerminals terminals, Vehicle vehicle)
{
    private readonly Repetitions repetitions = new(vehicle);
    private readonly Dictionary<int, uint> lastStampOf = [];
    private Duration? lostAt;

    public RbcContact Contact => contact;

    public SafeConnection Connection { get; } = new(contact, terminals, vehicle);

    public SessionState State { get; private set; }

    public SessionRole Role { get; set; }

    public bool IsEstablished => State == SessionState.Established;

    public bool IsAlive => State is SessionState.Opening or SessionState.Established;

    /// <summary>Whether no message is being repeated.</summary>
    public bool IsIdle => State == SessionState.Opening || !repetitions.Any;

    /// <summary>3.5.3.7 a: during Start of Mission the attempts are limited.</summary>
    public bool ForStartOfMission { get; set; }

    /// <summary>It was closed because those attempts failed.</summary>
    public bool Failed { get; private set; }

    /// <summary>It was closed because its connection stayed lost (3.5.4.2.1).</summary>
    public bool Lapsed { get; private set; }

    /// <summary>The max safe front end has passed the border to the next RBC.</summary>
    public bool BorderPassed { get; set; }

    /// <summary>The train has changed from level 2 or 3 to another level.</summary>
    public bool LevelLeft { get; set; }

    /// <summary>Null until a supported one is known.</summary>
    public SystemVersion? Version { get; private set; }

    /// <summary>T_TRAIN of the latest consistent message, and that time on the on-board's clock.</summary>
    public (uint Stamp, Duration Time)? LastReceived { get; set; }

    public Delivery TrainData { get; set; }

    public bool RunningNumberDue { get; set; } = true;

    /// <summary>Whether a position report is to be sent. The first follows the establishment (3.6.5.1.4 h).</summary>
    public bool ReportDue { get; set; } = true;

    /// <summary>The errors that wait for a connection (3.16.4.1).</summary>
    public List<ErrorCode> Errors { get; } = [];

    public List<OutgoingMessage> Outgoing { get; } = [];

    /// <summary>3.5.5.3: nothing follows the termination.</summary>
    public void Send(int id, Values? variables = null, params Packet[] packets)
    {
        if (IsEstablished)
        {
            Outgoing.Add(new(id, variables, packets));
        }
    }

    public void NoteSent(int id, uint stamp) => lastStampOf[id] = stamp;

    /// <summary>Whether a message quotes the time stamp of the last one sent with an identifier.</summary>
    public bool Answers(FieldSet message, int id) =>
        lastStampOf.TryGetValue(id, out var stamp) && message[Part.Answered].Raw(T_TRAIN) == stamp;

    public void ReportError(ErrorCode error)
    {
        if (IsEstablished && !Errors.Contains(error))
        {
            Errors.Add(error);
        }
    }

    /// <summary>Repeats a message until its answer comes, and terminates the session if none does.</summary>
    public void Insist(Awaited answer, Action repeat, Action? onGivingUp = null) => repetitions.Start(answer, repeat, () =>
    {
        onGivingUp?.Invoke();
        Terminate();
    });

    public void InsistOnReport(Awaited answer) => Insist(answer, () => ReportDue = true);

    public void StopInsisting(Awaited answer) => repetitions.Stop(answer);

    public void OnConnected()
    {
        if (!Connection.OnConnected())
        {
            return;
        }

        lostAt = null;
        if (State == SessionState.Opening)
        {
            // 3.5.3.7 b
            Outgoing.Add(new(155, null, []));
        }

        // 3.18.3.4.2
        TrainData = TrainData == Delivery.Unacknowledged ? Delivery.Due : TrainData;
    }

    /// <summary>3.5.3.8. A null version is one that is not supported.</summary>
    public void Establish(SystemVersion? version) => (State, Version) = (SessionState.Established, version);

    /// <summary>3.5.5.2, 3.5.5.3.1, 3.5.5.7.</summary>
    public void Terminate()
    {
        if (State == SessionState.Opening)
        {
            Close();
        }
        else if (IsEstablished)
        {
            Send(156);
            (State, Role) = (SessionState.Terminating, SessionRole.Former);
            repetitions.StopAll();
            repetitions.Start(Awaited.TerminationAcknowledgement, () => Outgoing.Add(new(156, null, [])), Close);
        }
    }

    public void Close()
    {
        State = SessionState.Closed;
        Outgoing.Clear();
        Connection.Release();
    }

    public void Update(bool inRadioHole)
    {
        if (State != SessionState.Closed && !Connection.IsUp)
        {
            Reconnect(inRadioHole);
        }

        if (State is SessionState.Established or SessionState.Terminating)
        {
            repetitions.Update();
        }
    }

    private void Reconnect(bool inRadioHole)
    {
        if (State == SessionState.Opening && ForStartOfMission && Connection.Failures >= FixedValueData.ConnectionAttempts)
        {
            Failed = true;
            Close();
        }
        else if (State != SessionState.Opening
            && vehicle.Now - (lostAt ??= vehicle.Now) >= FixedValueData.SessionWithoutConnection)
        {
            Lapsed = IsEstablished;
            Close();
        }
        else if (inRadioHole)
        {
            Connection.Suspend();
        }
        else
        {
            // 3.5.3.7 a, 3.5.4.2
            Connection.Call();
        }
    }
}
