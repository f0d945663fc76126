namespace EtcsSpecs.Language;

/// <summary>The tables of 6.6.3 that pair the train categories and axle loads of version 1 with those of version 2.</summary>
internal static class Categories
{
    /// <summary>Version 1's NC_DIFF, which is also the bit of its NC_TRAIN, by NC_CDDIFF or NC_CDTRAIN (6.6.3.2.3.5).</summary>
    public static ReadOnlySpan<int> OfCantDeficiency => [1, 2, 3, 4, 5, 6, 13, 7, 12, 0, 8];

    /// <summary>The same by version 2's NC_DIFF, which is also the bit of its NC_TRAIN.</summary>
    public static ReadOnlySpan<int> OfOther => [9, 10, 11];

    /// <summary>M_AXLELOAD, in half tonnes, by M_AXLELOADCAT (6.6.3.4.5.8).</summary>
    public static ReadOnlySpan<int> AxleLoads => [32, 34, 36, 36, 40, 40, 40, 45, 45, 45, 45, 50, 50];

    /// <summary>M_AXLELOADCAT for an M_AXLELOAD in half tonnes (6.6.3.2.3.7).</summary>
    public static int OfAxleLoad(int load) => load switch
    {
        <= 32 => 0, // A
        <= 34 => 1, // HS17
        <= 36 => 2, // B1
        <= 40 => 4, // C2
        <= 45 => 7, // D2
        _ => 11, // E4
    };
}
