using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules.Observed;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Words;
using static EtcsSpecs.Language.Mode;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>
/// Checks a limit that the on-board supervises. JRU record 20 holds only what is displayed (Subset-027 4.2.4.20), so the driver
/// calls up a hidden limit, unless this on-board's record gives it anyway. Where neither can tell, the scenario is not run.
/// </summary>
internal sealed class LimitChecks(Scene scene, CardRun run, Examiner examiner, DmiChecks dmi, LimitDisplay display)
{
    private DmiState Dmi => scene.Train.Dmi;

    private RecordedLimits Recorded => Told ?? scene.Train.History.Latest.Recorded.Limits;

    /// <summary>In the modes where no driver can call a limit up, the reference on-board is asked.</summary>
    private RecordedLimits? Told =>
        Dmi.Mode is (LS or UN) and { } mode && scene.Needs.SupervisedLimits is { } fields ? new(fields, mode) : null;

    /// <summary>Monitoring always has a permitted speed, so a record that gives it gives all that the DMI does.</summary>
    private bool RecordAnswers => Recorded.Permitted is not null;

    public void Supervises(Timing when, SpeedKind kind, StatedRange stated)
    {
        var range = scene.Figures.Of(stated);
        Speed? Limit() => kind switch
        {
            SpeedKind.Permitted => Recorded.Permitted ?? Dmi.PermittedSpeed,
            SpeedKind.Target => RecordAnswers ? Recorded.Target : Dmi.TargetSpeed,
            SpeedKind.Release => RecordAnswers ? Recorded.Release : Dmi.ReleaseSpeed,
            SpeedKind.Intervention => RecordAnswers ? Recorded.Intervention : Dmi.InterventionSpeed,
            _ => throw new InputException("The JRU gives the permitted, target, release and intervention speeds only."),
        };

        Bilingual Given() =>
            Told is not null ? Say($"nadzorowane jest: {OrNothing(Limit())}", $"it supervises: {OrNothing(Limit())}")
            : RecordAnswers ? Say($"JRU podaje: {OrNothing(Limit())}", $"the JRU gives: {OrNothing(Limit())}")
            : Say($"DMI pokazuje: {OrNothing(Limit())}", $"the DMI shows: {OrNothing(Limit())}");

        Check(
            when,
            Expectation.State(() => Limit() is { } speed && range.Holds(speed, Speed.Zero), Given),
            () => Limit() is not null || WouldShow(kind));
    }

    public void SupervisesTargetAt(Timing when, Place place)
    {
        Distance? Limit() => RecordAnswers ? Recorded.TargetDistance : Dmi.TargetDistance;

        // Entry 4.7.2.2.7.
        Check(
            when,
            dmi.Ahead(place, _ => Limit()),
            () => Limit() is not null || Dmi.Mode is FS or SR or OS or RV || RecordHoldsHidden);
    }

    /// <summary>Only an adapter that records hidden limits gives a permitted speed in LS or UN (Entry 4.7.2.2.4).</summary>
    private bool RecordHoldsHidden => RecordAnswers && Dmi is { Mode: LS or UN, PermittedSpeed: null };

    /// <summary>Whether the on-board would give this limit if it had one: entries 4.7.2.2.4 to 4.7.2.2.8.</summary>
    private bool WouldShow(SpeedKind kind) => kind switch
    {
        // 3.13.10.3.2, 3.13.10.4.4: the SBI speed is displayed only above the permitted speed.
        SpeedKind.Intervention =>
            Dmi is { Mode: FS, Status: >= SupervisionStatus.Overspeed, Monitoring: not MonitoringType.ReleaseSpeed },
        SpeedKind.Permitted => Dmi.Mode is SH or FS or SR or OS or RV,
        SpeedKind.Target => Dmi.Mode is FS or SR or OS || RecordHoldsHidden,
        _ => Dmi.Mode is FS or LS or OS || RecordHoldsHidden,
    };

    private void Check(Timing when, Expectation limit, Func<bool> canTell)
    {
        // These timings speak of every moment that they look at; the others are decided by the last.
        var needsEveryMoment = when is Timing.Within or Timing.Before or Timing.After;
        Mode? hiddenIn = null;

        bool Holds(Duration since)
        {
            var isTold = (RecordAnswers || display.CallUp()) && canTell();
            var isHidden = !isTold && Dmi.Mode is { } mode && mode.IsMonitored();
            hiddenIn = isHidden ? Dmi.Mode : needsEveryMoment ? hiddenIn : null;
            return limit.HoldsAfter(since);
        }

        examiner.Check(when, limit with
        {
            HoldsAfter = Holds,
            Seen = since => hiddenIn is { } mode ? throw CannotTell(mode) : limit.Seen(since),
            HeldIn = null,

            // A limit that was called up came after the press, and so after any cause before that.
            StillHolds = since => limit.HoldsAfter(since) || (Dmi.PermittedSpeed is null && Dmi.Mode is SH or SR or OS),
        });
        if (when is Timing.After && hiddenIn is { } unseen)
        {
            // Nothing shows that the limit did not come too early.
            throw CannotTell(unseen);
        }

        display.PutBack();
    }

    private ScenarioStoppedException CannotTell(Mode mode) => run.NotRun(Say(
        $"w trybie {mode} ani DMI, ani rekord 20 JRU nie podaje tego ograniczenia; przekrocz je i sprawdź stan nadzoru",
        $"in mode {mode} neither the DMI nor JRU record 20 gives this limit; drive into it and check the supervision status"));
}
