using EtcsSpecs.Bench;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules;
using EtcsSpecs.Rules.Observed;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>
/// Follows what an action sets off, to tell how long a reaction may take. Each link of a chain has its own time: the
/// on-board the lag after each input, and the trackside the radio's round trip after each message or call.
/// </summary>
internal sealed class ReactionTime(Scene scene)
{
    /// <summary>An RBC looks at its trains at least this often.</summary>
    private static readonly Duration RbcPeriod = Duration.FromSeconds(1);

    /// <summary>Twice the inputs of a Start of Mission, so that steady traffic cannot keep a check waiting for ever.</summary>
    private const int LongestChain = 12;

    private Duration acted = -Duration.Infinite;
    private Duration cause = -Duration.Infinite;
    private Duration onboardDue = -Duration.Infinite;
    private Duration tracksideDue = -Duration.Infinite;
    private Duration talkedUntil = -Duration.Infinite;
    private Duration followed;
    private int links;

    /// <summary>When the last action ended.</summary>
    public Duration Acted => acted;

    /// <summary>The last action, a message that came of it at once, or one that a step has expected since.</summary>
    public Duration Cause => Followed().cause;

    /// <summary>Whether a reaction to the cause would have shown by now.</summary>
    public bool IsOver => scene.Now >= End;

    /// <summary>How long the trackside takes to answer a message.</summary>
    public Duration RoundTrip => Delay + TestBench.CycleTime + FirstMessage;

    private Duration End => Duration.Max(Cause + Allowance.Reaction, acted + FirstMessage);

    private Duration Delay => scene.Line.Radio?.Delay ?? Duration.Zero;

    private Duration FirstMessage => RbcPeriod + Delay + TestBench.CycleTime;

    /// <summary>A test like <see cref="IsOver"/> that no cause of a later step can put off.</summary>
    public Func<bool> EndOfThisCause()
    {
        var (action, end) = (acted, End);
        return () =>
        {
            // The action may yet turn out to bring a message.
            end = acted == action && scene.Now <= action + FirstMessage ? End : end;
            return scene.Now >= end;
        };
    }

    /// <summary>
    /// While the train and the trackside are still exchanging messages: a copy that follows that exchange alone, which no later
    /// step prolongs. Otherwise null.
    /// </summary>
    public ReactionTime? Exchange() =>
        IsUnderWay && scene.Now <= Duration.Max(talkedUntil, tracksideDue) ? (ReactionTime)MemberwiseClone() : null;

    public void NoteAction(Duration time)
    {
        acted = cause = time;
        Allow(time);
    }

    /// <summary>A message to the train that a step has expected.</summary>
    public void NoteCause(Duration time)
    {
        cause = Duration.Max(Cause, time);
        Allow(time);
    }

    /// <summary>Something was seen or reached at a time, and what goes with it may show later.</summary>
    public void Allow(Duration time)
    {
        onboardDue = Duration.Max(Followed().onboardDue, time + Allowance.Lag);
        tracksideDue = Duration.Max(tracksideDue, time + FirstMessage);
        (followed, links) = (time - TestBench.CycleTime, 0);
    }

    /// <summary>Whether it is still in time to see something now.</summary>
    public bool IsInTime(Source source) =>
        scene.Now <= (source == Source.Onboard ? Followed().onboardDue : Duration.Max(Followed().onboardDue, tracksideDue));

    /// <summary>Whether anything more can come of the chain.</summary>
    public bool IsUnderWay => scene.Now < Duration.Max(Followed().onboardDue, tracksideDue);

    private ReactionTime Followed()
    {
        if (scene.HasTrain && followed < scene.Now)
        {
            foreach (var frame in scene.Train.History.Between(followed + TestBench.CycleTime, scene.Now).Frames)
            {
                Follow(frame);
            }

            followed = scene.Now;
        }

        return this;
    }

    private void Follow(Frame frame)
    {
        var (time, events) = (frame.Time, frame.Events);
        if (time > Duration.Max(onboardDue, tracksideDue) || links >= LongestChain)
        {
            return;
        }

        if (frame is { IsInsideGroup: true, IsAtStandstill: false })
        {
            onboardDue = Duration.Max(onboardDue, time + Allowance.Lag);
        }

        var isTold = events.Received.Any(received => !Transmission.IsSignOfLife(received.Message));

        // A recording has a call only when it has been set up.
        var isCalled = scene.Hearing is not null && events.Requests.Any(each => each is RadioRequest.Connect);
        if (isTold || isCalled || events.Groups.Count > 0
            || events.Indications.Any(each => each is not RadioIndication.Received))
        {
            (onboardDue, links) = (Duration.Max(onboardDue, time + Allowance.Lag), links + 1);
            talkedUntil = isTold || events.Indications.Any(each => each is RadioIndication.Connected) ? onboardDue : talkedUntil;
            cause = isTold && time <= acted + FirstMessage ? Duration.Max(cause, time) : cause;
        }

        foreach (var request in time <= onboardDue ? events.Requests : [])
        {
            var takes = request is RadioRequest.Connect or RadioRequest.Register ? scene.Bench.Network.SetUpTime : Duration.Zero;
            tracksideDue = Duration.Max(tracksideDue, time + Duration.Max(takes + TestBench.CycleTime, RoundTrip));
        }
    }
}
