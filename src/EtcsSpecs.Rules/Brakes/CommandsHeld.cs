using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules.Observed;

namespace EtcsSpecs.Rules.Brakes;

internal sealed class EmergencyBrakeHolds() : Rule(
    "emergency-brake-holds", "3.13.10.2.2, 3.13.10.2.4, 3.14.1.3",
    "Hamowanie awaryjne trwa do zatrzymania, chyba że zmienne narodowe stanowią inaczej",
    "The emergency brake holds until the train stands, unless the national values allow otherwise")
{
    public override void Judge(Moment moment)
    {
        if (moment.Previous.Commands.EmergencyBrake && !moment.Now.Commands.EmergencyBrake && Fails(MayBeReleased(moment)))
        {
            Report(
                moment,
                $"hamowanie awaryjne zwolniono przy {moment.Now.Speed.Kmh:0} km/h",
                $"the emergency brake was released at {moment.Now.Speed.Kmh:0} km/h");
        }
    }

    /// <summary>Where it may be released early, the rule for its reason says when.</summary>
    private static bool MayBeReleased(Moment moment)
    {
        var (given, installation) = (moment.History.Given, moment.History.Installation);
        var mayStandForServiceBrake = !installation.HasServiceBrakeCommand || given.MayWithholdServiceBrake;

        // 3.14.1.7.1 and 3.14.1.7.5: a longer reversing distance, and the acknowledgement of a text.
        var hasOtherRelease = moment.Now.Mode == Mode.RV || moment.Before.Any(frame => frame.Events.IsAcknowledged);
        var isTripped = moment.After.All(frame => frame.Mode == Mode.TR) && moment.Before.Any(frame => frame.Mode == Mode.TR);
        return moment.Before.Any(frame => frame.IsAtStandstill)
            || !moment.IsPoweredThroughout
            || (!isTripped && (given.MayReleaseEmergencyBrakeEarly || mayStandForServiceBrake || hasOtherRelease
                || BrakeHolds.SupervisionChanges(moment)));
    }
}

internal sealed class CutOffHolds() : Rule(
    "cut-off-holds", "3.13.10.2.2, 3.13.10.4.10",
    "Ostrzeżenie przed celem odcina trakcję aż do swojego końca",
    "A warning for a target cuts traction off for as long as it lasts")
{
    private bool isDue;

    public override void Judge(Moment moment)
    {
        var now = moment.Now;

        // A warning that began in ceiling speed monitoring has not cut traction off, and need not.
        var begins = now.Dmi.Status == SupervisionStatus.Warning && moment.Previous.Dmi.Status < SupervisionStatus.Warning;
        isDue = IsWarning(now) && (isDue || begins);
        if (isDue && moment.History.Installation.HasTractionCutOffCommand
            && Fails(now.Commands.TractionCutOff || !moment.Around.All(IsWarning)))
        {
            Report(moment, $"mimo ostrzeżenia trakcja nie jest odcięta", $"traction is not cut off in spite of the warning");
        }
    }

    /// <summary>An intervention carries the warning on, until the train is slow enough to end it (tables 10 and 11).</summary>
    private static bool IsWarning(Frame frame) => frame.Dmi switch
    {
        { Monitoring: MonitoringType.TargetSpeed, Status: SupervisionStatus.Warning } => true,
        { Monitoring: MonitoringType.TargetSpeed, Status: SupervisionStatus.Intervention } dmi =>
            dmi.TrainSpeed > dmi.PermittedSpeed + Allowance.TrainSpeed
            && !(dmi.TrainSpeed <= dmi.ReleaseSpeed + Allowance.TrainSpeed),
        _ => false,
    };
}

/// <summary>An on-board may cut traction off whenever it brakes, and in SN for a national system.</summary>
internal sealed class CutOffHasCause() : Rule(
    "cut-off-has-cause", "3.13.10.4.10, 3.13.10.4.12, Subset-034 2.4.9.2",
    "Trakcja jest odcinana tylko przy ostrzeżeniu lub hamowaniu", "Traction is cut off only with a warning or a brake")
{
    public override void Judge(Moment moment)
    {
        var now = moment.Now;
        if (now.Commands.TractionCutOff && Fails(MayCutOff(now) || moment.Around.Any(MayCutOff)))
        {
            Report(
                moment,
                $"trakcja jest odcięta w stanie {now.Dmi.Status}, bez hamowania",
                $"traction is cut off in the status {now.Dmi.Status}, with no brake");
        }
    }

    private static bool MayCutOff(Frame frame) =>
        frame.IsBraked || !frame.Mode.IsMonitored() || frame.Dmi.Status is null or >= SupervisionStatus.Warning;
}
