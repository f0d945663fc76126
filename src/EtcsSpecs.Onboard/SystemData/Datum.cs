using EtcsSpecs.Onboard.Storage;

namespace EtcsSpecs.Onboard.SystemData;

/// <summary>5.4.2.1.</summary>
internal enum DataStatus
{
    Unknown,
    Invalid,
    Valid,
}

/// <summary>A stored value with its status (5.4.2).</summary>
internal sealed class Datum<T>(Revision revision)
    where T : class
{
    private readonly Watched<T?> valid = new(revision, null);

    /// <summary>The value, whether it is valid or not.</summary>
    public T? Stored { get; private set; }

    /// <summary>The value while it is valid.</summary>
    public T? Valid { get => valid.Value; private set => valid.Value = value; }

    public bool IsValid => Valid is not null;

    public void Set(T value) => Stored = Valid = value;

    public void Invalidate() => Valid = null;

    public void Revalidate() => Valid = Stored;

    public void Delete() => Stored = Valid = null;
}
