using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Monitoring;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Authority;

/// <summary>Message 9 (3.8.6).</summary>
internal sealed class CooperativeShortening(
    Vehicle vehicle, OperatingState state, TrainPosition position, SupervisionBuilder supervision, AuthorityReception reception,
    StoredInformation stored)
{
    public void Consider(Information request)
    {
        var data = AuthorityData.Read(request);
        var ahead = ModeArea.Read(request).Where(area => area.Start > position.Front.MaxSafe && area.Mode != state.Mode);
        var granted = SpeedAndDistanceMonitor.IsInRearOfIndication(
            supervision.Build(data, [.. ahead]), position.Front, vehicle.Odometry);
        if (granted)
        {
            // 3.8.6.2
            stored.DeleteBeyondSvl(data.Svl ?? Location.FarAhead);
            reception.Store(request);
        }

        request.Source.Rbc?.Send(granted ? 137 : 138, request.Source.Answer());
    }
}
