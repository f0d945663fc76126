using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Judging;

namespace EtcsSpecs.Tests.Gsmr;

internal sealed class ConfidenceTests
{
    [TestCase(1)]
    [TestCase(59)]
    [TestCase(299)]
    [TestCase(10_000_000)]
    public void With_no_bad_sample_the_bound_is_the_nth_root_of_five_per_cent(int samples) =>
        Confidence.LowestShare(samples, samples).ShouldBe(Math.Pow(0.05, 1.0 / samples), 1e-8);

    [Test]
    public void With_no_good_sample_the_bound_is_zero() => Confidence.LowestShare(0, 20).ShouldBe(0);

    [TestCase(100_000, 0.95)]
    [TestCase(5_000_000, 0.95)]
    [TestCase(10_000_000, 0.5)]
    public void With_many_samples_the_bound_is_the_normal_one(int samples, double share) =>
        Confidence.LowestShare((int)(samples * share), samples)
            .ShouldBe(share - (1.645 * Math.Sqrt(share * (1 - share) / samples)), 3e-5);

    [Test]
    public void With_no_failure_in_300_attempts_the_ratio_is_under_one_per_cent() =>
        Confidence.HighestShare(0, 300).ShouldBe(1 - Math.Pow(0.05, 1.0 / 300), 1e-8);

    // Half the 95 % point of chi-squared with 2k + 2 degrees of freedom: 5.991, 9.488, 33.924 and, by Wilson and Hilferty,
    // 20332.1.
    [TestCase(0, 2.9957)]
    [TestCase(1, 4.7439)]
    [TestCase(10, 16.962)]
    [TestCase(10_000, 10_166)]
    public void The_bound_of_a_rate_follows_the_chi_squared_table(int losses, double expected) =>
        Confidence.HighestRate(losses, 100).ShouldBe(expected / 100, expected * 1e-6);

    [Test]
    public void A_share_just_under_its_limit_is_not_shown_as_reaching_it() =>
        new Share(94_999, 0, 100_000).Figure(95, new(Lang.En)).ShouldNotBeNull().Observed.Text.ShouldBe("94.99 %");
}
