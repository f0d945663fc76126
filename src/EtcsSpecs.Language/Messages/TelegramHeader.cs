using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Language;

/// <summary>M_DUP, seen in the nominal direction of the group.</summary>
public enum Duplicate
{
    None = 0,
    OfNext = 1,
    OfPrevious = 2,
}

/// <summary>The header of an up-link balise telegram (8.4.2.1).</summary>
/// <param name="Position">N_PIG: 0 for the first balise of the group.</param>
/// <param name="Count">The number of balises in the group, which is N_TOTAL + 1.</param>
/// <param name="MessageCounter">M_MCOUNT.</param>
public sealed record TelegramHeader(
    SystemVersion Version,
    BaliseGroupId Group,
    int Position = 0,
    int Count = 1,
    bool Linked = true,
    Duplicate Duplicate = Duplicate.None,
    int MessageCounter = TelegramHeader.FitsEveryMessage)
{
    public const int FitsEveryMessage = 255;
    public const int FitsNoMessage = 254;

    internal const int Length = 50;
    internal const int VersionBit = 1;
    internal const int MediaBit = 8;

    private static readonly Variable[] Variables =
        [Q_UPDOWN, M_VERSION, Q_MEDIA, N_PIG, N_TOTAL, M_DUP, M_MCOUNT, NID_C, NID_BG, Q_LINK];

    internal static Node[] Layout { get; } = [.. Variables];

    /// <summary>The header as it stands, whatever its version and whatever follows it. Null when the bits are too few.</summary>
    public static TelegramHeader? Read(BitString bits)
    {
        if (bits.Length < Length)
        {
            return null;
        }

        var fields = new Field[Variables.Length];
        for (int index = 0, position = 0; index < fields.Length; index++)
        {
            var length = Variables[index].In(SystemVersion.V2_0).Length;
            fields[index] = new(Variables[index], BitReader.ValueAt(bits, position, length));
            position += length;
        }

        return From(new(SystemVersion.V2_0, 0, fields, []));
    }

    internal static TelegramHeader From(FieldSet header) => new(
        SystemVersion.FromCode(header[M_VERSION]), new(header[NID_C], header[NID_BG]), header[N_PIG], header[N_TOTAL] + 1,
        header.Flag(Q_LINK), (Duplicate)header[M_DUP], header[M_MCOUNT]);

    internal Values ToValues() => new Values()
        .Set(Q_UPDOWN, 1).Set(M_VERSION, Version.Code).Set(Q_MEDIA, 0).Set(N_PIG, Position).Set(N_TOTAL, Count - 1)
        .Set(M_DUP, (int)Duplicate).Set(M_MCOUNT, MessageCounter).Set(NID_C, Group.Country).Set(NID_BG, Group.Number)
        .Set(Q_LINK, Linked);
}
