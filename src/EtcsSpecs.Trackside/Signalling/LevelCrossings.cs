using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Trackside.Signalling;

internal enum CrossingFault
{
    None,

    /// <summary>The crossing does not start, and its Top signal shows Osp1.</summary>
    ShowsWarning,

    /// <summary>The crossing does not start, and its Top signal stays dark.</summary>
    SignalDark,
}

/// <summary>The category B level crossings. Each works while a train is between its sensor and the far side of the road.</summary>
internal sealed class LevelCrossings
{
    private readonly IReadOnlyList<LevelCrossing> crossings;
    private readonly Dictionary<string, CrossingFault> faults = [];
    private readonly Dictionary<int, Stretch> trains = [];

    internal LevelCrossings(Line line) => crossings = line.Crossings;

    public void SetFault(LevelCrossing crossing, CrossingFault fault) => faults[crossing.Id] = fault;

    /// <summary>Whether the road is closed.</summary>
    public bool IsProtected(LevelCrossing crossing) => AspectOf(crossing) == Aspect.Osp2;

    /// <summary>The aspect of the Top signal, which is dark while no train approaches.</summary>
    public Aspect AspectOf(LevelCrossing crossing)
    {
        var approach = new Stretch(crossing.SensorAt, crossing.Road.End(crossing.Direction));
        return (trains.Values.Any(approach.Overlaps), faults.GetValueOrDefault(crossing.Id)) switch
        {
            (true, CrossingFault.None) => Aspect.Osp2,
            (true, CrossingFault.ShowsWarning) => Aspect.Osp1,
            _ => Aspect.Dark,
        };
    }

    internal void Detect(int train, Stretch stretch)
    {
        if (crossings.Count > 0)
        {
            trains[train] = stretch;
        }
    }
}
