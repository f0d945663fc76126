namespace EtcsSpecs.Files;

/// <summary>The keys of one mapping. A key that nobody asks for is an error, so read every key that may stand here.</summary>
internal sealed class YamlMap
{
    private readonly YamlValue self;
    private readonly YamlNode.Mapping node;
    private readonly HashSet<string> asked = new(StringComparer.Ordinal);

    internal YamlMap(YamlValue self, YamlNode.Mapping node) => (this.self, this.node) = (self, node);

    /// <summary>The keys present, in the order of the file.</summary>
    public IReadOnlyList<string> Keys => node.Entries.Keys;

    public long Line => self.Line;

    /// <summary>Whether a key is present. This does not count as reading it.</summary>
    public bool Has(string key) => node.Entries.ContainsKey(key);

    public YamlValue? Optional(string key)
    {
        asked.Add(key);
        return node.Entries.TryGetValue(key, out var entry) ? self.Member(key, entry.Line, entry.Value) : null;
    }

    public YamlValue Required(string key) =>
        Optional(key)
        ?? throw (
            Spelling.Nearest(key, Keys.Where(other => !asked.Contains(other))) is { } near
                ? Error(
                    key,
                    Files.Bilingual.Of(
                        $"brak tego klucza; czy chodzi o \"{near}\" w wierszu {node.Entries[near].Line}?",
                        $"this key is missing; is \"{near}\" on line {node.Entries[near].Line} meant?"))
                : Error(key, new Bilingual("brak tego klucza", "this key is missing")));

    public string Text(string key) => Required(key).Text();

    public string? OptionalText(string key) => Optional(key)?.Text();

    public double Number(string key, double min = double.MinValue, double max = double.MaxValue) =>
        Required(key).Number(min, max);

    public double? OptionalNumber(string key, double min = double.MinValue, double max = double.MaxValue) =>
        Optional(key)?.Number(min, max);

#pragma warning disable CA1720 // Integer names what the file holds, not a .NET type.
    public int Integer(string key, int min = int.MinValue, int max = int.MaxValue) => Required(key).WholeNumber(min, max);
#pragma warning restore CA1720

    public int? OptionalInteger(string key, int min = int.MinValue, int max = int.MaxValue) =>
        Optional(key)?.WholeNumber(min, max);

    public bool Flag(string key, bool absent = false) => Optional(key)?.Flag() ?? absent;

    public T Choice<T>(string key)
        where T : struct, Enum => Required(key).Choice<T>();

    public T? OptionalChoice<T>(string key)
        where T : struct, Enum => Optional(key)?.Choice<T>();

    public Bilingual Bilingual(string key) => Required(key).Bilingual();

    public T Child<T>(string key, Func<YamlMap, T> read) => Required(key).Map(read);

    public T? OptionalChild<T>(string key, Func<YamlMap, T> read)
        where T : class? => Optional(key)?.Map(read);

    /// <summary>A list of mappings; empty when the key is absent.</summary>
    public IReadOnlyList<T> List<T>(string key, Func<YamlMap, T> read) => [.. Values(key).Select(item => item.Map(read))];

    /// <summary>A list of texts; empty when the key is absent.</summary>
    public IReadOnlyList<string> Texts(string key) => [.. Values(key).Select(item => item.Text())];

    /// <summary>A list of anything; empty when the key is absent.</summary>
    public IReadOnlyList<YamlValue> Values(string key) => Optional(key)?.Items() ?? [];

    /// <summary>An error at a key, or at this mapping when the key is absent, for the caller to throw.</summary>
    public InputException Error(string key, string message) => Error(key, new Bilingual(message, message));

    public InputException Error(string key, Bilingual message) =>
        self.Member(key, node.Entries.TryGetValue(key, out var entry) ? entry.Line : Line, node).Error(message);

    /// <summary>An error at this mapping, for the caller to throw.</summary>
    public InputException Error(string message) => self.Error(message);

    public InputException Error(Bilingual message) => self.Error(message);

    internal void RefuseUnknownKeys()
    {
        if (Keys.FirstOrDefault(key => !asked.Contains(key)) is { } unknown)
        {
            throw Error(unknown, Spelling.Unknown(new Bilingual("klucza", "key"), unknown, asked.Order(StringComparer.Ordinal)));
        }
    }
}
