using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Monitoring;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>The indication of track conditions (5.18).</summary>
internal sealed class TrackConditionArea(
    Vehicle vehicle, OperatingState state, TrainPosition position, TrackConditions conditions, SpeedSupervision supervision)
{
    // Point C of 5.18.2.2.1 allows for "the time necessary for performing the required actions", which is this on-board's choice.
    public static readonly Duration ActionTime = Duration.FromSeconds(10);

    private readonly List<TrackConditionSymbol> scratch = [];
    private readonly HashSet<Area<TrackCondition>> announced = [];

    private readonly Dictionary<TrackCondition, Duration> leftAt = [];

    // In force, announced and ended, for each condition, so that a cycle allocates none.
    private static readonly TrackConditionSymbol[][] Symbols =
    [
        .. Enum.GetValues<TrackCondition>()
            .Select(condition => new TrackConditionSymbol[]
            {
                new(condition, false), new(condition, true), new(condition, false) { Ended = true },
            }),
    ];

    private static readonly TrackCondition[] WithOrderAfter =
        [TrackCondition.LowerPantograph, TrackCondition.MainPowerSwitchOff, TrackCondition.AirTightness];

    /// <summary>5.18.8.2.</summary>
    public bool ShowsTunnelStoppingArea { get; set; }

    /// <summary>The same list for as long as nothing in it changes.</summary>
    public IReadOnlyList<TrackConditionSymbol> Shown { get; private set; } = [];

    public void OnLeft(TrackCondition condition) => leftAt[condition] = vehicle.Now;

    public void Update()
    {
        if (conditions.Profile.Areas.Count == 0 && Shown.Count == 0)
        {
            return;
        }

        scratch.Clear();
        var wantsTunnel = ShowsTunnelStoppingArea;
        foreach (var area in conditions.Profile.Areas)
        {
            var isTunnel = area.Value == TrackCondition.TunnelStoppingArea;
            var modes = TrackConditions.IsAdvice(area.Value)
                ? ActiveFunctions.MovementAuthority
                : ActiveFunctions.TrackConditions;
            if (modes.Contains(state.Mode) && (wantsTunnel || !isTunnel) && IsAnnounced(area) is { } ahead)
            {
                // 5.18.8.3: only the closest tunnel stopping area that can be reached.
                wantsTunnel &= !isTunnel;
                var symbol = Symbols[(int)area.Value][ahead ? 1 : 0];
                if (!scratch.Contains(symbol))
                {
                    scratch.Add(symbol);
                }
            }
        }

        foreach (var condition in WithOrderAfter)
        {
            // The pantograph is not raised, nor the intake opened, while a further area of the kind is shown.
            var symbols = Symbols[(int)condition];
            if (HasEnded(condition) && !scratch.Contains(symbols[0]) && !scratch.Contains(symbols[1]))
            {
                scratch.Add(symbols[2]);
            }
        }

        if (!scratch.SequenceEqual(Shown))
        {
            Shown = scratch.ToArray();
        }
    }

    // True while it is announced, false while it is in force, and null while it is not shown.
    private bool? IsAnnounced(Area<TrackCondition> area)
    {
        var front = position.Front;
        var ahead = front.MaxSafe < area.From;
        return area.Value switch
        {
            // 5.18.4.2
            TrackCondition.NonStoppingArea =>
                front.MaxSafe > Limits(area.From).Sbi && front.MinSafe < Limits(area.To + position.Length).Sbi ? ahead : null,

            // 5.18.8.3 to 5.18.8.5
            TrackCondition.TunnelStoppingArea => front.Estimated < Limits(area.To).Permitted ? front.Estimated < area.From : null,

            // 5.18.9
            TrackCondition.SoundHorn =>
                front.Estimated < area.To && HasReachedPointC(area, front.Estimated, FixedValueData.HornReactionTime)
                    ? false
                    : null,

            // 5.18.5
            TrackCondition.RadioHole => ahead ? null : false,

            // 5.18.2.5, 5.18.3.4
            TrackCondition.LowerPantograph or TrackCondition.MainPowerSwitchOff when front.MinSafe >= area.To => null,
            _ => HasReachedPointC(area, front.MaxSafe, ActionTime) ? ahead : null,
        };
    }

    // 5.18.2.5, 5.18.2.6, 5.18.3.4, 5.18.3.5, 5.18.6.4, 5.18.6.5
    private bool HasEnded(TrackCondition condition)
    {
        var hasEnded = leftAt.TryGetValue(condition, out var left)
            && vehicle.Now - left < FixedValueData.IndicationAfterTrackCondition;
        foreach (var area in conditions.Profile.Areas)
        {
            hasEnded |= area.Value == condition && condition != TrackCondition.AirTightness && position.Front.MinSafe >= area.To;
        }

        return hasEnded && ActiveFunctions.TrackConditions.Contains(state.Mode);
    }

    private (Location Sbi, Location Permitted) Limits(Location stop) => supervision.Monitor.ServiceLimits(stop, vehicle.Speed);

    // A.3.5.1: an announcement stays when the train slows down.
    private bool HasReachedPointC(Area<TrackCondition> area, Location front, Duration time)
    {
        if (front >= area.From)
        {
            announced.Remove(area);
            return true;
        }

        if (front + (vehicle.Speed * time) >= area.From)
        {
            announced.Add(area);
        }

        return announced.Contains(area);
    }
}
