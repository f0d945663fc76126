using static EtcsSpecs.Language.Node;
using static EtcsSpecs.Language.PacketLayout;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Language;

/// <summary>The packets of 7.4.3, each after its header.</summary>
internal static class PacketsToTrack
{
    public static PacketLayout[] All =>
    [
        ToTrack(0, "Position Report", [Q_SCALE, NID_LRBG, .. Position]),
        ToTrack(1, "Position Report based on two balise groups", [Q_SCALE, NID_LRBG, NID_PRVLRBG, .. Position]),
        ToTrack(3, "Onboard telephone numbers", Iterate(NID_RADIO)),
        ToTrack(4, "Error reporting", M_ERROR),
        ToTrack(5, "Train running number", NID_OPERATIONAL),
        ToTrack(9, "Level 2/3 transition information", NID_LTRBG),
        ToTrack(11, "Validated train data",
            NC_CDTRAIN, NC_TRAIN, L_TRAIN, V_MAXTRAIN, M_LOADINGGAUGE, M_AXLELOADCAT, M_AIRTIGHT, N_AXLE,
            Iterate(PacketsToTrain.Traction), Iterate(NID_NTC)),
        ToTrack(44, "Data used by applications outside ERTMS/ETCS", NID_XUSER, OtherData()),
    ];

    private static Node[] Position =>
    [
        D_LRBG, Q_DIRLRBG, Q_DLRBG, L_DOUBTOVER, L_DOUBTUNDER,
        Q_LENGTH, If(Q_LENGTH, q => q is 1 or 2, L_TRAININT),
        V_TRAIN, Q_DIRTRAIN, M_MODE, .. PacketsToTrain.WithNtc(M_LEVEL),
    ];
}
