using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Supervision;
using static EtcsSpecs.Tests.Supervision.Simple;

namespace EtcsSpecs.Tests.Supervision;

/// <summary>
/// At 30 m/s the restriction has its Indication limit 377 + 60 + 360 = 797 m ahead, and its pre-indication 1007 m.
/// </summary>
internal sealed class TargetSpeedMonitoringTests
{
    private static readonly SupervisionInputs ToEoa = Stop(svl: 9000);

    [TestCase(3992.9, "CSM Normal")]
    [TestCase(3993.1, "PIM Normal")]
    [TestCase(4202.9, "PIM Normal")]
    [TestCase(4203.1, "TSM Normal")]
    public void The_type_of_monitoring_depends_on_the_MRSP_and_not_on_the_speed(double at, string state) =>
        Restriction.First(at, 10).State().ShouldBe(state);

    [TestCase(4429.9, "CSM Normal")]
    [TestCase(4430.1, "PIM Normal")]
    public void A_rise_of_the_MRSP_inside_the_curve_is_pre_indicated_at_the_lower_speed(double at, string state) =>
        (ToEoa with { Mrsp = Mrsp((0, 36), (4500, 108)) }).First(at, 10).State().ShouldBe(state);

    [Test]
    public void Only_an_updated_list_of_targets_leads_back_to_ceiling_monitoring()
    {
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(Restriction, 4000, 10);

        monitor.Run(Restriction, 3900, 10).State().ShouldBe("PIM Normal");
        monitor.Run(Restriction, 4989.9, 36, doubt: 10).State().ShouldBe("TSM Normal");
        monitor.Run(Restriction, 4990.1, 36, doubt: 10).State().ShouldBe("CSM Normal");
    }

    // With half the deceleration the Indication limit is 754 + 60 + 360 = 1174 m ahead of the restriction.
    [Test]
    public void New_train_data_or_national_values_change_the_curves_of_a_running_monitor()
    {
        var slipping = Train with { Gamma = Brakes with { Emergency = [Step(0, 1) with { Kwet = 0.5 }] } };
        var dry = Restriction with { Train = slipping, National = National with { M_NVAVADH = 1 } };

        After(Restriction, Restriction with { Train = slipping }).ShouldBe(("CSM Normal", "TSM Normal"));
        After(dry, dry with { National = National }).ShouldBe(("CSM Normal", "TSM Normal"));

        static (string, string) After(SupervisionInputs first, SupervisionInputs second)
        {
            var monitor = new SpeedAndDistanceMonitor();
            return (monitor.Run(first, 3900, 10).State(), monitor.Run(second, 3900, 10).State());
        }
    }

    [TestCase(36, "TSM Normal")]
    [TestCase(36.01, "TSM Overspeed")]
    [TestCase(40, "TSM Overspeed")]
    [TestCase(40.01, "TSM Warning TCO")]
    [TestCase(41.5, "TSM Warning TCO")]
    [TestCase(41.51, "TSM Intervention TCO SB")]
    [TestCase(43.5, "TSM Intervention TCO SB")]
    [TestCase(43.51, "TSM Intervention TCO SB EB")]
    public void Close_to_a_restriction_its_own_ceiling_margins_hold(double kmh, string state) =>
        Restriction.First(4999, kmh).State().ShouldBe(state);

    [Test]
    public void An_extended_MA_revokes_the_commands_of_the_old_target()
    {
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(ToEoa, 4700, 72).State().ShouldBe("TSM Intervention TCO SB");

        monitor.Run(Line, 4700, 72).State().ShouldBe("CSM Normal");
    }

    [Test]
    public void Entering_ceiling_monitoring_revokes_the_traction_cut_off_but_not_a_brake()
    {
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(Restriction, 4999, 42);

        monitor.Run(Restriction, 5001, 37).State().ShouldBe("CSM Intervention SB");
    }

    [Test]
    public void A_service_brake_from_ceiling_monitoring_stays_where_it_is_banned()
    {
        var banned = Restriction with { National = National with { Q_NVSBTSMPERM = false } };
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(banned, 3000, 114);

        monitor.Run(banned, 4100, 109).State().ShouldBe("PIM Intervention SB");
    }

    [Test]
    public void A_change_of_target_revokes_Indication()
    {
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(ToEoa, 4520, 72).State().ShouldBe("TSM Indication");

        monitor.Run(ToEoa with { Authority = new EndOfAuthority(At(5100), At(9000)) }, 4520, 72).State().ShouldBe("TSM Normal");
    }

    [Test]
    public void A_target_faster_than_the_present_MRSP_revokes_nothing()
    {
        var line = Line with { Mrsp = Mrsp((0, 36), (4900, 108), (5000, 72)) };
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(line, 4880, 42).State().ShouldBe("PIM Intervention SB");

        monitor.Run(line, 4881, 37).State().ShouldBe("PIM Intervention SB");
    }

    // V_bec = 20 + 1 + 0.6 × 1 + 0.4 × 1 = 22 m/s, and D_bec = 21.3 + 21.8 m, so the EBI lies 242 + 43.1 m before the SvL.
    [TestCase(4714.89, false)]
    [TestCase(4714.91, true)]
    public void Acceleration_and_speed_inaccuracy_bring_the_EBI_forward(double at, bool braked)
    {
        var inputs = Stop(svl: 5000) with
        {
            National = new(),
            HasTractionCutOffCommand = false,
            Train = Train with { TractionCutOffTime = Duration.FromSeconds(1) },
        };

        var output = new SpeedAndDistanceMonitor().Cycle(inputs, Front(at), Moving(72, uraKmh: 3.6, acceleration: 0.6));

        output.Commands.EmergencyBrake.ShouldBe(braked);
    }

    [TestCase(4759.9, false)]
    [TestCase(4760.1, true)]
    public void Neither_braking_nor_an_inhibited_inaccuracy_moves_the_EBI(double at, bool braked) =>
        new SpeedAndDistanceMonitor().Cycle(Stop(svl: 5000), Front(at), Moving(72, uraKmh: 3.6, acceleration: -1))
            .Commands.EmergencyBrake.ShouldBe(braked);

    // P: the SBD 140 m ahead, √(1.6 × 160) = 16 m/s. SBI: the SBD 60 m ahead, √(1.6 × 240) = 19.596 m/s.
    [Test]
    public void An_EOA_is_displayed_from_the_estimated_front_end()
    {
        var output = Stop(svl: 9000, ReleaseSpeed.National).First(4700, 72, doubt: 10);

        output.PermittedSpeed.ShouldBeKmh(57.6);
        output.InterventionSpeed.ShouldBeKmh(70.55);
        output.TargetSpeed.ShouldBeKmh(0);
        output.TargetDistance.ShouldBeMetres(300);
        output.ReleaseSpeed.ShouldBeKmh(40);
    }

    // P: the EBD 180 m ahead of 4710 m, √(146 + 220) = 19.131 m/s. SBI: 100 m ahead, √(146 + 380) = 22.935 m/s.
    // The distance counts to d_P(10 m/s) = 5000 + 23 - 90 m.
    [Test]
    public void A_restriction_is_displayed_from_the_max_safe_front_end()
    {
        var output = Restriction.First(4700, 72, doubt: 10);

        output.PermittedSpeed.ShouldBeKmh(68.87);
        output.InterventionSpeed.ShouldBeKmh(82.57);
        output.TargetSpeed.ShouldBeKmh(36);
        output.TargetDistance.ShouldBeMetres(223);
    }

    [Test]
    public void At_a_restriction_the_display_rests_at_its_speed()
    {
        var output = Restriction.First(4990, 38);

        output.PermittedSpeed.ShouldBeKmh(36);
        output.InterventionSpeed.ShouldBeKmh(41.5);
        output.TargetDistance.ShouldBeMetres(0);
    }

    [TestCase(4700, 90, 0, 40.0)]
    [TestCase(4700, 36, 36, null)]
    public void The_target_with_the_lowest_permitted_speed_is_displayed(
        double from, double kmh, double displayed, double? release)
    {
        var output = (Stop(svl: 9000, ReleaseSpeed.National) with { Mrsp = Mrsp((0, 108), (from, kmh)) }).First(4500, 50);

        output.TargetSpeed.ShouldBeKmh(displayed);
        (output.ReleaseSpeed?.Kmh).ShouldBe(release);
    }

    [TestCase(null, 300)]
    [TestCase(4800.0, 290)]
    public void A_temporary_EOA_is_displayed_without_a_release_speed(double? svl, double distance)
    {
        var inputs = Stop(svl: 5100, ReleaseSpeed.National) with
        {
            TemporaryEoa = At(4800),
            TemporarySvl = svl is { } metres ? At(metres) : null,
        };

        var output = inputs.First(4500, 20, doubt: 10);

        output.TargetDistance.ShouldBeMetres(distance);
        output.ReleaseSpeed.ShouldBeNull();
    }

    [Test]
    public void The_indication_location_is_given_for_the_estimated_front_end_until_it_is_reached()
    {
        Restriction.First(0, 50, doubt: 10).IndicationLocation.ShouldNotBeNull().Metres.ShouldBe(4193, 0.01);
        Restriction.First(4300, 50).IndicationLocation.ShouldBeNull();
    }

    // Downhill the brakes give 0.80765 m/s², so the EBI for 20 m/s lies 157.2 + 40 m before the TSR instead of 127 + 40 m.
    [TestCase(true, true)]
    [TestCase(false, false)]
    public void The_default_gradient_counts_only_for_a_TSR(bool dueToTsr, bool braked) =>
        (Line with { Mrsp = [new(At(0), Kmh(108)), new(At(5000), Kmh(36), dueToTsr)], DefaultGradientForTsr = -20 })
            .First(4803, 72).Commands.EmergencyBrake.ShouldBe(braked);

    // With 0.7 m/s² the EBI for 20 m/s lies 285.7 + 40 m before the SvL.
    [TestCase(4674.2, false)]
    [TestCase(4674.4, true)]
    public void Slippery_rail_reduces_the_adhesion_everywhere(double at, bool braked) =>
        (Stop(svl: 5000) with { SlipperyRail = true }).First(at, 72).Commands.EmergencyBrake.ShouldBe(braked);

    [TestCase(4509.9, true)]
    [TestCase(4510.1, false)]
    public void A_shortened_MA_can_be_accepted_only_in_rear_of_its_indication_limit(double at, bool inRear) =>
        SpeedAndDistanceMonitor.IsInRearOfIndication(ToEoa, Front(at), Moving(72)).ShouldBe(inRear);

    // The pre-indication lies 562.5 + 30 × 19 m before the EOA, and 9 s at 112 km/h are 280 m.
    [TestCase(3587.4, false)]
    [TestCase(3587.6, true)]
    public void An_MA_request_is_due_T_MAR_before_the_pre_indication_of_the_MA(double at, bool due)
    {
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(ToEoa with { TemporaryEoa = At(4000) }, at, 50);

        monitor.IsMaRequestDue(Front(at), Duration.FromSeconds(9)).ShouldBe(due);
    }

    [Test]
    public void A_virtual_stop_has_the_limits_of_an_EOA()
    {
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(Line, 0, 72);

        var (sbi, permitted) = monitor.ServiceLimits(At(5000), Kmh(72));

        (At(5000) - sbi).ShouldBeMetres(250 + 60);
        (sbi - permitted).ShouldBeMetres(80);
    }

    // For 10 m/s, SBI1 lies 92.5 m and SBI2 100 m before the crossing, so the max safe front end decides, 140 m before it.
    [TestCase(4849.9, null)]
    [TestCase(4850.1, 4860.1)]
    public void A_crossing_becomes_a_restriction_at_the_permitted_limit_of_its_speed(double at, double? from)
    {
        var monitor = new SpeedAndDistanceMonitor();
        monitor.Run(Line with { TemporaryEoa = At(5000), TemporarySvl = At(5000) }, at, 30, doubt: 10);

        (monitor.CrossingSubstitution(Front(at, doubt: 10), Kmh(36))?.Metres).ShouldBe(from);
    }
}
