using static System.FormattableString;

namespace EtcsSpecs.Files;

/// <summary>A value at a known place in a file. It may be kept, to report an error that shows only later.</summary>
internal sealed class YamlValue
{
    private readonly string file;
    private readonly string field;
    private readonly YamlNode node;

    internal YamlValue(string file, string field, long line, YamlNode node) =>
        (this.file, this.field, Line, this.node) = (file, field, line, node);

    public long Line { get; }

    /// <summary>The file that holds it.</summary>
    public string File => file;

    public bool IsBlank => node is YamlNode.Scalar { Text: var text } && string.IsNullOrWhiteSpace(text);

    public bool IsMap => node is YamlNode.Mapping;

    public bool IsList => node is YamlNode.Sequence;

    public string Text() =>
        node is YamlNode.Scalar { Text: { } text } && !string.IsNullOrWhiteSpace(text)
            ? text
            : throw Expected("jednej wartości", "a single value");

    /// <summary>A number with a decimal point or comma, within inclusive limits.</summary>
    public double Number(double min = double.MinValue, double max = double.MaxValue)
    {
        if (node is not YamlNode.Scalar { Text: { } text } || !Spelling.TryNumber(text, out var value))
        {
            throw Expected("liczby", "a number");
        }

        return value < min ? throw Error(Files.Bilingual.Of(
            $"{text} to mniej niż minimum, {min}",
            $"{text} is below the minimum of {min}"))
            : value > max ? throw Error(Files.Bilingual.Of(
                $"{text} to więcej niż maksimum, {max}",
                $"{text} is above the maximum of {max}"))
            : value;
    }

    public int WholeNumber(int min = int.MinValue, int max = int.MaxValue) =>
        Number(min, max) is var value && double.IsInteger(value)
            ? (int)value
            : throw Expected("liczby całkowitej", "a whole number");

    public bool Flag() => (node as YamlNode.Scalar)?.Text?.ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "TAK" => true,
        "FALSE" or "NO" or "NIE" => false,
        _ => throw Expected("true lub false", "true or false"),
    };

    /// <summary>A member of an enum, written in kebab-case and in any letter case.</summary>
    public T Choice<T>()
        where T : struct, Enum
    {
        var text = Text();
        var members = Enum.GetValues<T>();
        var index = Array.FindIndex(members, member =>
            text.Equals(Spelling.Kebab(member), StringComparison.OrdinalIgnoreCase)
            || text.Equals(member.ToString(), StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? members[index]
            : throw Error(Spelling.Unknown(new Bilingual("wartości", "choice"), text, members.Select(Spelling.Kebab)));
    }

    /// <summary>A mapping with the keys <c>pl</c> and <c>en</c>.</summary>
    public Bilingual Bilingual() => Map(map => new Bilingual(map.Text("pl"), map.Text("en")));

    /// <summary>Hands a mapping to <paramref name="read"/>, then refuses any key that it did not ask for.</summary>
    public T Map<T>(Func<YamlMap, T> read)
    {
        var map = new YamlMap(
            this, node as YamlNode.Mapping ?? throw Expected("kluczy z wartościami", "keys with values"));
        var result = read(map);
        map.RefuseUnknownKeys();
        return result;
    }

    /// <summary>The items of a list. A single value stands for a list of one.</summary>
    public IReadOnlyList<YamlValue> Items() =>
        node switch
        {
            YamlNode.Sequence list =>
            [
                .. list.Items.Select((item, i) => new YamlValue(file, Invariant($"{field}[{i + 1}]"), item.Line, item)),
            ],
            YamlNode.Scalar { Text: not null } => [this],
            _ => throw Expected("listy", "a list"),
        };

    /// <summary>An error at this value, for the caller to throw.</summary>
    public InputException Error(string message) => Error(new Bilingual(message, message));

    public InputException Error(Bilingual message) =>
        InputException.At(file, Line, field == "" ? message : Files.Bilingual.Of($"{field}: {message}", $"{field}: {message}"));

    internal YamlValue Member(string key, long line, YamlNode value) =>
        new(file, field == "" ? key : $"{field}.{key}", line, value);

    private InputException Expected(string pl, string en) =>
        Error(new Bilingual($"oczekiwano {pl}, a jest ", $"expected {en}, but found ") + node switch
        {
            YamlNode.Scalar { Text: { } text } => new Bilingual($"\"{text}\"", $"\"{text}\""),
            YamlNode.Scalar => new("pusto", "nothing"),
            YamlNode.Sequence => new("lista", "a list"),
            _ => new("zbiór kluczy z wartościami", "keys with values"),
        });
}
