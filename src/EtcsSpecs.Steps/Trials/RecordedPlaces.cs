using EtcsSpecs.Language;
using EtcsSpecs.Trackside;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Steps.Trials;

/// <summary>
/// Puts a recorded run on the line. The balises that were read fix it, and the odometer is stretched to fit between them.
/// </summary>
internal sealed class RecordedPlaces
{
    /// <summary>A metre for finding a balise, and one for the rounding of a recorded distance.</summary>
    private static readonly Distance AtBalise = Distance.FromMetres(2);

    private readonly RecordedCourse course;
    private readonly Railway railway;
    private readonly List<Fix> fixes = [];
    private readonly Dictionary<int, Way> ways = [];

    public RecordedPlaces(RecordedCourse course, Railway railway)
    {
        (this.course, this.railway) = (course, railway);
        var (line, fitted) = (railway.Line, course.Inputs.Installation);
        foreach (var time in course.From(Duration.Zero))
        {
            var shift = course.FacingAt(time) < 0 && fitted.CabBAntenna is { } second ? second - fitted.AntennaToCabB : default;
            foreach (var reading in course[time].Input.Balises)
            {
                if (reading.Telegram is { } bits && TelegramHeader.Read(bits) is { } header
                    && line.Groups.FirstOrDefault(each => line.IdentityOf(each) == header.Group) is { } group)
                {
                    fixes.Add(new(time, reading.Odometer + shift, group.PlaceOf(header.Position), group.Track, group));
                }
            }
        }

        var agreement =
            fixes.Zip(fixes.Skip(1), (a, b) => Math.Sign((b.At - a.At).Metres * (b.Reading - a.Reading).Metres)).Sum();
        (IsKnown, CabA) = (agreement != 0, agreement > 0 ? Direction.Up : Direction.Down);
    }

    /// <summary>Whether balises of this line were read that give both a place and a direction.</summary>
    public bool IsKnown { get; }

    /// <summary>The direction in which cab A looks.</summary>
    public Direction CabA { get; private set; }

    /// <summary>For a run that the balises do not place: where a witness saw its front end at one time.</summary>
    public void Assume(Duration time, Distance front, Direction direction, string track)
    {
        CabA = course.FacingAt(time) > 0 ? direction : direction.Opposite();
        fixes.Clear();
        fixes.Add(new(time, FrontReading(time), front, track, null));
    }

    public Direction DirectionAt(Duration time) => course.FacingAt(time) > 0 ? CabA : CabA.Opposite();

    public IEnumerable<Duration> Readings(BaliseGroup group) =>
        fixes.Where(each => each.Group?.Id == group.Id).Select(each => each.Time);

    public Distance Front(Duration time)
    {
        var (from, to) = Around(time);
        var run = to.Reading - from.Reading;
        var scale = run.Abs().Metres > 50 && Fits(time) ? CabA.Between(from.At, to.At) / run : 1;
        return CabA.Advance(from.At, (FrontReading(time) - from.Reading) * scale);
    }

    public Distance Doubt(Duration time)
    {
        var ((from, to), front) = (Around(time), FrontReading(time));
        return AtBalise
            + (Distance.Min((front - from.Reading).Abs(), (front - to.Reading).Abs()) * course.Inputs.Movement.Inaccuracy);
    }

    /// <summary>Whether the balises before and after a time lie as far apart in the line data as an odometer may find.</summary>
    public bool Fits(Duration time)
    {
        var (from, to) = Around(time);
        var apart = CabA.Between(from.At, to.At);
        return (to.Reading - from.Reading - apart).Abs() <= Rules.Allowance.Doubt(apart) * 2;
    }

    /// <summary>The lie of the points is not recorded, so this is the way that holds the balises on either side.</summary>
    public Way WayAt(Duration time)
    {
        if (!ways.TryGetValue(IndexAt(time), out var way))
        {
            var (from, to) = Around(time);
            var (behind, ahead) = (railway.WayThrough(from.Track, from.At), railway.WayThrough(to.Track, to.At));
            way = ways[IndexAt(time)] = !behind.Has(to.Track, to.At) && ahead.Has(from.Track, from.At) ? ahead : behind;
        }

        return way;
    }

    private Distance FrontReading(Duration time) => course[time].Input.Odometry.Reading
        + (course.FacingAt(time) > 0 ? course.Inputs.Installation.AntennaToCabA : -course.Inputs.Installation.AntennaToCabB);

    /// <summary>The number of fixes up to a time.</summary>
    private int IndexAt(Duration time) =>
        ~fixes.BinarySearch(default, Comparer<Fix>.Create((fix, _) => fix.Time <= time ? -1 : 1));

    private (Fix From, Fix To) Around(Duration time)
    {
        var next = IndexAt(time);
        return (fixes[Math.Max(0, next - 1)], fixes[Math.Min(next, fixes.Count - 1)]);
    }

    private readonly record struct Fix(Duration Time, Distance Reading, Distance At, string Track, BaliseGroup? Group);
}
