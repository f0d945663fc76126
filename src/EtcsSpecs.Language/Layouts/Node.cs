namespace EtcsSpecs.Language;

/// <summary>A line, or an indented block, of a table of 7.4 or of chapter 8. Reading and writing both follow these.</summary>
internal abstract class Node
{
    public static implicit operator Node(Variable variable) => new One(variable);

    /// <summary>Present when the qualifier before it has the value (7.3.3.9).</summary>
    public static Node If(Variable qualifier, ulong value, params Node[] body) =>
        new Conditional(qualifier, raw => raw == value, body);

    public static Node If(Variable qualifier, Func<ulong, bool> test, params Node[] body) =>
        new Conditional(qualifier, test, body);

    /// <summary>N_ITER, then the body that many times (7.3.3.6).</summary>
    public static Node Iterate(params Node[] body) => new Iteration(0, body);

    /// <summary>The body, N_ITER, then the body that many times more.</summary>
    public static Node OnceThenIterate(params Node[] body) => new Iteration(1, body);

    public static Node Named(Part part, params Node[] body) => new Block(part, body);

    /// <summary>L_TEXT, then that many X_TEXT.</summary>
    public static Node Characters() => new Text();

    /// <summary>Whatever bits L_PACKET leaves.</summary>
    public static Node OtherData() => new Rest();

    /// <summary>The index of the first node that holds the variable, or -1.</summary>
    public static int IndexOf(Node[] nodes, Variable variable)
    {
        for (var index = 0; index < nodes.Length; index++)
        {
            if (nodes[index].Holds(variable))
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>Whether the variable belongs to the same field set as this node.</summary>
    public virtual bool Holds(Variable variable) => false;

    public sealed class One(Variable variable) : Node
    {
        public Variable Variable => variable;

        public override bool Holds(Variable other) => other == variable;
    }

    public sealed class Conditional(Variable qualifier, Func<ulong, bool> test, Node[] body) : Node
    {
        public Variable Qualifier => qualifier;

        public Func<ulong, bool> Test => test;

        public Node[] Body => body;

        public override bool Holds(Variable variable) => IndexOf(body, variable) >= 0;
    }

    /// <summary>A node whose variables form field sets of their own.</summary>
    public abstract class Nested(Node[] body) : Node
    {
        public Node[] Body => body;
    }

    public sealed class Iteration(int uncounted, Node[] body) : Nested(body)
    {
        /// <summary>How many items come before N_ITER.</summary>
        public int Uncounted => uncounted;

        public bool Repeats(Variable variable) => IndexOf(Body, variable) >= 0;
    }

    public sealed class Block(Part part, Node[] body) : Nested(body)
    {
        public Part Part => part;
    }

    public sealed class Text : Node;

    public sealed class Rest : Node;
}
