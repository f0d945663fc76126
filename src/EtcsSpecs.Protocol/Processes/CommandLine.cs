using System.Text;

namespace EtcsSpecs.Protocol.Processes;

/// <summary>Splits a command into words. Nothing is expanded, and a backslash is itself, as Windows paths need.</summary>
internal static class CommandLine
{
    /// <exception cref="FormatException">There is no program, or a quote is left open.</exception>
    public static IReadOnlyList<string> Split(string command)
    {
        var words = new List<string>();
        StringBuilder? word = null;
        char? quote = null;
        foreach (var c in command + ' ')
        {
            if (quote is null && char.IsWhiteSpace(c))
            {
                words.AddRange(word is null ? [] : [word.ToString()]);
                word = null;
                continue;
            }

            word ??= new();
            if (c == quote || (quote is null && c is '"' or '\''))
            {
                quote = quote is null ? c : null;
            }
            else
            {
                word.Append(c);
            }
        }

        return quote is not null ? throw new FormatException($"the command has a {quote} that is never closed")
            : words is [] or ["", ..] ? throw new FormatException("the command names no program")
            : words;
    }

    /// <summary>The file that a shell would run: a path as given, or a name in a folder of PATH.</summary>
    public static string? Find(string program)
    {
        var folders = Path.GetFileName(program) == program
            ? Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? []
            : ["."];
        string[] names = OperatingSystem.IsWindows() ? [program + ".exe", program] : [program];
        return folders
            .SelectMany(folder => names.Select(name => Path.GetFullPath(Path.Combine(folder, name))))
            .FirstOrDefault(path =>
                File.Exists(path) && (OperatingSystem.IsWindows() || IsExecutable(File.GetUnixFileMode(path))));
    }

    private static bool IsExecutable(UnixFileMode mode) =>
        (mode & (UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute)) != 0;
}
