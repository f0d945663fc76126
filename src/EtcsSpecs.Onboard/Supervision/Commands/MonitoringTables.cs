using EtcsSpecs.Language;
using static EtcsSpecs.Onboard.Supervision.Commands.Command;
using static EtcsSpecs.Ports.SupervisionStatus;

namespace EtcsSpecs.Onboard.Supervision.Commands;

/// <summary>The triggering and revocation conditions of 3.13.10.3 to 3.13.10.5.</summary>
internal static class MonitoringTables
{
    private const Revoked Braking = Revoked.TCO | Revoked.SB | Revoked.EBIfAllowed | Revoked.Overspeed;

    private static readonly Trigger[] Table5 =
    [
        new("t1", (in s) => s.V <= s.Mrsp.Permitted, None, Normal),
        new("t2", (in s) => s.V > s.Mrsp.Permitted, None, Overspeed),
        new("t3", (in s) => s.V > s.Mrsp.Warning, None, Warning),
        new("t4", (in s) => s.V > s.Mrsp.Sbi, SB, Intervention),
        new("t5", (in s) => s.V > s.Mrsp.Ebi, EB, Intervention),
    ];

    private static readonly Revocation[] Table6 =
    [
        new("r0", (in s) => s.V == Speed.Zero, Revoked.EB),
        new("r1", (in s) => s.V <= s.Mrsp.Permitted, Braking | Revoked.Indication),
    ];

    // Table 9 is Table 8 with V_release in the place of V_target and its margins. Its "for SvL OR for EOA" comes from
    // evaluating the two as targets of their own, as does the "for SvL AND for EOA" of Table 11.
    private static readonly Trigger[] Tables8And9 =
    [
        new("t1", (in s) => s.V <= s.Target.Permitted, None, Normal),
        new("t2", (in s) => s.In(s.Target.Permitted, s.Mrsp.Permitted) && !s.PastI, None, Normal),
        new("t3", (in s) => s.In(s.Target.Permitted, s.Mrsp.Permitted) && s.PastI, None, Indication),
        new("t4", (in s) => s.In(s.Target.Permitted, s.Mrsp.Permitted) && s.PastP, None, Overspeed),
        new("t5", (in s) => s.In(s.Mrsp.Permitted, s.Mrsp.Warning) && !s.PastIMrsp, None, Overspeed),
        new("t6", (in s) => s.In(s.Mrsp.Permitted, s.Mrsp.Warning) && s.PastIMrsp && !s.PastW, None, Overspeed),
        new("t7", (in s) => s.In(s.Target.Warning, s.Mrsp.Warning) && s.PastW, TCO, Warning),
        new("t8", (in s) => s.In(s.Mrsp.Warning, s.Mrsp.Sbi) && !s.PastIMrsp, TCO, Warning),
        new("t9", (in s) => s.In(s.Mrsp.Warning, s.Mrsp.Sbi) && s.PastIMrsp && !s.PastSbi, TCO, Warning),
        new("t10", (in s) => s.In(s.Target.Sbi, s.Mrsp.Sbi) && s.PastSbi, SB, Intervention),
        new("t11", (in s) => s.In(s.Mrsp.Sbi, s.Mrsp.Ebi) && !s.PastIMrsp, SB, Intervention),
        new("t12", (in s) => s.In(s.Mrsp.Sbi, s.Mrsp.Ebi) && s.PastIMrsp && !s.PastEbi, SB, Intervention),
        new("t13", (in s) => s.In(s.Target.Ebi, s.Mrsp.Ebi) && s.PastEbi, EB, Intervention),
        new("t14", (in s) => s.V > s.Mrsp.Ebi && !s.PastIMrsp, EB, Intervention),
        new("t15", (in s) => s.V > s.Mrsp.Ebi && s.PastIMrsp, EB, Intervention),
    ];

    private static readonly Revocation[] Tables10And11 =
    [
        new("r0", (in s) => s.V == Speed.Zero, Revoked.EB),
        new("r1", (in s) => s.V <= s.Target.Permitted, Braking | Revoked.Indication),
        new("r2", (in s) => s.In(s.Target.Permitted, s.Mrsp.Permitted) && !s.PastI, Braking | Revoked.Indication),
        new("r3", (in s) => s.In(s.Target.Permitted, s.Mrsp.Permitted) && !s.PastP, Braking),
    ];

    private static readonly Trigger[] Table13 =
    [
        new("t1", (in s) => s.V <= s.Target.Permitted, None, Indication),
        new("t2", (in s) => s.V > s.Target.Permitted, EB, Intervention),
    ];

    // A service brake can only be left over from ceiling speed monitoring. The table does not name it; it goes at standstill too.
    private static readonly Revocation[] Table14 =
    [
        new("r0", (in s) => s.V == Speed.Zero, Revoked.EB | Revoked.SB),
        new("r1", (in s) => s.V <= s.Target.Permitted, Revoked.Overspeed),
    ];

    public static Verdict CeilingSpeed(in Situation situation) => Verdict.Of(Table5, Table6, situation);

    public static Verdict TargetSpeed(in Situation situation) => Verdict.Of(Tables8And9, Tables10And11, situation);

    public static Verdict ReleaseSpeed(in Situation situation) => Verdict.Of(Table13, Table14, situation);
}
