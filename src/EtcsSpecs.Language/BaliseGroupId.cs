namespace EtcsSpecs.Language;

/// <summary>The identity of a balise group: NID_C and NID_BG.</summary>
public readonly record struct BaliseGroupId(int Country, int Number)
{
    private const int UnknownCode = 0xFFFFFF;

    /// <summary>The value of NID_LRBG for a group, or its value "unknown".</summary>
    public static int ToCode(BaliseGroupId? group) => group is { } id ? (id.Country << 14) | id.Number : UnknownCode;

    /// <summary>The group that NID_LRBG names, or null for "unknown".</summary>
    public static BaliseGroupId? FromCode(int code) => code == UnknownCode ? null : new(code >> 14, code & 0x3FFF);

    public override string ToString() => FormattableString.Invariant($"{Country}/{Number}");
}
