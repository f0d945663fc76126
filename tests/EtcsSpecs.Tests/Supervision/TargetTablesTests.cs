using EtcsSpecs.Onboard.Supervision;
using static EtcsSpecs.Tests.Supervision.Simple;

namespace EtcsSpecs.Tests.Supervision;

/// <summary>Tables 8 to 11, on each side of each limit, for each type of target at 5000 m.</summary>
[TestFixture("restriction")]
[TestFixture("loa")]
[TestFixture("svl")]
[TestFixture("eoa")]
[TestFixture("sr")]
internal sealed class TargetTablesTests(string target)
{
    // Seconds of running from each limit to the SBI.
    private const double I = 9, P = 4, W = 2, Sbi = 0, Ebi = -3;
    private const double Hair = 0.01;

    private readonly SupervisionInputs inputs = target switch
    {
        "restriction" => Restriction,
        "loa" => Line with { Authority = new LimitOfAuthority(At(5000), Kmh(36)) },
        "eoa" => Stop(svl: 9000, ReleaseSpeed.Given(Kmh(36))),
        "svl" => Stop(svl: 5000, ReleaseSpeed.Given(Kmh(36))) with
        {
            // So strong a service brake that the SvL always comes before the EOA.
            Train = Train with { Gamma = Brakes with { Service = [Step(0, 2)] } },
        },
        _ => Line with { StaffResponsibleEnd = At(5000) },
    };

    private bool IsSpeedTarget => target is "restriction" or "loa";

    /// <summary>V_target or V_release.</summary>
    private double Floor => target == "sr" ? 0 : 36;

    [TestCase("t2, t3", 72, I, "TSM Normal", "TSM Indication")]
    [TestCase("t3, t4", 72, P, "TSM Indication", "TSM Overspeed")]
    [TestCase("t4, t7", 72, W, "TSM Overspeed", "TSM Warning TCO")]
    [TestCase("t7, t10", 72, Sbi, "TSM Warning TCO", "TSM Intervention TCO SB")]
    [TestCase("t6, t7", 110, W, "TSM Overspeed", "TSM Warning TCO")]
    [TestCase("t9, t10", 113, Sbi, "TSM Warning TCO", "TSM Intervention TCO SB")]
    public void A_row_triggers_only_beyond_its_location(string rows, double kmh, double limit, string before, string beyond)
    {
        inputs.First(Limit(limit, kmh) - Hair, kmh).State().ShouldBe(before, rows);
        inputs.First(Limit(limit, kmh) + Hair, kmh).State().ShouldBe(beyond, rows);
    }

    [TestCase("t10, t13", 72)]
    [TestCase("t12, t13", 115)]
    public void Only_an_EBD_has_an_EBI(string rows, double kmh)
    {
        inputs.First(Limit(Ebi, kmh) - Hair, kmh).Commands.EmergencyBrake.ShouldBeFalse(rows);
        inputs.First(Limit(Ebi, kmh) + Hair, kmh).Commands.EmergencyBrake.ShouldBe(target != "eoa", rows);
    }

    [TestCase("t2, t5", 108, "PIM Normal", "PIM Overspeed")]
    [TestCase("t5, t8", 112, "PIM Overspeed", "PIM Warning TCO")]
    [TestCase("t8, t11", 113.5, "PIM Warning TCO", "PIM Intervention SB")]
    [TestCase("t11, t14", 115.5, "PIM Intervention SB", "PIM Intervention EB")]
    public void The_ceiling_limits_hold_in_the_pre_indication_area(string rows, double kmh, string atLimit, string above)
    {
        inputs.First(Limit(I, 108) - Hair, kmh).State().ShouldBe(atLimit, rows);
        inputs.First(Limit(I, 108) - Hair, kmh + Hair).State().ShouldBe(above, rows);
    }

    [TestCase("t3, t6", 108, "TSM Indication", "TSM Overspeed")]
    [TestCase("t6, t9", 112, "TSM Overspeed", "TSM Warning TCO")]
    [TestCase("t9, t12", 113.5, "TSM Warning TCO", "TSM Intervention SB")]
    [TestCase("t12, t15", 115.5, "TSM Intervention SB", "TSM Intervention EB")]
    public void The_ceiling_limits_hold_beyond_the_pre_indication_area(string rows, double kmh, string atLimit, string above)
    {
        inputs.First(Limit(I, 108) + Hair, kmh).State().ShouldBe(atLimit, rows);
        inputs.First(Limit(I, 108) + Hair, kmh + Hair).State().ShouldBe(above, rows);
    }

    [Test]
    public void Row_t1_triggers_nothing_up_to_the_target_or_release_speed()
    {
        var beyondPermitted = Limit(P, Floor) + 1;

        inputs.First(beyondPermitted, Floor).State().ShouldBe("TSM Normal");
        inputs.First(beyondPermitted, Floor + Hair).State().ShouldBe(Floor > 0 ? "TSM Overspeed" : "TSM Intervention TCO SB EB");
    }

    [Test]
    public void Row_r3_revokes_to_Indication_in_rear_of_the_permitted_limit()
    {
        var monitor = Braked(inputs, Sbi);

        monitor.Run(inputs, Limit(P, 50) + Hair, 50).State().ShouldBe("TSM Intervention TCO SB");
        monitor.Run(inputs, Limit(P, 50) - Hair, 50).State().ShouldBe("TSM Indication");
    }

    [TestCase(-Hair, "TSM Normal")]
    [TestCase(+Hair, "TSM Indication")]
    public void Row_r2_revokes_to_Normal_in_rear_of_the_indication_limit(double offset, string state) =>
        Braked(inputs, Sbi).Run(inputs, Limit(I, 50) + offset, 50).State().ShouldBe(state);

    [Test]
    public void Row_r1_revokes_at_the_target_or_release_speed_wherever_the_train_is()
    {
        var monitor = Braked(inputs, Sbi);
        var beyondPermitted = Limit(P, Floor) + 1;

        monitor.Run(inputs, beyondPermitted, Floor + Hair).Commands.ServiceBrake.ShouldBeTrue();
        monitor.Run(inputs, beyondPermitted, Floor).State().ShouldBe("TSM Normal");
    }

    [TestCase(false, "TSM Intervention EB")]
    [TestCase(true, "TSM Indication")]
    public void Row_r0_alone_revokes_the_emergency_brake_unless_the_national_value_allows(bool allowed, string slowed)
    {
        var national = inputs with { National = National with { Q_NVEMRRLS = allowed } };
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(national, Limit(I, 108) + 1, 116);

        monitor.Run(national, Limit(P, 50) - Hair, 50).State().ShouldBe(slowed);
        monitor.Run(national, Limit(P, 50), 0).Commands.ShouldBe(default);
    }

    [Test]
    public void Indication_stays_for_the_same_target_and_ends_only_at_a_target_speed()
    {
        var monitor = Braked(inputs, I);

        monitor.Run(inputs with { }, Limit(I, 72) + 1, Floor + Hair).State().ShouldBe("TSM Indication");
        monitor.Run(inputs, Limit(I, 72) + 1, Floor).State().ShouldBe(IsSpeedTarget ? "TSM Normal" : "TSM Indication");
    }

    [Test]
    public void A_banned_service_brake_is_replaced_by_the_emergency_brake()
    {
        var banned = inputs with { National = National with { Q_NVSBTSMPERM = false }, HasTractionCutOffCommand = false };
        var monitor = new SpeedAndDistanceMonitor();

        monitor.Run(banned, Limit(I, 108) + 1, 114).State().ShouldBe("PIM Intervention EB");
        monitor.Run(banned, Limit(I, 108) + 1, 113).State().ShouldBe("PIM Intervention EB");
        monitor.Run(banned, Limit(I, 108) + 1, 108).State().ShouldBe("PIM Normal");
    }

    [Test]
    public void Only_the_EOA_is_compared_with_the_estimated_front_end()
    {
        var lead = target == "eoa" ? 0 : 30;

        inputs.First(Limit(P, 72) - lead - Hair, 72, doubt: 30).State().ShouldBe("TSM Indication");
        inputs.First(Limit(P, 72) - lead + Hair, 72, doubt: 30).State().ShouldBe("TSM Overspeed");
    }

    private SpeedAndDistanceMonitor Braked(SupervisionInputs supervised, double limit)
    {
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(supervised, Limit(limit, 72) + 1, 72);
        return monitor;
    }

    // 3.13.9.3 for constant decelerations.
    private double Limit(double secondsToSbi, double kmh)
    {
        var v = kmh / 3.6;
        var atTarget = IsSpeedTarget ? (36 + 7.5) / 3.6 : 0;
        var braking = target == "eoa" ? v * v / (2 * 0.8) : (v * v - atTarget * atTarget) / 2 + 2 * v;
        return 5000 - braking - v * (3 + secondsToSbi);
    }
}
