using System.CommandLine;
using System.Text;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr;

namespace EtcsSpecs.Cli.Authoring;

internal sealed class InitCommand : ToolCommand
{
    private const string Starter = "starter/";

    private readonly Argument<string> folder = new("DIR") { Description = "The folder of the new workspace." };

    public InitCommand(Terminal terminal)
        : base(terminal, "init", "Start a workspace with a working card, a line and a train.", "init my-cards") => Add(folder);

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var root = arguments.GetRequiredValue(folder);
        if (string.IsNullOrWhiteSpace(root) || root.StartsWith('-'))
        {
            throw new InputException($"\"{root}\" is no name for a folder.");
        }

        var files = StarterFiles().Concat(Schemas()).Concat(CampaignFiles()).ToList();
        var needed = files.Select(file => Path.Combine(root, file.Path));
        if (needed.Select(Obstacle).FirstOrDefault(path => path is not null) is { } taken)
        {
            throw new InputException($"{taken}: this exists already, so nothing was written; give init another folder");
        }

        foreach (var (path, content) in files)
        {
            var file = new FileInfo(Path.Combine(root, path));
            file.Directory?.Create();
            using var stream = file.Open(FileMode.CreateNew);
            stream.Write(content);
        }

        Terminal.Out.WriteLine($"Wrote a workspace in {root}:");
        foreach (var path in files.Select(file => file.Path.Split('/')[0] is "measurements" or "schemas"
            ? file.Path[..(file.Path.LastIndexOf('/') + 1)]
            : file.Path).Distinct())
        {
            Terminal.Out.WriteLine($"  {path}");
        }

        Terminal.Out.WriteLine("In that folder, \"etcs-specs run\" runs its card and \"etcs-specs steps\" lists the phrases.");
        return ExitStatus.Success;
    }

    /// <summary>The path itself if it is taken, or a file that stands where a folder above it has to.</summary>
    private static string? Obstacle(string path)
    {
        var above = Path.GetDirectoryName(path);
        while (!string.IsNullOrEmpty(above) && !Path.Exists(above))
        {
            above = Path.GetDirectoryName(above);
        }

        return Path.Exists(path) ? path : File.Exists(above) ? above : null;
    }

    private static IEnumerable<(string Path, byte[] Content)> StarterFiles()
    {
        var assembly = typeof(InitCommand).Assembly;
        var names = assembly.GetManifestResourceNames().Where(name => name.StartsWith(Starter, StringComparison.Ordinal));
        foreach (var name in names.Order(StringComparer.Ordinal))
        {
            using var stream = assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException(name);
            var content = new byte[stream.Length];
            stream.ReadExactly(content);
            yield return (name[Starter.Length..].Replace('\\', '/'), content);
        }
    }

    private static IEnumerable<(string Path, byte[] Content)> Schemas() =>
        from path in Directory.GetFiles(Path.Combine(Workspace.BuiltIn().Root, "schemas")).Order(StringComparer.Ordinal)
        select ($"schemas/{Path.GetFileName(path)}", File.ReadAllBytes(path));

    private static IEnumerable<(string Path, byte[] Content)> CampaignFiles() =>
        from language in Enum.GetValues<Lang>()
        from file in CampaignTemplates.Files(language)
        select ($"measurements/blank-{Spelling.Kebab(language)}/{file.Key}", Encoding.UTF8.GetBytes(file.Value));
}
