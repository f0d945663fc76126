using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Ports;
using static EtcsSpecs.Tests.Supervision.Simple;

namespace EtcsSpecs.Tests.Supervision;

/// <summary>Hand calculations for the simple train at 72 km/h, which is 20 m/s.</summary>
internal sealed class BrakingCurvesTests
{
    private static readonly BrakingStudy ToSvl =
        new() { Train = Train, National = National, LineSpeed = Kmh(108), Target = new(StudyTargetKind.Svl, Metres(5000)) };

    private static readonly BrakingStudy ToEoa = ToSvl with { Target = new(StudyTargetKind.Eoa, Metres(5000)) };

    private static readonly BrakingStudy ToRestriction =
        ToSvl with { Target = new(StudyTargetKind.SpeedRestriction, Metres(5000), Kmh(36)) };

    [Test]
    public void The_EBD_of_an_SvL_reaches_zero_at_the_SvL() => Distances(ToSvl).ShouldBe([200, null, 240, 300, 340, 380, 480]);

    [Test]
    public void An_EOA_has_an_SBD_and_no_EBI() => Distances(ToEoa).ShouldBe([null, 250, null, 310, 350, 390, 490]);

    // (20² - 12.083²) / 2 = 127.0
    [Test]
    public void The_EBD_of_a_restriction_crosses_its_ceiling_EBI_at_the_target() =>
        Distances(ToRestriction).ShouldBe([127, null, 167, 227, 267, 307, 407]);

    [Test]
    public void The_EBD_goes_on_beyond_a_restriction_down_to_its_speed()
    {
        var uphillBeyond = ToRestriction with { Train = Train with { Length = Metres(0) }, Gradients = [(Metres(5000), 23)] };

        // (12.083² - 11²) / (2 × (1 + 9.81 × 23 / 1150))
        Limits(uphillBeyond, 39.6).Ebd.ShouldBeMetres(-10.45);
        new BrakingCurves(uphillBeyond).LimitsAt(Kmh(36)).ShouldBeNull();
    }

    [Test]
    public void With_both_an_EOA_and_an_SvL_the_earlier_limit_counts()
    {
        var weakEmergencyBrake = Train with { Gamma = Brakes with { Emergency = [Step(0, 0.5)] } };
        var study = ToEoa with { Train = weakEmergencyBrake, Target = ToEoa.Target with { Svl = Metres(5100) } };

        Limits(study, 36).Sbi.ShouldBeMetres(62.5 + 30);
        Limits(study).Sbi.ShouldBeMetres(400 - 100 + 40 + 60);
    }

    [TestCase(false, true)]
    [TestCase(true, false)]
    public void Without_the_service_brake_SBI_falls_on_EBI(bool fitted, bool permitted) =>
        Limits(ToSvl with { HasServiceBrakeCommand = fitted, National = National with { Q_NVSBTSMPERM = permitted } })
            .Sbi.ShouldBeMetres(240);

    [TestCase(false, 9, 200 + 20 * 9)]
    [TestCase(true, 9, 200 + 20 * 4)]
    [TestCase(true, 6, 200 + 20 * 2)]
    public void Slow_traction_cut_off_delays_the_braking_unless_commanded_early(bool commanded, double seconds, double ebi)
    {
        var train = Train with { TractionCutOffTime = Duration.FromSeconds(seconds) };

        Limits(ToSvl with { HasTractionCutOffCommand = commanded, Train = train }).Ebi.ShouldBeMetres(ebi);
    }

    [Test]
    public void A_slow_service_brake_lengthens_the_indication_time()
    {
        var limits =
            Limits(ToSvl with { Train = Train with { Gamma = Brakes with { ServiceBuildUpTime = Duration.FromSeconds(10) } } });

        (limits.Indication - limits.Permitted).ShouldBeMetres(20 * 8);
    }

    [TestCase(0, 0.0, 1.0 * 0.8)]
    [TestCase(9, 0.0, 0.55 * 0.8)]
    [TestCase(4, 0.5, 0.8 * 0.9)]
    [TestCase(4, 1.0, 0.8)]
    public void Kdry_follows_the_confidence_level_and_Kwet_the_adhesion(int level, double adhesion, double deceleration)
    {
        var step = Step(0, 1) with { Kwet = 0.8, KdryByConfidenceLevel = [1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55] };
        var study = ToSvl with
        {
            Train = Train with { Gamma = Brakes with { Emergency = [step] } },
            National = National with { M_NVEBCL = level, M_NVAVADH = adhesion },
        };

        Limits(study).Ebd.ShouldBeMetres(200 / deceleration);
    }

    [Test]
    public void Each_speed_step_has_its_own_arc() =>
        Limits(ToSvl with { Train = Train with { Gamma = Brakes with { Emergency = [Step(0, 1), Step(36, 0.5)] } } })
            .Ebd.ShouldBeMetres(50 + 300);

    [TestCase(23, null, 1 + 9.81 * 23 / 1150)]
    [TestCase(-20, null, 1 - 9.81 * 20 / 1020)]
    [TestCase(-20, 9.0, 1 - 9.81 * 20 / 1090)]
    public void An_unknown_rotating_mass_is_taken_on_the_safe_side(double perMille, double? mass, double deceleration) =>
        Limits(ToSvl with { Train = Train with { RotatingMassPercent = mass }, Gradients = [(Metres(0), perMille)] })
            .Ebd.ShouldBeMetres(200 / deceleration);

    // The rear leaves the slope with the front at 4900 m: 100 m on the level take 200 m²/s², and the other 200 are downhill.
    [Test]
    public void A_slope_counts_until_the_rear_has_left_it() =>
        Limits(ToSvl with { Gradients = [(Metres(0), -20), (Metres(4700), 0)] }).Ebd
            .ShouldBeMetres(100 + 100 / (1 - 9.81 * 20 / 1020));

    [TestCase(BrakePosition.PassengerP, true, 0.9)]
    [TestCase(BrakePosition.PassengerP, false, 0.5)]
    [TestCase(BrakePosition.FreightG, true, 0.4)]
    public void Reduced_adhesion_caps_the_emergency_brake_until_the_rear_has_left(
        BrakePosition position, bool special, double cap)
    {
        var study = ToSvl with
        {
            Train = Train with { BrakePosition = position, HasAdhesionIndependentBrake = special },
            National = National with { A_NVMAXREDADH1 = Mps2(0.9), A_NVMAXREDADH2 = Mps2(0.5), A_NVMAXREDADH3 = Mps2(0.4) },
            ReducedAdhesion = [(Metres(0), Metres(4700))],
        };

        Limits(study).Ebd.ShouldBeMetres(100 + 100 / cap);
        Limits(study with { Target = ToEoa.Target }).Sbd.ShouldBeMetres(250);
    }

    [TestCase(TrackCondition.EddyCurrentEmergencyBrakeOff, 100 + 150, 250)]
    [TestCase(TrackCondition.EddyCurrentServiceBrakeOff, 200, 100 + 200)]
    [TestCase(TrackCondition.LowerPantograph, 100 + 150, 100 + 200)]
    [TestCase(TrackCondition.MagneticShoeBrakeOff, 200, 250)]
    public void An_inhibited_brake_is_lost_up_to_the_foot_of_the_curve(TrackCondition condition, double ebd, double sbd)
    {
        var reduced = new ReducedBrakes(SpecialBrakes.EddyCurrent | SpecialBrakes.Regenerative, [Step(0, 0.5)], [Step(0, 0.4)]);
        var limits = Limits(ToEoa with
        {
            Train = Train with { Gamma = Brakes with { Reduced = [reduced] } },
            BrakeInhibitions = [(Metres(4900), condition)],
            Target = ToEoa.Target with { Svl = Metres(5000) },
        });

        limits.Ebd.ShouldBeMetres(ebd);
        limits.Sbd.ShouldBeMetres(sbd);
    }

    // The full service brake of 0.8 m/s² selects the second model, and Kn- gives back 5 × 0.0102 of the 0.0981 lost downhill.
    [TestCase(true, 0, 200 / 0.4)]
    [TestCase(true, -10.2, 200 / (0.4 - 0.0981 + 0.051))]
    [TestCase(true, 11.5, 200 / (0.4 + 0.0981 - 0.092))]
    [TestCase(false, 0, 390)]
    public void A_permitted_guidance_curve_brings_the_permitted_limit_forward(bool permitted, double perMille, double expected) =>
        Limits(Guided(ToEoa, permitted) with { Gradients = [(Metres(0), perMille)] }).Permitted.ShouldBeMetres(expected);

    // d_P(10 m/s) lies 23.0 m beyond the target less 10 × (2 + 3 + 4) m.
    [Test]
    public void The_guidance_curve_of_a_restriction_ends_at_the_permitted_limit_of_its_speed() =>
        Limits(Guided(ToRestriction, permitted: true)).Gui.ShouldBeMetres(67 + 300 / 0.8);

    // At 30 m/s the inaccuracy of Subset-041 is 2 + 78 × 10 / 470 km/h, which gives 31.0165 m/s.
    [TestCase(true, 450 + 60 + 30 * 19)]
    [TestCase(false, 481.01 + 62.03 + 30 * 19)]
    public void Pre_indication_comes_7_s_before_the_indication_limit_of_the_MRSP(bool inhibited, double expected) =>
        new BrakingCurves(ToSvl with { National = National with { Q_NVINHSMICPERM = inhibited } }).PreIndication
            .ShouldBeMetres(expected);

    [Test]
    public void Brakes_that_a_slope_beats_do_not_suffice()
    {
        new BrakingCurves(ToSvl with { Gradients = [(Metres(0), -103)] }).BrakesSuffice.ShouldBeTrue();
        new BrakingCurves(ToSvl with { Gradients = [(Metres(0), -105)] }).BrakesSuffice.ShouldBeFalse();
    }

    private static BrakingStudy Guided(BrakingStudy study, bool permitted) => study with
    {
        National = National with { Q_NVGUIPERM = permitted },
        Train = Train with
        {
            NormalService = new(
                [new(Mps2(0), [Step(0, 0.3)]), new(Mps2(0.7), [Step(0, 0.4)]), new(Mps2(0.8), [Step(0, 0.5)])],
                KnUphill: [Step(0, 8)],
                KnDownhill: [Step(0, 5)]),
        },
    };

    private static BrakingLimits Limits(BrakingStudy study, double kmh = 72) =>
        new BrakingCurves(study).LimitsAt(Kmh(kmh)).ShouldNotBeNull();

    private static double?[] Distances(BrakingStudy study)
    {
        var limits = Limits(study);
        Distance?[] all = [limits.Ebd, limits.Sbd, limits.Ebi, limits.Sbi, limits.Warning, limits.Permitted, limits.Indication];
        return [.. all.Select(distance => distance is { } known ? Math.Round(known.Metres, 1) : (double?)null)];
    }
}
