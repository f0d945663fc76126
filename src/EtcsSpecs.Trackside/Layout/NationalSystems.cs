using EtcsSpecs.Language;

namespace EtcsSpecs.Trackside.Layout;

internal static class NationalSystems
{
    /// <summary>NID_NTC of SHP, the one national system that level NTC stands for in lines, trains and scenarios.</summary>
    public const int ShpNumber = 26;

    public static LevelId Shp => new(Level.Ntc, ShpNumber);
}
