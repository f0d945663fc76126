using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Jru;

/// <summary>Gives each juridical record its common header (Subset-027 4.2.2).</summary>
internal sealed class Recorder(Vehicle vehicle, OperatingState state, MissionData mission, TrainPosition position)
{
    private readonly Outbox<JruRecord> records = new();

    public IReadOnlyList<JruRecord> Take() => records.Take();

    public void Record(JruMessage message, IReadOnlyList<JruField> fields, BitString? bits = null, string? text = null) =>
        records.Add(new(
            message, vehicle.Now, state.LevelId?.Level, state.Mode, vehicle.Speed, Position(), state.Version, fields, bits,
            text)
        {
            DriverId = mission.DriverId.Stored,
            EngineId = vehicle.Configuration.EngineId,
        });

    public void RecordDriverAction(int action) => Record(JruMessage.DriverAction, [new("M_DRIVER_ACTION", action)]);

    public void RecordMessage(JruMessage direction, RbcId rbc, BitString bits) =>
        Record(direction, [new("NID_C", rbc.Country), new("NID_RBC", rbc.Number)], bits);

    public void RecordRadioError(RbcId rbc, ErrorCode error) =>
        Record(JruMessage.RadioError, [new("NID_C", rbc.Country), new("NID_RBC", rbc.Number), new("M_ERROR", (int)error)]);

    private JruPosition? Position() => position.Lrbg is { } lrbg
        ? new(lrbg.Id, (lrbg.Nominal ?? lrbg.Crossed).Along(position.Here.Axis - lrbg.Axis), position.Doubt, position.Doubt)
        {
            Orientation = Orientation(lrbg.Nominal),
        }
        : null;

    private LrbgOrientation Orientation(Heading? nominal) =>
        nominal is null ? LrbgOrientation.Unknown
        : nominal == vehicle.Orientation ? LrbgOrientation.Nominal
        : LrbgOrientation.Reverse;
}
