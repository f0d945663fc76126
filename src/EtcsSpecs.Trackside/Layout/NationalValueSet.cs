using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Trackside.Layout;

/// <summary>
/// National values by their Subset-026 names, in km/h, m, s and m/s², or as codes. Those not given keep the defaults of A.3.2.
/// </summary>
internal sealed class NationalValueSet
{
    private const double Infinite = double.PositiveInfinity;

    private static readonly Definition[] Definitions =
    [
        new(Var.V_NVSHUNT, Default: 30, Step: 5, Max: 600),
        new(Var.V_NVSTFF, Default: 40, Step: 5, Max: 600),
        new(Var.V_NVONSIGHT, Default: 30, Step: 5, Max: 600),
        new(Var.V_NVLIMSUPERV, Default: 100, Step: 5, Max: 600),
        new(Var.V_NVUNFIT, Default: 100, Step: 5, Max: 600),
        new(Var.V_NVREL, Default: 40, Step: 5, Max: 600),
        new(Var.D_NVROLL, Default: 2, Step: 1, Max: 32766, InfiniteCode: 32767),
        new(Var.Q_NVSBTSMPERM, Default: 1, Step: 1, Max: 1),
        new(Var.Q_NVEMRRLS, Default: 0, Step: 1, Max: 1),
        new(Var.Q_NVGUIPERM, Default: 0, Step: 1, Max: 1),
        new(Var.Q_NVSBFBPERM, Default: 0, Step: 1, Max: 1),
        new(Var.Q_NVINHSMICPERM, Default: 0, Step: 1, Max: 1),
        new(Var.V_NVALLOWOVTRP, Default: 0, Step: 5, Max: 600),
        new(Var.V_NVSUPOVTRP, Default: 30, Step: 5, Max: 600),
        new(Var.D_NVOVTRP, Default: 200, Step: 1, Max: 32767),
        new(Var.T_NVOVTRP, Default: 60, Step: 1, Max: 255),
        new(Var.D_NVPOTRP, Default: 200, Step: 1, Max: 32767),
        new(Var.M_NVCONTACT, Default: 2, Step: 1, Max: 2),
        new(Var.T_NVCONTACT, Default: Infinite, Step: 1, Max: 254, InfiniteCode: 255),
        new(Var.M_NVDERUN, Default: 1, Step: 1, Max: 1),
        new(Var.D_NVSTFF, Default: Infinite, Step: 1, Max: 32766, InfiniteCode: 32767),
        new(Var.Q_NVDRIVER_ADHES, Default: 0, Step: 1, Max: 1),
        new(Var.A_NVMAXREDADH1, Default: 1.0, Step: 0.05, Max: 3.15),
        new(Var.A_NVMAXREDADH2, Default: 0.7, Step: 0.05, Max: 3.15),
        new(Var.A_NVMAXREDADH3, Default: 0.7, Step: 0.05, Max: 3.15),
        new(Var.Q_NVLOCACC, Default: 12, Step: 1, Max: 63),
        new(Var.M_NVAVADH, Default: 0, Step: 0.05, Max: 1),
        new(Var.M_NVEBCL, Default: 9, Step: 1, Max: 9),
    ];

    private readonly Dictionary<string, double> values;

    private NationalValueSet(Dictionary<string, double> values) => this.values = values;

    public static NationalValueSet Default { get; } = new(Definitions.ToDictionary(value => value.Name, value => value.Default));

    /// <summary>Each variable with its coded value, distances in metres.</summary>
    public IEnumerable<(Variable Variable, ulong Code)> Codes =>
        Definitions.Select(value =>
            (
                value.Variable,
                double.IsInfinity(values[value.Name]) ? value.InfiniteCode : (ulong)Math.Round(values[value.Name] / value.Step)));

    public static NationalValueSet Load(Workspace workspace, string name) =>
        workspace.Load(WorkspaceItem.NationalValues, name, path =>
            YamlFile.Read(path, map =>
                Definitions.Aggregate(Default, (set, value) =>
                    map.Optional(value.Name) is { } given ? set.With(value.Name, given.Text(), given.Error) : set)));

    public Speed SpeedOf(Variable variable) => Speed.FromKmh(values[variable.Name]);

    public Duration DurationOf(Variable variable) => Duration.FromSeconds(values[variable.Name]);

    /// <summary>This set with one value changed to a number or to "infinite".</summary>
    /// <param name="name">The variable.</param>
    /// <param name="text">The value as the user wrote it.</param>
    /// <param name="error">Makes the error that says what is wrong with it.</param>
    public NationalValueSet With(string name, string text, Func<string, InputException> error)
    {
        var definition = Array.Find(Definitions, value => value.Name == name)
            ?? throw error(Spelling.Unknown("national value", name, values.Keys));
        var canBeInfinite = definition.InfiniteCode > 0;
        if (canBeInfinite && (text is "infinite" or "∞"))
        {
            return new(new(values) { [name] = Infinite });
        }

        if (
            !Spelling.TryNumber(text, out var number)
            || number < 0
            || number > definition.Max
            || Math.Abs(Math.IEEERemainder(number, definition.Step)) > 1e-9)
        {
            throw error(
                FormattableString.Invariant(
                    $"expected 0 to {definition.Max} in steps of {definition.Step}{(canBeInfinite ? ", or infinite" : "")}, but found \"{text}\""
                ));
        }

        return new(new(values) { [name] = number });
    }

    private sealed record Definition(Variable Variable, double Default, double Step, double Max, ulong InfiniteCode = 0)
    {
        public string Name => Variable.Name;
    }
}
