using static EtcsSpecs.Language.Node;
using static EtcsSpecs.Language.PacketLayout;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Language;

/// <summary>The packets of 7.4.2, each after its header.</summary>
internal static class PacketsToTrain
{
    public static PacketLayout[] All =>
    [
        new(Flow.ToTrain, 0, "Virtual Balise Cover marker", [NID_PACKET, NID_VBCMK]),
        ToTrain(2, "System Version order", M_VERSION),
        ToTrain(3, "National Values",
            Q_SCALE, D_VALIDNV, OnceThenIterate(NID_C),
            V_NVSHUNT, V_NVSTFF, V_NVONSIGHT, V_NVLIMSUPERV, V_NVUNFIT, V_NVREL, D_NVROLL,
            Q_NVSBTSMPERM, Q_NVEMRRLS, Q_NVGUIPERM, Q_NVSBFBPERM, Q_NVINHSMICPERM,
            V_NVALLOWOVTRP, V_NVSUPOVTRP, D_NVOVTRP, T_NVOVTRP, D_NVPOTRP,
            M_NVCONTACT, T_NVCONTACT, M_NVDERUN, D_NVSTFF, Q_NVDRIVER_ADHES,
            A_NVMAXREDADH1, A_NVMAXREDADH2, A_NVMAXREDADH3, Q_NVLOCACC, M_NVAVADH, M_NVEBCL,
            Q_NVKINT, CorrectionFactors),
        ToTrain(5, "Linking",
            Q_SCALE, OnceThenIterate([D_LINK, .. Group, Q_LINKORIENTATION, Q_LINKREACTION, Q_LOCACC])),
        ToTrain(6, "Virtual Balise Cover order", Q_VBCO, NID_VBCMK, NID_C, If(Q_VBCO, 1, T_VBC)),
        ToTrain(12, "Level 1 Movement Authority", [Q_SCALE, V_MAIN, .. MovementAuthority]),
        ToTrain(13, "Staff Responsible distance information from loop", [Q_SCALE, .. Group, OnceThenIterate([.. Group, D_SR])]),
        ToTrain(15, "Level 2/3 Movement Authority", [Q_SCALE, .. MovementAuthority]),
        ToTrain(16, "Repositioning Information", Q_SCALE, L_SECTION),
        ToTrain(21, "Gradient Profile", Q_SCALE, OnceThenIterate(D_GRADIENT, Q_GDIR, G_A)),
        ToTrain(27, "International Static Speed Profile",
            Q_SCALE,
            OnceThenIterate(
                D_STATIC, V_STATIC, Q_FRONT,
                Iterate(Q_DIFF, If(Q_DIFF, 0, NC_CDDIFF), If(Q_DIFF, q => q != 0, NC_DIFF), V_DIFF))),
        ToTrain(39, "Track Condition Change of traction system", [Q_SCALE, D_TRACTION, .. Traction]),
        ToTrain(40, "Track Condition Change of allowed current consumption", Q_SCALE, D_CURRENT, M_CURRENT),
        ToTrain(41, "Level Transition Order", Q_SCALE, D_LEVELTR, OnceThenIterate([.. WithNtc(M_LEVELTR), L_ACKLEVELTR])),
        ToTrain(42, "Session Management", Q_RBC, NID_C, NID_RBC, NID_RADIO, Q_SLEEPSESSION),
        ToTrain(44, "Data used by applications outside ERTMS/ETCS", NID_XUSER, If(NID_XUSER, 102, NID_NTC), OtherData()),
        ToTrain(45, "Radio Network registration", NID_MN),
        ToTrain(46, "Conditional Level Transition Order", OnceThenIterate(WithNtc(M_LEVELTR))),
        ToTrain(49, "List of balises for SH Area", Iterate(Group)),
        ToTrain(51, "Axle Load Speed Profile", Profile(D_AXLELOAD, L_AXLELOAD, Q_FRONT, Iterate(M_AXLELOADCAT, V_AXLELOAD))),
        ToTrain(52, "Permitted Braking Distance Information", Profile(D_PBD, Q_GDIR, G_PBDSR, Q_PBDSR, D_PBDSR, L_PBDSR)),
        ToTrain(57, "Movement Authority Request Parameters", T_MAR, T_TIMEOUTRQST, T_CYCRQST),
        ToTrain(58, "Position Report Parameters", Q_SCALE, T_CYCLOC, D_CYCLOC, M_LOC, Iterate(D_LOC, Q_LGTLOC)),
        ToTrain(63, "List of Balises in SR Authority", Iterate(Group)),
        ToTrain(64, "Inhibition of revocable TSRs from balises in L2/3"),
        ToTrain(65, "Temporary Speed Restriction", Q_SCALE, NID_TSR, D_TSR, L_TSR, Q_FRONT, V_TSR),
        ToTrain(66, "Temporary Speed Restriction Revocation", NID_TSR),
        ToTrain(67, "Track Condition Big Metal Masses", Q_SCALE, OnceThenIterate(D_TRACKCOND, L_TRACKCOND)),
        ToTrain(68, "Track Condition", Profile(D_TRACKCOND, L_TRACKCOND, M_TRACKCOND)),
        ToTrain(69, "Track Condition Station Platforms", Profile(D_TRACKCOND, L_TRACKCOND, M_PLATFORM, Q_PLATFORM)),
        ToTrain(70, "Route Suitability Data", RouteSuitability),
        ToTrain(71, "Adhesion Factor", Q_SCALE, D_ADHESION, L_ADHESION, M_ADHESION),
        ToTrain(72, "Plain text message", [.. TextConditions, TextAcknowledgement, Characters()]),
        ToTrain(76, "Fixed text message", [.. TextConditions, TextAcknowledgement, Q_TEXT]),
        ToTrain(79, "Geographical Position Information", Q_SCALE, OnceThenIterate([.. Group, D_POSOFF, Q_MPOSITION, M_POSITION])),
        ToTrain(80, "Mode profile", Q_SCALE, OnceThenIterate(D_MAMODE, M_MAMODE, V_MAMODE, L_MAMODE, L_ACKMAMODE, Q_MAMODE)),
        ToTrain(88, "Level Crossing information",
            Q_SCALE, NID_LX, D_LX, L_LX, Q_LXSTATUS, If(Q_LXSTATUS, 1, V_LX, Q_STOPLX, If(Q_STOPLX, 1, L_STOPLX))),
        ToTrain(90, "Track Ahead Free up to level 2/3 transition location", Group),
        ToTrain(131, "RBC transition order", Q_SCALE, D_RBCTR, NID_C, NID_RBC, NID_RADIO, Q_SLEEPSESSION),
        ToTrain(132, "Danger for Shunting information", Q_ASPECT),
        ToTrain(133, "Radio infill area information",
            Q_SCALE, Q_RIU, NID_C, NID_RIU, NID_RADIO, D_INFILL, Named(Part.MainSignal, NID_C, NID_BG)),
        ToTrain(134, "EOLM Packet", Q_SCALE, NID_LOOP, D_LOOP, L_LOOP, Q_LOOPDIR, Q_SSCODE),
        ToTrain(135, "Stop Shunting on desk opening"),
        ToTrain(136, "Infill location reference", Group),
        ToTrain(137, "Stop if in Staff Responsible", Q_SRSTOP),
        ToTrain(138, "Reversing area information", Q_SCALE, D_STARTREVERSE, L_REVERSEAREA),
        ToTrain(139, "Reversing supervision information", Q_SCALE, D_REVERSE, V_REVERSE),
        ToTrain(140, "Train running number from RBC", NID_OPERATIONAL),
        ToTrain(141, "Default Gradient for Temporary Speed Restriction", Q_GDIR, G_TSR),
        ToTrain(143, "Session Management with neighbouring Radio Infill Unit", Q_RIU, NID_C, NID_RIU, NID_RADIO),
        ToTrain(145, "Inhibition of balise group message consistency reaction"),
        ToTrain(180, "LSSMA display toggle order", Q_LSSMA, If(Q_LSSMA, 1, T_LSSMA)),
        ToTrain(181, "Generic LS function marker"),
        ToTrain(254, "Default balise, loop or RIU information"),
    ];

    public static Node CorrectionFactors => If(Q_NVKINT, 1,
        OnceThenIterate(
            Q_NVKVINTSET, If(Q_NVKVINTSET, 1, A_NVP12, A_NVP23),
            OnceThenIterate(V_NVKVINT, M_NVKVINT, If(Q_NVKVINTSET, 1, Named(Part.HighDeceleration, M_NVKVINT)))),
        OnceThenIterate(L_NVKRINT, M_NVKRINT),
        M_NVKTINT);

    public static Node[] Traction => [M_VOLTAGE, If(M_VOLTAGE, m => m != 0, NID_CTRACTION)];

    public static Node[] RouteSuitability => Profile(
        D_SUITABILITY, Q_SUITABILITY,
        If(Q_SUITABILITY, 0, M_LINEGAUGE), If(Q_SUITABILITY, 1, M_AXLELOADCAT), If(Q_SUITABILITY, 2, Traction));

    public static Node[] TextConditions =>
    [
        Q_SCALE, Q_TEXTCLASS, Q_TEXTDISPLAY,
        Named(Part.Start, [D_TEXTDISPLAY, M_MODETEXTDISPLAY, .. WithNtc(M_LEVELTEXTDISPLAY)]),
        Named(Part.End, [L_TEXTDISPLAY, T_TEXTDISPLAY, M_MODETEXTDISPLAY, .. WithNtc(M_LEVELTEXTDISPLAY)]),
        Q_TEXTCONFIRM,
    ];

    private static Node TextAcknowledgement => If(Q_TEXTCONFIRM, q => q != 0,
        Q_CONFTEXTDISPLAY, Q_TEXTREPORT, If(Q_TEXTREPORT, 1, NID_TEXTMESSAGE, NID_C, NID_RBC));

    private static Node[] Group => [Q_NEWCOUNTRY, If(Q_NEWCOUNTRY, 1, NID_C), NID_BG];

    private static Node[] SectionTimer => [Q_SECTIONTIMER, If(Q_SECTIONTIMER, 1, T_SECTIONTIMER, D_SECTIONTIMERSTOPLOC)];

    private static Node[] MovementAuthority =>
    [
        V_LOA, T_LOA,
        Iterate([L_SECTION, .. SectionTimer]),
        L_ENDSECTION, .. SectionTimer,
        Q_ENDTIMER, If(Q_ENDTIMER, 1, T_ENDTIMER, D_ENDTIMERSTARTLOC),
        Q_DANGERPOINT, If(Q_DANGERPOINT, 1, D_DP, V_RELEASEDP),
        Q_OVERLAP, If(Q_OVERLAP, 1, D_STARTOL, T_OL, D_OL, V_RELEASEOL),
    ];

    public static Node[] WithNtc(Variable level) => [level, If(level, 1, NID_NTC)];

    /// <summary>Either a return to the initial state, or a list of elements.</summary>
    public static Node[] Profile(params Node[] element) =>
        [Q_SCALE, Q_TRACKINIT, If(Q_TRACKINIT, 1, D_TRACKINIT), If(Q_TRACKINIT, 0, OnceThenIterate(element))];
}
