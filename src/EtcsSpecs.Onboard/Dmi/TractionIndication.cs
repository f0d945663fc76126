using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>The indication of a change of traction system (5.18.10).</summary>
internal sealed class TractionIndication(Vehicle vehicle, OperatingState state, TrainPosition position, TrackEquipment equipment)
{
    private Area<TrackConditionOutput> followed;
    private bool hasReachedPointC;
    private Duration? leftAt;

    public TractionSymbol? Update()
    {
        foreach (var change in equipment.Changes.Areas)
        {
            if (change.Value.Voltage is { } voltage && IsShown(change))
            {
                return new(voltage, Announced: position.Front.MaxSafe < change.From);
            }
        }

        return null;
    }

    // 5.18.10.2, 5.18.10.6; an announcement stays when the train slows down (A.3.5.1).
    private bool IsShown(Area<TrackConditionOutput> change)
    {
        if (change != followed)
        {
            (followed, hasReachedPointC, leftAt) = (change, false, null);
        }

        hasReachedPointC |= position.Front.MaxSafe + (vehicle.Speed * TrackConditionArea.ActionTime) >= change.From;
        leftAt ??= position.MinSafeRear > change.From ? vehicle.Now : null;
        var isOver = vehicle.Now - leftAt >= FixedValueData.IndicationAfterTrackCondition;
        return hasReachedPointC && !isOver && ActiveFunctions.TrackConditions.Contains(state.Mode);
    }
}
