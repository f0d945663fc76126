using System.Runtime.InteropServices;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>The samples of one quantity, tallied by value so that millions of them take little room.</summary>
internal sealed class Series
{
    /// <summary>The time taken by an attempt that failed.</summary>
    public const double Never = double.PositiveInfinity;

    private readonly Dictionary<double, (int Count, int FirstRow)> tally = [];

    /// <summary>All samples, unknown ones included.</summary>
    public int Count { get; private set; }

    /// <summary>The samples that were taken but have no value.</summary>
    public int Unknown { get; private set; }

    /// <summary>Each value, in no order, with how often it occurs and the row where it first does.</summary>
    public IEnumerable<(double Value, int Count, int FirstRow)> Values =>
        tally.Select(each => (each.Key, each.Value.Count, each.Value.FirstRow));

    public void Add(double? value, int row)
    {
        Count++;
        if (value is not { } known)
        {
            Unknown++;
            return;
        }

        ref var entry = ref CollectionsMarshal.GetValueRefOrAddDefault(tally, known, out var seen);
        entry = (entry.Count + 1, seen ? entry.FirstRow : row);
    }
}
