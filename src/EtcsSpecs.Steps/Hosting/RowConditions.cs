using EtcsSpecs.Files;
using Io.Cucumber.Messages.Types;

namespace EtcsSpecs.Steps.Hosting;

/// <summary>Holds each <c>[column: value]</c> against its examples, since a slip in one would leave a check out unseen.</summary>
internal static class RowConditions
{
    public static IEnumerable<(Step Step, string Mistake)> Mistakes(List<Background> backgrounds, List<Scenario> scenarios) =>
        from part in backgrounds.Select(each => (each.Steps, Examples: new List<Examples>()))
            .Concat(scenarios.Select(each => (each.Steps, each.Examples)))
        from step in part.Steps
        let line = StepLine.Of(step.Text)
        from only in line.Only
        let mistake = MistakeIn(only, line, part.Examples)
        where mistake is not null
        select (step, mistake);

    private static string? MistakeIn(RowCondition only, StepLine line, List<Examples> blocks)
    {
        if (blocks.Count == 0 || CardNotation.Marker(line.Words) is not null)
        {
            return $"[{only}] can stand only before a step of an outline with examples, and not before a marker";
        }

        List<string> values = [];
        foreach (var block in blocks.Where(block => block.TableHeader is not null))
        {
            var columns = block.TableHeader.Cells.ConvertAll(cell => cell.Value);
            if (columns.IndexOf(only.Column) is not (>= 0 and var index))
            {
                return FormattableString.Invariant(
                    $"the examples at line {block.Location.Line} have {Spelling.Unknown("column", only.Column, columns)}");
            }

            values.AddRange(block.TableBody.Select(row => row.Cells[index].Value));
        }

        return only.Values.DefaultIfEmpty("").FirstOrDefault(value => value == "" || !values.Contains(value)) is { } unknown
            ? $"the column \"{only.Column}\" has {Spelling.Unknown("value", unknown, values.Distinct())}"
            : null;
    }
}
