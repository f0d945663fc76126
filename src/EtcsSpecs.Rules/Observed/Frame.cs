using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Rules.Observed;

/// <summary>
/// What stood at the ports of an on-board in one cycle. Places lie on the odometer's axis, which rises while cab A leads.
/// The history fills a frame again once it is too old to be asked for, so nothing may keep one.
/// </summary>
internal sealed class Frame
{
    public Duration Time { get; set; }

    /// <summary>Where the balise antenna truly is; of two, that of cab A.</summary>
    public Distance Antenna { get; set; }

    /// <summary>The speed that the odometry gives.</summary>
    public Speed Speed { get; set; }

    public Motion Motion { get; set; }

    public bool IsAtStandstill => Motion == Motion.Standstill;

    public TrainInputs Controls { get; set; }

    /// <summary>+1 if the cab that is open, or was open last, is A; -1 if it is B.</summary>
    public int Facing { get; set; } = 1;

    public DmiState Dmi { get; set; } = DmiState.Blank;

    public TrainCommands Commands { get; set; }

    public IReadOnlyList<TrackConditionOutput> TrackConditions { get; set; } = [];

    public Recorded Recorded { get; set; } = Recorded.Nothing;

    /// <summary>The highest speed that any static speed profile received so far gives the track at the front end.</summary>
    public Speed? TrackSpeed { get; set; }

    /// <summary>Whether a balise may yet come that the group being passed lacks so far.</summary>
    public bool IsInsideGroup { get; set; }

    public Connection Connection { get; set; } = Connection.None;

    public Events Events { get; set; } = Events.None;

    public IReadOnlyList<JruRecord> Records { get; set; } = [];

    public Mode Mode => Recorded.Mode;

    public Level? Level => Recorded.Level;

    public bool IsBraked => Commands is { ServiceBrake: true } or { EmergencyBrake: true };

    public bool IsAttended => Controls is { Powered: true, ActiveCab: not Cab.None };

    public bool ShowsIntervention => (Dmi.Status ?? Recorded.Limits.Status) == SupervisionStatus.Intervention;

    /// <summary>Whether the mode, the level, the desk or the power differs, by the DMI or by the JRU.</summary>
    public bool HasOtherStateThan(Frame other) =>
        (Mode, Level, Dmi.Mode, Dmi.Level) != (other.Mode, other.Level, other.Dmi.Mode, other.Dmi.Level)
        || Controls != other.Controls;

    public bool Shows(DmiSymbols symbol) => (Dmi.Symbols & symbol) != 0;

    public bool Shows(SystemText text) => Dmi.Texts.Any(shown => shown.System == text);
}
