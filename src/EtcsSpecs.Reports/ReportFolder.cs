using EtcsSpecs.Files;

namespace EtcsSpecs.Reports;

/// <summary>
/// The folder that reports go to. It lists what it writes, so that the next run can remove all old results, and nothing else,
/// before it starts.
/// </summary>
public sealed class ReportFolder
{
    public const string Messages = "messages.ndjson";

    private const string ListName = ".written-by-etcs-specs";
    private const string Unfinished = ".partial";

    private readonly Lock listing = new();

    private ReportFolder(string root) => Root = root;

    public string Root { get; }

    /// <summary>Makes the folder if need be, and removes what earlier runs wrote there, except files about to be read.</summary>
    public static ReportFolder Open(string path, params IReadOnlyList<string> keep)
    {
        try
        {
            var folder = new ReportFolder(Path.TrimEndingDirectorySeparator(Directory.CreateDirectory(path).FullName));
            var list = folder.PathOf(ListName);
            var old = File.Exists(list)
                ? File.ReadAllLines(list).Where(name => folder.Holds(folder.PathOf(name))).Distinct()
                : [];
            var kept = old.ToLookup(name => keep.Any(file => Path.GetFullPath(file) == folder.PathOf(name)));
            var stale = kept[false].SelectMany(name => new[] { name, name + Unfinished }).Select(folder.PathOf);
            foreach (var file in stale.Where(File.Exists))
            {
                File.Delete(file);
            }

            File.WriteAllLines(list, kept[true]);
            return folder;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{path}: reports cannot be written here: {e.Message}", e);
        }
    }

    public string PathOf(string relative) => Path.GetFullPath(relative, Root);

    /// <summary>Writes a file, which takes its name only once it is whole. Threads may write different files at once.</summary>
    public void Write(string relative, Action<Stream> write)
    {
        var path = PathOf(relative);
        if (!Holds(path))
        {
            throw new ArgumentException($"{relative} lies outside the reports folder.", nameof(relative));
        }

        lock (listing)
        {
            File.AppendAllLines(PathOf(ListName), [relative]);
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? Root);
        try
        {
            using (var stream = File.Create(path + Unfinished))
            {
                write(stream);
            }

            File.Move(path + Unfinished, path, overwrite: true);
        }
        finally
        {
            File.Delete(path + Unfinished);
        }
    }

    private bool Holds(string path) =>
        path.StartsWith(
            Path.EndsInDirectorySeparator(Root) ? Root : Root + Path.DirectorySeparatorChar, StringComparison.Ordinal);
}
