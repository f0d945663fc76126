using EtcsSpecs.Bench;
using EtcsSpecs.Rules;

namespace EtcsSpecs.Tests.Support;

/// <summary>On random input, a breach is a fault either of the reference on-board or of the rule.</summary>
internal static class KeptRules
{
    public static IEnumerable<string> Breaches(this StandingRules rules) =>
        from rule in rules.All
        let breach = rule.Breach
        where breach is not null
        select $"{rule.Id} at {breach.Time}: {breach.Seen.En}";

    public static void ShouldHaveKeptTheRules(this TestBench bench) =>
        bench.Trains.SelectMany(train => train.Rules.Breaches()).ShouldBeEmpty();
}
