using System.Globalization;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>Takes the data that the driver enters (3.18.3, 3.18.4). A value outside the ranges of A.3.11 is refused.</summary>
internal sealed class DataEntry(
    OperatingState state, MissionData mission, StartOfMission startOfMission, LevelTransitions levels, TrainDataChange trainData,
    MobileTerminals terminals, SessionOrders orders, SessionReports reports, StaffResponsible staffResponsible, Adhesion adhesion,
    Recorder recorder)
{
    public static DmiButton ButtonOf(DriverInput input) => input switch
    {
        DriverInput.EnterDriverId => DmiButton.DriverId,
        DriverInput.SelectLevel => DmiButton.Level,
        DriverInput.EnterTrainData => DmiButton.TrainData,
        DriverInput.EnterTrainRunningNumber => DmiButton.TrainRunningNumber,
        DriverInput.EnterRbcContact => DmiButton.RbcContact,
        DriverInput.EnterStaffResponsibleData => DmiButton.StaffResponsibleData,
        DriverInput.SetAdhesion => DmiButton.Adhesion,
        _ => DmiButton.None,
    };

    public void Take(DriverInput input)
    {
        switch (input)
        {
            case DriverInput.EnterDriverId { DriverId: { Length: >= 1 and <= 16 } id } when id.All(char.IsAsciiLetterOrDigit):
                mission.DriverId.Set(id);
                RecordAdditionalData();
                startOfMission.OnDriverIdEntered();
                break;
            case DriverInput.SelectLevel { Level: var level } when levels.IsSelectable(level):
                SelectLevel(level);
                break;
            case DriverInput.EnterTrainData { Data: var data } when TrainDataRules.AreAcceptable(data):
                trainData.Enter(data);
                break;
            case DriverInput.EnterTrainRunningNumber { Number: >= 0 and <= 99_999_999 and var number }:
                reports.SetRunningNumber(number.ToString(CultureInfo.InvariantCulture));
                RecordAdditionalData();
                break;
            case DriverInput.EnterRbcContact rbc
                when rbc is { Network: >= 0 and <= 0xFFFFFF, Country: >= 0 and <= 1023, Rbc: >= 0 and <= 16382 }:
                EnterRbcContact(rbc.Network, new(new(rbc.Country, rbc.Rbc), rbc.PhoneNumber));
                break;
            case DriverInput.EnterStaffResponsibleData limits
                when limits is { Speed.Kmh: >= 0 and <= 600, Distance.Metres: >= 0 and <= 100_000 }:
                staffResponsible.Set(limits.Speed, limits.Distance);
                recorder.Record(
                    JruMessage.StaffResponsibleData,
                    [new("D_SR", (long)limits.Distance.Metres), new("V_SR", (long)limits.Speed.Kmh)]);
                break;
            case DriverInput.SetAdhesion { Slippery: var slippery }:
                adhesion.Select(slippery);
                RecordAdditionalData();
                break;
        }
    }

    private void SelectLevel(LevelId level)
    {
        recorder.RecordDriverAction(DriverActions.Selecting(level.Level));
        levels.Select(level);
        if (state.Mode == Mode.SB)
        {
            startOfMission.OnLevelEntered();
        }
    }

    private void EnterRbcContact(int network, RbcContact contact)
    {
        // 3.5.6.1 b
        terminals.Order(network);
        mission.Rbc.Set(contact);
        RecordAdditionalData(contact);
        if (state.Mode == Mode.SB)
        {
            startOfMission.OpenSession();
        }
        else
        {
            orders.Call(contact);
        }
    }

    private void RecordAdditionalData(RbcContact? entered = null) => recorder.Record(
        JruMessage.AdditionalData,
        DataRecords.AdditionalData(adhesion.SlipperyByDriver, terminals.Network, entered, mission.RunningNumber.Stored));
}
