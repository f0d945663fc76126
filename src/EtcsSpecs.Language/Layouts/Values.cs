using System.Globalization;

namespace EtcsSpecs.Language;

/// <summary>
/// The values to write into a packet, a message, an item of an iteration or a <see cref="Part"/>, in any order.
/// Building fills in the identifiers, the lengths and N_ITER, and takes Q_SCALE as 1 m unless it is set.
/// Speeds and times are rounded down to their step, and other physical values to the nearest.
/// </summary>
public sealed class Values
{
    /// <summary>In the order set. There are few, so a list is faster than a dictionary.</summary>
    internal List<Given> Variables { get; } = [];

    internal List<Values> Items { get; } = [];

    internal List<GivenPart> Parts { get; } = [];

    /// <summary>The X_TEXT, OTHER_DATA and OTHER_BIT fields.</summary>
    internal List<Field> Tail { get; } = [];

    public Values Set(Variable variable, ulong raw) => Put(new(variable, Dimension.None, raw, 0));

    public Values Set(Variable variable, long raw) => raw >= 0
        ? Set(variable, (ulong)raw)
        : throw new LanguageException(
            FormattableString.Invariant($"{variable} = {raw} is out of range: raw values have no sign."));

    public Values Set(Variable variable, bool flag) => Set(variable, flag ? 1 : 0);

    public Values Set(Variable variable, Distance distance) => Put(new(variable, Dimension.Distance, 0, distance.Metres));

    public Values Set(Variable variable, Speed speed) => Put(new(variable, Dimension.Speed, 0, speed.Kmh));

    public Values Set(Variable variable, Duration time) => Put(new(variable, Dimension.Duration, 0, time.Seconds));

    public Values Set(Variable variable, Acceleration deceleration) =>
        Put(new(variable, Dimension.Acceleration, 0, deceleration.MetresPerSecondSquared));

    /// <summary>Sets M_LEVEL, M_LEVELTR or M_LEVELTEXTDISPLAY and, for level NTC, NID_NTC.</summary>
    public Values Set(Variable variable, LevelId level)
    {
        Set(variable, (int)level.Level);
        return level is { Level: Level.Ntc, Ntc: { } ntc } ? Set(Var.NID_NTC, ntc) : Remove(Var.NID_NTC);
    }

    public Values Set(Part part, Values values)
    {
        Parts.RemoveAll(given => given.Part == part);
        Parts.Add(new(part, values));
        return this;
    }

    /// <summary>Sets a correction factor, a gradient in ‰ without its sign, a current in A or an axle load in t.</summary>
    public Values SetNumber(Variable variable, double value) => Put(new(variable, Dimension.Number, 0, value));

    /// <summary>
    /// Sets the special value of all ones: "now", "unknown", "infinite", "national value", "end of the profile".
    /// </summary>
    public Values SetSpecial(Variable variable) => Put(new(variable, Dimension.None, 0, 0, IsSpecial: true));

    /// <summary>Sets NID_OPERATIONAL, NID_RADIO or NID_MN, left adjusted and filled with F.</summary>
    public Values SetDigits(Variable variable, string digits)
    {
        var room = variable.In(SystemVersion.V2_0).Length / 4;
        return digits.Length <= room && digits.All(char.IsAsciiDigit)
            ? Set(variable, ulong.Parse(digits.PadRight(room, 'F'), NumberStyles.HexNumber, CultureInfo.InvariantCulture))
            : throw new LanguageException(
                FormattableString.Invariant($"{variable} takes up to {room} digits, not \"{digits}\"."));
    }

    /// <summary>Sets Q_NEWCOUNTRY, NID_BG and, when the group is not in <paramref name="country"/>, NID_C (7.5.1.121).</summary>
    public Values SetGroup(BaliseGroupId group, int country)
    {
        Set(Var.Q_NEWCOUNTRY, group.Country != country).Set(Var.NID_BG, group.Number);
        return group.Country == country ? Remove(Var.NID_C) : Set(Var.NID_C, group.Country);
    }

    /// <summary>Sets X_TEXT.</summary>
    public Values SetText(string text)
    {
        if (text.AsSpan().IndexOfAnyExceptInRange('\0', '\u00FF') is >= 0 and var index)
        {
            throw new LanguageException($"X_TEXT is ISO 8859-1, which has no \"{text[index]}\" (in \"{text}\").");
        }

        Tail.Clear();
        Tail.AddRange(text.Select(character => new Field(Var.X_TEXT, character)));
        return this;
    }

    /// <summary>Sets what packet 44 carries.</summary>
    public Values SetOtherData(BitString data)
    {
        Tail.Clear();
        var reader = new BitReader(data, SystemVersion.V2_0);
        reader.ReadOtherData(data.Length);
        Tail.AddRange(reader.Fields);
        return this;
    }

    /// <summary>
    /// Adds items to the iteration that repeats their variables. The item before N_ITER is added like the rest.
    /// </summary>
    public Values Add(params IEnumerable<Values> items)
    {
        Items.AddRange(items);
        return this;
    }

    public Values Remove(params ReadOnlySpan<Variable> variables)
    {
        foreach (var variable in variables)
        {
            Take(variable);
        }

        return this;
    }

    /// <summary>Removes a variable that was copied from a field set, and returns its raw value.</summary>
    internal int? Take(Variable variable)
    {
        var index = IndexOf(variable);
        if (index < 0)
        {
            return null;
        }

        var raw = (int)Variables[index].Raw;
        Variables.RemoveAt(index);
        return raw;
    }

    internal bool Has(Variable variable) => IndexOf(variable) >= 0;

    internal Given? Find(Variable variable) => IndexOf(variable) is >= 0 and var index ? Variables[index] : null;

    /// <summary>Moves a copied value, if it is there, to another variable or another coding.</summary>
    internal Values Convert(Variable from, Variable to, Func<int, int>? convert = null) =>
        Take(from) is { } raw ? Set(to, convert is null ? raw : convert(raw)) : this;

    internal void Copy(Variable variable, ulong raw)
    {
        if (variable == Var.X_TEXT || variable == Var.OTHER_DATA || variable == Var.OTHER_BIT)
        {
            Tail.Add(new(variable, raw));
        }
        else if (!ValueWriter.FillsIn(variable))
        {
            Set(variable, raw);
        }
    }

    private int IndexOf(Variable variable)
    {
        var index = Variables.Count - 1;
        while (index >= 0 && Variables[index].Variable != variable)
        {
            index--;
        }

        return index;
    }

    private Values Put(Given value)
    {
        if (IndexOf(value.Variable) is >= 0 and var index)
        {
            Variables[index] = value;
        }
        else
        {
            Variables.Add(value);
        }

        return this;
    }

    /// <summary>
    /// A raw value, or with a dimension a physical one, which cannot be coded until the version and scale are known.
    /// </summary>
    internal sealed record Given(Variable Variable, Dimension Dimension, ulong Raw, double Physical, bool IsSpecial = false);

    internal sealed record GivenPart(Part Part, Values Values);
}
