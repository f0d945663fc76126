using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using Reqnroll;
using static System.FormattableString;

namespace EtcsSpecs.Steps.Hosting.Checks;

/// <summary>Holds the Polish and the English scenarios of one card against each other.</summary>
internal static class TwinComparison
{
    private const int MaxDepth = 12;

    /// <summary>Steps with the same words share one list of arguments.</summary>
    private static readonly ConditionalWeakTable<IReadOnlyList<object?>, string> Described = [];

    public static IEnumerable<Remark> Of(IReadOnlyList<FinishedScenario> card)
    {
        var languages = card.ToLookup(each => each.Scenario.Language);
        var (polish, english) = (languages[Lang.Pl].ToList(), languages[Lang.En].ToList());
        var id = card[0].Scenario.CardId;
        if (languages.FirstOrDefault(language => language.DistinctBy(each => each.File).Count() > 1) is { } scattered)
        {
            return
            [
                Remark.At(
                    scattered.Last(), $"{id} is also in {scattered.First().File.Path}; a card has one file in each language"),
            ];
        }

        return polish.Select(each => each.Scenario.Key).SequenceEqual(english.Select(each => each.Scenario.Key))
            ? polish.Zip(english, Difference).OfType<Remark>().Distinct()
            :
            [
                Remark.At(
                    card[0],
                    Invariant($"the scenarios of {id} do not pair up: {polish.Count} in Polish, {english.Count} in English")),
            ];
    }

    private static Remark? Difference(FinishedScenario polish, FinishedScenario english)
    {
        // A user's own tags may be in the language of their file.
        var tags = polish.Scenario.Tags.Select(Srs.Normalised).ToHashSet();
        tags.SymmetricExceptWith(english.Scenario.Tags.Select(Srs.Normalised));
        tags.RemoveWhere(tag => !TagCheck.IsOurs(tag));
        if (tags.Count > 0)
        {
            return Remark.At(
                polish, $"only one of this scenario and its twin has {string.Join(" ", tags.Order(StringComparer.Ordinal))}");
        }

        // A step that could not be read has made no call, and has its own remark.
        if (polish.Outcome.Problems.Count + english.Outcome.Problems.Count > 0)
        {
            return null;
        }

        for (var i = 0; i < Math.Max(polish.Calls.Count, english.Calls.Count); i++)
        {
            var (pl, en) = (polish.Calls.ElementAtOrDefault(i), english.Calls.ElementAtOrDefault(i));
            if (pl?.Method != en?.Method || Describe(pl) != Describe(en))
            {
                var twin = Invariant($"{english.File.Path}:{en?.Line ?? english.Scenario.Line}");
                return new(
                    polish.File.Path,
                    pl?.Line ?? polish.Scenario.Line,
                    $"this calls {Describe(pl)}, but {twin} calls {Describe(en)}");
            }
        }

        return Taken(polish).Zip(Taken(english))
            .Where(pair => pair.First.Notes.IsAdded != pair.Second.Notes.IsAdded
                || !pair.First.Notes.Findings.SequenceEqual(pair.Second.Notes.Findings))
            .Select(pair => new Remark(
                polish.File.Path,
                pair.First.Line,
                Invariant($"this step and {english.File.Path}:{pair.Second.Line} differ in \"also\" or in their findings")))
            .FirstOrDefault();
    }

    private static IEnumerable<PlannedStep> Taken(FinishedScenario each) =>
        each.Scenario.Steps.Where(step => step is { IsMarker: false, IsLeftOut: false });

    public static string Describe(StepCall? call) =>
        call is null ? "nothing" : $"{call.Method.Name}({Described.GetValue(call.Arguments, values => List(values, 0))})";

    private static string List(IEnumerable items, int depth) =>
        string.Join(", ", items.Cast<object?>().Select(item => Describe(item, depth + 1)));

    // By their fields, since ToString hides the items of a list and rounds a quantity.
    private static string Describe(object? value, int depth) => value switch
    {
        null => "null",
        string text => $"\"{text}\"",
        Lang or CardRun or Workspace => value.GetType().Name,
        IConvertible simple => simple.ToString(CultureInfo.InvariantCulture),
        _ when depth > MaxDepth || value.GetType().IsDefined(typeof(BindingAttribute)) => value.GetType().Name,
        MemberInfo member => member.Name,
        Table table => $"[{List(table.Header, depth)}; {List(table.Rows.Select(row => row.Values), depth)}]",
        IEnumerable items => $"[{List(items, depth)}]",
        Delegate function => $"{function.Method.Name}({Describe(function.Target, depth + 1)})",
        _ => $"{value.GetType().Name}({List(Fields(value.GetType()).Select(field => field.GetValue(value)), depth)})",
    };

    private static IEnumerable<FieldInfo> Fields(Type? type) =>
        type is null
            ? []
            : Fields(type.BaseType)
                .Concat(
                    type.GetFields(
                        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly));
}
