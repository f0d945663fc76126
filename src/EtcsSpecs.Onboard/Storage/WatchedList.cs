using System.Collections;

namespace EtcsSpecs.Onboard.Storage;

/// <summary>A stored list that announces its own changes. Its items must be immutable.</summary>
internal sealed class WatchedList<T>(Revision revision) : Revision.Store(revision), IReadOnlyList<T>
{
    private readonly List<T> items = [];

    public int Count => items.Count;

    public T this[int index]
    {
        get => items[index];
        set
        {
            if (!EqualityComparer<T>.Default.Equals(items[index], value))
            {
                items[index] = value;
                AnnounceChange();
            }
        }
    }

    public void Add(T item)
    {
        items.Add(item);
        AnnounceChange();
    }

    public void RemoveAt(int index)
    {
        items.RemoveAt(index);
        AnnounceChange();
    }

    public void RemoveAll(Predicate<T> match)
    {
        if (items.RemoveAll(match) > 0)
        {
            AnnounceChange();
        }
    }

    public void Clear() => RemoveAll(_ => true);

    public void ChangeEach(Func<T, T> change)
    {
        for (var i = 0; i < Count; i++)
        {
            this[i] = change(this[i]);
        }
    }

    /// <summary>The enumerator is a struct, so that a loop in every cycle allocates nothing.</summary>
    public List<T>.Enumerator GetEnumerator() => items.GetEnumerator();

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
