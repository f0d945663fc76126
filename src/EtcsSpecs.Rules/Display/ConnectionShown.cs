using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules.Observed;

namespace EtcsSpecs.Rules.Display;

/// <summary>An adapter need not give the symbols, so each is missed only by an on-board that has shown it.</summary>
internal sealed class ConnectionShown() : Rule(
    "connection-shown", "3.5.7, DMI 8.4.1",
    "Symbol połączenia radiowego zgadza się ze stanem połączenia", "The radio symbol fits the state of the connection")
{
    private DmiSymbols given;
    private (Duration CallingSince, Duration Time)? unreported;

    public override void Judge(Moment moment)
    {
        var (now, connection) = (moment.Now, moment.Now.Connection);
        var (isUp, isLost) = (now.Shows(DmiSymbols.RadioConnectionUp), now.Shows(DmiSymbols.RadioConnectionLost));
        given |= now.Dmi.Symbols;
        if (isUp && Fails(MayShowUp(now) || moment.Around.Any(MayShowUp)))
        {
            Report(moment, $"DMI pokazuje połączenie, którego nie ma", $"the DMI shows a connection, and there is none");
        }

        if (isLost && Fails(MayShowLost(now) || moment.Around.Any(MayShowLost)))
        {
            Report(moment, $"DMI bez powodu pokazuje utratę połączenia", $"the DMI shows a lost connection with no cause");
        }

        if (!isUp && IsUpDue(now) && (given & DmiSymbols.RadioConnectionUp) != 0 && Fails(!moment.Around.All(IsUpDue)))
        {
            Report(moment, $"połączenie trwa, a symbolu nie ma", $"the connection is up, with no symbol");
        }

        if (connection.CallingSince is { } since)
        {
            JudgeTimer(moment, since, isLost);
        }
    }

    /// <summary>A lost connection is still shown as up until the timer expires.</summary>
    private static bool MayShowUp(Frame frame) => frame.Connection is { HasSecondRbc: true } or { IsUp: true }
        || (frame.Connection.IsInterrupted && !HasTimerExpired(frame));

    /// <summary>Conditions [1] and [2].</summary>
    private static bool MayShowLost(Frame frame) => frame.Connection switch
    {
        { HasSecondRbc: true } or { HasFailedInStandBy: true } => true,
        { IsUp: true } => false,
        var connection => frame.Mode == Mode.SB || frame.Time - connection.WantedSince >= Connection.Timer,
    };

    private static bool IsUpDue(Frame frame) =>
        frame.Connection is { IsUp: true, IsUnanswered: false, IsEnding: false, HasSecondRbc: false } && IsLit(frame);

    /// <summary>3.5.7.3: the calls of a Start of Mission do not start the timer.</summary>
    private static bool HasTimerExpired(Frame frame) =>
        frame.Time - frame.Connection.CallingSince >= Connection.Timer && frame.Mode != Mode.SB;

    private static bool IsLostDue(Frame frame) => HasTimerExpired(frame) && !frame.Connection.HasSecondRbc && IsLit(frame);

    private static bool IsLit(Frame frame) => frame.IsAttended && frame.Dmi.Mode?.ShowsConnection() == true;

    /// <summary>Only a later call shows that the on-board had not given up, which ends the indication (condition [3]).</summary>
    private void JudgeTimer(Moment moment, Duration callingSince, bool isLost)
    {
        var now = moment.Now;
        if (unreported?.CallingSince != callingSince)
        {
            unreported = !isLost && IsLostDue(now) && moment.Around.All(IsLostDue) ? (callingSince, now.Time) : null;
        }

        if (unreported is { Time: var time } && (given & DmiSymbols.RadioConnectionLost) != 0
            && Fails(!(now.Connection.LastCall >= time + Allowance.Lag)))
        {
            var seconds = (time - callingSince).Seconds;
            Report(
                moment,
                $"po {seconds:0} s wywoływania RBC nie było symbolu utraty połączenia",
                $"after {seconds:0} s of calling the RBC there was no symbol for a lost connection");
        }
    }
}
