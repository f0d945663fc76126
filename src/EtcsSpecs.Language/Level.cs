namespace EtcsSpecs.Language;

/// <summary>The application levels of 2.6, numbered as M_LEVEL.</summary>
public enum Level
{
    Zero = 0,
    Ntc = 1,
    One = 2,
    Two = 3,
    Three = 4,
}

/// <summary>A level and, for level NTC, the NID_NTC of the national system.</summary>
public readonly record struct LevelId(Level Level, int? Ntc = null)
{
    /// <summary>L0, NTC, L1, L2 or L3.</summary>
    public override string ToString() => Level switch
    {
        Level.Zero => "L0",
        Level.Ntc => "NTC",
        Level.One => "L1",
        Level.Two => "L2",
        _ => "L3",
    };
}
