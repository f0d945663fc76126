using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Monitoring;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>Composes what the driver sees and hears (4.7). While nothing changes it gives the same instance.</summary>
internal sealed class Display(
    Vehicle vehicle, OperatingState state, SpeedSupervision supervision, Lssma lssma, LevelTransitions levels,
    AcknowledgementQueue queue, DriverOffers offers, SymbolArea symbols, TextArea texts, TrackConditionArea conditions,
    PlanningArea planning, TractionIndication traction, GeographicalPosition geography)
{
    private static readonly DmiState Failed = new() { Mode = Mode.SF };
    private static readonly DmiState Isolated = new() { Mode = Mode.IS };

    private Content shown;
    private DmiState current = DmiState.Blank;

    /// <summary>Whether the driver has asked for the limits in OS, SR or SH.</summary>
    public bool LimitsRequested { get; set; }

    /// <summary>DMI 8.2.2.4.</summary>
    public void OnModeChanged() => LimitsRequested = false;

    public DmiState Update()
    {
        queue.Update();
        var newText = texts.Update();
        if (!vehicle.DeskOpen || !DmiOutputs.Attended.Contains(state.Mode))
        {
            shown = default;
            return !vehicle.DeskOpen || !vehicle.Inputs.Powered ? DmiState.Blank
                : state.Mode switch { Mode.SF => Failed, Mode.IS => Isolated, _ => DmiState.Blank };
        }

        conditions.Update();
        var content = new Content(
            state.Mode, state.LevelIsValid ? state.LevelId : null,
            DmiOutputs.LevelAnnouncement.Contains(state.Mode) ? levels.Announced : null, queue.Shown,
            (int)((vehicle.Speed.MetresPerSecond * 3.6) + 0.5), supervision.Limits, LimitsRequested, lssma.Displayed,
            symbols.Current, offers.Offered, offers.Prompt, planning.Current(), traction.Update(), geography.Shown);
        var sounds = Sounds(content) | (newText ? DmiSounds.Info : DmiSounds.None);
        if (content != shown || sounds != current.Sounds
            || !ReferenceEquals(texts.Texts, current.Texts) || !ReferenceEquals(conditions.Shown, current.TrackConditions))
        {
            (shown, current) = (content, Compose(content, sounds));
        }

        return current;
    }

    private static Speed? Kmh(int? kmh, bool visible) => visible && kmh is { } value ? Speed.FromKmh(value) : null;

    private DmiSounds Sounds(in Content content)
    {
        var (now, before) = (content.Limits, shown.Limits);

        // DMI 5.4.1.5, 7.3.1.2, 8.2.2.3.6
        var info = (content.Request is not null && content.Request != shown.Request)
            || (now?.Monitoring == MonitoringType.PreIndication && before?.Monitoring != MonitoringType.PreIndication)
            || ((shown.Symbols & ~content.Symbols & DmiSymbols.BrakeApplied) != 0 && queue.LastAcknowledgedAt != vehicle.Now);

        // DMI 7.4.3.3, 14.3.3.2
        var overspeed = now is { Monitoring: MonitoringType.TargetSpeed, Status: SupervisionStatus.Overspeed }
            && before?.Status != SupervisionStatus.Overspeed;
        return (info ? DmiSounds.Info : DmiSounds.None) | (overspeed ? DmiSounds.Overspeed : DmiSounds.None)
            | (now?.Status == SupervisionStatus.Warning ? DmiSounds.Warning : DmiSounds.None);
    }

    private DmiState Compose(in Content content, DmiSounds sounds)
    {
        var mode = content.Mode;
        var limits = content.LimitsRequested || !DmiOutputs.LimitsOnRequest.Contains(mode) ? content.Limits : null;
        return new()
        {
            Mode = mode,
            Level = content.Level,
            AnnouncedLevel = content.Announced,
            Request = content.Request?.Request,
            TrainSpeed = Speed.FromKmh(content.Kmh),
            PermittedSpeed = Kmh(limits?.Permitted, DmiOutputs.PermittedSpeed.Contains(mode)),
            InterventionSpeed = Kmh(limits?.Intervention, DmiOutputs.InterventionSpeed.Contains(mode)),
            TargetSpeed = Kmh(limits?.Target, DmiOutputs.TargetSpeed.Contains(mode)),
            TargetDistance = DmiOutputs.TargetDistance.Contains(mode) && limits?.TargetDistance is { } metres
                ? Distance.FromMetres(metres)
                : null,
            ReleaseSpeed = Kmh(limits?.Release, DmiOutputs.ReleaseSpeed.Contains(mode)),
            Lssma = content.Lssma,
            Monitoring = content.Limits?.Monitoring,
            Status = content.Limits?.Status,
            Symbols = content.Symbols,
            Sounds = sounds,
            Texts = texts.Texts,
            Offered = content.Offered,
            Prompt = content.Prompt,
            TrackConditions = conditions.Shown,
            Traction = content.Traction,
            GeographicalPosition = content.Kilometre,
            Planning = content.Planning,
        };
    }

    /// <summary>What a state is composed from, which is compared without allocating anything.</summary>
    private readonly record struct Content(
        Mode Mode, LevelId? Level, LevelId? Announced, Acknowledgeable? Request, int Kmh, SupervisedLimits? Limits,
        bool LimitsRequested, Speed? Lssma, DmiSymbols Symbols, DmiButton Offered, DmiButton Prompt, Planning? Planning,
        TractionSymbol? Traction, Distance? Kilometre);
}
