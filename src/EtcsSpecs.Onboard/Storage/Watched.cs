namespace EtcsSpecs.Onboard.Storage;

/// <summary>A stored value that announces its own changes. It must be immutable, or itself made of watched values.</summary>
internal sealed class Watched<T>(Revision revision, T initial) : Revision.Store(revision)
{
    public T Value
    {
        get;
        set
        {
            if (!EqualityComparer<T>.Default.Equals(field, value))
            {
                field = value;
                AnnounceChange();
            }
        }
    } = initial;
}
