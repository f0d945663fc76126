using System.Globalization;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>The packets from train to track, other than the position report (7.4.3).</summary>
internal static class TrainPackets
{
    /// <summary>Packet 3. Each terminal has an EIRENE engine number: 3, eight digits, and a function code from 40 up.</summary>
    public static Packet TelephoneNumbers(OnboardConfiguration configuration) => Packet.ToTrack(3, new Values().Add(
        Enumerable.Range(0, configuration.Radios).Select(terminal => new Values()
            .SetDigits(NID_RADIO, string.Create(CultureInfo.InvariantCulture, $"3{configuration.EngineId:D8}{40 + terminal}")))));

    public static Packet Error(ErrorCode error) => Packet.ToTrack(4, new Values().Set(M_ERROR, (int)error));

    public static Packet RunningNumber(string digits) => Packet.ToTrack(5, new Values().SetDigits(NID_OPERATIONAL, digits));

    public static Packet TransitionGroup(BaliseGroupId group) =>
        Packet.ToTrack(9, new Values().Set(NID_LTRBG, (group.Country << 14) | group.Number));

    /// <summary>Packet 11 (3.18.3.4).</summary>
    public static Packet TrainData(TrainData train, OnboardConfiguration configuration) => Packet.ToTrack(11, new Values()
        .Set(NC_CDTRAIN, train.CantDeficiencyCategory)
        .Set(NC_TRAIN, 1 << TrainDataRules.OtherCategory(train))
        .Set(L_TRAIN, (int)Math.Ceiling(train.Length.Metres))
        .Set(V_MAXTRAIN, train.MaxSpeed)
        .Set(M_LOADINGGAUGE, train.LoadingGauge)
        .Set(M_AXLELOADCAT, train.AxleLoadCategory)
        .Set(M_AIRTIGHT, train.Airtight)
        .Set(N_AXLE, train.Axles)
        .Add(train.TractionSystems.Select(system => system.Voltage == 0
            ? new Values().Set(M_VOLTAGE, 0)
            : new Values().Set(M_VOLTAGE, system.Voltage).Set(NID_CTRACTION, system.Country)))
        .Add(configuration.NationalSystems.Select(system => new Values().Set(NID_NTC, system))));
}
