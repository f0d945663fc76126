namespace EtcsSpecs.Onboard.Storage;

/// <summary>A cell of the tables of 4.10 and A.3.4.</summary>
internal enum Fate
{
    /// <summary>Unchanged.</summary>
    U,

    /// <summary>Deleted.</summary>
    D,

    /// <summary>Reset to the initial state.</summary>
    R,

    /// <summary>To be revalidated.</summary>
    TBR,

    /// <summary>Deleted, except when coming from SH (4.10 [1]).</summary>
    D1,

    /// <summary>Deleted, except when coming from PS (4.10 [2]).</summary>
    D2,

    /// <summary>Deleted, except when coming from SH or PS.</summary>
    D12,

    /// <summary>Deleted, except in SH (A.3.4 [9]).</summary>
    D9,

    /// <summary>Deleted or reset beyond the new SvL, or beyond the max safe front end (A.3.4 [1], [8], [10], [13]).</summary>
    Beyond,
}
