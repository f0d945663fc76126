using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Protection;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>Changing Train Data from sources different from the driver (5.17).</summary>
internal sealed class TrainDataFromVehicle(
    Vehicle vehicle, OperatingState state, MissionData mission, TrainDataChange trainData, LevelTransitions levels,
    RbcHandover handover, AcknowledgementQueue queue, SystemMessages messages)
{
    private readonly HeldBrake brake = new(vehicle, queue, ActiveFunctions.TrainDataChange);
    private ExternalTrainData? change;

    /// <summary>S2 to S5, 3.14.1.7.2.</summary>
    public bool Braking => brake.IsCommanded;

    /// <summary>S6.</summary>
    public bool AwaitsDriver => change is { NeedsValidation: true } && !Braking && !IsInTripProcedure;

    // D2, S1
    private bool IsInTripProcedure => state.Mode is Mode.TR or Mode.PT;

    // D3, D5
    private bool ReliesOnCategory =>
        ActiveFunctions.MovementAuthority.Contains(state.Mode)
        || (state.Mode is Mode.UN or Mode.SN or Mode.SR or Mode.TR
            && IsBuffered(InformationKind.MovementAuthority) && IsBuffered(InformationKind.StaticSpeeds));

    /// <summary>D0. Data that the on-board cannot use are left to the driver, as is a change to data that already are.</summary>
    public void Receive(ExternalTrainData reported) => change = reported with
    {
        NeedsValidation =
            reported.NeedsValidation || change is { NeedsValidation: true } || !TrainDataRules.AreAcceptable(reported.Data),
    };

    /// <summary>E6.</summary>
    public void OnEnteredByDriver() => change = null;

    public void Update()
    {
        if (change is null && !Braking)
        {
            return;
        }

        // S0, D4
        if (change is null || mission.Train.Valid is not { } current || !ActiveFunctions.TrainDataChange.Contains(state.Mode))
        {
            Abandon();
            return;
        }

        // D1, D7, D9; a train that moves off before the driver has validated the data is braked too (3.18.3.3.1).
        var mustStand = change.NeedsValidation
            ? !IsInTripProcedure
            : TrainDataRules.DifferInCategory(current, change.Data) && ReliesOnCategory;
        brake.Update(mustStand && !vehicle.AtStandstill);

        // A1, S2, S4
        messages.Show(SystemText.TrainDataChanged);
        if (!change.NeedsValidation && !Braking)
        {
            // A7
            trainData.Apply(change.Data);
            change = null;
        }
    }

    private bool IsBuffered(InformationKind kind) => levels.Buffer.HoldsFromRbc(kind) || handover.Buffer.HoldsFromRbc(kind);

    // The Train Data must be entered anew before the next mission, but a brake that is on still brings the train to a stand.
    private void Abandon()
    {
        change = null;
        if (vehicle.AtStandstill)
        {
            brake.Cancel();
        }
    }
}
