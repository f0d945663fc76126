using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Rules.Observed;

/// <summary>
/// The safe radio connection as the radio port has shown it since power-up. It says nothing once there is a second RBC, since
/// which of the two counts depends on the on-board's own position (3.5.7.6, 3.17.2.8).
/// </summary>
internal sealed record Connection
{
    private const int SessionOrder = 42;
    private const int TransitionOrder = 131;

    public static Connection None { get; } = new();

    /// <summary>The "connection status" timer (A.3.1).</summary>
    public static Duration Timer { get; } = Duration.FromSeconds(45);

    public bool HasSecondRbc { get; private init; }

    public bool IsUp { get; private init; }

    /// <summary>Whether an RBC has set it up, and the on-board may yet refuse it (3.5.3.10).</summary>
    public bool IsUnanswered { get; private init; }

    /// <summary>Whether its session is being terminated, so that the symbol may already be that of the next RBC.</summary>
    public bool IsEnding { get; private init; }

    /// <summary>Whether it was lost, or is being set up again, as opposed to released.</summary>
    public bool IsInterrupted { get; private init; }

    /// <summary>The loss, or the first request, since it was last up: the earliest that the timer can have started.</summary>
    public Duration? WantedSince { get; private init; }

    /// <summary>The first of the requests that have followed each other with no pause: the latest that it can have.</summary>
    public Duration? CallingSince { get; private init; }

    public Duration? LastCall { get; private init; }

    /// <summary>Whether a set-up has failed in a Start of Mission, and none has succeeded since.</summary>
    public bool HasFailedInStandBy { get; private init; }

    /// <summary>That of the RBC, while a session with it is established and connected.</summary>
    public SystemVersion? Version { get; private init; }

    private (int Country, int Number)? Rbc { get; init; }

    private bool WasUp { get; init; }

    private Duration? FailedAt { get; init; }

    public Connection After(Frame frame)
    {
        var (next, events) = (this, frame.Events);
        for (var i = 0; i < events.Indications.Count; i++)
        {
            next = next.After(events.Indications[i], frame);
        }

        for (var i = 0; i < events.Requests.Count; i++)
        {
            next = next.After(events.Requests[i], frame.Time);
        }

        for (var i = 0; i < events.Sent.Count; i++)
        {
            next = events.Sent[i] switch
            {
                { Id: 159, Session: var session } when next.IsUp => next with { Version = session.Version, IsUnanswered = false },
                { Id: 156 } => next with { Version = null, IsEnding = true },
                _ => next,
            };
        }

        // With the connection lost, an order may end the session and open another with nothing to show for it.
        var mayHaveAnother = events.HasPacket(TransitionOrder) || (next.IsInterrupted && events.HasPacket(SessionOrder));
        return mayHaveAnother ? next with { HasSecondRbc = true } : next;
    }

    private Connection After(RadioIndication indication, Frame frame) => indication switch
    {
        RadioIndication.Connected => new() { Rbc = Rbc, HasSecondRbc = HasSecondRbc, IsUp = true, WasUp = true },
        // A call that comes beside another connection, or another attempt, may be refused with no effect on the symbol.
        RadioIndication.Called when IsUp || IsInterrupted || CallingSince is not null => this with { HasSecondRbc = true },
        RadioIndication.Called call =>
            new() { Rbc = (call.Country, call.Rbc), HasSecondRbc = HasSecondRbc, IsUp = true, WasUp = true, IsUnanswered = true },
        RadioIndication.Disconnected when IsUp =>
            this with { IsUp = false, Version = null, IsInterrupted = true, WantedSince = frame.Time },
        RadioIndication.Disconnected =>
            this with { FailedAt = frame.Time, HasFailedInStandBy = HasFailedInStandBy || frame.Mode == Mode.SB },
        _ => this,
    };

    private Connection After(RadioRequest request, Duration now) => request switch
    {
        RadioRequest.Connect call => this with
        {
            Rbc = (call.Country, call.Rbc),
            HasSecondRbc = HasSecondRbc || IsUp || (Rbc is { } earlier && earlier != (call.Country, call.Rbc)),
            IsInterrupted = WasUp,
            WantedSince = WantedSince ?? now,
            CallingSince = now - FailedAt <= Allowance.Lag ? CallingSince ?? now : now,
            LastCall = now,
            FailedAt = null,
        },
        RadioRequest.Disconnect => this with { IsUp = false, Version = null, IsInterrupted = false, CallingSince = null },
        _ => this,
    };
}
