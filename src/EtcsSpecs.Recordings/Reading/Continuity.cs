using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Recordings.Reading;

/// <summary>Adds the defects that show only from one record to the next: gaps, jumps of the clock and another engine.</summary>
internal sealed class Continuity
{
    /// <summary>A record may reach the recorder this late (Subset-027 4.1.1.4), and so stand after younger ones.</summary>
    public static readonly TimeSpan Delay = TimeSpan.FromSeconds(5);

    /// <summary>The general message comes every 5 s (4.3.1.1), and may be delayed.</summary>
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(5) + Delay;

    private const int MostHeld = 1000;

    private readonly List<Item> held = [];
    private (Defect Gap, DateTime Until)? unlessStartUp;
    private JuridicalRecord? last;
    private DateTime? latest;

    public static IEnumerable<Item> Watch(IEnumerable<Item> items)
    {
        var watch = new Continuity();
        foreach (var item in items)
        {
            if (item is Found found)
            {
                watch.Look(found);
            }

            watch.held.Add(item);
            if (watch.unlessStartUp is null)
            {
                for (var i = 0; i < watch.held.Count; i++)
                {
                    yield return watch.held[i];
                }

                watch.held.Clear();
            }
        }

        foreach (var item in watch.held)
        {
            yield return item;
        }
    }

    private void Look(Found found)
    {
        var (place, record) = (found.Place, found.Record);
        if (unlessStartUp is var (gap, until) && (!(record.Time <= until) || held.Count > MostHeld || IsStartUp(record)))
        {
            if (record.Time <= until && IsStartUp(record))
            {
                held.Remove(gap);
            }

            unlessStartUp = null;
        }

        if (!record.Layout.IsKnown)
        {
            Add(place, DefectKind.UnknownRecord, $"tabela 1 nie zna rekordu {record.Id}", $"table 1 has no record {record.Id}");
        }

        if (last is not null && last.EngineId != record.EngineId)
        {
            Add(
                place, DefectKind.OtherEngine, $"NID_ENGINE zmienia się z {last.EngineId} na {record.EngineId}",
                $"NID_ENGINE changes from {last.EngineId} to {record.EngineId}");
        }

        if (record.Time is { } time)
        {
            LookAtClock(found, time);
        }
        else if (last is null || last.Time is not null)
        {
            Add(place, DefectKind.UnknownTime, $"od tego miejsca data lub czas są nieznane", $"from here the time is unknown");
        }

        last = record;
    }

    // 4.3.1.1: record 15 is made at start-up, and an on-board with no power records nothing.
    private static bool IsStartUp(JuridicalRecord record) => record.Message == JruMessage.ColdMovement;

    private void LookAtClock(Found found, DateTime time)
    {
        var step = time - (latest ?? time);
        var seconds = Math.Abs(step.TotalSeconds);
        if (step <= -Delay)
        {
            Add(found.Place, DefectKind.ClockJump, $"zegar cofa się o {seconds:0.##} s", $"the clock goes back {seconds:0.##} s");
        }
        else if (step >= Silence && last is { Mode: not Mode.IS, Time: not null } && !IsStartUp(found.Record))
        {
            var gap = Add(
                found.Place, DefectKind.Gap, $"brak rekordów przez {seconds:0.##} s albo zegar przeskakuje do przodu",
                $"nothing is recorded for {seconds:0.##} s, or the clock jumps ahead");
            unlessStartUp = (gap, time + Delay);
        }

        latest = step <= TimeSpan.Zero && step > -Delay ? latest ?? time : time;
    }

    private Defect Add(FilePlace place, DefectKind kind, FormattableString pl, FormattableString en)
    {
        var defect = new Defect(place, kind, Bilingual.Of(pl, en));
        held.Add(defect);
        return defect;
    }
}
