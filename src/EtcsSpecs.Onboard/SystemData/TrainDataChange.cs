using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.SystemData;

/// <summary>What follows when Train Data change (3.18.3.4, 3.18.3.7, 3.18.3.8).</summary>
internal sealed class TrainDataChange(
    Vehicle vehicle, MissionData mission, TrainPosition position, TrackData track, Shortening shortening, LevelTransitions levels,
    RbcHandover handover, SessionReports reports, IntegrityStatus integrity, Recorder recorder)
{
    public event Action? EnteredByDriver;

    public void Enter(TrainData train)
    {
        recorder.RecordDriverAction(DriverActions.TrainDataEntry);
        recorder.RecordDriverAction(DriverActions.TrainDataValidation);
        Apply(train);
        EnteredByDriver?.Invoke();
    }

    public void Apply(TrainData train)
    {
        if (mission.Train.Valid is { } former)
        {
            if (train.Length > former.Length)
            {
                track.ForgetBefore(position.MinSafeRear);
            }

            if (TrainDataRules.DifferInCategory(former, train) && vehicle.AtStandstill)
            {
                shortening.ToTrain();
                levels.Buffer.DeleteFromRbc();
                handover.Buffer.DeleteFromRbc();
            }
        }

        mission.Train.Set(train);
        integrity.Forget();
        reports.OnTrainDataEntered();
        recorder.Record(JruMessage.TrainData, DataRecords.TrainData(train, vehicle.Configuration));
    }
}
