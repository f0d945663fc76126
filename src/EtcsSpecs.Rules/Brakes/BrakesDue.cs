using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules.Observed;

namespace EtcsSpecs.Rules.Brakes;

internal sealed class TripBrakes() : Rule(
    "trip-brakes", "4.4.13.1.2, 3.14.1.3",
    "W trybie TR hamowanie awaryjne jest wdrożone", "In mode TR the emergency brake is commanded")
{
    public override void Judge(Moment moment)
    {
        if (IsTripped(moment.Now)
            && Fails(moment.Now.Commands.EmergencyBrake || !moment.Around.All(IsTripped) || !moment.IsPoweredThroughout))
        {
            Report(moment, $"w trybie TR nie ma hamowania awaryjnego", $"there is no emergency brake in mode TR");
        }
    }

    private static bool IsTripped(Frame frame) => frame.Mode == Mode.TR || frame.Dmi.Mode == Mode.TR;
}

internal sealed class FailureBrakes() : Rule(
    "failure-brakes", "4.4.4.1.2, 4.4.5.1.2",
    "Bez zasilania i w trybie SF hamowanie awaryjne jest wdrożone",
    "With no power, and in mode SF, the emergency brake is commanded")
{
    public override void Judge(Moment moment)
    {
        var now = moment.Now;
        if (now.Controls is { Powered: false, Isolated: false } && now.Time > moment.History.Began + Allowance.Lag)
        {
            if (Fails(now.Commands.EmergencyBrake || moment.Before.Any(static frame => IsExcused(frame))))
            {
                Report(moment, $"bez zasilania nie ma hamowania awaryjnego", $"there is no emergency brake with the power off");
            }
        }
        else if (HasFailed(now)
            && Fails(now.Commands.EmergencyBrake || !moment.Around.All(HasFailed) || !moment.IsPoweredThroughout))
        {
            Report(moment, $"w trybie SF nie ma hamowania awaryjnego", $"there is no emergency brake in mode SF");
        }
    }

    private static bool HasFailed(Frame frame) => frame.Mode == Mode.SF;

    // 4.4.3.1.3: no transition leaves IS.
    private static bool IsExcused(Frame frame) => frame.Controls.Powered || frame.Controls.Isolated || frame.Mode == Mode.IS;
}

internal sealed class InterventionBrakes() : Rule(
    "intervention-brakes", "3.13.10.2.2, 3.13.10.2.5",
    "Stan interwencji oznacza wdrożone hamowanie", "The intervention status means that a brake is commanded")
{
    public override void Judge(Moment moment)
    {
        if (IsShown(moment.Now) && Fails(moment.Now.IsBraked || !moment.Around.All(IsShown)))
        {
            Report(moment, $"DMI pokazuje interwencję, a hamowania nie ma", $"the DMI shows an intervention, with no brake");
        }
    }

    private static bool IsShown(Frame frame) => frame.Dmi.Status == SupervisionStatus.Intervention;
}

internal sealed class AcknowledgementBrakes() : Rule(
    "acknowledgement-brakes", "5.7.2.4, 5.9.2.4, 5.10.4.2, 5.19.2.4",
    "Po 5 s bez potwierdzenia nowego trybu lub poziomu hamowanie trwa aż do potwierdzenia",
    "After 5 s with a new mode or level not acknowledged, a brake is commanded until it is")
{
    /// <summary>T_ACK (A.3.1).</summary>
    private static readonly Duration Allowed = Duration.FromSeconds(5);

    private Duration? since;

    public override void Judge(Moment moment)
    {
        var now = moment.Now;
        since = IsAwaited(now) ? (now.Dmi.Request == moment.Previous.Dmi.Request ? since : null) ?? now.Time : null;
        if (now.Time - since is { } waited && waited > Allowed + Allowance.Lag
            && Fails(now.IsBraked || !moment.After.All(IsAwaited)))
        {
            Report(
                moment,
                $"żądanie czeka od {waited.Seconds:0.0} s, a hamowania nie ma",
                $"the request has waited for {waited.Seconds:0.0} s, with no brake");
        }
    }

    /// <summary>A request for the mode or level that is already in force. In SB it is a step of Start of Mission.</summary>
    private static bool IsAwaited(Frame frame) => frame.Dmi switch
    {
        { Request: null } or { Mode: Mode.SB } => false,
        { Request.Mode: Mode.SH or Mode.OS or Mode.LS } dmi => dmi.Request.Mode == dmi.Mode,
        { Request.Level: { } level } dmi => level == dmi.Level && level != dmi.AnnouncedLevel,
        _ => false,
    };
}
