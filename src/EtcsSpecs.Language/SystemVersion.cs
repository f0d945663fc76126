namespace EtcsSpecs.Language;

/// <summary>An ERTMS/ETCS system version X.Y (3.17).</summary>
public readonly record struct SystemVersion(int X, int Y)
{
    public static SystemVersion V1_0 => new(1, 0);

    public static SystemVersion V1_1 => new(1, 1);

    public static SystemVersion V2_0 => new(2, 0);

    /// <summary>The value of M_VERSION: three bits of X, then four of Y.</summary>
    public int Code => (X << 4) | Y;

    public static SystemVersion FromCode(int code) => new(code >> 4, code & 0xF);

    public override string ToString() => FormattableString.Invariant($"{X}.{Y}");
}
