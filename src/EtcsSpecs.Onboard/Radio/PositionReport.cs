using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.TrainInterface;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>Makes packet 0, or packet 1 while the LRBG has no co-ordinate system (3.6.5.1.2, 3.4.2.3.3).</summary>
internal sealed class PositionReport(Vehicle vehicle, OperatingState state, TrainPosition position, IntegrityStatus integrity)
{
    private const int Unknown = 32767;
    private const int UnknownDirection = 2;

    public Packet Make()
    {
        position.NoteReported();
        var lrbg = position.Lrbg;
        var values = new Values()
            .Set(NID_LRBG, BaliseGroupId.ToCode(lrbg?.Id))
            .Set(V_TRAIN, vehicle.AtStandstill ? 0 : (int)Math.Clamp(Math.Round(vehicle.Speed.Kmh / 5), 1, 120))
            .Set(M_MODE, (int)state.Mode)
            .Set(M_LEVEL, state.LevelId ?? new(Level.Zero));
        integrity.AddTo(values);

        var fromLrbg = lrbg is null ? Distance.Zero : position.Here.Axis - lrbg.Axis;
        AddDistances(values, lrbg is null ? null : fromLrbg);

        // 3.4.2.3.3.2, 3.4.2.3.3.3
        var nominal = lrbg?.Nominal ?? (lrbg?.Previous is null ? null : lrbg.Crossed);
        values.Set(Q_DIRLRBG, Direction(vehicle.Orientation, nominal))
            .Set(Q_DLRBG, Direction(fromLrbg >= Distance.Zero ? Heading.CabA : Heading.CabB, nominal))
            .Set(Q_DIRTRAIN, Direction(vehicle.Running, nominal));
        return lrbg is { Nominal: null }
            ? Packet.ToTrack(1, values.Set(NID_PRVLRBG, BaliseGroupId.ToCode(lrbg.Previous)))
            : Packet.ToTrack(0, values);
    }

    private static int Direction(Heading heading, Heading? nominal) =>
        nominal is null ? UnknownDirection : heading == nominal ? 1 : 0;

    private void AddDistances(Values values, Distance? fromLrbg)
    {
        if (fromLrbg is not { } distance)
        {
            values.Set(Q_SCALE, 1).Set(D_LRBG, Unknown).Set(L_DOUBTOVER, Unknown).Set(L_DOUBTUNDER, Unknown);
            return;
        }

        // The reported interval contains the real one: each doubt takes up what rounding did to the distance.
        var (scale, unit) = Distance.Max(distance.Abs(), position.Doubt).Metres < Unknown - 2 ? (1, 1.0) : (2, 10.0);
        var ahead = vehicle.Orientation.Along(distance).Metres / unit;
        var (rounded, doubt) = (Math.Round(ahead), position.Doubt.Metres / unit);
        values.Set(Q_SCALE, scale)
            .Set(D_LRBG, Steps(Math.Abs(rounded)))
            .Set(L_DOUBTOVER, Steps(doubt + (rounded - ahead)))
            .Set(L_DOUBTUNDER, Steps(doubt - (rounded - ahead)));
    }

    private static int Steps(double exact) => (int)Math.Clamp(Math.Ceiling(exact - 1e-6), 0, Unknown);
}
