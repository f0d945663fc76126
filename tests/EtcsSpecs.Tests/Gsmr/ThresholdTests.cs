using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using static EtcsSpecs.Tests.Gsmr.Trial;

namespace EtcsSpecs.Tests.Gsmr;

/// <summary>Every limit of cards 3.2 and 3.3, as the feature files give it.</summary>
internal sealed class ThresholdTests : CampaignTest
{
    private const string Milliseconds = "duration_ms,result";
    private const string Seconds = "duration_s,result";
    private const string Setups = "setup_s,result";
    private const string Periods = "interference_s,error_free_s";
    private const string Sessions = "setup_s,result,connected_s,lost";

    // Of 1,000 samples, 50 may miss a limit for 95 %, 10 one for 99 %, 5 one for 99.5 % and none one for all.
    [TestCase("3.2", 1, "handovers", Milliseconds, "299.9,ok", "300,ok", 0, 1)]
    [TestCase("3.2", 1, "handovers", Seconds, "0.2999,ok", "0.3,ok", 0, 1)]
    [TestCase("3.2", 2, "reselections", Milliseconds, "499.9,ok", "500,ok", 0, 1)]
    [TestCase("3.2", 2, "reselections", Milliseconds, "100,ok", "100,failed", 0, 1)]
    [TestCase("3.2", 3, "handovers", Milliseconds, "100,ok", ",failed", 5, 200)]
    [TestCase("3.2", 4, "quality", "rxqual,rxlev", "3,40", "4,40", 50, 20)]
    [TestCase("3.2", 5, "quality", "rxqual,rxlev", "0,16", "0,15", 50, 20)]
    [TestCase("3.3", 1, "connections", Setups, "8.499,ok", "8.5,ok", 50, 20)]
    [TestCase("3.3", 2, "connections", Setups, "9.999,ok", "10,ok", 0, 1)]
    [TestCase("3.3", 3, "connections", Setups, "5,ok", ",failed", 9, 100)]
    [TestCase("3.3", 5, "transfers", Milliseconds, "499.9,ok", "500,ok", 10, 100)]
    [TestCase("3.3", 5, "transfers", Milliseconds, "100,ok", ",failed", 10, 100)]
    [TestCase("3.3", 6, "interference", Periods, "0.799,", "0.8,", 50, 20)]
    [TestCase("3.3", 7, "interference", Periods, "0.999,", "1,", 10, 100)]
    [TestCase("3.3", 8, "interference", Periods, ",20.001", ",20", 50, 20)]
    [TestCase("3.3", 9, "interference", Periods, ",7.001", ",7", 10, 100)]
    [TestCase("3.3", 10, "registrations", Seconds, "29.999,ok", "30,ok", 50, 20)]
    [TestCase("3.3", 11, "registrations", Seconds, "34.999,ok", "35,ok", 10, 100)]
    [TestCase("3.3", 12, "registrations", Seconds, "39.999,ok", "40,ok", 0, 1)]
    [TestCase("3.3", 12, "registrations", Seconds, "5,ok", ",failed", 0, 1)]
    public void A_limit_holds_just_inside_fails_just_outside_and_needs_enough_samples(
        string card, int step, string file, string header, string inside, string outside, int allowed, int needed)
    {
        Verdict Judge(int total, int bad) =>
            Trial.With($"{file}.csv", header, [.. Times(total - bad, inside), .. Times(bad, outside)]).Step(card, step);

        (Judge(1000, allowed), Judge(1000, allowed + 1)).ShouldBe((Verdict.Passed, Verdict.Failed));
        (Judge(needed, 0), Judge(needed - 1, 0)).ShouldBe((Verdict.Passed, Verdict.Inconclusive));
    }

    // 100 h are 360,000 s, and one loss in exactly that is 0.01 an hour.
    [TestCase("360001", "yes", Verdict.Passed)]
    [TestCase("360000", "yes", Verdict.Failed)]
    [TestCase("360000", "no", Verdict.Passed)]
    [TestCase("359999", "no", Verdict.Inconclusive)]
    public void The_loss_rate_is_below_one_in_a_hundred_hours_and_needs_as_many(string seconds, string lost, Verdict expected) =>
        Trial.With("connections.csv", Sessions, $"5,ok,{seconds},{lost}").Step("3.3", 4).ShouldBe(expected);

    [Test]
    public void Many_short_connections_add_up_to_a_hundred_hours_exactly() =>
        Trial.With("connections.csv", "setup_s,result,connected_h,lost", Times(1000, "5,ok,0.1,no")).Step("3.3", 4)
            .ShouldBe(Verdict.Passed);

    [Test]
    public void A_loss_counts_although_its_connected_time_is_not_given() =>
        Trial.With("connections.csv", Sessions, "5,ok,360000,no", "5,ok,,yes").Step("3.3", 4).ShouldBe(Verdict.Failed);

    [TestCase(4)]
    [TestCase(5)]
    public void A_modem_without_readings_passes_nothing(int step) =>
        Trial.With("quality.csv", "rxqual,rxlev", [.. Times(94, "0,40"), .. Times(6, "99,99")]).Step("3.2", step)
            .ShouldBe(Verdict.Inconclusive);

    [Test]
    public void No_row_hides_the_verdicts_of_those_after_it()
    {
        Trial.WithSample().With("connections.csv", Setups, Times(100, "9,ok")).With("transfers.csv", Milliseconds, "soon,ok")
            .With("registrations.csv", Seconds, [.. Times(200, "5,ok"), "41,ok"]);

        var outcome = Trial.Run("3.3");

        outcome.Markers.Count.ShouldBe(12);
        outcome.Problems.Select(problem => (problem.Section, problem.Verdict))
            .ShouldBe([("1", Verdict.Failed), ("4", Verdict.Inconclusive), ("5", Verdict.Error), ("12", Verdict.Failed)]);
    }

    // 18 of 20 is 90 %; the exact lower bound p solves p^20 + 20 p^19 q + 190 p^18 q^2 = 0.05, which is 0.71738.
    [TestCase(Lang.En, "utk/3.3, step 1: connection establishment delay < 8.5 s: 90 %, required ≥ 95 %, n = 20, "
        + "95 % bound ≥ 71.73 %; 95 % of samples ≤ 8.6 s [connections.csv]\nrow 21: 9.25 s\nrow 20: 8.6 s")]
    [TestCase(Lang.Pl, "utk/3.3, krok 1: czas zestawiania połączenia < 8,5 s: 90 %, wymagane ≥ 95 %, n = 20, "
        + "granica ufności 95 % ≥ 71,73 %; 95 % próbek ≤ 8,6 s [connections.csv]\nwiersz 21: 9,25 s\nwiersz 20: 8,6 s")]
    public void A_failure_gives_the_figure_and_the_rows_in_the_language_of_the_feature(Lang language, string expected) =>
        Trial.With("connections.csv", Setups, [.. Times(18, "5,ok"), "8.6,ok", "9.25,ok"])
            .Run("3.3", null, language).Problems[0].Message.ShouldBe(expected);
}
