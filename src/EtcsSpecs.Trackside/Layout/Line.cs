using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Trackside.Layout;

/// <summary>The fixed data of a line. Lists of things with a place are in order of kilometrage.</summary>
internal sealed record Line
{
    public required string Name { get; init; }

    /// <summary>The paths of the files that it was read from.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public required Stretch Extent { get; init; }

    /// <summary>NID_C.</summary>
    public required int Country { get; init; }

    public required SystemVersion Version { get; init; }

    public required NationalValueSet NationalValues { get; init; }

    /// <summary>The first begins at the low end of the line.</summary>
    public required IReadOnlyList<SpeedSection> Speeds { get; init; }

    /// <summary>The first begins at the low end of the line.</summary>
    public required IReadOnlyList<GradientSection> Gradients { get; init; }

    /// <summary>The first runs the whole line. A <see cref="Way"/> gives the line as a train meets it.</summary>
    public required IReadOnlyList<Track> Tracks { get; init; }

    public IReadOnlyList<Points> Points { get; init; } = [];

    public IReadOnlyList<MissionStart> Starts { get; init; } = [];

    public IReadOnlyList<Signal> Signals { get; init; } = [];

    public IReadOnlyList<Route> Routes { get; init; } = [];

    public IReadOnlyList<Border> Borders { get; init; } = [];

    public IReadOnlyList<ModeArea> ModeAreas { get; init; } = [];

    public IReadOnlyList<BaliseGroup> Groups { get; init; } = [];

    public IReadOnlyList<LevelCrossing> Crossings { get; init; } = [];

    public IReadOnlyList<RbcArea> Rbcs { get; init; } = [];

    public RadioCoverage? Radio { get; init; }

    /// <summary>How long a route stays locked when it is cancelled in front of a train.</summary>
    public required Duration RouteReleaseTime { get; init; }

    public Track Track(string id) => Find(Tracks, track => track.Id, id, "track");

    public Points PointsNamed(string id) => Find(Points, points => points.Id, id, "points");

    public Signal Signal(string id) => Find(Signals, signal => signal.Id, id, "signal");

    public BaliseGroup Group(string id) => Find(Groups, group => group.Id, id, "balise group");

    public Border Border(string id) => Find(Borders, border => border.Id, id, "border");

    public LevelCrossing Crossing(string id) => Find(Crossings, crossing => crossing.Id, id, "level crossing");

    public RbcArea Rbc(string id) => Find(Rbcs, rbc => rbc.Id, id, "RBC");

    public Route Route(string id) => Find(Routes, route => route.Id, id, "route");

    public BaliseGroupId IdentityOf(BaliseGroup group) => new(group.Country ?? Country, group.Number);

    /// <summary>The index of the speed section that holds a place.</summary>
    public int SpeedIndexAt(Distance place) => IndexAt(Speeds, section => section.From, place);

    public Stretch SpeedStretch(int index) =>
        new(Speeds[index].From, index + 1 < Speeds.Count ? Speeds[index + 1].From : Extent.High);

    /// <summary>The gradient in per mille, positive uphill for a train running up the line.</summary>
    public int GradientAt(Distance place) => Gradients[IndexAt(Gradients, section => section.From, place)].PerMille;

    /// <summary>The first main signal for a direction that stands strictly ahead of a place.</summary>
    public Signal? NextMainSignal(Distance place, Direction direction)
    {
        var step = (int)direction;
        for (var i = IndexAt(Signals, signal => signal.At, place); i >= 0 && i < Signals.Count; i += step)
        {
            var signal = Signals[i];
            if (signal.Direction == direction && signal.Kind != SignalKind.Shunting && direction.IsAhead(signal.At, place))
            {
                return signal;
            }
        }

        return null;
    }

    /// <summary>The last main signal for a direction that stands at or in rear of a place.</summary>
    public Signal? LastMainSignal(Distance place, Direction direction) =>
        Signals
            .Where(signal =>
                signal.Direction == direction && signal.Kind != SignalKind.Shunting && !direction.IsAhead(signal.At, place))
            .MinBy(signal => direction.Between(signal.At, place));

    /// <summary>The balise groups whose location reference lies in a stretch, in the order that a train meets them.</summary>
    public IEnumerable<BaliseGroup> GroupsIn(Stretch stretch, Direction direction)
    {
        var step = (int)direction;
        for (var i = IndexAt(Groups, group => group.At, stretch.Start(direction)); i >= 0 && i < Groups.Count; i += step)
        {
            if (direction.IsAhead(Groups[i].At, stretch.End(direction)))
            {
                yield break;
            }

            if (stretch.Contains(Groups[i].At))
            {
                yield return Groups[i];
            }
        }
    }

    /// <summary>The index of the last item at or below a place, or 0 when there is none.</summary>
    internal static int IndexAt<T>(IReadOnlyList<T> items, Func<T, Distance> placeOf, Distance place)
    {
        var (low, high) = (0, items.Count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = placeOf(items[middle]) <= place ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    private T Find<T>(IReadOnlyList<T> items, Func<T, string> idOf, string id, string kind)
    {
        for (var i = 0; i < items.Count; i++)
        {
            if (idOf(items[i]) == id)
            {
                return items[i];
            }
        }

        throw new InputException($"Line \"{Name}\" has {Spelling.Unknown(kind, id, items.Select(idOf))}");
    }
}

/// <summary>The line speed from a place up to the next section, for both directions.</summary>
/// <param name="From">The low end of the section.</param>
/// <param name="Speed">The basic static speed.</param>
/// <param name="TrainLengthDelay">Whether the whole train must leave the section before it speeds up (3.11.3.1.3).</param>
internal sealed record SpeedSection(Distance From, Speed Speed, bool TrainLengthDelay = true)
{
    /// <summary>The speeds that some categories of train have instead (3.11.3.2).</summary>
    public IReadOnlyList<CategorySpeed> Categories { get; init; } = [];

    /// <summary>The section under a further limit, which the whole train must clear, whatever its category.</summary>
    public SpeedSection NoFasterThan(Speed limit) => limit >= this.Highest() ? this : this with
    {
        Speed = Speed.Min(Speed, limit),
        Categories = [.. Categories.Select(each => each with { Speed = Speed.Min(each.Speed, limit) })],
        TrainLengthDelay = true,
    };
}

internal sealed record GradientSection(Distance From, int PerMille);

/// <summary>A place where the bench may power a train up in one of the levels, to drive it to where a scenario begins.</summary>
internal sealed record MissionStart(Distance At, Direction Direction, IReadOnlyList<Level> Levels, string Track);

/// <summary>A level transition border, with the table of priority for the area beyond it (5.10.2).</summary>
internal sealed record Border(
    string Id,
    Distance At,
    Direction Direction,
    IReadOnlyList<LevelId> Levels,
    Distance AcknowledgeWithin)
{
    public bool LeadsToRadioLevel => Levels.Any(level => level.Level is Level.Two or Level.Three);
}

/// <summary>An area that every MA over it marks with a mode profile (3.12.4).</summary>
/// <param name="Mode">OS, LS or SH.</param>
/// <param name="Stretch">For SH only the start counts.</param>
/// <param name="Speed">Null for the national value.</param>
/// <param name="AcknowledgeWithin">L_ACKMAMODE.</param>
/// <param name="StartIsSupervisedLocation">Q_MAMODE: the start is the SvL as well as the EOA.</param>
internal sealed record ModeArea(
    Mode Mode,
    Stretch Stretch,
    Speed? Speed,
    Distance AcknowledgeWithin,
    bool StartIsSupervisedLocation);

/// <summary>A category B level crossing: a sensor starts it, and the Top signal tells the driver whether it works.</summary>
internal sealed record LevelCrossing(string Id, Stretch Road, Direction Direction, Distance SensorAt, Distance WarningSignalAt)
{
    /// <summary>The speed over a crossing that does not work, and the text that warns of it.</summary>
    public required Speed FaultSpeed { get; init; }

    public required string FaultText { get; init; }

    /// <summary>How far beyond the road the text stays on the DMI.</summary>
    public required Distance FaultTextBeyond { get; init; }
}

/// <summary>The GSM-R network along the line.</summary>
/// <param name="Network">NID_MN.</param>
/// <param name="Delay">The time that a message takes, either way.</param>
/// <param name="SetUpTime">The time that a registration or a safe connection takes.</param>
/// <param name="Gaps">Where there is no coverage.</param>
internal sealed record RadioCoverage(int Network, Duration Delay, Duration SetUpTime, IReadOnlyList<Stretch> Gaps);
