using EtcsSpecs.Files;

namespace EtcsSpecs.Cli.Curves;

/// <summary>Reads lists whose entries each hold from a start of their own.</summary>
internal static class StepLists
{
    /// <summary>A list, empty when absent, in which each entry starts above the one before.</summary>
    public static IReadOnlyList<T> Rising<T>(YamlMap map, string key, string start, Func<YamlMap, T> read)
    {
        var previous = double.NegativeInfinity;
        return map.List(key, step =>
        {
            var from = step.Number(start);
            previous = from > previous ? from : throw step.Error(start, "it must be above that of the entry before");
            return read(step);
        });
    }

    /// <summary>A step function of Subset-026: it starts at zero and has a limited number of steps.</summary>
    public static IReadOnlyList<T> Function<T>(YamlMap map, string key, string start, int most, Func<YamlMap, T> read)
    {
        var count = map.Required(key).Items().Count;
        if (count == 0 || count > most)
        {
            throw map.Error(key, FormattableString.Invariant($"expected 1 to {most} steps, but found {count}"));
        }

        var index = 0;
        return Rising(map, key, start, step =>
            index++ > 0 || step.Number(start) == 0 ? read(step) : throw step.Error(start, "the first step must start at 0"));
    }
}
