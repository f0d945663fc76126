using EtcsSpecs.Bench;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Steps.Trials;

/// <summary>Finds where in a recording a card can begin, and where the train stood at a place.</summary>
internal sealed class PlaceSearch(RecordedCourse course, RecordedPlaces places, Line line, Direction direction)
{
    /// <summary>How far from a place a driver may stop, where the card gives no greater distance to a landmark.</summary>
    private static readonly Distance Leeway = Distance.FromMetres(50);

    /// <summary>The first moment in the level and mode between a place and the landmark beyond it.</summary>
    public Duration? Running(Duration from, Place place, Level level, Mode mode)
    {
        var (at, room) = (place.On(line, direction), place.Beyond < Distance.Zero ? -place.Beyond : Leeway);
        return course.First(from, time => IsIn(time, level, mode) && !course.Stands(time) && (!places.IsKnown
            || (places.DirectionAt(time) == direction && direction.Between(at, places.Front(time)) is var past
                && past >= Distance.Zero && past < room)));
    }

    /// <summary>The first moment at a stand in the level and mode, with nothing left to enter or acknowledge.</summary>
    public Duration? Standing(Duration from, Place place, Level level, Mode mode) => Stand(from, place, time =>
        IsIn(time, level, mode) && course[time].Output.Dmi.Request is null && (mode != Mode.SB || HasData(time)));

    /// <summary>Whether a short stop, which falls between two records, can have been made at a time.</summary>
    public bool MayStand(Duration time, Place place, Level level, Mode mode) =>
        IsIn(time, level, mode) && course.MayRunAt(time, Speed.Zero)
        && (!places.IsKnown || (places.DirectionAt(time) == direction && IsNear(time, place)));

    /// <summary>The last moment before a start-up.</summary>
    public Duration? Unpowered(Duration from, Place place) => course.First(from, time =>
        !course[time].Input.Train.Powered && course[time + TestBench.CycleTime].Input.Train.Powered
        && (!places.IsKnown || IsNear(time, place)));

    /// <summary>Of the stops that the train makes on its first visit to a place, the nearest.</summary>
    public Duration? Stand(Duration from, Place place, Func<Duration, bool> fits)
    {
        var at = place.On(line, direction);
        bool IsThere(Duration time) => !places.IsKnown || (places.DirectionAt(time) == direction && IsNear(time, place));
        bool Fits(Duration time) => course.Stands(time) && fits(time);
        var first = course.First(from, time => IsThere(time) && Fits(time));
        return first is { } arrived && places.IsKnown
            ? course.From(arrived).TakeWhile(IsThere).Where(Fits)
                .MinBy(time => Math.Floor((places.Front(time) - at).Abs().Metres / 10))
            : first;
    }

    private bool IsNear(Duration time, Place place)
    {
        var past = direction.Between(place.On(line, direction), places.Front(time));
        var isOnItsSide = (past + place.Beyond) * Math.Sign(place.Beyond.Metres) >= -places.Doubt(time);
        return isOnItsSide && past.Abs() <= Distance.Max(Leeway, place.Beyond.Abs());
    }

    private bool IsIn(Duration time, Level level, Mode mode) =>
        course[time].Input.Train.Powered && course.LatestAt(time)?.Record is { } record
        && (record.Level, record.Mode) == (level, mode);

    private bool HasData(Duration now)
    {
        const DmiButton Needed = DmiButton.TrainData | DmiButton.TrainRunningNumber;
        var entered = DmiButton.None;
        for (var time = now; time > Duration.Zero && course.LatestAt(time)?.Record.Mode == Mode.SB; time -= TestBench.CycleTime)
        {
            entered = course[time].Acts.Aggregate(entered, (all, act) => all | act.Window);
        }

        return entered.HasFlag(Needed);
    }
}
