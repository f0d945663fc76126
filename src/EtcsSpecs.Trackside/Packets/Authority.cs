using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Trackside.Packets;

/// <summary>A movement authority in kilometrage, before it is written for a reference group (3.8.1.1).</summary>
/// <param name="Direction">The direction in which it leads.</param>
/// <param name="End">The EOA or LOA.</param>
/// <param name="DangerPointBeyond">From the EOA to the danger point.</param>
/// <param name="ReleaseSpeed">The release speed of the danger point.</param>
internal sealed record Authority(Direction Direction, Distance End, Distance DangerPointBeyond, ReleaseSpeed ReleaseSpeed)
{
    /// <summary>The target speed, which makes the end an LOA.</summary>
    public Speed? LimitSpeed { get; init; }

    /// <summary>An OS or SH profile that this MA alone begins with, unlike the mode areas of the line.</summary>
    public ModeArea? Opening { get; init; }

    public Distance SupervisedLocation => Direction.Advance(End, DangerPointBeyond);

    /// <summary>An MA to a signal or, where there is none ahead, to the end of the line.</summary>
    public static Authority To(Signal? signal, Line line, Direction direction) =>
        signal is null
            ? Exactly(line.Extent.End(direction), direction)
            : new(direction, signal.At, signal.JointBeyond, signal.ReleaseSpeed);

    /// <summary>An MA whose end is also its danger point.</summary>
    public static Authority Exactly(Distance end, Direction direction) =>
        new(direction, end, Distance.Zero, ReleaseSpeed.Of(Speed.Zero));

    public Authority OpeningIn(Mode mode, Stretch stretch, Speed? speed) =>
        this with
        {
            Opening = new ModeArea(mode, stretch, speed, Distance.Zero, StartIsSupervisedLocation: false),
        };
}

/// <summary>A temporary speed restriction (3.11.5).</summary>
internal sealed record SpeedRestriction(int Id, Stretch Stretch, Speed Speed, bool TrainLengthDelay);
