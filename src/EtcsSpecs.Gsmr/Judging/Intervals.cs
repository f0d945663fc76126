using EtcsSpecs.Gsmr.Campaigns;

namespace EtcsSpecs.Gsmr.Judging;

/// <summary>
/// A drive test cut into intervals at round kilometrages, each with its levels in rising order. Places are centimetres.
/// </summary>
internal sealed class Intervals
{
    private readonly int length;
    private readonly int firstIndex;
    private readonly int[] starts;
    private readonly double[] levels;
    private readonly bool[] touchesGap;

    /// <summary>Cuts the stretch given or, without one, that from the first sample to the last.</summary>
    public Intervals(DriveTest test, (int From, int To)? extent, int length, int samplesNeeded)
    {
        this.length = length;
        var closesLast = extent is null && EndsOnBoundary(test, samplesNeeded);
        (From, To) = extent ?? (test.First, closesLast ? test.Last : test.Last + 1);
        firstIndex = IndexOf(From);
        Count = IndexOf(To - 1) - firstIndex + 1;

        // A counting sort: one pass sizes the intervals and a second fills them.
        starts = new int[Count + 1];
        var spans = new (int First, int Last)[Count];
        for (var i = 0; i < test.Count; i++)
        {
            if (Slot(test[i].Place) is { } slot)
            {
                var place = test[i].Place;
                spans[slot] = starts[slot + 1]++ == 0
                    ? (place, place)
                    : (Math.Min(spans[slot].First, place), Math.Max(spans[slot].Last, place));
            }
        }

        for (var slot = 0; slot < Count; slot++)
        {
            starts[slot + 1] += starts[slot];
        }

        levels = new double[starts[Count]];
        var next = starts[..^1];
        for (var i = 0; i < test.Count; i++)
        {
            if (Slot(test[i].Place) is { } slot)
            {
                levels[next[slot]++] = test[i].Level;
            }
        }

        touchesGap = new bool[Count];
        for (var slot = 0; slot < Count; slot++)
        {
            levels.AsSpan(starts[slot]..starts[slot + 1]).Sort();

            // A gap as long as an interval may lie across a boundary, and leave samples on both sides of it.
            var bothMeasured = slot > 0 && !Levels(slot).IsEmpty && !Levels(slot - 1).IsEmpty;
            if (bothMeasured && spans[slot].First - spans[slot - 1].Last > length)
            {
                touchesGap[slot - 1] = touchesGap[slot] = true;
            }
        }

        Outside = test.Count - levels.Length;

        int? Slot(int place) => place >= From && place < To ? IndexOf(place) - firstIndex : closesLast ? Count - 1 : null;
    }

    public int From { get; }

    public int To { get; }

    public int Count { get; }

    /// <summary>The number of samples beyond the ends.</summary>
    public int Outside { get; }

    public (int From, int To) Bounds(int slot) =>
        (Math.Max(From, (firstIndex + slot) * length), Math.Min(To, (firstIndex + slot + 1) * length));

    public ReadOnlySpan<double> Levels(int slot) => levels.AsSpan(starts[slot]..starts[slot + 1]);

    /// <summary>Whether part of it lies in a stretch without samples that is longer than an interval.</summary>
    public bool TouchesGap(int slot) => touchesGap[slot];

    private int IndexOf(int place) => (int)Math.Floor((double)place / length);

    // A run that stops at km 12.000 ends the interval before it. Where every sample is at a round kilometrage, it starts one.
    private bool EndsOnBoundary(DriveTest test, int samplesNeeded)
    {
        var (atEnd, within) = (0, false);
        for (var i = 0; test.Last % length == 0 && i < test.Count; i++)
        {
            var before = test.Last - test[i].Place;
            atEnd += before == 0 ? 1 : 0;
            within |= before > 0 && before < length;
        }

        return within && atEnd < samplesNeeded;
    }
}
