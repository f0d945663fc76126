using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>The train integrity information of a position report (3.6.5.2).</summary>
internal sealed class IntegrityStatus(
    Vehicle vehicle, OperatingState state, MissionData mission, TrainPosition position, RbcSessions sessions)
{
    private const int LongestSafeLength = 32767;

    private Status status;
    private TrainIntegrity device;

    // 3.6.5.2.4: the odometer and the safe length when integrity was last established.
    private (Distance Travelled, Distance Length) confirmed;

    /// <summary>Q_LENGTH.</summary>
    private enum Status
    {
        NoInformation,
        ConfirmedByDevice,
        ConfirmedByDriver,
        Lost,
    }

    public void Update()
    {
        var input = vehicle.Inputs.Integrity;
        if (input == TrainIntegrity.Confirmed)
        {
            Confirm(Status.ConfirmedByDevice);
        }
        else if (input == TrainIntegrity.Lost && device != TrainIntegrity.Lost)
        {
            // 3.6.5.1.4 d
            status = Status.Lost;
            if (ActiveFunctions.ReportIntegrityLost.Contains(state.Mode))
            {
                sessions.ReportPosition();
            }
        }

        device = input;
    }

    /// <summary>3.6.5.1.4 c.</summary>
    public void ConfirmByDriver()
    {
        Confirm(Status.ConfirmedByDriver);
        sessions.ReportPosition();
    }

    public void OnModeChanged()
    {
        if (!mission.Train.IsValid)
        {
            Forget();
        }
    }

    /// <summary>A confirmation is for one train, so it ends with its Train Data.</summary>
    public void Forget() => (status, device) = (Status.NoInformation, TrainIntegrity.Unknown);

    /// <summary>
    /// 3.6.5.2.5: the min safe rear end stays where it was last confirmed, however far the front has moved since.
    /// </summary>
    public void AddTo(Values report)
    {
        var run = Distance.Max(Distance.Zero, vehicle.Travelled - confirmed.Travelled);
        var length = Math.Ceiling((confirmed.Length + run).Metres);
        var isConfirmed = status is Status.ConfirmedByDevice or Status.ConfirmedByDriver;
        if (isConfirmed && length <= LongestSafeLength)
        {
            report.Set(Q_LENGTH, (int)status).Set(L_TRAININT, (int)length);
        }
        else
        {
            report.Set(Q_LENGTH, (int)(isConfirmed ? Status.NoInformation : status));
        }
    }

    private void Confirm(Status by)
    {
        if (position.KnowsTrainLength)
        {
            (status, confirmed) = (by, (vehicle.Travelled, position.Front.Estimated - position.MinSafeRear));
        }
    }
}
