using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;
using static EtcsSpecs.Ports.DmiButton;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>
/// Which inputs are enabled now: table 4.7.2.1, with the conditions of tables 33 to 35 of the DMI specification.
/// </summary>
internal sealed class DriverOffers(
    Vehicle vehicle, OperatingState state, MissionData mission, NationalValueStore national, AcknowledgementQueue queue,
    StartOfMission startOfMission, StartSelection start, Shunting shunting, TripProcedure trip, EmergencyStops stops,
    RbcSessions sessions, SessionOrders orders, TrackAheadFree trackAheadFree, GeographicalPosition geography,
    TrainDataFromVehicle trainData)
{
    private const DmiButton OnTheDefaultWindow = DmiInputs.Toggles | DmiButton.TrackAheadFree;

    private const DmiButton AtStandstillOnly =
        DmiButton.TrainData | DmiButton.Level | DmiButton.Shunting | ExitShunting | NonLeading
        | StaffResponsibleData | DmiButton.TrainIntegrity;

    private const DmiButton NeedTrainData = Start | DmiButton.Adhesion | DmiButton.TrainIntegrity;

    public DmiButton Offered => vehicle.DeskOpen ? DmiInputs.In(state.Mode) & ~Withheld() : None;

    /// <summary>The data that the driver is asked for.</summary>
    public DmiButton Prompt =>
        ProcedurePrompt is not None and var window ? window : If(trainData.AwaitsDriver, DmiButton.TrainData);

    private DmiButton ProcedurePrompt =>
        state.Mode == Mode.SB ? startOfMission.Prompt : If(orders.NeedsContact, DmiButton.RbcContact);

    private static DmiButton If(bool condition, DmiButton buttons) => condition ? buttons : None;

    private DmiButton Withheld()
    {
        var (mode, values) = (state.Mode, national.Current);
        var withheld = If(!trackAheadFree.IsShown, DmiButton.TrackAheadFree) | If(!geography.IsKnown, ToggleGeographicalPosition);

        // DMI 11.2.1.4, 11.2.1.6; in PT, Override stays as the way out of an RBC's silence (5.11.4.2).
        if (queue.IsRequired || shunting.AwaitsRbc || (mode == Mode.SB && (start.AwaitsRbc || !vehicle.AtStandstill)))
        {
            return withheld | ~OnTheDefaultWindow;
        }

        withheld |= If(!vehicle.AtStandstill, AtStandstillOnly | If(!values.M_NVDERUN, DriverId) | If(mode != Mode.SR, Start))
            | If(!mission.Train.IsValid, NeedTrainData | If(mode != Mode.SH, Override))
            | If(vehicle.Speed > values.V_NVALLOWOVTRP, Override)
            | If(!values.Q_NVDRIVER_ADHES, DmiButton.Adhesion)
            | If(!vehicle.Inputs.NonLeading, NonLeading)
            | If(!vehicle.Inputs.PassiveShunting, MaintainShunting)
            | If(state.InLevel2Or3 && !sessions.IsSupervised, DmiButton.Shunting | If(mode != Mode.SB, Start))
            | If(mode != Mode.SB && !orders.NeedsContact, DmiButton.RbcContact);
        return withheld | mode switch
        {
            // 5.8.2.1 b
            Mode.SB => ~(startOfMission.Allows | OnTheDefaultWindow) | If(!state.InLevel2Or3, Override),

            // 4.4.11.1.6
            Mode.SR => If(!state.InLevel2Or3, Start),

            // 5.11.2.2 S120 to S150
            Mode.PT =>
                If(state.InLevel2Or3 && (!trip.ExitRecognised || stops.Pending || start.AwaitsRbc), Start | DmiButton.Shunting),
            _ => None,
        };
    }
}
