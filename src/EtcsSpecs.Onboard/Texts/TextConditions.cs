using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Texts;

/// <summary>The events that start and end the display of one text (3.12.3.4). An event that is not used is null.</summary>
internal sealed class TextConditions
{
    private const int AnyMode = 15;
    private const int AnyLevel = 5;

    private readonly bool allEvents;
    private readonly Distance length;
    private readonly Duration time;
    private readonly (Mode? Mode, LevelId? Level) startIn;
    private readonly (Mode? Mode, LevelId? Level) endOnLeaving;
    private Location endLocation;
    private Duration endTime;
    private (bool WasIn, bool Left) mode;
    private (bool WasIn, bool Left) level;

    public TextConditions(Information text)
    {
        var (start, end) = (text.Content[Part.Start], text.Content[Part.End]);
        allEvents = text.Content.Flag(Q_TEXTDISPLAY);
        StartLocation = start.IsSpecial(D_TEXTDISPLAY) ? null : text.Origin + start.Distance(D_TEXTDISPLAY);
        (length, time) = (end.Distance(L_TEXTDISPLAY), end.Duration(T_TEXTDISPLAY));
        (startIn, endOnLeaving) = (ModeAndLevel(start), ModeAndLevel(end));
    }

    public Location? StartLocation { get; }

    public bool HasEndEvent => !length.IsInfinite || !time.IsInfinite || endOnLeaving != (null, null);

    /// <summary>3.12.3.4.2.</summary>
    public bool StartHolds(Location front, OperatingState state) => Combine(
        StartLocation is { } location ? front >= location : null,
        startIn.Mode is { } startMode ? state.Mode == startMode : null,
        startIn.Level is { } startLevel ? state.LevelId == startLevel : null,
        null) ?? true;

    /// <summary>3.12.3.4.6: the length counts from the start location, or from the train when there is none.</summary>
    public void Start(Location front, Duration now) => (endLocation, endTime) = ((StartLocation ?? front) + length, now + time);

    /// <summary>3.12.3.4.3.</summary>
    public bool EndHolds(Location front, Duration now, OperatingState state) => Combine(
        length.IsInfinite ? null : front >= endLocation,
        time.IsInfinite ? null : now >= endTime,
        endOnLeaving.Mode is { } endMode ? HasLeft(ref mode, state.Mode == endMode) : null,
        endOnLeaving.Level is { } endLevel ? HasLeft(ref level, state.LevelId == endLevel) : null) ?? false;

    private static (Mode?, LevelId?) ModeAndLevel(FieldSet events) => (
        events[M_MODETEXTDISPLAY] == AnyMode ? null : (Mode)events[M_MODETEXTDISPLAY],
        events[M_LEVELTEXTDISPLAY] == AnyLevel ? null : events.Level(M_LEVELTEXTDISPLAY));

    private static bool HasLeft(ref (bool WasIn, bool Left) history, bool isIn)
    {
        history = (isIn, history.Left || (history.WasIn && !isIn));
        return history.Left;
    }

    // 3.12.3.4.3.1; null when no event is used.
    private bool? Combine(bool? a, bool? b, bool? c, bool? d) =>
        (a ?? b ?? c ?? d) is null ? null
        : allEvents ? a != false && b != false && c != false && d != false
        : a == true || b == true || c == true || d == true;
}
