using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Supervision;

namespace EtcsSpecs.Cli.Curves;

/// <summary>A curve or limit, as the table, the CSV and the chart name it.</summary>
/// <param name="Title">The heading; the CSV has it in lower case.</param>
/// <param name="Of">Its distance from the target.</param>
/// <param name="Colour">Near to the colour that the DMI gives the status which the limit triggers.</param>
/// <param name="Dashes">The dash pattern of a deceleration curve; a limit is a full line.</param>
internal sealed record CurveColumn(string Title, Func<BrakingLimits, Distance?> Of, string Colour, string? Dashes = null)
{
    public static IReadOnlyList<CurveColumn> All { get; } =
    [
        new("EBD", limits => limits.Ebd, "#1b2a41", Dashes: "8 4"),
        new("SBD", limits => limits.Sbd, "#1f6fb2", Dashes: "8 4"),
        new("GUI", limits => limits.Gui, "#2a9d5c", Dashes: "2 4"),
        new("EBI", limits => limits.Ebi, "#6d1450"),
        new("SBI", limits => limits.Sbi, "#d1202a"),
        new("Warning", limits => limits.Warning, "#ee8000"),
        new("Permitted", limits => limits.Permitted, "#66707a"),
        new("Indication", limits => limits.Indication, "#cdb400"),
    ];

    /// <summary>The same for every target, so that programs can rely on them.</summary>
    public static IReadOnlyList<CurveColumn> OfCsv { get; } = [.. All.Where(column => column.Title is not ("SBD" or "GUI"))];

    /// <summary>Those that a target has.</summary>
    public static IReadOnlyList<CurveColumn> In(BrakingCurves curves) =>
        [.. All.Where(column => curves.LimitsAt(curves.CeilingSpeed) is { } limits && column.Of(limits) is not null)];
}
