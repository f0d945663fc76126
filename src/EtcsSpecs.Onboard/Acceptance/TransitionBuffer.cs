using EtcsSpecs.Onboard.Supervision.Targets;

namespace EtcsSpecs.Onboard.Acceptance;

/// <summary>Keeps the last three sets of information for a level or an RBC that does not supervise yet (4.8.5).</summary>
internal sealed class TransitionBuffer
{
    private const int Capacity = 3;

    private readonly List<List<Information>> sets = [];

    /// <summary>4.8.5.3.</summary>
    public void Store(List<Information> set)
    {
        if (set.Count > 0)
        {
            sets.Add(set.ConvertAll(information => information with { Source = information.Source with { Buffered = true } }));
            if (sets.Count > Capacity)
            {
                sets.RemoveAt(0);
            }
        }
    }

    /// <summary>4.8.5.5: the sets in the order received, less those whose session has ended (4.8.5.4 c).</summary>
    public List<List<Information>> Release()
    {
        var released = sets.Where(set => set[0].Source.Rbc is null or { IsEstablished: true }).ToList();
        Clear();
        return released;
    }

    public bool HoldsFromRbc(InformationKind kind) =>
        sets.SelectMany(set => set).Any(information => information.Kind == kind && information.Source.Rbc is not null);

    /// <summary>3.18.3.7 b.</summary>
    public void DeleteFromRbc() => sets.RemoveAll(set => set[0].Source.Rbc is not null);

    public void Clear() => sets.Clear();
}
