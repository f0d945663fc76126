using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;

namespace EtcsSpecs.Onboard.Storage;

/// <summary>How one row of the deletion tables is carried out.</summary>
/// <param name="Delete">For D and R.</param>
/// <param name="DeleteBeyond">For the notes of A.3.4 that limit a deletion to what lies beyond a location.</param>
/// <param name="Invalidate">For TBR.</param>
internal sealed record Keeper(Action? Delete = null, Action<Location>? DeleteBeyond = null, Action? Invalidate = null);

/// <summary>Applies 4.9, 4.10 and A.3.4 to everything that is stored.</summary>
internal sealed class StoredInformation(OperatingState state)
{
    public Dictionary<StoredData, Keeper> Keepers { get; } = [];

    public void OnModeChanged(ModeChange change)
    {
        var column = Array.IndexOf(ModeEntryTable.Columns, change.To);
        if (column < 0)
        {
            return;
        }

        foreach (var (data, fates) in ModeEntryTable.Rows)
        {
            var spared = fates[column] switch
            {
                Fate.D1 => change.From == Mode.SH,
                Fate.D2 => change.From == Mode.PS,
                Fate.D12 => change.From is Mode.SH or Mode.PS,
                _ => false,
            };
            if (!spared)
            {
                Apply(data, fates[column], Location.FarBehind);
            }
        }
    }

    public void OnLevelChanged(LevelChange change)
    {
        foreach (var (data, levels) in LevelEntryTable.Deleted)
        {
            if (levels.Contains(change.To.Level))
            {
                Apply(data, Fate.D, Location.FarBehind);
            }
        }
    }

    /// <summary>A.3.4.1.2 a to d, f and n.</summary>
    public void DeleteBeyondSvl(Location svl) => Apply(row => row.NewSvl, svl);

    /// <summary>A.3.4.1.2 e, g to j, l and m.</summary>
    public void DeleteBeyondTrain(Location maxSafeFront) => Apply(row => row.AtTrain, maxSafeFront);

    /// <summary>A.3.4.1.2 k.</summary>
    public void OnDeskClosedDuringStartOfMission() => Apply(row => row.DeskClosed, Location.FarBehind);

    private void Apply(Func<SituationRow, Fate> column, Location limit)
    {
        foreach (var row in SituationTable.Rows)
        {
            if (column(row) != Fate.D9 || state.Mode != Mode.SH)
            {
                Apply(row.Data, column(row), limit);
            }
        }
    }

    private void Apply(StoredData data, Fate fate, Location limit)
    {
        switch (fate)
        {
            case Fate.U:
                break;
            case Fate.TBR:
                Keepers[data].Invalidate?.Invoke();
                break;
            case Fate.Beyond:
                Keepers[data].DeleteBeyond?.Invoke(limit);
                break;
            default:
                Keepers[data].Delete?.Invoke();
                break;
        }
    }
}
