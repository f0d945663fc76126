using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Recordings.Running;

/// <summary>
/// Where on the odometer each balise lay, and how far behind the front the antenna is. A record of a telegram is made some time
/// after the balise was passed, but once its group is the LRBG, the headers say where that was.
/// </summary>
internal sealed class BalisePlaces
{
    /// <summary>How many records after a telegram its group is looked for as the LRBG.</summary>
    private const int Reach = 40;

    private static readonly Distance LeastSpacing = Distance.FromMetres(1);

    private readonly Dictionary<int, Distance> places = [];

    public BalisePlaces(IReadOnlyList<Timed> records, Movement movement)
    {
        List<(List<int> Balises, int Facing, Distance? Behind)> passages = [];
        foreach (var passage in Passages(records))
        {
            // 3.4.2.2.1: the place of a group is that of its first balise.
            var (reference, header) = passage.MinBy(each => each.Header?.Position);
            passages.Add(([.. passage.Select(each => each.Index)], movement.FacingAt(reference), header is { Position: 0 } known
                ? Behind(records, movement, reference, known.Group)
                : null));
        }

        (AntennaToCabA, AntennaToCabB) = (Least(1), Least(-1));
        foreach (var (balises, facing, behind) in passages)
        {
            var late = behind - (facing > 0 ? AntennaToCabA : AntennaToCabB) ?? Distance.Zero;
            balises.ForEach(index => places[index] = movement.ReadingAt(index) - (late * facing));
            Spread(balises, movement.SenseAt(balises[0]));
        }

        // The record that was made soonest after its balise shows the antenna nearest to the front.
        Distance? Least(int facing) =>
            passages.Where(each => each.Facing == facing && movement.SenseAt(each.Balises[0]) == facing).Min(each => each.Behind)
                is { } least
                ? Distance.Max(Distance.Zero, least)
                : null;
    }

    /// <summary>Null if no group became the LRBG with that cab leading.</summary>
    public Distance? AntennaToCabA { get; }

    public Distance? AntennaToCabB { get; }

    /// <summary>The odometer reading of the balise in a record.</summary>
    public Distance this[int record] => places[record];

    /// <summary>Telegrams may be recorded at one time, and the order of their places gives the direction of a group.</summary>
    private void Spread(List<int> balises, int sense)
    {
        for (var i = balises.Count - 2; i >= 0; i--)
        {
            var step = (places[balises[i + 1]] - places[balises[i]]) * sense;
            places[balises[i]] -= Distance.Max(Distance.Zero, LeastSpacing - step) * sense;
        }
    }

    private static IEnumerable<List<(int Index, TelegramHeader? Header)>> Passages(IReadOnlyList<Timed> records)
    {
        List<(int Index, TelegramHeader? Header)> passage = [];
        for (var i = 0; i < records.Count; i++)
        {
            if (records[i].Record is not { Message: JruMessage.TelegramFromBalise, Data: { } bits })
            {
                continue;
            }

            var header = TelegramHeader.Read(bits);
            if (passage.Exists(each => each.Header?.Group != header?.Group || each.Header?.Position == header?.Position))
            {
                yield return passage;
                passage = [];
            }

            passage.Add((i, header));
        }

        if (passage.Count > 0)
        {
            yield return passage;
        }
    }

    /// <summary>How far the front was beyond a group when a telegram of it was recorded.</summary>
    private static Distance? Behind(IReadOnlyList<Timed> records, Movement movement, int telegram, BaliseGroupId group)
    {
        for (var i = telegram + 1; i < Math.Min(records.Count, telegram + Reach); i++)
        {
            if (records[i].Record.Position is { } position && position.Lrbg == group)
            {
                var ahead = position.Orientation switch
                {
                    LrbgOrientation.Nominal => position.FromLrbg,
                    LrbgOrientation.Reverse => -position.FromLrbg,
                    _ => position.FromLrbg.Abs(),
                };
                return movement.FacingAt(i) == movement.FacingAt(telegram)
                    ? ahead - ((movement.ReadingAt(i) - movement.ReadingAt(telegram)) * movement.FacingAt(i))
                    : null;
            }
        }

        return null;
    }
}
