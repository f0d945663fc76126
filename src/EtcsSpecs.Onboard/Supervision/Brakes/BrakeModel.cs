using System.Numerics;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Supervision.Curves;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision.Brakes;

/// <summary>The decelerations and build-up times of one train under one set of national values (3.13.6).</summary>
internal sealed class BrakeModel
{
    private readonly TrainData train;
    private readonly NationalValues national;
    private readonly bool converted;
    private readonly GammaBrakes brakes;
    private readonly ReducedBrakes[] combinations;
    private readonly KvSet kv;
    private readonly double kvWeightOfB;

    public BrakeModel(TrainData train, NationalValues national)
    {
        if (Refusal(train) is { } reason)
        {
            throw new ArgumentException(reason, nameof(train));
        }

        this.train = train;
        this.national = national;

        // 3.13.2.2.1.3: the conversion model comes first wherever it applies.
        converted = ConversionModel.BrokenLimit(train) is null;
        brakes = !converted && train.Gamma is { } gamma ? gamma : Convert(train);
        combinations =
        [
            new(SpecialBrakes.None, brakes.Emergency, brakes.Service),
            .. brakes.Reduced.OrderBy(model => BitOperations.PopCount((uint)model.Without)),
        ];
        kv = train.BrakePosition == BrakePosition.PassengerP ? national.KvPassenger : national.KvFreight;
        kvWeightOfB = KvWeightOfB();
        NormalService = national.Q_NVGUIPERM && train.NormalService is { } normal
            ? (speed, section) => A_normal_service(normal, speed, section)
            : null;
        SpeedSteps = AllSpeedSteps();
    }

    /// <summary>Every speed at which some deceleration changes, rising from zero.</summary>
    public Speed[] SpeedSteps { get; }

    /// <summary>A_normal_service(V,d), or null when there are no guidance curves.</summary>
    public Deceleration? NormalService { get; }

    // 3.13.6.2.1.6.
    private Acceleration A_MAXREDADH => train switch
    {
        { BrakePosition: BrakePosition.PassengerP, HasAdhesionIndependentBrake: true } => national.A_NVMAXREDADH1,
        { BrakePosition: BrakePosition.PassengerP } => national.A_NVMAXREDADH2,
        _ => national.A_NVMAXREDADH3,
    };

    public static bool Exists(TrainData train) => Refusal(train) is null;

    /// <summary>Why no curve can be calculated for these Train Data, or null when one can.</summary>
    public static string? Refusal(TrainData train) => (ConversionModel.BrokenLimit(train), train.Gamma) switch
    {
        _ when train.NormalService is { } normal && (normal.Models.Count == 0 || normal.Models.Any(m => m.Steps.Count == 0)) =>
            "the normal service brake has no deceleration",
        (null, _) => null,
        (_, null) when train.BrakePercentage is null => "the train has neither a brake percentage nor gamma brakes",
        (var limit, null) => $"the conversion model holds only for {limit} (3.13.3.2.1), so this train needs gamma brakes",
        (_, var gamma) => Refusal(gamma),
    };

    /// <summary>Kdry_rst for a value of M_NVEBCL.</summary>
    public static double Kdry(DecelerationStep step, int confidenceLevel) =>
        step.KdryByConfidenceLevel is [_, ..] levels ? levels[Math.Min(confidenceLevel, levels.Count - 1)] : step.Kdry;

    public bool IsOf(TrainData data, NationalValues values) => ReferenceEquals(data, train) && ReferenceEquals(values, national);

    /// <summary>A_safe(V,d) of 3.13.6.2.1.3.</summary>
    public Acceleration Safe(Speed speed, TrackSection section)
    {
        var brake = A_brake_safe(speed, section);
        return (section.ReducedAdhesion ? Acceleration.Min(brake, A_MAXREDADH) : brake) + A_gradient(section.PerMille);
    }

    /// <summary>A_expected(V,d) of 3.13.6.3.1.3.</summary>
    public Acceleration Expected(Speed speed, TrackSection section) =>
        A_brake_service(speed, section) + A_gradient(section.PerMille);

    /// <summary>3.13.6.2.2.3.</summary>
    public Duration T_be(bool toStop) => brakes.EmergencyBuildUpTime * Kto(toStop) * (converted ? national.M_NVKTINT : 1);

    /// <summary>3.13.6.3.2.4.</summary>
    public Duration T_bs(bool toStop) => brakes.ServiceBuildUpTime * Kto(toStop);

    private static string? Refusal(GammaBrakes gamma)
    {
        var all = gamma.Reduced.Aggregate(SpecialBrakes.None, (lacking, model) => lacking | model.Without);
        if (gamma.Emergency.Count == 0 || gamma.Service.Count == 0
            || gamma.Reduced.Any(model => model.Emergency.Count == 0 || model.Service.Count == 0))
        {
            return "a gamma brake model has no deceleration";
        }

        return all == SpecialBrakes.None || gamma.Reduced.Any(model => model.Without == all)
            ? null
            : "no gamma brake model says what remains without all of the special brakes";
    }

    private static GammaBrakes Convert(TrainData train) => new(
        ConversionModel.EmergencyDeceleration(train.BrakePercentage.GetValueOrDefault()),
        ConversionModel.ServiceDeceleration(train.BrakePercentage.GetValueOrDefault()),
        ConversionModel.EmergencyBuildUpTime(train.BrakePosition, train.Length),
        ConversionModel.ServiceBuildUpTime(train.BrakePosition, train.Length));

    private double Kto(bool toStop) => converted && !toStop ? ConversionModel.Kto(train.BrakePosition) : 1;

    // 3.13.6.2.1.4.
    private Acceleration A_brake_safe(Speed speed, TrackSection section)
    {
        var step = Without(section.NoEmergencyBrake).Emergency.At(speed);
        if (converted)
        {
            var (_, a, b) = kv.Steps.At(speed);
            return step.Deceleration * (a + kvWeightOfB * (b - a)) * national.Kr.At(train.Length).Factor;
        }

        return step.Deceleration * Kdry(step, national.M_NVEBCL) * (step.Kwet + national.M_NVAVADH * (1 - step.Kwet));
    }

    private Acceleration A_brake_service(Speed speed, TrackSection section) =>
        Without(section.NoServiceBrake).Service.At(speed).Deceleration;

    // 3.13.6.4.3, with the model chosen as in 3.13.2.2.3.1.10. Kn is in m/s², so the gradient enters as a ratio.
    private Acceleration A_normal_service(NormalServiceBrake normal, Speed speed, TrackSection section)
    {
        var knSteps = section.PerMille > 0 ? normal.KnUphill : normal.KnDownhill;
        var kn = knSteps.Count == 0 ? Acceleration.Zero : knSteps.At(speed).Deceleration;
        var brake = normal.Models.At(A_brake_service(Speed.Zero, section)).Steps.At(speed).Deceleration;
        return brake + A_gradient(section.PerMille) - kn * (section.PerMille / 1000);
    }

    // 3.13.4.3.2, with the g of ERA's braking curves tool.
    private Acceleration A_gradient(double perMille)
    {
        var rotatingMass = train.RotatingMassPercent ?? (perMille > 0 ? FixedValues.M_rotating_max : FixedValues.M_rotating_min);
        return Acceleration.FromMetresPerSecondSquared(9.81 * perMille / (1000 + 10 * rotatingMass));
    }

    // 3.13.6.2.1.8.1 and 3.13.6.2.1.8.2.
    private double KvWeightOfB()
    {
        var ebMax =
            brakes.Emergency.Where((step, index) => index == 0 || step.FromSpeed < train.MaxSpeed).Max(s => s.Deceleration);
        return ebMax <= kv.A_NVP12 ? 0 : ebMax >= kv.A_NVP23 ? 1 : (ebMax - kv.A_NVP12) / (kv.A_NVP23 - kv.A_NVP12);
    }

    /// <summary>
    /// The fullest model that counts on none of the inhibited brakes. The last model lacks all that the train has.
    /// </summary>
    private ReducedBrakes Without(SpecialBrakes inhibited)
    {
        var lost = inhibited & combinations[^1].Without;
        var index = 0;
        while (!combinations[index].Without.HasFlag(lost))
        {
            index++;
        }

        return combinations[index];
    }

    private Speed[] AllSpeedSteps()
    {
        var steps = combinations.SelectMany(model => model.Emergency.Concat(model.Service));
        if (train.NormalService is { } normal)
        {
            steps =
                steps.Concat(normal.Models.SelectMany(model => model.Steps)).Concat(normal.KnUphill).Concat(normal.KnDownhill);
        }

        var speeds = steps.Select(step => step.FromSpeed).Concat(kv.Steps.Select(step => step.FromSpeed));
        return [.. speeds.Append(Speed.Zero).Distinct().Order()];
    }
}
