namespace EtcsSpecs.Tests.Support;

/// <summary>Answers from outside this project, which are not part of the repository.</summary>
internal static class ReferenceData
{
    private const string Variable = "ETCS_REFERENCE_DATA";

    /// <summary>The path of a reference file or folder. Skips the test without the variable; fails it when the path is missing.</summary>
    public static string PathOf(string relative)
    {
        var root = Environment.GetEnvironmentVariable(Variable);
        if (string.IsNullOrEmpty(root))
        {
            Assert.Ignore($"{Variable} is not set, so the outside reference data is not available.");
        }

        var path = Path.GetFullPath(Path.Combine(root!, relative));
        Path.Exists(path).ShouldBeTrue($"{Variable} is set, but {path} is missing.");
        return path;
    }
}
