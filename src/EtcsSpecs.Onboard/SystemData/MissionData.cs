using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.SystemData;

/// <summary>The Train Data (3.18.3) and the additional data (3.18.4) other than the level.</summary>
internal sealed class MissionData(Revision revision)
{
    public Datum<string> DriverId { get; } = new(revision);

    public Datum<TrainData> Train { get; } = new(revision);

    /// <summary>The digits of NID_OPERATIONAL.</summary>
    public Datum<string> RunningNumber { get; } = new(revision);

    public Datum<RbcContact> Rbc { get; } = new(revision);
}
