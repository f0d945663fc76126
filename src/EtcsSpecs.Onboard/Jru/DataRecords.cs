using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.Supervision.Brakes;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Jru;

/// <summary>The complementary variables of the records of entered data.</summary>
internal static class DataRecords
{
    private const int ConfidenceLevels = 10;

    /// <summary>N_BRAKE_CONF counts from 1. With no interface to special brakes there is one configuration.</summary>
    private static readonly JruField OneConfiguration = new("N_BRAKE_CONF", 0);

    /// <summary>Record 2 (Subset-027 4.2.4.2). There is no interface to special brakes, and no service brake feedback.</summary>
    public static JruField[] TrainData(TrainData train, OnboardConfiguration configuration) =>
    [
        new("V_MAXTRAIN", (long)(train.MaxSpeed.Kmh / 5)),
        new("NC_CDTRAIN", train.CantDeficiencyCategory),
        new("NC_TRAIN", 1 << TrainDataRules.OtherCategory(train)),
        new("L_TRAIN", (long)Math.Ceiling(train.Length.Metres)),
        Steps("T_TRACTION_CUT_OFF", train.TractionCutOffTime.Seconds, 0.01),
        new("M_BRAKE_POSITION",
            train.BrakePosition switch { BrakePosition.PassengerP => 0, BrakePosition.FreightG => 1, _ => 2 }),
        Steps("M_NOM_ROT_MASS", train.RotatingMassPercent ?? 16, 1),
        new("M_REGENERATIVEBRAKE", 0),
        new("M_EDDYCURRENTBRAKE", 0),
        new("M_MAGNETICSHOEBRAKE", 0),
        new("M_ELECTROPNEUMATICBRAKE", 0),
        Flag("Q_TRACTIONCUTOFFINTERFACE", configuration.HasTractionCutOffCommand),
        Flag("Q_SERVICEBRAKEINTERFACE", configuration.HasServiceBrakeCommand),
        new("Q_SERVICEBRAKEFEEDBACK", 0),
        Flag("Q_BRAKE_CAPT_TYPE", GammaInUse(train) is not null),
        .. GammaInUse(train) is { } gamma ? Gamma(gamma) : Lambda(train),
        new("M_LOADINGGAUGE", train.LoadingGauge),
        new("N_AXLE", train.Axles),
        new("M_AXLELOADCAT", train.AxleLoadCategory),
        new("N_ITER", train.TractionSystems.Count),
        .. train.TractionSystems.SelectMany(Traction),
        new("N_ITER", configuration.NationalSystems.Count),
        .. configuration.NationalSystems.Select(system => new JruField("NID_NTC", system)),
        Flag("M_AIRTIGHT", train.Airtight),
    ];

    /// <summary>Record 24 (Subset-027 4.2.4.24). Unless an RBC has just been entered, the last known one stays in use.</summary>
    public static JruField[] AdditionalData(bool slippery, int network, RbcContact? entered, string? runningNumber) =>
    [
        Flag("M_ADHESION", !slippery),
        new("NID_MN", network),
        .. entered switch
        {
            null => [new("Q_RBCENTRY", 0)],
            { PhoneNumber: ulong.MaxValue } => [new("Q_RBCENTRY", 1)],
            _ => (JruField[])
            [
                new("Q_RBCENTRY", 2), new("NID_C", entered.Id.Country), new("NID_RBC", entered.Id.Number),
                new("NID_RADIO", unchecked((long)entered.PhoneNumber)),
            ],
        },
        new("NID_OPERATIONAL", Convert.ToInt64((runningNumber ?? "").PadRight(8, 'F'), 16)),
    ];

    public static JruField Flag(string name, bool set) => new(name, set ? 1 : 0);

    private static JruField Steps(string name, double value, double resolution) =>
        new(name, (long)Math.Round(value / resolution));

    private static JruField[] Traction(AcceptedTraction system) => system.Voltage == 0
        ? [new("M_VOLTAGE", 0)]
        : [new("M_VOLTAGE", system.Voltage), new("NID_CTRACTION", system.Country)];

    // Subset-027 4.2.4.2.45: a train is of the lambda type whenever the conversion model applies.
    private static GammaBrakes? GammaInUse(TrainData train) =>
        BrakeModel.Exists(train with { Gamma = null }) ? null : train.Gamma;

    private static JruField[] Lambda(TrainData train) =>
    [
        new("M_BRAKE_PERCENTAGE", train.BrakePercentage.GetValueOrDefault()),
        OneConfiguration,
        new("M_BRAKE_LAMBDA_CONF", 0),
        Steps("T_BRAKE_SERVICE", ConversionModel.ServiceBuildUpTime(train.BrakePosition, train.Length).Seconds, 0.05),
    ];

    private static JruField[] Gamma(GammaBrakes brakes) =>
    [
        OneConfiguration,
        new("M_BRAKE_GAMMA_CONF", 0),
        Steps("T_BRAKE_EMERGENCY", brakes.EmergencyBuildUpTime.Seconds, 0.05),
        new("N_BRAKE_SECTIONS", brakes.Emergency.Count),
        .. brakes.Emergency.SelectMany(EmergencySection),
        Steps("T_BRAKE_SERVICE", brakes.ServiceBuildUpTime.Seconds, 0.05),
        new("N_BRAKE_SECTIONS", brakes.Service.Count),
        .. brakes.Service.SelectMany(step => Section("SERVICE", step)),
    ];

    private static JruField[] EmergencySection(DecelerationStep step) =>
    [
        .. Section("EMERGENCY", step),
        .. Enumerable.Range(0, ConfidenceLevels).Select(level => Steps("M_KDRY_RST", BrakeModel.Kdry(step, level), 0.05)),
        Steps("M_KWET_RST", step.Kwet, 0.05),
    ];

    private static JruField[] Section(string brake, DecelerationStep step) =>
    [
        Steps($"V_BRAKE_{brake}_COMP", step.FromSpeed.Kmh, 1),
        Steps($"A_BRAKE_{brake}_COMP", step.Deceleration.MetresPerSecondSquared, 0.01),
    ];
}
