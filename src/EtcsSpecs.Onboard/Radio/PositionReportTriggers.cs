using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.TrainInterface;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>When the position is reported: as the RBC's parameters ask (3.6.5.1.5), at standstill and at balise groups.</summary>
internal sealed class PositionReportTriggers(Vehicle vehicle, OperatingState state, TrainPosition position, RbcSessions sessions)
{
    private readonly List<(Waypoint Place, bool WithFront)> places = [];
    private Duration period = Duration.Infinite;
    private Distance spacing = Distance.Infinite;
    private bool atEveryGroup = true;
    private Duration lastTime;
    private Distance lastReading;

    /// <summary>Packet 58 (3.6.5.1.7).</summary>
    public void SetParameters(Information parameters)
    {
        var packet = parameters.Content;
        (period, spacing, atEveryGroup) = (packet.Duration(T_CYCLOC), packet.Distance(D_CYCLOC), packet[M_LOC] == 1);
        (lastTime, lastReading) = (vehicle.Now, vehicle.Odometry.Reading);
        places.Clear();
        var place = parameters.Source.Reference;
        foreach (var item in packet.Items)
        {
            place += item.Distance(D_LOC);
            places.Add((place, item.Flag(Q_LGTLOC)));
        }

        if (packet[M_LOC] == 0)
        {
            sessions.ReportPosition();
        }
    }

    /// <summary>3.6.5.1.4 j: without parameters every LRBG is reported.</summary>
    public void DeleteParameters()
    {
        (period, spacing, atEveryGroup) = (Duration.Infinite, Distance.Infinite, true);
        places.Clear();
    }

    public void OnNewLrbg()
    {
        if (atEveryGroup && ActiveFunctions.ReportBaliseGroup.Contains(state.Mode))
        {
            sessions.ReportPosition();
        }
    }

    public void Update()
    {
        // 3.6.5.1.4 a
        var due = vehicle.JustStopped && ActiveFunctions.ReportStandstill.Contains(state.Mode);
        if (ActiveFunctions.ReportAsRequested.Contains(state.Mode))
        {
            due |= IsCycleOver() | HasPassedAPlace();
        }

        if (due)
        {
            sessions.ReportPosition();
        }
    }

    private bool IsCycleOver()
    {
        var moved = (vehicle.Odometry.Reading - lastReading).Abs();
        if (vehicle.Now - lastTime < period && (moved < spacing || moved == Distance.Zero))
        {
            return false;
        }

        (lastTime, lastReading) = (vehicle.Now, vehicle.Odometry.Reading);
        return true;
    }

    private bool HasPassedAPlace()
    {
        var before = places.Count;
        for (var i = before - 1; i >= 0; i--)
        {
            var (place, withFront) = places[i];
            if (withFront ? position.MaxSafeFrontHasPassed(place) : position.MinSafeRearHasPassed(place))
            {
                places.RemoveAt(i);
            }
        }

        return places.Count < before;
    }
}
