using System.Runtime.InteropServices;
using static System.FormattableString;

namespace EtcsSpecs.Language;

/// <summary>
/// Follows a layout through some source of values. The first error sticks, and all reading after it gives zeros.
/// </summary>
internal abstract class FieldReader(SystemVersion version, int capacity = 32)
{
    // What belongs to each set being read, the innermost last.
    private readonly List<Field> own = new(Math.Min(capacity, 16));
    private readonly List<FieldSet.Child> children = [];

    public SystemVersion Version => version;

    /// <summary>Everything read so far, in bit order.</summary>
    public List<Field> Fields { get; } = new(capacity);

    /// <summary>The number of bits read.</summary>
    public int Position { get; private set; }

    public DecodeError? Error { get; private set; }

    /// <summary>The packet being read, which errors name.</summary>
    public int? PacketId { get; set; }

    /// <summary>Where the packet being read starts.</summary>
    public int PacketStart { get; set; }

    protected virtual bool AllowsSpare => false;

    /// <summary>Records the error, unless there is an earlier one, and returns the one that stands.</summary>
    public DecodeError Fail(DecodeErrorKind kind, Variable variable, int bit, string problem) =>
        Error ??= new(kind, variable, bit, PacketId, problem);

    public ulong Read(Variable variable)
    {
        var coding = variable.In(version);
        if (Error is not null || Next(variable, coding) is not { } raw)
        {
            return 0;
        }

        if (raw <= coding.Top && coding.IsSpare(raw) && !AllowsSpare)
        {
            Fail(DecodeErrorKind.SpareValue, variable, Position, Invariant($"{raw} is a spare value in version {version}"));
        }

        Fields.Add(new(variable, raw));
        Position += coding.Length;
        return raw;
    }

    public FieldSet ReadSet(Node[] nodes)
    {
        var (firstOwn, firstChild) = (own.Count, children.Count);
        Walk(nodes);
        return new(version, Fields.Latest(Var.Q_SCALE), Cut(own, firstOwn), Cut(children, firstChild));
    }

    public void ReadOtherData(int end)
    {
        while (Position < end && Error is null)
        {
            Read(end - Position >= 8 ? Var.OTHER_DATA : Var.OTHER_BIT);
        }
    }

    /// <summary>The value at <see cref="Position"/>, or null after a call to <see cref="Fail"/>.</summary>
    protected abstract ulong? Next(Variable variable, Coding coding);

    private static T[] Cut<T>(List<T> stack, int first)
    {
        var top = CollectionsMarshal.AsSpan(stack)[first..].ToArray();
        stack.RemoveRange(first, top.Length);
        return top;
    }

    private void Walk(Node[] nodes)
    {
        foreach (var node in nodes)
        {
            switch (node)
            {
                case Node.One one:
                    own.Add(new(one.Variable, Read(one.Variable)));
                    break;
                case Node.Conditional condition when condition.Test(Fields.Latest(condition.Qualifier)):
                    Walk(condition.Body);
                    break;
                case Node.Iteration iteration:
                    ReadSets(iteration, iteration.Uncounted);
                    ReadSets(iteration, (int)Read(Var.N_ITER));
                    break;
                case Node.Block block:
                    ReadSets(block, 1);
                    break;
                case Node.Text:
                    own.Add(new(Var.L_TEXT, Read(Var.L_TEXT)));
                    for (var left = own[^1].Raw; left > 0; left--)
                    {
                        own.Add(new(Var.X_TEXT, Read(Var.X_TEXT)));
                    }

                    break;
                case Node.Rest:
                    var first = Fields.Count;
                    ReadOtherData(PacketStart + (int)Fields.Latest(Var.L_PACKET));
                    own.AddRange(Fields[first..]);
                    break;
            }
        }
    }

    private void ReadSets(Node.Nested node, int count)
    {
        for (var index = 0; index < count && Error is null; index++)
        {
            children.Add(new(node, ReadSet(node.Body)));
        }
    }
}
