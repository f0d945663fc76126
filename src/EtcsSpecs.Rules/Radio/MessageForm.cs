using EtcsSpecs.Language;
using EtcsSpecs.Rules.Observed;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Rules.Radio;

/// <summary>A rule about each message that the train sends.</summary>
internal abstract class RuleOfMessages(string id, string clauses, string pl, string en) : Rule(id, clauses, pl, en)
{
    public override bool NeedsEvents => true;

    public sealed override void Judge(Moment moment)
    {
        for (var i = 0; i < moment.Now.Events.Sent.Count; i++)
        {
            Judge(moment, moment.Now.Events.Sent[i]);
        }
    }

    protected abstract void Judge(Moment moment, Transmission sent);
}

internal sealed class MessagesDecode() : RuleOfMessages(
    "messages-decode", "8.4.4, 6.6.3.4",
    "Każda wiadomość z pociągu daje się odczytać w wersji sesji i ma właściwy NID_ENGINE",
    "Every message from the train decodes in the version of its session, and has the right NID_ENGINE")
{
    protected override void Judge(Moment moment, Transmission sent)
    {
        var engine = moment.History.Installation.EngineId;
        if (!Fails(sent.Message?[NID_ENGINE] == engine))
        {
            return;
        }

        if (sent.Message is { } message)
        {
            Report(
                moment,
                $"wiadomość {message.Id} ma NID_ENGINE {message[NID_ENGINE]} zamiast {engine}",
                $"message {message.Id} has NID_ENGINE {message[NID_ENGINE]} instead of {engine}");
        }
        else
        {
            Report(
                moment,
                $"wiadomości {sent.Id} nie da się odczytać w wersji {sent.Session.Version} ({sent.Error})",
                $"message {sent.Id} cannot be decoded in version {sent.Session.Version} ({sent.Error})");
        }
    }
}

internal sealed class TimeStampsRise() : RuleOfMessages(
    "time-stamps", "3.16.3.2, 3.16.3.3.2",
    "Znaczniki czasu wiadomości z pociągu rosną, i to w tempie zegara",
    "The time stamps of the train's messages rise, and keep pace with the clock")
{
    private const double Tick = 10;

    private readonly Dictionary<Session, (Duration Time, uint Stamp)> last = [];

    protected override void Judge(Moment moment, Transmission sent)
    {
        if (sent.Message is not { } message)
        {
            return;
        }

        var (now, stamp) = (moment.Now.Time, (uint)message.Raw(T_TRAIN));
        if (last.TryGetValue(sent.Session, out var before))
        {
            // 3.16.3.2.3: the clock wraps round.
            var (gain, elapsed) = (Duration.FromMilliseconds(unchecked((int)(stamp - before.Stamp)) * Tick), now - before.Time);
            if (Fails(gain > Duration.Zero && Math.Abs((gain - elapsed).Seconds) <= Allowance.Lag.Seconds))
            {
                Report(
                    moment,
                    $"wiadomość {message.Id} ma T_TRAIN {stamp}, a poprzednia, sprzed {elapsed.Seconds:0.0} s, {before.Stamp}",
                    $"message {message.Id} has T_TRAIN {stamp}, and the one {elapsed.Seconds:0.0} s before it {before.Stamp}");
            }
        }

        last[sent.Session] = (now, stamp);
    }
}

internal sealed class TrainDataReported() : RuleOfMessages(
    "train-data-reported", "3.18.3.4",
    "RBC dostaje tę długość i prędkość pociągu, którą podał maszynista lub pojazd",
    "The RBC is given the train length and speed that the driver or the vehicle gave")
{
    /// <summary>The step of V_MAXTRAIN.</summary>
    private const double SpeedStep = 5;

    protected override void Judge(Moment moment, Transmission sent)
    {
        if (sent.Message?.Find(11) is not { } packet)
        {
            return;
        }

        var (length, speed) = (packet.Distance(L_TRAIN), packet.Speed(V_MAXTRAIN));
        if (Fails(moment.History.Given.TrainData.Any(entered =>
            (entered.Length - length).Abs().Metres < 1 && Math.Abs((entered.MaxSpeed - speed).Kmh) < SpeedStep)))
        {
            Report(
                moment,
                $"maszynista nie wprowadził długości {length.Metres:0} m z prędkością {speed.Kmh:0} km/h",
                $"the driver did not enter a length of {length.Metres:0} m with a speed of {speed.Kmh:0} km/h");
        }
    }
}
