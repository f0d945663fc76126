using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Recordings.Codec.JruVar;

namespace EtcsSpecs.Recordings.Running;

/// <summary>The Train Data in record 2. Of several brake configurations the first is taken.</summary>
internal static class RecordedTrainData
{
    private const int UnknownMass = 16;

    public static TrainData Of(JuridicalRecord record) => new()
    {
        Length = Distance.FromMetres(record[L_TRAIN].GetValueOrDefault()),
        MaxSpeed = Speed.FromKmh(record[V_MAXTRAIN].GetValueOrDefault() * 5),
        BrakePosition = record[M_BRAKE_POSITION] switch
        {
            0 => BrakePosition.PassengerP,
            1 => BrakePosition.FreightG,
            _ => BrakePosition.FreightP,
        },
        BrakePercentage = (int?)record[M_BRAKE_PERCENTAGE],
        Gamma = record[Q_BRAKE_CAPT_TYPE] == 1 ? Gamma(record) : null,
        TractionCutOffTime = Duration.FromMilliseconds(record[T_TRACTION_CUT_OFF].GetValueOrDefault() * 10),
        RotatingMassPercent = record[M_NOM_ROT_MASS] is not UnknownMass and var percent ? percent : null,
        CantDeficiencyCategory = (int)record[NC_CDTRAIN].GetValueOrDefault(),
        LoadingGauge = (int)record[M_LOADINGGAUGE].GetValueOrDefault(),
        AxleLoadCategory = (int)record[M_AXLELOADCAT].GetValueOrDefault(),
        Axles = (int)record[N_AXLE].GetValueOrDefault(),
        Airtight = record[M_AIRTIGHT] == 1,
        TractionSystems =
        [
            .. Runs(record.Fields, M_VOLTAGE, 2).Select(run => new AcceptedTraction((int)run[0], run[0] == 0 ? 0 : (int)run[1])),
        ],
    };

    private static GammaBrakes Gamma(JuridicalRecord record)
    {
        var configurations = 0;
        var first = record.Fields.TakeWhile(field => field.Variable != M_BRAKE_GAMMA_CONF || ++configurations == 1).ToList();
        return new(
            [
                .. Runs(first, V_BRAKE_EMERGENCY_COMP, 13).Select(run => Step(run) with
                {
                    Kwet = run[12] / 20.0,
                    KdryByConfidenceLevel = [.. run[2..12].Select(raw => raw / 20.0)],
                }),
            ],
            [.. Runs(first, V_BRAKE_SERVICE_COMP, 2).Select(Step)],
            Duration.FromMilliseconds(record[T_BRAKE_EMERGENCY].GetValueOrDefault() * 50),
            Duration.FromMilliseconds(record[T_BRAKE_SERVICE].GetValueOrDefault() * 50));
    }

    private static DecelerationStep Step(ulong[] run) =>
        new(Speed.FromKmh(run[0]), Acceleration.FromMetresPerSecondSquared(run[1] / 100.0));

    /// <summary>Some values on from each place where a variable stands.</summary>
    private static IEnumerable<ulong[]> Runs(IReadOnlyList<Field> fields, Variable first, int count) =>
        fields.Index().Where(each => each.Item.Variable == first)
            .Select(each => fields.Skip(each.Index).Take(count).Select(field => field.Raw).ToArray());
}
