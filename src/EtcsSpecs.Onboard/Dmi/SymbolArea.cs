using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Protection;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>The symbols other than those of the mode, the level and the track conditions.</summary>
internal sealed class SymbolArea(
    OperatingState state, BrakeCommands brakes, OverrideProcedure overriding, RbcSessions sessions, Adhesion adhesion,
    Reversing reversing, CrossingProcedure crossings, TrackAheadFree trackAheadFree)
{
    public DmiSymbols Current =>
        sessions.Indication
        | If(DmiSymbols.BrakeApplied, brakes.Current is { ServiceBrake: true } or { EmergencyBrake: true }
            && DmiOutputs.BrakeIndication.Contains(state.Mode))
        | If(DmiSymbols.OverrideActive, overriding.IsActive)
        | If(DmiSymbols.SlipperyRail, adhesion.IsSlippery && DmiOutputs.SlipperyRail.Contains(state.Mode))
        | If(DmiSymbols.ReversingPermitted, reversing.IsPermitted)
        | If(DmiSymbols.LevelCrossingNotProtected, crossings.IsIndicated)
        | If(DmiSymbols.TrackAheadFreeRequest, trackAheadFree.IsShown);

    private static DmiSymbols If(DmiSymbols symbol, bool shown) => shown ? symbol : DmiSymbols.None;
}
