namespace EtcsSpecs.Onboard.TrainInterface;

/// <summary>Collects the events of one cycle. A cycle without any allocates nothing.</summary>
internal sealed class Outbox<T>
{
    private List<T>? events;

    public void Add(T item) => (events ??= []).Add(item);

    public IReadOnlyList<T> Take()
    {
        IReadOnlyList<T> taken = events is null ? Array.Empty<T>() : events;
        events = null;
        return taken;
    }
}
