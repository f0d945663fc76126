using static EtcsSpecs.Language.Node;
using static EtcsSpecs.Language.PacketsToTrain;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Language;

/// <summary>The packets of system version 1 (6.5.1.5). Variables that only change their coding say so themselves.</summary>
internal static class Version1Packets
{
    /// <summary>6.5.1.7.1: the packets that only a trackside marked 1.1 may send.</summary>
    public static ReadOnlySpan<int> Only1_1 => [2, 6, 135, 145, 200, 203, 206, 207, 239];

    public static PacketLayout[] ToTrain =>
    [
        .. PacketsToTrain.All.Where(packet => packet.Id is 2 or 5 or 6 or 12 or 15 or 16 or 21 or 41 or 42 or 45 or 46 or 49
            or 57 or 58 or 63 or 65 or 66 or 67 or 68 or 71 or 79 or 90 or (>= 131 and <= 141) or 145 or 254),
        Changed(3,
            Q_SCALE, D_VALIDNV, Iterate(NID_C),
            V_NVSHUNT, V_NVSTFF, V_NVONSIGHT, V_NVUNFIT, V_NVREL, D_NVROLL, Q_NVSRBKTRG, Q_NVEMRRLS,
            V_NVALLOWOVTRP, V_NVSUPOVTRP, D_NVOVTRP, T_NVOVTRP, D_NVPOTRP,
            M_NVCONTACT, T_NVCONTACT, M_NVDERUN, D_NVSTFF, Q_NVDRIVER_ADHES),
        Changed(27, Q_SCALE, OnceThenIterate(D_STATIC, V_STATIC, Q_FRONT, Iterate(NC_DIFF, V_DIFF))),
        Changed(39, Q_SCALE, D_TRACTION, M_TRACTION),
        Changed(44, NID_XUSER, OtherData()),
        Changed(51,
            Q_SCALE, Q_TRACKINIT,
            If(Q_TRACKINIT, 0, OnceThenIterate(D_AXLELOAD, L_AXLELOAD, Q_FRONT, Iterate(M_AXLELOAD, V_AXLELOAD)))),
        Changed(70, Profile(D_SUITABILITY, Q_SUITABILITY, If(Q_SUITABILITY, 1, M_AXLELOAD), If(Q_SUITABILITY, 2, M_TRACTION))),
        Changed(72, [.. TextConditions, Characters()]),

        // No trackside may send it (6.5.1.5.16), but 6.6.3.2.3.1 rejects this packet alone and not its message.
        PacketLayout.Unknown(76, "Fixed text message, rejected in version 1"),
        Changed(80, Q_SCALE, OnceThenIterate(D_MAMODE, M_MAMODE, V_MAMODE, L_MAMODE, L_ACKMAMODE)),
        PacketLayout.ToTrain(200, "Virtual Balise Cover marker", NID_VBCMK),
        PacketLayout.ToTrain(203, "National Values for braking curves",
            Q_NVGUIPERM, Q_NVSBFBPERM, Q_NVINHSMICPERM, A_NVMAXREDADH1, A_NVMAXREDADH2, A_NVMAXREDADH3, M_NVAVADH, M_NVEBCL,
            Q_NVKINT, CorrectionFactors),
        PacketLayout.ToTrain(206, "Track Condition", Profile(D_TRACKCOND, L_TRACKCOND, M_TRACKCONDBC)),
        PacketLayout.ToTrain(207, "Route Suitability Data", RouteSuitability),
        PacketLayout.ToTrain(239, "Track Condition Change of traction system", [Q_SCALE, D_TRACTION, .. Traction]),
    ];

    public static PacketLayout[] ToTrack =>
    [
        .. PacketsToTrack.All.Where(packet => packet.Id is 0 or 1 or 3 or 4 or 9 or 44),
        PacketLayout.ToTrack(11, "Validated train data",
            NID_OPERATIONAL, NC_TRAIN, L_TRAIN, V_MAXTRAIN, M_LOADINGGAUGE, M_AXLELOAD, M_AIRTIGHT,
            Iterate(M_TRACTION), Iterate(NID_NTC)),
    ];

    private static PacketLayout Changed(int id, params Node[] body) =>
        PacketLayout.ToTrain(id, PacketsToTrain.All.First(packet => packet.Id == id).Name, body);
}
