using static System.FormattableString;

namespace EtcsSpecs.Language;

/// <summary>Puts <see cref="Values"/> in the order of a layout. The identifier and the length are left to the caller.</summary>
internal sealed class ValueWriter(string subject, SystemVersion version)
{
    private const ulong MetreScale = 1;

    private readonly List<Field> fields = [];

    public static bool FillsIn(Variable variable) =>
        variable == Var.NID_PACKET || variable == Var.L_PACKET || variable == Var.NID_MESSAGE || variable == Var.L_MESSAGE
        || variable == Var.N_ITER || variable == Var.L_TEXT;

    public List<Field> Write(Node[] layout, Values values)
    {
        WriteSet(layout, values, "");
        return fields;
    }

    private void WriteSet(Node[] nodes, Values values, string place)
    {
        var used = new HashSet<object>();
        Walk(nodes, values, place, used);
        var superfluous = values.Variables.Keys.Where(variable => !used.Contains(variable)).Select(variable => variable.Name)
            .Concat(values.Parts.Keys.Where(part => !used.Contains(part)).Select(part => $"part {part}"))
            .Concat(values.Items.Where(item => !used.Contains(item))
                .Select(item => $"the item ({string.Join(", ", item.Variables.Keys)})"))
            .Concat(values.Tail.Select(field => field.Variable).Where(variable => !used.Contains(variable)).Select(v => v.Name))
            .FirstOrDefault();
        if (superfluous is not null)
        {
            throw Error(place, $"{superfluous} is superfluous");
        }
    }

    private void Walk(Node[] nodes, Values values, string place, HashSet<object> used)
    {
        foreach (var node in nodes)
        {
            switch (node)
            {
                case Node.One { Variable: var variable } when !FillsIn(variable):
                    used.Add(variable);
                    fields.Add(new(variable, RawOf(variable, values, place)));
                    break;
                case Node.Conditional condition when condition.Test(fields.Latest(condition.Qualifier)):
                    Walk(condition.Body, values, place, used);
                    break;
                case Node.Iteration iteration:
                    var items = values.Items.FindAll(item => item.Variables.Keys.Any(iteration.Repeats));
                    used.UnionWith(items);
                    WriteItems(iteration, items, place);
                    break;
                case Node.Block block:
                    used.Add(block.Part);
                    var part = values.Parts.GetValueOrDefault(block.Part) ?? throw Error(place, $"part {block.Part} is missing");
                    WriteSet(block.Body, part, $"{place}, part {block.Part}");
                    break;
                case Node.Text:
                    used.Add(Var.X_TEXT);
                    fields.Add(new(Var.L_TEXT, (ulong)values.Tail.Count));
                    fields.AddRange(values.Tail);
                    break;
                case Node.Rest:
                    used.UnionWith([Var.OTHER_DATA, Var.OTHER_BIT]);
                    fields.AddRange(values.Tail);
                    break;
            }
        }
    }

    private void WriteItems(Node.Iteration iteration, List<Values> items, string place)
    {
        var most = iteration.Uncounted + (int)Var.N_ITER.In(version).Max;
        if (items.Count < iteration.Uncounted || items.Count > most)
        {
            var first = iteration.Body.OfType<Node.One>().First().Variable;
            throw Error(
                place, Invariant($"{items.Count} items with {first} are given, but it takes {iteration.Uncounted} to {most}"));
        }

        for (var index = 0; index <= items.Count; index++)
        {
            if (index == iteration.Uncounted)
            {
                fields.Add(new(Var.N_ITER, (ulong)(items.Count - iteration.Uncounted)));
            }

            if (index < items.Count)
            {
                WriteSet(iteration.Body, items[index], Invariant($"{place}, item {index + 1}"));
            }
        }
    }

    private ulong RawOf(Variable variable, Values values, string place)
    {
        if (!values.Variables.TryGetValue(variable, out var given))
        {
            return variable == Var.Q_SCALE ? MetreScale : throw Error(place, $"{variable} is missing");
        }

        var coding = variable.In(version);
        if (given.IsSpecial)
        {
            return coding.IsSpecial(coding.Top) ? coding.Top : throw Error(place, $"{variable} has no special value");
        }

        if (given.Dimension == Dimension.None)
        {
            return given.Raw;
        }

        if (given.Dimension != coding.Dimension)
        {
            throw Error(place, $"{variable} cannot be given as {given.Dimension}");
        }

        var scale = fields.Latest(Var.Q_SCALE);
        return coding.FromPhysical(given.Physical, scale)
            ?? throw Error(place, $"{variable} = {coding.WithUnit(given.Physical)} is out of range ({coding.Range(scale)})");
    }

    private LanguageException Error(string place, string problem) => new($"{subject}{place}: {problem}.");
}
