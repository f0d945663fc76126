using EtcsSpecs.Onboard.Supervision;
using static EtcsSpecs.Tests.Supervision.Simple;

namespace EtcsSpecs.Tests.Supervision;

/// <summary>
/// The last balise group lies 100 m before the EOA with an accuracy of 5 m, so the trip location is 30 m beyond it.
/// </summary>
internal sealed class ReleaseSpeedTests
{
    // The SBI1 for 10 m/s lies 62.5 + 30 m before the EOA.
    private static readonly SupervisionInputs Given = Stop(svl: 9000, ReleaseSpeed.Given(Kmh(36)));

    // v²/2 + 2v = 70 m gives 10 m/s.
    private static readonly SupervisionInputs Calculated = Stop(svl: 5100, ReleaseSpeed.Calculated);

    [Test]
    public void The_calculated_speed_has_its_EBI_at_the_trip_location() => Calculated.First(4990, 0).ReleaseSpeed.ShouldBeKmh(36);

    // 48 m are left, which gives 8 m/s.
    [Test]
    public void In_level_1_the_trip_location_lies_further_by_the_antenna_offset() =>
        (Calculated with { TripReference = Calculated.TripReference with { AntennaToFront = Metres(22) } })
            .First(4990, 0).ReleaseSpeed.ShouldBeKmh(28.8);

    [TestCase(15, 36)]
    [TestCase(26, 28.8)]
    public void A_confidence_interval_beyond_the_predicted_one_lowers_the_speed(double doubt, double kmh)
    {
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(Calculated, 4900, 0);

        monitor.Run(Calculated, 4990, 0, doubt).ReleaseSpeed.ShouldBeKmh(kmh);
    }

    // V + f41(V) = 36 km/h gives 33.92 km/h.
    [TestCase(0, 33.92)]
    [TestCase(7.2, 28.8)]
    public void The_greater_speed_inaccuracy_is_taken_off(double ura, double kmh) =>
        new SpeedAndDistanceMonitor().Cycle(Calculated with { National = new() }, Front(4990), Moving(0, ura)).ReleaseSpeed
            .ShouldBeKmh(kmh);

    [Test]
    public void An_SvL_in_rear_of_the_trip_location_leaves_no_speed() =>
        Stop(svl: 5020, ReleaseSpeed.Calculated).First(4990, 0).ReleaseSpeed.ShouldBeKmh(0);

    // The EBD crosses 18 km/h, which is 5 m/s, at 5047.5 m: (v² - 25)/2 + 2v = 17.5 m gives 6 m/s.
    [Test]
    public void A_restriction_between_the_trip_location_and_the_SvL_lowers_the_calculated_speed() =>
        (Calculated with { Mrsp = Mrsp((0, 108), (5047.5, 10.5)) }).First(4990, 0).ReleaseSpeed.ShouldBeKmh(21.6);

    [TestCase(4800, 4907, 36)]
    [TestCase(4800, 4908, 20)]
    [TestCase(5029, 5100, 20)]
    [TestCase(5031, 5100, 36)]
    public void A_lower_MRSP_between_the_start_and_the_trip_location_replaces_the_speed(double from, double to, double kmh) =>
        (Given with { Mrsp = Mrsp((0, 108), (from, 20), (to, 108)) }).First(4990, 0).ReleaseSpeed.ShouldBeKmh(kmh);

    [TestCase(9000, 4907.5)]
    [TestCase(5000, 4900 - 10)]
    public void Monitoring_starts_at_the_first_SBI_for_the_release_speed(double svl, double start)
    {
        var inputs = Stop(svl, ReleaseSpeed.Given(Kmh(36)));

        inputs.First(start - 0.01, 30, doubt: 10).State().ShouldBe("TSM Normal");
        inputs.First(start + 0.01, 30, doubt: 10).State().ShouldBe("RSM Indication");
    }

    [Test]
    public void Without_a_release_speed_there_is_no_such_monitoring() =>
        Stop(svl: 9000).First(4999, 5).State().ShouldBe("TSM Intervention TCO SB");

    [Test]
    public void Tables_13_and_14_brake_above_the_release_speed_until_standstill()
    {
        var inputs = Given with { National = National with { Q_NVEMRRLS = true } };
        var monitor = new SpeedAndDistanceMonitor();

        monitor.Run(inputs, 4950, 36).State().ShouldBe("RSM Indication");
        monitor.Run(inputs, 4951, 36.01).State().ShouldBe("RSM Intervention EB");
        monitor.Run(inputs, 4990, 0.01).State().ShouldBe("RSM Intervention EB");
        monitor.Run(inputs, 4990, 0).State().ShouldBe("RSM Indication");
    }

    [TestCase(4870, "TSM Overspeed")]
    [TestCase(4890, "TSM Warning TCO")]
    [TestCase(4907, "TSM Intervention TCO SB")]
    public void Entering_revokes_the_service_brake_and_the_traction_cut_off(double at, string before)
    {
        var monitor = new SpeedAndDistanceMonitor();

        monitor.Run(Given, at, 37).State().ShouldBe(before);
        monitor.Run(Given, 4908, 36).State().ShouldBe("RSM Indication");
    }

    // The SBD 35 m ahead: √(1.6 × 10) = 4 m/s.
    [Test]
    public void The_permitted_speed_is_still_displayed_below_the_release_speed()
    {
        var output = Given.First(4955, 18);

        output.PermittedSpeed.ShouldBeKmh(14.4);
        output.TargetDistance.ShouldBeMetres(45);
        output.ReleaseSpeed.ShouldBeKmh(36);
    }

    [TestCase(5300, "TSM Normal")]
    [TestCase(8000, "CSM Normal")]
    public void A_longer_MA_ends_the_monitoring(double eoa, string state)
    {
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(Given, 4990, 20);

        monitor.Run(Line with { Authority = new EndOfAuthority(At(eoa), At(eoa)) }, 4990, 20).State().ShouldBe(state);
    }
}
