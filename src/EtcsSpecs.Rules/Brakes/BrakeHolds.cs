using EtcsSpecs.Rules.Observed;

namespace EtcsSpecs.Rules.Brakes;

/// <summary>Notes each reason that the on-board shows while it brakes, and keeps it until its release condition is met.</summary>
internal sealed class BrakeHolds() : Rule(
    "brake-holds", "3.13.10.2.2, 3.14.1",
    "Hamowanie trwa aż do spełnienia warunku zwolnienia, właściwego dla jego przyczyny",
    "A brake command holds until the release condition of its reason is met")
{
    private readonly List<BrakeReason> held = [];

    public override void Judge(Moment moment)
    {
        if (moment.Now.IsBraked || moment.Previous.IsBraked)
        {
            JudgeBraking(moment);
        }
    }

    /// <summary>A mode that lacks the supervision behind a command (4.5.2) may be read as ending the command too.</summary>
    internal static bool SupervisionChanges(Moment moment) =>
        !moment.IsPoweredThroughout
        || moment.Around.Any(moment.Now, static (frame, now) =>
            frame.Mode != now.Mode && !(frame.Mode.HasAuthority() && now.Mode.HasAuthority()));

    /// <summary>The DMI may be ahead of the command or behind it. A text that was there long before is of an earlier one.</summary>
    private static IEnumerable<BrakeReason> ReasonsAtOnset(Moment moment)
    {
        if (!BrakeReason.Shown.Any(reason => moment.Around.Any(reason.IsShown)))
        {
            return [BrakeReason.Unshown.First(reason => moment.After.Any(reason.IsShown))];
        }

        var earlier = moment.History.Between(moment.Now.Time - (Allowance.Lag * 2), moment.Now.Time);
        return BrakeReason.Shown.Where(reason => !earlier.All(reason.IsShown) && moment.After.All(reason.IsShown));
    }

    private static bool Appears(BrakeReason reason, Moment moment) => reason.IsShown(moment.Now) && !reason.IsShown(moment.Previous);

    private void JudgeBraking(Moment moment)
    {
        var now = moment.Now;
        if (now.IsBraked)
        {
            held.AddRange(
                moment.Previous.IsBraked ? BrakeReason.Shown.Where(reason => Appears(reason, moment)) : ReasonsAtOnset(moment));
        }

        held.RemoveAll(reason => reason.IsReleased(moment) || SupervisionChanges(moment));
        if (!now.IsBraked && Fails(held.Count == 0))
        {
            Report(
                moment,
                $"hamowanie {held[0].Name} zwolniono przy {now.Speed.Kmh:0} km/h, zanim {held[0].Release}",
                $"the brake {held[0].Name} was released at {now.Speed.Kmh:0} km/h, before {held[0].Release}");
        }
    }
}
