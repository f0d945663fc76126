using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Storage;

/// <summary>What is deleted on entering a level (4.9.1.3, 4.9.1.3.1).</summary>
internal static class LevelEntryTable
{
    public static (StoredData Data, Level[] OnEntering)[] Deleted { get; } =
    [
        (StoredData.MaRequestParameters, [Level.One]),
        (StoredData.PositionReportParameters, [Level.One]),
        (StoredData.TrackAheadFreeRequest, [Level.One]),
        (StoredData.TsrInhibition, [Level.Zero, Level.Ntc, Level.One]),
    ];
}
