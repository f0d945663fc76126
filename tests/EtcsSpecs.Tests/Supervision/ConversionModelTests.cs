using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Onboard.Supervision.Brakes;
using EtcsSpecs.Ports;
using static EtcsSpecs.Ports.BrakePosition;
using static EtcsSpecs.Tests.Supervision.Simple;

namespace EtcsSpecs.Tests.Supervision;

internal sealed class ConversionModelTests
{
    private static readonly NationalValues Uncorrected =
        new() { Kr = [new(Distance.Zero, 1)], KvFreight = KvSet.Constant(1), KvPassenger = KvSet.Constant(1), M_NVKTINT = 1 };

    // V_lim is 89.9 km/h for a brake percentage of 50, 109.9 for 80, 143.9 for 150, 162.7 for 200 and 179.0 for 250.
    [TestCase(50, 89.8, 0.451)]
    [TestCase(50, 90, 0.37605)]
    [TestCase(50, 100, 0.37605)]
    [TestCase(50, 100.1, 0.409775)]
    [TestCase(50, 120.1, 0.328475)]
    [TestCase(50, 150.1, 0.318125)]
    [TestCase(50, 180.1, 0.31345375)]
    [TestCase(80, 109.8, 0.676)]
    [TestCase(80, 110, 0.65192)]
    [TestCase(150, 143.8, 1.201)]
    [TestCase(150, 144, 0.955625)]
    [TestCase(200, 162.6, 1.576)]
    [TestCase(200, 162.8, 1.238)]
    [TestCase(250, 178.9, 1.951)]
    [TestCase(250, 179.1, 1.656125)]
    [TestCase(250, 180.1, 1.47511875)]
    public void Emergency_deceleration_follows_the_steps_of_A_3_7(int lambda, double kmh, double expected) =>
        Safe(Lambda(lambda), Uncorrected, kmh).ShouldBe(expected, 1e-9);

    [TestCase(134, 1.081)]
    [TestCase(135, 1.0885)]
    [TestCase(200, 1.0885)]
    public void Service_deceleration_counts_at_most_135_per_cent_and_no_correction_factor(int lambda, double expected) =>
        new BrakeModel(Lambda(lambda), NationalValues.Default).Expected(Kmh(50), default).MetresPerSecondSquared
            .ShouldBe(expected, 1e-9);

    [TestCase(PassengerP, 100, 5.02, 4.6, 1.2)]
    [TestCase(PassengerP, 900, 16.07, 24.6, 1.2)]
    [TestCase(FreightP, 200, 5.02, 8.54, 1.2)]
    [TestCase(FreightP, 900, 16.07, 27.93, 1.2)]
    [TestCase(FreightP, 1000, 18.6, 31.7, 1.2)]
    [TestCase(FreightG, 200, 12.2, 14.08, 1.16)]
    [TestCase(FreightG, 900, 16.05, 27.93, 1.16)]
    [TestCase(FreightG, 1500, 30.35, 55.8, 1.16)]
    public void Build_up_times_follow_A_3_8_and_A_3_9(
        BrakePosition position, double length, double emergency, double service, double kto)
    {
        var brakes = new BrakeModel(Lambda(100, position, length), NationalValues.Default);

        brakes.T_be(toStop: true).Seconds.ShouldBe(1.1 * emergency, 1e-9);
        brakes.T_be(toStop: false).Seconds.ShouldBe(1.1 * kto * emergency, 1e-9);
        brakes.T_bs(toStop: true).Seconds.ShouldBe(service, 1e-9);
        brakes.T_bs(toStop: false).Seconds.ShouldBe(kto * service, 1e-9);
    }

    [TestCase(30, PassengerP, 900, 200, true)]
    [TestCase(250, FreightG, 1500, 200, true)]
    [TestCase(29, PassengerP, 400, 160, false)]
    [TestCase(251, PassengerP, 400, 160, false)]
    [TestCase(100, PassengerP, 901, 160, false)]
    [TestCase(100, FreightP, 1501, 100, false)]
    [TestCase(100, PassengerP, 400, 205, false)]
    public void The_model_holds_only_within_its_limits(
        int lambda, BrakePosition position, double length, double kmh, bool holds) =>
        BrakeModel.Exists(Lambda(lambda, position, length) with { MaxSpeed = Kmh(kmh) }).ShouldBe(holds);

    [TestCase(200, 0.826)]
    [TestCase(205, 1.0)]
    public void Gamma_brakes_serve_only_where_the_model_does_not_hold(double maxKmh, double expected) =>
        Safe(Train with { BrakePercentage = 100, MaxSpeed = Kmh(maxKmh) }, Uncorrected, 50).ShouldBe(expected, 1e-9);

    [Test]
    public void Default_national_values_leave_63_per_cent_of_the_deceleration() =>
        Safe(Lambda(100), NationalValues.Default, 50).ShouldBe(0.826 * 0.7 * 0.9, 1e-9);

    [TestCase(400, 60, 0.9 * 1.0)]
    [TestCase(401, 60, 0.9 * 0.8)]
    [TestCase(400, 60.1, 0.6 * 1.0)]
    public void Kv_and_Kr_steps_include_their_upper_bound(double length, double kmh, double factor)
    {
        var national = Uncorrected with
        {
            KvFreight = new([new(Kmh(0), 0.9, 0.9), new(Kmh(60), 0.6, 0.6)]),
            Kr = [new(Metres(0), 1), new(Metres(400), 0.8)],
        };

        Safe(Lambda(100, FreightP, length), national, kmh).ShouldBe(0.826 * factor, 1e-9);
    }

    // A_ebmax is 0.826 m/s².
    [TestCase(0.9, 1.0, 0.8)]
    [TestCase(0.6, 0.8, 0.6)]
    [TestCase(0.8, 0.9, 0.748)]
    public void A_passenger_train_takes_Kv_between_the_two_subsets(double p12, double p23, double kv)
    {
        var national = Uncorrected with { KvPassenger = new([new(Kmh(0), 0.8, 0.6)], Mps2(p12), Mps2(p23)) };

        Safe(Lambda(100), national, 50).ShouldBe(0.826 * kv, 1e-9);
    }

    private static TrainData Lambda(int lambda, BrakePosition position = PassengerP, double length = 400) =>
        Train with { Gamma = null, BrakePercentage = lambda, BrakePosition = position, Length = Metres(length) };

    private static double Safe(TrainData train, NationalValues national, double kmh) =>
        new BrakeModel(train, national).Safe(Kmh(kmh), default).MetresPerSecondSquared;
}
