using EtcsSpecs.Files;

namespace EtcsSpecs.Reports;

/// <summary>
/// Keeps other commands out of a folder of reports. The lock is the operating system's, so it ends with the process, and a file
/// left by one that was killed stops nobody.
/// </summary>
internal sealed class FolderClaim : IDisposable
{
    private const string FileName = ".in-use-by-etcs-specs";

    // EWOULDBLOCK on Linux and on macOS, and the sharing violation of Windows.
    private static readonly int[] HeldByAnother = [11, 35, unchecked((int)0x80070020)];

    private readonly List<DirectoryInfo> made = [];
    private FileStream? file;

    private FolderClaim()
    {
    }

    /// <summary>Makes the folder if need be. One that cannot be written is left for whoever writes to complain of.</summary>
    /// <exception cref="InputException">Another command holds the folder.</exception>
    public static FolderClaim Take(string path)
    {
        var claim = new FolderClaim();
        try
        {
            for (var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(path)); folder is { Exists: false };
                folder = folder.Parent)
            {
                claim.made.Add(folder);
            }

            var name = Path.Combine(Directory.CreateDirectory(path).FullName, FileName);
            claim.file = new(name, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            if (HeldByAnother.Contains(e.HResult))
            {
                throw new InputException($"{path}: this folder is in use by another etcs-specs; wait for it, or use --out", e);
            }
        }

        return claim;
    }

    /// <summary>Also removes the folders that were made for the claim, if nothing has been written to them.</summary>
    public void Dispose()
    {
        file?.Dispose();
        try
        {
            made.ForEach(folder => folder.Delete());
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // It holds reports.
        }
    }
}
