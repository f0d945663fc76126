using System.Xml.Linq;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Architecture;

/// <summary>The cards judge an on-board from outside only as long as nothing between them can see inside it.</summary>
internal sealed class ProjectReferenceTests
{
    // Everything that a project may reach, directly or through another.
    private static readonly Dictionary<string, string> MayReach = new()
    {
        ["Language"] = "",
        ["Files"] = "",
        ["Ports"] = "Language",
        ["Evidence"] = "Language Ports",
        ["Onboard"] = "Language Ports",
        ["Faults"] = "Language Ports",
        ["Protocol"] = "Language Ports",
        ["Trackside"] = "Language Files Evidence Ports Gsmr",
        ["Rules"] = "Language Files Ports",
        ["Bench"] = "Language Files Ports Rules Evidence Trackside Gsmr",
        ["Gsmr"] = "Language Files Ports Evidence",
        ["Recordings"] = "Language Files Ports Rules Evidence Gsmr",
        ["Steps"] = "Language Files Ports Rules Evidence Trackside Bench Gsmr Recordings",
        ["Reports"] = "Language Files Ports Rules Evidence Gsmr Recordings",
        ["Cli"] = "Language Files Ports Rules Evidence Trackside Bench Gsmr Recordings Steps Reports Faults Protocol Onboard",
    };

    private static IEnumerable<string> Projects() =>
        Directory
            .EnumerateDirectories(Repository.PathOf("src"))
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*.csproj"))
            .Select(NameOf);

    [TestCaseSource(nameof(Projects))]
    public void A_project_reaches_only_what_its_layer_allows(string project)
    {
        MayReach.ShouldContainKey(project, "A new project needs its row in this table.");
        Reached(project).Except(MayReach[project].Split(' ')).ShouldBeEmpty();
    }

    [Test]
    public void Only_the_tool_reaches_the_onboard() =>
        Projects().Where(project => Reached(project).Contains("Onboard")).ShouldBe(["Cli"]);

    [TestCaseSource(nameof(Projects))]
    public void A_project_borrows_no_source_file_and_no_assembly(string project) =>
        Includes(project, "Compile").Concat(Includes(project, "Reference")).ShouldBeEmpty();

    private static IEnumerable<string> Reached(string project) =>
        Includes(project, "ProjectReference").Select(NameOf).SelectMany(other => Reached(other).Append(other)).Distinct();

    private static IEnumerable<string> Includes(string project, string item) =>
        XDocument.Load(Repository.PathOf($"src/EtcsSpecs.{project}/EtcsSpecs.{project}.csproj"))
            .Descendants(item).Attributes("Include").Select(include => include.Value);

    private static string NameOf(string projectFile) => Path.GetFileNameWithoutExtension(projectFile).Split('.')[^1];
}
