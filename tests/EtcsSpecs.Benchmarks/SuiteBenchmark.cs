using System.Diagnostics;
using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using static System.FormattableString;

namespace EtcsSpecs.Benchmarks;

/// <summary>The run command as a user starts it, with all its reports. Each figure is the median of five runs.</summary>
internal static partial class SuiteBenchmark
{
    private const int Repeats = 5;
    private const string Cucumber = "@cucumber/cucumber@11.3.0";

    private static string Features => Workspace.BuiltIn().Root;

    public static IEnumerable<Figure> Run(string folder)
    {
        var reports = Path.Combine(folder, "reports");
        var cucumber = InstallCucumber(Directory.CreateDirectory(Path.Combine(folder, "cucumber")).FullName);

        // In turn, so that a change in the load of the machine falls on both.
        var pairs = Enumerable.Range(0, Repeats).Select(_ => (Tool: Tool(reports, Features), Cucumber: cucumber())).ToList();
        var whole = Median(pairs.Select(pair => pair.Tool), run => run.Seconds);
        yield return new("all features in both languages, time", whole.Seconds, "s");
        yield return new("all features in both languages, peak memory", whole.PeakMegabytes, "MB", AtMost: 500);
        yield return new(
            "the site",
            new DirectoryInfo(reports)
                .EnumerateFiles("*", SearchOption.AllDirectories)
                .Where(file => file.Name != "messages.ndjson")
                .Sum(file => file.Length) / 1e6,
            "MB",
            AtMost: 60);

        var empty = Median(pairs.Select(pair => pair.Cucumber), seconds => seconds);
        yield return new("the same features in cucumber-js with empty steps", empty, "s");
        yield return new("all features, time against cucumber-js", whole.Seconds / empty, "times", AtMost: 4);

        var one = Median(() => Tool(reports, Features, "--card", "esc-pl-05-l2/3.8.1"), run => run.Seconds);
        yield return new("one card in both languages", one.Seconds, "s", AtMost: 2);

        var (few, many) = (Copies(folder, 1), Copies(folder, 10));
        var ratio =
            Median(() => Tool(reports, many), run => run.Seconds).Seconds
            / Median(() => Tool(reports, few), run => run.Seconds).Seconds;
        yield return new("ten copies of the ETCS cards of UTK, time against one", ratio, "times", AtMost: 11);
    }

    private static ToolProcess Tool(string reports, params string[] arguments) =>
        ToolProcess.Run(0, "passed", ["run", .. arguments, "--out", reports]);

    private static T Median<T>(Func<T> measure, Func<T, double> figure) =>
        Median(Enumerable.Range(0, Repeats).Select(_ => measure()), figure);

    private static T Median<T>(IEnumerable<T> runs, Func<T, double> figure) => runs.OrderBy(figure).ElementAt(Repeats / 2);

    /// <summary>The copies are tagged as SRS features, which need neither a catalogue entry nor a snapshot.</summary>
    private static string Copies(string folder, int count)
    {
        var target = Directory.CreateDirectory(Path.Combine(folder, Invariant($"copies-{count}"))).FullName;
        var sources = Directory
            .EnumerateFiles(Features, "*.feature", SearchOption.AllDirectories)
            .Where(path => File.ReadAllText(path) is var text && (text.Contains("@card:utk/1") || text.Contains("@card:utk/2")));
        foreach (var (path, copy) in sources.SelectMany(path => Enumerable.Range(1, count).Select(copy => (path, copy))))
        {
            var text = CatalogueTags().Replace(File.ReadAllText(path), "").Replace("@card:utk/", Invariant($"@card:srs/{copy}."));
            File.WriteAllText(Path.Combine(target, Invariant($"{copy}-{Path.GetFileName(path)}")), text);
        }

        return target;
    }

    /// <summary>Needs Node.js. One definition matches every step, and no report is written: the least that cucumber-js can do.</summary>
    private static Func<double> InstallCucumber(string folder)
    {
        File.WriteAllText(Path.Combine(folder, "package.json"), "{}");
        File.WriteAllText(
            Path.Combine(folder, "steps.cjs"),
            """
            const { Given } = require('@cucumber/cucumber');
            Given(/:$/, (table) => {});
            Given(/[^:]$/, () => {});
            """);
        Timed(folder, "npm", "install", "--silent", "--no-audit", "--no-fund", Cucumber);
        const string Program = "node_modules/@cucumber/cucumber/bin/cucumber.js";
        return () => Timed(folder, "node", Program, "--require", "steps.cjs", "--format", "summary", Features);
    }

    private static double Timed(string folder, string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true }
        ) ?? throw new InvalidOperationException($"{program} did not start.");
        var printed = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? clock.Elapsed.TotalSeconds
            : throw new InvalidOperationException($"{program} failed:\n{printed}");
    }

    [GeneratedRegex(@"@(finding|variant):\S+| \[F\d+(?:,? F\d+)*\]")]
    private static partial Regex CatalogueTags();
}
