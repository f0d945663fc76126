using static System.FormattableString;

namespace EtcsSpecs.Language;

/// <summary>
/// Turns written values, in bit order, into fields. It supplies what follows from the rest: N_ITER, L_TEXT, and the flag that
/// stands right before an optional block. The identifier and the length are left to the caller.
/// </summary>
internal sealed class WrittenReader(
    string subject, SystemVersion version, IReadOnlyList<WrittenValue> given, IReadOnlyDictionary<Variable, ulong> usual)
{
    private readonly List<Field> fields = [];
    private readonly List<(Variable Variable, Variable? Before)> missing = [];
    private int taken;

    private Variable? Next => taken == given.Count
        ? null
        : Var.Find(given[taken].Name) ?? throw Error($"{given[taken].Name} is no ETCS variable");

    public List<Field> Read(Node[] layout)
    {
        if (given.Select(value => Var.Find(value.Name)).OfType<Variable>()
            .FirstOrDefault(variable => variable != Var.N_ITER && ValueWriter.FillsIn(variable)) is { } derived)
        {
            throw Error($"{derived} is worked out, so leave it out");
        }

        Walk(layout);
        if (Next is { } left)
        {
            // What only stands in the wrong place is not missing, and nor need anything after it be.
            missing.RemoveAll(each => each.Before is null || given.Skip(taken).Any(value => value.Name == each.Variable.Name));
            throw Error($"{left} is superfluous, or out of bit order");
        }

        return missing.Count == 0 ? fields : throw Error(null);
    }

    private static bool IsFlag(Node[] nodes, int index, SystemVersion version) =>
        nodes[index] is Node.One { Variable: var variable } && variable.In(version).Length == 1
        && nodes.ElementAtOrDefault(index + 1) is Node.Conditional block && block.Qualifier == variable;

    private static IEnumerable<Node.Conditional> BlocksAfter(Node[] nodes, int index) =>
        nodes.Skip(index + 1).TakeWhile(node => node is Node.Conditional).Cast<Node.Conditional>();

    private void Walk(Node[] nodes)
    {
        for (var index = 0; index < nodes.Length; index++)
        {
            switch (nodes[index])
            {
                case Node.One { Variable: var variable } when !ValueWriter.FillsIn(variable):
                    fields.Add(new(variable, Next == variable ? Take(variable) : LeftOut(variable, nodes, index)));
                    break;
                case Node.Conditional block when Applies(block):
                    Walk(block.Body);
                    break;
                case Node.Iteration iteration:
                    Repeat(iteration);
                    break;
                case Node.Block part:
                    Walk(part.Body);
                    break;
                case Node.Text:
                    ReadText();
                    break;
                case Node.Rest:
                    while (Next is { } data && (data == Var.OTHER_DATA || data == Var.OTHER_BIT))
                    {
                        fields.Add(new(data, Take(data)));
                    }

                    break;
            }
        }
    }

    /// <summary>With its qualifier missing, a block is there if it has been written.</summary>
    private bool Applies(Node.Conditional block) => missing.Exists(each => each.Variable == block.Qualifier)
        ? Begins(block.Body)
        : block.Test(fields.Latest(block.Qualifier));

    private ulong Take(Variable variable) => given[taken++].Raw(variable.In(version), fields.Latest(Var.Q_SCALE), Error);

    private ulong LeftOut(Variable variable, Node[] nodes, int index)
    {
        if (IsFlag(nodes, index, version))
        {
            var blocks = BlocksAfter(nodes, index).Where(block => block.Qualifier == variable).ToList();
            if (blocks.Find(block => Begins(block.Body)) is { } wanted)
            {
                return wanted.Test(1) ? 1UL : 0;
            }

            if (!blocks.Exists(block => block.Test(0)))
            {
                return 0;
            }
        }

        // The walk goes on, so that one error names all that are missing.
        if (!usual.TryGetValue(variable, out var raw))
        {
            missing.Add((variable, Next));
        }

        return raw;
    }

    private void Repeat(Node.Iteration iteration)
    {
        for (var item = 0; item < iteration.Uncounted; item++)
        {
            Walk(iteration.Body);
        }

        var (place, count) = (fields.Count, 0UL);
        ulong? stated = Next == Var.N_ITER ? Take(Var.N_ITER) : null;
        for (var before = -1; stated is { } all ? count < all : taken > before && Begins(iteration.Body); count++)
        {
            before = taken;
            Walk(iteration.Body);
        }

        fields.Insert(place, new(Var.N_ITER, count));
    }

    /// <summary>Whether the next written variable can be the first that is written of these nodes.</summary>
    private bool Begins(Node[] nodes) => Next is { } next && nodes switch
    {
        [Node.One first, ..] when first.Variable == next => true,
        [Node.One, ..] when IsFlag(nodes, 0, version) =>
            BlocksAfter(nodes, 0).Any(block => Begins(block.Body)) || Begins(nodes[(BlocksAfter(nodes, 0).Count() + 1)..]),
        [Node.Nested nested, ..] => Begins(nested.Body),
        _ => false,
    };

    private void ReadText()
    {
        var text = Next == Var.X_TEXT && given[taken++].Value is ['"', .. var inner, '"']
            ? inner
            : throw Error("X_TEXT must come last, with the whole text in double quotes");
        if (text.Length > byte.MaxValue)
        {
            throw Error(Invariant($"X_TEXT has {text.Length} characters, and may have {byte.MaxValue}"));
        }

        fields.Add(new(Var.L_TEXT, (ulong)text.Length));
        fields.AddRange(new Values().SetText(text).Tail);
    }

    private LanguageException Error(string? problem)
    {
        var gaps =
            from each in missing.Distinct()
            group each.Variable by each.Before into gap
            let place = gap.Key is { } other ? $"where {other} is given" : "at the end"
            select $"{string.Join(", ", gap)} {(gap.Count() == 1 ? "is" : "are")} missing {place}";
        return new($"{subject}: {string.Join("; ", gaps.Append(problem).OfType<string>())}.");
    }
}
