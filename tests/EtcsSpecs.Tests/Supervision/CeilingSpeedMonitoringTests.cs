using EtcsSpecs.Onboard.Supervision;
using static EtcsSpecs.Tests.Supervision.Simple;

namespace EtcsSpecs.Tests.Supervision;

internal sealed class CeilingSpeedMonitoringTests
{
    [TestCase(100, 100, "CSM Normal", "CSM Overspeed")]
    [TestCase(100, 104, "CSM Overspeed", "CSM Warning")]
    [TestCase(100, 105.5, "CSM Warning", "CSM Intervention SB")]
    [TestCase(100, 107.5, "CSM Intervention SB", "CSM Intervention SB EB")]
    [TestCase(125, 129.5, "CSM Overspeed", "CSM Warning")]
    [TestCase(160, 165, "CSM Overspeed", "CSM Warning")]
    [TestCase(160, 167.75, "CSM Warning", "CSM Intervention SB")]
    [TestCase(160, 171.25, "CSM Intervention SB", "CSM Intervention SB EB")]
    [TestCase(300, 310, "CSM Warning", "CSM Intervention SB")]
    [TestCase(300, 315, "CSM Intervention SB", "CSM Intervention SB EB")]
    [TestCase(0, 0, "CSM Normal", "CSM Overspeed")]
    public void Table_5_triggers_only_above_each_limit(double mrsp, double limit, string atLimit, string above)
    {
        var line = Line with { Mrsp = Mrsp((0, mrsp)) };

        line.First(0, limit).State().ShouldBe(atLimit);
        line.First(0, limit + 0.01).State().ShouldBe(above);
    }

    [TestCase(109, "CSM Overspeed")]
    [TestCase(113, "CSM Warning")]
    [TestCase(114, "CSM Intervention SB")]
    public void Table_6_revokes_only_at_the_permitted_speed(double kmh, string state)
    {
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(Line, 0, kmh);

        monitor.Run(Line, 0, 108.01).State().ShouldBe(state);
        monitor.Run(Line, 0, 108).State().ShouldBe("CSM Normal");
    }

    [TestCase(false, "CSM Intervention EB")]
    [TestCase(true, "CSM Normal")]
    public void The_emergency_brake_stays_until_standstill_unless_the_national_value_allows(bool allowed, string slowed)
    {
        var line = Line with { National = National with { Q_NVEMRRLS = allowed } };
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(line, 0, 116);

        monitor.Run(line, 0, 108.01).State().ShouldBe("CSM Intervention SB EB");
        monitor.Run(line, 0, 108).State().ShouldBe(slowed);
        monitor.Run(line, 0, 0.01).State().ShouldBe(slowed);
        monitor.Run(line, 0, 0).State().ShouldBe("CSM Normal");
    }

    [TestCase(114, "CSM Normal")]
    [TestCase(116, "CSM Intervention EB")]
    public void An_emergency_brake_that_replaces_the_service_brake_is_revoked_like_it(double kmh, string slowed)
    {
        var line = Line with { HasServiceBrakeCommand = false };
        var monitor = new SpeedAndDistanceMonitor();

        monitor.Run(line, 0, kmh).State().ShouldBe("CSM Intervention EB");
        monitor.Run(line, 0, 108).State().ShouldBe(slowed);
    }

    [Test]
    public void The_national_ban_on_the_service_brake_does_not_reach_ceiling_monitoring() =>
        (Line with { National = National with { Q_NVSBTSMPERM = false } }).First(0, 114).State().ShouldBe("CSM Intervention SB");

    [TestCase(979.9, 108)]
    [TestCase(980.1, 36)]
    [TestCase(2019.9, 36)]
    [TestCase(2020.1, 108)]
    public void The_lowest_speed_within_the_confidence_interval_counts(double at, double ceiling) =>
        (Line with { Mrsp = Mrsp((0, 108), (1000, 36), (2000, 108)) }).First(at, 0, doubt: 20).CeilingSpeed.ShouldBeKmh(ceiling);

    [Test]
    public void The_SBI_speed_is_displayed_only_above_the_permitted_speed()
    {
        Line.First(0, 108).InterventionSpeed.ShouldBeNull();
        Line.First(0, 109).InterventionSpeed.ShouldBeKmh(113.5);
        Line.First(0, 109).PermittedSpeed.ShouldBeKmh(108);
    }

    [Test]
    public void Without_train_data_the_ceiling_is_still_supervised() =>
        (Restriction with { Train = null }).First(4990, 114).State().ShouldBe("CSM Intervention SB");

    [Test]
    public void A_reset_keeps_the_commands_until_they_are_revoked()
    {
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(Line, 0, 120);
        monitor.Reset();

        monitor.Run(Line, 0, 109).State().ShouldBe("CSM Intervention SB EB");
        monitor.Run(Line, 0, 0).State().ShouldBe("CSM Normal");
    }
}
