using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Recordings.Reading;

/// <summary>A time in UTC, on one day or on any.</summary>
internal readonly record struct TimeBound(DateTime? Day, TimeSpan TimeOfDay)
{
    /// <summary>Null if the text is neither a time of day nor a date with one.</summary>
    public static TimeBound? Parse(string text) =>
        Cell.Time(text) is { UtcDateTime: var dated } ? new(dated.Date, dated.TimeOfDay)
        : Cell.Time($"2000-01-01 {text}") is { UtcDateTime: var bare } ? new(null, bare.TimeOfDay)
        : null;

    public DateTime On(DateTime day) => (Day ?? day.Date) + TimeOfDay;
}

/// <summary>A period of a recording, with both ends included. Either end may be open.</summary>
internal readonly record struct TimeWindow(TimeBound? From, TimeBound? To)
{
    public bool IsEmpty =>
        (From, To) is ({ } from, { } to) && (from.Day ?? to.Day ?? default) is var day && from.On(day) > to.On(day);

    /// <summary>An unknown time lies only in a window that is open at both ends.</summary>
    public bool Holds(DateTime? time) =>
        time is { } known ? !(known < From?.On(known) || known > To?.On(known)) : From is null && To is null;
}
