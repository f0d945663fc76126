using EtcsSpecs.Language;
using static EtcsSpecs.Language.Mode;

namespace EtcsSpecs.Reports.Coverage;

/// <summary>The transitions of Subset-026, table 4.6.2, in the order of its entries.</summary>
internal static class ModeTransitions
{
    private static readonly (Mode From, Mode[] To)[] Table =
    [
        (NP, [SB, IS]),
        (SB, [NP, SH, FS, LS, SR, OS, SL, NL, UN, TR, SF, IS, SN]),
        (PS, [NP, SB, SH, SL, SF, IS]),
        (SH, [NP, SB, PS, NL, TR, SF, IS]),
        (FS, [NP, SB, SH, LS, SR, OS, NL, UN, TR, SF, IS, SN, RV]),
        (LS, [NP, SB, SH, FS, SR, OS, NL, UN, TR, SF, IS, SN, RV]),
        (SR, [NP, SB, SH, FS, LS, OS, NL, UN, TR, SF, IS, SN]),
        (OS, [NP, SB, SH, FS, LS, SR, NL, UN, TR, SF, IS, SN, RV]),
        (SL, [NP, SB, IS]),
        (NL, [NP, SB, IS]),
        (UN, [NP, SB, SH, FS, LS, SR, OS, TR, SF, IS, SN]),
        (TR, [NP, SH, UN, PT, SF, IS, SN]),
        (PT, [NP, SB, SH, FS, LS, SR, OS, SF, IS]),
        (SF, [NP, IS]),
        (IS, []),
        (SN, [NP, SB, SH, FS, LS, SR, OS, UN, TR, SF, IS]),
        (RV, [NP, SB, SF, IS]),
    ];

    public static IReadOnlyList<Mode> Modes { get; } = [.. Table.Select(row => row.From)];

    public static IReadOnlyList<(Mode From, Mode To)> All { get; } =
    [.. Table.SelectMany(row => row.To, (row, to) => (row.From, to))];
}
