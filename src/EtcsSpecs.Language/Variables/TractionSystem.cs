namespace EtcsSpecs.Language;

/// <summary>An interoperable value of version 1's M_TRACTION, and the M_VOLTAGE and NID_CTRACTION that replace it.</summary>
internal sealed record TractionSystem(int Traction, int Voltage, int? Country, string Detail)
{
    // 6.5.1.5.33 and 6.6.3.2.3.15
    private static readonly TractionSystem[] Table =
    [
        new(0, 0, null, ""),
        new(1, 3, 10, "Italy"),
        new(2, 1, 12, "France, conventional lines"),
        new(3, 1, 13, "France, high speed lines"),
        new(5, 4, 14, "France"),
        new(6, 4, 1, "Netherlands"),
        new(7, 1, 2, "Netherlands, conventional lines"),
        new(8, 1, 3, "Netherlands, high speed lines"),
        new(11, 2, 19, "Germany, 600 A"),
        new(12, 2, 20, "Germany, 780 A"),
        new(13, 2, 21, "Germany, 900 A"),
        new(15, 2, 22, "Germany, 1500 A"),
        new(26, 1, 11, "Italy"),
        new(31, 1, 18, "Spain, high speed lines, 1600 mm"),
        new(32, 3, 15, "Spain, 220 km/h lines"),
        new(33, 3, 16, "Spain, 160 km/h lines"),
        new(34, 1, 17, "Spain, high speed lines, 1600/1950 mm"),
        new(41, 2, 4, "Switzerland, 1320/1450 mm"),
        new(42, 2, 5, "Switzerland, 1450/1600 mm"),
        new(43, 2, 6, "Switzerland, 1950 mm"),
        new(44, 2, 7, "Switzerland, 1320/1450/1600 mm"),
        new(45, 2, 8, "Switzerland, 1450/1600/1950 mm"),
        new(46, 2, 9, "Switzerland, 1320/1450/1600/1950 mm"),
    ];

    public string Meaning => $"{Var.M_VOLTAGE.In(SystemVersion.V2_0).Meaning((ulong)Voltage, 1)}, {Detail}".TrimEnd(',', ' ');

    public static TractionSystem? OfVersion1(ulong traction) => Array.Find(Table, row => (ulong)row.Traction == traction);

    public static TractionSystem? OfVersion2(int voltage, int? country) =>
        Array.Find(Table, row => row.Voltage == voltage && row.Country == country);
}
