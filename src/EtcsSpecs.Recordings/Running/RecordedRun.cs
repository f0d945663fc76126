using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;
using EtcsSpecs.Recordings.Meaning;
using EtcsSpecs.Recordings.Reading;
using static System.FormattableString;

namespace EtcsSpecs.Recordings.Running;

/// <summary>A sound record, at a time since the first.</summary>
internal sealed record Timed(Duration Time, FilePlace Place, JuridicalRecord Record);

/// <summary>
/// The part of a recording that can be run again: from a start-up, since only then is all known that the on-board was given,
/// up to the first break in time.
/// </summary>
internal sealed class RecordedRun
{
    public const int MostRecords = 300_000;

    private const int MostOfStartUp = 100;

    /// <summary>A longer time without power is cut to this, since nothing happens in it.</summary>
    private static readonly Duration LongestPause = Duration.FromSeconds(60);

    private readonly List<Timed> records = [];
    private readonly List<Defect> defects = [];
    private readonly List<Found> found = [];
    private readonly List<DateTime> clock = [];
    private bool hasStarted;

    private RecordedRun()
    {
    }

    /// <summary>In order of time.</summary>
    public IReadOnlyList<Timed> Records => records;

    public DateTime Began => clock[0];

    /// <summary>Those within the run, and the one that ended it.</summary>
    public IReadOnlyList<Defect> Defects => defects;

    /// <summary>How many records of the period lie before the start-up.</summary>
    public long Skipped { get; private set; }

    /// <summary>The defect at which the run ends before its period does.</summary>
    public Defect? Break { get; private set; }

    /// <summary>Why the file may not be of Subset-027 3.1.0 at all.</summary>
    public Bilingual? Suspicion { get; private set; }

    /// <exception cref="InputException">There is no start-up in the period, or it has too many records.</exception>
    public static RecordedRun Read(Recording recording, TimeWindow window, CancellationToken cancellation)
    {
        var run = new RecordedRun();
        foreach (var item in recording.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (item is Defect defect)
            {
                run.defects.Add(defect);
                run.Break ??= run.hasStarted && BreaksTime(defect) ? defect : null;
            }
            else if (item is Found next && !run.Take(next, window))
            {
                break;
            }

            if (run.found.Count > MostRecords)
            {
                throw new InputException(
                    Invariant($"{recording.Path}: a run may have {MostRecords} records; narrow it with --from and --to."));
            }
        }

        run.Suspicion = recording.Tally.Suspicion;
        run.Arrange();
        return run.hasStarted ? run : throw new InputException(
            $"{recording.Path}: there is no start-up (record 15) in this period. An on-board cannot be put into the middle of "
            + "a mission, so a replay has to begin with one.");
    }

    /// <summary>Counts the times from a moment before the run, with no pause cut short, so that runs share one clock.</summary>
    public void CountFrom(DateTime origin)
    {
        for (var i = 0; i < records.Count; i++)
        {
            records[i] = records[i] with { Time = Duration.FromMilliseconds((clock[i] - origin).TotalMilliseconds) };
        }
    }

    /// <summary>Where a time of the run is in the recording: the last record up to it.</summary>
    public Timed Before(Duration time)
    {
        var neverEqual = Comparer<Timed>.Create((a, b) => a.Time <= b.Time ? -1 : 1);
        return records[Math.Max(0, ~records.BinarySearch(records[0] with { Time = time }, neverEqual) - 1)];
    }

    public string InWords(Duration time) => Before(time) is var (at, place, record)
        ? $"{RecordWords.Time(record.Time?.AddMilliseconds((time - at).Milliseconds))}  {place.InWords.En}"
        : "";

    private static bool BreaksTime(Defect defect) =>
        defect.Kind is DefectKind.Gap or DefectKind.ClockJump or DefectKind.UnknownTime or DefectKind.OtherEngine;

    /// <summary>The records of a start-up may come in any order, so some stand before record 15.</summary>
    private static bool IsOfStartUp(JuridicalRecord record, JuridicalRecord startUp) => record.Time == startUp.Time
        || (startUp.Time - record.Time <= Continuity.Delay && record is { Mode: Mode.SB, Id: 1 or 21 or (>= 30 and <= 42) });

    /// <summary>Says whether the run may go on.</summary>
    private bool Take(Found next, TimeWindow window)
    {
        var record = next.Record;
        if (Break is not null || record.Time is null || !window.Holds(record.Time))
        {
            defects.RemoveAll(_ => !hasStarted);
            return !hasStarted;
        }

        if (next.IsDamaged)
        {
            return true;
        }

        if (record.Message == JruMessage.ColdMovement)
        {
            found.Insert(found.FindLastIndex(each => !IsOfStartUp(each.Record, record)) + 1, next);
            DropBefore(hasStarted ? 0 : found.IndexOf(next));
            hasStarted = true;
            return true;
        }

        found.Add(next);
        if (!hasStarted && found.Count > 2 * MostOfStartUp)
        {
            DropBefore(MostOfStartUp);
        }

        return true;
    }

    /// <summary>A defect can have spoilt the run only if it comes after the last record that is left out.</summary>
    private void DropBefore(int index)
    {
        defects.RemoveAll(defect => index > 0 && defect.Place.Number <= found[index - 1].Place.Number);
        found.RemoveRange(0, index);
        Skipped += index;
    }

    private void Arrange()
    {
        var times = found.Select((each, index) =>
            each.Record.Message == JruMessage.ColdMovement && found.ElementAtOrDefault(index + 1)?.Record.Time is { } next
            && next < each.Record.Time
                ? next
                : each.Record.Time);
        var (time, last) = (Duration.Zero, (DateTime?)null);
        foreach (var ((place, record, _), made) in found.Zip(times).OrderBy(each => each.Second))
        {
            time += Duration.Min(Duration.FromMilliseconds((made - last)?.TotalMilliseconds ?? 0), LongestPause);
            records.Add(new(time, place, record));
            last = made;
            clock.Add(made.GetValueOrDefault());
        }
    }
}
