using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.TrainInterface;

/// <summary>Tells the train of each track condition, from its reception until it has been left (3.12.1.5 b).</summary>
internal sealed class TrackConditionOutputs(OperatingState state, TrainPosition position, TrackData track)
{
    private readonly Outbox<TrackConditionOutput> outputs = new();

    public IReadOnlyList<TrackConditionOutput> Current()
    {
        if (!ActiveFunctions.TrackConditions.Contains(state.Mode))
        {
            return [];
        }

        foreach (var (from, to, condition) in track.Conditions.Profile.Areas)
        {
            if (FunctionFor(condition) is { } function)
            {
                Add(new(from, to, TrackEquipment.Order(function)));
            }
        }

        foreach (var change in track.Equipment.Changes.Areas)
        {
            Add(change, hasEnd: false);
        }

        foreach (var platform in track.Equipment.Platforms.Areas)
        {
            Add(platform);
        }

        return outputs.Take();
    }

    private static TrainFunction? FunctionFor(TrackCondition condition) => condition switch
    {
        TrackCondition.LowerPantograph => TrainFunction.LowerPantograph,
        TrackCondition.MainPowerSwitchOff => TrainFunction.MainPowerSwitchOff,
        TrackCondition.AirTightness => TrainFunction.AirTightness,
        TrackCondition.RegenerativeBrakeOff => TrainFunction.RegenerativeBrakeOff,
        TrackCondition.EddyCurrentServiceBrakeOff => TrainFunction.EddyCurrentServiceBrakeOff,
        TrackCondition.EddyCurrentEmergencyBrakeOff => TrainFunction.EddyCurrentEmergencyBrakeOff,
        TrackCondition.MagneticShoeBrakeOff => TrainFunction.MagneticShoeBrakeOff,
        _ => null,
    };

    // 3.12.1.2.1, 3.12.1.2.1.3
    private void Add(Area<TrackConditionOutput> area, bool hasEnd = true)
    {
        var isPowerless = area.Value.Function is TrainFunction.LowerPantograph or TrainFunction.MainPowerSwitchOff;
        var toEnd = area.To - (isPowerless ? position.Front.MinSafe : position.MinSafeRear);
        if (toEnd > Distance.Zero)
        {
            outputs.Add(area.Value with { ToStart = area.From - position.Front.MaxSafe, ToEnd = hasEnd ? toEnd : null });
        }
    }
}
