using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Acceptance;

/// <summary>
/// The level filter and the mode filter of 4.8. Exceptions [4], [10] and [12] of the first and notes [3] and [9] of the second
/// depend on the content, and are left to the function that uses it.
/// </summary>
internal sealed class InformationFilter(
    Vehicle vehicle, OperatingState state, MissionData mission, LevelTransitions levels, EmergencyStops stops,
    TemporarySpeedRestrictions tsrs, TripProcedure trip)
{
    public FilterResult Judge(Information information)
    {
        var result = ByLevel(information.Kind, information);
        if (information.Source.IsInfill && result != FilterResult.Rejected)
        {
            // 4.8.4.1.1: infill information stands or falls with its location reference.
            var reference = ByLevel(InformationKind.InfillReference, information);
            if (reference != FilterResult.Accepted)
            {
                return reference;
            }

            result = ByMode(InformationKind.InfillReference, information) ? result : FilterResult.Rejected;
        }

        return result == FilterResult.Accepted && !ByMode(information.Kind, information) ? FilterResult.Rejected : result;
    }

    /// <summary>Entry 4.8.4.2.2.39.</summary>
    public bool AcceptsLocationIdentity() =>
        ModeAcceptance.Rule(InformationKind.LocationIdentity, state.Mode) == ModeRule.A || vehicle.DeskOpen;

    private static FilterResult AcceptedIf(bool condition) => condition ? FilterResult.Accepted : FilterResult.Rejected;

    private static FilterResult BufferedIf(bool condition) => condition ? FilterResult.Buffered : FilterResult.Rejected;

    private FilterResult ByLevel(InformationKind kind, Information information)
    {
        var source = information.Source;
        var ordered = levels.Announced?.Level;
        var trainDataAwaited = source.Rbc?.TrainData == Delivery.Unacknowledged;
        return LevelAcceptance.Rule(kind, source.Rbc is not null, state.Level) switch
        {
            LevelRule.R => FilterResult.Rejected,
            LevelRule.R1 => BufferedIf(ordered == Level.One),
            LevelRule.R2 => BufferedIf(ordered is Level.Two or Level.Three),
            LevelRule.R1_2 => BufferedIf(ordered is Level.One or Level.Two or Level.Three),
            LevelRule.A3 => AcceptedIf(!trainDataAwaited),
            LevelRule.A3_4_5 or LevelRule.A3_5 => AcceptedIf(!trainDataAwaited && !stops.Pending),
            LevelRule.A8 => AcceptedIf(!tsrs.Inhibits(information.Content)),
            LevelRule.A9 => AcceptedIf(ordered is Level.Two or Level.Three),
            LevelRule.A11 => AcceptedIf(source.Find(41) is null && !levels.AwaitsBorder),
            LevelRule.A13 => AcceptedIf(source.Find(41) is { } order && LevelOrder.IsImmediate(order)
                && LevelOrder.Select(order, vehicle.Configuration).Level(M_LEVELTR).Level is not (Level.Zero or Level.Ntc)),
            _ => FilterResult.Accepted,
        };
    }

    private bool ByMode(InformationKind kind, Information information) => ModeAcceptance.Rule(kind, state.Mode) switch
    {
        ModeRule.R => false,
        ModeRule.A1 => trip.ExitRecognised,
        ModeRule.A1_5 => trip.ExitRecognised && !LevelOrder.IsImmediate(information.Content),
        ModeRule.A2 => vehicle.DeskOpen,
        ModeRule.A2_4 => vehicle.DeskOpen && mission.Train.IsValid,
        ModeRule.A7 => LevelOrder.IsImmediate(information.Content),
        ModeRule.A8 => information.Content[D_RBCTR] == 0,
        _ => true,
    };
}
