using System.Text.RegularExpressions;

namespace EtcsSpecs.Cli.Traffic;

/// <summary>
/// Follows the states of one direction, and tells which have changed. A figure that goes on changing, such as the permitted
/// speed on a braking curve, is told when it starts to, and then only beside other news.
/// </summary>
/// <param name="tellsAll">Whether every change is news.</param>
internal sealed partial class Changes(bool tellsAll)
{
    private const double SecondsToSettle = 5;

    private readonly Dictionary<string, string> told = [];
    private readonly Dictionary<string, double> lastChanged = [];
    private Dictionary<string, string> before = [];

    /// <summary>What differs from what was last told; nothing if none of it is news and there is no other.</summary>
    public List<(string Path, string Value)> Next(
        IEnumerable<(string Path, string Value)> state, double seconds, bool hasOtherNews)
    {
        var now = state.DistinctBy(each => each.Path).ToDictionary();
        var isNews = hasOtherNews;
        foreach (var path in now.Keys.Union(before.Keys).Where(path => Of(now, path) != Of(before, path)))
        {
            var isDrift = Shape(Of(now, path)) == Shape(Of(before, path)) && IsMeasure(path)
                && seconds - lastChanged.GetValueOrDefault(path, double.NegativeInfinity) < SecondsToSettle;
            isNews |= tellsAll || !isDrift;
            lastChanged[path] = seconds;
        }

        before = now;
        List<(string Path, string Value)> changed = isNews
            ? [.. now.Keys.Union(told.Keys).Where(path => Of(now, path) != Of(told, path)).Select(path => (path, Of(now, path)))]
            : [];
        changed.ForEach(each => told[each.Path] = each.Value);
        return changed;
    }

    private static string Of(Dictionary<string, string> state, string path) => state.GetValueOrDefault(path, Members.Absent);

    // The variables of Subset-027 that begin with M_ are codes, not figures.
    private static bool IsMeasure(string path) => !path.Contains(".M_", StringComparison.Ordinal);

    private static string Shape(string value) => Figure().Replace(value, "0");

    [GeneratedRegex(@"(?<![A-Za-z0-9])-?\d+(\.\d+)?")]
    private static partial Regex Figure();
}
