using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>
/// Sends each RBC what it has yet to be told: Train Data (3.18.3.4), running number (3.18.4.5.4), errors, position.
/// </summary>
internal sealed class SessionReports(Vehicle vehicle, OperatingState state, MissionData mission, RbcSessions sessions)
{
    public void Update()
    {
        foreach (var session in sessions.All)
        {
            if (session.IsEstablished)
            {
                SendTrainData(session);
                SendPosition(session);
            }
        }
    }

    /// <summary>Message 157 (5.4.3.2 A33, A34), which takes the place of the first position report.</summary>
    public void SendStartOfMission(RbcSession session, DataStatus position)
    {
        var status = position switch { DataStatus.Invalid => 0, DataStatus.Valid => 1, _ => 2 };
        session.ReportDue = false;
        session.Send(157, new Values().Set(Q_STATUS, status), TakeRunningNumber(session));
    }

    public void OnTrainDataEntered() => sessions.All.ForEach(session => session.TrainData = Delivery.Due);

    /// <summary>3.18.4.5.4.1: a number is not sent back to the RBC that gave it.</summary>
    public void SetRunningNumber(string digits, RbcSession? givenBy = null)
    {
        mission.RunningNumber.Set(digits);
        sessions.All.ForEach(session => session.RunningNumberDue = session != givenBy);
    }

    /// <summary>Packet 140.</summary>
    public void OnRunningNumber(Information number)
    {
        if (number.Content.Digits(NID_OPERATIONAL) is { Length: > 0 } digits && digits.All(char.IsAsciiDigit))
        {
            SetRunningNumber(digits, number.Source.Rbc);
        }
    }

    /// <summary>Message 8.</summary>
    public static void OnTrainDataAcknowledged(Information answer)
    {
        if (answer.Source.Rbc is { TrainData: Delivery.Unacknowledged } session && session.Answers(answer.Content, 129))
        {
            session.TrainData = Delivery.Acknowledged;
        }
    }

    private void SendTrainData(RbcSession session)
    {
        // 6.6.3.4.2: version 1 has the running number in the Train Data.
        var due = session.TrainData == Delivery.Due || (session.RunningNumberDue && session.Version?.X == 1);

        // 3.15.1.3.3, 5.4.3.2 D12
        if (due && mission.Train.Valid is { } train && mission.RunningNumber.IsValid && state.Mode is not (Mode.SL or Mode.NL))
        {
            session.Send(129, null, TrainPackets.TrainData(train, vehicle.Configuration));
            session.TrainData = Delivery.Unacknowledged;
            session.RunningNumberDue &= session.Version?.X != 1;
        }
    }

    private void SendPosition(RbcSession session)
    {
        if (session.Errors.Count > 0 && session.Connection.IsUp)
        {
            foreach (var error in session.Errors)
            {
                session.Send(136, null, TrainPackets.Error(error));
            }

            session.Errors.Clear();
            session.ReportDue = false;
        }

        var number = TakeRunningNumber(session);
        if (session.ReportDue || number.Length > 0)
        {
            session.ReportDue = false;
            session.Send(136, null, number);
        }
    }

    private Packet[] TakeRunningNumber(RbcSession session)
    {
        if (!session.RunningNumberDue || session.Version?.X == 1 || mission.RunningNumber.Valid is not { } digits)
        {
            return [];
        }

        session.RunningNumberDue = false;
        return [TrainPackets.RunningNumber(digits)];
    }
}
