using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Railways;

/// <summary>Safety and liveness of the trackside, on random layouts with random traffic. The seed names a failing day.</summary>
internal sealed class RailwayPropertyTests
{
    [Test]
    public void The_railway_is_safe_and_serves_its_trains() => Run(days: 60, minutes: 20);

    [Test]
    [Explicit("The long form takes some minutes.")]
    public void Long_form() => Run(days: 500, minutes: 30);

    private static void Run(int days, int minutes)
    {
        var (done, failures) = (new HashSet<string>(), new List<string>());
        for (var seed = 1; seed <= days; seed++)
        {
            var day = new RandomDay(seed);
            try
            {
                day.Run(minutes);
                day.Bench.ShouldHaveKeptTheRules();
            }
            catch (Exception e)
            {
                failures.Add($"Seed {seed} at {day.Bench.Now}: {e.Message}\n  after {string.Join("; ", day.Log.TakeLast(8))}");
            }

            done.UnionWith(day.Done);
        }

        failures.ShouldBeEmpty();
        string[] expected =
        [
            "route", "route refused", "cancel", "throw", "throw refused", "stop", "conditional stop", "revoke", "shortening",
            "order near the end of an MA", "TSR within an MA",
            "TSR revoked", "radio off", "messages lost", "TakingOver", "Cancellation", "EmergencyStops",
            "One/FS", "Two/FS", "Two/OS", "Two/PT",
        ];
        expected.Except(done).ShouldBeEmpty("The days must really hold all of this, or the property proves little.");
    }
}
