using System.Collections.Concurrent;

namespace EtcsSpecs.Files;

/// <summary>The named things of a workspace, each kind in its own folder.</summary>
internal enum WorkspaceItem
{
    /// <summary>lines/NAME.yaml.</summary>
    Line,

    /// <summary>trains/NAME.yaml.</summary>
    Train,

    /// <summary>national-values/NAME.yaml.</summary>
    NationalValues,

    /// <summary>The folder measurements/NAME.</summary>
    Campaign,
}

/// <summary>
/// A folder laid out like <c>features/</c>. What it lacks comes from the one built in. Safe to share between threads.
/// </summary>
internal sealed class Workspace
{
    private const string Cards = "cards";

    private readonly Workspace? fallback;
    private readonly Lazy<CardCatalogue> catalogue;
    private readonly Lazy<IReadOnlyList<Finding>> findings;
    private readonly ConcurrentDictionary<(Type, WorkspaceItem, string), Lazy<object>> cache = [];

    /// <summary>The workspace in exactly this folder.</summary>
    public Workspace(string root, Workspace? fallback = null)
    {
        Root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(root));
        this.fallback = fallback;
        catalogue = new(() => CardCatalogue.Read(YamlPath(Root, Cards)));
        findings = new(() => Finding.Read(YamlPath(Root, "findings"), this));
    }

    public string Root { get; }

    public bool IsBuiltIn => Root == BuiltInRoot;

    /// <summary>The cards that this workspace sets out to cover.</summary>
    public CardCatalogue Catalogue => catalogue.Value;

    /// <summary>This workspace's own findings.</summary>
    public IReadOnlyList<Finding> Findings => findings.Value;

    private static string BuiltInRoot => Path.Combine(AppContext.BaseDirectory, "features");

    /// <summary>The workspace shipped beside the tool.</summary>
    public static Workspace BuiltIn() => new(BuiltInRoot);

    /// <summary>The nearest folder at or above a path that holds cards.yaml, or else the workspace built in.</summary>
    public static Workspace Of(string path) =>
        RootOf(path) is { } root && root != BuiltInRoot ? new(root, BuiltIn()) : BuiltIn();

    /// <summary>The nearest folder at or above a path that holds cards.yaml, if there is one.</summary>
    public static string? RootOf(string path)
    {
        var folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        while (folder is not null && !File.Exists(YamlPath(folder, Cards)))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }

    /// <summary>A card of this workspace or of the one built in, so that a copied card is held to the same steps.</summary>
    public CardDefinition? Card(string id) => Catalogue.Find(id) ?? fallback?.Card(id);

    /// <summary>
    /// The full path of a file, such as a snapshot, here or in the workspace built in; null when neither has it.
    /// </summary>
    public string? FindFile(string relative) =>
        Path.GetFullPath(relative, Root) is var path && File.Exists(path) ? path : fallback?.FindFile(relative);

    /// <summary>The names that <see cref="PathOf"/> knows, in order.</summary>
    public IReadOnlyList<string> Names(WorkspaceItem kind) =>
        [.. Own(kind).Keys.Union(fallback?.Names(kind) ?? []).Order(StringComparer.Ordinal)];

    /// <summary>The file or folder of a named item. Letter case counts on every system.</summary>
    public string PathOf(WorkspaceItem kind, string name) =>
        Find(kind, name) ?? throw new InputException(Spelling.Unknown(Describe(kind).Noun, name, Names(kind)));

    /// <summary>Reads a named item once for each result type. Threads share the result, so it must be immutable.</summary>
    /// <param name="kind">What it is.</param>
    /// <param name="name">Its name, without folder or extension.</param>
    /// <param name="read">Reads it from the path given.</param>
    public T Load<T>(WorkspaceItem kind, string name, Func<string, T> read)
        where T : class =>
        (T)cache.GetOrAdd((typeof(T), kind, name), _ => new(() => read(PathOf(kind, name)))).Value;

    // Windows ignores the letter case of an extension, so a workspace made there may have either.
    private static string YamlPath(string folder, string name) =>
        Path.Combine(folder, name) is var stem && !File.Exists(stem + ".yaml") && File.Exists(stem + ".YAML")
            ? stem + ".YAML"
            : stem + ".yaml";

    private string? Find(WorkspaceItem kind, string name) => Own(kind).GetValueOrDefault(name) ?? fallback?.Find(kind, name);

    private Dictionary<string, string> Own(WorkspaceItem kind)
    {
        var folder = new DirectoryInfo(Path.Combine(Root, Describe(kind).Folder));
        var items = !folder.Exists ? []
            : kind == WorkspaceItem.Campaign ? folder.EnumerateDirectories().Select(item => (item.Name, item.FullName))
            : folder
                .EnumerateFiles("*.yaml", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
                .Select(item => (Name: Path.GetFileNameWithoutExtension(item.Name), item.FullName));
        return items
            .DistinctBy(item => TextFile.Clean(item.Name))
            .ToDictionary(item => TextFile.Clean(item.Name), item => item.FullName);
    }

    private static (string Folder, string Noun) Describe(WorkspaceItem kind) => kind switch
    {
        WorkspaceItem.Line => ("lines", "line"),
        WorkspaceItem.Train => ("trains", "train"),
        WorkspaceItem.NationalValues => ("national-values", "national values"),
        _ => ("measurements", "campaign"),
    };
}
