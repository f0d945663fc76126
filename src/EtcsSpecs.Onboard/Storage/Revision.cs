namespace EtcsSpecs.Onboard.Storage;

/// <summary>
/// Counts the changes to whatever speed and distance monitoring is built from, so that it is rebuilt only then. Such data is
/// kept in a <see cref="Watched{T}"/> or a <see cref="WatchedList{T}"/>; nothing else can count a change.
/// </summary>
internal sealed class Revision
{
    public int Number { get; private set; }

    internal abstract class Store(Revision revision)
    {
        protected void AnnounceChange() => revision.Number++;
    }
}
