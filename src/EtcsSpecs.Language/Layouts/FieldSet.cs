namespace EtcsSpecs.Language;

/// <summary>
/// Variables read by name: those of a packet, of a message, of one item of an iteration, or of a <see cref="Part"/>.
/// Asking for one that is absent is a mistake of the caller, and throws.
/// </summary>
public class FieldSet
{
    private readonly Field[] own;
    private readonly Child[] children;
    private readonly ulong scale;

    internal FieldSet(SystemVersion version, ulong scale, Field[] own, Child[] children)
    {
        Version = version;
        this.scale = scale;
        this.own = own;
        this.children = children;
    }

    private protected FieldSet(FieldSet content)
        : this(content.Version, content.scale, content.own, content.children)
    {
    }

    public SystemVersion Version { get; }

    /// <summary>
    /// The items of the iteration, with the one before N_ITER where the packet has one. Empty when there are none.
    /// </summary>
    public IReadOnlyList<FieldSet> Items => ItemsWhere(_ => true);

    /// <summary>The characters of X_TEXT, which are ISO 8859-1.</summary>
    public string Text => string.Concat(own.Where(entry => entry.Variable == Var.X_TEXT).Select(entry => (char)entry.Raw));

    /// <summary>The raw value. T_TRAIN, NID_OPERATIONAL and NID_RADIO do not fit: use <see cref="Raw"/>.</summary>
    public int this[Variable variable] => variable.In(Version).Length < 32
        ? (int)Raw(variable)
        : throw new InvalidOperationException($"{variable} does not fit an int: read it with {nameof(Raw)}.");

    public FieldSet this[Part part] =>
        Array.Find(children, child => child.Node is Node.Block block && block.Part == part)?.Set
        ?? throw new InvalidOperationException($"There is no part {part} here.");

    /// <summary>The items of the iteration that repeats the variable, where there are several (packets 3, 11 and 203).</summary>
    public IReadOnlyList<FieldSet> ItemsOf(Variable variable) => ItemsWhere(iteration => iteration.Repeats(variable));

    public bool Has(Variable variable) => IndexOf(variable) >= 0;

    public bool Has(Part part) => Array.Exists(children, child => child.Node is Node.Block block && block.Part == part);

    public ulong Raw(Variable variable) => IndexOf(variable) is >= 0 and var index
        ? own[index].Raw
        : throw new InvalidOperationException($"There is no {variable} among {string.Join(", ", own.Select(f => f.Variable))}.");

    /// <summary>The raw value, or null when the variable is absent.</summary>
    public int? Optional(Variable variable) => Has(variable) ? this[variable] : null;

    public bool Flag(Variable variable) => Raw(variable) != 0;

    /// <summary>Whether the variable has one of its special values (7.3.2.3), such as "now", "unknown" or "infinite".</summary>
    public bool IsSpecial(Variable variable) => variable.In(Version).IsSpecial(Raw(variable));

    /// <summary>With Q_SCALE applied. "Infinite" reads as infinite; other special values throw, so test for them first.</summary>
    public Distance Distance(Variable variable) => Language.Distance.FromMetres(Physical(variable, Dimension.Distance));

    /// <summary>Special values throw, so test for them first.</summary>
    public Speed Speed(Variable variable) => Language.Speed.FromKmh(Physical(variable, Dimension.Speed));

    /// <summary>"Infinite" reads as infinite; other special values throw, so test for them first.</summary>
    public Duration Duration(Variable variable) =>
        Language.Duration.FromMilliseconds(Math.Round(Physical(variable, Dimension.Duration) * 1000));

    public Acceleration Acceleration(Variable variable) =>
        Language.Acceleration.FromMetresPerSecondSquared(Physical(variable, Dimension.Acceleration));

    /// <summary>A correction factor, a gradient in ‰ without its sign, a current in A or an axle load in t.</summary>
    public double Number(Variable variable) => Physical(variable, Dimension.Number);

    /// <summary>The digits of NID_OPERATIONAL, NID_RADIO or NID_MN.</summary>
    public string Digits(Variable variable) => variable.In(Version).Digits(Raw(variable));

    /// <summary>M_LEVEL, M_LEVELTR or M_LEVELTEXTDISPLAY, with the NID_NTC that follows it.</summary>
    public LevelId Level(Variable variable) => new((Level)this[variable], Optional(Var.NID_NTC));

    /// <summary>NID_BG with its NID_C, or in <paramref name="country"/> when Q_NEWCOUNTRY says "same" (7.5.1.121).</summary>
    public BaliseGroupId Group(int country) => new(Optional(Var.NID_C) ?? country, this[Var.NID_BG]);

    /// <summary>A copy to edit and build again. It leaves out what building fills in.</summary>
    public Values ToValues()
    {
        var values = new Values();
        foreach (var (variable, raw) in own)
        {
            values.Copy(variable, raw);
        }

        foreach (var (node, set) in children)
        {
            _ = node is Node.Block block ? values.Set(block.Part, set.ToValues()) : values.Add(set.ToValues());
        }

        return values;
    }

    private int IndexOf(Variable variable)
    {
        for (var index = 0; index < own.Length; index++)
        {
            if (own[index].Variable == variable)
            {
                return index;
            }
        }

        return -1;
    }

    private List<FieldSet> ItemsWhere(Func<Node.Iteration, bool> wanted)
    {
        var items = new List<FieldSet>(children.Length);
        foreach (var (node, set) in children)
        {
            if (node is Node.Iteration iteration && wanted(iteration))
            {
                items.Add(set);
            }
        }

        return items;
    }

    private double Physical(Variable variable, Dimension dimension)
    {
        var (coding, raw) = (variable.In(Version), Raw(variable));
        if (coding.Dimension != dimension)
        {
            throw new InvalidOperationException($"{variable} cannot be read as {dimension}.");
        }

        if (raw <= coding.Max)
        {
            return coding.ToPhysical(raw, scale);
        }

        return coding.TopIsInfinite
            ? double.PositiveInfinity
            : throw new InvalidOperationException(
                $"{variable} means \"{coding.Meaning(raw, scale)}\": test {nameof(IsSpecial)} first.");
    }

    /// <summary>An item or a part, with the node that it follows.</summary>
    internal sealed record Child(Node.Nested Node, FieldSet Set);
}
