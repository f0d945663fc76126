using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Authority;

/// <summary>The section, end section, overlap and LOA timers (3.8.4.1 to 3.8.4.4).</summary>
internal sealed class AuthorityTimers(
    Vehicle vehicle, OperatingState state, TrainPosition position, MovementAuthority authority, Shortening shortening)
{
    private static readonly Duration LongAgo = -Duration.Infinite;

    private Duration? endTimerStarted;
    private Duration? overlapTimerStarted;

    /// <summary>
    /// 3.8.4.1.3, 3.8.4.1.4, 3.8.4.4.4, 3.8.4.4.5: a timer whose start is already behind the train runs on if it was running,
    /// and has otherwise expired.
    /// </summary>
    public void OnNewAuthority(AuthorityData data)
    {
        endTimerStarted = HasReached(data, data.EndTimer) ? endTimerStarted ?? LongAgo : null;
        overlapTimerStarted = HasReached(data, data.OverlapTimer) ? overlapTimerStarted ?? LongAgo : null;
    }

    public void Update()
    {
        if (!authority.Exists)
        {
            endTimerStarted = overlapTimerStarted = null;
        }

        // Each expiry makes a new MA, whose other timers are then looked at in turn.
        var changed = ActiveFunctions.MovementAuthority.Contains(state.Mode);
        while (changed && authority.Data is { } data)
        {
            changed = RunSectionTimers(data) || RunEndTimer(data) || RunOverlapTimer(data) || RunTargetSpeedTimer(data);
        }
    }

    private bool RunSectionTimers(AuthorityData data)
    {
        for (var i = 0; i < data.Sections.Count; i++)
        {
            var section = data.Sections[i];
            if (vehicle.Now > section.Expires)
            {
                // 3.8.4.2.2
                shortening.To(data.EndingAt(section.Start, new(Distance.Zero, ReleaseSpeed.National)));
                return true;
            }

            if (section.Expires is not null && position.Front.MinSafe > section.TimerStop)
            {
                // 3.8.4.2.3
                var sections = data.Sections.ToArray();
                sections[i] = section with { Expires = null };
                authority.Set(data with { Sections = sections });
                return true;
            }
        }

        return false;
    }

    private bool RunEndTimer(AuthorityData data)
    {
        if (!HasExpired(data, data.EndTimer, ref endTimerStarted))
        {
            return false;
        }

        shortening.ToTrain();
        return true;
    }

    private bool RunOverlapTimer(AuthorityData data)
    {
        // 3.8.4.4.3
        if (!HasExpired(data, data.OverlapTimer, ref overlapTimerStarted)
            && (overlapTimerStarted is null || !vehicle.JustStopped))
        {
            return false;
        }

        shortening.To(data with { Overlap = null, OverlapTimer = null, TargetSpeed = Speed.Zero });
        return true;
    }

    private bool RunTargetSpeedTimer(AuthorityData data)
    {
        if (data.TargetSpeed == Speed.Zero || vehicle.Now <= data.TargetSpeedExpires)
        {
            return false;
        }

        shortening.To(data with { TargetSpeed = Speed.Zero });
        return true;
    }

    private bool HasExpired(AuthorityData data, ApproachTimer? timer, ref Duration? started)
    {
        started = timer is null ? null : started ?? (HasReached(data, timer) ? vehicle.Now : null);
        return started == LongAgo || vehicle.Now - started > timer?.TimeOut;
    }

    private bool HasReached(AuthorityData data, ApproachTimer? timer) =>
        timer is { Before: var before } && position.Front.MaxSafe > data.End - before;
}
