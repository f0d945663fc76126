using static System.FormattableString;

namespace EtcsSpecs.Language;

/// <summary>Puts <see cref="Values"/> in the order of a layout. The identifier and the length are left to the caller.</summary>
internal sealed class ValueWriter(string subject, SystemVersion version)
{
    private const ulong MetreScale = 1;

    private readonly List<Field> fields = [];

    /// <summary>The variables, parts and items taken so far from each set being written, the innermost last.</summary>
    private readonly List<object> used = new(16);

    public static bool FillsIn(Variable variable) =>
        variable == Var.NID_PACKET || variable == Var.L_PACKET || variable == Var.NID_MESSAGE || variable == Var.L_MESSAGE
        || variable == Var.N_ITER || variable == Var.L_TEXT;

    public List<Field> Write(Node[] layout, Values values)
    {
        fields.Capacity = layout.Length + (values.Items.Count * 6) + 4;
        WriteSet(layout, values, place: null);
        return fields;
    }

    private void WriteSet(Node[] nodes, Values values, Place? place)
    {
        var first = used.Count;
        Walk(nodes, values, place);
        if (Superfluous(values, first) is { } superfluous)
        {
            throw Error(place, $"{superfluous} is superfluous");
        }

        used.RemoveRange(first, used.Count - first);
    }

    private string? Superfluous(Values values, int first) =>
        FirstUnused(values.Variables, first, given => given.Variable)?.Variable.Name
        ?? (FirstUnused(values.Parts, first, part => part) is { } part ? $"part {part.Part}" : null)
        ?? (FirstUnused(values.Items, first, item => item) is { } item
            ? $"the item ({string.Join(", ", item.Variables.Select(given => given.Variable))})"
            : null)
        ?? (values.Tail.Count > 0 ? FirstUnused(values.Tail.ConvertAll(field => field.Variable), first, v => v)?.Name : null);

    private T? FirstUnused<T>(List<T> given, int first, Func<T, object> key)
        where T : class
    {
        foreach (var each in given)
        {
            var (wanted, index) = (key(each), first);
            while (index < used.Count && !ReferenceEquals(used[index], wanted))
            {
                index++;
            }

            if (index == used.Count)
            {
                return each;
            }
        }

        return null;
    }

    private void Walk(Node[] nodes, Values values, Place? place)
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
                    Walk(condition.Body, values, place);
                    break;
                case Node.Iteration iteration:
                    WriteItems(iteration, values, place);
                    break;
                case Node.Block block:
                    WritePart(block, values, place);
                    break;
                case Node.Text:
                    used.Add(Var.X_TEXT);
                    fields.Add(new(Var.L_TEXT, (ulong)values.Tail.Count));
                    fields.AddRange(values.Tail);
                    break;
                case Node.Rest:
                    used.AddRange(Var.OTHER_DATA, Var.OTHER_BIT);
                    fields.AddRange(values.Tail);
                    break;
            }
        }
    }

    private void WritePart(Node.Block block, Values values, Place? place)
    {
        var part = values.Parts.Find(given => given.Part == block.Part) ?? throw Error(place, $"part {block.Part} is missing");
        used.Add(part);
        WriteSet(block.Body, part.Values, new(place, block.Part, Item: 0));
    }

    private void WriteItems(Node.Iteration iteration, Values values, Place? place)
    {
        var items = values.Items.FindAll(item => item.Variables.Exists(given => iteration.Repeats(given.Variable)));
        used.AddRange(items);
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
                WriteSet(iteration.Body, items[index], new(place, Part: null, index + 1));
            }
        }
    }

    private ulong RawOf(Variable variable, Values values, Place? place)
    {
        if (values.Find(variable) is not { } given)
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

    private LanguageException Error(Place? place, string problem) => new($"{subject}{place}: {problem}.");

    /// <summary>A part or an item, which is put into words only for an error.</summary>
    private sealed record Place(Place? Outer, Part? Part, int Item)
    {
        public override string ToString() => Part is null ? Invariant($"{Outer}, item {Item}") : $"{Outer}, part {Part}";
    }
}
